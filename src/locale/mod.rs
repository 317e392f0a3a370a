//! Languages: what a reader wants, which locale serves that, and how values look in it.

mod bidi;
#[cfg(feature = "dates")]
mod dates;
mod formats;
mod header;
mod matching;
mod number;
mod plural;
#[cfg(feature = "form")]
mod read_number;

use std::fmt;
use std::sync::{Arc, OnceLock};

use icu_locale::{LocaleCanonicalizer, LocaleDirectionality};
use unic_langid::LanguageIdentifier;

pub use bidi::Isolate;
pub(crate) use formats::{DateStyle, ListKind, ListStyle, Style};
pub(crate) use header::Preferences;
pub(crate) use matching::Matcher;
pub(crate) use number::{Grouping, Number, Rounding};
#[cfg(feature = "check")]
pub(crate) use plural::CATEGORIES;
pub(crate) use plural::Category;

/// A language tag with what is known about it. Formatters are made when first used.
///
/// A catalog's locale lives as long as its mapper and a reader's as long as its context, so no
/// cache grows with the number of distinct headers.
#[derive(Clone)]
pub(crate) struct Locale(Arc<Data>);

struct Data {
    /// As it was written, but for letter case and separators.
    id: LanguageIdentifier,
    canonical: icu_locale::LanguageIdentifier,
    lineage: matching::Lineage,
    right_to_left: bool,
    plurals: [OnceLock<Option<Box<icu_plurals::PluralRules>>>; 2],
    small_plurals: OnceLock<Box<plural::SmallPlurals>>,
    formatters: OnceLock<Box<formats::Formatters>>,
}

/// No real tag is longer, and the work of parsing one grows faster than its length.
const MAX_TAG_BYTES: usize = 64;

impl Locale {
    /// Reads a BCP 47 tag in any letter case, with `-` or `_`. Extensions are dropped.
    pub(crate) fn parse(tag: &str) -> Option<Self> {
        if tag.len() > MAX_TAG_BYTES {
            return None;
        }
        let written = icu_locale::Locale::try_from_str(&tag.replace('_', "-")).ok()?.id;
        if written.language.is_unknown() {
            return None;
        }
        let id = written.to_string().parse().ok()?;
        let mut canonical = icu_locale::Locale::from(written);
        LocaleCanonicalizer::new_common().canonicalize(&mut canonical);
        Some(Self::new(id, canonical.id))
    }

    pub(crate) fn english() -> Self {
        Self::new("en".parse().unwrap_or_default(), icu_locale::langid!("en"))
    }

    fn new(id: LanguageIdentifier, canonical: icu_locale::LanguageIdentifier) -> Self {
        Self(Arc::new(Data {
            id,
            lineage: matching::Lineage::of(&canonical),
            right_to_left: LocaleDirectionality::new_extended().is_right_to_left(&canonical),
            canonical,
            plurals: Default::default(),
            small_plurals: OnceLock::new(),
            formatters: OnceLock::new(),
        }))
    }

    pub(crate) fn id(&self) -> &LanguageIdentifier {
        &self.0.id
    }

    pub(crate) fn is_right_to_left(&self) -> bool {
        self.0.right_to_left
    }

    /// Whether CLDR has heard of the language: so for `ja`, and not for `jp`.
    pub(crate) fn is_known(&self) -> bool {
        let mut language = icu_locale::LanguageIdentifier::from(self.0.canonical.language);
        icu_locale::LocaleExpander::new_extended().maximize(&mut language);
        language.script.is_some()
    }
}

impl PartialEq for Locale {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.id == other.0.id
    }
}

impl fmt::Display for Locale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.id.fmt(f)
    }
}

impl fmt::Debug for Locale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
