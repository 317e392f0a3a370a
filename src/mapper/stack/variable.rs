//! What a variable's name means to the mapper. It is told apart once, so that a call compares less text.

use smol_str::SmolStr;

use crate::raw::is_submitted;

pub(crate) struct Variable {
    pub(crate) folded: SmolStr,
    pub(crate) role: Role,
    /// Whether built-in text names it. Such text gets labels that fit its sentence, and bounds with units.
    pub(crate) built_in: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Field,
    HasLabel,
    IsQuestion,
    Other,
    HasOther,
    /// A list of siblings.
    Fields,
    /// One or more of the values that a field can have.
    Option,
    /// A limit on a number, in built-in text.
    Bound,
    /// Worked out from a file size or a wait.
    Derived,
    Submitted,
    Plain,
}

impl Variable {
    pub(crate) fn new(folded: SmolStr, built_in: bool) -> Self {
        let role = match folded.as_str() {
            "field" => Role::Field,
            "haslabel" => Role::HasLabel,
            "isquestion" => Role::IsQuestion,
            "other" => Role::Other,
            "hasother" => Role::HasOther,
            "fields" => Role::Fields,
            "options" | "expected" | "forbidden" => Role::Option,
            "min" | "max" | "step" if built_in => Role::Bound,
            "size" | "sizeunit" | "wait" | "waitunit" => Role::Derived,
            name if is_submitted(name) => Role::Submitted,
            _ => Role::Plain,
        };
        Self { folded, role, built_in }
    }
}
