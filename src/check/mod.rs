//! Finds mistakes in catalogs before a customer does.
//!
//! ```
//! use fluent_error_msg::check::Check;
//! use fluent_error_msg::{Layer, Mapper, ProblemKind};
//!
//! let layer = Layer::new().ftl("en", "error-min = At least { $min }").ftl("de", "error-min = Mindestens { $mni }");
//! let report = Check::new().run(&Mapper::new().scope(layer)?);
//!
//! assert!(!report.is_ok());
//! let error = report.errors().next().unwrap();
//! assert_eq!(error.kind(), ProblemKind::UnknownVariable);
//! assert!(error.cause().ends_with("did you mean `$min`?"));
//! # Ok::<(), fluent_error_msg::Error>(())
//! ```

mod blank;
mod copies;
mod coverage;
mod fields;
mod keys;
mod language;
mod own_ids;
mod plurals;
mod references;
mod report;
mod script;
mod variables;
mod words;

use std::collections::HashSet;

pub use report::{Coverage, Report};

use self::language::Language;
use self::script::Scripts;
use crate::Mapper;
use crate::locale::{Locale, Matcher};
use crate::mapper::stack::BuiltLayer;
use crate::name::Name;
use crate::problem::{Problem, Problems};
use crate::raw::FieldPath;

/// What a check needs to know about an app besides its layers.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Check {
    /// Each key, with its parameters if any were given.
    keys: Vec<(Name, Vec<Name>)>,
    vars: Vec<Name>,
    fields: Vec<FieldPath>,
}

impl Check {
    /// A check that knows only the built-in keys and the layers' own variables.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds keys that the app produces, so that one with no mapping is an error. A key that is given as a
    /// signature, as in `weak <score>`, has the variables of its messages checked against it.
    pub fn keys<K: AsRef<str>>(mut self, keys: impl IntoIterator<Item = K>) -> Self {
        for key in keys {
            let mut names = key
                .as_ref()
                .split_whitespace()
                .map(|name| Name::new(name.trim_matches(['<', '>'])));
            self.keys.extend(names.next().map(|key| (key, names.collect())));
        }
        self
    }

    /// Adds the names of variables that the app passes in each call's [`Context`](crate::Context).
    pub fn vars<N: AsRef<str>>(mut self, names: impl IntoIterator<Item = N>) -> Self {
        self.vars
            .extend(names.into_iter().map(|name| Name::new(name.as_ref().trim_start_matches('$'))));
        self
    }

    /// Adds fields that the app has. Once there are any, a label for none of them is an error, and so is
    /// one of them that has no label in the default locale.
    ///
    /// ```
    /// use fluent_error_msg::check::Check;
    /// use fluent_error_msg::{Layer, Mapper, ProblemKind};
    ///
    /// let mapper = Mapper::new().scope(Layer::new().ftl("en", "field-hull-widht = Width"))?;
    /// let report = Check::new().fields(["boats[0].hullWidth"]).run(&mapper);
    ///
    /// let kinds: Vec<_> = report.errors().map(|error| error.kind()).collect();
    /// assert_eq!(kinds, [ProblemKind::UnknownField, ProblemKind::MissingLabel]);
    /// # Ok::<(), fluent_error_msg::Error>(())
    /// ```
    pub fn fields<F: Into<FieldPath>>(mut self, fields: impl IntoIterator<Item = F>) -> Self {
        self.fields.extend(fields.into_iter().map(Into::into));
        self
    }

    /// Checks every layer of the stack but the built-in one. The report includes [`Mapper::problems`].
    pub fn run(&self, mapper: &Mapper) -> Report {
        let stack = &*mapper.stack;
        let catalogs = stack.app_layers().flat_map(|layer| &layer.catalogs);
        let locales = Matcher::new(catalogs.map(|catalog| catalog.locale().clone()).collect());
        let default_namespace = stack.namespace(&stack.default_locale);
        let default = Language::new(stack, &default_namespace);
        let english_namespace = stack.namespace(&Locale::english());
        let english = (!stack.default_locale.same_language(&english_namespace.locale))
            .then(|| Language::new(stack, &english_namespace));
        let fields = fields::Known::new(&self.fields);

        let mut findings = mapper.problems().to_vec();
        for layer in stack.app_layers() {
            findings.extend(gather(layer, |found| self.check_rules(layer, &default, found)));
        }
        for locale in locales.locales() {
            let namespace = stack.namespace(locale);
            let language = Language::new(stack, &namespace);
            for layer in stack.app_layers() {
                findings.extend(gather(layer, |found| {
                    self.check_catalog(layer, locale, &language, &default, english.as_ref(), found)
                }));
            }
            findings.extend(fields.unknown(&language));
        }
        let coverage = coverage::check(&default, locales.locales(), &mut findings);
        findings.extend(keys::unmapped(&self.keys, &default));
        findings.extend(fields.unknown(&default));
        findings.extend(fields.unlabelled(&default));

        // A mistake in a shared message is met once for each message that uses it.
        let mut seen = HashSet::new();
        findings.retain(|finding| seen.insert(finding.clone()));
        findings.sort_by(|a, b| place(a).cmp(&place(b)));
        Report { findings, coverage }
    }

    /// The mappings that were given in code or JSON.
    fn check_rules<'a>(&self, layer: &'a BuiltLayer, default: &Language<'a>, found: &mut Problems) {
        keys::check_rules(layer, &self.keys, default, found);
        for rule in &layer.content.rules {
            if let crate::layer::Action::Inline(pattern) = &rule.action {
                references::check(pattern.get(), default, found);
                plurals::check(pattern.get(), default, None, found);
                blank::check(pattern.get(), default, None, default, found);
                variables::check_inline(self, rule, pattern.get(), default, found);
            }
        }
    }

    /// `english` is there unless it is the default, since translators often work from it.
    fn check_catalog<'a, 'd>(
        &self,
        layer: &'a BuiltLayer,
        locale: &Locale,
        language: &Language<'a>,
        default: &Language<'d>,
        english: Option<&Language<'d>>,
        found: &mut Problems,
    ) {
        for catalog in layer.catalogs.iter().filter(|catalog| catalog.locale() == locale) {
            keys::check_catalog(catalog, &self.keys, found);
            let mut scripts = Scripts::new(catalog.locale());
            for definition in catalog.definitions() {
                let original = default
                    .counterpart(layer, definition)
                    .filter(|original| original.key() != definition.key());
                references::check(definition, language, found);
                plurals::check(
                    definition,
                    language,
                    original.map(|original| default.outline(original)).as_deref(),
                    found,
                );
                variables::check(
                    self,
                    definition,
                    language,
                    original.map(|original| default.uses(original)).as_deref(),
                    found,
                );
                blank::check(definition, language, original, default, found);

                let sources = [default].into_iter().chain(english);
                let originals: Vec<_> = sources
                    .filter_map(|source| {
                        let built_in = || source.namespace.in_language(definition.name());
                        source.counterpart(layer, definition).or_else(built_in)
                    })
                    .filter(|original| original.locale() != Some(locale))
                    .collect();
                copies::check(definition, language, &originals, found);
                scripts.add(definition, language, &originals);
            }
            scripts.report(found);
        }
    }
}

fn gather(layer: &BuiltLayer, check: impl FnOnce(&mut Problems)) -> impl Iterator<Item = Problem> {
    let mut found = Problems::default();
    check(&mut found);
    found.finish().into_iter().map(|problem| problem.in_layer(&layer.name))
}

fn place(problem: &Problem) -> (bool, Option<&str>, Option<usize>, Option<usize>) {
    (problem.file().is_none(), problem.file(), problem.line(), problem.column())
}
