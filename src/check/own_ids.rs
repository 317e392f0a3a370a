//! The ids with a meaning of their own, besides mappings and labels.

use crate::fluent::Reference;

const PREFIX: &str = "builtin-";

/// The built-in messages that the library asks for by id, each with the variables that it passes.
const PIECES: [(&str, &[&str]); 13] = [
    ("this-field", &[]),
    ("quoted", &["text"]),
    ("true", &[]),
    ("false", &[]),
    ("item", &["position", "list"]),
    ("position", &["position"]),
    ("place", &["outer", "inner"]),
    ("summary-line", &["place", "message"]),
    ("file-size", &["size", "size_unit", "min", "max"]),
    ("problem-title", &[]),
    ("status-title", &["status"]),
    ("summary-heading", &["count"]),
    ("submit", &[]),
];

/// The variables of a built-in piece, if `name` is one.
pub(super) fn piece(name: Reference<'_>) -> Option<&'static [&'static str]> {
    let id = message_id(name)?.strip_prefix(PREFIX)?;
    PIECES.iter().find(|(piece, _)| *piece == id).map(|(_, variables)| *variables)
}

/// Whether it is one of the words that a language's built-in messages share, and no other language needs.
pub(super) fn is_shared_word(name: Reference<'_>) -> bool {
    message_id(name).is_some_and(|id| id.starts_with(PREFIX)) && piece(name).is_none()
}

fn message_id(name: Reference<'_>) -> Option<&str> {
    (!name.term && name.attribute.is_none()).then_some(name.id)
}
