//! Takes each layer and locale through the checks.

use std::collections::HashSet;

use super::declared::Check;
use super::gather::gather;
use super::language::Language;
use super::report::Report;
use super::script::Scripts;
use super::{blank, copies, coverage, fields, keys, plurals, references, variables};
use crate::layer::Action;
use crate::locale::{Locale, Matcher};
use crate::mapper::Mapper;
use crate::mapper::stack::BuiltLayer;
use crate::problem::{Problem, Problems};

impl Check {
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
            if let Action::Inline(pattern) = &rule.action {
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
                variables::check(self, definition, language, original, default, found);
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

fn place(problem: &Problem) -> (bool, Option<&str>, Option<usize>, Option<usize>) {
    (problem.file().is_none(), problem.file(), problem.line(), problem.column())
}
