//! Constraints from JSON in the format of the valdr library, which
//! nests type, field, validator and parameters.
//!
//! ```
//! use fluent_error_msg::rules::valdr::Constraints;
//! use serde_json::json;
//!
//! let file = r#"{"Person": {"name": {"required": {}}, "age": {"min": {"value": 18}}}}"#;
//! let person = Constraints::parse(file)?.of_type("Person")?;
//!
//! let report = person.validate(&json!({"age": 17}))?;
//! assert_eq!(report.to_string(), "name: required\nage: min min=18");
//! # Ok::<(), fluent_error_msg::Error>(())
//! ```

mod constraint;
mod data;
mod params;
mod read;
mod validators;

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use serde::Serialize;
pub use validators::Validators;

use self::constraint::Constraint;
use self::data::Data;
use super::clock::{Clock, Now};
use super::{Report, Scalar, checks, kind};
use crate::input::{self, Json, MAX_FILE_MIB};
use crate::name::unknown;
use crate::problem::{Document, Error, Problem, ProblemKind};
use crate::raw::FieldPath;

/// The types of one constraints file. Loading checks all of them.
#[derive(Clone, Debug)]
pub struct Constraints {
    file: String,
    types: Vec<TypeConstraints>,
}

impl Constraints {
    /// Reads a file in UTF-8, or in UTF-16 with a byte-order mark.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is larger than 8 MiB or is not JSON, and for each unknown
    /// validator, bad parameter and bad pattern, with its line, column, type and field.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::load_with(path, &Validators::new())
    }

    /// Reads a file that names validators of your own.
    ///
    /// # Errors
    ///
    /// As for [`load`](Self::load).
    pub fn load_with(path: impl AsRef<Path>, validators: &Validators) -> Result<Self, Error> {
        read::constraints(&input::read_file(path.as_ref(), MAX_FILE_MIB)?, validators)
    }

    /// Reads the text of a file, as from `include_str!`.
    ///
    /// # Errors
    ///
    /// As for [`load`](Self::load).
    pub fn parse(json: &str) -> Result<Self, Error> {
        Self::parse_with(json, &Validators::new())
    }

    /// Reads text that names validators of your own.
    ///
    /// # Errors
    ///
    /// As for [`load`](Self::load).
    pub fn parse_with(json: &str, validators: &Validators) -> Result<Self, Error> {
        let name = "constraints";
        if json.len() > MAX_FILE_MIB << 20 {
            return Err(input::too_large(name, MAX_FILE_MIB).into());
        }
        read::constraints(&Document::new(name, json), validators)
    }

    /// The names of the types, in file order.
    pub fn types(&self) -> impl Iterator<Item = &str> {
        self.types.iter().map(|of_type| &*of_type.name)
    }

    /// The constraints of the type with exactly this name.
    ///
    /// # Errors
    ///
    /// If the file has no such type.
    pub fn of_type(&self, name: &str) -> Result<TypeConstraints, Error> {
        self.types.iter().find(|of_type| &*of_type.name == name).cloned().ok_or_else(|| {
            let cause = match self.types().collect::<Vec<_>>().as_slice() {
                [] => format!("unknown type `{name}`; the file has no types"),
                known => unknown("type", name, known),
            };
            Problem::new(ProblemKind::Invalid, cause).in_file(&self.file).into()
        })
    }
}

/// The constraints of one type. They are `Send + Sync` and cheap to clone.
#[derive(Clone)]
pub struct TypeConstraints {
    name: Arc<str>,
    fields: Arc<[FieldConstraints]>,
    clock: Option<Clock>,
}

struct FieldConstraints {
    name: String,
    path: FieldPath,
    constraints: Vec<Constraint>,
}

impl TypeConstraints {
    /// Sets the clock of `past` and `future`, as [`Rules::clock`](super::Rules::clock) does.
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
