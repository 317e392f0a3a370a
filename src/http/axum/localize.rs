//! The layer that words rejections.

use std::fmt;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{self, Poll};

use ::axum::body::Body;
use ::axum::http::header::{
    CONTENT_ENCODING, CONTENT_LANGUAGE, CONTENT_LENGTH, CONTENT_TYPE, VARY,
};
use ::axum::http::request::Parts;
use ::axum::http::{HeaderValue, Request};
use ::axum::response::{IntoResponse, Response};
use tower_service::Service;

use super::reader::{Choice, Reader};
use crate::http::problem_details::ProblemDetails;
use crate::http::rejection::Rejection;
use crate::mapper::{Context, Mapper};

/// A tower layer that turns each [`Rejection`] into problem details in the request's language. The
/// response keeps its status, its other headers and its extensions.
///
/// The closest layer words a rejection, so a nested router can have a scope of its own. What that
/// layer does not set, it takes from the one around it.
///
/// ```
/// use axum::{Router, routing::get};
/// use fluent_error_msg::http::{Localize, Rejection};
/// use fluent_error_msg::{Mapper, RawError};
///
/// async fn order() -> Result<String, Rejection> {
///     Err(Rejection::new([RawError::new("not_found")]).with_status(404))
/// }
///
/// let app: Router = Router::new().route("/order", get(order)).layer(Localize::new(Mapper::new()));
/// ```
#[derive(Clone)]
#[must_use]
pub struct Localize {
    mapper: Arc<dyn Fn() -> Mapper + Send + Sync>,
    prefer: Option<Arc<Prefer>>,
    options: Options,
}

type Prefer = dyn Fn(&Parts) -> Option<String> + Send + Sync;
type Inspect = dyn Fn(&ProblemDetails) + Send + Sync;

/// What inner layers inherit, through the request's extensions.
#[derive(Clone, Default)]
struct Options {
    field_map: Option<bool>,
    params: Option<bool>,
    inspect: Option<Arc<Inspect>>,
    has_choice: bool,
}

impl Options {
    fn or(self, outer: &Self) -> Self {
        Self {
            field_map: self.field_map.or(outer.field_map),
            params: self.params.or(outer.params),
            inspect: self.inspect.or_else(|| outer.inspect.clone()),
            has_choice: self.has_choice || outer.has_choice,
        }
    }

    fn is_set(&self) -> bool {
        self.field_map.or(self.params).is_some() || self.inspect.is_some() || self.has_choice
    }
}

impl Localize {
    /// A layer that words rejections with this mapper.
    pub fn new(mapper: Mapper) -> Self {
        Self { mapper: Arc::new(move || mapper.clone()), prefer: None, options: Options::default() }
    }

    /// A layer that follows the reloads of a live mapper.
    #[cfg(feature = "reload")]
    pub fn live(mapper: crate::mapper::LiveMapper) -> Self {
        Self {
            mapper: Arc::new(move || mapper.current()),
            prefer: None,
            options: Options::default(),
        }
    }

    /// Finds the reader's stored choice of language in a request, as in a cookie or in the user that
    /// an outer layer put among its extensions. It comes before `Accept-Language`, also for the
    /// [`Context`] extractor.
    ///
    /// Where the choice is known only later, put a `Context` among the response's extensions.
    ///
    /// ```
    /// use fluent_error_msg::{Mapper, http::Localize};
    ///
    /// let layer = Localize::new(Mapper::new()).prefer(|request| {
    ///     let cookies = request.headers.get("cookie")?.to_str().ok()?;
    ///     cookies.split("; ").find_map(|cookie| cookie.strip_prefix("lang=")).map(String::from)
    /// });
    /// ```
    pub fn prefer(
        mut self,
        find: impl Fn(&Parts) -> Option<String> + Send + Sync + 'static,
    ) -> Self {
        self.prefer = Some(Arc::new(find));
        self.options.has_choice = true;
        self
    }

    /// With `true`, the body is a [`FieldMap`](crate::http::FieldMap) and not problem details.
    pub fn field_map(mut self, field_map: bool) -> Self {
        self.options.field_map = Some(field_map);
        self
    }

    /// With `true`, problem details have [each error's parameters](ProblemDetails::with_params).
    pub fn params(mut self, params: bool) -> Self {
        self.options.params = Some(params);
        self
    }

    /// Shows each answer to `inspect` before it is sent, as for a log.
    ///
    /// ```
    /// use fluent_error_msg::{Mapper, http::Localize};
    ///
    /// let layer = Localize::new(Mapper::new()).inspect(|answer| {
    ///     answer.messages().unmapped().iter().for_each(|error| eprintln!("no message for {error}"));
    ///     answer.messages().problems().iter().for_each(|problem| eprintln!("{problem}"));
    /// });
    /// ```
    pub fn inspect(mut self, inspect: impl Fn(&ProblemDetails) + Send + Sync + 'static) -> Self {
        self.options.inspect = Some(Arc::new(inspect));
        self
    }
}

impl<S> tower_layer::Layer<S> for Localize {
    type Service = Localized<S>;

    fn layer(&self, inner: S) -> Localized<S> {
        Localized { inner, layer: self.clone() }
    }
}

impl fmt::Debug for Localize {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Localize").field("mapper", &(self.mapper)()).finish_non_exhaustive()
    }
}

/// The service that [`Localize`] makes of another.
#[derive(Clone, Debug)]
pub struct Localized<S> {
    inner: S,
    layer: Localize,
}

impl<S, B> Service<Request<B>> for Localized<S>
where
    S: Service<Request<B>, Response: IntoResponse, Future: Send + 'static>,
{
    type Response = Response;
    type Error = S::Error;
    type Future = Pin<Box<dyn Future<Output = Result<Response, S::Error>> + Send>>;

    fn poll_ready(&mut self, context: &mut task::Context<'_>) -> Poll<Result<(), S::Error>> {
        self.inner.poll_ready(context)
    }

    fn call(&mut self, request: Request<B>) -> Self::Future {
        let (mut head, body) = request.into_parts();
        if let Some(choice) = self.layer.prefer.as_ref().and_then(|find| find(&head)) {
            head.extensions.insert(Choice(choice));
        }
        let options =
            head.extensions.get().into_iter().fold(self.layer.options.clone(), Options::or);
        if self.layer.options.is_set() {
            head.extensions.insert(options.clone());
        }
        let (reader, mapper) = (Reader::of(&head), Arc::clone(&self.layer.mapper));
        let response = self.inner.call(Request::from_parts(head, body));
        Box::pin(async move {
            let mut response = response.await?.into_response();
            if let Some(rejection) = response.extensions_mut().remove::<Rejection>() {
                let context = response.extensions().get::<Context>().cloned();
                let context = context.unwrap_or_else(|| reader.context());
                // The handler can have set another status beside it.
                let rejection = rejection.with_status(response.status().as_u16());
                rewrite(&mut response, word(&rejection, &mapper(), &context, &options), &options);
            }
            Ok(response)
        })
    }
}

fn word(rejection: &Rejection, mapper: &Mapper, context: &Context, options: &Options) -> Response {
    let problem = rejection.to_problem_details(mapper, context);
    options.inspect.iter().for_each(|inspect| inspect(&problem));
    match (options.field_map, options.params) {
        (Some(true), _) => problem.messages().field_map().into_response(),
        (_, Some(true)) => problem.with_params(rejection.errors()).into_response(),
        _ => problem.into_response(),
    }
}

/// Puts in the body of `worded`, and the headers that describe it.
fn rewrite(response: &mut Response, worded: Response<Body>, options: &Options) {
    let (mut head, body) = worded.into_parts();
    *response.body_mut() = body;
    let headers = response.headers_mut();
    for name in [CONTENT_LENGTH, CONTENT_ENCODING, CONTENT_LANGUAGE] {
        headers.remove(name);
    }
    // A content type that the app set stays.
    if headers.get(CONTENT_TYPE).is_some_and(|set| set != "application/problem+json") {
        head.headers.remove(CONTENT_TYPE);
    } else {
        headers.remove(CONTENT_TYPE);
    }
    for (name, value) in &head.headers {
        headers.append(name, value.clone());
    }
    if options.has_choice {
        headers.append(VARY, HeaderValue::from_static("Cookie"));
    }
}
