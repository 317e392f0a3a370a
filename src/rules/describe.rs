//! What a form can know about rules without a value.

use std::any::TypeId;
use std::collections::HashMap;
use std::mem::take;

use super::date::Date;
use crate::raw::{FieldPath, RawError, Value};

/// One field of a model.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct FieldInfo {
    pub(crate) path: FieldPath,
    pub(crate) kind: Kind,
    /// The errors, under their built-in keys, of the rules that always hold, have fixed limits and
    /// make a value invalid. A `pattern` is spelled for the HTML attribute of that name.
    pub(crate) checks: Vec<RawError>,
    /// The fields that it repeats, under any condition.
    pub(crate) same_as: Vec<FieldPath>,
    /// The fields of each item of a list. An item that is one value is a field with the empty path.
    pub(crate) item: Vec<FieldInfo>,
    pub(crate) notes: Notes,
}

/// What a schema says of a field, and rules cannot.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Notes {
    pub(crate) words: Words,
    /// By the option's value as it is sent.
    pub(crate) options: HashMap<String, Words>,
    /// What a blank form holds: one text, or for a list several.
    pub(crate) default: Vec<String>,
    pub(crate) is_secret: bool,
    /// What stands in the model for a field that was left blank, if it is not its kind's empty value.
    pub(crate) blank: Option<Blank>,
    /// Whether a list of models that has none draws a blank one.
    pub(crate) has_spare: bool,
    /// Whether a list is one group of checkboxes, and not an input for each item.
    pub(crate) is_choices: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Words {
    pub(crate) title: Option<String>,
    pub(crate) hint: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Blank {
    Missing,
    Null,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Text,
    Integer,
    Number,
    Date,
    Time,
    DateTime,
    Bool,
    List,
    /// It carries the notes of the fields that lie inside it. Rules describe only those fields.
    Group,
}

impl FieldInfo {
    pub(crate) fn new(path: FieldPath, kind: Kind) -> Self {
        let (checks, same_as, item) = Default::default();
        Self { path, kind, checks, same_as, item, notes: Notes::default() }
    }

    pub(crate) fn has(&self, key: &str) -> bool {
        self.checks.iter().any(|check| check.has_key(key))
    }

    /// The values that its rules have for these pairs of key and parameter.
    pub(crate) fn params<'a>(
        &'a self,
        wanted: &'a [(&str, &str)],
    ) -> impl Iterator<Item = &'a Value> {
        let of =
            |check: &'a RawError| check.get(wanted.iter().find(|(key, _)| check.has_key(key))?.1);
        self.checks.iter().filter_map(of)
    }
}

/// A field that was declared twice, once and in its first place.
fn merged(mut fields: Vec<FieldInfo>) -> Vec<FieldInfo> {
    let mut places = HashMap::with_capacity(fields.len());
    for at in 0..fields.len() {
        let next = places.len();
        let place = *places.entry(fields[at].path.clone()).or_insert(next);
        if place == next {
            fields.swap(place, at);
            continue;
        }
        let FieldInfo { checks, same_as, item, .. } = &mut fields[at];
        let (checks, same_as, item) = (take(checks), take(same_as), take(item));
        let known = &mut fields[place];
        known.checks.extend(checks);
        known.same_as.extend(same_as);
        known.item.extend(item);
        known.item = merged(take(&mut known.item));
    }
    fields.truncate(places.len());
    fields
}

fn clear_checks(fields: &mut [FieldInfo]) {
    for field in fields {
        field.checks.clear();
        clear_checks(&mut field.item);
    }
}

impl Kind {
    /// Goes by `TypeId` because a field may be of any type, and need have no rule.
    pub(super) fn of<V: ?Sized + 'static>() -> Option<Self> {
        macro_rules! table {
            ($kind:ident: $($known:ty),*) => {
                if [$(TypeId::of::<$known>(), TypeId::of::<Option<$known>>()),*]
                    .contains(&TypeId::of::<V>())
                {
                    return Some(Self::$kind);
                }
            };
        }
        table!(Integer: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
        table!(Number: f32, f64, Value);
        table!(Bool: bool);
        table!(List: Vec<String>);
        table!(Date: Date);
        #[cfg(feature = "chrono")]
        table!(Date: chrono::NaiveDate);
        #[cfg(feature = "jiff")]
        table!(Date: jiff::civil::Date);
        #[cfg(feature = "time")]
        table!(Date: time::Date);
        None
    }
}

/// What one rule or group says about its own value, and about the fields inside that.
#[derive(Clone, Default)]
pub(super) struct Outline {
    pub(super) kind: Option<Kind>,
    pub(super) checks: Vec<RawError>,
    pub(super) same_as: Vec<FieldPath>,
    pub(super) item: Vec<FieldInfo>,
    pub(super) fields: Vec<FieldInfo>,
}

impl Outline {
    pub(super) fn extend(&mut self, other: Self) {
        self.kind = self.kind.or(other.kind);
        self.checks.extend(other.checks);
        self.same_as.extend(other.same_as);
        self.item.extend(other.item);
        self.fields.extend(other.fields);
    }

    /// With each field once.
    pub(super) fn merged(self) -> Self {
        Self { item: merged(self.item), fields: merged(self.fields), ..self }
    }

    /// The same fields, for rules that do not always make a value invalid.
    pub(super) fn without_checks(mut self) -> Self {
        self.checks.clear();
        clear_checks(&mut self.item);
        clear_checks(&mut self.fields);
        self
    }

    /// As the model sees it when this is the outline of its field `path`.
    pub(super) fn under(self, path: &FieldPath, kind: Option<Kind>) -> Self {
        let Self { checks, same_as, item, mut fields, .. } = self;
        if fields.is_empty() {
            let own = FieldInfo::new(FieldPath::root(), kind.or(self.kind).unwrap_or(Kind::Text));
            fields = vec![FieldInfo { checks, same_as, item, ..own }];
        }
        for field in &mut fields {
            field.path = path.join(&field.path);
            field.checks = field.checks.drain(..).map(|check| check.at(&field.path)).collect();
        }
        Self { fields, ..Self::default() }
    }
}

/// The fields of a model, to look up one by one.
pub(super) struct Description {
    pub(super) fields: Vec<FieldInfo>,
    /// Each field's place, and whether it is a secret.
    pub(super) index: HashMap<FieldPath, (usize, bool)>,
}
