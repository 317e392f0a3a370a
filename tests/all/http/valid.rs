use std::sync::Arc;

use axum::body::{Body, to_bytes};
use axum::extract::rejection::JsonRejection;
use axum::extract::{DefaultBodyLimit, Query};
use axum::http::Request;
use axum::routing::post;
use axum::{Form, Json, Router};
use fluent_error_msg::http::{Localize, ProblemDetails, Rejection, Valid, Validator};
use fluent_error_msg::{Mapper, from};
use tower::ServiceExt;

/// The state is the validator's context.
struct Limits {
    max_age: u8,
}

#[derive(serde::Deserialize, garde::Validate)]
#[garde(context(Limits as limits))]
struct Person {
    #[garde(range(max = limits.max_age))]
    age: u8,
}

impl<T: garde::Validate<Context = Self>> Validator<T> for Limits {
    fn validate(&self, value: &T) -> Result<(), Rejection> {
        Ok(value.validate_with(self).map_err(|report| from::garde_pairs(report.iter()))?)
    }
}

async fn unchecked(body: Result<Json<Person>, JsonRejection>) -> Result<String, Rejection> {
    Ok(body?.age.to_string())
}

/// The status, and the body or its errors.
async fn send(uri: &str, content_type: &str, body: &[u8]) -> String {
    let app = Router::new()
        .route("/json", post(async |Valid(Json(it)): Valid<Json<Person>>| it.age.to_string()))
        .route("/form", post(async |Valid(Form(it)): Valid<Form<Person>>| it.age.to_string()))
        .route("/query", post(async |Valid(Query(it)): Valid<Query<Person>>| it.age.to_string()))
        .route("/unchecked", post(unchecked))
        .layer((Localize::new(Mapper::new()), DefaultBodyLimit::max(64)))
        .with_state(Arc::new(Limits { max_age: 99 }));
    let request = Request::post(uri).header("content-type", content_type);
    let response = app.oneshot(request.body(Body::from(body.to_vec())).unwrap()).await.unwrap();
    let status = response.status().as_u16();
    let body = to_bytes(response.into_body(), usize::MAX).await.unwrap();
    if status == 200 {
        return String::from_utf8(body.into()).unwrap();
    }
    let problem: ProblemDetails = serde_json::from_slice(&body).unwrap();
    let [message] = &problem.messages()[..] else { panic!("{problem:?}") };
    assert_eq!(problem.status(), status);
    format!("{status} {} {}", message.key(), message.path()).trim_end().into()
}

const JSON: &str = "application/json";
const FORM: &str = "application/x-www-form-urlencoded";

#[tokio::test]
async fn every_way_to_refuse_json() {
    let cases: [(_, &[u8], _); 12] = [
        (JSON, br#"{"age": 7}"#, "7"),
        ("Application/merge-patch+JSON; charset=utf-8", br#"{"age": 7}"#, "7"),
        (JSON, br#"{"age": "7"}"#, "422 type age"),
        (JSON, b"{}", "422 required age"),
        (JSON, b"[]", "422 bad_request"),
        (JSON, br#"{"age": 7,}"#, "400 bad_request"),
        (JSON, br#"{"age": 7} 8"#, "400 bad_request"),
        (JSON, b"{\"\xff\": 7}", "400 bad_request"),
        (JSON, b"", "400 bad_request"),
        (JSON, &[b' '; 65], "413 too_large"),
        ("text/json", b"{}", "415 unsupported_media_type"),
        ("", b"{}", "415 unsupported_media_type"),
    ];
    for (content_type, body, expected) in cases {
        assert_eq!(send("/json", content_type, body).await, expected);
        assert_eq!(send("/unchecked", content_type, body).await, expected);
    }
    assert_eq!(send("/json", JSON, br#"{"age": 100}"#).await, "422 max age");
}

#[tokio::test]
async fn every_way_to_refuse_a_form_or_a_query() {
    let cases: [(_, _, &[u8], _); 10] = [
        ("/form", FORM, b"age=7", "7"),
        ("/form", FORM, b"age=100", "422 max age"),
        ("/form", FORM, b"age=x", "422 type age"),
        ("/form", FORM, b"", "422 required age"),
        ("/form", FORM, &[b'a'; 65], "413 too_large"),
        ("/form", JSON, b"{}", "415 unsupported_media_type"),
        ("/query?age=7", "", b"", "7"),
        ("/query?age=100", "", b"", "422 max age"),
        ("/query?age=x", "", b"", "400 type age"),
        ("/query", "", b"", "400 required age"),
    ];
    for (uri, content_type, body, expected) in cases {
        assert_eq!(send(uri, content_type, body).await, expected);
    }
}
