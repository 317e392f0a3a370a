//! A stack's catalogs in one language, with what the checks have learned about them.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::SmolStr;

use super::own_ids;
use crate::fluent::outline::Outline;
use crate::fluent::{Definition, Measurer, Namespace};
use crate::layer::{Action, Rule};
use crate::mapper::stack::{BuiltLayer, Purpose, Stack, option_id};
use crate::problem::ProblemKind;

/// What makes a definition in one locale the translation of one in another.
#[derive(PartialEq, Eq, Hash)]
pub(super) enum Identity {
    /// Mappings and labels match loosely.
    Purpose(Purpose),
    /// So do options.
    Option(SmolStr),
    Id(String),
}

impl Identity {
    pub(super) fn of(definition: Definition<'_>) -> Self {
        let option = option_id(definition).map(Self::Option);
        let loose = option.or_else(|| Purpose::of(definition).map(Self::Purpose));
        loose.unwrap_or_else(|| Self::Id(definition.name().to_string()))
    }
}

/// How a definition reaches a reader.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Usage {
    /// It is the message of an error.
    Sentence,
    /// It names a field or an option.
    Label,
    /// It is one of the built-in texts in and around messages.
    Piece,
    /// Only inside other messages: a term, a label's attribute, or a message that others refer to.
    Part,
    /// The app asks for it by its id.
    Other,
}

/// The attribute of a label that formats the field's bounds, and its variable.
pub(super) const BOUND: &str = "bound";

/// How many loose spellings of one id are searched for the exact one.
const MOST_ALIKE: usize = 100;

/// One use of a variable, in a message or in one that it refers to.
pub(super) struct Use<'a> {
    pub(super) within: Definition<'a>,
    pub(super) name: &'a str,
    pub(super) printed: bool,
}

pub(super) struct Language<'a> {
    pub(super) stack: &'a Stack,
    pub(super) namespace: &'a Namespace,
    /// The app's definitions with their layers, closest to the call first.
    pub(super) definitions: FxHashMap<Identity, Vec<(&'a BuiltLayer, Definition<'a>)>>,
    /// The definitions that others refer to.
    pub(super) referred_to: FxHashSet<(usize, usize)>,
    /// The folded names of the attributes that labels have.
    pub(super) label_attributes: FxHashSet<SmolStr>,
    /// The mappings that name a message by its id.
    pub(super) by_id: FxHashMap<&'a str, Vec<&'a Rule>>,
    measurer: RefCell<Measurer<'a>>,
    outlines: RefCell<FxHashMap<(usize, usize), Rc<Outline<'a>>>>,
}

impl<'a> Language<'a> {
    pub(super) fn new(stack: &'a Stack, namespace: &'a Namespace) -> Self {
        let mut language = Self {
            stack,
            namespace,
            definitions: FxHashMap::default(),
            referred_to: FxHashSet::default(),
            label_attributes: FxHashSet::default(),
            by_id: FxHashMap::default(),
            measurer: RefCell::new(Measurer::new(namespace)),
            outlines: RefCell::default(),
        };
        for layer in stack.app_layers().rev() {
            for rule in &layer.content.rules {
                if let Action::Id { id, .. } = &rule.action {
                    language.by_id.entry(id).or_default().push(rule);
                }
            }
            for definition in
                layer.chain(&namespace.locale).into_iter().flat_map(|catalog| catalog.definitions())
            {
                language.learn(layer, definition);
            }
        }
        language
    }

    fn learn(&mut self, layer: &'a BuiltLayer, definition: Definition<'a>) {
        // Only a bound's formatting is given `$bound`, so no message can print such an attribute.
        let needs_bound =
            || Outline::of(definition).variables.iter().any(|(name, _)| *name == BOUND);
        for purpose in self.purposes(definition) {
            if let Purpose::Label { attribute, .. } = purpose
                && !(attribute == BOUND && needs_bound())
            {
                self.label_attributes.insert(attribute);
            }
        }
        self.definitions.entry(Identity::of(definition)).or_default().push((layer, definition));
        if definition.refers() {
            let targets = Outline::of(definition)
                .references
                .into_iter()
                .filter_map(|(name, _)| self.namespace.get(name));
            self.referred_to.extend(targets.map(Definition::key));
        }
    }

    /// What a definition does by its id, and then what it does as a label under an id of the app's.
    pub(super) fn purposes(&self, definition: Definition<'_>) -> Vec<Purpose> {
        let ids = self.stack.label_ids.iter();
        let as_label = ids.flat_map(|ids| ids.named(definition).chain(ids.fitting(0, definition)));
        Purpose::of(definition).into_iter().chain(as_label.map(|(_, purpose)| purpose)).collect()
    }

    pub(super) fn usage(&self, definition: Definition<'_>) -> Usage {
        let name = definition.name();
        let purpose = self.purposes(definition).into_iter().next();
        match purpose.map_or_else(|| Identity::of(definition), Identity::Purpose) {
            _ if definition.is_inline() => Usage::Sentence,
            _ if name.term => Usage::Part,
            Identity::Purpose(Purpose::Mapping { .. }) => Usage::Sentence,
            Identity::Id(id) if self.by_id.contains_key(id.as_str()) => Usage::Sentence,
            Identity::Purpose(Purpose::Label { attribute, .. }) if !attribute.is_empty() => {
                Usage::Part
            }
            Identity::Purpose(_) | Identity::Option(_) => Usage::Label,
            Identity::Id(_) if own_ids::piece(name).is_some() => Usage::Piece,
            Identity::Id(_) if own_ids::is_shared_word(name) => Usage::Part,
            Identity::Id(_) if self.referred_to.contains(&definition.key()) => Usage::Part,
            Identity::Id(_) => Usage::Other,
        }
    }

    /// This language's definition for one of `layer` in another: the same layer's, or else the closest.
    pub(super) fn counterpart(
        &self,
        layer: &BuiltLayer,
        definition: Definition<'_>,
    ) -> Option<Definition<'a>> {
        let all = self.definitions.get(&Identity::of(definition))?;
        let of_layer = || all.iter().filter(|(own, _)| std::ptr::eq(*own, layer));
        // Two options may differ only in letter case.
        let same_id =
            of_layer().take(MOST_ALIKE).find(|(_, own)| own.name().id == definition.name().id);
        same_id.or_else(|| of_layer().next()).or(all.first()).map(|&(_, definition)| definition)
    }

    /// Only what is asked for again and again is kept.
    pub(super) fn outline(&self, definition: Definition<'a>) -> Rc<Outline<'a>> {
        if !self.referred_to.contains(&definition.key()) {
            return Rc::new(Outline::of(definition));
        }
        Rc::clone(
            self.outlines
                .borrow_mut()
                .entry(definition.key())
                .or_insert_with(|| Rc::new(Outline::of(definition))),
        )
    }

    pub(super) fn flaw(&self, definition: Definition<'a>) -> Option<(ProblemKind, String)> {
        self.measurer.borrow_mut().flaw(definition)
    }

    /// The variables of a message and of the messages that it refers to. A term has only its own.
    pub(super) fn uses(&self, root: Definition<'a>) -> Vec<Use<'a>> {
        let follow = root.refers() && self.flaw(root).is_none();
        let (mut uses, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), vec![root]);
        while let Some(within) = pending.pop() {
            let outline = self.outline(within);
            uses.extend(outline.variables.iter().map(|&(name, printed)| Use {
                within,
                name,
                printed,
            }));
            let messages = outline.references.iter().filter(|(name, _)| follow && !name.term);
            pending.extend(
                messages
                    .filter_map(|(name, _)| self.namespace.get(*name))
                    .filter(|target| seen.insert(target.key())),
            );
        }
        uses
    }
}
