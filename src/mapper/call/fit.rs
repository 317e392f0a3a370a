//! Makes a label fit a built-in sentence.

use std::borrow::Cow;

use super::field::Field;
use super::label::Label;
use super::language::Language;
use super::state::Call;
use super::words;
use crate::raw::{FieldPath, Value};

/// No form has lists inside each other deeper than this, and the work grows with the square of the depth.
pub(super) const MAX_ITEMS: usize = 8;

/// Without the colon or the star for "required" that a form prints behind it.
#[inline]
pub(super) fn tidied(text: Cow<'_, str>) -> Cow<'_, str> {
    if text.as_bytes().last().is_some_and(u8::is_ascii_alphanumeric) {
        return text;
    }
    let is_ornament = |c: char| {
        c.is_whitespace()
            || matches!(
                c,
                ':' | '：' | '﹕' | '︓' | '፦' | '៖' | '*' | '＊' | '﹡' | '∗' | '⁎' | '✱'
            )
    };
    let end = text.trim_end_matches(is_ornament).len();
    match text {
        Cow::Borrowed(text) => text[..end].into(),
        Cow::Owned(mut text) => {
            text.truncate(end);
            text.into()
        }
    }
}

pub(super) fn is_question(text: &str) -> bool {
    // Greek asks with a semicolon, and Armenian with a mark inside the word.
    let is_greek = || text.chars().any(|c| ('α'..='ω').contains(&c));
    match text.chars().next_back() {
        Some('?' | '？' | '﹖' | '؟' | '፧' | '\u{37e}') => true,
        Some(';') => is_greek(),
        last => !last.is_some_and(|c| c.is_ascii()) && text.contains('՞'),
    }
}

/// The label tidied, and for an item of a list as "Item 3 of Tags". `None` if nothing is left to say.
#[inline]
pub(super) fn fitted<'c>(
    call: &'c Call<'c>,
    language: &'c Language<'c>,
    field: &Field<'_>,
    label: Option<&Label<'c>>,
) -> Option<Cow<'c, str>> {
    let text = label.map(|label| tidied(label.text.clone())).filter(|text| !text.is_empty());
    if field.path.ends_in_index() { as_item(call, language, field.path, label, text) } else { text }
}

fn as_item<'c>(
    call: &'c Call<'c>,
    language: &'c Language<'c>,
    path: &FieldPath,
    label: Option<&Label<'c>>,
    text: Option<Cow<'c, str>>,
) -> Option<Cow<'c, str>> {
    if label.is_some_and(Label::tells_the_position) {
        return text;
    }
    let indices = path.last_indices(MAX_ITEMS);
    indices.into_iter().fold(text, |list, index| {
        let position = Value::from(index as u128 + 1);
        let item = match &list {
            Some(list) => words::piece(
                call,
                language,
                "builtin-item",
                &[("position", &position), ("list", &list.as_ref().into())],
            ),
            None => words::piece(call, language, "builtin-position", &[("position", &position)]),
        };
        item.or(list)
    })
}

/// In the language's quotation marks.
pub(super) fn quoted<'c>(call: &'c Call<'c>, language: &'c Language<'c>, text: &str) -> String {
    words::piece(call, language, "builtin-quoted", &[("text", &text.into())])
        .map_or_else(|| format!("“{text}”"), Cow::into_owned)
}
