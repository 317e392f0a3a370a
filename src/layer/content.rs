//! What a layer holds, whether it came from code or from files.

use std::fmt;
use std::sync::Arc;

use smol_str::SmolStr;

use super::key_regex::{self, KeyRegex};
use super::mapping::{Mapping, Rule};
use super::settings::Settings;
use crate::fluent::{Function, Source};
use crate::input::RegexBudget;
use crate::locale::Locale;
use crate::name::Name;
use crate::problem::{Problem, ProblemKind, Spot};
use crate::raw::{FieldPath, Value};

#[derive(Clone, Default)]
pub(crate) struct Content {
    pub(crate) rules: Vec<Rule>,
    /// Each folded field with its plain label.
    pub(crate) labels: Vec<(SmolStr, SmolStr)>,
    /// Each folded field with the id of the message that labels it, and where a file says so.
    pub(crate) label_ids: Vec<(SmolStr, SmolStr, Option<Spot>)>,
    pub(crate) vars: Vec<(Name, Value)>,
    pub(crate) functions: Vec<(SmolStr, Function)>,
    pub(crate) sources: Vec<Arc<Source>>,
    pub(crate) settings: Settings,
    /// What makes building a scope fail.
    pub(crate) faults: Vec<Problem>,
    /// What is only reported, such as a mistyped locale.
    pub(crate) notes: Vec<Problem>,
    pub(super) budget: RegexBudget,
}

impl Content {
    /// Adds what was written later, and so wins.
    pub(crate) fn append(&mut self, later: Self) {
        self.rules.extend(later.rules);
        self.labels.extend(later.labels);
        self.label_ids.extend(later.label_ids);
        self.vars.extend(later.vars);
        self.functions.extend(later.functions);
        self.sources.extend(later.sources);
        self.settings = later.settings.over(&self.settings);
        self.faults.extend(later.faults);
        self.notes.extend(later.notes);
    }

    /// It is inlined, so that a program whose keys are constants and no regexes links no regex engine.
    #[inline(always)]
    pub(super) fn add_rule(
        &mut self,
        field: Option<&FieldPath>,
        key: &str,
        mapping: Mapping,
        spot: Option<Spot>,
    ) {
        let regex = match key.as_bytes() {
            [b'/', ..] => key_regex::compile(key, &mut self.budget),
            _ => Ok(None),
        };
        self.add_compiled(field, (key, regex), mapping, spot);
    }

    fn add_compiled(
        &mut self,
        field: Option<&FieldPath>,
        key: (&str, Result<Option<KeyRegex>, String>),
        mapping: Mapping,
        spot: Option<Spot>,
    ) {
        match Rule::new(field, key, mapping, spot) {
            Ok(rule) => self.rules.push(rule),
            Err(fault) => self.faults.push(fault),
        }
    }

    /// The locale that `tag` names, or a fault. It is inlined, as [`Locale::parse`] is.
    #[inline(always)]
    pub(super) fn locale(&mut self, tag: &str) -> Option<Locale> {
        Locale::parse(tag).or_else(|| self.refuse_locale(tag))
    }

    #[cold]
    fn refuse_locale(&mut self, tag: &str) -> Option<Locale> {
        self.faults.push(Problem::new(ProblemKind::Invalid, not_a_locale(tag)));
        None
    }
}

pub(super) fn not_a_locale(tag: &str) -> String {
    format!("`{tag}` is not a locale such as `de` or `pt-BR`")
}

impl fmt::Debug for Content {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let keys: Vec<_> = self.rules.iter().map(|rule| &rule.key.text).collect();
        f.debug_struct("Content")
            .field("keys", &keys)
            .field("settings", &self.settings)
            .finish_non_exhaustive()
    }
}
