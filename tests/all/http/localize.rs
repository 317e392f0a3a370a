use std::sync::{Arc, Mutex};

use axum::body::{Body, to_bytes};
use axum::http::response::Parts;
use axum::http::{Request, StatusCode};
use axum::routing::get;
use axum::{Extension, Router};
use fluent_error_msg::http::{Localize, Rejection};
use fluent_error_msg::{Context, Layer, Mapper, RawError};
use serde_json::{Value, json};
use tower::ServiceExt;

use crate::support::*;

fn rejection() -> Rejection {
    Rejection::new([RawError::new("min").param("min", 18).with_value("hunter2").at("age")])
}

fn routes() -> Router {
    Router::new().route("/", get(async || rejection()))
}

fn worded(name: &str) -> Localize {
    let layer = ["en", "de", "fr"].into_iter().fold(Layer::new(), |layer, tag| {
        layer.ftl(tag, format!("error-min = {name} {tag}\ntoo-young = Young {tag}"))
    });
    Localize::new(stack([layer]))
}

/// Asks as a German reader whose cookie says French.
async fn send(app: Router, path: &str) -> (Parts, Value) {
    let request = Request::get(path).header("accept-language", "de").header("cookie", "fr");
    let (head, body) =
        app.oneshot(request.body(Body::empty()).unwrap()).await.unwrap().into_parts();
    let body = to_bytes(body, usize::MAX).await.unwrap();
    assert_eq!(head.headers["content-length"], body.len().to_string());
    (head, serde_json::from_slice(&body).unwrap())
}

async fn detail(app: Router, path: &str) -> Value {
    send(app, path).await.1["errors"][0]["detail"].take()
}

#[tokio::test]
async fn with_no_layer_the_client_gets_the_status_and_built_in_messages() {
    let app = Router::new().route("/", get(async || rejection().with_status(403)));
    let (head, body) = send(app, "/").await;
    assert_eq!((head.status.as_u16(), &body["title"]), (403, &json!("You do not have access")));
    assert_eq!(
        body["errors"],
        json!([{"pointer": "#/age", "detail": "Age must be at least 18.", "key": "min"}])
    );
}

#[tokio::test]
async fn the_closest_layer_words_it() {
    let nested =
        Router::new().nest("/own", routes().layer(worded("inner"))).nest("/plain", routes());
    let app = nested.layer(worded("outer"));
    assert_eq!(detail(app.clone(), "/own").await, "inner de");
    assert_eq!(detail(app, "/plain").await, "outer de");
}

#[tokio::test]
async fn status_headers_and_extensions_survive() {
    let handler = async || {
        let headers = [("retry-after", "5"), ("vary", "Origin")];
        (
            StatusCode::TOO_MANY_REQUESTS,
            headers,
            Extension(7u8),
            rejection().with_title("too-young").with_type("/young"),
        )
    };
    let (head, body) = send(Router::new().route("/", get(handler)).layer(worded("app")), "/").await;
    assert_eq!((head.status.as_u16(), head.extensions.get()), (429, Some(&7u8)));
    assert_eq!(
        [&body["status"], &body["title"], &body["type"]],
        [&json!(429), &json!("Young de"), &json!("/young")]
    );
    let all = |name| head.headers.get_all(name).iter().collect::<Vec<_>>();
    assert_eq!(all("retry-after"), ["5"]);
    assert_eq!(all("vary"), ["Origin", "Accept-Language"]);
    assert_eq!(all("content-language"), ["de"]);
    assert_eq!(all("content-type"), ["application/problem+json"]);
}

#[tokio::test]
async fn other_responses_pass_untouched() {
    let app = Router::new().route("/", get(async || (StatusCode::CONFLICT, "7")));
    let (head, body) = send(app.layer(worded("app")), "/").await;
    assert_eq!((head.status.as_u16(), body, head.headers.get("vary")), (409, json!(7), None));
}

#[tokio::test]
async fn a_stored_choice_comes_before_the_header() {
    let locale = async |context: Context| format!("\"{}\"", Mapper::new().locale(&context));
    let late = async || (Extension(lang("en")), rejection());
    let app = routes()
        .nest("/inner", routes().layer(worded("inner")))
        .route("/locale", get(locale))
        .route("/late", get(late))
        .layer(
            worded("outer")
                .prefer(|request| Some(request.headers.get("cookie")?.to_str().ok()?.into())),
        );
    assert_eq!(detail(app.clone(), "/").await, "outer fr");
    assert_eq!(detail(app.clone(), "/inner").await, "inner fr");
    assert_eq!(detail(app.clone(), "/late").await, "outer en");
    assert_eq!(send(app.clone(), "/locale").await.1, "fr");
    assert!(send(app, "/").await.0.headers.get_all("vary").iter().any(|name| name == "Cookie"));
}

#[tokio::test]
async fn options_reach_inner_layers_unless_those_set_their_own() {
    let log = Arc::new(Mutex::new(Vec::new()));
    let writer = Arc::clone(&log);
    let outer = worded("outer").field_map(true).inspect(move |answer| {
        writer.lock().unwrap().push((answer.status(), answer.messages().unmapped().len()));
    });
    let app = Router::new()
        .nest("/same", routes().layer(worded("inner")))
        .nest("/own", routes().layer(worded("inner").field_map(false).params(true)))
        .route("/odd", get(async || Rejection::from(RawError::new("odd")).with_status(409)))
        .layer(outer);
    let (head, body) = send(app.clone(), "/same").await;
    assert_eq!(
        (&head.headers["content-type"], body),
        (&"application/json".parse().unwrap(), json!({"age": ["inner de"]}))
    );
    assert_eq!(send(app.clone(), "/own").await.1["errors"][0]["params"], json!({"min": 18}));
    assert_eq!(send(app, "/odd").await.0.status, 409);
    assert_eq!(*log.lock().unwrap(), [(422, 0), (422, 0), (409, 1)]);
}

#[cfg(feature = "reload")]
#[tokio::test]
async fn a_live_layer_follows_reloads() {
    let files = folder(&[("de.ftl", "error-min = Alt")]);
    let live = fluent_error_msg::LiveMapper::new(stack([Layer::load(files.path()).unwrap()]));
    let app = routes().layer(Localize::live(live.clone()));
    std::fs::write(files.path().join("de.ftl"), "error-min = Neu").unwrap();
    live.reload().unwrap();
    assert_eq!(detail(app, "/").await, "Neu");
}

#[test]
fn a_rejection_is_an_error_and_never_empty() {
    let error: Box<dyn std::error::Error + Send + Sync> = rejection().into();
    assert_eq!(error.to_string(), "rejected with status 422; age: min min=18");
    for (status, key) in
        [(404, "not_found"), (422, "invalid"), (429, "rate_limited"), (0, "server_error")]
    {
        let problem =
            Rejection::new([]).with_status(status).to_problem_details(&Mapper::new(), &lang("en"));
        assert_eq!((keys(problem.messages()), problem.messages().unmapped()), (vec![key], &[][..]));
    }
}
