//! A field's messages, the error summary, and what ties an input to them.

use std::collections::HashMap;

use super::id;
use super::markup::{Attributes, escape};
use super::part::Part;
use crate::mapper::{Context, Mapper};
use crate::messages::Message;
use crate::problem::Severity;
use crate::raw::FieldPath;

/// Draws messages for one reader. It is cheap to make, so make one for each request.
///
/// ```
/// use fluent_error_msg::html::{Html, Part};
/// use fluent_error_msg::{Context, Mapper, RawError};
///
/// let (mapper, context) = (Mapper::new(), Context::new());
/// let messages = mapper.map(&[RawError::new("required").at("city")], &context);
///
/// let html = Html::new(&mapper, &context).id_prefix("billing").class(Part::Error, "text-danger");
/// assert_eq!(
///     html.messages("city", &messages),
///     "<div id=\"billing-city--messages\" class=\"field-messages\" role=\"alert\">\
///      <p class=\"text-danger\" lang=\"en\" dir=\"ltr\">Fill in “City”.</p></div>",
/// );
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Html {
    pub(super) mapper: Mapper,
    pub(super) context: Context,
    prefix: String,
    ids: HashMap<FieldPath, String>,
    classes: HashMap<Part, String>,
}

impl Html {
    /// Draws with the mapper's words, in the context's language.
    pub fn new(mapper: &Mapper, context: &Context) -> Self {
        Self {
            mapper: mapper.clone(),
            context: context.clone(),
            prefix: "field".to_owned(),
            ids: HashMap::new(),
            classes: HashMap::new(),
        }
    }

    /// Sets the class names of one part, in place of its default. Empty text leaves it with none.
    pub fn class(mut self, part: Part, names: impl Into<String>) -> Self {
        self.classes.insert(part, names.into());
        self
    }

    /// Sets what ids start with, so that two forms can share a page. The default is `field`, and it
    /// may be empty. White space in it becomes `-`.
    pub fn id_prefix(mut self, prefix: impl AsRef<str>) -> Self {
        self.prefix = id::of_text(prefix.as_ref());
        self
    }

    /// Sets the whole id of one field, for an input that already has one. White space in it becomes `-`.
    pub fn field_id(mut self, field: impl Into<FieldPath>, id: impl AsRef<str>) -> Self {
        self.ids.insert(field.into(), id::of_text(id.as_ref()));
        self
    }

    /// The id of a field's input, such as `field-cards-2-number`. Paths that differ get ids that differ.
    pub fn id(&self, field: impl Into<FieldPath>) -> String {
        let field = field.into();
        let own = self.ids.get(&field).filter(|id| !id.is_empty()).cloned();
        own.unwrap_or_else(|| self.prefixed(&id::of_path(&field)))
    }

    /// `lang` and `dir` for the reader, as for the page's `<html>`.
    pub fn language(&self) -> Attributes {
        self.in_language(Attributes::default())
    }

    /// A `<label>` for a field's input, with the words that its messages call it by.
    pub fn label(&self, field: impl Into<FieldPath>) -> String {
        let field = field.into();
        self.label_for(&self.id(&field), &self.name_of(&field))
    }

    /// The text of a label or legend. An item is not called as its list is.
    pub(super) fn name_of(&self, field: &FieldPath) -> String {
        match field.ends_in_index() {
            true => self.mapper.place(field, &self.context),
            false => self.mapper.label(field, &self.context),
        }
    }

    pub(super) fn label_for(&self, id: &str, text: &str) -> String {
        self.classed(Attributes::default().with("for", id), Part::Label)
            .around("label", &escape(text))
    }

    /// The hint of the input `id`.
    #[cfg(feature = "rules")]
    pub(super) fn hint(&self, id: &str, text: &str) -> String {
        let hint = self.classed(Attributes::default().with("id", id::of_hint(id)), Part::Hint);
        hint.around("div", &escape(text)) + "\n"
    }

    /// The `id`, `name` and `class` of a field's input. If any of `messages` is the field's, also
    /// `aria-describedby`, and if one of those is an error, `aria-invalid`.
    pub fn attributes(&self, field: impl Into<FieldPath>, messages: &[Message]) -> Attributes {
        let field = field.into();
        self.tying(&field, &of_field(&field, messages))
    }

    pub(super) fn tying(&self, field: &FieldPath, messages: &[&Message]) -> Attributes {
        let gravest = messages.iter().map(|message| message.severity()).min();
        let invalid = gravest == Some(Severity::Error);
        let parts: &[Part] =
            if invalid { &[Part::Input, Part::InvalidInput] } else { &[Part::Input] };
        Attributes::default()
            .with("id", self.id(field))
            .with_some("name", Some(field.as_str()).filter(|name| !name.is_empty()))
            .with_some("class", self.class_names(parts))
            .with_some("aria-invalid", invalid.then_some("true"))
            .with_some("aria-describedby", gravest.map(|_| self.messages_id(field)))
    }

    /// The box with those of `messages` that are the field's. It is drawn even when empty, since a
    /// screen reader announces best what is put into a box that was already there.
    /// Messages with the same text show once, here and in the summary.
    pub fn messages(&self, field: impl Into<FieldPath>, messages: &[Message]) -> String {
        let field = field.into();
        self.messages_box(&field, &of_field(&field, messages))
    }

    pub(super) fn messages_box(&self, field: &FieldPath, messages: &[&Message]) -> String {
        let paragraphs = distinct(messages.iter().copied()).into_iter().map(|message| {
            self.classed(Attributes::default(), Part::of(message.severity()))
                .with_language(message.locale(), message.is_right_to_left())
                .around("p", &escape(message.text()))
        });
        self.classed(Attributes::default().with("id", self.messages_id(field)), Part::Messages)
            .with("role", "alert")
            .around("div", &paragraphs.collect::<String>())
    }

    /// A heading that counts the messages, and a list in which each links to its field. One about the
    /// whole form has no link. With no messages the summary is empty text.
    pub fn summary(&self, messages: &[Message]) -> String {
        self.summary_linking(messages, |path| (!path.is_root()).then(|| self.id(path)))
    }

    /// `target` gives the id that a field's messages link to.
    pub(super) fn summary_linking(
        &self,
        messages: &[Message],
        target: impl Fn(&FieldPath) -> Option<String>,
    ) -> String {
        if messages.is_empty() {
            return String::new();
        }
        let (plain, messages) = (Attributes::default, distinct(messages));
        let items = messages.iter().map(|message| {
            let text = escape(&self.mapper.summary_line(message, &self.context));
            let link = target(message.path())
                .map(|id| plain().with("href", format!("#{id}")).around("a", &text));
            let item = plain().with_language(message.locale(), message.is_right_to_left());
            item.around("li", &link.unwrap_or(text)) + "\n"
        });
        let items = format!("\n{}", items.collect::<String>());
        let list = self.classed(plain(), Part::SummaryList).around("ul", &items);

        let counted = self.context.clone().var("count", messages.len());
        let heading = self.mapper.text("builtin-summary-heading", &counted).unwrap_or_default();
        let heading = self.classed(plain(), Part::SummaryHeading).around("h2", &escape(&heading));

        let summary = self.classed(plain().with("id", self.prefixed(id::SUMMARY)), Part::Summary);
        // The negative index lets a script move the focus here.
        self.in_language(summary.with("role", "alert").with("tabindex", "-1"))
            .around("div", &format!("\n{heading}\n{list}\n"))
    }

    pub(super) fn messages_id(&self, field: &FieldPath) -> String {
        self.id(field) + id::MESSAGES_SUFFIX
    }

    pub(super) fn classed(&self, attributes: Attributes, part: Part) -> Attributes {
        attributes.with_some("class", self.class_names(&[part]))
    }

    pub(super) fn in_language(&self, attributes: Attributes) -> Attributes {
        let locale = self.mapper.serving(&self.context);
        attributes.with_language(&locale, locale.is_right_to_left())
    }

    fn class_names(&self, parts: &[Part]) -> Option<String> {
        let of = |part: &Part| self.classes.get(part).map_or(part.default_class(), String::as_str);
        let names: Vec<_> = parts.iter().map(of).filter(|names| !names.is_empty()).collect();
        (!names.is_empty()).then(|| names.join(" "))
    }

    fn prefixed(&self, id: &str) -> String {
        if self.prefix.is_empty() { id.to_owned() } else { format!("{}-{id}", self.prefix) }
    }
}

fn of_field<'a>(field: &FieldPath, messages: &'a [Message]) -> Vec<&'a Message> {
    messages.iter().filter(|message| message.path() == field).collect()
}

/// Of a field's messages with one text, the gravest, in the place of the first.
fn distinct<'a>(messages: impl IntoIterator<Item = &'a Message>) -> Vec<&'a Message> {
    let (mut kept, mut places) = (Vec::new(), HashMap::new());
    for message in messages {
        let at = *places.entry((message.path(), message.text())).or_insert(kept.len());
        match kept.get_mut(at) {
            None => kept.push(message),
            Some(first) if message.severity() < first.severity() => *first = message,
            Some(_) => {}
        }
    }
    kept
}
