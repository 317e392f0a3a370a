//! Building a mapper, and mapping errors.

use std::fmt;
use std::sync::Arc;

use unic_langid::LanguageIdentifier;

use super::call::{self, Call};
use super::context::Context;
use super::stack::{BuiltLayer, Kind, Stack};
use crate::builtin;
use crate::layer::{Layer, Offer};
use crate::locale::Locale;
use crate::messages::Messages;
use crate::problem::{Error, Problem, Severity};
use crate::raw::RawError;

/// A stack of layers that turns raw errors into messages.
///
/// It is immutable, `Send + Sync` and cheap to clone. Build it once and share it: the language
/// belongs to each call's [`Context`].
///
/// ```
/// use fluent_error_msg::{Context, Layer, Mapper, RawError};
///
/// let app = Mapper::new();
/// let signup = app.scope(Layer::new().message("required", "Tell us your { $field }."))?;
///
/// let errors = [RawError::new("required").at("firstName")];
/// assert_eq!(app.map(&errors, &Context::new()).to_string(), "Fill in “First name”.");
/// assert_eq!(signup.map(&errors, &Context::new()).to_string(), "Tell us your First name.");
/// # Ok::<(), fluent_error_msg::Error>(())
/// ```
#[derive(Clone)]
pub struct Mapper {
    pub(crate) stack: Arc<Stack>,
}

impl Mapper {
    /// A mapper with the built-in messages of every locale. A locale is parsed when first used.
    pub fn new() -> Self {
        Self::with_locales(builtin::LOCALES)
    }

    /// A mapper with the built-in messages of these locales. If a program calls neither
    /// [`new`](Self::new) nor [`empty`](Self::empty), the text of the others is not in its binary.
    ///
    /// Without English, the first of them is the default locale.
    pub fn with_locales(locales: &[builtin::Locale]) -> Self {
        match locales {
            [] => Self::on(BuiltLayer::built_in(&[builtin::EN], Kind::Words)),
            _ => Self::on(BuiltLayer::built_in(locales, Kind::BuiltIn)),
        }
    }

    /// A mapper with no mappings. It still has each language's words around them, such as "This field".
    pub fn empty() -> Self {
        Self::on(BuiltLayer::built_in(builtin::LOCALES, Kind::Words))
    }

    fn on(base: BuiltLayer) -> Self {
        Self { stack: Arc::new(Stack::new(vec![Arc::new(base)])) }
    }

    /// A child with one more layer, which beats those before it. This mapper stays as it was.
    ///
    /// # Errors
    ///
    /// If the layer has a broken inline pattern, regex, locale or function name, or if it is
    /// [strict](Layer::strict) and has a broken Fluent entry.
    pub fn scope(&self, layer: Layer) -> Result<Self, Error> {
        let name = match self.stack.layers.len() {
            1 => "global".to_owned(),
            depth => format!("scope {}", depth - 1),
        };
        self.push(Arc::new(BuiltLayer::new(layer, &name)))
    }

    /// For a check, which reports the faults with everything else.
    #[cfg(feature = "cli")]
    pub(crate) fn scope_despite_faults(&self, layer: Layer) -> Self {
        Self { stack: Arc::new(self.stack.with(Arc::new(BuiltLayer::new(layer, "")))) }
    }

    fn push(&self, layer: Arc<BuiltLayer>) -> Result<Self, Error> {
        Error::unless_empty(layer.faults().collect())?;
        let stack = self.stack.with(Arc::clone(&layer));
        if stack.settings.strict == Some(true) {
            let mut problems = stack.problems_of(&layer);
            problems.retain(|problem| problem.severity() == Severity::Error);
            Error::unless_empty(problems)?;
        }
        Ok(Self { stack: Arc::new(stack) })
    }

    /// Turns errors into messages. It never fails, does I/O or waits for another call: what goes wrong
    /// is among [`Messages::problems`], and the next mapping is used.
    pub fn map(&self, errors: &[RawError], context: &Context) -> Messages {
        Call::with_chosen_languages(&self.stack, context, |call| call::map(call, errors))
    }

    /// The locales that are offered and have messages, by tag.
    pub fn locales(&self) -> impl Iterator<Item = &LanguageIdentifier> {
        let catalogs = || {
            self.stack
                .layers
                .iter()
                .filter(|layer| layer.kind != Kind::Words)
                .flat_map(|layer| &layer.catalogs)
        };
        let listed = match &self.stack.settings.locales {
            Some(Offer::Listed(locales)) => locales.iter(),
            _ => [].iter(),
        };
        let has_messages = move |locale: &&Locale| {
            catalogs().any(|catalog| catalog.locale() == *locale)
                || listed.clone().any(|listed| listed == *locale)
        };
        self.stack.offered.locales().iter().filter(has_messages).map(|locale| locale.id())
    }

    /// What was wrong in the layers' files: broken entries, duplicates, cycles and mistyped locales.
    /// The rest of each file is in use.
    pub fn problems(&self) -> &[Problem] {
        self.stack.problems()
    }

    /// A mapper with the same layers, whose files are read again. The feature `reload` adds a handle
    /// that swaps it in for a running app.
    ///
    /// # Errors
    ///
    /// As for [`Layer::load`] and [`scope`](Self::scope).
    pub fn reloaded(&self) -> Result<Self, Error> {
        self.reloaded_on(Self { stack: Arc::new(Stack::new(self.stack.layers[..1].to_vec())) })
    }

    /// Adds to `outer` the layers that this mapper has beyond it.
    pub(super) fn reloaded_on(&self, outer: Self) -> Result<Self, Error> {
        self.stack.layers.iter().skip(outer.stack.layers.len()).try_fold(outer, |mapper, layer| {
            match &layer.reloadable {
                Some(given) => mapper.scope(given.reloaded()?),
                None => mapper.push(Arc::clone(layer)),
            }
        })
    }
}

impl Default for Mapper {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Mapper {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let layers: Vec<_> = self.stack.layers.iter().map(|layer| &layer.name).collect();
        f.debug_struct("Mapper").field("layers", &layers).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_locale_in_use_is_parsed() {
        let mapper =
            Mapper::new().scope(Layer::new().ftl("pt-BR", "field-a = A").limit(1)).unwrap();
        let parsed = || -> Vec<String> {
            let catalogs = mapper.stack.layers[0].catalogs.iter();
            catalogs
                .filter(|catalog| catalog.is_parsed())
                .map(|catalog| catalog.locale().to_string())
                .collect()
        };
        assert_eq!(parsed(), [""; 0]);

        let errors = [
            RawError::new("email").at("b"),
            RawError::new("required").at("b"),
            RawError::new("url"),
        ];
        _ = mapper.map(&errors, &Context::new().accept_language("pt-BR, de;q=0.5"));
        assert_eq!(parsed(), ["pt-BR"]);
    }
}
