//! The first letter of a label, by the rules of its language.
//!
//! The standard library has the case of every letter, and only these few rules are left. ICU4X's case
//! mapper would bring the same tables into every program a second time.

use std::borrow::Cow;

use super::data::Locale;

/// The first letter, and where it is. Opening marks such as `¿` are passed over, and a digit ends the search.
fn first_letter(text: &str) -> Option<(usize, char)> {
    text.char_indices().find(|(_, c)| c.is_alphanumeric())
}

/// Whether the rest of a word has a capital, as in "eSIM" or "IBAN". "E-Mail" counts as two words.
fn has_inner_capital(rest: &str) -> bool {
    rest.chars().take_while(|c| c.is_alphanumeric()).any(char::is_uppercase)
}

fn is_turkic(locale: &Locale) -> bool {
    matches!(locale.language(), "tr" | "az")
}

pub(crate) fn capitalized<'t>(text: &'t str, locale: &Locale) -> Cow<'t, str> {
    let Some((at, letter)) = first_letter(text).filter(|(_, c)| c.is_lowercase()) else {
        return text.into();
    };
    let rest = &text[at + letter.len_utf8()..];
    // Georgian has capitals only for text that is wholly in them.
    if has_inner_capital(rest) || ('\u{10d0}'..='\u{10ff}').contains(&letter) {
        return text.into();
    }
    let mut out = String::from(&text[..at]);
    match letter {
        'i' if is_turkic(locale) => out.push('İ'),
        'i' if locale.language() == "nl" && rest.starts_with('j') => {
            return (out + "IJ" + &rest[1..]).into();
        }
        'ǆ' | 'ǉ' | 'ǌ' | 'ǳ' => out.extend(char::from_u32(u32::from(letter) - 1)),
        _ => {
            // Of a letter that becomes two, as `ß` does, only the first is a capital.
            let mut capitals = letter.to_uppercase();
            out.extend(capitals.next());
            out.extend(capitals.flat_map(char::to_lowercase));
        }
    }
    (out + rest).into()
}

pub(crate) fn uncapitalized<'t>(text: &'t str, locale: &Locale) -> Cow<'t, str> {
    let Some((at, letter)) = first_letter(text).filter(|(_, c)| c.is_uppercase()) else {
        return text.into();
    };
    let (before, rest) = (&text[..at], &text[at + letter.len_utf8()..]);
    if let Some(rest) =
        rest.strip_prefix('J').filter(|rest| letter == 'I' && rest.starts_with(char::is_lowercase))
    {
        return [before, "ij", rest].concat().into();
    }
    let stays = match locale.language() {
        // These write every noun with a capital.
        "de" | "gsw" | "lb" | "nds" => true,
        // The pronoun, or a name such as that of the X coordinate.
        "en" => {
            letter != 'A'
                && rest.chars().next().is_none_or(|c| c.is_whitespace() || matches!(c, '\'' | '’'))
        }
        _ => false,
    };
    // "Wi-Fi" is a name, though each of its parts looks like a word.
    let is_name =
        rest.split(char::is_whitespace).take(1).any(|word| word.contains(char::is_uppercase));
    if stays || is_name || rest.starts_with(char::is_numeric) {
        return text.into();
    }
    let mut out = String::from(before);
    match letter {
        'İ' => out.push('i'),
        'I' if is_turkic(locale) => out.push('ı'),
        _ => out.extend(letter.to_lowercase()),
    }
    (out + rest).into()
}
