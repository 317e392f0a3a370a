//! The headers of a localized answer.

use std::fmt::Write;

use unic_langid::LanguageIdentifier;

/// The value of `Content-Language`: each locale once, in the order of first use. Messages that
/// were read from a response may not know theirs.
pub(super) fn content_language<'a>(used: impl Iterator<Item = &'a LanguageIdentifier>) -> String {
    let mut locales = Vec::new();
    for locale in used {
        if !locales.contains(&locale) && !locale.language.is_empty() {
            locales.push(locale);
        }
    }
    let mut value = String::new();
    for locale in locales {
        _ = write!(value, "{}{locale}", if value.is_empty() { "" } else { ", " });
    }
    value
}

/// Names are in lower case, which every version of HTTP accepts.
pub(super) fn all<'a>(
    content_type: &'static str,
    content_language: &'a str,
) -> impl Iterator<Item = (&'static str, &'a str)> {
    let headers = [
        ("content-type", content_type),
        ("content-language", content_language),
        ("vary", "Accept-Language"),
    ];
    headers.into_iter().filter(|(_, value)| !value.is_empty())
}
