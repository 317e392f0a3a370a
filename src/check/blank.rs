//! Messages that can render as nothing.

use icu_properties::CodePointSetData;
use icu_properties::props::DefaultIgnorableCodePoint;

use super::language::{Language, Usage};
use crate::fluent::Definition;
use crate::fluent::outline::{Branch, Part};
use crate::problem::{ProblemKind, Problems};

/// When a pattern is blank, from best to worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Blank {
    Never,
    InSomeVariant,
    InTheDefaultVariants,
    Always,
}

/// What a term was given. A message has `None`, since its variables can be anything.
type Passed<'p> = Option<&'p [(&'p str, &'p str)]>;

/// `original` is the default locale's message.
pub(super) fn check<'a, 'd>(
    definition: Definition<'a>,
    language: &Language<'a>,
    original: Option<Definition<'d>>,
    default: &Language<'d>,
    found: &mut Problems,
) {
    let needs_text = || match language.usage(definition) {
        Usage::Sentence | Usage::Label | Usage::Piece => true,
        Usage::Part => false,
        // The app may mean its own text to be empty, and then the default locale's is too.
        Usage::Other => original.is_some_and(|original| {
            default.usage(original) == Usage::Other && of(original, default) == Blank::Never
        }),
    };
    let when = match of(definition, language) {
        Blank::Never => return,
        Blank::Always => "",
        Blank::InSomeVariant | Blank::InTheDefaultVariants => " in one of its variants",
    };
    if needs_text() {
        let name =
            if definition.is_inline() { "it".into() } else { format!("`{}`", definition.name()) };
        let cause = format!("{name} is blank{when}; write its text, or leave it out");
        found.error(|| definition.problem(ProblemKind::Blank, cause));
    }
}

fn of<'a>(definition: Definition<'a>, language: &Language<'a>) -> Blank {
    // Only references that are within the limits are safe to follow.
    if definition.refers() && language.flaw(definition).is_some() {
        return Blank::Never;
    }
    pattern(&language.outline(definition).parts, None, language)
}

fn pattern<'a>(parts: &[Part<'a>], passed: Passed<'_>, language: &Language<'a>) -> Blank {
    let mut whole = Blank::Always;
    for each in parts {
        whole = match (whole, part(each, passed, language)) {
            (_, Blank::Never) => return Blank::Never,
            (Blank::Always, other) | (other, Blank::Always) => other,
            (Blank::InTheDefaultVariants, Blank::InTheDefaultVariants) => whole,
            // Two selects may take turns, so that one has text whenever the other has none.
            _ => return Blank::Never,
        };
    }
    whole
}

fn part<'a>(part: &Part<'a>, passed: Passed<'_>, language: &Language<'a>) -> Blank {
    match part {
        Part::Text(text) if text.chars().all(is_invisible) => Blank::Always,
        Part::Text(_) | Part::Value => Blank::Never,
        Part::Reference(name, arguments) => {
            language.namespace.get(*name).map_or(Blank::Never, |target| {
                let passed = name.term.then_some(&arguments[..]);
                pattern(&language.outline(target).parts, passed, language)
            })
        }
        Part::Select { variable, branches } => {
            let blank = |branch: &Branch<'a>| pattern(&branch.parts, passed, language);
            if let (Some(variable), Some(passed)) = (variable, passed) {
                let value =
                    passed.iter().find(|(name, _)| name == variable).map(|(_, value)| *value);
                let named = branches.iter().find(|branch| Some(branch.key) == value);
                let chosen = named.or_else(|| branches.iter().find(|branch| branch.default));
                return chosen.map_or(Blank::Never, blank);
            }
            let each: Vec<_> =
                branches.iter().map(|branch| (branch.default, blank(branch))).collect();
            let by_default = |&(default, blank)| default && blank >= Blank::InTheDefaultVariants;
            if each.iter().all(|(_, blank)| *blank == Blank::Always) {
                Blank::Always
            } else if each.iter().any(by_default) {
                Blank::InTheDefaultVariants
            } else if each.iter().any(|(_, blank)| *blank != Blank::Never) {
                Blank::InSomeVariant
            } else {
                Blank::Never
            }
        }
    }
}

fn is_invisible(c: char) -> bool {
    c.is_whitespace() || CodePointSetData::new::<DefaultIgnorableCodePoint>().contains(c)
}
