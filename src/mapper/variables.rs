//! What each variable of a message stands for.

use std::borrow::Cow;

use super::call::{Call, Language};
use super::field::Field;
use crate::fluent::Argument;
use crate::raw::{FieldPath, RawError, Value};

pub(super) struct Variables<'v, 'c> {
    pub(super) call: &'c Call<'c>,
    pub(super) language: &'c Language,
    pub(super) field: &'v Field<'c>,
    pub(super) error: &'v RawError,
}

impl<'v> Variables<'v, '_> {
    /// The error's parameter, else what its field gives, else the call's or a layer's variable.
    pub(super) fn get(&self, folded: &str) -> Option<Argument<'v>> {
        let param = self.error.variable(folded);
        if folded == "other"
            && let Some(sibling) = param.and_then(|other| self.sibling(other))
            && let Some(label) = Field::sibling(self.call, &sibling).label()
        {
            return Some(text(label.to_owned().into()));
        }
        let borrowed = |value| Argument::Value(Cow::Borrowed(value));
        param
            .map(borrowed)
            .or_else(|| self.of_field(folded))
            .or_else(|| self.call.var(folded).map(borrowed))
    }

    fn of_field(&self, folded: &str) -> Option<Argument<'v>> {
        let flag = |flag: bool| Some(Argument::Value(Cow::Owned(flag.into())));
        match folded {
            "field" => Some(text(self.field.label_or_words(self.language))),
            "haslabel" => {
                flag(self.field.label().is_some() || self.error.variable("field").is_some())
            }
            "hasother" => {
                flag(self.error.variable("other").or_else(|| self.call.var("other")).is_some())
            }
            "position" => {
                self.field.position().map(|position| Argument::Value(Cow::Owned(position)))
            }
            _ => {
                if let Some(attribute) = folded.strip_prefix("field") {
                    return self.field.attribute(attribute, self.language).map(text);
                }
                let attribute =
                    folded.strip_prefix("other").filter(|attribute| !attribute.is_empty())?;
                let sibling = self.sibling(self.error.variable("other")?)?;
                let attribute = Field::sibling(self.call, &sibling)
                    .attribute(attribute, self.language)?
                    .into_owned();
                Some(text(attribute.into()))
            }
        }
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
        Cow::Owned(text) => Argument::Value(Cow::Owned(text.into())),
    }
}
