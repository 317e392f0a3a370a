//! A locale with what CLDR knows about it.

use std::fmt;
use std::sync::Arc;

use icu_locale::LocaleCanonicalizer;
use icu_locale::subtags::language;
use icu_plurals::PluralOperands;
use unic_langid::LanguageIdentifier;

use super::formatters::Formatters;
use super::likely::Likely;
use super::lineage::{self, Lineage};
use super::plural::{Category, Plurals};
use super::tag::{self, Tag};

/// A language tag with what is known about it. Plural rules and formatters are made when first used.
#[derive(Clone)]
pub(crate) struct Locale(Arc<Data>);

struct Data {
    /// As it was written, but for letter case and separators.
    id: LanguageIdentifier,
    tag: Tag,
    likely: Likely,
    lineage: Lineage,
    right_to_left: bool,
    plurals: Plurals,
    formatters: Formatters,
}

impl Locale {
    /// Reads a BCP 47 tag in any letter case, with `-` or `_`. Extensions are dropped.
    #[inline(always)]
    pub(crate) fn parse(tag: &str) -> Option<Self> {
        Self::parse_with(tag, Likely::for_tag(tag))
    }

    pub(crate) fn built_in(tag: &str) -> Option<Self> {
        Self::parse_with(tag, Likely::COMMON)
    }

    fn parse_with(tag: &str, likely: Likely) -> Option<Self> {
        tag::parse_id(tag).map(|id| Self::new(id, likely))
    }

    /// Reads a tag, or a name such as `sr_RS.UTF-8@latin`.
    pub(crate) fn from_posix(name: &str) -> Option<Self> {
        tag::parse_posix(name).map(|id| Self::new(id, Likely::ALL))
    }

    pub(crate) fn english() -> Self {
        Self::new(icu_locale::langid!("en"), Likely::COMMON)
    }

    pub(super) fn of(tag: Tag, likely: Likely) -> Self {
        Self::new(tag.to_id(), likely)
    }

    fn new(written: icu_locale::LanguageIdentifier, likely: Likely) -> Self {
        let (id, tag) = (written.to_string().parse().unwrap_or_default(), Tag::of(&written));
        let mut canonical = icu_locale::Locale::from(written);
        LocaleCanonicalizer::new_common().canonicalize(&mut canonical);
        let (canonical, lineage) = (canonical.id.clone(), Lineage::of(&canonical.id, likely));
        // ICU4X has no plural rules under `sr-Latn` or `sr-ME`. Only Portuguese differs by region.
        let portugal = Some(icu_locale::subtags::region!("PT"));
        let european = canonical.language == language!("pt")
            && lineage.tags().any(|tag| tag.region == portugal);
        Self(Arc::new(Data {
            id,
            tag,
            right_to_left: likely.is_right_to_left(&canonical),
            plurals: Plurals::new(canonical.language, portugal.filter(|_| european)),
            formatters: Formatters::new(canonical),
            likely,
            lineage,
        }))
    }

    #[inline]
    pub(crate) fn id(&self) -> &LanguageIdentifier {
        &self.0.id
    }

    #[inline]
    pub(crate) fn tag(&self) -> Tag {
        self.0.tag
    }

    /// The canonical code of the language, such as `he` for `iw`.
    pub(crate) fn language(&self) -> &str {
        self.formatters().canonical().language.as_str()
    }

    pub(super) fn likely(&self) -> Likely {
        self.0.likely
    }

    #[inline]
    pub(super) fn lineage(&self) -> &Lineage {
        &self.0.lineage
    }

    #[inline]
    pub(super) fn formatters(&self) -> &Formatters {
        &self.0.formatters
    }

    #[inline]
    pub(crate) fn is_right_to_left(&self) -> bool {
        self.0.right_to_left
    }

    /// Whether CLDR has heard of the language: so for `ja`, and not for `jp`.
    pub(crate) fn is_known(&self) -> bool {
        Likely::ALL.complete(self.formatters().canonical().language, None, None).script.is_some()
    }

    /// Whether `other` is this locale or one of its parents.
    pub(crate) fn descends_from(&self, other: &Self) -> bool {
        self.lineage().tags().any(|tag| tag == other.lineage().own)
    }

    /// Whether both have one language and script.
    #[inline]
    pub(crate) fn same_language(&self, other: &Self) -> bool {
        lineage::same_language(self.lineage().own, other.lineage().own)
    }

    pub(crate) fn plural(&self, number: impl Into<PluralOperands>, ordinal: bool) -> Category {
        self.0.plurals.category(number.into(), ordinal)
    }

    /// The category of a whole number.
    #[inline]
    pub(crate) fn cardinal(&self, number: u64) -> Category {
        self.0.plurals.cardinal(number)
    }

    /// The names of the categories that the language has.
    #[cfg(feature = "check")]
    pub(crate) fn plural_categories(&self, ordinal: bool) -> Vec<&'static str> {
        self.0.plurals.categories(ordinal)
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
