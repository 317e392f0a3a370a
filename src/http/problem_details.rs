use std::fmt::Write;

use serde::{Serialize, Serializer};

use super::{STATUS, headers};
use crate::locale::Locale;
use crate::{Context, FieldPath, Mapper, Message, Messages, RawError, Severity};

const TITLE_ID: &str = "builtin-problem-title";

/// Messages as RFC 9457 problem details: `type`, a localized `title`, `status`, and `errors` that
/// each have a `pointer`, a `detail` and a `key`. It holds no parameter and no submitted value.
///
/// ```
/// use fluent_error_msg::{Context, Mapper, RawError};
///
/// let errors = [RawError::new("credit_card").at("cards[2].number")];
/// let problem = Mapper::new()
///     .problem_details(&errors, &Context::new())
///     .with_type("https://example.com/problems/invalid");
///
/// assert_eq!(
///     serde_json::to_value(&problem)?,
///     serde_json::json!({
///         "type": "https://example.com/problems/invalid",
///         "title": "Some of the information is not valid",
///         "status": 422,
///         "errors": [{
///             "pointer": "#/cards/2/number",
///             "detail": "Number must be a valid card number.",
///             "key": "credit_card",
///         }],
///     }),
/// );
/// # Ok::<(), serde_json::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(transparent)]
#[must_use]
// Boxed, since handlers return it as the `Err` of a `Result`.
pub struct ProblemDetails(Box<Members>);

#[derive(Clone, Debug, PartialEq, Serialize)]
struct Members {
    r#type: String,
    title: String,
    status: u16,
    #[serde(skip_serializing_if = "Option::is_none")]
    instance: Option<String>,
    #[serde(serialize_with = "entries")]
    errors: Messages,
    #[serde(skip)]
    content_language: String,
}

impl Mapper {
    /// [Maps](Self::map) errors, and gives the messages as the answer to an HTTP request.
    pub fn problem_details(&self, errors: &[RawError], context: &Context) -> ProblemDetails {
        ProblemDetails::new(self.map(errors, context), self, context)
    }
}

impl ProblemDetails {
    /// Problem details for messages that are already mapped. The title is the mapper's Fluent message
    /// `builtin-problem-title`, which any layer can override.
    pub fn new(messages: Messages, mapper: &Mapper, context: &Context) -> Self {
        let (title, locale) = mapper.text_and_locale(TITLE_ID, context).unwrap_or_else(|| {
            ("Unprocessable Content".to_owned(), Locale::english().id().clone())
        });
        let used = std::iter::once(&locale).chain(messages.iter().map(Message::locale));
        Self(Box::new(Members {
            r#type: "about:blank".to_owned(),
            title,
            status: STATUS,
            instance: None,
            content_language: headers::content_language(used),
            errors: messages,
        }))
    }

    /// Sets `type`, the URI that names this kind of problem. It is `about:blank` unless set.
    pub fn with_type(mut self, uri: impl Into<String>) -> Self {
        self.0.r#type = uri.into();
        self
    }

    /// Sets `instance`, the URI that names this occurrence.
    pub fn with_instance(mut self, uri: impl Into<String>) -> Self {
        self.0.instance = Some(uri.into());
        self
    }

    /// Sets the status of both the response and its body. It is 422 unless set. A number outside
    /// 200 to 599 cannot end a request, so it is the server's fault and becomes 500.
    pub fn with_status(mut self, status: u16) -> Self {
        self.0.status = if (200..600).contains(&status) { status } else { 500 };
        self
    }

    /// The status of the response.
    pub fn status(&self) -> u16 {
        self.0.status
    }

    /// The localized title.
    pub fn title(&self) -> &str {
        &self.0.title
    }

    /// The messages, whose [problems](Messages::problems) and [unmapped](Messages::unmapped) errors
    /// are for the server's log and not in the body.
    pub fn messages(&self) -> &Messages {
        &self.0.errors
    }

    /// The names and values of `content-type`, `content-language` and `vary`. The languages are
    /// those that the title and the messages are in, which need not be those asked for.
    pub fn headers(&self) -> impl Iterator<Item = (&'static str, &str)> {
        headers::all("application/problem+json", &self.0.content_language)
    }

    /// The body of the response.
    pub fn to_json(&self) -> String {
        // Only strings and a number are written, and to memory, so this cannot fail.
        serde_json::to_string(self).unwrap_or_default()
    }
}

fn entries<S: Serializer>(messages: &Messages, serializer: S) -> Result<S::Ok, S::Error> {
    #[derive(Serialize)]
    struct Entry<'a> {
        pointer: String,
        detail: &'a str,
        key: &'a str,
        #[serde(skip_serializing_if = "Option::is_none")]
        severity: Option<Severity>,
    }
    serializer.collect_seq(messages.iter().map(|message| Entry {
        pointer: fragment(message.path()),
        detail: message.text(),
        key: message.key(),
        severity: Some(message.severity()).filter(|&severity| severity != Severity::Error),
    }))
}

/// A JSON Pointer as a URI fragment (RFC 6901, section 6).
fn fragment(path: &FieldPath) -> String {
    let mut fragment = String::from("#");
    for byte in path.to_pointer().bytes() {
        if byte.is_ascii_alphanumeric() || b"-._~!$&'()*+,;=:@/?".contains(&byte) {
            fragment.push(char::from(byte));
        } else {
            _ = write!(fragment, "%{byte:02X}");
        }
    }
    fragment
}
