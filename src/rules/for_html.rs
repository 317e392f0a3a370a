//! The fields of a model's rules, for a form.

use std::sync::Arc;

use super::builder::Rules;
use super::describe::{Description, FieldInfo};
use super::secret::secrets;
use crate::raw::FieldPath;

impl<T: 'static> Rules<T> {
    /// The fields in declared order, with those of nested structs in their place.
    pub(crate) fn describe(&self) -> Vec<FieldInfo> {
        self.root.outline().fields
    }

    /// One field, and whether it is a secret.
    pub(crate) fn describe_field(&self, path: &FieldPath) -> Option<(&FieldInfo, bool)> {
        let description = self.description.get_or_init(|| {
            let fields = self.describe();
            let secrets = secrets(&FieldPath::root(), &fields, |_| None).into_iter().enumerate();
            let index = fields.iter().map(|field| field.path.clone()).zip(secrets).collect();
            Arc::new(Description { fields, index })
        });
        let &(at, is_secret) = description.index.get(path)?;
        Some((&description.fields[at], is_secret))
    }
}

#[cfg(test)]
mod tests {
    use super::Rules;
    use crate::problem::Severity;
    use crate::rules::pattern::Pattern;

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
