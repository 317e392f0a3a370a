//! The headers of a localized answer.

use smallvec::SmallVec;
use smol_str::{SmolStr, SmolStrBuilder};
use unic_langid::LanguageIdentifier;
use unic_langid::subtags::{Region, Script, Variant};

/// The value of `Content-Language`: each locale once, in the order of first use. Messages that
/// were read from a response may not know theirs.
pub(super) fn content_language<'a>(used: impl Iterator<Item = &'a LanguageIdentifier>) -> SmolStr {
    let (mut locales, mut value) = (SmallVec::<[_; 4]>::new(), SmolStrBuilder::new());
    for locale in used.filter(|locale| !locale.language.is_empty()) {
        if locales.contains(&locale) {
            continue;
        }
        if !locales.is_empty() {
            value.push_str(", ");
        }
        locales.push(locale);
        // What `Display` writes, at a fraction of its cost.
        value.push_str(locale.language.as_str());
        let script = locale.script.as_ref().map(Script::as_str);
        let region = locale.region.as_ref().map(Region::as_str);
        for subtag in script.into_iter().chain(region).chain(locale.variants().map(Variant::as_str))
        {
            value.push('-');
            value.push_str(subtag);
        }
    }
    value.finish()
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
