//! Finds definitions by name.
//!
//! A `FluentBundle` cannot do this for a stack: there the term `-email` and the message `email`
//! overwrite each other, and an overriding message drops the old one's attributes.

use std::collections::hash_map::Entry;
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::functions::Function;
use super::source::{Definition, Source};
use super::walk::Reference;
use crate::locale::Locale;
use crate::problem::{Document, Problem, ProblemKind, Problems};

/// One layer's Fluent sources in one locale. It is indexed when first used.
pub(crate) struct Catalog {
    locale: Locale,
    text: Text,
    index: OnceLock<Box<Index>>,
}

enum Text {
    Parsed(Vec<Arc<Source>>),
    /// Embedded text, and the prefix of the ids to keep from it.
    Embedded(&'static str, &'static str),
}

/// A source's number in the catalog, and a definition's number in the source.
type Address = (u32, u32);

#[derive(Default)]
struct Index {
    sources: Vec<Arc<Source>>,
    /// The first definition of each message, and of each term.
    entries: [FxHashMap<SmolStr, Address>; 2],
    attributes: FxHashMap<(Address, SmolStr), Address>,
    /// Every definition but the duplicates, in the order written.
    in_order: Vec<Address>,
    duplicates: Vec<Problem>,
}

impl Catalog {
    pub(crate) fn new(locale: Locale, sources: Vec<Arc<Source>>) -> Self {
        Self { locale, text: Text::Parsed(sources), index: OnceLock::new() }
    }

    /// The entries of `text` whose ids start with `prefix`. It is parsed when first used.
    pub(crate) fn embedded(locale: Locale, text: &'static str, prefix: &'static str) -> Self {
        Self { locale, text: Text::Embedded(text, prefix), index: OnceLock::new() }
    }

    pub(crate) fn locale(&self) -> &Locale {
        &self.locale
    }

    #[cfg(test)]
    pub(crate) fn is_parsed(&self) -> bool {
        self.index.get().is_some()
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            Box::new(Index::of(match self.text {
                Text::Parsed(ref sources) => sources.clone(),
                Text::Embedded(text, prefix) => {
                    let document = Document::new(format!("{}.ftl", self.locale), text);
                    vec![Arc::new(Source::file(document, self.locale.clone()).built_in(prefix))]
                }
            }))
        })
    }

    pub(crate) fn get(&self, name: Reference<'_>) -> Option<Definition<'_>> {
        let index = self.index();
        let entry = *index.entries[usize::from(name.term)].get(name.id)?;
        match name.attribute {
            Some(attribute) => index
                .attributes
                .get(&(entry, attribute.into()))
                .map(|&address| at(&index.sources, address)),
            None => {
                Some(at(&index.sources, entry)).filter(|first| first.name().attribute.is_none())
            }
        }
    }

    pub(crate) fn definitions(&self) -> impl Iterator<Item = Definition<'_>> {
        let index = self.index();
        index.in_order.iter().map(|&address| at(&index.sources, address))
    }

    /// Broken entries and duplicates.
    pub(crate) fn problems(&self) -> impl Iterator<Item = &Problem> {
        let index = self.index();
        index.sources.iter().flat_map(|source| source.problems()).chain(&index.duplicates)
    }
}

fn at(sources: &[Arc<Source>], (source, index): Address) -> Definition<'_> {
    Definition { source: &sources[source as usize], index: index as usize }
}

impl Index {
    /// Of two definitions with one name the first is kept, as in every Fluent runtime.
    fn of(sources: Vec<Arc<Source>>) -> Self {
        let mut index = Self::default();
        let mut duplicates = Problems::default();
        for (number, source) in sources.iter().enumerate() {
            let mut entry: Option<(Definition<'_>, Address)> = None;
            for definition in source.definitions() {
                let (name, address) = (definition.name(), (number as u32, definition.index as u32));
                let starts_entry = entry.is_none_or(|(first, _)| !first.same_entry(definition));
                if starts_entry {
                    entry = Some((
                        definition,
                        *index.entries[usize::from(name.term)]
                            .entry(name.id.into())
                            .or_insert(address),
                    ));
                }
                let Some((_, owner)) = entry else { continue };
                let earlier = match name.attribute {
                    _ if !at(&sources, owner).same_entry(definition) => {
                        if !starts_entry {
                            continue;
                        }
                        Some(owner)
                    }
                    Some(attribute) => match index.attributes.entry((owner, attribute.into())) {
                        Entry::Occupied(earlier) => Some(*earlier.get()),
                        Entry::Vacant(free) => {
                            free.insert(address);
                            None
                        }
                    },
                    None => None,
                };
                match earlier {
                    Some(earlier) => {
                        duplicates.error(|| definition.duplicates(at(&sources, earlier)))
                    }
                    None => index.in_order.push(address),
                }
            }
        }
        Self { sources, duplicates: duplicates.finish(), ..index }
    }
}

impl Definition<'_> {
    /// The problem that this definition repeats an earlier one.
    pub(crate) fn duplicates(self, earlier: Definition<'_>) -> Problem {
        let (name, earlier_name) = (self.name().to_string(), earlier.name().to_string());
        let (file, line) = earlier.place().unwrap_or_default();
        let spelled =
            if name == earlier_name { String::new() } else { format!(" as `{earlier_name}`") };
        let cause = format!(
            "duplicate id: `{name}` is already defined{spelled} at {file}:{line}, and that one is used"
        );
        self.problem(ProblemKind::Duplicate, cause)
    }
}

/// What the messages of one language can refer to.
pub(crate) struct Namespace {
    /// The language of inline patterns.
    pub(crate) locale: Locale,
    /// The language's catalogs, closest to the call first.
    pub(crate) catalogs: Vec<Arc<Catalog>>,
    /// How many of those at the end are of sibling regions.
    pub(crate) siblings: usize,
    /// Those of the default locale, for what the language does not define.
    pub(crate) fallback: Vec<Arc<Catalog>>,
    /// Closest to the call first.
    pub(crate) functions: Vec<(SmolStr, Function)>,
}

impl Namespace {
    pub(crate) fn in_language(&self, name: Reference<'_>) -> Option<Definition<'_>> {
        self.catalogs.iter().find_map(|catalog| catalog.get(name))
    }

    pub(crate) fn only_a_sibling_has(&self, name: Reference<'_>) -> bool {
        let (own, siblings) = self.catalogs.split_at(self.catalogs.len() - self.siblings);
        let has =
            |catalogs: &[Arc<Catalog>]| catalogs.iter().any(|catalog| catalog.get(name).is_some());
        has(siblings) && !has(own)
    }

    pub(crate) fn get(&self, name: Reference<'_>) -> Option<Definition<'_>> {
        self.catalogs.iter().chain(&self.fallback).find_map(|catalog| catalog.get(name))
    }

    pub(crate) fn function(&self, name: &str) -> Option<&Function> {
        self.functions.iter().find(|(known, _)| known == name).map(|(_, function)| function)
    }
}
