//! The mapper's words for what is around an error: labels, places, options and any other message.

use unic_langid::LanguageIdentifier;

use super::api::Mapper;
use super::call::{self, Call};
use super::context::Context;
use crate::locale::Locale;
use crate::messages::Messages;
use crate::raw::{FieldPath, RawError, Value};

impl Mapper {
    /// What messages call a field, for a form's own `<label>`. The setting
    /// [`labels`](crate::Layer::labels) does not hide it.
    ///
    /// ```
    /// use fluent_error_msg::{Context, Mapper};
    ///
    /// let polish = Context::new().accept_language("pl");
    /// assert_eq!(Mapper::new().label("password", &polish), "Hasło");
    /// ```
    pub fn label(&self, field: impl Into<FieldPath>, context: &Context) -> String {
        let path = field.into();
        Call::with_chosen_languages(&self.stack, context, |call| call::for_input(call, &path))
    }

    /// Whether the app gave a field a label, so that it is neither built in nor guessed.
    #[cfg(all(feature = "html", feature = "rules"))]
    pub(crate) fn has_label(&self, path: &FieldPath, context: &Context) -> bool {
        Call::with_chosen_languages(&self.stack, context, |call| call::is_given(call, path))
    }

    /// A field's label behind the items of lists that hold it, which tells like fields apart.
    ///
    /// ```
    /// use fluent_error_msg::{Context, Mapper};
    ///
    /// let place = |field| Mapper::new().place(field, &Context::new());
    /// assert_eq!(place("rows[1].size"), "Item 2 of Rows, Size");
    /// assert_eq!(place("tags[2]"), "Item 3 of Tags");
    /// ```
    pub fn place(&self, field: impl Into<FieldPath>, context: &Context) -> String {
        let path = field.into();
        Call::with_chosen_languages(&self.stack, context, |call| call::place(call, &path))
    }

    /// The words for one of a field's values: `option-<field>-<value>`, or else the value itself.
    ///
    /// ```
    /// use fluent_error_msg::{Context, Layer, Mapper};
    ///
    /// let mapper = Mapper::new().scope(Layer::new().ftl("en", "option-size-s = Small"))?;
    /// assert_eq!(mapper.option("size", "S", &Context::new()), "Small");
    /// assert_eq!(mapper.option("size", "XL", &Context::new()), "XL");
    /// # Ok::<(), fluent_error_msg::Error>(())
    /// ```
    pub fn option(
        &self,
        field: impl Into<FieldPath>,
        value: impl Into<Value>,
        context: &Context,
    ) -> String {
        let (path, value) = (field.into(), value.into());
        Call::with_chosen_languages(&self.stack, context, |call| {
            call::for_form(call, &path, &value)
        })
    }

    /// A message as an error summary lists it.
    #[cfg(feature = "html")]
    pub(crate) fn summary_line(
        &self,
        message: &crate::messages::Message,
        context: &Context,
    ) -> String {
        Call::with_chosen_languages(&self.stack, context, |call| call::summary_line(call, message))
    }

    /// Any Fluent message of the stack, by `id` or `id.attribute`, with the context's variables.
    /// `None` if it renders in none of the context's languages, nor in the default.
    ///
    /// ```
    /// use fluent_error_msg::{Context, Layer, Mapper};
    ///
    /// let mapper = Mapper::new().scope(Layer::new().ftl("en", "title = Join { $app }"))?;
    /// assert_eq!(mapper.text("title", &Context::new().var("app", "Acme")).unwrap(), "Join Acme");
    /// # Ok::<(), fluent_error_msg::Error>(())
    /// ```
    pub fn text(&self, id: &str, context: &Context) -> Option<String> {
        self.traced_text(id, context).map(|text| text.text)
    }

    pub(crate) fn traced_text(&self, id: &str, context: &Context) -> Option<TracedText> {
        Call::with_chosen_languages(&self.stack, context, |call| traced(call, id))
    }

    /// [`map`](Self::map) and [`traced_text`](Self::traced_text) in one call.
    pub(crate) fn map_with_text(
        &self,
        errors: &[RawError],
        id: &str,
        context: &Context,
    ) -> (Messages, Option<TracedText>) {
        Call::with_chosen_languages(&self.stack, context, |call| {
            (call::map(call, errors), traced(call, id))
        })
    }

    /// The offered locale that serves a context best, as for a page's `lang`.
    pub fn locale(&self, context: &Context) -> LanguageIdentifier {
        self.serving(context).id().clone()
    }

    pub(crate) fn serving(&self, context: &Context) -> Locale {
        Call::with_chosen_languages(&self.stack, context, |call| call.locale().clone())
    }

    /// The locale whose number formats the reader gets: `de-CH` for a Swiss reader of German messages.
    #[cfg(feature = "form")]
    pub(crate) fn formats(&self, context: &Context) -> Locale {
        Call::with_chosen_languages(&self.stack, context, |call| call.formats().clone())
    }
}

/// A message's text, and where it came from.
pub(crate) struct TracedText {
    pub(crate) text: String,
    pub(crate) locale: LanguageIdentifier,
    pub(crate) built_in: bool,
}

fn traced(call: &Call<'_>, id: &str) -> Option<TracedText> {
    let (text, locale, built_in) = call::message(call, id)?;
    Some(TracedText { text: text.into_owned(), locale: locale.id().clone(), built_in })
}
