//! The layers of a stack as a reader of one locale sees them. Each part is built when first used,
//! and read without a lock from then on.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::candidate::{Candidate, Written};
use super::level::{Kind, Level, Purpose};
use super::table::Table;
use crate::fluent::{Definition, Namespace, Reference};
use crate::name::fold;

pub(super) struct View {
    /// Each with its depth, closest to the call first.
    levels: smallvec::SmallVec<[(usize, Arc<Level>); 1]>,
    pub(super) namespace: Arc<Namespace>,
    mappings: OnceLock<Table<Candidate>>,
    labels: OnceLock<Table<Label>>,
    ids: OnceLock<Ids>,
    this_field: OnceLock<Option<Candidate>>,
}

/// A field's label, which has the empty key, or one of its attributes.
pub(super) struct Label {
    pub(super) field: SmolStr,
    pub(super) candidate: Candidate,
}

/// Every message by its id, and by its folded id.
#[derive(Default)]
struct Ids {
    exact: FxHashMap<(SmolStr, Option<SmolStr>), Candidate>,
    loose: FxHashMap<SmolStr, SmolStr>,
}

impl View {
    /// `levels` are outermost first, and the first has the depth `first`.
    pub(super) fn new(levels: &[Arc<Level>], first: usize, namespace: Arc<Namespace>) -> Self {
        Self {
            levels: levels
                .iter()
                .enumerate()
                .rev()
                .map(|(depth, level)| (first + depth, Arc::clone(level)))
                .collect(),
            namespace,
            mappings: OnceLock::new(),
            labels: OnceLock::new(),
            ids: OnceLock::new(),
            this_field: OnceLock::new(),
        }
    }

    fn definitions<'a>(&self, level: &'a Level) -> impl Iterator<Item = Definition<'a>> + use<'a> {
        level.chain(&self.namespace.locale).into_iter().flat_map(|catalog| catalog.definitions())
    }

    #[inline]
    pub(super) fn mappings(&self) -> &Table<Candidate> {
        self.mappings.get_or_init(|| {
            let mut table = Table::default();
            for (depth, level) in self.levels.iter().filter(|(_, level)| level.kind != Kind::Words)
            {
                // A key that is mapped twice takes the later mapping. Of two regexes the first is tried first.
                let rules = level.content.rules.iter().enumerate();
                let exact = rules.clone().rev().filter(|(_, rule)| rule.regex.is_none());
                for (index, rule) in exact.chain(rules.filter(|(_, rule)| rule.regex.is_some())) {
                    let item = (*depth, Candidate::new(level, Written::Rule(index)));
                    table.add(
                        rule.field.clone(),
                        rule.key.folded.clone(),
                        rule.regex.as_ref(),
                        item,
                    );
                }
                for definition in self.definitions(level) {
                    if let Some(Purpose::Mapping { field, key }) = Purpose::of(definition) {
                        table.add(field, key, None, (*depth, fluent(level, definition)));
                    }
                }
            }
            table
        })
    }

    #[inline]
    pub(super) fn labels(&self) -> &Table<Label> {
        self.labels.get_or_init(|| {
            let mut table = Table::default();
            for (depth, level) in self.levels.iter().filter(|(_, level)| level.kind == Kind::App) {
                let mut add = |field: SmolStr, key, candidate| {
                    table.add(Some(field.clone()), key, None, (*depth, Label { field, candidate }))
                };
                for (field, text) in level.content.labels.iter().rev() {
                    add(
                        field.clone(),
                        SmolStr::default(),
                        Candidate::new(level, Written::Label(text.clone())),
                    );
                }
                for definition in self.definitions(level) {
                    if let Some(Purpose::Label { field, attribute }) = Purpose::of(definition) {
                        add(field, attribute, fluent(level, definition));
                    }
                }
            }
            table
        })
    }

    /// The closest message that is named `id` or `id.attribute`, or else, if `loosely`, has that id folded.
    pub(super) fn message(&self, id: &str, loosely: bool) -> Option<&Candidate> {
        let ids = self.ids.get_or_init(|| {
            let mut ids = Ids::default();
            for (_, level) in &self.levels {
                for definition in
                    self.definitions(level).filter(|definition| !definition.name().term)
                {
                    let name = definition.name();
                    ids.exact.entry(owned(name)).or_insert_with(|| fluent(level, definition));
                    if name.attribute.is_none() {
                        ids.loose.entry(fold(name.id)).or_insert_with(|| name.id.into());
                    }
                }
            }
            ids
        });
        let loose = || ids.exact.get(&(ids.loose.get(&fold(id))?.clone(), None));
        ids.exact.get(&owned(Reference::to_message(id))).or_else(|| loosely.then(loose)?)
    }

    /// The language's words for "This field".
    pub(super) fn this_field(&self) -> Option<&Candidate> {
        let find = || {
            self.levels.iter().find_map(|(_, level)| {
                let mut chain = level.chain(&self.namespace.locale).into_iter();
                Some(fluent(
                    level,
                    chain.find_map(|catalog| {
                        catalog.get(Reference::to_message("builtin-this-field"))
                    })?,
                ))
            })
        };
        self.this_field.get_or_init(find).as_ref()
    }
}

fn owned(name: Reference<'_>) -> (SmolStr, Option<SmolStr>) {
    (name.id.into(), name.attribute.map(SmolStr::new))
}

fn fluent(level: &Arc<Level>, definition: Definition<'_>) -> Candidate {
    Candidate::new(level, Written::Fluent(definition.to_owned()))
}
