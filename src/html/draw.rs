//! One drawing of a form's fields.

use std::collections::{HashMap, HashSet};

use super::input::{Input, is_required, least_items};
use super::markup::{Attributes, escape, hidden};
use super::part::Part;
use super::plan::{Control, Node, Shape};
use super::render::Html;
use super::slot::Slot;
use super::values::Values;
use super::{choices, id, limits, words};
use crate::messages::Message;
use crate::problem::{Error, ProblemKind};
use crate::raw::FieldPath;

/// Whether a field is disabled, and whether it is read-only.
type Locks<'a> = dyn Fn(&FieldPath) -> (bool, bool) + 'a;

pub(super) struct Drawing<'a> {
    html: &'a Html,
    values: &'a Values,
    locks: &'a Locks<'a>,
    by_field: HashMap<&'a FieldPath, Vec<&'a Message>>,
    /// The messages of each list's items, which show with the list if it is one input.
    of_items: HashMap<FieldPath, Vec<&'a Message>>,
    /// What the summary can link to.
    pub(super) drawn: HashSet<FieldPath>,
    pub(super) has_file: bool,
}

/// A node, and where in the values it is.
#[derive(Clone, Copy)]
pub(super) struct Place<'a> {
    pub(super) node: &'a Node,
    pub(super) path: &'a FieldPath,
    /// Whether it lies in a group or item that may stay blank as a whole.
    pub(super) is_optional: bool,
}

impl<'a> Drawing<'a> {
    pub(super) fn new(
        html: &'a Html,
        values: &'a Values,
        messages: &'a [Message],
        locks: &'a Locks<'a>,
    ) -> Self {
        let (mut by_field, mut of_items) =
            (HashMap::<_, Vec<_>>::new(), HashMap::<_, Vec<_>>::new());
        for message in messages {
            by_field.entry(message.path()).or_default().push(message);
            if message.path().ends_in_index() {
                of_items.entry(message.path().parent()).or_default().push(message);
            }
        }
        Self { html, values, locks, by_field, of_items, drawn: HashSet::new(), has_file: false }
    }

    /// What lies directly inside a group.
    pub(super) fn members(&mut self, group: Place<'_>) -> Result<String, Error> {
        let is_optional = group.is_optional || group.node.field.notes.blank.is_some();
        let members = group.node.inner().iter().filter(|node| !node.setting.omitted);
        members
            .map(|node| self.node(Place { node, path: &group.path.join(&node.step), is_optional }))
            .collect()
    }

    pub(super) fn node(&mut self, place: Place<'_>) -> Result<String, Error> {
        let Place { node, path, .. } = place;
        if let Shape::Input(control) = &node.shape {
            return self.field(place, control);
        }
        let messages = self.by_field.get(path).cloned().unwrap_or_default();
        if let Some(own) = self.replaced(place, &self.html.tying(path, &messages), None, &messages)
        {
            return Ok(own);
        }
        let inside = match &node.shape {
            Shape::List(item) => self.items(place, item)?,
            _ => self.members(place)?,
        };
        if inside.is_empty() && messages.is_empty() {
            return Ok(inside);
        }
        let with_id = Attributes::default().with("id", self.html.id(path));
        Ok(self.fieldset(place, with_id, &messages, &inside))
    }

    fn items(&mut self, list: Place<'_>, node: &Node) -> Result<String, Error> {
        let is_model = matches!(node.shape, Shape::Group(_));
        let needed = least_items(&list.node.field);
        // A blank model would break its own rules, so rules draw one only if the list needs it.
        let wanted = needed.max(usize::from(!is_model || list.node.field.notes.has_spare));
        let mut indices = self.values.items(list.path);
        let is_optional = list.is_optional
            || indices.is_empty() && (needed == 0 || list.node.field.notes.blank.is_some());
        let mut blank = 0..;
        while indices.len() < wanted {
            indices.extend(blank.next());
        }
        let item = |index| {
            let path = &list.path.index(index);
            if !is_model && self.values.is_model(path) {
                let cause =
                    "is a list of models: give their rules to `items`, or omit or replace it";
                return Err(Error::new(ProblemKind::Invalid, format!("`{}` {cause}", list.path)));
            }
            self.node(Place { node, path, is_optional })
        };
        indices.into_iter().map(item).collect()
    }

    fn fieldset(
        &mut self,
        place: Place<'_>,
        attributes: Attributes,
        messages: &[&Message],
        inside: &str,
    ) -> String {
        let (html, path) = (self.html, place.path);
        self.drawn.insert(path.clone());
        let label = escape(&html.name_of(path));
        let legend = html.classed(Attributes::default(), Part::Label).around("legend", &label);
        let (hint, described_by) = self.hint(place, messages);
        let messages = html.messages_box(path, messages);
        let fieldset =
            html.classed(attributes, Part::Group).with_some("aria-describedby", described_by);
        fieldset.around("fieldset", &format!("\n{legend}\n{hint}{messages}\n{inside}")) + "\n"
    }

    /// The hint's markup, and the ids of what describes the field.
    fn hint(&self, place: Place<'_>, messages: &[&Message]) -> (String, Option<String>) {
        let (html, id) = (self.html, self.html.id(place.path));
        let hint = words::hint(html, place.node, place.path).map(|hint| html.hint(&id, &hint));
        let of_messages = (!messages.is_empty()).then(|| html.messages_id(place.path));
        let ids: Vec<_> = hint.iter().map(|_| id::of_hint(&id)).chain(of_messages).collect();
        (hint.unwrap_or_default(), (!ids.is_empty()).then(|| ids.join(" ")))
    }

    fn field(&mut self, place: Place<'_>, control: &Control) -> Result<String, Error> {
        let (Place { node, path, .. }, html, input) = (place, self.html, control.input);
        let messages = self.by_field.get(path).into_iter().chain(self.of_items.get(path));
        let messages: Vec<_> = messages.flatten().copied().collect();
        let (disabled, read_only) = (self.locks)(path);
        let read_only = read_only || node.field.has("read_only");
        // These kinds ignore `readonly`. They are disabled, and hidden inputs send their values.
        let frozen = read_only && !input.can_be_read_only() && input != Input::Hidden;
        let attributes = html
            .tying(path, &messages)
            .and(
                &input
                    .attributes(&node.field, is_required(input, &node.field) && !place.is_optional),
            )
            .with_flag("readonly", read_only && input.can_be_read_only())
            .with_flag("disabled", disabled || frozen)
            .and(&node.setting.attributes);
        self.has_file |= attributes.has_type("file");

        let is_secret = control.is_secret || attributes.has_type("file");
        let texts = if is_secret { Vec::new() } else { self.texts(place, input) };
        let value = texts.last().copied().filter(|_| !input.takes_several());
        let attributes = limits::stepping_from(value, attributes);
        if let Some(own) = self.replaced(place, &attributes, value, &messages) {
            return Ok(own);
        }
        if input == Input::Hidden {
            return Ok(attributes.with_some("value", value).start("input") + "\n");
        }
        let kept = texts.iter().filter(|_| frozen && !disabled);
        let kept: String = kept.map(|text| hidden(path.as_str(), text)).collect();

        let chosen = texts.into_iter().collect();
        let outer = html.classed(Attributes::default(), Part::Field);
        if matches!(input, Input::Radios | Input::Checkboxes) {
            // The fieldset is what is described, and ARIA has no invalid radio button.
            let attributes = attributes.without("aria-describedby");
            let attributes = if input == Input::Radios {
                attributes.without("aria-invalid")
            } else {
                attributes
            };
            let boxes = choices::boxes(html, &attributes, &self.choices(place, control)?, &chosen);
            let fieldset = self.fieldset(place, Attributes::default(), &messages, &(boxes + &kept));
            return Ok(outer.around("div", &format!("\n{fieldset}")) + "\n");
        }

        let (hint, described_by) = self.hint(place, &messages);
        let is_described = node.setting.attributes.get("aria-describedby").is_some();
        let attributes =
            attributes.with_some("aria-describedby", described_by.filter(|_| !is_described));
        let element = match input {
            Input::Select | Input::MultiSelect => {
                choices::select(&attributes, &self.choices(place, control)?, &chosen)
            }
            _ => element(input, attributes, value),
        };
        self.drawn.insert(path.clone());
        let (label, messages) = (html.label(path), html.messages_box(path, &messages));
        let inside = match input {
            Input::Checkbox => format!("\n{element}{kept}\n{label}\n{hint}{messages}\n"),
            _ => format!("\n{label}\n{hint}{element}{kept}\n{messages}\n"),
        };
        Ok(outer.around("div", &inside) + "\n")
    }

    /// What an input holds.
    fn texts<'n>(&self, place: Place<'n>, input: Input) -> Vec<&'n str>
    where
        'a: 'n,
    {
        if self.values.is_blank() && !place.is_optional {
            place.node.field.notes.default.iter().map(String::as_str).collect()
        } else if input.takes_several() {
            self.values.texts(place.path)
        } else {
            Vec::from_iter(self.values.text(place.path))
        }
    }

    fn choices<'n>(
        &self,
        place: Place<'n>,
        control: &Control,
    ) -> Result<Vec<words::Choice<'n>>, Error> {
        let Place { node, path, .. } = place;
        let options = control.options.as_ref().ok_or_else(|| {
            let is_select = matches!(control.input, Input::Select | Input::MultiSelect);
            let what = if is_select { "a select" } else { "a group of options" };
            let cause = "it has no `one_of` rule that always holds, and no `options`";
            Error::new(ProblemKind::Invalid, format!("`{path}` cannot be {what}: {cause}"))
        })?;
        Ok(options.iter().map(|option| words::choice(self.html, node, path, option)).collect())
    }

    /// The app's own markup for this field, if it has any.
    fn replaced(
        &mut self,
        place: Place<'_>,
        attributes: &Attributes,
        value: Option<&str>,
        messages: &[&Message],
    ) -> Option<String> {
        let replacement = place.node.setting.replacement.as_ref()?;
        self.drawn.insert(place.path.clone());
        let (html, path, attributes) = (self.html, place.path, attributes.clone());
        Some(replacement(&Slot { html, path, attributes, value, messages }) + "\n")
    }
}

/// An input that has no options.
fn element(input: Input, attributes: Attributes, value: Option<&str>) -> String {
    match input {
        // A parser drops the first line break, which must not be the value's own.
        Input::TextArea => {
            attributes.around("textarea", &format!("\n{}", escape(value.unwrap_or_default())))
        }
        Input::Checkbox => {
            let sent = attributes.get("value").unwrap_or("true").to_owned();
            let ticked = value.is_some_and(|value| value == sent || matches!(value, "true" | "on"));
            attributes.with("value", sent).with_flag("checked", ticked).start("input")
        }
        _ => attributes.with_some("value", value.filter(|text| !text.is_empty())).start("input"),
    }
}
