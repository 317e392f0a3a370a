//! The values that a field can have, in words: `option-<field>-<value>`, or else as they must be sent.

use std::borrow::Cow;

use super::field::Field;
use super::fit::quoted;
use super::language::Language;
use super::precedence::pick_option;
use super::state::Call;
use super::words::{self, Given};
use crate::locale::{Isolate, Style};
use crate::mapper::stack::Reach;
use crate::name::fold;
use crate::raw::{FieldPath, Repr, Value};

/// One value or a list of them, as a message shows it. A list is quoted throughout if one of its items
/// could be misread. A message that shows one value has quotation marks of its own.
pub(super) fn shown<'c>(
    call: &'c Call<'c>,
    language: &'c Language<'c>,
    field: &Field<'_>,
    value: &Value,
) -> Value {
    let Some(items) = value.as_list() else { return one(call, language, field, value).into() };
    let items: Vec<_> = items.iter().map(|item| one(call, language, field, item)).collect();
    if items.iter().any(|item| could_be_misread(item)) {
        items.iter().map(|item| quoted(call, language, item)).collect()
    } else {
        items.into()
    }
}

pub(crate) fn for_form<'c>(call: &'c Call<'c>, path: &FieldPath, value: &Value) -> String {
    one(call, &call.languages[0], &Field::new(path, &mut String::new()), value)
}

fn could_be_misread(item: &str) -> bool {
    item.trim() != item
        || !item.contains(char::is_alphanumeric)
        || item.contains([',', '،', '、', '，'])
}

fn one<'c>(
    call: &'c Call<'c>,
    language: &'c Language<'c>,
    field: &Field<'_>,
    value: &Value,
) -> String {
    if let Some(words) = own_words(call, field, value) {
        return words.into_owned();
    }
    let style = Style { isolate: Isolate::Never, ..call.style(language, language.locale()) };
    match value.0 {
        Repr::Bool(flag) => {
            let words = words::piece(
                call,
                language,
                if flag { "builtin-true" } else { "builtin-false" },
                &[],
            );
            words.map_or_else(|| flag.to_string(), Cow::into_owned)
        }
        Repr::Float(_) | Repr::Decimal(_) if style.has_decimal_comma() => {
            value.to_string().replace('.', ",")
        }
        Repr::Date(..) | Repr::List(_) => style.to_text(value),
        _ => value.to_string(),
    }
}

fn own_words<'c>(call: &'c Call<'c>, field: &Field<'_>, value: &Value) -> Option<Cow<'c, str>> {
    let has_options = |language: &&Language<'_>| {
        [Reach::Own, Reach::Sibling]
            .into_iter()
            .any(|reach| language.stack.options(reach).is_some_and(|index| !index.is_empty()))
    };
    let mut languages = call.languages.iter().filter(has_options).peekable();
    languages.peek()?;
    // Names match without `-`, and -1 is not 1.
    let value = match value.to_string().strip_prefix('-') {
        Some(rest) => format!("minus-{rest}"),
        None => value.to_string(),
    };
    let value =
        Some(value.replace(char::is_whitespace, "-")).filter(|value| !fold(value).is_empty())?;
    let (whole, last) = field.names;
    let ids: Vec<_> =
        [whole].into_iter().chain(last).map(|name| fold(&format!("{name}-{value}"))).collect();
    languages.find_map(|language| {
        pick_option(language, &ids, |entry| words::text(call, language, entry, Given::default()))
    })
}
