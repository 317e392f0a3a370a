//! What a request does with a form: reads what was posted, words the errors, and draws it.

use serde::Serialize;

use super::draw::{Drawing, Place};
use super::markup::{Attributes, escape, hidden};
use super::part::Part;
use super::plain::PlainForm;
use super::render::Html;
use super::values::Values;
use super::{picked, posted, words};
use crate::messages::{Message, Messages};
use crate::problem::{Error, ProblemKind};
use crate::raw::{FieldPath, RawError};

/// Serving a form.
impl PlainForm {
    /// Draws the form. `values` is the model, or inputs' names with what was posted (a map or a list
    /// of pairs), or `()` for a blank form.
    ///
    /// # Errors
    ///
    /// If a setting names no field or does not suit its field, if an attribute's name is not one, if
    /// `values` is none of those, or if it holds a list of models whose rules the form lacks.
    pub fn render(
        &self,
        html: &Html,
        values: &(impl Serialize + ?Sized),
        messages: &[Message],
    ) -> Result<String, Error> {
        let (node, values, locks) =
            (self.plan()?, Values::of(values)?, |path: &_| self.locks(path));
        let html = &*words::titled(html, node);
        let mut drawing = Drawing::new(html, &values, messages, &locks);
        let fields =
            drawing.members(Place { node, path: &FieldPath::root(), is_optional: false })?;
        let summary = html.summary_linking(messages, |path| {
            path.and_groups().find(|path| drawing.drawn.contains(path)).map(|path| html.id(path))
        });
        let hidden: String = self.hidden.iter().map(|(name, value)| hidden(name, value)).collect();

        let words =
            words::message_or_text(html, self.submit.as_deref().unwrap_or("builtin-submit"));
        let button = html.classed(Attributes::default().with("type", "submit"), Part::Submit);
        let button = button.around("button", &escape(&words));

        let attributes = html
            .in_language(html.classed(Attributes::default().with("method", "post"), Part::Form))
            .with_some("enctype", drawing.has_file.then_some("multipart/form-data"))
            .with_flag("novalidate", !self.browser_validation)
            .and(&self.attributes);
        Ok(attributes.around("form", &format!("\n{summary}\n{hidden}{fields}{button}\n")))
    }

    /// Draws one input with its label, hint and messages, for a layout of your own. `field` may also
    /// be a group, a list or an item, and is drawn even if it is [omitted](Self::omit).
    ///
    /// ```
    /// use fluent_error_msg::html::{Html, PlainForm};
    /// use fluent_error_msg::rules::Rules;
    /// use fluent_error_msg::{Context, Mapper};
    ///
    /// let rules = Rules::<String>::new().field("town", |town| town, |f| f.required());
    /// let form = PlainForm::new(&rules).hint("town", "Where you live now");
    ///
    /// let town = form.render_field(&Html::new(&Mapper::new(), &Context::new()), "town", &(), &[])?;
    /// assert!(town.starts_with("<div") && town.contains(r#"aria-describedby="field-town--hint""#));
    /// # Ok::<(), fluent_error_msg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the form has no such field, and as for [`render`](Self::render).
    pub fn render_field(
        &self,
        html: &Html,
        field: impl Into<FieldPath>,
        values: &(impl Serialize + ?Sized),
        messages: &[Message],
    ) -> Result<String, Error> {
        let (form, values, locks) =
            (self.plan()?, Values::of(values)?, |path: &_| self.locks(path));
        let wanted = field.into();
        let unknown =
            || Error::new(ProblemKind::Invalid, format!("the form has no field `{wanted}`"));
        let (mut node, mut path, mut is_optional) = (form, FieldPath::root(), false);
        for step in wanted.segments() {
            is_optional |= node.field.notes.blank.is_some();
            node = node.at(&step).ok_or_else(unknown)?;
            // The input's name is spelled as the field was declared.
            path = path.join(if node.step.is_root() {
                [step].into_iter().collect()
            } else {
                node.step.clone()
            });
        }
        if path.is_root() {
            return Err(unknown());
        }
        let html = words::titled(html, form);
        Drawing::new(&html, &values, messages, &locks).node(Place {
            node,
            path: &path,
            is_optional,
        })
    }

    /// Turns what a browser posted into the JSON of the model, to deserialize or validate, and to
    /// draw the form again with. `posted` is a list of names with their texts, or a map of them.
    ///
    /// Numbers, bools, lists and nested objects get their types, and text that is not of its type
    /// stays text. A line break is `\n`, as it was typed. Blank items, files, omitted fields and
    /// unknown names are left out.
    ///
    /// ```
    /// use fluent_error_msg::html::PlainForm;
    /// use serde_json::json;
    ///
    /// let form = PlainForm::from_schema(&json!({"properties": {
    ///     "age": {"type": "integer"},
    ///     "news": {"type": "boolean"},
    ///     "days": {"items": {"enum": ["sat", "sun"]}},
    /// }}))?;
    /// let values = form.read(&[("age", "42"), ("days", "sat"), ("days", "sun")])?;
    /// assert_eq!(values, json!({"age": 42, "news": false, "days": ["sat", "sun"]}));
    /// # Ok::<(), fluent_error_msg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a setting does not fit the form, or `posted` is neither of those. No text that a browser
    /// posts gives one.
    pub fn read(&self, posted: &(impl Serialize + ?Sized)) -> Result<serde_json::Value, Error> {
        Ok(posted::model(self.plan()?, &Values::of(posted)?))
    }

    /// Maps errors as [`Mapper::map`](crate::Mapper::map) does, but fitted to this form. A schema's
    /// `title` is the label. Where the app has no words for `required`, `min_items` or `max_items`,
    /// a field that is picked and not typed gets the key for choices or files.
    ///
    /// ```
    /// use fluent_error_msg::html::{Html, PlainForm};
    /// use fluent_error_msg::{Context, Mapper, RawError};
    ///
    /// let form = PlainForm::from_schema(&serde_json::json!({"properties": {"n": {"title": "Nickname"}}}))?;
    /// let html = Html::new(&Mapper::new(), &Context::new());
    /// assert_eq!(form.messages(&html, &[RawError::new("required").at("n")]).to_string(), "Fill in “Nickname”.");
    /// # Ok::<(), fluent_error_msg::Error>(())
    /// ```
    pub fn messages(&self, html: &Html, errors: &[RawError]) -> Messages {
        // A setting that does not fit is for `render` to report, since mapping never fails.
        let Ok(form) = self.plan() else { return html.mapper.map(errors, &html.context) };
        let html = words::titled(html, form);
        let errors: Vec<_> = errors.iter().map(|e| picked::suited(&html, form, e)).collect();
        html.mapper.map(&errors, &html.context)
    }
}
