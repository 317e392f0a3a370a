//! Plural categories from ICU4X. Those of fluent-bundle 0.16 are wrong for Arabic 103, Lithuanian
//! 22 and more, and take a lock.

use icu_locale::{LanguageIdentifier, langid, subtags::language};
use icu_plurals::{PluralCategory, PluralOperands, PluralRuleType, PluralRules};

use super::Locale;

/// `zero`, `one`, `two`, `few`, `many` or `other`.
pub(crate) type Category = &'static str;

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
