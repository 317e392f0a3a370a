//! Sentences that were copied and never translated.

use rustc_hash::FxHashSet;

use super::language::{Language, Usage};
use super::words::{longest, texts};
use crate::fluent::Definition;
use crate::fluent::outline::{Outline, Part};
use crate::problem::{ProblemKind, Problems, Severity};

/// `originals` are the same message in the languages that translators work from.
pub(super) fn check<'a>(
    definition: Definition<'a>,
    language: &Language<'a>,
    originals: &[Definition<'_>],
    found: &mut Problems,
) {
    let own = &language.namespace.locale;
    let mut foreign = originals.iter().filter_map(|original| {
        let theirs = original.locale()?;
        let related = own.id().language == theirs.id().language
            || own.same_language(theirs)
            || own.descends_from(theirs);
        (!related).then_some((*original, theirs))
    });
    let outline = language.outline(definition);
    // A term is a name, however long.
    if !definition.name().term
        && !own.same_language(&language.stack.default_locale)
        && is_sentence(&outline.parts, language.usage(definition))
        && let Some((_, theirs)) =
            foreign.find(|(original, _)| wording(&Outline::of(*original)) == wording(&outline))
    {
        let cause = || format!("`{}` has the same words as in `{theirs}`", definition.name());
        found.add(Severity::Warning, || definition.problem(ProblemKind::Untranslated, cause()));
    }
}

/// A set, since a tool may repeat the original in each plural form of the language, or wrap its lines.
fn wording<'o>(outline: &'o Outline<'_>) -> FxHashSet<&'o str> {
    texts(&outline.parts).into_iter().flat_map(str::split_whitespace).collect()
}

/// Labels, names, units and single words are often the same in two languages.
fn is_sentence(parts: &[Part<'_>], usage: Usage) -> bool {
    let words = longest(parts);
    let ordinary = words.iter().filter(|word| !word.starts_with(char::is_uppercase)).count();
    let has_stop = texts(parts).iter().any(|text| text.trim_end().ends_with(['.', '!', '?', '。']));
    let is_plain = matches!(parts, [Part::Text(_)]);
    match usage {
        Usage::Label => false,
        Usage::Sentence => {
            words.len() > 1 && ordinary > 0 || has_stop && is_plain && !words.is_empty()
        }
        Usage::Piece | Usage::Part | Usage::Other => {
            words.len() > 2 && ordinary > 1 || has_stop && words.len() > 1 && ordinary > 0
        }
    }
}
