//! The kind and attributes of an input, from its rules.

use super::Attributes;
use crate::name::fold;
use crate::raw::{FieldPath, RawError, Segment, Value};
use crate::rules::{Date, FieldInfo, Kind, Rules};

/// A kind of input, for [`PlainForm::input`](super::PlainForm::input).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Input {
    /// One line of text.
    Text,
    /// Several lines.
    TextArea,
    /// A secret. Its value is never written back.
    Password,
    /// A file, or for a list several. The form is then sent as `multipart/form-data`.
    File,
    /// A value that is sent and not shown.
    Hidden,
    /// A checkbox, which sends `true` when it is ticked.
    Checkbox,
    /// A choice among the options of the field's `one_of` rule.
    Select,
    /// An email address.
    Email,
    /// A web address.
    Url,
    /// A phone number.
    Phone,
    /// A number.
    Number,
    /// A day.
    Date,
}

/// The attributes that a field's rules give its input: `type`, `required`, `minlength`, `min` and so on.
///
/// Only rules that always hold, have fixed limits and make a value invalid give one. A field with no
/// rules gets none. For a field of a list's items, pass the rules of an item.
///
/// ```
/// use fluent_error_msg::html::constraints;
/// use fluent_error_msg::rules::Rules;
///
/// let rules = Rules::<u8>::new().field("age", |age| age, |f| f.required().range(18, 120));
/// assert_eq!(constraints(&rules, "age").to_string(), r#"type="number" required min="18" max="120""#);
/// ```
pub fn constraints<T: 'static>(rules: &Rules<T>, field: impl Into<FieldPath>) -> Attributes {
    let (fields, path) = (rules.describe(), field.into());
    let Some(field) = fields.iter().find(|field| field.path == path) else {
        return Attributes::default();
    };
    let is_password = is_password(field, &fields, |field| has_password_name(field, &field.path));
    if is_password { Input::Password } else { Input::typed(field) }.attributes(field)
}

/// Whether the field is text, and `path` or a group in it is named as a password is.
pub(super) fn has_password_name(field: &FieldInfo, path: &FieldPath) -> bool {
    let tells = |name: &str| {
        ["password", "passwd", "passphrase", "passcode"].iter().any(|word| name.contains(word))
            || ["pass", "pwd", "pw"].contains(&name)
    };
    field.kind == Kind::Text
        && path.segments().any(|step| matches!(step, Segment::Name(name) if tells(&fold(&name))))
}

/// Whether the field `is_known` as a password, or must be the same as one that is.
pub(super) fn is_password(
    field: &FieldInfo,
    siblings: &[FieldInfo],
    is_known: impl Fn(&FieldInfo) -> bool,
) -> bool {
    let repeats = |a: &FieldInfo, b: &FieldInfo| {
        let mut others = params(a, &[("same_as", "other")]).filter_map(Value::as_str);
        others.any(|other| a.path.parent().join(other) == b.path)
    };
    let mut twins = siblings.iter().filter(|other| repeats(field, other) || repeats(other, field));
    is_known(field) || twins.any(&is_known)
}

impl Input {
    /// The `type` that suits the field's value and rules.
    pub(super) fn typed(field: &FieldInfo) -> Self {
        let by_rule = [
            ("email", Self::Email),
            ("url", Self::Url),
            ("phone", Self::Phone),
            ("date", Self::Date),
            ("integer", Self::Number),
            ("number", Self::Number),
        ];
        match field.kind {
            Kind::Bool => Self::Checkbox,
            Kind::Integer | Kind::Number => Self::Number,
            Kind::Date => Self::Date,
            Kind::Text | Kind::List => {
                let found = by_rule.into_iter().find(|(key, _)| has(field, key));
                found.map_or(Self::Text, |(_, input)| input)
            }
        }
    }

    /// Those of the field's attributes that HTML allows on this kind of input.
    pub(super) fn attributes(self, field: &FieldInfo) -> Attributes {
        let required = match self {
            Self::Hidden => false,
            // To the rules `false` is present, but a required checkbox must be ticked.
            Self::Checkbox if field.kind == Kind::Bool => has(field, "required_true"),
            _ => has(field, "required") || has(field, "required_true"),
        };
        let common = Attributes::default()
            .with_some("type", self.type_name())
            .with_flag("required", required)
            .with_flag("readonly", self.can_be_read_only() && has(field, "read_only"));
        match self {
            Self::Hidden | Self::Checkbox | Self::Select => common,
            Self::File => common.with_flag("multiple", field.kind == Kind::List),
            Self::Number => with_number_limits(common, field),
            Self::Date => with_date_limits(common, field),
            Self::TextArea => with_lengths(common, field),
            Self::Text | Self::Password | Self::Email | Self::Url | Self::Phone => {
                let pattern = params(field, &[("pattern", "required_pattern")]).next();
                let digits = has(field, "numeric") || has(field, "credit_card");
                with_lengths(common, field)
                    .with_some("pattern", pattern.map(Value::to_string))
                    .with_some("inputmode", digits.then_some("numeric"))
            }
        }
    }

    pub(super) fn can_be_read_only(self) -> bool {
        !matches!(self, Self::Hidden | Self::Checkbox | Self::Select | Self::File)
    }

    fn type_name(self) -> Option<&'static str> {
        Some(match self {
            Self::TextArea | Self::Select => return None,
            Self::Text => "text",
            Self::Password => "password",
            Self::File => "file",
            Self::Hidden => "hidden",
            Self::Checkbox => "checkbox",
            Self::Email => "email",
            Self::Url => "url",
            Self::Phone => "tel",
            Self::Number => "number",
            Self::Date => "date",
        })
    }
}

pub(super) fn has(field: &FieldInfo, key: &str) -> bool {
    field.checks.iter().any(|check| check.has_key(key))
}

pub(super) fn options(field: &FieldInfo) -> Option<&[Value]> {
    params(field, &[("one_of", "options")]).find_map(Value::as_list)
}

/// The values that the field's rules have for these pairs of key and parameter.
pub(super) fn params<'a>(
    field: &'a FieldInfo,
    wanted: &'a [(&str, &str)],
) -> impl Iterator<Item = &'a Value> {
    let of = |check: &'a RawError| check.get(wanted.iter().find(|(key, _)| check.has_key(key))?.1);
    field.checks.iter().filter_map(of)
}

fn with_lengths(attributes: Attributes, field: &FieldInfo) -> Attributes {
    let exact = ("length", "required_length");
    let lowest = [("minlength", "required_length"), ("length_range", "min"), exact];
    let highest = [("maxlength", "required_length"), ("length_range", "max"), exact];
    let min = params(field, &lowest).filter_map(Value::as_i64).max();
    let max = params(field, &highest).filter_map(Value::as_i64).min();
    attributes
        .with_some("minlength", min.map(|min| min.to_string()))
        .with_some("maxlength", max.map(|max| max.to_string()))
}

fn with_date_limits(attributes: Attributes, field: &FieldInfo) -> Attributes {
    let days = |wanted: &'static [(&str, &str)], shift| {
        params(field, wanted).filter_map(move |limit| {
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

fn with_number_limits(attributes: Attributes, field: &FieldInfo) -> Attributes {
    let whole = field.kind == Kind::Integer || has(field, "integer");
    // HTML's bounds are themselves allowed. Only whole numbers have a next one to put there.
    let bound = |allowed, refused, inward: f64| {
        let limits = params(field, allowed).map(|limit| (limit, false));
        let limits = limits.chain(params(field, refused).map(|limit| (limit, true)));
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
    let agrees = |step: f64| {
        step > 0.0
            && (!whole || step.fract() == 0.0)
            && (start / step - (start / step).round()).abs() < 1e-9
    };
    let step =
        params(field, &[("multiple_of", "step")]).find(|step| step.as_f64().is_some_and(agrees));
    attributes
        .with_some("min", min.map(|(_, text)| text))
        .with_some("max", max.map(|(_, text)| text))
        .with_some("step", step.map(Value::to_string).or((!whole).then(|| "any".to_owned())))
}
