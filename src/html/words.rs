//! The labels, hints and options of a drawn form. A layer's words come before a schema's.

use std::borrow::Cow;
use std::collections::HashSet;

use super::plan::Node;
use super::render::Html;
use crate::raw::{FieldPath, Value};

/// Draws and maps with a schema's titles as the labels of the fields that have none.
pub(super) fn titled<'a>(html: &'a Html, form: &Node) -> Cow<'a, Html> {
    let mut titled = Cow::Borrowed(html);
    let is_open = |node: &Node, path: &FieldPath| {
        node.field.notes.words.title.is_some() && !html.mapper.has_label(path, &html.context)
    };
    // A call's label for `name` is also that of `pet.name`, unless that is given its own.
    let outermost = form.inner().iter().filter(|node| is_open(node, &node.step));
    let outermost: HashSet<_> = outermost.map(|node| &node.step).collect();
    let mut rest = vec![(form, FieldPath::root())];
    while let Some((node, path)) = rest.pop() {
        rest.extend(node.inner().iter().map(|inner| (inner, path.join(&inner.step))));
        let label = match &node.field.notes.words.title {
            _ if node.step.is_root() => continue,
            Some(title) if is_open(node, &path) => title.clone(),
            _ if outermost.contains(&node.step) => html.mapper.label(&path, &html.context),
            _ => continue,
        };
        let context = &mut titled.to_mut().context;
        *context = std::mem::take(context).label(path, label);
    }
    titled
}

/// The text of a Fluent message, or else the words themselves.
pub(super) fn message_or_text(html: &Html, words: &str) -> String {
    html.mapper.text(words, &html.context).unwrap_or_else(|| words.to_owned())
}

pub(super) fn hint(html: &Html, node: &Node, path: &FieldPath) -> Option<String> {
    let of_layers = || {
        // An item has its list's names, and the list has the hint.
        let last = node.step.last_name()?;
        let whole = path.without_indices().as_str().replace('.', "-");
        let of = |name: &str| html.mapper.text(&format!("field-{name}.hint"), &html.context);
        of(&whole).or_else(|| (whole != last).then(|| of(&last))?)
    };
    let own = node.setting.hint.as_deref().map(|words| message_or_text(html, words));
    let hint = own.or_else(of_layers).or_else(|| node.field.notes.words.hint.clone());
    hint.filter(|hint| !hint.trim().is_empty())
}

/// One option of a field.
pub(super) struct Choice<'a> {
    /// As it is sent.
    pub(super) value: String,
    pub(super) label: String,
    pub(super) hint: Option<&'a str>,
}

pub(super) fn choice<'a>(
    html: &Html,
    node: &'a Node,
    path: &FieldPath,
    option: &Value,
) -> Choice<'a> {
    let value = option.to_string();
    let label = html.mapper.option(path, option, &html.context);
    let of_schema = node.field.notes.options.get(&value).filter(|_| label == value);
    Choice {
        label: of_schema.and_then(|words| words.title.clone()).unwrap_or(label),
        hint: of_schema.and_then(|words| words.hint.as_deref()),
        value,
    }
}
