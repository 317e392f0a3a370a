//! Paths as ids.
//!
//! Two paths get the same id exactly when they are equal, so a link from an error at `firstName` finds
//! the input `first_name`. That is why names are folded, which also frees `-` and `_` for use here.

use std::fmt::Write;

use crate::name::fold;
use crate::raw::{FieldPath, Segment};

/// These are spelled as no path is.
pub(super) const FORM: &str = "_form";
pub(super) const SUMMARY: &str = "_summary";
pub(super) const MESSAGES_SUFFIX: &str = "--messages";

/// `cards[2].holderName` as `cards-2-holdername`: ASCII that a URL and a CSS selector take as it is.
pub(super) fn of_path(path: &FieldPath) -> String {
    let steps = path.segments().map(|segment| match segment {
        Segment::Index(index) => index.to_string(),
        Segment::Name(name) => of_name(&fold(&name)),
    });
    if path.is_root() { FORM.to_owned() } else { steps.collect::<Vec<_>>().join("-") }
}

fn of_name(folded: &str) -> String {
    let mut id = String::from(if folded.is_empty() { "_" } else { "" });
    for (at, c) in folded.char_indices() {
        // A name that starts with a digit could pass for an index.
        if c.is_ascii_alphabetic() || (c.is_ascii_digit() && at > 0) {
            id.push(c);
        } else {
            _ = write!(id, "_{:x}_", u32::from(c));
        }
    }
    id
}

/// An app's own text as an id, which may hold anything but white space.
pub(super) fn of_text(text: &str) -> String {
    text.replace(char::is_whitespace, "-")
}

/// The id of the hint for the input `id`.
#[cfg(feature = "rules")]
pub(super) fn of_hint(id: &str) -> String {
    format!("{id}--hint")
}

/// The id of a radio button or checkbox in the group of the field `id`.
#[cfg(feature = "rules")]
pub(super) fn of_option(id: &str, index: usize) -> String {
    if index == 0 { id.to_owned() } else { format!("{id}--{}", index + 1) }
}
