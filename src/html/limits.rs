//! The attributes that give an input its limits.

use super::markup::Attributes;
use crate::raw::Value;
use crate::rules::Date;
use crate::rules::describe::{FieldInfo, Kind};

pub(super) fn with_lengths(attributes: Attributes, field: &FieldInfo) -> Attributes {
    let exact = ("length", "required_length");
    let lowest = [("minlength", "required_length"), ("length_range", "min"), exact];
    let highest = [("maxlength", "required_length"), ("length_range", "max"), exact];
    let min = field.params(&lowest).filter_map(Value::as_i64).max();
    let max = field.params(&highest).filter_map(Value::as_i64).min();
    attributes
        .with_some("minlength", min.map(|min| min.to_string()))
        .with_some("maxlength", max.map(|max| max.to_string()))
}

pub(super) fn with_date_limits(attributes: Attributes, field: &FieldInfo) -> Attributes {
    let days = |wanted: &'static [(&str, &str)], shift| {
        field.params(wanted).filter_map(move |limit| {
            let (year, month, day) = limit.as_date()?;
            Some(Date::new(year, month, day).ok()?.add_days(shift))
        })
    };
    let min =
        days(&[("min_date", "min"), ("date_range", "min")], 0).chain(days(&[("after", "min")], 1));
    let max = days(&[("max_date", "max"), ("date_range", "max")], 0)
        .chain(days(&[("before", "max")], -1));
    attributes
        .with_some("min", min.max().map(|day| day.to_string()))
        .with_some("max", max.min().map(|day| day.to_string()))
}

pub(super) fn with_number_limits(attributes: Attributes, field: &FieldInfo) -> Attributes {
    let whole = field.kind == Kind::Integer || field.has("integer");
    // HTML's bounds are themselves allowed. Only whole numbers have a next one to put there.
    let bound = |allowed, refused, inward: f64| {
        let limits = field.params(allowed).map(|limit| (limit, false));
        let limits = limits.chain(field.params(refused).map(|limit| (limit, true)));
        let bounds = limits.filter_map(|(limit, refused)| {
            let float = limit.as_f64().filter(|float| float.is_finite())?;
            let next = inward * ((inward * float).floor() + 1.0) + 0.0;
            let moves = whole && (refused || float.fract() != 0.0);
            Some(if moves { (next, next.to_string()) } else { (float, limit.to_string()) })
        });
        bounds.max_by(|a, b| (inward * a.0).total_cmp(&(inward * b.0)))
    };
    let min = bound(&[("min", "min"), ("range", "min")], &[("greater_than", "min")], 1.0);
    let max = bound(&[("max", "max"), ("range", "max")], &[("less_than", "max")], -1.0);

    // A browser counts steps from `min`, and the rule from 0.
    let start = min.as_ref().map_or(0.0, |(min, _)| *min);
    let agrees = |step: f64| step > 0.0 && (!whole || step.fract() == 0.0) && is_on(step, start);
    let step =
        field.params(&[("multiple_of", "step")]).find(|step| step.as_f64().is_some_and(agrees));
    attributes
        .with_some("min", min.map(|(_, text)| text))
        .with_some("max", max.map(|(_, text)| text))
        .with_some("step", step.map(Value::to_string).or((!whole).then(|| "any".to_owned())))
}

/// With no `min`, a browser counts steps from the `value` attribute. A value that is off the steps
/// would make it refuse all that are on them, so that input has no step.
pub(super) fn stepping_from(value: Option<&str>, attributes: Attributes) -> Attributes {
    let number = |text: &str| text.parse::<f64>().ok();
    let step = attributes.get("step").map_or(Some(1.0), number);
    let is_off = value.and_then(number).zip(step).is_some_and(|(value, step)| !is_on(step, value));
    let counts_from_value = attributes.has_type("number") && attributes.get("min").is_none();
    attributes.with_some("step", (is_off && counts_from_value).then_some("any"))
}

fn is_on(step: f64, number: f64) -> bool {
    (number / step - (number / step).round()).abs() < 1e-9
}
