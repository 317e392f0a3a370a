use axum::Router;
use axum::body::{Body, to_bytes};
use axum::extract::State;
use axum::http::{HeaderValue, Request};
use axum::response::Response;
use axum::routing::get;
use fluent_error_msg::http::{FieldMap, ProblemDetails};
use fluent_error_msg::{Context, Mapper, RawError};
use serde_json::{Value, json};
use tower::ServiceExt;

fn errors() -> [RawError; 1] {
    [RawError::new("required").at("name")]
}

async fn problem(State(mapper): State<Mapper>, context: Context) -> ProblemDetails {
    mapper.problem_details(&errors(), &context)
}

async fn conflict(mapper: State<Mapper>, context: Context) -> Result<(), ProblemDetails> {
    Err(problem(mapper, context).await.with_status(409))
}

async fn fields(State(mapper): State<Mapper>, context: Context) -> FieldMap {
    mapper.map(&errors(), &context).field_map()
}

async fn send(path: &str, lines: &[&[u8]]) -> Response {
    let router = Router::new()
        .route("/problem", get(problem))
        .route("/conflict", get(conflict))
        .route("/fields", get(fields))
        .with_state(Mapper::new());
    let request = lines.iter().fold(Request::get(path), |request, line| {
        request.header("Accept-Language", HeaderValue::from_bytes(line).unwrap())
    });
    router.oneshot(request.body(Body::empty()).unwrap()).await.unwrap()
}

#[tokio::test]
async fn responses_have_their_status_headers_and_body() {
    let (mapper, german) = (Mapper::new(), Context::new().accept_language("de"));
    let problem = mapper.problem_details(&errors(), &german);
    let cases = [
        ("/problem", 422, "application/problem+json", json!(problem)),
        ("/conflict", 409, "application/problem+json", json!(problem.clone().with_status(409))),
        ("/fields", 422, "application/json", json!({"name": [problem.messages()[0].text()]})),
    ];
    for (path, status, content_type, expected) in cases {
        let (head, body) = send(path, &[b"de-AT, en;q=0.5"]).await.into_parts();
        assert_eq!(head.status, status);
        assert_eq!(head.headers["content-type"], content_type);
        assert_eq!(head.headers["content-language"], "de");
        assert_eq!(head.headers["vary"], "Accept-Language");
        let body = to_bytes(body, usize::MAX).await.unwrap();
        assert_eq!(serde_json::from_slice::<Value>(&body).unwrap(), expected);
    }
}

#[tokio::test]
async fn any_header_gives_a_context() {
    let cases: [(&[&[u8]], &str); 8] = [
        (&[], "en"),
        (&[b""], "en"),
        (&[b"*"], "en"),
        (&[b"xx", b"pl"], "pl"),
        (&[b"de;q=0.3", b"fr;q=0.9"], "fr"),
        (&[b"de", b"fr"], "de"),
        (&[b"\xff\xfe, ja;q=0.5"], "ja"),
        (&[b"d\xe9", b"it"], "it"),
    ];
    for (lines, expected) in cases {
        let response = send("/problem", lines).await;
        assert_eq!(response.status(), 422);
        assert_eq!(response.headers()["content-language"], expected, "{lines:?}");
    }
}
