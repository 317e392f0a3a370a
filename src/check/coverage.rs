//! Messages and labels that the default locale has and another language lacks.

use rustc_hash::FxHashSet;

use super::language::{Identity, Language};
use super::{Coverage, gather};
use crate::fluent::Definition;
use crate::locale::Locale;
use crate::mapper::level::{Level, Purpose};
use crate::problem::{Problem, ProblemKind, Severity};

pub(super) fn check(
    default: &Language<'_>,
    locales: &[Locale],
    findings: &mut Vec<Problem>,
) -> Vec<Coverage> {
    let stack = default.stack;
    let wanted: Vec<(&Level, Vec<Definition<'_>>)> =
        stack.app_levels().map(|level| (&**level, to_translate(level, default))).collect();
    let total = wanted.iter().map(|(_, definitions)| definitions.len()).sum();
    let row = |locale: &Locale| {
        // What a language lacks is said once, and not again for each of its regions.
        let has_parent = locales.iter().any(|other| {
            other != locale && locale.descends_from(other) && !other.descends_from(locale)
        });
        let reported =
            !has_parent && stack.offers(locale) && !locale.same_language(&stack.default_locale);
        let present: Vec<_> = wanted
            .iter()
            .map(|(level, _)| identities(level, locale, &stack.default_locale))
            .collect();
        let mut translated = total;
        for ((level, definitions), in_level) in wanted.iter().zip(&present) {
            findings.extend(gather(level, |found| {
                for definition in definitions {
                    let identity = Identity::of(*definition);
                    if in_level.as_ref().is_some_and(|in_level| in_level.contains(&identity)) {
                        continue;
                    }
                    translated -= 1;
                    // A layer may leave a whole language to the others.
                    let served = in_level.is_none()
                        && present.iter().flatten().any(|other| other.contains(&identity));
                    let (severity, rest) = if served {
                        (Severity::Warning, " in this layer, so another layer's is used")
                    } else {
                        (Severity::Error, "")
                    };
                    let cause = || {
                        format!("`{locale}` has no translation of `{}`{rest}", definition.name())
                    };
                    if reported {
                        found.add(severity, || {
                            definition.problem(ProblemKind::MissingTranslation, cause())
                        });
                    }
                }
            }));
        }
        Coverage { locale: locale.id().clone(), translated, total }
    };
    locales.iter().map(row).collect()
}

/// What a level has for a locale, or `None` if it lacks the language. A regional file may lean on the
/// others of its language, but a language's main file may not lean on a region's.
fn identities(level: &Level, locale: &Locale, default: &Locale) -> Option<FxHashSet<Identity>> {
    let mut chain = level.chain(locale);
    let has_own = chain.iter().any(|catalog| locale.descends_from(catalog.locale()));
    if has_own && locale.id().region.is_none() && !locale.same_language(default) {
        chain.retain(|catalog| locale.descends_from(catalog.locale()));
    }
    (!chain.is_empty())
        .then(|| chain.iter().flat_map(|catalog| catalog.definitions()).map(Identity::of).collect())
}

/// Each language has its own terms, label attributes, and messages that are only parts of others.
fn to_translate<'a>(level: &'a Level, default: &Language<'a>) -> Vec<Definition<'a>> {
    let definitions = level
        .chain(&default.namespace.locale)
        .into_iter()
        .flat_map(|catalog| catalog.definitions());
    let mut seen = FxHashSet::default();
    let needed = |definition: &Definition<'_>| match Purpose::of(*definition) {
        Some(Purpose::Mapping { .. }) => true,
        Some(Purpose::Label { attribute, .. }) => attribute.is_empty(),
        None => {
            let is_part = default.referred_to.contains(&definition.key());
            !definition.name().term
                && (!is_part || default.by_id.contains_key(definition.name().to_string().as_str()))
        }
    };
    definitions.filter(needed).filter(|definition| seen.insert(Identity::of(*definition))).collect()
}
