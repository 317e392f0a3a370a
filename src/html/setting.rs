//! What the app says about the fields of a drawn form, and whether it fits them.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::input::Input;
use super::markup::Attributes;
use super::slot::Slot;
use crate::name::unknown;
use crate::raw::{FieldPath, Value};
use crate::rules::describe::{FieldInfo, Kind};

type Replacement = dyn Fn(&Slot<'_>) -> String + Send + Sync;

#[derive(Clone, Default)]
pub(super) struct Setting {
    pub(super) input: Option<Input>,
    pub(super) attributes: Attributes,
    pub(super) options: Option<Vec<Value>>,
    pub(super) hint: Option<String>,
    pub(super) omitted: bool,
    pub(super) replacement: Option<Arc<Replacement>>,
    pub(super) items: Option<Vec<FieldInfo>>,
}

/// By path without indices.
pub(super) type Settings = HashMap<FieldPath, Setting>;

impl Setting {
    /// What holds for each item when this is the setting of a list.
    pub(super) fn of_item(&self) -> Self {
        let (attributes, options) = (self.attributes.clone(), self.options.clone());
        Self { input: self.input, attributes, options, ..Self::default() }
    }

    /// Whether the app said that the field is a password, or that it is something else.
    pub(super) fn is_password(&self) -> Option<bool> {
        let by_attribute = self.attributes.has_type("password").then_some(true);
        by_attribute.or(self.input.map(|input| input == Input::Password))
    }
}

/// A mistyped name must not pass, since the field that it meant may be a secret.
pub(super) fn faults(fields: &[FieldInfo], settings: &Settings) -> Vec<String> {
    let mut known = Vec::new();
    list(&FieldPath::root(), fields, &mut known);
    for (path, setting) in settings {
        list(path, setting.items.as_deref().unwrap_or_default(), &mut known);
    }
    let names: Vec<_> = known.iter().map(|(path, _)| path.as_str()).collect();
    // Reversed, so that a list comes out over its item, which has the same path.
    let kinds: HashMap<_, _> = known.iter().rev().map(|(path, kind)| (path, *kind)).collect();
    let groups: HashSet<_> = known.iter().flat_map(|(path, _)| path.and_groups().skip(1)).collect();

    let mut faults = Vec::new();
    for (path, setting) in settings {
        let kind = kinds.get(path).copied();
        let is_files = kind == Some(Kind::List) && setting.input == Some(Input::File);
        let is_group = groups.contains(path) && !is_files;
        let is_for_input = setting.input.is_some()
            || setting.options.is_some()
            || setting.attributes.iter().next().is_some();
        if path.is_root() || (kind.is_none() && !is_group) {
            faults.push(unknown("field", path.as_str(), &names));
        } else if setting.items.is_some() && kind != Some(Kind::List) {
            faults.push(format!("`{path}` is not a list, so it has no items"));
        } else if is_group && is_for_input {
            faults.push(format!("`{path}` is a group and has no input: name a field inside it"));
        }
        faults.extend(bad_names(&format!("`{path}`"), &setting.attributes));
    }
    faults
}

fn list(base: &FieldPath, fields: &[FieldInfo], known: &mut Vec<(FieldPath, Kind)>) {
    for field in fields {
        let path = base.join(field.path.without_indices());
        known.push((path.clone(), field.kind));
        list(&path, &field.item, known);
    }
}

/// A name cannot be escaped.
pub(super) fn bad_names(owner: &str, attributes: &Attributes) -> Vec<String> {
    let is_bad = |c: char| c.is_control() || c.is_whitespace() || "\"'<>/=&".contains(c);
    let bad = attributes.iter().filter(|(name, _)| name.is_empty() || name.contains(is_bad));
    bad.map(|(name, _)| format!("{owner} has an attribute {name:?}, which is not a valid name"))
        .collect()
}
