//! The extractor that deserializes and validates, and axum's own rejections as ours.

use std::error::Error;
use std::sync::Arc;

use ::axum::body::Bytes;
use ::axum::extract::rejection::{BytesRejection, FormRejection, JsonRejection, QueryRejection};
use ::axum::extract::{Form, FromRequest, FromRequestParts, Json, Query, Request};
use ::axum::http::header::CONTENT_TYPE;
use ::axum::http::request::Parts;
use ::axum::http::{HeaderMap, StatusCode};
use serde::de::DeserializeOwned;

use crate::from::serde_error::{form_error, json, serde_error};
use crate::http::rejection::Rejection;
use crate::http::status::key_of;
use crate::raw::RawError;

/// How an app validates a `T`. Implement it on the router's state, once for all types that your
/// validator knows. See [`Valid`].
pub trait Validator<T> {
    /// Checks a value that a request held.
    ///
    /// # Errors
    ///
    /// What is wrong with the value.
    fn validate(&self, value: &T) -> Result<(), Rejection>;
}

impl<T, V: Validator<T> + ?Sized> Validator<T> for Arc<V> {
    fn validate(&self, value: &T) -> Result<(), Rejection> {
        V::validate(self, value)
    }
}

/// Extracts axum's `Json`, `Form` or `Query`, and has the router's state [validate](Validator) it.
/// Whatever refuses the request is a [`Rejection`] with at least one error.
///
/// ```
/// use axum::{Json, Router, routing::post};
/// use fluent_error_msg::http::{Localize, Rejection, Valid, Validator};
/// use fluent_error_msg::{Mapper, from};
/// use validator::Validate;
///
/// #[derive(Clone)]
/// struct App;
///
/// impl<T: Validate> Validator<T> for App {
///     fn validate(&self, value: &T) -> Result<(), Rejection> {
///         Ok(value.validate().map_err(|errors| from::validator_serde(&errors))?)
///     }
/// }
///
/// #[derive(serde::Deserialize, Validate)]
/// struct Signup {
///     #[validate(email)]
///     email: String,
/// }
///
/// async fn signup(Valid(Json(signup)): Valid<Json<Signup>>) -> String {
///     format!("Welcome, {}", signup.email)
/// }
///
/// let routes = Router::new().route("/signup", post(signup));
/// let app: Router = routes.layer(Localize::new(Mapper::new())).with_state(App);
/// ```
#[derive(Clone, Copy, Debug)]
#[allow(clippy::exhaustive_structs, reason = "handlers take an extractor apart with a pattern")]
pub struct Valid<E>(pub E);

impl<T: DeserializeOwned, S: Validator<T> + Send + Sync> FromRequest<S> for Valid<Json<T>> {
    type Rejection = Rejection;

    async fn from_request(request: Request, state: &S) -> Result<Self, Rejection> {
        if !is_json(request.headers()) {
            return Err(refused(StatusCode::UNSUPPORTED_MEDIA_TYPE, None));
        }
        // axum's `Json` does not keep the body, which tells more than its error.
        let body = Bytes::from_request(request, state).await?;
        let value = json(&body).map_err(|errors| {
            let is_broken = errors.iter().any(|error| error.has_key("bad_request"));
            Rejection::new(of_a_body(errors)).with_status(if is_broken { 400 } else { 422 })
        })?;
        state.validate(&value).map(|()| Self(Json(value)))
    }
}

impl<T: DeserializeOwned, S: Validator<T> + Send + Sync> FromRequest<S> for Valid<Form<T>> {
    type Rejection = Rejection;

    async fn from_request(request: Request, state: &S) -> Result<Self, Rejection> {
        let form = Form::from_request(request, state).await?;
        state.validate(&form.0).map(|()| Self(form))
    }
}

impl<T: DeserializeOwned, S: Validator<T> + Send + Sync> FromRequestParts<S> for Valid<Query<T>> {
    type Rejection = Rejection;

    async fn from_request_parts(request: &mut Parts, state: &S) -> Result<Self, Rejection> {
        let query = Query::try_from_uri(&request.uri)?;
        state.validate(&query.0).map(|()| Self(query))
    }
}

/// `application/json`, or a type such as `application/merge-patch+json`.
fn is_json(headers: &HeaderMap) -> bool {
    let value = headers.get(CONTENT_TYPE).and_then(|value| value.to_str().ok()).unwrap_or_default();
    let essence = value.split(';').next().unwrap_or_default().trim().to_ascii_lowercase();
    essence
        .strip_prefix("application/")
        .is_some_and(|kind| kind == "json" || kind.ends_with("+json"))
}

/// A whole body of the wrong type, such as a list for an object, is the fault of no field.
fn of_a_body(errors: Vec<RawError>) -> Vec<RawError> {
    let errors = errors.into_iter().map(|error| {
        let is_of_all = error.path().is_root() && error.has_key("type");
        if is_of_all { error.with_key("bad_request") } else { error }
    });
    errors.collect()
}

fn refused(status: StatusCode, errors: Option<Vec<RawError>>) -> Rejection {
    let errors = errors.unwrap_or_else(|| vec![RawError::new(key_of(status.as_u16()))]);
    Rejection::new(errors).with_status(status.as_u16())
}

/// axum deserializes through `serde_path_to_error`, and keeps that error as a source.
fn cause<E: Error + 'static>(rejection: &dyn Error) -> Option<&serde_path_to_error::Error<E>> {
    std::iter::successors(rejection.source(), |&error| error.source())
        .find_map(|error| error.downcast_ref())
}

fn of_form(status: StatusCode, rejection: &dyn Error) -> Rejection {
    refused(
        status,
        cause::<serde::de::value::Error>(rejection).map(|error| vec![form_error(error)]),
    )
}

impl From<JsonRejection> for Rejection {
    fn from(rejection: JsonRejection) -> Self {
        let of_data =
            cause::<serde_json::Error>(&rejection).filter(|error| error.inner().is_data());
        refused(rejection.status(), of_data.map(serde_error).map(of_a_body))
    }
}

impl From<FormRejection> for Rejection {
    fn from(rejection: FormRejection) -> Self {
        of_form(rejection.status(), &rejection)
    }
}

impl From<QueryRejection> for Rejection {
    fn from(rejection: QueryRejection) -> Self {
        of_form(rejection.status(), &rejection)
    }
}

impl From<BytesRejection> for Rejection {
    fn from(rejection: BytesRejection) -> Self {
        refused(rejection.status(), None)
    }
}
