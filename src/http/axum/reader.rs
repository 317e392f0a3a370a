//! The languages of a request.

use std::convert::Infallible;

use ::axum::extract::FromRequestParts;
use ::axum::http::HeaderValue;
use ::axum::http::header::ACCEPT_LANGUAGE;
use ::axum::http::request::Parts;
use smallvec::SmallVec;

use crate::mapper::Context;

/// The reader's stored choice of language, among a request's extensions.
#[derive(Clone)]
pub(super) struct Choice(pub(super) String);

/// What a request says of its reader. Most requests succeed, so it is read only when needed.
pub(super) struct Reader {
    lines: SmallVec<[HeaderValue; 1]>,
    choice: Option<Choice>,
}

impl Reader {
    pub(super) fn of(request: &Parts) -> Self {
        Self {
            lines: request.headers.get_all(ACCEPT_LANGUAGE).iter().cloned().collect(),
            choice: request.extensions.get().cloned(),
        }
    }

    pub(super) fn context(&self) -> Context {
        // Several lines are one list, so their weights compare with each other.
        let lines = self.lines.iter().map(|line| String::from_utf8_lossy(line.as_bytes()));
        let header = lines.collect::<Vec<_>>().join(",");
        let context = Context::new().accept_language(header);
        self.choice.iter().fold(context, |context, choice| context.prefer(&choice.0))
    }
}

/// The languages of the request's `Accept-Language`, behind the choice that
/// [`Localize::prefer`](super::Localize::prefer) found. It never rejects a request: what is not a
/// language is skipped, and with none the mapper's default locale is used.
impl<S: Sync> FromRequestParts<S> for Context {
    type Rejection = Infallible;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Infallible> {
        Ok(Reader::of(parts).context())
    }
}
