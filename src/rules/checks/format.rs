//! Whether text is in a format. Each function is named after the key of its error.

use base64::Engine;
use icu_properties::CodePointMapData;
use icu_properties::props::{GeneralCategory, GeneralCategoryGroup};

use super::exact::Exact;
use crate::rules::date::Date;
use crate::rules::moment::Moment;

pub(crate) fn phone(text: &str) -> bool {
    let rest = text.strip_prefix('+').map(str::to_owned);
    let rest = rest.or_else(|| Some(format!("({}", text.strip_prefix("(+")?)));
    let rest = rest.as_deref().unwrap_or(text);
    let brackets: String = rest.matches(['(', ')']).collect();
    (7..=15).contains(&rest.bytes().filter(u8::is_ascii_digit).count())
        && rest.chars().all(|c| c.is_ascii_digit() || " \u{a0}-./()".contains(c))
        && rest.starts_with(|c: char| c.is_ascii_digit() || c == '(')
        && rest.ends_with(|c: char| c.is_ascii_digit())
        && matches!(brackets.as_str(), "" | "()" | "()()")
}

pub(crate) fn ip(text: &str) -> bool {
    text.parse::<std::net::IpAddr>().is_ok()
}

pub(crate) fn uuid(text: &str) -> bool {
    text.len() == uuid::fmt::Hyphenated::LENGTH && uuid::Uuid::try_parse(text).is_ok()
}

pub(crate) fn credit_card(text: &str) -> bool {
    let digits = text.replace([' ', '-'], "");
    if !(12..=19).contains(&digits.len()) || !numeric(&digits) {
        return false;
    }
    let weighted = digits.bytes().rev().zip([1, 2].into_iter().cycle());
    let products = weighted.map(|(digit, weight)| u32::from(digit - b'0') * weight);
    let sum: u32 = products.map(|product| product / 10 + product % 10).sum();
    sum > 0 && sum.is_multiple_of(10)
}

pub(crate) fn country_code(text: &str) -> bool {
    isocountry::CountryCode::for_alpha2(&text.to_ascii_uppercase()).is_ok()
}

pub(crate) fn hex(text: &str) -> bool {
    text.bytes().all(|b| b.is_ascii_hexdigit())
}

pub(crate) fn base64(text: &str) -> bool {
    base64::engine::general_purpose::STANDARD.decode(text).is_ok()
}

pub(crate) fn integer(text: &str) -> bool {
    numeric(text.strip_prefix(['-', '+']).unwrap_or(text))
}

pub(crate) fn number(text: &str) -> bool {
    Exact::parse(text).is_some()
}

pub(crate) fn date(text: &str) -> bool {
    text.parse::<Date>().is_ok()
}

pub(crate) fn datetime(text: &str) -> bool {
    Moment::parse(text).is_some_and(Moment::has_time)
}

pub(super) fn category(c: char) -> GeneralCategory {
    CodePointMapData::<GeneralCategory>::new().get(c)
}

/// Marks and joiners count, since words in Hindi, Thai or Persian cannot be written without them.
fn is_letter(c: char) -> bool {
    GeneralCategoryGroup::Letter.union(GeneralCategoryGroup::Mark).contains(category(c))
        || matches!(c, '\u{200c}' | '\u{200d}')
}

pub(super) fn is_letter_or_digit(c: char) -> bool {
    is_letter(c) || category(c) == GeneralCategory::DecimalNumber
}

pub(crate) fn alpha(text: &str) -> bool {
    text.starts_with(char::is_alphabetic) && text.chars().all(is_letter)
}

pub(crate) fn alphanumeric(text: &str) -> bool {
    text.starts_with(char::is_alphanumeric) && text.chars().all(is_letter_or_digit)
}

pub(crate) fn numeric(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|b| b.is_ascii_digit())
}

pub(crate) fn lowercase(text: &str) -> bool {
    !text.contains(char::is_uppercase)
}

pub(crate) fn uppercase(text: &str) -> bool {
    !text.contains(char::is_lowercase)
}

pub(crate) fn mixed_case(text: &str) -> bool {
    !lowercase(text) && !uppercase(text)
}
