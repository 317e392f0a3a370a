//! Limits: fixed, or computed at validation time.

use std::cmp::Ordering;
use std::sync::Arc;

use super::checks::compare;
use super::clock::{NoClock, Now};
use super::date::Date;
use super::kind;
use super::moment::Moment;
use super::types::Scalar;
use crate::raw::Value;

/// What a rule of a model `T` compares with, where `K` is one of the types in [`kind`].
///
/// | a limit is | example |
/// |---|---|
/// | a value of the kind | `18`, `"PL"`, `Value::decimal("0.05")?`, `Date::new(2030, 1, 1)?` |
/// | a closure of the model | `\|order: &Order\| order.stock` |
/// | a closure of the clock | [`from_today`] |
/// | an `Option` of a limit | `None` skips the rule |
///
/// Other crates cannot implement it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a limit of the kind `{K}`",
    note = "a closure must name its model's type, as in `|order: &Order| order.stock`"
)]
pub trait Limit<T, K> {
    #[doc(hidden)]
    fn source(self) -> Source<T>;
}

type Compute<T> = dyn Fn(&T, &Now) -> Result<Option<Bound>, NoClock> + Send + Sync;

/// A limit that is known.
#[derive(Clone)]
pub(super) struct Bound {
    pub(super) value: Value,
    /// A date with the zone and the nanoseconds that its value lacks.
    moment: Option<Moment>,
}

impl Bound {
    /// How `content`, whose value is `value`, lies to this.
    pub(super) fn place(
        &self,
        content: &(impl Scalar + ?Sized),
        value: &Value,
    ) -> Option<Ordering> {
        match self.moment {
            Some(moment) => Some(content.moment()?.compare(moment)),
            None => compare(value, &self.value),
        }
    }

    /// A date's day, and anything else as it is.
    pub(super) fn without_time(self) -> Self {
        match self.moment {
            Some(moment) => Self { value: Date(moment.date).into(), moment: None },
            None => self,
        }
    }
}

/// Where a limit comes from. It is `pub` but has no public path, which seals `Limit`.
pub struct Source<T>(Origin<T>);

enum Origin<T> {
    Fixed(Option<Bound>),
    Computed(Arc<Compute<T>>),
}

impl<T> Source<T> {
    pub(super) fn fixed(value: impl Into<Value>) -> Self {
        Self(Origin::Fixed(Some(Bound { value: value.into(), moment: None })))
    }

    pub(super) fn exactly(date: &impl Scalar) -> Self {
        Self(Origin::Fixed(Some(Bound { value: date.to_value(), moment: date.moment() })))
    }

    pub(super) fn if_fixed(&self) -> Option<Bound> {
        match &self.0 {
            Origin::Fixed(bound) => bound.clone(),
            Origin::Computed(_) => None,
        }
    }

    pub(super) fn get(&self, model: &T, now: &Now) -> Result<Option<Bound>, NoClock> {
        match &self.0 {
            Origin::Fixed(bound) => Ok(bound.clone()),
            Origin::Computed(compute) => compute(model, now),
        }
    }
}

/// A limit computed from the [clock](super::Rules::clock)'s day and the model.
///
/// ```
/// use fluent_error_msg::rules::{Date, Rules, from_today};
///
/// let today = Date::new(2030, 3, 5)?;
/// let adult = Rules::<Date>::new()
///     .field("born", |born| born, |f| f.max_date(from_today(|today, _| today.add_years(-18))))
///     .clock(move || today);
///
/// let report = adult.validate(&Date::new(2012, 3, 6)?);
/// assert_eq!(report.to_string(), "born: max_date max=2012-03-05");
/// # Ok::<(), fluent_error_msg::Error>(())
/// ```
pub fn from_today<T: 'static, K, L: Limit<T, K>>(
    limit: impl Fn(Date, &T) -> L + Send + Sync + 'static,
) -> impl Limit<T, K> {
    Source(Origin::Computed(Arc::new(move |model: &T, now: &Now| {
        limit(Date(now.get()?.date), model).source().get(model, now)
    })))
}

impl<T, K> Limit<T, K> for Source<T> {
    fn source(self) -> Self {
        self
    }
}

impl<T, K, F, L> Limit<T, K> for F
where
    F: Fn(&T) -> L + Send + Sync + 'static,
    L: Limit<T, K>,
{
    fn source(self) -> Source<T> {
        Source(Origin::Computed(Arc::new(move |model, now| self(model).source().get(model, now))))
    }
}

impl<T, K, L: Limit<T, K>> Limit<T, K> for Option<L> {
    fn source(self) -> Source<T> {
        self.map_or(Source(Origin::Fixed(None)), L::source)
    }
}

macro_rules! fixed {
    ($kind:ty: $($limit:ty),*) => {$(
        impl<T> Limit<T, $kind> for $limit {
            fn source(self) -> Source<T> {
                Source::fixed(self)
            }
        }
    )*};
}
fixed!(kind::Count: usize);
fixed!(kind::Text: &str, String, &String, char);
fixed!(kind::Number: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, f32, f64, Value);
fixed!(kind::Bool: bool);
