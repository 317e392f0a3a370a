//! The ids that mean something to the mapper.

use smol_str::SmolStr;

use crate::fluent::Definition;
use crate::name::fold;

/// What a Fluent definition does in a layer, by its id. Names are folded.
#[derive(PartialEq, Eq, Hash)]
pub(crate) enum Purpose {
    /// `error-<key>`, or the attribute `.error-<key>` of a field.
    Mapping { field: Option<SmolStr>, key: SmolStr },
    /// `field-<path>`, with the name of an attribute or else an empty one.
    Label { field: SmolStr, attribute: SmolStr },
}

impl Purpose {
    pub(crate) fn of(definition: Definition<'_>) -> Option<Self> {
        let name = Some(definition.name()).filter(|name| !name.term)?;
        if let Some(field) = behind("field", name.id) {
            return Some(Self::for_field(field, name.attribute.unwrap_or_default()));
        }
        let key = behind("error", name.id).filter(|_| name.attribute.is_none())?;
        Some(Self::Mapping { field: None, key })
    }

    /// What an attribute of a field's label does. The label itself has the empty name.
    pub(super) fn for_field(field: SmolStr, attribute: &str) -> Self {
        match behind("error", attribute) {
            Some(key) => Self::Mapping { field: Some(field), key },
            None => Self::Label { field, attribute: fold(attribute) },
        }
    }
}

/// The field and the value of `option-<field>-<value>`, folded together.
pub(crate) fn option_id(definition: Definition<'_>) -> Option<SmolStr> {
    let name = Some(definition.name()).filter(|name| !name.term && name.attribute.is_none())?;
    behind("option", name.id).filter(|_| name.id.matches(['-', '_']).nth(1).is_some())
}

fn behind(prefix: &str, id: &str) -> Option<SmolStr> {
    let (start, rest) = id.split_at_checked(prefix.len())?;
    Some(fold(rest.strip_prefix(['-', '_'])?))
        .filter(|rest| start.eq_ignore_ascii_case(prefix) && !rest.is_empty())
}
