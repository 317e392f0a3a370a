//! Which locale serves a reader.
//!
//! `fluent-langneg` is not used: it ignores q-values and gives `zh-TW` Simplified Chinese.

use icu_locale::subtags::Language;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::data::Locale;
use super::likely::Likely;
use super::lineage::same_language;
use super::recent::{Recent, Served};
use super::tag::Tag;
use crate::sorted::sorted;

/// How well a locale serves a reader. Less is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Distance {
    /// CLDR gives a few languages a parent in another, as `nn` has `no`.
    other_language: bool,
    /// The place among the reader's parents, or past them for another region.
    steps: usize,
    other_spelling: bool,
}

fn distance(reader: &Locale, candidate: &Locale) -> Option<Distance> {
    let (ours, theirs) = (reader.lineage(), candidate.lineage());
    let steps = match ours.tags().position(|tag| tag == theirs.own) {
        Some(steps) => steps,
        None if ours.tags().any(|tag| same_language(tag, theirs.own)) => {
            usize::MAX - usize::from(theirs.likeliest)
        }
        None => return None,
    };
    Some(Distance {
        other_language: !reader.same_language(candidate),
        steps,
        other_spelling: reader.id().language != candidate.id().language,
    })
}

impl Locale {
    /// Those of `items` that serve a reader of this locale, best first.
    pub(crate) fn chain<'a, T>(
        &self,
        items: &'a [T],
        locale: impl Fn(&T) -> &Locale,
    ) -> Vec<&'a T> {
        let chain: Vec<_> =
            items.iter().filter_map(|item| Some((distance(self, locale(item))?, item))).collect();
        sorted(&chain, |a, b| a.0.cmp(&b.0).then_with(|| locale(a.1).id().cmp(locale(b.1).id())))
            .map(|(_, item)| *item)
            .collect()
    }
}

/// Finds the best of a fixed list of locales for a reader.
pub(crate) struct Matcher {
    locales: Vec<Locale>,
    by_language: FxHashMap<Language, SmallVec<[usize; 2]>>,
    /// For readers. One of a rare language can be served only if such a locale is offered.
    pub(super) likely: Likely,
    pub(super) recent: Recent,
}

impl Matcher {
    /// Sorts the locales by tag and drops repeats.
    pub(crate) fn new(locales: Vec<Locale>) -> Self {
        let mut locales: Vec<_> = sorted(&locales, |a, b| a.id().cmp(b.id())).cloned().collect();
        locales.dedup();
        let mut by_language = FxHashMap::<Language, SmallVec<[usize; 2]>>::default();
        for (index, locale) in locales.iter().enumerate() {
            by_language.entry(locale.lineage().own.language).or_default().push(index);
        }
        let likely = locales.iter().map(Locale::likely).find(|likely| likely.has_rare_languages);
        Self {
            locales,
            by_language,
            likely: likely.unwrap_or(Likely::COMMON),
            recent: Recent::default(),
        }
    }

    #[inline]
    pub(crate) fn locales(&self) -> &[Locale] {
        &self.locales
    }

    /// How a reader of `tag` is served, unless none of the locales does that.
    #[inline]
    pub(super) fn serve(&self, tag: Tag, refused: &[Tag]) -> Option<Served> {
        let served = self.recent.served(tag, || self.work_out(tag, &[]))?;
        if refused.is_empty() { Some(served) } else { self.serve_without(tag, served, refused) }
    }

    fn serve_without(&self, tag: Tag, served: Served, refused: &[Tag]) -> Option<Served> {
        // Most refusals are of another language, and change nothing.
        let (best, mut refusals) =
            (&self.locales[served.index], refused.iter().filter_map(|no| self.serve(*no, &[])));
        let related = |no: Served| {
            best.lineage()
                .tags()
                .any(|tag| same_language(tag, self.locales[no.index].lineage().own))
        };
        if refusals.any(related) { self.work_out(tag, refused) } else { Some(served) }
    }

    #[cold]
    fn work_out(&self, tag: Tag, refused: &[Tag]) -> Option<Served> {
        let (reader, refused): (_, Vec<_>) = (
            Locale::of(tag, self.likely),
            refused.iter().map(|no| Locale::of(*no, self.likely)).collect(),
        );
        let index = self.best(&reader, &refused)?;
        let regional =
            reader.lineage().own.region.is_some() && reader.same_language(&self.locales[index]);
        Some(Served {
            index,
            regional,
            ascii_digits: !regional || reader.formatters().has_ascii_digits(),
        })
    }

    /// The index of the best locale that the reader has not refused.
    pub(crate) fn best(&self, reader: &Locale, refused: &[Locale]) -> Option<usize> {
        // `de;q=0` rules out `de` and its regions, but for those that the reader asked for.
        let allowed = |locale: &Locale| {
            let asked = reader.lineage().own == locale.lineage().own;
            asked
                || !refused.iter().any(|no| {
                    locale.descends_from(no) && (locale == no || !reader.descends_from(no))
                })
        };
        reader.lineage().tags().find_map(|tag| {
            let indices = self.by_language.get(&tag.language)?.iter().copied();
            let serving = indices.filter(|&index| allowed(&self.locales[index]));
            serving
                .filter_map(|index| Some((distance(reader, &self.locales[index])?, index)))
                .min()
                .map(|(_, index)| index)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_reader_is_served_otherwise_for_lack_of_the_rare_languages() {
        let offered =
            crate::builtin::LOCALES.iter().filter_map(|locale| Locale::built_in(locale.tag()));
        let (matcher, letters) =
            (Matcher::new(offered.collect()), || ('a'..='z').map(String::from));
        for start in letters().flat_map(|a| letters().map(move |b| a.clone() + &b)) {
            for tag in letters()
                .chain([String::new()])
                .filter_map(|end| Tag::parse(&(start.clone() + &end)))
            {
                let [common, all] = [Likely::COMMON, Likely::ALL]
                    .map(|likely| matcher.best(&Locale::of(tag, likely), &[]));
                assert_eq!(common, all, "{tag:?}");
            }
        }
    }
}
