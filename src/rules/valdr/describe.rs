//! What a form can know about constraints without a value.

use super::constraint::Test;
use super::of_type::{FieldConstraints, TypeConstraints};
use crate::raw::{RawError, Value};
use crate::rules::checks;
use crate::rules::describe::{FieldInfo, Kind};

impl TypeConstraints {
    /// The fields in file order.
    pub(crate) fn describe(&self) -> Vec<FieldInfo> {
        self.fields.iter().map(FieldConstraints::describe).collect()
    }
}

impl FieldConstraints {
    /// The format has no types, so a field is text unless a validator reads it as something else.
    fn describe(&self) -> FieldInfo {
        let tests = || self.constraints.iter().map(|constraint| &constraint.test);
        let is_whole = tests().any(|test| matches!(test, Test::Digits([_, n]) if *n == 0.into()));
        let kind = tests().find_map(|test| match test {
            Test::Bound { .. } | Test::Digits(_) if is_whole => Some(Kind::Integer),
            Test::Bound { .. } | Test::Digits(_) => Some(Kind::Number),
            Test::Clock { .. } => Some(Kind::Date),
            _ => None,
        });
        let checks = tests().flat_map(Test::checks).collect();
        FieldInfo { checks, ..FieldInfo::new(self.path.clone(), kind.unwrap_or(Kind::Text)) }
    }
}

impl Test {
    fn checks(&self) -> Vec<RawError> {
        let with = |key, limit: Option<Value>| limit.map(|limit| checks::error(key, &[limit]));
        match self {
            Self::Required => vec![RawError::new("required")],
            Self::Size { min, max } => {
                let limits = [with("minlength", min.clone()), with("maxlength", max.clone())];
                limits.into_iter().flatten().collect()
            }
            Self::Bound { key, shown, .. } => Vec::from_iter(with(key, Some(shown.clone()))),
            Self::Email { .. } => vec![RawError::new("email")],
            Self::Url(_) => vec![RawError::new("url")],
            Self::Pattern(pattern) => {
                Vec::from_iter(with("pattern", pattern.html().map(Into::into)))
            }
            Self::Digits(_) | Self::Clock { .. } | Self::Custom { .. } => Vec::new(),
        }
    }
}
