//! What a key maps to, and how a layer keeps that.

use std::fmt;
use std::sync::Arc;

use smol_str::SmolStr;
use unic_langid::LanguageIdentifier;

use super::key_regex::KeyRegex;
use crate::fluent::{OwnedDefinition, Source};
use crate::name::{Name, fold};
use crate::problem::{Problem, ProblemKind, Spot};
use crate::raw::{FieldPath, RawError, Value};

/// What a key maps to. A string converts into an inline Fluent pattern.
///
/// ```
/// use fluent_error_msg::{Context, Layer, Mapper, Mapping, RawError};
///
/// let layer = Layer::new()
///     .ftl("en", "too-short = Use { $count } characters or more.")
///     .message("required", "Tell us your { $field }.")
///     .message("minlength", Mapping::id_with_vars("too-short", [("count", "required_length")]))
///     .message("pattern", Mapping::text("Write it as {a, b}."))
///     .message("/^weak_/", Mapping::from_fn(|error, cx| format!("{}: {}", cx.field(), error.key())))
///     .message("taken", Mapping::hidden());
///
/// let errors: [RawError; 2] = ["pin: minlength 6".parse()?, "pin: weak_digits".parse()?];
/// let messages = Mapper::new().scope(layer)?.map(&errors, &Context::new());
/// assert_eq!(messages.to_string(), "Use 6 characters or more. Pin: weak_digits");
/// # Ok::<(), fluent_error_msg::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Mapping(Written);

#[derive(Clone, Debug)]
enum Written {
    Pattern(String),
    Ready(Action),
}

#[derive(Clone, Debug)]
pub(crate) enum Action {
    Inline(OwnedDefinition),
    Id {
        id: SmolStr,
        /// The message's name for a variable, and ours.
        vars: Arc<[(Name, Name)]>,
    },
    Text(SmolStr),
    Closure(Closure),
    Hidden,
}

type ClosureFn = dyn Fn(&RawError, &MappingContext<'_>) -> Option<String> + Send + Sync;

#[derive(Clone)]
pub(crate) struct Closure(pub(crate) Arc<ClosureFn>);

impl fmt::Debug for Closure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Closure")
    }
}

impl Mapping {
    /// Literal text. Braces in it stay as they are.
    pub fn text(text: impl AsRef<str>) -> Self {
        Self(Written::Ready(Action::Text(text.as_ref().into())))
    }

    /// The Fluent message `id`, or `id.attribute`, from anywhere in the stack. It holds in the
    /// languages that define it.
    pub fn id(id: impl AsRef<str>) -> Self {
        Self::id_with_vars(id, std::iter::empty::<(&str, &str)>())
    }

    /// Like [`id`](Self::id), for a message that has other names for its variables. Each pair is
    /// the message's name and then the parameter or variable that fills it.
    pub fn id_with_vars<S: AsRef<str>>(
        id: impl AsRef<str>,
        vars: impl IntoIterator<Item = (S, S)>,
    ) -> Self {
        let name = |name: S| Name::new(name.as_ref().trim_start_matches('$'));
        let vars = vars.into_iter().map(|(theirs, ours)| (name(theirs), name(ours))).collect();
        Self(Written::Ready(Action::Id { id: id.as_ref().into(), vars }))
    }

    /// The text that a closure returns: a `String`, or an `Option<String>` whose `None` passes the
    /// error on to the next mapping.
    pub fn from_fn<T: Into<Option<String>>>(
        closure: impl Fn(&RawError, &MappingContext<'_>) -> T + Send + Sync + 'static,
    ) -> Self {
        Self(Written::Ready(Action::Closure(Closure(Arc::new(move |error, context| {
            closure(error, context).into()
        })))))
    }

    /// No message. The error does not count as unmapped, and does not use up a limit.
    pub fn hidden() -> Self {
        Self(Written::Ready(Action::Hidden))
    }
}

impl From<&str> for Mapping {
    fn from(pattern: &str) -> Self {
        if pattern.contains(['{', '}']) {
            Self(Written::Pattern(pattern.to_owned()))
        } else {
            Self::text(pattern)
        }
    }
}

impl From<String> for Mapping {
    fn from(pattern: String) -> Self {
        pattern.as_str().into()
    }
}

impl From<&String> for Mapping {
    fn from(pattern: &String) -> Self {
        pattern.as_str().into()
    }
}

/// What a closure in [`Mapping::from_fn`] knows besides the error.
pub struct MappingContext<'a> {
    pub(crate) locale: &'a LanguageIdentifier,
    pub(crate) variable: &'a dyn Fn(&str) -> Option<Value>,
}

impl MappingContext<'_> {
    /// The language to answer in.
    pub fn locale(&self) -> &LanguageIdentifier {
        self.locale
    }

    /// What a pattern would print for `$field`.
    pub fn field(&self) -> String {
        self.var("field").map(|field| field.to_string()).unwrap_or_default()
    }

    /// What a pattern would get for `$name`: from the error, the call or a layer.
    pub fn var(&self, name: &str) -> Option<Value> {
        (self.variable)(&fold(name))
    }
}

impl fmt::Debug for MappingContext<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MappingContext").field("locale", self.locale).finish_non_exhaustive()
    }
}

/// A mapping with its key and field.
#[derive(Clone)]
pub(crate) struct Rule {
    /// The folded field, unless it holds for all.
    pub(crate) field: Option<SmolStr>,
    pub(crate) key: Name,
    pub(crate) regex: Option<KeyRegex>,
    pub(crate) action: Action,
    /// Its place in a JSON layer.
    pub(crate) spot: Option<Spot>,
}

impl Rule {
    /// The problem that no catalog has the message that this rule names.
    pub(crate) fn undefined(&self, id: &str) -> Problem {
        let cause = format!("`{}` maps to the message `{id}`, which no catalog has", self.key.text);
        Problem::new(ProblemKind::UnknownReference, cause).at(self.spot.as_ref())
    }

    pub(super) fn new(
        field: Option<&FieldPath>,
        (key, regex): (&str, Result<Option<KeyRegex>, String>),
        mapping: Mapping,
        spot: Option<Spot>,
    ) -> Result<Self, Problem> {
        let regex = regex.map_err(|cause| {
            let cause = format!("the key `{key}` is not a valid regex: {cause}");
            Problem::new(ProblemKind::Syntax, cause).at(spot.as_ref())
        })?;
        let action = match mapping.0 {
            Written::Pattern(pattern) => {
                Action::Inline(Source::inline(&pattern, key, spot.clone())?)
            }
            Written::Ready(action) => action,
        };
        let field = field.map(|field| field.lookup_name());
        Ok(Self { field, key: Name::new(key), regex, action, spot })
    }
}
