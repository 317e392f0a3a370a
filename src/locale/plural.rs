//! Plural categories from ICU4X. Those of fluent-bundle 0.16 are wrong for Arabic 103, Lithuanian
//! 22 and more, and take a lock.

use std::sync::atomic::AtomicU8;
use std::sync::atomic::Ordering::Relaxed;

use icu_locale::{LanguageIdentifier, langid, subtags::language};
use icu_plurals::{PluralCategory, PluralOperands, PluralRuleType, PluralRules};

use super::Locale;

/// One of [`CATEGORIES`].
pub(crate) type Category = &'static str;

pub(crate) const CATEGORIES: [Category; 6] = ["zero", "one", "two", "few", "many", "other"];

const SMALL: usize = 256;

/// For each small number, its place in [`CATEGORIES`] once it is known.
pub(super) type SmallPlurals = [AtomicU8; SMALL];

impl Locale {
    fn rules(&self, ordinal: bool) -> Option<&PluralRules> {
        let rules = self.0.plurals[usize::from(ordinal)].get_or_init(|| {
            // ICU4X has no rules under `sr-Latn` or `sr-ME`. Only Portuguese differs by region.
            let language = self.0.canonical.language;
            let european = language == language!("pt")
                && Self::parse("pt-PT").is_some_and(|pt| self.descends_from(&pt));
            let id = if european { langid!("pt-PT") } else { LanguageIdentifier::from(language) };
            let kind = if ordinal { PluralRuleType::Ordinal } else { PluralRuleType::Cardinal };
            PluralRules::try_new((&id).into(), kind.into()).ok().map(Box::new)
        });
        rules.as_deref()
    }

    pub(crate) fn plural(&self, number: impl Into<PluralOperands>, ordinal: bool) -> Category {
        self.rules(ordinal).map_or("other", |rules| name(rules.category_for(number)))
    }

    /// The category of a whole number. ICU4X interprets its rules anew each time, so those of small
    /// numbers are kept.
    #[inline]
    pub(crate) fn cardinal(&self, number: u64) -> Category {
        let known = self
            .0
            .small_plurals
            .get_or_init(|| Box::new([const { AtomicU8::new(u8::MAX) }; SMALL]));
        let Some(slot) = usize::try_from(number).ok().and_then(|number| known.get(number)) else {
            return self.plural(number, false);
        };
        CATEGORIES.get(usize::from(slot.load(Relaxed))).copied().unwrap_or_else(|| {
            let category = self.plural(number, false);
            slot.store(
                CATEGORIES
                    .iter()
                    .position(|known| *known == category)
                    .map_or(u8::MAX, |at| at as u8),
                Relaxed,
            );
            category
        })
    }

    /// Every category that the language has.
    #[cfg(feature = "check")]
    pub(crate) fn plural_categories(&self, ordinal: bool) -> Vec<Category> {
        self.rules(ordinal).map_or(vec!["other"], |rules| rules.categories().map(name).collect())
    }
}

fn name(category: PluralCategory) -> Category {
    match category {
        PluralCategory::Zero => "zero",
        PluralCategory::One => "one",
        PluralCategory::Two => "two",
        PluralCategory::Few => "few",
        PluralCategory::Many => "many",
        PluralCategory::Other => "other",
    }
}
