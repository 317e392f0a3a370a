//! The headers of a localized answer.

use smallvec::SmallVec;
use smol_str::SmolStr;
use unic_langid::LanguageIdentifier;

/// The value of `Content-Language`: each locale once, in the order of first use. Messages that
/// were read from a response may not know theirs.
pub(super) fn content_language<'a>(used: impl Iterator<Item = &'a LanguageIdentifier>) -> SmolStr {
    let mut locales = SmallVec::<[_; 4]>::new();
    for locale in used {
        if !locales.contains(&locale) && !locale.language.is_empty() {
            locales.push(locale);
        }
    }
    match locales[..] {
        [only] if only.script.is_none() && only.region.is_none() && only.variants().len() == 0 => {
            only.language.as_str().into()
        }
        _ => locales.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ").into(),
    }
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
