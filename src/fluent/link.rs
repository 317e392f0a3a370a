//! Binds the names in a pattern, once.
//!
//! Each reference is replaced by the closest definition. Whatever else is printed becomes a hole, and
//! each selector a variable that names a variant. The tree goes to fluent-bundle as it is: its serializer
//! breaks patterns that begin with `*` or `[`.

use fluent_syntax::ast::{self, Identifier, VariantKey};
use fluent_syntax::unicode::unescape_unicode_to_string;
use rustc_hash::FxHashMap;

use super::ast::{CallArguments, Element, Expression, Inline, Pattern, Variant};
use super::catalog::Namespace;
use super::expression::{Call, Input, Selector, Variable};
use super::flaw::{failure, missing_variable};
use super::functions::{BUILT_IN, set_option};
use super::options::Options;
use super::select::Selection;
use super::source::Definition;
use super::template::{Branch, Numerals};
use super::walk::Reference;
use crate::locale::Locale;
use crate::name::Name;
use crate::problem::ProblemKind;
use crate::raw::Value;

pub(super) struct Linked<'a> {
    /// The message's own pattern is the last. The others are selectors and arguments.
    pub(super) patterns: Vec<(Pattern<'a>, Branch)>,
    pub(super) numerals: &'a Numerals,
    pub(super) variables: Vec<Variable>,
    pub(super) holes: Vec<Input>,
    pub(super) selectors: Vec<Selector>,
    pub(super) has_sharp_s: bool,
}

/// Where a pattern stands.
#[derive(Clone, Copy)]
struct Scope<'s, 'a> {
    locale: &'a Locale,
    built_in: bool,
    /// Inside a term, its arguments are the only variables.
    arguments: Option<&'s [ast::NamedArgument<&'a str>]>,
}

/// Links a definition that has been measured. `numerals` reach as far as it has pieces.
pub(super) fn link<'a>(
    root: Definition<'a>,
    pattern: Pattern<'a>,
    namespace: &'a Namespace,
    numerals: &'a Numerals,
) -> Linked<'a> {
    let linked = Linked {
        patterns: Vec::new(),
        numerals,
        variables: Vec::new(),
        holes: Vec::new(),
        selectors: Vec::new(),
        has_sharp_s: false,
    };
    let mut linker = Linker { namespace, numbers: FxHashMap::default(), linked };
    let locale = root.locale().unwrap_or(&namespace.locale);
    let pattern =
        linker.pattern(pattern, Scope { locale, built_in: root.is_built_in(), arguments: None });
    linker.linked.patterns.push((pattern, Branch::new()));
    linker.linked
}

/// Up to this many variables, comparing is quicker than hashing.
const FEW: usize = 8;

struct Linker<'a> {
    namespace: &'a Namespace,
    /// The number of each variable past the first [`FEW`], by its name and whether built-in text names it.
    numbers: FxHashMap<(&'a str, bool), usize>,
    linked: Linked<'a>,
}

impl<'a> Linker<'a> {
    fn pattern(&mut self, pattern: Pattern<'a>, scope: Scope<'_, 'a>) -> Pattern<'a> {
        let mut elements = Vec::with_capacity(pattern.elements.len());
        for element in pattern.elements {
            match element {
                Element::Placeable { expression } => self.printed(expression, scope, &mut elements),
                Element::TextElement { value } => {
                    self.linked.has_sharp_s |= scope.built_in && value.contains('ß');
                    elements.push(element);
                }
            }
        }
        Pattern { elements }
    }

    fn printed(
        &mut self,
        expression: Expression<'a>,
        scope: Scope<'_, 'a>,
        elements: &mut Vec<Element<'a>>,
    ) {
        let inline = match expression {
            Expression::Select { selector, variants } => {
                let expression = self.select(selector, variants, scope);
                return elements.push(Element::Placeable { expression });
            }
            Expression::Inline(Inline::Placeable { expression }) => {
                return self.printed(*expression, scope, elements);
            }
            Expression::Inline(inline) => passed(inline, scope),
        };
        if let Inline::StringLiteral { .. } = inline {
            elements.push(Element::Placeable { expression: Expression::Inline(inline) });
        } else if let Some(pattern) = self.target(&inline, scope) {
            elements.extend(pattern.elements);
        } else {
            let input = self.input(inline, scope);
            elements.push(Element::TextElement {
                value: self.linked.numerals.name(self.linked.holes.len()),
            });
            self.linked.holes.push(input);
        }
    }

    /// The linked pattern that `inline` refers to.
    fn target(&mut self, inline: &Inline<'a>, scope: Scope<'_, 'a>) -> Option<Pattern<'a>> {
        let target = self.namespace.get(Reference::of(inline)?)?;
        let arguments = match inline {
            Inline::TermReference { arguments, .. } => {
                Some(arguments.as_ref().map_or(&[][..], |arguments| &arguments.named))
            }
            _ => scope.arguments,
        };
        let locale = target.locale().unwrap_or(scope.locale);
        Some(
            self.pattern(
                target.pattern(),
                Scope { locale, built_in: target.is_built_in(), arguments },
            ),
        )
    }

    fn select(
        &mut self,
        selector: Inline<'a>,
        variants: Vec<Variant<'a>>,
        scope: Scope<'_, 'a>,
    ) -> Expression<'a> {
        let (numerals, selection) = (self.linked.numerals, Selection::new(scope.locale, &variants));
        let selector = match self.input(selector, scope) {
            Input::Constant(value) => {
                Inline::StringLiteral { value: numerals.name(selection.of_value(&value)) }
            }
            Input::Missing(_) => Inline::StringLiteral { value: numerals.name(selection.default) },
            input => {
                let name = numerals.name(self.selector(Selector { input, selection }));
                Inline::VariableReference { id: Identifier { name } }
            }
        };
        let variants = variants.into_iter().enumerate().map(|(number, variant)| Variant {
            key: VariantKey::Identifier { name: numerals.name(number) },
            value: self.pattern(variant.value, scope),
            default: variant.default,
        });
        Expression::Select { selector, variants: variants.collect() }
    }

    /// The selector's number. It shares that of a recent one with the same variable and keys, so that a
    /// call makes the choice once.
    fn selector(&mut self, selector: Selector) -> usize {
        let selectors = &mut self.linked.selectors;
        let same = |other: &Selector| {
            matches!((&selector.input, &other.input), (Input::Variable(a), Input::Variable(b)) if a == b)
                && selector.selection == other.selection
        };
        let recent = selectors.iter().enumerate().rev().take(16).find(|(_, other)| same(other));
        recent.map(|(number, _)| number).unwrap_or_else(|| {
            selectors.push(selector);
            selectors.len() - 1
        })
    }

    fn input(&mut self, inline: Inline<'a>, scope: Scope<'_, 'a>) -> Input {
        match passed(inline, scope) {
            Inline::StringLiteral { value } => {
                Input::Constant(unescape_unicode_to_string(value).into())
            }
            Inline::NumberLiteral { value } => {
                Input::Constant(Value::decimal(value).unwrap_or_else(|_| value.into()))
            }
            Inline::VariableReference { id } if scope.arguments.is_some() => {
                Input::Missing(missing_variable(id.name))
            }
            Inline::VariableReference { id } => {
                Input::Variable(self.variable(id.name, scope.built_in))
            }
            Inline::FunctionReference { id, arguments } => self.call(id.name, arguments, scope),
            Inline::Placeable { expression } => match *expression {
                Expression::Inline(inner) => self.input(inner, scope),
                expression => {
                    let pattern = self.pattern(
                        Pattern { elements: vec![Element::Placeable { expression }] },
                        scope,
                    );
                    self.text_of(pattern)
                }
            },
            reference => match self.target(&reference, scope) {
                Some(pattern) => self.text_of(pattern),
                None => {
                    let cause =
                        Reference::of(&reference).map(Reference::unknown).unwrap_or_default();
                    Input::Missing(failure(ProblemKind::UnknownReference, cause))
                }
            },
        }
    }

    fn text_of(&mut self, pattern: Pattern<'a>) -> Input {
        if let Some(text) = self.linked.numerals.constant(&pattern) {
            return Input::Constant(text.into());
        }
        self.linked.patterns.push((pattern, Branch::new()));
        Input::Pattern(self.linked.patterns.len() - 1)
    }

    fn variable(&mut self, name: &'a str, built_in: bool) -> usize {
        let variables = &mut self.linked.variables;
        let is_it =
            |variable: &Variable| variable.name.text == name && variable.built_in == built_in;
        let number = match variables.iter().take(FEW).position(is_it) {
            Some(number) => number,
            None if variables.len() < FEW => variables.len(),
            None => *self.numbers.entry((name, built_in)).or_insert(variables.len()),
        };
        if number == variables.len() {
            variables.push(Variable { name: Name::new(name), built_in });
        }
        number
    }

    fn call(&mut self, name: &'a str, arguments: CallArguments<'a>, scope: Scope<'_, 'a>) -> Input {
        let own = self.namespace.function(name).cloned();
        if own.is_none() && !BUILT_IN.contains(&name) {
            let hint = if name == "MONEY" { "; it needs the feature `money`" } else { "" };
            return Input::Missing(failure(
                ProblemKind::UnknownFunction,
                format!("unknown function `{name}`{hint}"),
            ));
        }
        let positional =
            arguments.positional.into_iter().map(|argument| self.input(argument, scope)).collect();
        let (mut named, mut options) = (Vec::new(), Options::default());
        for argument in arguments.named {
            match self.input(argument.value, scope) {
                Input::Constant(value) if own.is_none() => {
                    if let Err(failure) = set_option(&mut options, name, argument.name.name, &value)
                    {
                        return Input::Missing(failure);
                    }
                }
                input => named.push((argument.name.name.into(), input)),
            }
        }
        let locale = scope.locale.clone();
        Input::Call(Box::new(Call { name: name.into(), own, locale, positional, named, options }))
    }
}

/// The literal that a term was passed for a variable, or else the expression as it is.
fn passed<'a>(inline: Inline<'a>, scope: Scope<'_, 'a>) -> Inline<'a> {
    let (Inline::VariableReference { id }, Some(arguments)) = (&inline, scope.arguments) else {
        return inline;
    };
    let argument = arguments.iter().find(|argument| argument.name.name == id.name);
    argument.map_or(inline, |argument| argument.value.clone())
}
