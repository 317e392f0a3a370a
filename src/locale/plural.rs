//! Plural categories from ICU4X. Those of fluent-bundle 0.16 are wrong for Arabic 103, Lithuanian
//! 22 and more, and take a lock.

use std::sync::OnceLock;
use std::sync::atomic::AtomicU8;
use std::sync::atomic::Ordering::Relaxed;

use icu_locale::LanguageIdentifier;
use icu_locale::subtags::{Language, Region};
use icu_plurals::{PluralCategory, PluralOperands, PluralRuleType, PluralRules};

/// An index into [`CATEGORIES`].
pub(crate) type Category = usize;

pub(crate) const CATEGORIES: [&str; 6] = ["zero", "one", "two", "few", "many", "other"];
const OTHER: Category = 5;

const SMALL: usize = 256;

pub(super) struct Plurals {
    language: Language,
    region: Option<Region>,
    /// The cardinal rules and the ordinal.
    rules: [OnceLock<Option<Box<PluralRules>>>; 2],
    /// ICU4X interprets its rules anew each time, so each small number's category is kept once known.
    small: OnceLock<Box<[AtomicU8; SMALL]>>,
}

impl Plurals {
    pub(super) fn new(language: Language, region: Option<Region>) -> Self {
        Self { language, region, rules: Default::default(), small: OnceLock::new() }
    }

    fn rules(&self, ordinal: bool) -> Option<&PluralRules> {
        let rules = self.rules[usize::from(ordinal)].get_or_init(|| {
            let id = LanguageIdentifier::from((self.language, None, self.region));
            let kind = if ordinal { PluralRuleType::Ordinal } else { PluralRuleType::Cardinal };
            PluralRules::try_new((&id).into(), kind.into()).ok().map(Box::new)
        });
        rules.as_deref()
    }

    pub(super) fn category(&self, number: PluralOperands, ordinal: bool) -> Category {
        self.rules(ordinal).map_or(OTHER, |rules| index(rules.category_for(number)))
    }

    #[inline]
    pub(super) fn cardinal(&self, number: u64) -> Category {
        let known = self.small.get_or_init(|| Box::new([const { AtomicU8::new(u8::MAX) }; SMALL]));
        let slot = usize::try_from(number).ok().and_then(|number| known.get(number));
        match slot.map(|slot| usize::from(slot.load(Relaxed))) {
            Some(category @ ..=OTHER) => category,
            _ => {
                let category = self.category(number.into(), false);
                slot.inspect(|slot| slot.store(category as u8, Relaxed));
                category
            }
        }
    }

    #[cfg(feature = "check")]
    pub(super) fn categories(&self, ordinal: bool) -> Vec<&'static str> {
        let name = |category| CATEGORIES[index(category)];
        self.rules(ordinal).map_or(vec!["other"], |rules| rules.categories().map(name).collect())
    }
}

fn index(category: PluralCategory) -> Category {
    match category {
        PluralCategory::Zero => 0,
        PluralCategory::One => 1,
        PluralCategory::Two => 2,
        PluralCategory::Few => 3,
        PluralCategory::Many => 4,
        PluralCategory::Other => OTHER,
    }
}
