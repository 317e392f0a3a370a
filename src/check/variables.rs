//! Variables that nothing supplies, and variables that a translation drops.

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::declared::Check;
use super::language::{BOUND, Language, Use};
use super::own_ids;
use crate::fluent::Definition;
use crate::layer::{Action, Rule};
use crate::mapper::stack::{Purpose, option_id};
use crate::name::{Name, closest, fold};
use crate::problem::{ProblemKind, Problems, Severity};
use crate::raw::is_submitted;
use crate::raw::keys::Signature;

/// What the mapper gives every message.
const SUPPLIED: [&str; 5] = ["field", "has_label", "is_question", "has_other", "position"];

/// The variables that a message may use: each folded name, with its spelling.
#[derive(Default)]
struct Allowed {
    names: FxHashMap<SmolStr, SmolStr>,
    /// Whether the app may be asking for the message itself, with other variables.
    unsure: bool,
}

impl Allowed {
    fn add<'n>(&mut self, names: impl IntoIterator<Item = &'n str>) {
        self.names.extend(names.into_iter().map(|name| (fold(name), name.into())));
    }

    /// Adds a key's parameters. Returns whether they are known, which those of an open key are only if
    /// the app declares them.
    fn add_signature(&mut self, check: &Check, key: &str) -> bool {
        let of_key = check.keys.iter().filter(|(declared, _)| declared.folded == key);
        let declared: Vec<&Name> = of_key.flat_map(|(_, params)| params).collect();
        self.add(declared.iter().map(|param| param.text.as_str()));
        let is_declared = |param: &&str| declared.contains(&&Name::new(param));
        let built_in = Signature::find(key).filter(|signature| {
            !signature.is_open()
                || declared.is_empty()
                || signature.params().iter().all(is_declared)
        });
        self.add(built_in.into_iter().flat_map(Signature::params).copied());
        self.add(built_in.into_iter().flat_map(Signature::derived).copied());
        self.add(built_in.filter(|signature| signature.measures_length()).map(|_| "actual_length"));
        built_in.is_some_and(|signature| !signature.is_open()) || !declared.is_empty()
    }

    fn has(&self, check: &Check, language: &Language<'_>, folded: &str) -> bool {
        let attribute = folded
            .strip_prefix("field")
            .or_else(|| folded.strip_prefix("other"))
            .filter(|attribute| !attribute.is_empty());
        self.names.contains_key(folded)
            || is_submitted(folded)
            || SUPPLIED.iter().any(|name| fold(name) == folded)
            || language.stack.vars.contains_key(folded)
            || check.vars.iter().any(|var| var.folded == folded)
            || attribute.is_some_and(|attribute| {
                attribute == "gender" || language.label_attributes.contains(attribute)
            })
    }

    fn report_others(
        &self,
        check: &Check,
        uses: &[Use<'_>],
        renamed: &[(Name, Name)],
        language: &Language<'_>,
        found: &mut Problems,
    ) {
        for Use { within, name, .. } in uses {
            let theirs = Name::new(name);
            let ours =
                renamed.iter().find(|(name, _)| *name == theirs).map_or(&theirs, |(_, ours)| ours);
            if !self.has(check, language, &ours.folded) {
                let cause = || {
                    format!(
                        "nothing supplies the variable `${}`{}",
                        ours.text,
                        self.hint(check, language, &ours.text)
                    )
                };
                let severity = if self.unsure { Severity::Warning } else { Severity::Error };
                found.add(severity, || {
                    within.problem_at(name, ProblemKind::UnknownVariable, cause())
                });
            }
        }
    }

    fn hint(&self, check: &Check, language: &Language<'_>, name: &str) -> String {
        let mut own: Vec<&str> = self.names.values().map(SmolStr::as_str).collect();
        own.sort_unstable();
        let of_layers =
            language.stack.app_layers().flat_map(|layer| &layer.content.vars).map(|(name, _)| name);
        let of_context = of_layers.chain(&check.vars).map(|name| name.text.as_str());
        let mut attributes: Vec<String> = language
            .label_attributes
            .iter()
            .map(|attribute| format!("field_{attribute}"))
            .collect();
        attributes.sort_unstable();
        let known = own
            .iter()
            .copied()
            .chain(of_context)
            .chain(SUPPLIED)
            .chain(["field_gender"])
            .chain(attributes.iter().map(String::as_str));
        // With one parameter there is little else that a translator can have meant.
        let only = own.first().copied().filter(|_| own.len() == 1);
        match closest(name, known).or(only) {
            Some(meant) => format!("; did you mean `${meant}`?"),
            None if own.is_empty() => String::new(),
            None => format!("; this message has `${}`", own.join("`, `$")),
        }
    }
}

pub(super) fn check_inline<'a>(
    check: &Check,
    rule: &Rule,
    pattern: Definition<'a>,
    language: &Language<'a>,
    found: &mut Problems,
) {
    let mut allowed = Allowed::default();
    if rule.regex.is_none() && allowed.add_signature(check, &rule.key.folded) {
        allowed.report_others(check, &language.uses(pattern), &[], language, found);
    }
}

/// `original` is the default locale's message, if this is a translation of one.
pub(super) fn check<'a, 'd>(
    check: &Check,
    definition: Definition<'a>,
    language: &Language<'a>,
    original: Option<Definition<'d>>,
    default: &Language<'d>,
    found: &mut Problems,
) {
    let (name, purpose) = (definition.name(), language.purposes(definition).into_iter().next());
    let rules = language.by_id.get(name.to_string().as_str()).map_or(&[][..], Vec::as_slice);
    // A message that is part of others is checked with each of them.
    if name.term
        || purpose.is_none() && rules.is_empty() && language.referred_to.contains(&definition.key())
    {
        return;
    }
    let uses = language.uses(definition);
    let original_uses = original.map(|original| default.uses(original)).unwrap_or_default();
    let from_original = || {
        let mut allowed = Allowed::default();
        allowed.add(original_uses.iter().map(|variable| variable.name));
        allowed
    };

    let mut allowed = from_original();
    let known = match &purpose {
        Some(Purpose::Mapping { key, .. }) => {
            allowed.add_signature(check, key) || original.is_some()
        }
        Some(Purpose::Label { attribute, .. }) => {
            allowed.add([BOUND, "currency"].into_iter().filter(|_| attribute == BOUND));
            true
        }
        None if !rules.is_empty() => false,
        None if option_id(definition).is_some() => {
            allowed.unsure = original.is_none_or(|original| original.name().id != name.id);
            true
        }
        None => {
            let of_piece = own_ids::piece(name);
            allowed.add(of_piece.into_iter().flatten().copied());
            allowed.unsure = original.is_none();
            of_piece.is_some() || original.is_some()
        }
    };
    if known {
        allowed.report_others(check, &uses, &[], language, found);
    }
    for rule in rules {
        let Action::Id { vars, .. } = &rule.action else { continue };
        let mut allowed = from_original();
        if allowed.add_signature(check, &rule.key.folded) {
            allowed.report_others(check, &uses, vars, language, found);
        } else if original.is_some() {
            allowed.add(vars.iter().map(|(theirs, _)| theirs.text.as_str()));
            allowed.report_others(check, &uses, &[], language, found);
        }
    }
    report_dropped(definition, &uses, &original_uses, found);
}

fn report_dropped(
    definition: Definition<'_>,
    uses: &[Use<'_>],
    original: &[Use<'_>],
    found: &mut Problems,
) {
    // A case form of the label stands for the label.
    let subject = |name: &str| {
        let folded = fold(name);
        ["field", "other"]
            .into_iter()
            .find(|label| folded.starts_with(label) && folded != "fields")
            .map_or(folded, SmolStr::new)
    };
    let mut met: rustc_hash::FxHashSet<_> =
        uses.iter().filter(|used| used.printed).map(|used| subject(used.name)).collect();
    for dropped in
        original.iter().filter(|variable| variable.printed && met.insert(subject(variable.name)))
    {
        let cause = || {
            format!(
                "`{}` does not print `${}`, which the default locale's does",
                definition.name(),
                dropped.name
            )
        };
        found.add(Severity::Warning, || definition.problem(ProblemKind::DroppedVariable, cause()));
    }
}
