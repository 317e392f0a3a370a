//! The constraints of one type, and checking a value against them.

use std::fmt;
use std::sync::Arc;

use serde::Serialize;

use super::constraint::Constraint;
use super::data::Data;
use crate::input::Json;
use crate::problem::{Document, Error, ProblemKind};
use crate::raw::FieldPath;
use crate::rules::clock::{Clock, Now};
use crate::rules::report::Report;
use crate::rules::types::Scalar;
use crate::rules::{checks, kind};

/// The constraints of one type. They are `Send + Sync` and cheap to clone.
#[derive(Clone)]
pub struct TypeConstraints {
    pub(super) name: Arc<str>,
    pub(super) fields: Arc<[FieldConstraints]>,
    pub(super) clock: Option<Clock>,
}

pub(super) struct FieldConstraints {
    pub(super) name: String,
    pub(super) path: FieldPath,
    pub(super) constraints: Vec<Constraint>,
}

impl TypeConstraints {
    /// Sets the clock of `past` and `future`, as [`Rules::clock`](crate::rules::Rules::clock) does.
    #[must_use]
    pub fn clock<D: Scalar<Kind = kind::Date>>(
        self,
        now: impl Fn() -> D + Send + Sync + 'static,
    ) -> Self {
        Self { clock: Some(Clock::new(now)), ..self }
    }

    /// Checks a `serde_json::Value`, or anything else as the JSON that it serializes to.
    /// The errors are in file order. What is not an object gives `type`.
    ///
    /// # Errors
    ///
    /// If the value does not serialize to JSON of at most 128 levels.
    pub fn validate(&self, value: &(impl Serialize + ?Sized)) -> Result<Report, Error> {
        // Through text, since `serde_json::Value` refuses a `u128` and widens an `f32`.
        let text = serde_json::to_string(value).map_err(|_| {
            // The serializer's own words can quote a submitted value.
            let cause = "the value is not JSON: its `Serialize` failed, or a map's key is not text";
            Error::new(ProblemKind::Invalid, cause)
        })?;
        Ok(self.validate_json(&Json::parse(&Document::new("the value", &text).confidential())?))
    }

    pub(crate) fn validate_json(&self, json: &Json) -> Report {
        let Some(data) = Data::new(json, Now::new(self.clock.clone())) else {
            return Report { errors: vec![checks::error("type", &["object".into()])] };
        };
        let mut errors = Vec::new();
        for field in self.fields.iter() {
            let value = data.field(&field.name, &field.path);
            let mut unfit = None;
            for constraint in &field.constraints {
                let found = constraint.test(value, &data).unwrap_or_else(|error| {
                    // Both `min` and `max` find that text is no number, and once is enough.
                    let repeated = unfit.replace(error.clone()).as_ref() == Some(&error);
                    if repeated { Vec::new() } else { vec![error] }
                });
                errors.extend(found.into_iter().map(|error| {
                    let inner = error.path();
                    let path =
                        if inner.is_root() { field.path.clone() } else { field.path.join(inner) };
                    error.at(path)
                }));
            }
        }
        Report { errors }
    }
}

impl fmt::Debug for TypeConstraints {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fields: Vec<_> = self.fields.iter().map(|field| &field.name).collect();
        f.debug_struct("TypeConstraints")
            .field("name", &self.name)
            .field("fields", &fields)
            .finish()
    }
}
