//! An app's own validators.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use serde_json::Value;

use crate::raw::RawError;
use crate::rules::report::Verdict;

pub(super) type Custom = Arc<dyn Fn(&Value, &Value, &Value) -> Vec<RawError> + Send + Sync>;

/// Validators of your own, by the names that a constraints file has for them.
///
/// ```
/// use fluent_error_msg::rules::valdr::{Constraints, Validators};
/// use serde_json::json;
///
/// let own = Validators::new().register("exactly", |value, params, _| *value == params["text"]);
/// let file = r#"{"Quiz": {"answer": {"exactly": {"text": "yes"}}}}"#;
/// let quiz = Constraints::parse_with(file, &own)?.of_type("Quiz")?;
///
/// assert_eq!(quiz.validate(&json!({"answer": "no"}))?.to_string(), r#"answer: exactly text="yes""#);
/// # Ok::<(), fluent_error_msg::Error>(())
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct Validators {
    pub(super) by_name: BTreeMap<String, Custom>,
}

impl Validators {
    /// None yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a validator, or replaces the built-in one of that name.
    ///
    /// It sees the field's value, its own parameters in the file, and the whole object. It is not
    /// called for an empty value. `false` gives an error whose key is `name`; see [`Verdict`].
    pub fn register<R: Verdict>(
        mut self,
        name: impl Into<String>,
        validator: impl Fn(&Value, &Value, &Value) -> R + Send + Sync + 'static,
    ) -> Self {
        let key = name.into();
        self.by_name.insert(
            key.clone(),
            Arc::new(move |value, params, whole| validator(value, params, whole).into_errors(&key)),
        );
        self
    }
}

impl fmt::Debug for Validators {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.by_name.keys()).finish()
    }
}
