//! The setting `label_ids`, such as `signup-{field}-label`.

use smol_str::SmolStr;

use crate::fluent::Reference;
use crate::name::{DIGIT_GAP, fold};

const PLACE: &str = "{field}";

/// Where a field's name stands in an id or an attribute's name. All parts are folded.
#[derive(Clone, Debug)]
pub(crate) struct IdPattern {
    before: SmolStr,
    after: SmolStr,
    rest: Rest,
}

#[derive(Clone, Debug)]
enum Rest {
    /// The field is in the id, and the label is the value or else this attribute.
    Attribute(Option<SmolStr>),
    /// The field is in the name of an attribute of the message with this id.
    Id(SmolStr),
}

impl IdPattern {
    pub(crate) fn parse(text: &str) -> Result<Self, String> {
        let wrong = || {
            format!(
                "`{text}` is not a pattern of ids: it needs `{PLACE}` once, as in `signup-{PLACE}-label`"
            )
        };
        let name = Reference::to_message(text);
        let (with_field, rest) = match name.attribute {
            Some(attribute) if attribute.contains(PLACE) => (attribute, Rest::Id(fold(name.id))),
            attribute => (name.id, Rest::Attribute(attribute.map(fold))),
        };
        let (before, after) = with_field.split_once(PLACE).ok_or_else(wrong)?;
        let fits_an_id = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | '_');
        let is_an_id = |id: &str| {
            id.starts_with(|c: char| c.is_ascii_alphabetic()) && id.chars().all(fits_an_id)
        };
        let filled = text.replacen(PLACE, "x", 1);
        if filled.contains(PLACE) {
            return Err(wrong());
        }
        if !filled.splitn(2, '.').all(is_an_id) {
            return Err(format!(
                "no message can have the id `{text}`: it starts with a letter, and holds only a to z, digits, `-`, `_` and one `.` before an attribute"
            ));
        }
        Ok(Self { before: fold(before), after: fold(after), rest })
    }

    /// The folded field that a definition is about, and its name as an attribute of that field's label.
    /// The label itself has the empty name.
    pub(crate) fn field_of<'a>(&self, name: Reference<'a>) -> Option<(SmolStr, &'a str)> {
        let (with_field, attribute) = match &self.rest {
            _ if name.term => return None,
            Rest::Id(id) => (name.attribute.filter(|_| fold(name.id) == *id)?, ""),
            Rest::Attribute(label) if name.attribute.map(fold) == *label => (name.id, ""),
            Rest::Attribute(_) => (name.id, name.attribute?),
        };
        let folded = fold(with_field);
        let field =
            folded.strip_prefix(&*self.before)?.strip_suffix(&*self.after)?.trim_matches(DIGIT_GAP);
        (!field.is_empty()).then(|| (field.into(), attribute))
    }
}
