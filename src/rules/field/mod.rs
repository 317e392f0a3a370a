//! The rules of one field. This file has what suits every type, and its siblings the rest.

mod date;
pub(super) mod json;
mod list;
mod number;
mod text;
mod value;

use std::fmt;
use std::sync::Arc;

use super::describe::Outline;
use super::report::Verdict;
use super::run::{Overrides, Run};
use crate::problem::Severity;
use crate::raw::{RawError, Value};

/// The rules of one field of type `V` in a model `T`. [`Rules::field`](super::Rules::field) passes
/// it to its closure.
///
/// Rules run in the order written. An empty value (`None`, `""`, a list with no items) passes all
/// but the presence rules, [`same_as`](Self::same_as) and a list's minimum size.
/// Only rules that suit `V` compile:
///
/// ```
/// # use fluent_error_msg::rules::{Date, Rules};
/// Rules::<String>::new().field("a", |a| a, |f| f.email().equal("x"));
/// Rules::<Option<u8>>::new().field("a", |a| a, |f| f.min(1));
/// Rules::<Vec<u8>>::new().field("a", |a| a, |f| f.max_items(1).each(|item| item.min(1)));
/// Rules::<Date>::new().field("a", |a| a, |f| f.past());
/// Rules::<bool>::new().field("a", |a| a, |f| f.required_true());
/// ```
///
/// A number is no email address,
///
/// ```compile_fail,E0599
/// # use fluent_error_msg::rules::Rules;
/// Rules::<Option<u8>>::new().field("a", |a| a, |f| f.email());
/// ```
///
/// text has no minimum and equals no number,
///
/// ```compile_fail,E0599
/// # use fluent_error_msg::rules::Rules;
/// Rules::<String>::new().field("a", |a| a, |f| f.min(1));
/// ```
///
/// ```compile_fail,E0277
/// # use fluent_error_msg::rules::Rules;
/// Rules::<String>::new().field("a", |a| a, |f| f.equal(1));
/// ```
///
/// a bool is not in the past, and a date has no items.
///
/// ```compile_fail,E0599
/// # use fluent_error_msg::rules::Rules;
/// Rules::<bool>::new().field("a", |a| a, |f| f.past());
/// ```
///
/// ```compile_fail,E0599
/// # use fluent_error_msg::rules::{Date, Rules};
/// Rules::<Date>::new().field("a", |a| a, |f| f.max_items(1));
/// ```
#[must_use]
pub struct Field<T, V: ?Sized> {
    steps: Vec<Step<T, V>>,
    /// What was set before the first rule, and so holds for all of them.
    overrides: Option<Arc<Overrides>>,
    stops: bool,
    is_model: bool,
}

type Action<T, V> = dyn for<'a> Fn(&'a V, &'a T, &mut Run<'a>) + Send + Sync;

/// A rule, or a group of them.
struct Step<T, V: ?Sized> {
    action: Arc<Action<T, V>>,
    overrides: Option<Arc<Overrides>>,
    outline: Arc<Outline>,
    is_async: bool,
}

/// Groups, closures and overrides, for a field of any type.
impl<T: 'static, V: ?Sized + 'static> Field<T, V> {
    /// Adds rules that hold only while `condition` is true of the model.
    pub fn when(
        self,
        condition: impl Fn(&T) -> bool + Send + Sync + 'static,
        rules: impl FnOnce(Self) -> Self,
    ) -> Self {
        let rules = rules(Self::new());
        self.step(rules.outline().without_checks(), rules.is_async(), move |value, model, run| {
            if condition(model) {
                rules.run(value, model, run);
            }
        })
    }

    /// Adds rules that hold only while `condition` is false of the model.
    pub fn unless(
        self,
        condition: impl Fn(&T) -> bool + Send + Sync + 'static,
        rules: impl FnOnce(Self) -> Self,
    ) -> Self {
        self.when(move |model| !condition(model), rules)
    }

    /// Adds rules on something made from the value: parsed text, or another crate's decimal.
    ///
    /// ```
    /// use fluent_error_msg::Value;
    /// use fluent_error_msg::rules::Rules;
    ///
    /// let rules = Rules::<String>::new().field("price", |text| text, |f| {
    ///     f.number().map(|text| Value::decimal(text).ok(), |price| price.multiple_of(0.05))
    /// });
    /// assert_eq!(rules.validate(&"1.99".into()).to_string(), "price: multiple_of step=0.05");
    /// ```
    pub fn map<W: 'static>(
        self,
        convert: impl Fn(&V) -> W + Send + Sync + 'static,
        rules: impl FnOnce(Field<T, W>) -> Field<T, W>,
    ) -> Self {
        let rules = rules(Field::new());
        let outline = Outline { same_as: rules.outline().same_as, ..Outline::default() };
        self.step(outline, rules.is_async(), move |value, model, run| {
            let converted = convert(value);
            run.lend(|run| rules.run(&converted, model, run));
        })
    }

    /// As [`check`](Self::check), but sees the field as it is: of any type, and even if empty.
    pub fn check_always<R: Verdict>(
        self,
        check: impl Fn(&V, &T) -> R + Send + Sync + 'static,
    ) -> Self {
        self.step(Outline::default(), false, move |value, model, run| {
            run.add(check(value, model).into_errors("invalid"));
        })
    }

    /// Skips the field's other rules once one has failed. A warning does not stop them.
    /// It holds for each item and nested field too.
    pub fn stop_at_first_error(self) -> Self {
        Self { stops: true, ..self }
    }

    /// Gives the errors of the last rule another key, and keeps their parameters. Until a layer maps
    /// it they have the rule's message, since the rule's key is their [fallback](RawError::fallback).
    ///
    /// Like [`message`](Self::message), [`param`](Self::param) and [`severity`](Self::severity):
    /// after a group it holds for each rule inside, and before the first rule for all that follow.
    /// The one closest to a rule wins.
    pub fn key(self, key: impl Into<String>) -> Self {
        self.overriding(|overrides| overrides.key = Some(key.into()))
    }

    /// Gives the errors of the last rule their own message: a Fluent id, or else literal text.
    pub fn message(self, message: impl Into<String>) -> Self {
        self.overriding(|overrides| overrides.message = Some(message.into()))
    }

    /// Gives the errors of the last rule another parameter.
    pub fn param(self, name: impl Into<String>, value: impl Into<Value>) -> Self {
        self.overriding(|overrides| overrides.params.push((name.into(), value.into())))
    }

    /// Sets the severity of the last rule. Only [`Severity::Error`] makes a value invalid.
    pub fn severity(self, severity: Severity) -> Self {
        self.overriding(|overrides| overrides.severity = Some(severity))
    }

    fn overriding(mut self, change: impl FnOnce(&mut Overrides)) -> Self {
        let overrides = self.steps.last_mut().map_or(&mut self.overrides, |s| &mut s.overrides);
        change(Arc::make_mut(overrides.get_or_insert_default()));
        self
    }

    pub(super) fn new() -> Self {
        Self { steps: Vec::new(), overrides: None, stops: false, is_model: false }
    }

    pub(super) fn of_model() -> Self {
        Self { is_model: true, ..Self::new() }
    }

    pub(super) fn step(
        mut self,
        outline: Outline,
        is_async: bool,
        action: impl for<'a> Fn(&'a V, &'a T, &mut Run<'a>) + Send + Sync + 'static,
    ) -> Self {
        let (action, outline) = (Arc::new(action), Arc::new(outline));
        self.steps.push(Step { action, overrides: None, outline, is_async });
        self
    }

    /// Adds an async rule on what `content` finds in the value.
    pub(super) fn deferred<C: ?Sized + 'static, F>(
        self,
        key: &'static str,
        content: fn(&V) -> Option<&C>,
        check: impl Fn(&C, &T) -> F + Send + Sync + 'static,
    ) -> Self
    where
        F: Future<Output: Verdict> + Send + 'static,
    {
        let (check, of_model) = (Arc::new(check), self.is_model);
        self.step(Outline::default(), true, move |value, model, run| {
            let Some(content) = content(value) else { return };
            let check = Arc::clone(&check);
            run.defer(of_model, move || {
                let verdict = check(content, model);
                Box::pin(async move { verdict.await.into_errors(key) })
            });
        })
    }

    pub(super) fn is_async(&self) -> bool {
        self.steps.iter().any(|step| step.is_async)
    }

    pub(super) fn outline(&self) -> Outline {
        let mut all = Outline::default();
        for step in &self.steps {
            let severity = step.overrides.iter().chain(&self.overrides).find_map(|o| o.severity);
            let outline = Outline::clone(&step.outline);
            let fails = severity.unwrap_or_default() == Severity::Error;
            all.extend(if fails { outline } else { outline.without_checks() });
        }
        all.merged()
    }

    pub(super) fn run<'a>(&self, value: &'a V, model: &'a T, run: &mut Run<'a>) {
        let (stopped, depth) = (run.scope.stops, run.scope.overrides.len());
        run.scope.stops |= self.stops;
        for step in &self.steps {
            // A model goes on to its other fields, each of which stops by itself.
            if !self.is_model && run.has_stopped() {
                break;
            }
            run.scope.overrides.extend(self.overrides.iter().chain(&step.overrides).cloned());
            (step.action)(value, model, run);
            run.scope.overrides.truncate(depth);
        }
        run.scope.stops = stopped;
    }
}

/// An `Option` of any type.
impl<T: 'static, U: 'static> Field<T, Option<U>> {
    /// `required`: is not `None`. It is for types that [`required`](Self::required) cannot see
    /// into, such as your own structs and enums.
    pub fn required_some(self) -> Self {
        let outline = Outline { checks: vec![RawError::new("required")], ..Outline::default() };
        self.step(outline, false, |value, _, run| {
            run.add(value.is_some().into_errors("required"));
        })
    }
}

impl<T, V: ?Sized> Clone for Field<T, V> {
    fn clone(&self) -> Self {
        let steps = self.steps.iter().map(|step| Step {
            action: Arc::clone(&step.action),
            overrides: step.overrides.clone(),
            outline: Arc::clone(&step.outline),
            ..*step
        });
        Self { steps: steps.collect(), overrides: self.overrides.clone(), ..*self }
    }
}

impl<T, V: ?Sized> fmt::Debug for Field<T, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Field").field("rules", &self.steps.len()).finish_non_exhaustive()
    }
}
