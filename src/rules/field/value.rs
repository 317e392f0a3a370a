//! Rules that suit every type whose content is known.

use std::cmp::Ordering;
use std::convert::identity;

use super::Field;
use crate::raw::{RawError, Value};
use crate::rules::checks;
use crate::rules::clock::Now;
use crate::rules::describe::{Kind, Outline};
use crate::rules::limit::{Bound, Limit, Source};
use crate::rules::report::Verdict;
use crate::rules::types::{FieldValue, Scalar};

/// The content, unless the value is empty.
fn filled<V: FieldValue + ?Sized>(value: &V) -> Option<&V::Content> {
    value.content().filter(|_| value.is_filled())
}

/// The parameters of an error.
fn values(bounds: &[Bound], with_time: bool) -> Vec<Value> {
    let value = |bound: Bound| if with_time { bound.value } else { bound.without_time().value };
    bounds.iter().cloned().map(value).collect()
}

/// Presence, other fields and closures.
impl<T: 'static, V: FieldValue + ?Sized + 'static> Field<T, V> {
    /// `required`: is not `None`, `""` or a list with no items. 0 and `false` are present.
    pub fn required(self) -> Self {
        self.presence("required", |value, _| value.is_filled())
    }

    /// `required_choice`: as [`required`](Self::required), for a value that is picked and not typed.
    pub fn required_choice(self) -> Self {
        self.presence("required_choice", |value, _| value.is_filled())
    }

    /// `required`, while `condition` is true of the model.
    pub fn required_if(self, condition: impl Fn(&T) -> bool + Send + Sync + 'static) -> Self {
        self.when(condition, Self::required)
    }

    /// `empty`: is `None`, `""` or a list with no items.
    pub fn empty(self) -> Self {
        self.presence("empty", |value, _| !value.is_filled())
    }

    /// `read_only`: equals `original`. Clearing the value is a change too.
    pub fn read_only<W: FieldValue<Content = V::Content> + ?Sized>(
        self,
        original: impl Fn(&T) -> &W + Send + Sync + 'static,
    ) -> Self
    where
        V::Content: PartialEq,
    {
        self.presence("read_only", move |value, model| filled(value) == filled(original(model)))
    }

    /// `same_as`: equals the sibling field `name`. The error holds that name, and not its value.
    /// An empty value fails if the other is filled, unless a rule such as `required` has failed it.
    pub fn same_as<W: FieldValue<Content = V::Content> + ?Sized>(
        self,
        name: &str,
        other: impl Fn(&T) -> &W + Send + Sync + 'static,
    ) -> Self
    where
        V::Content: PartialEq,
    {
        let error = checks::error("same_as", &[name.into()]);
        let outline = Outline { same_as: vec![name.into()], ..Self::outline_of(None) };
        self.step(outline, false, move |value, model, run| {
            let is_said = !value.is_filled() && run.has_failed();
            let differs = !is_said && filled(value) != filled(other(model));
            run.add(differs.then(|| error.clone()));
        })
    }

    /// A rule of your own, which sees a value that is not empty, and the model.
    /// `false` gives `invalid`; see [`Verdict`].
    ///
    /// ```
    /// use fluent_error_msg::rules::Rules;
    ///
    /// let rules = Rules::<(String, Vec<String>)>::new().field("password", |(new, _)| new, |f| {
    ///     f.check(|new, (_, old)| old.iter().all(|old| old != new)).key("used_before")
    /// });
    /// let report = rules.validate(&("hunter2".into(), vec!["hunter2".into()]));
    /// assert_eq!(report.to_string(), "password: used_before");
    /// ```
    pub fn check<R: Verdict>(
        self,
        check: impl Fn(&V::Content, &T) -> R + Send + Sync + 'static,
    ) -> Self {
        self.step(Self::outline_of(None), false, move |value, model, run| {
            if let Some(content) = filled(value) {
                run.add(check(content, model).into_errors("invalid"));
            }
        })
    }

    /// An async rule of your own. It is skipped if the value is empty, or if a synchronous rule of
    /// the field has failed. The future owns what it needs, so clone that first.
    pub fn check_async<F>(
        self,
        check: impl Fn(&V::Content, &T) -> F + Send + Sync + 'static,
    ) -> Self
    where
        F: Future<Output: Verdict> + Send + 'static,
    {
        self.deferred("invalid", filled, check)
    }

    /// `taken`: [`check_async`](Self::check_async) with a future that gives `false` for a value
    /// that someone else has.
    ///
    /// ```
    /// use fluent_error_msg::rules::Rules;
    ///
    /// # #[tokio::main(flavor = "current_thread")] async fn main() {
    /// let rules = Rules::<String>::new().field("name", |name| name, |f| {
    ///     f.available(|name, _| {
    ///         let name = name.to_owned();
    ///         async move { name != "admin" }
    ///     })
    /// });
    /// assert_eq!(rules.validate_async(&"admin".into()).await.to_string(), "name: taken");
    /// # }
    /// ```
    pub fn available<F>(
        self,
        is_free: impl Fn(&V::Content, &T) -> F + Send + Sync + 'static,
    ) -> Self
    where
        F: Future<Output: Verdict> + Send + 'static,
    {
        self.deferred("taken", filled, is_free)
    }

    pub(super) fn outline_of(check: Option<RawError>) -> Outline {
        let kind = if V::IS_LIST { Some(Kind::List) } else { Kind::of::<V::Content>() };
        Outline { kind, checks: check.into_iter().collect(), ..Outline::default() }
    }

    /// Adds a built-in rule that sees empty values too.
    pub(super) fn presence(
        self,
        key: &'static str,
        holds: impl Fn(&V, &T) -> bool + Send + Sync + 'static,
    ) -> Self {
        self.step(Self::outline_of(Some(RawError::new(key))), false, move |value, model, run| {
            run.add(holds(value, model).into_errors(key));
        })
    }

    /// Adds a built-in rule. `limits` are the parameters of `key`, in order.
    pub(super) fn rule<const N: usize>(
        self,
        key: &'static str,
        limits: [Source<T>; N],
        test: impl Fn(&str, &V::Content, &[Value], &T, &Now) -> Option<RawError> + Send + Sync + 'static,
    ) -> Self {
        self.rule_with(key, limits, |bound| bound.value, test)
    }

    /// As `rule`, for a test that takes its limits as `pick` gives them.
    pub(super) fn rule_with<const N: usize, L: Send + Sync + 'static>(
        self,
        key: &'static str,
        limits: [Source<T>; N],
        pick: fn(Bound) -> L,
        test: impl Fn(&str, &V::Content, &[L], &T, &Now) -> Option<RawError> + Send + Sync + 'static,
    ) -> Self {
        let fixed: Option<Vec<_>> = limits.iter().map(Source::if_fixed).collect();
        let check = fixed.as_ref().map(|bounds| checks::error(key, &values(bounds, true)));
        let fixed: Option<Vec<_>> = fixed.map(|bounds| bounds.into_iter().map(pick).collect());
        self.step(Self::outline_of(check), false, move |value, model, run| {
            let Some(content) = value.content() else { return };
            let now = &run.scope.now;
            let error = match &fixed {
                Some(limits) => test(key, content, limits, model, now),
                None => {
                    let limits: Result<Option<Vec<_>>, _> = limits
                        .iter()
                        .map(|limit| limit.get(model, now).map(|bound| bound.map(pick)))
                        .collect();
                    match limits {
                        Ok(limits) => limits.and_then(|all| test(key, content, &all, model, now)),
                        Err(no_clock) => Some(no_clock.into()),
                    }
                }
            };
            run.add(error);
        })
    }
}

type KindOf<V> = <<V as FieldValue>::Content as Scalar>::Kind;

/// Text, numbers, dates and bools.
impl<T: 'static, V: FieldValue<Content: Scalar> + ?Sized + 'static> Field<T, V> {
    /// `equal`: is `expected`. The error holds it, so compare secrets with
    /// [`same_as`](Self::same_as).
    pub fn equal(self, expected: impl Limit<T, KindOf<V>>) -> Self {
        self.ordered("equal", expected.source(), Ordering::is_eq)
    }

    /// `not_equal`: is not `forbidden`. The error holds it.
    pub fn not_equal(self, forbidden: impl Limit<T, KindOf<V>>) -> Self {
        self.compared("not_equal", [forbidden.source()], identity, |[order]| {
            order != Some(Ordering::Equal)
        })
    }

    /// `one_of`: is one of `options`.
    pub fn one_of<O>(self, options: impl IntoIterator<Item = O>) -> Self
    where
        O: Limit<T, KindOf<V>> + Into<Value>,
    {
        let options: Vec<_> = options.into_iter().filter_map(|o| o.source().if_fixed()).collect();
        let listed = Source::fixed(Value::from_iter(values(&options, true)));
        self.rule("one_of", [listed], move |key, content, listed, _, _| {
            let value = content.to_value();
            let is_it = |option: &Bound| option.place(content, &value) == Some(Ordering::Equal);
            (!options.iter().any(is_it)).then(|| checks::error(key, listed).with_value(value))
        })
    }

    pub(super) fn scalar<const N: usize>(
        self,
        key: &'static str,
        limits: [Source<T>; N],
        holds: impl Fn(&Value, &[Value]) -> bool + Send + Sync + 'static,
    ) -> Self {
        self.rule(key, limits, move |key, content, limits, _, _| {
            let value = content.to_value();
            (!holds(&value, limits)).then(|| checks::error(key, limits).with_value(value))
        })
    }

    pub(super) fn ordered(
        self,
        key: &'static str,
        limit: Source<T>,
        holds: fn(Ordering) -> bool,
    ) -> Self {
        self.compared(key, [limit], identity, move |[order]| order.is_some_and(holds))
    }

    pub(super) fn between(self, key: &'static str, min: Source<T>, max: Source<T>) -> Self {
        self.compared(key, [min, max], identity, |[min, max]| {
            min.is_some_and(Ordering::is_ge) && max.is_some_and(Ordering::is_le)
        })
    }

    /// Adds a rule on how the value lies to each of its limits.
    pub(super) fn compared<const N: usize>(
        self,
        key: &'static str,
        limits: [Source<T>; N],
        pick: fn(Bound) -> Bound,
        holds: impl Fn([Option<Ordering>; N]) -> bool + Send + Sync + 'static,
    ) -> Self {
        self.rule_with(key, limits, pick, move |key, content, bounds, _, _| {
            let value = content.to_value();
            let orders = std::array::from_fn(|at| bounds[at].place(content, &value));
            // A value with no time was compared with the limit's day, so the error names the day.
            let has_time = value.as_time().is_some();
            (!holds(orders))
                .then(|| checks::error(key, &values(bounds, has_time)).with_value(value))
        })
    }
}

/// Bools.
impl<T: 'static, V: FieldValue<Content = bool> + ?Sized + 'static> Field<T, V> {
    /// `required_true`: is `true`, as a ticked checkbox is. `None` fails.
    pub fn required_true(self) -> Self {
        self.presence("required_true", |value, _| value.content() == Some(&true))
    }
}
