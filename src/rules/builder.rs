//! The rules of a model.

use std::fmt;
use std::rc::Rc;
use std::sync::{Arc, OnceLock};

use super::clock::{Clock, Now};
use super::describe::{Description, Kind, Outline};
use super::field::Field;
use super::kind;
use super::report::{Report, Verdict};
use super::run::{Part, Run};
use super::types::Scalar;
use crate::problem::Severity;
use crate::raw::{FieldPath, Value};

/// The rules of a model `T`. Build them once: they are `Send + Sync` and cheap to clone.
///
/// ```
/// use fluent_error_msg::rules::Rules;
///
/// struct Card {
///     number: String,
/// }
/// struct Wallet {
///     cards: Vec<Card>,
/// }
///
/// let card = Rules::<Card>::new().field("number", |c| &c.number, |f| f.required().credit_card());
/// let wallet = Rules::<Wallet>::new()
///     .field("cards", |w| &w.cards, |f| f.max_items(5).each(|item| item.nested(card)));
///
/// let report = wallet.validate(&Wallet { cards: vec![Card { number: "1234".into() }] });
/// assert_eq!(report.to_string(), "cards[0].number: credit_card");
/// ```
#[must_use]
pub struct Rules<T> {
    /// The model is a field of itself, with no name.
    pub(super) root: Field<T, T>,
    clock: Option<Clock>,
    /// Made when it is first asked for, since a page asks once for each of its fields.
    pub(super) description: OnceLock<Arc<Description>>,
}

impl<T: 'static> Rules<T> {
    /// No rules yet.
    pub fn new() -> Self {
        Self { root: Field::of_model(), clock: None, description: OnceLock::new() }
    }

    fn with(self, change: impl FnOnce(Field<T, T>) -> Field<T, T>) -> Self {
        Self { root: change(self.root), description: OnceLock::new(), ..self }
    }

    /// Adds a field: its name in errors, how to reach it, and its rules.
    pub fn field<V: ?Sized + 'static>(
        self,
        name: impl Into<FieldPath>,
        get: impl Fn(&T) -> &V + Send + Sync + 'static,
        rules: impl FnOnce(Field<T, V>) -> Field<T, V>,
    ) -> Self {
        let (name, field) = (name.into(), rules(Field::new()));
        let outline = field.outline().under(&name, Kind::of::<V>());
        self.with(|root| {
            root.step(outline, field.is_async(), move |_, model, run| {
                run.inside(Part::Field(name.clone()), |run| field.run(get(model), model, run));
            })
        })
    }

    /// Adds rules on several texts joined into one, such as a limit on their combined length.
    /// The errors are at `name`.
    ///
    /// ```
    /// use fluent_error_msg::rules::Rules;
    ///
    /// let rules = Rules::<(String, String)>::new()
    ///     .combined("name", |(first, last)| [first, last], |f| f.max_length(5));
    /// assert!(!rules.validate(&("Ana".into(), "Roe".into())).is_valid());
    /// ```
    pub fn combined<const N: usize>(
        self,
        name: impl Into<FieldPath>,
        parts: impl Fn(&T) -> [&str; N] + Send + Sync + 'static,
        rules: impl FnOnce(Field<T, String>) -> Field<T, String>,
    ) -> Self {
        let name = name.into();
        let field = Field::<T, T>::new().map(move |model| parts(model).concat(), rules);
        self.with(|root| {
            root.step(Outline::default(), field.is_async(), move |_, model, run| {
                run.inside(Part::Field(name.clone()), |run| field.run(model, model, run));
            })
        })
    }

    /// Adds the rules of a base type. Its fields count as this type's own, so paths get no prefix.
    pub fn include<B: 'static>(
        self,
        get: impl Fn(&T) -> &B + Send + Sync + 'static,
        rules: impl Into<Rules<B>>,
    ) -> Self {
        let rules = rules.into();
        self.with(|root| {
            root.step(rules.root.outline(), rules.has_async(), move |_, model, run| {
                rules.run(get(model), run);
            })
        })
    }

    /// Adds rules that hold only while `condition` is true.
    pub fn when(
        self,
        condition: impl Fn(&T) -> bool + Send + Sync + 'static,
        rules: impl FnOnce(Self) -> Self,
    ) -> Self {
        let rules = rules(Self::new());
        let outline = rules.root.outline().without_checks();
        self.with(|root| {
            root.step(outline, rules.has_async(), move |_, model, run| {
                if condition(model) {
                    rules.run(model, run);
                }
            })
        })
    }

    /// Adds rules that hold only while `condition` is false.
    pub fn unless(
        self,
        condition: impl Fn(&T) -> bool + Send + Sync + 'static,
        rules: impl FnOnce(Self) -> Self,
    ) -> Self {
        self.when(move |model| !condition(model), rules)
    }

    /// Adds a rule on the whole model. `false` gives `invalid`; see [`Verdict`].
    pub fn check<R: Verdict>(self, check: impl Fn(&T) -> R + Send + Sync + 'static) -> Self {
        self.with(|root| root.check_always(move |_, model| check(model)))
    }

    /// Adds an async rule on the whole model, as [`Field::check_async`] does on a field.
    /// It runs even if some of the model's fields have failed.
    pub fn check_async<F>(self, check: impl Fn(&T) -> F + Send + Sync + 'static) -> Self
    where
        F: Future<Output: Verdict> + Send + 'static,
    {
        self.with(|root| {
            root.deferred("invalid", |model| Some(model), move |_, model| check(model))
        })
    }

    /// Sets the key for what was added last, as [`Field::key`] does.
    pub fn key(self, key: impl Into<String>) -> Self {
        self.with(|root| root.key(key))
    }

    /// Sets the own message for what was added last, as [`Field::message`] does.
    pub fn message(self, message: impl Into<String>) -> Self {
        self.with(|root| root.message(message))
    }

    /// Adds a parameter for what was added last, as [`Field::param`] does.
    pub fn param(self, name: impl Into<String>, value: impl Into<Value>) -> Self {
        self.with(|root| root.param(name, value))
    }

    /// Sets the severity for what was added last, as [`Field::severity`] does.
    pub fn severity(self, severity: Severity) -> Self {
        self.with(|root| root.severity(severity))
    }

    /// Makes every field, nested ones too, stop at its first error.
    pub fn stop_at_first_error(self) -> Self {
        self.with(Field::stop_at_first_error)
    }

    /// Sets the clock of `past`, `future` and [`from_today`](super::from_today), for nested rules
    /// too. It is read at most once in a validation, and only if a rule asks.
    ///
    /// The default is the system's clock in UTC. `wasm32-unknown-unknown` has none: there, a rule
    /// that needs one gives the error `unchecked` until this is set.
    pub fn clock<D: Scalar<Kind = kind::Date>>(
        self,
        now: impl Fn() -> D + Send + Sync + 'static,
    ) -> Self {
        Self { clock: Some(Clock::new(now)), ..self }
    }

    /// Whether any rule is async, nested ones included.
    pub fn has_async(&self) -> bool {
        self.root.is_async()
    }

    /// Runs the rules. An async rule cannot run here, so each that is due gives the error
    /// `unchecked`: see [`validate_async`](Self::validate_async) and
    /// [`validate_sync_only`](Self::validate_sync_only).
    pub fn validate(&self, model: &T) -> Report {
        self.start(model, false).with_async_unchecked()
    }

    /// Runs the synchronous rules and leaves out the async ones, as on each keystroke.
    pub fn validate_sync_only(&self, model: &T) -> Report {
        self.start(model, false).without_async()
    }

    /// Runs the synchronous rules at once, and returns a future that runs the async ones
    /// concurrently and gives the errors of both. It works on any runtime and borrows nothing.
    pub fn validate_async(&self, model: &T) -> impl Future<Output = Report> + Send + use<T> {
        self.start(model, true).with_async()
    }

    fn start<'a>(&self, model: &'a T, runs_async: bool) -> Run<'a> {
        let mut run = Run::default();
        run.runs_async = runs_async;
        self.run(model, &mut run);
        run
    }

    pub(super) fn run<'a>(&self, model: &'a T, run: &mut Run<'a>) {
        if self.clock.is_none() || run.scope.now.clock.is_some() {
            return self.root.run(model, model, run);
        }
        let outer = std::mem::replace(&mut run.scope.now, Rc::new(Now::new(self.clock.clone())));
        self.root.run(model, model, run);
        run.scope.now = outer;
    }
}

impl<T: 'static> Default for Rules<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Clone for Rules<T> {
    fn clone(&self) -> Self {
        Self {
            root: self.root.clone(),
            clock: self.clock.clone(),
            description: self.description.clone(),
        }
    }
}

impl<T> From<&Rules<T>> for Rules<T> {
    fn from(rules: &Self) -> Self {
        rules.clone()
    }
}

impl<T> fmt::Debug for Rules<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rules").finish_non_exhaustive()
    }
}
