//! Which locale serves a reader, on CLDR's parent locales and likely subtags.
//!
//! `fluent-langneg` is not used: it ignores q-values and gives `zh-TW` Simplified Chinese.

use icu_locale::fallback::{LocaleFallbackConfig, LocaleFallbacker};
use icu_locale::subtags::{Language, Region, Script, Variant, language, region, script};
use icu_locale::{LanguageIdentifier, LocaleExpander};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Locale;

/// A canonical tag with its script spelled out.
#[derive(Clone, Copy, PartialEq)]
struct Tag {
    language: Language,
    script: Option<Script>,
    region: Option<Region>,
    variant: Option<Variant>,
}

impl Tag {
    fn new(
        language: Language,
        script: Option<Script>,
        region: Option<Region>,
        variant: Option<Variant>,
    ) -> Self {
        // `no` and `nb` serve each other.
        let language = if language == language!("nb") { language!("no") } else { language };
        Self { language, script: likely(language, script, region).script, region, variant }
    }

    fn same_language(self, other: Self) -> bool {
        self.language == other.language && self.script == other.script
    }
}

fn likely(
    language: Language,
    script: Option<Script>,
    region: Option<Region>,
) -> LanguageIdentifier {
    let mut id = LanguageIdentifier::from((language, script, region));
    LocaleExpander::new_extended().maximize(&mut id);
    id
}

pub(super) struct Lineage {
    own: Tag,
    /// Its CLDR parents in the same script, nearest first.
    parents: SmallVec<[Tag; 3]>,
    /// Whether it has the likeliest region of its language and script.
    likeliest: bool,
}

impl Lineage {
    pub(super) fn of(id: &LanguageIdentifier) -> Self {
        let own = Tag::new(id.language, id.script, id.region, id.variants.first().copied());
        let mut parents = SmallVec::new();
        // ICU4X drops the script of `zh-Hant-MO` before it looks up this parent under that name.
        if own.language == language!("zh")
            && own.script == Some(script!("Hant"))
            && own.region == Some(region!("MO"))
        {
            parents.push(Tag { region: Some(region!("HK")), ..own });
        }
        let mut steps = LocaleFallbacker::new()
            .for_config(LocaleFallbackConfig::default())
            .fallback_for(id.into());
        while !steps.get().language.is_unknown() {
            let step = steps.get();
            let tag = Tag::new(step.language, step.script, step.region, step.variant);
            if tag != own && tag.script == own.script && !parents.contains(&tag) {
                parents.push(tag);
            }
            steps.step();
        }
        let likeliest =
            own.region.is_some() && own.region == likely(own.language, own.script, None).region;
        Self { own, parents, likeliest }
    }

    fn tags(&self) -> impl Iterator<Item = Tag> {
        std::iter::once(self.own).chain(self.parents.iter().copied())
    }
}

/// How well a locale serves a reader. Less is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Distance {
    /// CLDR gives a few languages a parent in another, as `nn` has `no`.
    other_language: bool,
    /// The place among the reader's parents, or past them for another region.
    steps: usize,
    other_spelling: bool,
}

impl Locale {
    fn distance(&self, candidate: &Self) -> Option<Distance> {
        let (reader, theirs) = (&self.0.lineage, &candidate.0.lineage);
        let steps = match reader.tags().position(|tag| tag == theirs.own) {
            Some(steps) => steps,
            None if reader.tags().any(|tag| tag.same_language(theirs.own)) => {
                usize::MAX - usize::from(theirs.likeliest)
            }
            None => return None,
        };
        Some(Distance {
            other_language: !reader.own.same_language(theirs.own),
            steps,
            other_spelling: self.0.id.language != candidate.0.id.language,
        })
    }

    /// Those of `items` that serve a reader of this locale, best first.
    pub(crate) fn chain<'a, T>(
        &self,
        items: &'a [T],
        locale: impl Fn(&T) -> &Locale,
    ) -> Vec<&'a T> {
        let mut chain: Vec<_> =
            items.iter().filter_map(|item| Some((self.distance(locale(item))?, item))).collect();
        chain.sort_by(|a, b| a.0.cmp(&b.0).then_with(|| locale(a.1).id().cmp(locale(b.1).id())));
        chain.into_iter().map(|(_, item)| item).collect()
    }

    /// Whether `other` is this locale or one of its parents.
    pub(crate) fn descends_from(&self, other: &Self) -> bool {
        self.0.lineage.tags().any(|tag| tag == other.0.lineage.own)
    }

    /// Whether both have one language and script.
    pub(crate) fn same_language(&self, other: &Self) -> bool {
        self.0.lineage.own.same_language(other.0.lineage.own)
    }

    /// Whose numbers, dates and lists this reader gets in a message of another locale.
    #[inline]
    pub(crate) fn formats_in<'a>(&'a self, message: &'a Self) -> &'a Self {
        let region = self.0.lineage.own.region;
        let regional = region.is_some() && region != message.0.lineage.own.region;
        if regional && self.same_language(message) { self } else { message }
    }
}

/// Finds the best of a fixed list of locales for a reader.
pub(crate) struct Matcher {
    locales: Vec<Locale>,
    by_language: FxHashMap<Language, SmallVec<[usize; 2]>>,
}

impl Matcher {
    /// Sorts the locales by tag and drops repeats.
    pub(crate) fn new(mut locales: Vec<Locale>) -> Self {
        locales.sort_by(|a, b| a.id().cmp(b.id()));
        locales.dedup();
        let mut by_language = FxHashMap::<Language, SmallVec<[usize; 2]>>::default();
        for (index, locale) in locales.iter().enumerate() {
            by_language.entry(locale.0.lineage.own.language).or_default().push(index);
        }
        Self { locales, by_language }
    }

    pub(crate) fn locales(&self) -> &[Locale] {
        &self.locales
    }

    /// The index of the best locale that the reader has not refused.
    pub(crate) fn best(&self, reader: &Locale, refused: &[Locale]) -> Option<usize> {
        // `de;q=0` rules out `de` and its regions, but for those that the reader asked for.
        let allowed = |locale: &Locale| {
            let asked = reader.0.lineage.own == locale.0.lineage.own;
            asked
                || !refused.iter().any(|no| {
                    locale.descends_from(no) && (locale == no || !reader.descends_from(no))
                })
        };
        reader.0.lineage.tags().find_map(|tag| {
            let indices = self.by_language.get(&tag.language)?.iter().copied();
            let serving = indices.filter(|&index| allowed(&self.locales[index]));
            serving
                .filter_map(|index| Some((reader.distance(&self.locales[index])?, index)))
                .min()
                .map(|(_, index)| index)
        })
    }
}
