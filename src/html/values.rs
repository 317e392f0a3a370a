//! The values that a form is filled with.

use std::collections::{BTreeSet, HashMap, HashSet};

use serde::Serialize;
use serde_json::Value as Json;

use crate::{Error, FieldPath, ProblemKind, Segment};

/// A model, or a map from inputs' names to their text, by path.
#[derive(Default)]
pub(super) struct Values {
    texts: HashMap<FieldPath, String>,
    /// Only the items that are there, so that a posted `tags[999999]` costs one input.
    items: HashMap<FieldPath, BTreeSet<usize>>,
    /// What has named members.
    models: HashSet<FieldPath>,
}

impl Values {
    pub(super) fn of(values: &(impl Serialize + ?Sized)) -> Result<Self, Error> {
        let refused = |cause: String| {
            Error::new(ProblemKind::Invalid, format!("the values of a form {cause}"))
        };
        let json = serde_json::to_value(values)
            .map_err(|cause| refused(format!("cannot be serialized: {cause}")))?;
        if !json.is_object() && !json.is_null() {
            return Err(refused("must be a struct or a map, or `()` for none".into()));
        }
        let mut values = Self::default();
        values.add(FieldPath::root(), json);
        Ok(values)
    }

    pub(super) fn text(&self, path: &FieldPath) -> Option<&str> {
        self.texts.get(path).map(String::as_str)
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
                for (name, member) in members {
                    let inner = FieldPath::from(name);
                    // The name may come from a request, and each step costs as much as all before it.
                    if inner.segments().nth(MAX_STEPS).is_none() {
                        let at =
                            inner.segments().fold(path.clone(), |at, step| self.enter(&at, step));
                        self.add(at, member);
                    }
                }
                return;
            }
            Json::String(text) => text,
            Json::Bool(flag) => flag.to_string(),
            Json::Number(number) => match number.as_f64().filter(|_| number.is_f64()) {
                Some(float) => float_text(float),
                None => number.to_string(),
            },
        };
        self.texts.insert(path, text);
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
const MAX_STEPS: usize = 32;

/// Serializing widens an `f32`, which turns 0.1 into 0.10000000149011612.
fn float_text(float: f64) -> String {
    let (wide, narrow) = (float.to_string(), float as f32);
    let was_widened = f64::from(narrow) == float && float.fract() != 0.0 && wide.len() > 15;
    if was_widened { narrow.to_string() } else { wide }
}
