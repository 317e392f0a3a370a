//! A form's fields and settings as one tree, which is then drawn and read.

use std::collections::HashMap;

use super::grouped::grouped;
use super::input::{Input, options};
use super::setting::{Setting, Settings};
use crate::raw::{FieldPath, Segment, Value};
use crate::rules::describe::{FieldInfo, Kind};
use crate::rules::secret::secrets;

/// The form, a group, a list, an item or a field.
pub(super) struct Node {
    /// The one step that leads here from the group around it. The form and an item have none.
    pub(super) step: FieldPath,
    pub(super) field: FieldInfo,
    pub(super) setting: Setting,
    pub(super) shape: Shape,
    /// Where each member of a group stands in it.
    places: HashMap<FieldPath, usize>,
}

pub(super) enum Shape {
    Input(Control),
    Group(Vec<Node>),
    /// With what each item is.
    List(Box<Node>),
}

pub(super) struct Control {
    pub(super) input: Input,
    pub(super) options: Option<Vec<Value>>,
    pub(super) is_secret: bool,
}

/// A field, with the steps of its path that are still to be taken, last first.
struct Entry<'a> {
    field: &'a FieldInfo,
    steps: Vec<FieldPath>,
    is_secret: bool,
}

impl Node {
    pub(super) fn of_form(fields: &[FieldInfo], settings: &Settings) -> Self {
        let root = FieldPath::root();
        let mut entries = entries(&root, fields, settings, false);
        entries.retain(|entry| !entry.steps.is_empty());
        let shape = Shape::Group(members(&root, entries, settings));
        let field = FieldInfo::new(root.clone(), Kind::Group);
        Self::shaped(root, field, Setting::default(), shape)
    }

    /// What lies directly inside this.
    pub(super) fn inner(&self) -> &[Self] {
        match &self.shape {
            Shape::Input(_) => &[],
            Shape::Group(members) => members,
            Shape::List(item) => std::slice::from_ref(item),
        }
    }

    /// What `step` leads to from here.
    pub(super) fn at(&self, step: &Segment<'_>) -> Option<&Self> {
        match (&self.shape, step) {
            (Shape::List(item), Segment::Index(_)) => Some(item),
            (Shape::Group(members), _) => {
                members.get(*self.places.get(&FieldPath::from_iter([step.clone()]))?)
            }
            _ => None,
        }
    }

    /// `path` has no indices, and `entries` are the field itself and those inside it.
    fn new(
        path: &FieldPath,
        step: FieldPath,
        setting: Setting,
        entries: Vec<Entry<'_>>,
        settings: &Settings,
    ) -> Self {
        let (own, inner): (Vec<_>, Vec<_>) = entries.into_iter().partition(|e| e.steps.is_empty());
        let is_secret = own.first().is_some_and(|own| own.is_secret);
        let mut field = own
            .first()
            .map_or_else(|| FieldInfo::new(step.clone(), Kind::Group), |own| own.field.clone());
        let item = std::mem::take(&mut field.item);

        let shape = if field.kind == Kind::Group || !inner.is_empty() {
            Shape::Group(members(path, inner, settings))
        } else if let Some(control) = Control::of(&field, &item, &setting, is_secret) {
            Shape::Input(control)
        } else {
            let text = [FieldInfo::new(FieldPath::root(), Kind::Text)];
            let fields = setting.items.as_deref().unwrap_or(&item);
            let fields = if fields.is_empty() { &text } else { fields };
            let entries = self::entries(path, fields, settings, is_secret);
            let item = Self::new(path, FieldPath::root(), setting.of_item(), entries, settings);
            Shape::List(Box::new(item))
        };
        Self::shaped(step, field, setting, shape)
    }

    fn shaped(step: FieldPath, field: FieldInfo, setting: Setting, shape: Shape) -> Self {
        let members = if let Shape::Group(members) = &shape { &members[..] } else { &[] };
        let places = members.iter().map(|member| member.step.clone()).zip(0..).collect();
        Self { step, field, setting, shape, places }
    }
}

impl Control {
    /// `None` for a list whose items each get their own.
    fn of(
        field: &FieldInfo,
        item: &[FieldInfo],
        setting: &Setting,
        is_secret: bool,
    ) -> Option<Self> {
        let of_item = || item.iter().find(|item| item.path.is_root()).and_then(options);
        let options = setting.options.as_deref().or_else(|| options(field)).or_else(of_item);
        let input = match (setting.input, field.kind) {
            (Some(input @ (Input::File | Input::Checkboxes | Input::MultiSelect)), _) => input,
            (None, Kind::List) if field.notes.is_choices || setting.options.is_some() => {
                Input::Checkboxes
            }
            (_, Kind::List) => return None,
            (Some(input), _) => input,
            (None, Kind::Text | Kind::Integer | Kind::Number) if is_secret => Input::Password,
            (None, kind) if options.is_some() && kind != Kind::Bool => Input::Select,
            (None, _) => Input::typed(field),
        };
        let of_bool = || (field.kind == Kind::Bool).then(|| vec![true.into(), false.into()]);
        let is_secret = field.notes.is_secret || setting.is_password().unwrap_or(is_secret);
        Some(Self { input, options: options.map(<[_]>::to_vec).or_else(of_bool), is_secret })
    }
}

fn entries<'a>(
    base: &FieldPath,
    fields: &'a [FieldInfo],
    settings: &Settings,
    are_secret: bool,
) -> Vec<Entry<'a>> {
    let decided =
        |field: &FieldInfo| settings.get(&base.join(field.path.without_indices()))?.is_password();
    let entry = |(field, is_secret): (&'a FieldInfo, bool)| {
        let mut steps: Vec<_> = field.path.segments().map(|s| FieldPath::from_iter([s])).collect();
        steps.reverse();
        Entry { field, steps, is_secret: is_secret || are_secret }
    };
    fields.iter().zip(secrets(base, fields, decided)).map(entry).collect()
}

/// A node for each next step, in the order in which they first come.
fn members<'a>(group: &FieldPath, entries: Vec<Entry<'a>>, settings: &Settings) -> Vec<Node> {
    let by_step = |mut entry: Entry<'a>| (entry.steps.pop().unwrap_or_default(), entry);
    let members = grouped(entries.into_iter().map(by_step));
    let node = |(step, entries): (FieldPath, _)| {
        let path = group.join(step.without_indices());
        let setting = settings.get(&path);
        let setting = if path == *group { setting.map(Setting::of_item) } else { setting.cloned() };
        Node::new(&path, step, setting.unwrap_or_default(), entries, settings)
    };
    members.into_iter().map(node).collect()
}
