//! Messages and labels that the default locale has and another language lacks.

use rustc_hash::FxHashSet;

use super::gather::gather;
use super::language::{Identity, Language, Usage};
use super::report::Coverage;
use crate::fluent::Definition;
use crate::locale::Locale;
use crate::mapper::stack::{BuiltLayer, Purpose};
use crate::name::fold;
use crate::problem::{Problem, ProblemKind, Severity};
use crate::raw::keys::KEYS;

/// The built-in label for the name of a person or a thing. Not every language has one word for both.
const OPTIONAL_BUILT_IN: &str = "field-name";

pub(super) fn check(
    default: &Language<'_>,
    locales: &[Locale],
    findings: &mut Vec<Problem>,
) -> Vec<Coverage> {
    let stack = default.stack;
    let wanted: Vec<(&BuiltLayer, Vec<Definition<'_>>)> =
        stack.app_layers().map(|layer| (&**layer, to_translate(layer, default))).collect();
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
            .map(|(layer, _)| identities(layer, locale, &stack.default_locale))
            .collect();
        let mut translated = total;
        for ((layer, definitions), in_layer) in wanted.iter().zip(&present) {
            findings.extend(gather(layer, |found| {
                for definition in definitions {
                    let identity = Identity::of(*definition);
                    if in_layer.as_ref().is_some_and(|in_layer| in_layer.contains(&identity)) {
                        continue;
                    }
                    translated -= 1;
                    // A layer may leave a whole language to the others.
                    let served = in_layer.is_none()
                        && present.iter().flatten().any(|other| other.contains(&identity));
                    let (severity, rest) = if served {
                        (Severity::Warning, " in this layer, so another layer's is used")
                    } else if may_be_a_part(*definition, default) {
                        (Severity::Warning, "")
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

/// What a layer has for a locale, or `None` if it lacks the language. A regional file may lean on the
/// others of its language, but a language's main file may not lean on a region's.
fn identities(
    layer: &BuiltLayer,
    locale: &Locale,
    default: &Locale,
) -> Option<FxHashSet<Identity>> {
    let mut chain = layer.chain(locale);
    let has_own = chain.iter().any(|catalog| locale.descends_from(catalog.locale()));
    if has_own && locale.id().region.is_none() && !locale.same_language(default) {
        chain.retain(|catalog| locale.descends_from(catalog.locale()));
    }
    (!chain.is_empty())
        .then(|| chain.iter().flat_map(|catalog| catalog.definitions()).map(Identity::of).collect())
}

/// Each language has its own terms, label attributes, and messages that are only parts of others.
fn to_translate<'a>(layer: &'a BuiltLayer, default: &Language<'a>) -> Vec<Definition<'a>> {
    let definitions = layer
        .chain(&default.namespace.locale)
        .into_iter()
        .flat_map(|catalog| catalog.definitions());
    let mut seen = FxHashSet::default();
    let needed = |definition: &Definition<'_>| default.usage(*definition) != Usage::Part;
    let mut wanted: Vec<_> = definitions
        .filter(needed)
        .filter(|definition| seen.insert(Identity::of(*definition)))
        .collect();
    if is_built_in(&wanted) {
        wanted.retain(|definition| definition.name().id != OPTIONAL_BUILT_IN);
    }
    wanted
}

/// An id that is shaped like an option's or a built-in piece's may still be only a part of other messages.
fn may_be_a_part(definition: Definition<'_>, default: &Language<'_>) -> bool {
    default.referred_to.contains(&definition.key())
        && default.purposes(definition).is_empty()
        && !default.by_id.contains_key(definition.name().to_string().as_str())
}

/// Whether a layer's files are the built-in ones or stand in for them, as it has words for every key.
fn is_built_in(definitions: &[Definition<'_>]) -> bool {
    let keys: FxHashSet<_> = definitions
        .iter()
        .filter_map(|definition| match Purpose::of(*definition)? {
            Purpose::Mapping { field: None, key } => Some(key),
            _ => None,
        })
        .collect();
    KEYS.iter().all(|signature| keys.contains(&fold(signature.key())))
}
