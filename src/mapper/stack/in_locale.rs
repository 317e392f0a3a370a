//! The layers of a stack as a reader of one locale sees them. Each part is built when first used,
//! and read without a lock from then on.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use smol_str::SmolStr;

use super::built_layer::{BuiltLayer, Kind};
use super::common_labels::common_field;
use super::entry::{Entry, Written};
use super::index::ByFieldAndKey;
use super::label_ids::LabelIds;
use super::purpose::{Purpose, option_id};
use crate::fluent::{Definition, Namespace, Reference};
use crate::layer::Action;
use crate::name::fold;
use crate::raw::keys::Signature;

/// Which of a language's catalogs an entry is from.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reach {
    Own,
    /// A sibling region in a layer that also has the reader's own, as `en-GB` beside `en` for `en-US`.
    Sibling,
}

/// An index for each [`Reach`]. Few stacks have the second.
type Indices<T> = OnceLock<Box<(ByFieldAndKey<T>, Option<Box<ByFieldAndKey<T>>>)>>;

/// What one definition does, each time with the depth that it does it at.
type Purposes = SmallVec<[(usize, Purpose); 1]>;

/// Is given a purpose with its reach and depth, and a way to make its entry.
type Visit<'v> = &'v mut dyn FnMut(Reach, usize, Purpose, &dyn Fn() -> Entry);

pub(crate) struct StackInLocale {
    /// Each with its depth, closest to the call first.
    layers: SmallVec<[(usize, Arc<BuiltLayer>); 1]>,
    pub(crate) namespace: Arc<Namespace>,
    label_ids: Option<Arc<LabelIds>>,
    mappings: Indices<Entry>,
    labels: Indices<LabelEntry>,
    options: Indices<Entry>,
    common_labels: OnceLock<Box<FxHashMap<Box<str>, Entry>>>,
    messages: OnceLock<Box<Messages>>,
}

/// A field's label, which has the empty key, or one of its attributes.
pub(crate) struct LabelEntry {
    pub(crate) field: SmolStr,
    pub(crate) entry: Entry,
}

#[derive(Default)]
struct Messages {
    /// By `id` or `id.attribute`, the closest first.
    exact: FxHashMap<Box<str>, SmallVec<[Entry; 1]>>,
    /// The id that each folded one stands for.
    loose: FxHashMap<SmolStr, SmolStr>,
}

/// The two indices while they are filled.
struct Filling<T>(ByFieldAndKey<T>, Option<Box<ByFieldAndKey<T>>>);

impl<T> Filling<T> {
    fn of(&mut self, reach: Reach) -> &mut ByFieldAndKey<T> {
        match reach {
            Reach::Own => &mut self.0,
            Reach::Sibling => self.1.get_or_insert_default(),
        }
    }
}

#[inline]
fn index<T>(
    indices: &Indices<T>,
    reach: Reach,
    fill: impl FnOnce(&mut Filling<T>),
) -> Option<&ByFieldAndKey<T>> {
    let (own, siblings) = &**indices.get_or_init(|| {
        let mut filling = Filling(ByFieldAndKey::default(), None);
        fill(&mut filling);
        Box::new((filling.0, filling.1))
    });
    match reach {
        Reach::Own => Some(own),
        Reach::Sibling => siblings.as_deref(),
    }
}

impl StackInLocale {
    /// `layers` are outermost first, and the first has the depth `first`.
    pub(crate) fn new(
        layers: &[Arc<BuiltLayer>],
        first: usize,
        namespace: Arc<Namespace>,
        label_ids: Option<Arc<LabelIds>>,
    ) -> Self {
        let layers = layers.iter().enumerate().rev();
        Self {
            layers: layers.map(|(depth, layer)| (first + depth, Arc::clone(layer))).collect(),
            namespace,
            label_ids,
            mappings: OnceLock::new(),
            labels: OnceLock::new(),
            options: OnceLock::new(),
            common_labels: OnceLock::new(),
            messages: OnceLock::new(),
        }
    }

    fn layers(&self, kind: Kind) -> impl Iterator<Item = (usize, &Arc<BuiltLayer>)> {
        self.layers
            .iter()
            .filter(move |(_, layer)| layer.kind == kind)
            .map(|(depth, layer)| (*depth, layer))
    }

    fn definitions(&self, layer: &BuiltLayer, visit: &mut dyn FnMut(Reach, Definition<'_>)) {
        if !layer.catalogs.is_empty() {
            for (reach, catalogs) in [Reach::Own, Reach::Sibling]
                .into_iter()
                .zip(layer.own_and_siblings(&self.namespace.locale))
            {
                catalogs
                    .into_iter()
                    .flat_map(|catalog| catalog.definitions())
                    .for_each(|definition| visit(reach, definition));
            }
        }
    }

    /// Visits what the catalogs of one kind of layer say about fields and keys, each with its depth.
    fn purposes(&self, kind: Kind, visit: Visit<'_>) {
        let ids = self.label_ids.as_deref().filter(|_| kind == Kind::App);
        let mut each = |purposes: &dyn Fn(usize, Definition<'_>) -> Purposes| {
            for (depth, layer) in self.layers(kind) {
                self.definitions(layer, &mut |reach, definition| {
                    for (depth, purpose) in purposes(depth, definition) {
                        visit(reach, depth, purpose, &|| Entry::fluent(layer, definition));
                    }
                });
            }
        };
        ids.inspect(|ids| each(&|_, definition| ids.named(definition).collect()));
        each(&|depth, definition| {
            Purpose::of(definition).map(|purpose| (depth, purpose)).into_iter().collect()
        });
        ids.inspect(|ids| {
            each(&|depth, definition| ids.fitting(depth, definition).into_iter().collect())
        });
    }

    #[inline]
    pub(crate) fn mappings(&self, reach: Reach) -> Option<&ByFieldAndKey<Entry>> {
        index(&self.mappings, reach, |indices| self.add_mappings(indices))
    }

    fn add_mappings(&self, indices: &mut Filling<Entry>) {
        for (depth, layer) in self.layers(Kind::App) {
            // A key that is mapped twice takes the later mapping. Of two regexes the first is tried first.
            let rules = layer.content.rules.iter().enumerate();
            let exact = rules.clone().rev().filter(|(_, rule)| rule.regex.is_none());
            for (number, rule) in exact.chain(rules.filter(|(_, rule)| rule.regex.is_some())) {
                let reach = match &rule.action {
                    Action::Id { id, .. }
                        if self.namespace.only_a_sibling_has(Reference::to_message(id)) =>
                    {
                        Reach::Sibling
                    }
                    _ => Reach::Own,
                };
                let entry = Entry::new(layer, Written::Rule(number));
                indices.of(reach).add(
                    rule.field.as_ref(),
                    &rule.key.folded,
                    rule.regex.as_ref(),
                    (depth, entry),
                );
            }
        }
        for kind in [Kind::App, Kind::BuiltIn] {
            self.purposes(kind, &mut |reach, depth, purpose, entry| {
                if let Purpose::Mapping { field, key } = purpose {
                    let mut entry = entry();
                    entry.signature =
                        (kind == Kind::BuiltIn).then(|| Signature::find(&key)).flatten();
                    indices.of(reach).add(field.as_ref(), &key, None, (depth, entry));
                }
            });
        }
    }

    /// The app's labels.
    #[inline]
    pub(crate) fn labels(&self, reach: Reach) -> Option<&ByFieldAndKey<LabelEntry>> {
        index(&self.labels, reach, |indices| self.add_labels(indices))
    }

    fn add_labels(&self, indices: &mut Filling<LabelEntry>) {
        let mut add = |reach, depth, field: &SmolStr, attribute: &str, entry| {
            indices.of(reach).add(
                Some(field),
                attribute,
                None,
                (depth, LabelEntry { field: field.clone(), entry }),
            );
        };
        for (depth, layer) in self.layers(Kind::App) {
            for (field, text) in layer.content.labels.iter().rev() {
                add(
                    Reach::Own,
                    depth,
                    field,
                    "",
                    Entry::new(layer, Written::PlainLabel(text.clone())),
                );
            }
        }
        self.purposes(Kind::App, &mut |reach, depth, purpose, entry| {
            if let Purpose::Label { field, attribute } = purpose {
                add(reach, depth, &field, &attribute, entry());
            }
        });
    }

    /// The words of options. The key is the field and the value, folded together.
    pub(crate) fn options(&self, reach: Reach) -> Option<&ByFieldAndKey<Entry>> {
        index(&self.options, reach, |indices| {
            for (depth, layer) in self.layers(Kind::App) {
                self.definitions(layer, &mut |reach, definition| {
                    if let Some(id) = option_id(definition) {
                        indices.of(reach).add(
                            None,
                            &id,
                            None,
                            (depth, Entry::fluent(layer, definition)),
                        );
                    }
                });
            }
        })
    }

    /// The built-in label for a folded name, and the name that it has in the built-in files. An English
    /// synonym has no entry, since the name itself is the better label.
    pub(crate) fn common_label(&self, name: &str) -> Option<(&'static str, Option<&Entry>)> {
        let (common, is_synonym) = common_field(name)?;
        let labels = self.common_labels.get_or_init(|| {
            let mut labels = FxHashMap::default();
            self.purposes(Kind::BuiltIn, &mut |_, _, purpose, entry| {
                if let Purpose::Label { field, .. } = purpose {
                    labels.entry(field.as_str().into()).or_insert_with(entry);
                }
            });
            Box::new(labels)
        });
        let entry = labels.get(common)?;
        Some((
            common,
            Some(entry).filter(|_| !(is_synonym && self.namespace.locale.language() == "en")),
        ))
    }

    /// The messages that are named `id` or `id.attribute`, or else, if `loosely`, have that id folded.
    /// The closest is first.
    pub(crate) fn messages(&self, id: &str, loosely: bool) -> &[Entry] {
        let messages = self.messages.get_or_init(|| {
            let mut messages = Messages::default();
            for wanted in [Reach::Own, Reach::Sibling] {
                for (_, layer) in &self.layers {
                    self.definitions(layer, &mut |reach, definition| {
                        let name = definition.name();
                        if reach == wanted && !name.term {
                            messages
                                .exact
                                .entry(name.to_string().into())
                                .or_default()
                                .push(Entry::fluent(layer, definition));
                            if name.attribute.is_none() {
                                messages
                                    .loose
                                    .entry(fold(name.id))
                                    .or_insert_with(|| name.id.into());
                            }
                        }
                    });
                }
            }
            Box::new(messages)
        });
        let loose = || messages.exact.get(messages.loose.get(&fold(id))?.as_str());
        messages.exact.get(id).or_else(|| loosely.then(loose)?).map_or(&[], SmallVec::as_slice)
    }
}
