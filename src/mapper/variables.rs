//! What each variable of a message stands for.

use std::borrow::Cow;

use super::call::{Call, Language};
use super::field::Field;
use crate::fluent::Argument;
use crate::raw::{RawError, Repr, Value, is_submitted};

pub(super) struct Variables<'v, 'c> {
    pub(super) call: &'c Call<'c>,
    pub(super) language: &'c Language,
    pub(super) field: &'v Field<'c>,
    pub(super) error: &'v RawError,
}

/// A variable's name, told apart once so that a call compares less text.
pub(super) struct Variable {
    pub(super) folded: Box<str>,
    role: Role,
}

#[derive(Clone, Copy)]
enum Role {
    Field,
    Other,
    HasLabel,
    HasOther,
    Submitted,
    Plain,
}

impl Variable {
    pub(super) fn new(folded: &str) -> Self {
        let role = match folded {
            "field" => Role::Field,
            "other" => Role::Other,
            "haslabel" => Role::HasLabel,
            "hasother" => Role::HasOther,
            name if is_submitted(name) => Role::Submitted,
            _ => Role::Plain,
        };
        Self { folded: folded.into(), role }
    }
}

impl<'v> Variables<'v, '_> {
    /// The error's parameter, else what its field gives, else the call's or a layer's variable.
    #[inline(always)]
    pub(super) fn get(&self, variable: &Variable) -> Option<Argument<'v>> {
        match (self.error.exactly(&variable.folded), variable.role) {
            (Some(param), Role::Plain) => Some(Argument::Value(param)),
            (None, Role::Field) => Some(text(self.field.label_or_words(self.language))),
            (param, _) => self.rarer(variable, param),
        }
    }

    fn rarer(&self, variable: &Variable, param: Option<&'v Value>) -> Option<Argument<'v>> {
        static FLAGS: [Value; 2] = [Value(Repr::Bool(false)), Value(Repr::Bool(true))];
        let flag = |flag: bool| Some(Argument::Value(&FLAGS[usize::from(flag)]));
        let of_call = |name| self.call.var(name);
        match (param, variable.role) {
            (Some(other), Role::Other) => self.label_of_other().or(Some(Argument::Value(other))),
            (Some(param), _) => Some(Argument::Value(param)),
            (None, Role::HasLabel) => {
                flag(self.field.label().is_some() || self.error.exactly("field").is_some())
            }
            (None, Role::HasOther) => {
                flag(self.error.exactly("other").or_else(|| of_call("other")).is_some())
            }
            (None, Role::Submitted) => {
                self.error.value().or_else(|| of_call(&variable.folded)).map(Argument::Value)
            }
            (None, _) => self
                .of_field(&variable.folded)
                .or_else(|| of_call(&variable.folded).map(Argument::Value)),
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
        let sibling = self.error.other_field()?;
        Field::sibling(self.call, &sibling).attribute(attribute, self.language).map(Argument::made)
    }

    fn label_of_other(&self) -> Option<Argument<'v>> {
        Field::sibling(self.call, &self.error.other_field()?).label().map(Argument::made)
    }
}

fn text(text: Cow<'_, str>) -> Argument<'_> {
    match text {
        Cow::Borrowed(text) => Argument::Text(text),
        Cow::Owned(text) => Argument::made(text),
    }
}
