use std::collections::HashMap;
use std::fmt;

use super::{FieldPath, Value};
use crate::name::{Name, fold};
use crate::problem::Severity;

/// What a validator found, before it has words: a key, parameters and a field.
///
/// ```
/// use fluent_error_msg::RawError;
///
/// let error = RawError::new("minlength").param("required_length", 8).at("password");
/// assert_eq!(error, "password: minlength 8".parse()?);
/// assert_eq!(
///     serde_json::to_string(&error)?,
///     r#"{"key":"minlength","params":{"required_length":8},"path":"password"}"#,
/// );
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// What the person submitted is kept apart from the parameters: see [`with_value`](Self::with_value).
#[derive(Clone)]
pub struct RawError {
    pub(crate) key: Name,
    pub(super) path: FieldPath,
    /// Submitted values are in here too, under the names that `is_submitted` knows.
    params: Box<[(Name, Value)]>,
    rare: Option<Box<Rare>>,
}

/// What few errors set. Boxed, it keeps `Result<(), RawError>` clear of Clippy's `result_large_err`
/// in an app's own code.
#[derive(Clone, Default)]
struct Rare {
    message: Option<Box<str>>,
    fallback: Option<Name>,
    severity: Severity,
}

/// Whether a folded name stands for what the person submitted.
pub(crate) fn is_submitted(folded: &str) -> bool {
    matches!(folded, "value" | "actual" | "actualvalue")
}

impl RawError {
    /// An error with no parameters and no field.
    pub fn new(key: impl AsRef<str>) -> Self {
        Self {
            key: Name::new(key.as_ref()),
            path: FieldPath::root(),
            params: Box::default(),
            rare: None,
        }
    }

    /// Sets a parameter. One named `value`, `actual` or `actual_value` is a submitted value.
    #[must_use]
    pub fn param(mut self, name: impl AsRef<str>, value: impl Into<Value>) -> Self {
        self.set(name.as_ref(), value.into());
        self
    }

    fn set(&mut self, name: &str, value: Value) {
        if value.is_absent() {
            return;
        }
        let name = Name::new(name);
        if self.params.is_empty() {
            self.params = Box::new([(name, value)]);
        } else if let Some(old) = self.params.iter_mut().find(|(old, _)| *old == name) {
            *old = (name, value);
        } else {
            let mut params = Vec::with_capacity(self.params.len() + 1);
            params.append(&mut std::mem::take(&mut self.params).into_vec());
            params.push((name, value));
            self.params = params.into();
        }
    }

    /// [`param`](Self::param) for each, in linear time.
    pub(crate) fn with_params<N: AsRef<str>>(
        mut self,
        params: impl IntoIterator<Item = (N, Value)>,
    ) -> Self {
        let mut places: HashMap<_, _> = self
            .params
            .iter()
            .enumerate()
            .map(|(at, (name, _))| (name.folded.clone(), at))
            .collect();
        let mut all = self.params.into_vec();
        for (name, value) in params {
            let name = Name::new(name.as_ref());
            let at = *places.entry(name.folded.clone()).or_insert(all.len());
            match all.get_mut(at) {
                Some(old) => *old = (name, value),
                None => all.push((name, value)),
            }
        }
        self.params = all.into();
        self
    }

    /// Sets the field.
    #[must_use]
    pub fn at(mut self, path: impl Into<FieldPath>) -> Self {
        self.path = path.into();
        self
    }

    /// Sets another key, and keeps the rest.
    #[must_use]
    pub fn with_key(mut self, key: impl AsRef<str>) -> Self {
        self.key = Name::new(key.as_ref());
        self
    }

    /// Sets the error's own message: the id of a Fluent message, or else literal text.
    /// Only the call's layer beats it.
    #[must_use]
    pub fn with_message(mut self, message: impl Into<String>) -> Self {
        self.rare.get_or_insert_default().message = Some(message.into().into());
        self
    }

    /// Sets the key whose message is used while no layer maps the error's own. The message keeps the
    /// error's own key, and `==` ignores this one.
    ///
    /// ```
    /// use fluent_error_msg::{Context, Mapper, RawError};
    ///
    /// let error = RawError::new("E-17").with_fallback("min").param("min", 18).at("age");
    /// let message = &Mapper::new().map(&[error], &Context::new())[0];
    /// assert_eq!((message.key(), message.text()), ("E-17", "Age must be at least 18."));
    /// ```
    #[must_use]
    pub fn with_fallback(mut self, key: impl AsRef<str>) -> Self {
        let key = Some(Name::new(key.as_ref())).filter(|key| !key.folded.is_empty());
        self.rare.get_or_insert_default().fallback = key;
        self
    }

    /// Sets the severity, which is [`Severity::Error`] unless set.
    #[must_use]
    pub fn with_severity(mut self, severity: Severity) -> Self {
        if severity != self.severity() {
            self.rare.get_or_insert_default().severity = severity;
        }
        self
    }

    /// Keeps what the person submitted, which may be a password.
    ///
    /// A message gets it only by naming `$value`, `$actual` or `$actual_value`. `Debug`,
    /// `Display`, `Serialize`, problems and built-in messages never show it, and `==` ignores it.
    #[must_use]
    pub fn with_value(self, value: impl Into<Value>) -> Self {
        self.param("value", value)
    }

    /// The key, as it was spelled.
    pub fn key(&self) -> &str {
        &self.key.text
    }

    /// Whether the key is `key`, compared loosely.
    pub fn has_key(&self, key: &str) -> bool {
        self.key.folded == fold(key)
    }

    /// The field.
    pub fn path(&self) -> &FieldPath {
        &self.path
    }

    /// The parameter with this name, compared loosely. Never a submitted value.
    pub fn get(&self, name: &str) -> Option<&Value> {
        let name = fold(name);
        self.exactly(&name).filter(|_| !is_submitted(&name))
    }

    /// The parameters in the order given, without submitted values.
    pub fn params(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.named_params().map(|(name, value)| (name.text.as_str(), value))
    }

    /// The error's own message.
    pub fn message(&self) -> Option<&str> {
        self.rare.as_ref()?.message.as_deref()
    }

    /// The [fallback key](Self::with_fallback), as it was spelled.
    pub fn fallback(&self) -> Option<&str> {
        self.fallback_key().map(|key| key.text.as_str())
    }

    #[inline]
    pub(crate) fn fallback_key(&self) -> Option<&Name> {
        self.rare.as_ref()?.fallback.as_ref()
    }

    /// The severity.
    pub fn severity(&self) -> Severity {
        self.rare.as_ref().map_or(Severity::Error, |rare| rare.severity)
    }

    /// What the person submitted, if the error kept it.
    pub fn value(&self) -> Option<&Value> {
        let by_any_name = || self.params.iter().find(|(name, _)| is_submitted(&name.folded));
        self.exactly("value").or_else(|| Some(&by_any_name()?.1))
    }

    /// Whether its key or its fallback key is one of these folded ones.
    #[inline]
    pub(crate) fn is_one_of(&self, keys: &[&str]) -> bool {
        std::iter::once(&self.key)
            .chain(self.fallback_key())
            .any(|key| keys.contains(&key.folded.as_str()))
    }

    /// The field that the parameter `other` names.
    pub(crate) fn other_field(&self) -> Option<FieldPath> {
        Some(self.sibling(self.exactly("other")?.as_str()?))
    }

    /// One name is a field beside the error's own, and more are a whole path.
    pub(crate) fn sibling(&self, name: &str) -> FieldPath {
        let other = FieldPath::from(name);
        if other.segments().count() == 1 { self.path.parent().join(other) } else { other }
    }

    fn named_params(&self) -> impl Iterator<Item = &(Name, Value)> {
        self.params.iter().filter(|(name, _)| !is_submitted(&name.folded))
    }

    /// The parameter or submitted value that has this folded name.
    #[inline]
    pub(crate) fn exactly(&self, folded: &str) -> Option<&Value> {
        self.params.iter().find(|(name, _)| *name.folded == *folded).map(|(_, value)| value)
    }
}

/// Names compare loosely, and the order of parameters does not matter.
impl PartialEq for RawError {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
            && self.path == other.path
            && self.message() == other.message()
            && self.severity() == other.severity()
            && self.named_params().count() == other.named_params().count()
            && self.named_params().all(|(name, value)| other.exactly(&name.folded) == Some(value))
    }
}

impl fmt::Debug for RawError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RawError")
            .field("key", &self.key())
            .field("fallback", &self.fallback())
            .field("path", &self.path)
            .field("params", &self.params().collect::<Vec<_>>())
            .field("message", &self.message())
            .field("severity", &self.severity())
            .finish()
    }
}
