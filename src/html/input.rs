//! The kind and attributes of an input, from its rules.

use super::limits::{with_date_limits, with_lengths, with_number_limits};
use super::markup::Attributes;
use crate::raw::{FieldPath, Value};
use crate::rules::Rules;
use crate::rules::describe::{FieldInfo, Kind};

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
    /// A time of day, with no zone.
    Time,
    /// A day and a time, with no zone.
    DateTime,
    /// A radio button for each option. A `bool` has the options `true` and `false`.
    Radios,
    /// For a list, a checkbox for each option of its items. Each that is ticked posts the list's name.
    Checkboxes,
    /// For a list, a select in which several options can be chosen. It posts as checkboxes do.
    MultiSelect,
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
    let Some((field, is_secret)) = rules.describe_field(&field.into()) else {
        return Attributes::default();
    };
    let input = if is_secret { Input::Password } else { Input::typed(field) };
    let attributes = input.attributes(field, is_required(input, field));
    // With no `min`, a browser counts steps from whatever value the page writes back.
    match (attributes.get("min"), attributes.get("step")) {
        (None, Some(_)) if field.kind == Kind::Integer => attributes.without("step"),
        (None, Some(_)) => attributes.with("step", "any"),
        _ => attributes,
    }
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
            Kind::Time => Self::Time,
            Kind::DateTime => Self::DateTime,
            Kind::Text | Kind::List | Kind::Group => {
                let found = by_rule.into_iter().find(|(key, _)| field.has(key));
                found.map_or(Self::Text, |(_, input)| input)
            }
        }
    }

    /// Those of the field's attributes that HTML allows on this kind of input.
    pub(super) fn attributes(self, field: &FieldInfo, required: bool) -> Attributes {
        let common = Attributes::default()
            .with_some("type", self.type_name())
            .with_flag("required", required)
            .with_flag("readonly", self.can_be_read_only() && field.has("read_only"));
        match self {
            Self::Hidden | Self::Checkbox | Self::Select | Self::Radios | Self::Checkboxes => {
                common
            }
            Self::MultiSelect => common.with_flag("multiple", true),
            // The default is whole minutes, counted from the value.
            Self::Time | Self::DateTime => common.with("step", "any"),
            Self::File => common.with_flag("multiple", field.kind == Kind::List),
            Self::Number => with_number_limits(common, field),
            Self::Date => with_date_limits(common, field),
            Self::TextArea => with_lengths(common, field),
            Self::Text | Self::Password | Self::Email | Self::Url | Self::Phone => {
                let pattern = field.params(&[("pattern", "required_pattern")]).next();
                let digits = field.has("numeric") || field.has("credit_card");
                with_lengths(common, field)
                    .with_some("pattern", pattern.map(Value::to_string))
                    .with_some("inputmode", digits.then_some("numeric"))
            }
        }
    }

    pub(super) fn can_be_read_only(self) -> bool {
        !matches!(self, Self::Hidden | Self::Checkbox | Self::Select | Self::File | Self::Radios)
            && !self.takes_several()
    }

    pub(super) fn takes_several(self) -> bool {
        matches!(self, Self::Checkboxes | Self::MultiSelect)
    }

    fn type_name(self) -> Option<&'static str> {
        Some(match self {
            Self::TextArea | Self::Select | Self::MultiSelect => return None,
            Self::Text => "text",
            Self::Password => "password",
            Self::File => "file",
            Self::Hidden => "hidden",
            Self::Checkbox | Self::Checkboxes => "checkbox",
            Self::Radios => "radio",
            Self::Email => "email",
            Self::Url => "url",
            Self::Phone => "tel",
            Self::Number => "number",
            Self::Date => "date",
            Self::Time => "time",
            Self::DateTime => "datetime-local",
        })
    }
}

pub(super) fn is_required(input: Input, field: &FieldInfo) -> bool {
    match input {
        // On a checkbox of a group, `required` would ask for that very box.
        Input::Hidden | Input::Checkboxes => false,
        // To the rules `false` is present, but a required checkbox must be ticked.
        Input::Checkbox if field.kind == Kind::Bool => field.has("required_true"),
        Input::MultiSelect => least_items(field) > 0 && field.notes.blank.is_none(),
        _ => needs_value(field) || field.has("required_true"),
    }
}

fn needs_value(field: &FieldInfo) -> bool {
    field.has("required") || field.has("required_choice")
}

/// How many items a list needs.
pub(super) fn least_items(list: &FieldInfo) -> usize {
    let limits = list.params(&[("min_items", "min"), ("min_choices", "min")]);
    // The cast saturates.
    let least = limits.filter_map(Value::as_f64).map(|least| least as usize).max();
    least.unwrap_or(0).max(needs_value(list).into())
}

pub(super) fn options(field: &FieldInfo) -> Option<&[Value]> {
    field.params(&[("one_of", "options")]).find_map(Value::as_list)
}
