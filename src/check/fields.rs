//! Labels for none of the app's fields, and fields with no label.

use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use super::language::Language;
use crate::fluent::Definition;
use crate::layer::Rule;
use crate::mapper::stack::{BuiltLayer, Purpose};
use crate::name::closest;
use crate::problem::{Problem, ProblemKind, Problems};
use crate::raw::FieldPath;

/// Something that a layer says about one field.
struct Mention<'a> {
    /// Folded: a whole path without indices, or a last name.
    field: SmolStr,
    layer: &'a BuiltLayer,
    written: Written<'a>,
    is_label: bool,
}

enum Written<'a> {
    Fluent(Definition<'a>),
    PlainLabel,
    Rule(&'a Rule),
}

/// The labels that a language has, and with them their attributes and the fields' own mappings.
fn mentions<'a>(language: &Language<'a>) -> Vec<Mention<'a>> {
    let mut mentions = Vec::new();
    for layer in language.stack.app_layers() {
        let mut add = |field, written, is_label| {
            mentions.push(Mention { field, layer, written, is_label });
        };
        let catalogs = layer.chain(&language.namespace.locale);
        for definition in catalogs.into_iter().flat_map(|catalog| catalog.definitions()) {
            for purpose in language.purposes(definition) {
                match purpose {
                    Purpose::Label { field, attribute } => {
                        add(field, Written::Fluent(definition), attribute.is_empty())
                    }
                    Purpose::Mapping { field: Some(field), .. } => {
                        add(field, Written::Fluent(definition), false)
                    }
                    Purpose::Mapping { field: None, .. } => {}
                }
            }
        }
        for (field, _) in &layer.content.labels {
            add(field.clone(), Written::PlainLabel, true);
        }
        for rule in &layer.content.rules {
            rule.field.iter().for_each(|field| add(field.clone(), Written::Rule(rule), false));
        }
    }
    mentions
}

/// The folded names that a field's label is found under.
fn names(field: &FieldPath) -> impl Iterator<Item = SmolStr> + use<> {
    let mut buffer = String::new();
    let (whole, last) = field.lookup_names(&mut buffer);
    [Some(SmolStr::new(whole)), last.map(SmolStr::new)].into_iter().flatten()
}

/// The fields that the app declared. With none, nothing is reported.
pub(super) struct Known<'a> {
    fields: &'a [FieldPath],
    /// Those of the fields, and of the lists and groups that hold them.
    names: FxHashSet<SmolStr>,
}

impl<'a> Known<'a> {
    pub(super) fn new(fields: &'a [FieldPath]) -> Self {
        let paths = fields.iter().flat_map(FieldPath::and_groups);
        Self { fields, names: paths.flat_map(|path| names(&path)).collect() }
    }

    pub(super) fn unknown(&self, language: &Language<'_>) -> Vec<Problem> {
        let mentions = if self.fields.is_empty() { Vec::new() } else { mentions(language) };
        let (mut found, mut previous) = (Problems::default(), None::<Definition<'_>>);
        for mention in mentions.iter().filter(|mention| !self.names.contains(&mention.field)) {
            // An entry is reported once, and not again for each attribute.
            if let Written::Fluent(definition) = mention.written
                && previous
                    .replace(definition)
                    .is_some_and(|previous| previous.same_entry(definition))
            {
                continue;
            }
            found.error(|| self.problem(mention).in_layer(&mention.layer.name));
        }
        found.finish()
    }

    fn problem(&self, Mention { field, written, .. }: &Mention<'_>) -> Problem {
        let meant = closest(field, self.fields.iter().map(FieldPath::as_str));
        let hint = meant.map(|meant| format!("; did you mean `{meant}`?")).unwrap_or_default();
        let (kind, rest) = (ProblemKind::UnknownField, format!("is for no known field{hint}"));
        match written {
            Written::Fluent(definition) => {
                definition.problem(kind, format!("`{}` {rest}", definition.name().id))
            }
            Written::PlainLabel => Problem::new(kind, format!("the label of `{field}` {rest}")),
            Written::Rule(rule) => Problem::new(kind, format!("the mapping of `{field}` {rest}"))
                .at(rule.spot.as_ref()),
        }
    }

    /// What another language lacks of the default locale's labels is a missing translation.
    pub(super) fn unlabelled(&self, default: &Language<'_>) -> Vec<Problem> {
        let mentions = if self.fields.is_empty() { Vec::new() } else { mentions(default) };
        let labels = mentions.into_iter().filter(|mention| mention.is_label);
        let labelled: FxHashSet<_> = labels.map(|label| label.field).collect();
        let problem = |field: &FieldPath| {
            let cause =
                format!("the field `{field}` has no label in `{}`", default.namespace.locale);
            Problem::new(ProblemKind::MissingLabel, cause)
        };
        let in_default = default.stack.in_locale(default.stack.default);
        let is_labelled =
            |name: SmolStr| labelled.contains(&name) || in_default.common_label(&name).is_some();
        let lacks_label = |field: &&FieldPath| !names(field).any(is_labelled);
        self.fields.iter().filter(lacks_label).map(problem).collect()
    }
}
