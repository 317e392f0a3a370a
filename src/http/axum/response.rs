//! Problem details, field maps and rejections as responses.

use std::sync::LazyLock;

use ::axum::body::Body;
use ::axum::http::{HeaderValue, StatusCode};
use ::axum::response::{IntoResponse, Response};

use crate::builtin;
use crate::http::field_map::FieldMap;
use crate::http::problem_details::ProblemDetails;
use crate::http::rejection::Rejection;
use crate::http::status::STATUS;
use crate::mapper::{Context, Mapper};

/// The status, the [headers](ProblemDetails::headers) and the JSON.
impl IntoResponse for ProblemDetails {
    fn into_response(self) -> Response {
        respond(self.status(), self.headers(), self.to_json())
    }
}

/// Status 422, the [headers](FieldMap::headers) and the JSON.
impl IntoResponse for FieldMap {
    fn into_response(self) -> Response {
        respond(STATUS, self.headers(), self.to_json())
    }
}

/// Problem details with the built-in English. The rejection is among the response's extensions, until
/// a [`Localize`](super::Localize) takes it and writes the body again.
impl IntoResponse for Rejection {
    fn into_response(self) -> Response {
        // A response does not see its request, so no other language could be chosen.
        static ENGLISH: LazyLock<Mapper> = LazyLock::new(|| Mapper::with_locales(&[builtin::EN]));
        let problem = self.to_problem_details(&ENGLISH, &Context::new());
        let headers = problem.headers().filter(|(name, _)| *name != "vary");
        let mut response = respond(problem.status(), headers, problem.to_json());
        response.extensions_mut().insert(self);
        response
    }
}

fn respond<'a>(
    status: u16,
    headers: impl Iterator<Item = (&'static str, &'a str)>,
    json: String,
) -> Response {
    let mut response = Response::new(Body::from(json));
    *response.status_mut() =
        StatusCode::from_u16(status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
    for (name, value) in headers {
        // Each is a constant or a list of parsed language tags, and so a valid value.
        if let Ok(value) = HeaderValue::from_str(value) {
            response.headers_mut().insert(name, value);
        }
    }
    response
}
