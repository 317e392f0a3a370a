//! What each variable of a message stands for.

use std::borrow::Cow;

use super::call::{Call, Language};
use super::field::Field;
use crate::fluent::Argument;
use crate::raw::{FieldPath, RawError, Repr, Value};

pub(super) struct Variables<'v, 'c> {
    pub(super) call: &'c Call<'c>,
    pub(super) language: &'c Language,
    pub(super) field: &'v Field<'c>,
    pub(super) error: &'v RawError,
}

impl<'v> Variables<'v, '_> {
    /// The error's parameter, else what its field gives, else the call's or a layer's variable.
    #[inline]
    pub(super) fn get(&self, folded: &str) -> Option<Argument<'v>> {
        static FLAGS: [Value; 2] = [Value(Repr::Bool(false)), Value(Repr::Bool(true))];
        let flag = |flag: bool| Some(Argument::Value(&FLAGS[usize::from(flag)]));
        match (self.error.variable(folded), folded) {
            (Some(other), "other") => Some(self.label_of(other).unwrap_or(Argument::Value(other))),
            (Some(param), _) => Some(Argument::Value(param)),
            (None, "field") => Some(text(self.field.label_or_words(self.language))),
            (None, "haslabel") => {
                flag(self.field.label().is_some() || self.error.variable("field").is_some())
            }
            (None, "hasother") => {
                flag(self.error.variable("other").or_else(|| self.call.var("other")).is_some())
            }
            (None, _) => {
                self.of_field(folded).or_else(|| self.call.var(folded).map(Argument::Value))
            }
        }
    }

    /// The position, or an attribute of the field's label or of its sibling's.
    fn of_field(&self, folded: &str) -> Option<Argument<'v>> {
        if folded == "position" {
            return self.field.position();
        }
        if let Some(attribute) = folded.strip_prefix("field") {
            return self.field.attribute(attribute, self.language).map(text);
        }
        let attribute = folded.strip_prefix("other").filter(|attribute| !attribute.is_empty())?;
        let sibling = self.sibling(self.error.variable("other")?)?;
        Field::sibling(self.call, &sibling).attribute(attribute, self.language).map(Argument::made)
    }

    fn label_of(&self, other: &Value) -> Option<Argument<'v>> {
        Field::sibling(self.call, &self.sibling(other)?).label().map(Argument::made)
    }

    /// One name is a field beside this one. More are a whole path.
    fn sibling(&self, other: &Value) -> Option<FieldPath> {
        let other = FieldPath::from(other.as_str()?);
        Some(if other.segments().count() == 1 {
            self.field.path.parent().join(other)
        } else {
            other
        })
    }
}

fn text(text: Cow<'_, str>) -> Argument<'_> {
    match text {
        Cow::Borrowed(text) => Argument::Text(text),
        Cow::Owned(text) => Argument::made(text),
    }
}
