//! What a form can know about rules without a value.

use std::any::TypeId;

use super::Date;
use crate::raw::{FieldPath, RawError, Value};

/// One field of a model.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct FieldInfo {
    pub(crate) path: FieldPath,
    pub(crate) kind: Kind,
    /// The errors, under their built-in keys, of the rules that always hold, have fixed limits and
    /// make a value invalid. A `pattern` is spelled for the HTML attribute of that name.
    pub(crate) checks: Vec<RawError>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Text,
    Integer,
    Number,
    Date,
    Bool,
    List,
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
    pub(super) fields: Vec<FieldInfo>,
}

impl Outline {
    pub(super) fn extend(&mut self, other: Self) {
        self.kind = self.kind.or(other.kind);
        self.checks.extend(other.checks);
        for field in other.fields {
            match self.fields.iter_mut().find(|known| known.path == field.path) {
                Some(known) => known.checks.extend(field.checks),
                None => self.fields.push(field),
            }
        }
    }

    /// The same fields, for rules that do not always make a value invalid.
    pub(super) fn without_checks(mut self) -> Self {
        self.checks.clear();
        self.fields.iter_mut().for_each(|field| field.checks.clear());
        self
    }

    /// As the model sees it when this is the outline of its field `path`.
    pub(super) fn under(self, path: &FieldPath, kind: Option<Kind>) -> Self {
        let mut fields = self.fields;
        if fields.is_empty() {
            let kind = kind.or(self.kind).unwrap_or(Kind::Text);
            fields.push(FieldInfo { path: FieldPath::root(), kind, checks: self.checks });
        }
        for field in &mut fields {
            field.path = path.join(&field.path);
            field.checks = field.checks.drain(..).map(|check| check.at(&field.path)).collect();
        }
        Self { fields, ..Self::default() }
    }
}

#[cfg(feature = "html")]
impl<T: 'static> super::Rules<T> {
    /// The fields in declared order, with those of nested structs in their place.
    pub(crate) fn describe(&self) -> Vec<FieldInfo> {
        self.root.outline().fields
    }
}

#[cfg(all(test, feature = "html"))]
mod tests {
    use crate::Severity;
    use crate::rules::{Pattern, Rules};

    #[test]
    fn only_rules_that_always_hold_are_described() {
        type Model = (String, Option<u8>, bool, Vec<u8>);
        let pattern = |text| Pattern::new(text).unwrap();
        let inner = Rules::<Model>::new()
            .field(
                "name",
                |m| &m.0,
                |f| {
                    let f = f.required().key("own").min_length(2).severity(Severity::Warning);
                    f.pattern(pattern(r"[\w(-]+"))
                        .pattern(pattern("(?i)a"))
                        .not_pattern(pattern("a"))
                },
            )
            .field("age", |m| &m.1, |f| f.min(1).max(|m: &Model| m.1).required_if(|m| m.2))
            .when(|m| m.2, |r| r.field("tags", |m| &m.3, |f| f.min_items(1)))
            .field("terms", |m| &m.2, |f| f)
            .field("age", |m| &m.1, |f| f.max(9));
        let fields = Rules::<Model>::new().field("a", |m| m, |f| f.nested(inner)).describe();
        let lines = fields.iter().map(|field| {
            let checks: Vec<_> = field.checks.iter().map(ToString::to_string).collect();
            format!("{} {:?} [{}]", field.path, field.kind, checks.join(", "))
        });
        let expected = [
            r#"a.name Text [a.name: required, a.name: pattern required_pattern="[\\w\\(\\-]+"]"#,
            "a.age Integer [a.age: min min=1, a.age: max max=9]",
            "a.tags List []",
            "a.terms Bool []",
        ];
        assert_eq!(lines.collect::<Vec<_>>(), expected);
    }
}
