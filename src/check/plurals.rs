//! Plural selects that lack forms of their language, or have forms that it lacks.

use super::language::Language;
use crate::fluent::Definition;
use crate::fluent::outline::{Outline, Select};
use crate::locale::{CATEGORIES, Locale};
use crate::problem::{ProblemKind, Problems, Severity};

/// `original` is the default locale's message.
pub(super) fn check<'a>(
    definition: Definition<'a>,
    language: &Language<'a>,
    original: Option<&Outline<'_>>,
    found: &mut Problems,
) {
    let locale = &language.namespace.locale;
    for select in &language.outline(definition).selects {
        let counts_in_original = || {
            let mut selects = original.iter().flat_map(|original| &original.selects);
            selects.any(|theirs| theirs.selector == select.selector && is_plural(theirs))
        };
        if !(is_plural(select) || select.keys == ["other"] && counts_in_original()) {
            continue;
        }
        let categories = locale.plural_categories(select.ordinal);
        for key in select.keys.iter().filter(|key| {
            CATEGORIES.contains(key) && !categories.contains(key) && **key != select.default
        }) {
            let cause = || {
                let exact = CATEGORIES[..3].iter().position(|category| category == key);
                let hint = exact
                    .map(|number| format!("; for exactly {number}, write `[{number}]`"))
                    .unwrap_or_default();
                format!(
                    "`{locale}` has no plural category `{key}`, so no number chooses this variant{hint}"
                )
            };
            found.add(Severity::Warning, || {
                definition.problem_at(key, ProblemKind::UnusedPlural, cause())
            });
        }
        let sharing = sharing_the_default(select, locale);
        if sharing.len() > 1 {
            let cause = || {
                let listed: Vec<_> = sharing
                    .iter()
                    .map(|(category, example)| format!("`{category}` (as for {example})"))
                    .collect();
                format!(
                    "plural forms are missing: in `{locale}`, {} all fall to the default variant",
                    listed.join(", ")
                )
            };
            found.error(|| {
                definition.problem_at(select.selector, ProblemKind::MissingPlural, cause())
            });
        }
    }
}

/// `[0]` and `*[other]` alone only single out zero, and `*[other]` also ends selects on a gender.
fn is_plural(select: &Select<'_>) -> bool {
    let numeric = |key: &&str| {
        CATEGORIES.contains(key) || !key.starts_with(|c: char| c.is_ascii_alphabetic())
    };
    let names_a_form = select.keys.iter().any(|key| *key == "1" || CATEGORIES[..5].contains(key));
    names_a_form && select.keys.iter().filter(|key| **key != select.default).all(numeric)
}

/// The categories whose whole numbers up to 1,000 take the default variant, each with such a number.
fn sharing_the_default(select: &Select<'_>, locale: &Locale) -> Vec<(&'static str, u16)> {
    let own: Vec<&str> = CATEGORIES
        .into_iter()
        .filter(|category| *category != select.default && select.keys.contains(category))
        .collect();
    let mut exact: Vec<u16> = select
        .keys
        .iter()
        .filter(|key| **key != select.default)
        .filter_map(|key| key.parse().ok())
        .collect();
    exact.sort_unstable();
    let mut sharing: Vec<(&'static str, u16)> = Vec::new();
    // Zero comes last, since it makes the least telling example.
    for number in (1..=1000).chain([0]).filter(|number| exact.binary_search(number).is_err()) {
        let category = CATEGORIES[locale.plural(number, select.ordinal)];
        if !own.contains(&category) && sharing.iter().all(|(known, _)| *known != category) {
            sharing.push((category, number));
        }
    }
    sharing
}
