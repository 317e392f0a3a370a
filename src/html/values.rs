//! The values that a form is filled with.

use std::collections::{BTreeSet, HashMap, HashSet};

use serde::Serialize;
use serde_json::Value as Json;

use crate::problem::{Error, ProblemKind};
use crate::raw::{FieldPath, Segment};

/// A model, or inputs' names with their text, by path.
#[derive(Default)]
pub(super) struct Values {
    /// Several checkboxes post one name.
    texts: HashMap<FieldPath, Vec<String>>,
    /// Only the items that are there, so that a posted `tags[999999]` costs one input.
    items: HashMap<FieldPath, BTreeSet<usize>>,
    /// What has named members.
    models: HashSet<FieldPath>,
    is_blank: bool,
}

impl Values {
    pub(super) fn of(values: &(impl Serialize + ?Sized)) -> Result<Self, Error> {
        let refused = |cause: String| {
            Error::new(ProblemKind::Invalid, format!("the values of a form {cause}"))
        };
        let json = serde_json::to_value(values)
            .map_err(|cause| refused(format!("cannot be serialized: {cause}")))?;
        let unfit = || {
            refused(
                "must be a struct or a map, a list of names with values, or `()` for none".into(),
            )
        };
        let (mut values, root) = (Self::default(), FieldPath::root());
        match json {
            Json::Null => values.is_blank = true,
            Json::Object(_) => values.add(root, json),
            Json::Array(pairs) => {
                for pair in pairs {
                    let (name, value): (String, _) =
                        serde_json::from_value(pair).map_err(|_| unfit())?;
                    values.add_member(&root, &name, value);
                }
            }
            _ => return Err(unfit()),
        }
        Ok(values)
    }

    /// Whether this is `()`, for a form that nobody has filled in.
    pub(super) fn is_blank(&self) -> bool {
        self.is_blank
    }

    /// Of a name that was posted twice the last. A map of lists has each text as a list of one.
    pub(super) fn text(&self, path: &FieldPath) -> Option<&str> {
        let only_item = || {
            let items = self.items.get(path).filter(|items| items.len() == 1)?;
            self.texts.get(&path.index(*items.first()?))
        };
        self.texts.get(path).or_else(only_item)?.last().map(String::as_str)
    }

    /// All that was posted under a list's name, and its items.
    pub(super) fn texts(&self, list: &FieldPath) -> Vec<&str> {
        let paths =
            [list.clone()].into_iter().chain(self.items(list).into_iter().map(|at| list.index(at)));
        paths.filter_map(|path| self.texts.get(&path)).flatten().map(String::as_str).collect()
    }

    pub(super) fn items(&self, list: &FieldPath) -> BTreeSet<usize> {
        self.items.get(list).cloned().unwrap_or_default()
    }

    pub(super) fn is_model(&self, path: &FieldPath) -> bool {
        self.models.contains(path)
    }

    fn add(&mut self, path: FieldPath, json: Json) {
        let text = match json {
            Json::Null => return,
            Json::Array(items) => {
                for (index, item) in items.into_iter().enumerate() {
                    let item_path = self.enter(&path, Segment::Index(index));
                    self.add(item_path, item);
                }
                return;
            }
            Json::Object(members) => {
                return members
                    .into_iter()
                    .for_each(|(name, to)| self.add_member(&path, &name, to));
            }
            Json::String(text) => text,
            Json::Bool(flag) => flag.to_string(),
            Json::Number(number) => match number.as_f64().filter(|_| number.is_f64()) {
                Some(float) => float_text(float),
                None => number.to_string(),
            },
        };
        self.texts.entry(path).or_default().push(text);
    }

    fn add_member(&mut self, outer: &FieldPath, name: &str, value: Json) {
        let inner = FieldPath::from(name);
        // The name may come from a request, and each step costs as much as all before it.
        if inner.segments().nth(MAX_STEPS).is_some() {
            return;
        }
        // `a.b` is a path in a request, and in a model it may be one name.
        if inner != FieldPath::root().name(name) && !value.is_object() && !value.is_array() {
            self.add(outer.name(name), value.clone());
        }
        let at = inner.segments().fold(outer.clone(), |at, step| self.enter(&at, step));
        self.add(at, value);
    }

    fn enter(&mut self, outer: &FieldPath, step: Segment<'_>) -> FieldPath {
        match step {
            Segment::Index(index) => {
                self.items.entry(outer.clone()).or_default().insert(index);
                outer.index(index)
            }
            Segment::Name(name) => {
                self.models.insert(outer.clone());
                outer.name(&name)
            }
        }
    }
}

/// No input has a name with more steps.
pub(super) const MAX_STEPS: usize = 32;

/// Serializing widens an `f32`, which turns 0.1 into 0.10000000149011612.
fn float_text(float: f64) -> String {
    let (wide, narrow) = (float.to_string(), float as f32);
    let was_widened = f64::from(narrow) == float && float.fract() != 0.0 && wide.len() > 15;
    if was_widened { narrow.to_string() } else { wide }
}
