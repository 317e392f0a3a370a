use std::borrow::Cow;

use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

use super::entries::Entries;
use super::headers;
use super::json::push_member;
use super::status::{STATUS, sendable};
use super::title::{self, Reader, Title};
use crate::mapper::{Context, Mapper};
use crate::messages::{Message, Messages};
use crate::raw::RawError;

/// Messages as RFC 9457 problem details: `type`, a localized `title`, `status`, and `errors` that
/// each have a `pointer`, a `detail` and a `key`. It holds no submitted value, and parameters only
/// [by choice](Self::with_params). A client can [read it back](Self::to_errors).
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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
#[must_use]
// Boxed, since handlers return it as the `Err` of a `Result`.
pub struct ProblemDetails(Box<Members>);

/// The RFC makes every member optional.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, expecting = "problem details")]
struct Members {
    r#type: Cow<'static, str>,
    title: String,
    #[serde(deserialize_with = "status")]
    status: u16,
    #[serde(skip_serializing_if = "Option::is_none")]
    instance: Option<String>,
    errors: Entries,
    #[serde(skip)]
    content_language: SmolStr,
    /// `None` once the title no longer follows the status.
    #[serde(skip)]
    reader: Option<Reader>,
}

impl Default for Members {
    fn default() -> Self {
        Self {
            r#type: "about:blank".into(),
            title: String::new(),
            status: STATUS,
            instance: None,
            errors: Entries::default(),
            content_language: SmolStr::default(),
            reader: None,
        }
    }
}

fn status<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<u16, D::Error> {
    u16::deserialize(deserializer).map(sendable)
}

impl Mapper {
    /// [Maps](Self::map) errors, and gives the messages as the answer to an HTTP request.
    pub fn problem_details(&self, errors: &[RawError], context: &Context) -> ProblemDetails {
        let (messages, title) = self.map_with_text(errors, title::PROBLEM_ID, context);
        ProblemDetails::of(messages, title::or_standard(title), Reader::new(self, context))
    }
}

impl ProblemDetails {
    /// Problem details for messages that are already mapped. The title is the mapper's Fluent message
    /// `builtin-problem-title`, which any layer can override.
    pub fn new(messages: Messages, mapper: &Mapper, context: &Context) -> Self {
        let reader = Reader::new(mapper, context);
        let title = reader.title(STATUS);
        Self::of(messages, title, reader)
    }

    #[inline]
    fn of(messages: Messages, title: Title, reader: Reader) -> Self {
        let errors = Entries::new(messages);
        Self(Box::new(Members { errors, reader: Some(reader), ..Members::default() })).titled(title)
    }

    fn titled(mut self, (title, locale): Title) -> Self {
        let used = std::iter::once(&locale).chain(self.messages().iter().map(Message::locale));
        self.0.content_language = headers::content_language(used);
        self.0.title = title;
        self
    }

    /// Sets `type`, the URI that names this kind of problem. It is `about:blank` unless set.
    pub fn with_type(mut self, uri: impl Into<String>) -> Self {
        self.0.r#type = uri.into().into();
        self
    }

    /// Sets `instance`, the URI that names this occurrence.
    pub fn with_instance(mut self, uri: impl Into<String>) -> Self {
        self.0.instance = Some(uri.into());
        self
    }

    /// Sets the status of both the response and its body. It is 422 unless set. A number outside
    /// 200 to 599 cannot end a request, so it is the server's fault and becomes 500.
    ///
    /// The title follows: it is `builtin-status-title` for every status but 422. A title that the
    /// app gave, as `builtin-problem-title` or [here](Self::with_title), stays.
    ///
    /// ```
    /// use fluent_error_msg::{Context, Mapper, RawError};
    ///
    /// let problem = Mapper::new().problem_details(&[RawError::new("not_found")], &Context::new());
    /// assert_eq!(problem.with_status(404).title(), "Not found");
    /// ```
    pub fn with_status(mut self, status: u16) -> Self {
        let before = std::mem::replace(&mut self.0.status, sendable(status));
        let reader = self.0.reader.as_ref().filter(|_| before != self.0.status);
        match reader.map(|reader| reader.title(self.0.status)) {
            Some(title) => self.titled(title),
            None => self,
        }
    }

    /// Sets the title as plain text, whatever the status is. [`Mapper::text`] gives a translated one.
    ///
    /// ```
    /// use fluent_error_msg::{Context, Mapper};
    ///
    /// let problem = Mapper::new().problem_details(&[], &Context::new()).with_title("Sold out");
    /// assert_eq!(problem.with_status(409).title(), "Sold out");
    /// ```
    pub fn with_title(mut self, title: impl Into<String>) -> Self {
        let Some(reader) = self.0.reader.take() else {
            self.0.title = title.into();
            return self;
        };
        self.titled((title.into(), reader.locale()))
    }

    /// Adds `params` to each entry, for a client that words errors itself. `errors` are those that
    /// were mapped. What was submitted is never among the parameters.
    ///
    /// ```
    /// use fluent_error_msg::{Context, Mapper, RawError};
    ///
    /// let errors = [RawError::new("min").param("min", 18).with_value(17).at("age")];
    /// let problem = Mapper::new().problem_details(&errors, &Context::new()).with_params(&errors);
    /// assert!(problem.to_json().ends_with(r#""key":"min","params":{"min":18}}]}"#));
    /// ```
    pub fn with_params(mut self, errors: &[RawError]) -> Self {
        self.0.errors.include_params(errors);
        self
    }

    /// `type`, the URI that names this kind of problem.
    pub fn type_uri(&self) -> &str {
        &self.0.r#type
    }

    /// `instance`, the URI that names this occurrence.
    pub fn instance(&self) -> Option<&str> {
        self.0.instance.as_deref()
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
        &self.0.errors.messages
    }

    /// Each entry as a raw error whose own message is the `detail`, for a client's form or mapper.
    ///
    /// ```
    /// use fluent_error_msg::http::ProblemDetails;
    ///
    /// let body = r##"{"errors": [{"pointer": "#/name", "detail": "Ann has it.", "key": "taken"}]}"##;
    /// let problem: ProblemDetails = serde_json::from_str(body)?;
    /// assert_eq!(problem.messages().for_field("name").next().unwrap().text(), "Ann has it.");
    /// assert_eq!(problem.to_errors()[0].message(), Some("Ann has it."));
    /// # Ok::<(), serde_json::Error>(())
    /// ```
    #[must_use]
    pub fn to_errors(&self) -> Vec<RawError> {
        self.0.errors.to_errors()
    }

    /// The names and values of `content-type`, `content-language` and `vary`. The languages are
    /// those that the title and the messages are in, which need not be those asked for.
    pub fn headers(&self) -> impl Iterator<Item = (&'static str, &str)> {
        headers::all("application/problem+json", &self.0.content_language)
    }

    /// The body of the response.
    pub fn to_json(&self) -> String {
        // The same as `Serialize` gives. Most text needs no escape, and is copied whole.
        let Members { r#type, title, status, instance, errors, .. } = &*self.0;
        let mut json = String::with_capacity(64 + r#type.len() + title.len() + errors.json_size());
        push_member(r#"{"type":"#, r#type, &mut json);
        push_member(r#","title":"#, title, &mut json);
        json.push_str(r#","status":"#);
        json.extend([100, 10, 1].map(|place| char::from(b'0' + (status / place % 10) as u8)));
        instance.iter().for_each(|instance| push_member(r#","instance":"#, instance, &mut json));
        json.push_str(r#","errors":"#);
        errors.push_json(&mut json);
        json.push('}');
        json
    }
}
