//! The extractor and the responses for axum.

use std::convert::Infallible;

use ::axum::body::Body;
use ::axum::extract::FromRequestParts;
use ::axum::http::header::ACCEPT_LANGUAGE;
use ::axum::http::request::Parts;
use ::axum::http::{HeaderValue, StatusCode};
use ::axum::response::{IntoResponse, Response};

use super::{FieldMap, ProblemDetails, STATUS};
use crate::Context;

/// The languages of the request's `Accept-Language`. It never rejects a request: what is not a
/// language is skipped, and with none the mapper's default locale is used.
impl<S: Sync> FromRequestParts<S> for Context {
    type Rejection = Infallible;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Infallible> {
        // Several lines are one list, so their weights compare with each other.
        let lines = parts.headers.get_all(ACCEPT_LANGUAGE).iter();
        let lines: Vec<_> = lines.map(|line| String::from_utf8_lossy(line.as_bytes())).collect();
        Ok(Self::new().accept_language(lines.join(",")))
    }
}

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
