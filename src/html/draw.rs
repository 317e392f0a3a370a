//! One drawing of a [`PlainForm`].

use std::collections::{HashMap, HashSet};

use super::input::{has, has_password_name, is_password, options, params};
use super::values::Values;
use super::{Attributes, Html, Input, Part, PlainForm, Slot, escape};
use crate::rules::{FieldInfo, Kind};
use crate::{Error, FieldPath, Message, ProblemKind, Value};

pub(super) struct Drawing<'a> {
    form: &'a PlainForm,
    html: &'a Html,
    values: &'a Values,
    messages: &'a [Message],
    by_field: HashMap<&'a FieldPath, Vec<Message>>,
    /// What the summary can link to.
    drawn: HashSet<FieldPath>,
    has_file: bool,
}

/// The fields of the form's model or of one item, whose paths start at `base`.
#[derive(Clone, Copy)]
struct Model<'a> {
    base: &'a FieldPath,
    fields: &'a [FieldInfo],
}

impl<'a> Drawing<'a> {
    pub(super) fn new(
        form: &'a PlainForm,
        html: &'a Html,
        values: &'a Values,
        messages: &'a [Message],
    ) -> Self {
        let mut by_field = HashMap::<_, Vec<_>>::new();
        for message in messages {
            by_field.entry(message.path()).or_default().push(message.clone());
        }
        Self { form, html, values, messages, by_field, drawn: HashSet::new(), has_file: false }
    }

    pub(super) fn form(mut self) -> Result<String, Error> {
        let (form, html, root) = (self.form, self.html, FieldPath::root());
        let fields = self.members(Model { base: &root, fields: &form.fields }, &root)?;
        let summary = html.summary_linking(self.messages, |path| {
            path.and_groups().find(|path| self.drawn.contains(path)).map(|path| html.id(path))
        });
        let hidden: String = form.hidden.iter().map(|(name, value)| hidden(name, value)).collect();

        let words = form.submit.as_deref().unwrap_or("builtin-submit");
        let words = html.mapper.text(words, &html.context).unwrap_or_else(|| words.to_owned());
        let button = html.classed(Attributes::default().with("type", "submit"), Part::Submit);
        let button = button.around("button", &escape(&words));

        let attributes = html
            .in_language(html.classed(Attributes::default().with("method", "post"), Part::Form))
            .with_some("enctype", self.has_file.then_some("multipart/form-data"))
            .with_flag("novalidate", !form.browser_validation)
            .and(&form.attributes);
        Ok(attributes.around("form", &format!("\n{summary}\n{hidden}{fields}{button}\n")))
    }

    /// What lies directly inside `group`, which is a path within the model.
    fn members(&mut self, model: Model<'_>, group: &FieldPath) -> Result<String, Error> {
        let depth = group.segments().count();
        let (mut markup, mut seen) = (String::new(), HashSet::new());
        for field in model.fields.iter().filter(|field| field.path.starts_with(group)) {
            let member: FieldPath = field.path.segments().take(depth + 1).collect();
            let path = model.base.join(&member);
            let setting = self.form.setting(&path);
            if member == *group || !seen.insert(path.clone()) || setting.is_some_and(|s| s.omitted)
            {
                continue;
            }
            let is_inside =
                |other: &FieldInfo| other.path != member && other.path.starts_with(&member);
            let is_group = model.fields.iter().any(is_inside);
            let is_file = setting.is_some_and(|setting| setting.input == Some(Input::File));
            let label = self.html.mapper.label(&path, &self.html.context);
            markup += &if !is_group && (field.kind != Kind::List || is_file) {
                self.field(model, field, &path, &label)?
            } else if let Some(own) = self.replaced(&path, &self.tying(&path), None) {
                own
            } else if is_group {
                let members = self.members(model, &member)?;
                self.fieldset(&path, &label, &members)
            } else {
                let items = self.items(model, field, &path, &label)?;
                self.fieldset(&path, &label, &items)
            };
        }
        Ok(markup)
    }

    fn items(
        &mut self,
        model: Model<'_>,
        list: &FieldInfo,
        path: &FieldPath,
        list_label: &str,
    ) -> Result<String, Error> {
        let fields = self.form.setting(path).and_then(|setting| setting.items.as_deref());
        // A blank model would break its own rules, so one is drawn only if the list needs it.
        let needed = params(list, &[("min_items", "min")]).filter_map(Value::as_i64).max();
        let needed = needed.unwrap_or(0).max(i64::from(fields.is_none() || has(list, "required")));
        let mut indices = self.values.items(path);
        let mut blank = 0..;
        while (indices.len() as i64) < needed {
            indices.extend(blank.next());
        }

        let mut markup = String::new();
        for index in indices {
            let item = path.index(index);
            let mut label = self.html.mapper.label(&item, &self.html.context);
            if label == list_label {
                label = format!("{label} {}", index as u128 + 1);
            }
            markup += &match fields {
                Some(fields) => {
                    let members =
                        self.members(Model { base: &item, fields }, &FieldPath::root())?;
                    self.fieldset(&item, &label, &members)
                }
                None if self.values.is_model(&item) => {
                    let cause =
                        "is a list of models: give their rules to `items`, or omit or replace it";
                    return Err(Error::new(ProblemKind::Invalid, format!("`{path}` {cause}")));
                }
                None => {
                    let text =
                        FieldInfo { path: list.path.clone(), kind: Kind::Text, checks: Vec::new() };
                    self.field(model, &text, &item, &label)?
                }
            };
        }
        Ok(markup)
    }

    fn fieldset(&mut self, path: &FieldPath, label: &str, inside: &str) -> String {
        if inside.is_empty() && self.messages_of(path).is_empty() {
            return String::new();
        }
        self.drawn.insert(path.clone());
        let html = self.html;
        let legend =
            html.classed(Attributes::default(), Part::Label).around("legend", &escape(label));
        let messages = html.messages(path, self.messages_of(path));
        let fieldset = html
            .classed(Attributes::default().with("id", html.id(path)), Part::Group)
            .with_some("aria-describedby", self.tying(path).get("aria-describedby"));
        fieldset.around("fieldset", &format!("\n{legend}\n{messages}\n{inside}")) + "\n"
    }

    fn field(
        &mut self,
        model: Model<'_>,
        field: &FieldInfo,
        path: &FieldPath,
        label: &str,
    ) -> Result<String, Error> {
        let (html, input) = (self.html, self.input(model, field));
        let (disabled, read_only) = self.form.locks(path);
        let read_only = read_only || has(field, "read_only");
        // These kinds ignore `readonly`. They are disabled, and a hidden input sends their value.
        let frozen = read_only && !input.can_be_read_only() && input != Input::Hidden;
        let mut attributes = self
            .tying(path)
            .and(&input.attributes(field))
            .with_flag("readonly", read_only && input.can_be_read_only())
            .with_flag("disabled", disabled || frozen);
        if let Some(setting) = self.form.setting(path) {
            attributes = attributes.and(&setting.attributes);
        }
        let is_type =
            |name| attributes.get("type").is_some_and(|kind| kind.eq_ignore_ascii_case(name));
        let is_secret = input == Input::Password || is_type("password") || is_type("file");
        let value = self.values.text(path).filter(|_| !is_secret);
        self.has_file |= is_type("file");
        if let Some(own) = self.replaced(path, &attributes, value) {
            return Ok(own);
        }

        let mut control = match input {
            Input::Hidden => return Ok(attributes.with_some("value", value).start("input") + "\n"),
            Input::Select => self.select(field, path, &attributes, value)?,
            // A parser drops the first line break, which must not be the value's own.
            Input::TextArea => {
                attributes.around("textarea", &format!("\n{}", escape(value.unwrap_or_default())))
            }
            Input::Checkbox => {
                let sent = attributes.get("value").unwrap_or("true").to_owned();
                let ticked =
                    value.is_some_and(|value| value == sent || matches!(value, "true" | "on"));
                attributes.with("value", sent).with_flag("checked", ticked).start("input")
            }
            _ => {
                attributes.with_some("value", value.filter(|text| !text.is_empty())).start("input")
            }
        };
        control.extend(
            value.filter(|_| frozen && !disabled).map(|value| hidden(path.as_str(), value)),
        );

        self.drawn.insert(path.clone());
        let label = html.label_saying(path, label);
        let messages = html.messages(path, self.messages_of(path));
        let (first, second) =
            if input == Input::Checkbox { (control, label) } else { (label, control) };
        let outer = html.classed(Attributes::default(), Part::Field);
        Ok(outer.around("div", &format!("\n{first}\n{second}\n{messages}\n")) + "\n")
    }

    fn input(&self, model: Model<'_>, field: &FieldInfo) -> Input {
        let path = |field: &FieldInfo| model.base.join(&field.path);
        let chosen = |field: &FieldInfo| self.form.setting(&path(field))?.input;
        let is_known = |field: &FieldInfo| match chosen(field) {
            Some(input) => input == Input::Password,
            None => has_password_name(field, &path(field)),
        };
        match chosen(field) {
            Some(input) => input,
            None if is_password(field, model.fields, is_known) => Input::Password,
            None if options(field).is_some() && field.kind != Kind::Bool => Input::Select,
            None => Input::typed(field),
        }
    }

    fn select(
        &self,
        field: &FieldInfo,
        path: &FieldPath,
        attributes: &Attributes,
        value: Option<&str>,
    ) -> Result<String, Error> {
        let options = options(field).ok_or_else(|| {
            let cause =
                format!("`{path}` cannot be a select: it has no `one_of` rule that always holds");
            Error::new(ProblemKind::Invalid, cause)
        })?;
        let options: Vec<_> = options.iter().map(Value::to_string).collect();
        let is_chosen = |option: &String| value == Some(option);
        // Else the browser would choose the first option for the person.
        let has_blank = !has(field, "required") || !options.iter().any(is_chosen);
        let mut markup =
            String::from(if has_blank { "\n<option value=\"\"></option>\n" } else { "\n" });
        let names = path.without_indices().as_str().replace('.', "-");
        for option in &options {
            let words =
                self.html.mapper.text(&format!("option-{names}-{option}"), &self.html.context);
            let element = Attributes::default()
                .with("value", option)
                .with_flag("selected", is_chosen(option));
            markup += &(element.around("option", &escape(words.as_ref().unwrap_or(option))) + "\n");
        }
        Ok(attributes.around("select", &markup))
    }

    /// The app's own markup for this field, if it has any.
    fn replaced(
        &mut self,
        path: &FieldPath,
        attributes: &Attributes,
        value: Option<&str>,
    ) -> Option<String> {
        let replacement = self.form.setting(path)?.replacement.as_ref()?;
        self.drawn.insert(path.clone());
        let (attributes, messages) = (attributes.clone(), self.messages_of(path));
        Some(replacement(&Slot { html: self.html, path, attributes, value, messages }) + "\n")
    }

    /// The attributes that tie an input to its label and messages.
    fn tying(&self, path: &FieldPath) -> Attributes {
        self.html.attributes(path, self.messages_of(path))
    }

    fn messages_of(&self, path: &FieldPath) -> &[Message] {
        self.by_field.get(path).map_or(&[], Vec::as_slice)
    }
}

fn hidden(name: &str, value: &str) -> String {
    let attributes = Attributes::default().with("type", "hidden").with("name", name);
    attributes.with("value", value).start("input") + "\n"
}
