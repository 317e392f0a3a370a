//! A locale's parents, from CLDR's parent locales and likely subtags.

use icu_locale::LanguageIdentifier;
use icu_locale::fallback::{LocaleFallbackConfig, LocaleFallbacker};
use icu_locale::subtags::{Language, Region, Script, Variant, language, region, script};
use smallvec::SmallVec;

use super::likely::Likely;
use super::tag::Tag;

fn spelled_out(
    likely: Likely,
    language: Language,
    script: Option<Script>,
    region: Option<Region>,
    variant: Option<Variant>,
) -> Tag {
    // `no` and `nb` serve each other.
    let language = if language == language!("nb") { language!("no") } else { language };
    Tag { language, script: likely.complete(language, script, region).script, region, variant }
}

/// Whether two tags of lineages have one language and script.
#[inline]
pub(super) fn same_language(one: Tag, other: Tag) -> bool {
    one.language == other.language && one.script == other.script
}

pub(super) struct Lineage {
    /// Canonical, with its script spelled out.
    pub(super) own: Tag,
    /// Its CLDR parents in the same script, nearest first.
    parents: SmallVec<[Tag; 3]>,
    /// Whether it has the likeliest region of its language and script.
    pub(super) likeliest: bool,
}

impl Lineage {
    pub(super) fn of(id: &LanguageIdentifier, likely: Likely) -> Self {
        let own =
            spelled_out(likely, id.language, id.script, id.region, id.variants.first().copied());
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
            let tag = spelled_out(likely, step.language, step.script, step.region, step.variant);
            if tag != own && tag.script == own.script && !parents.contains(&tag) {
                parents.push(tag);
            }
            steps.step();
        }
        let likeliest = own.region.is_some()
            && own.region == likely.complete(own.language, own.script, None).region;
        Self { own, parents, likeliest }
    }

    pub(super) fn tags(&self) -> impl Iterator<Item = Tag> {
        std::iter::once(self.own).chain(self.parents.iter().copied())
    }
}
