//! References and calls that lead nowhere, and options that do nothing.

use super::language::Language;
use crate::fluent::outline::{BUILT_IN_FUNCTIONS, Call};
use crate::fluent::{Definition, Reference};
use crate::name::closest;
use crate::problem::{ProblemKind, Problems, Severity};

pub(super) fn check<'a>(definition: Definition<'a>, language: &Language<'a>, found: &mut Problems) {
    let outline = language.outline(definition);
    for (name, passed) in &outline.references {
        reference(definition, *name, passed, language, found);
    }
    outline.calls.iter().for_each(|each| call(definition, each, language, found));
    // The mapper has reported those of its catalogs.
    if definition.is_inline()
        && let Some((kind, cause)) = language.flaw(definition)
    {
        found.error(|| definition.problem(kind, cause));
    }
}

fn reference<'a>(
    within: Definition<'a>,
    name: Reference<'a>,
    passed: &[&str],
    language: &Language<'a>,
    found: &mut Problems,
) {
    let namespace = language.namespace;
    let problem = |kind, cause| within.problem_at(name.id, kind, cause);
    let Some(target) = namespace.get(name) else {
        return found.error(|| {
            problem(ProblemKind::UnknownReference, name.unknown() + &suggestion(name, language))
        });
    };
    if namespace.in_language(name).is_none() {
        // A brand name may well be the same in every language, but a message is not.
        let severity = if name.term { Severity::Warning } else { Severity::Error };
        let cause = || {
            format!(
                "`{}` does not define `{name}`, so the default locale's is used",
                namespace.locale
            )
        };
        found.add(severity, || problem(ProblemKind::UnknownReference, cause()));
    }
    if name.term {
        let outline = language.outline(target);
        if let Some((variable, _)) = outline
            .variables
            .iter()
            .find(|(variable, printed)| *printed && !passed.contains(variable))
        {
            let cause = || {
                format!(
                    "`{name}` prints `${variable}`, and a term has only the variables that are passed to it"
                )
            };
            found.error(|| problem(ProblemKind::UnknownVariable, cause()));
        }
    }
}

fn suggestion(name: Reference<'_>, language: &Language<'_>) -> String {
    /// Each unknown name is compared with every known one.
    const MOST_COMPARED: usize = 5000;

    let known = language
        .namespace
        .catalogs
        .iter()
        .flat_map(|catalog| catalog.definitions())
        .take(MOST_COMPARED);
    let known: Vec<String> = known.map(|definition| definition.name().to_string()).collect();
    let meant = closest(&name.to_string(), known.iter().map(String::as_str));
    meant.map(|meant| format!("; did you mean `{meant}`?")).unwrap_or_default()
}

fn call(within: Definition<'_>, call: &Call<'_>, language: &Language<'_>, found: &mut Problems) {
    let Call { function, ignored } = call;
    if language.namespace.function(function).is_some() {
        return;
    }
    if !BUILT_IN_FUNCTIONS.contains(function) {
        let known = language
            .namespace
            .functions
            .iter()
            .map(|(name, _)| name.as_str())
            .chain(BUILT_IN_FUNCTIONS.iter().copied());
        let cause = || crate::name::unknown("function", function, &known.collect::<Vec<_>>());
        return found.error(|| within.problem_at(function, ProblemKind::UnknownFunction, cause()));
    }
    for (option, value) in ignored {
        let cause = || format!("`{function}` ignores the option `{option}: {value}`");
        found.add(Severity::Warning, || {
            within.problem_at(option, ProblemKind::IgnoredOption, cause())
        });
    }
}
