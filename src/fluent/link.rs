//! Binds the names in a pattern, once, and leaves its resolving to fluent-bundle.
//!
//! Each reference is replaced by the closest definition, and each use of a variable by an input that
//! [`Program`](super::Program) fills in. Calls stay calls, inside a function of ours that prints the
//! result or turns it into a variant's key. The tree goes to fluent-bundle as it is: its serializer
//! breaks patterns that begin with `*` or `[`.

use fluent_bundle::{FluentArgs, FluentValue};
use fluent_syntax::ast::{self, Identifier, VariantKey};
use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::operand::{Operand, Rendering, carry};
use super::program::{Bundle, Feed, Input, Linked, RENDERING, Usage};
use super::select::{Selection, key_text};
use super::walk::Reference;
use super::{
    CallArguments, Definition, Element, Expression, Inline, Namespace, Pattern, Variant, functions,
};
use crate::locale::Locale;
use crate::name::Name;
use crate::raw::Value;

/// Where a pattern stands.
#[derive(Clone, Copy)]
struct Scope<'s, 'a> {
    locale: &'a Locale,
    /// Inside a term, its arguments are the only variables.
    arguments: Option<&'s [ast::NamedArgument<&'a str>]>,
}

/// Links a definition that has been measured. `names` has a name for each input and call.
pub(super) fn link<'a>(
    root: Definition<'a>,
    pattern: Pattern<'a>,
    namespace: &'a Namespace,
    names: &'a [SmolStr],
) -> Linked<'a> {
    let mut linker = Linker {
        namespace,
        names: names.iter(),
        numbers: FxHashMap::default(),
        linked: Linked {
            pattern: Pattern { elements: Vec::new() },
            variables: Vec::new(),
            inputs: Vec::new(),
            bundle: Bundle::new_concurrent(Vec::new()),
            calls: false,
        },
    };
    linker.linked.bundle.set_use_isolating(false);
    let scope = Scope { locale: root.locale().unwrap_or(&namespace.locale), arguments: None };
    linker.linked.pattern = linker.pattern(pattern, scope);
    linker.linked
}

struct Linker<'a> {
    namespace: &'a Namespace,
    names: std::slice::Iter<'a, SmolStr>,
    /// Each variable's number, and the input that prints it.
    numbers: FxHashMap<&'a str, (usize, Option<&'a str>)>,
    linked: Linked<'a>,
}

impl<'a> Linker<'a> {
    fn name(&mut self) -> &'a str {
        self.names.next().map_or("", SmolStr::as_str)
    }

    fn pattern(&mut self, pattern: Pattern<'a>, scope: Scope<'_, 'a>) -> Pattern<'a> {
        let mut elements = Vec::with_capacity(pattern.elements.len());
        for element in pattern.elements {
            match element {
                Element::Placeable { expression } => {
                    self.placeable(expression, scope, &mut elements)
                }
                text @ Element::TextElement { .. } => elements.push(text),
            }
        }
        Pattern { elements }
    }

    fn placeable(
        &mut self,
        expression: Expression<'a>,
        scope: Scope<'_, 'a>,
        elements: &mut Vec<Element<'a>>,
    ) {
        let expression = match expression {
            Expression::Select { selector, variants } => self.select(selector, variants, scope),
            Expression::Inline(Inline::Placeable { expression }) => {
                return self.placeable(*expression, scope, elements);
            }
            Expression::Inline(inline) => match self.target(&inline, scope) {
                Some(pattern) => return elements.extend(pattern.elements),
                None => Expression::Inline(self.inline(inline, Usage::Print, scope)),
            },
        };
        elements.push(Element::Placeable { expression });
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
        Some(self.pattern(
            target.pattern(),
            Scope { locale: target.locale().unwrap_or(scope.locale), arguments },
        ))
    }

    fn select(
        &mut self,
        selector: Inline<'a>,
        variants: Vec<Variant<'a>>,
        scope: Scope<'_, 'a>,
    ) -> Expression<'a> {
        let selector =
            self.inline(selector, Usage::Select(Selection::new(scope.locale, &variants)), scope);
        // These selectors give the text of a key. Any other is text, which no exact key matches.
        let gives_key =
            matches!(selector, Inline::VariableReference { .. } | Inline::FunctionReference { .. });
        let variants = variants.into_iter().map(|variant| Variant {
            key: if gives_key {
                VariantKey::Identifier { name: key_text(&variant) }
            } else {
                variant.key
            },
            value: self.pattern(variant.value, scope),
            default: variant.default,
        });
        Expression::Select { selector, variants: variants.collect() }
    }

    fn inline(&mut self, inline: Inline<'a>, usage: Usage, scope: Scope<'_, 'a>) -> Inline<'a> {
        match inline {
            Inline::StringLiteral { .. } => inline,
            Inline::NumberLiteral { value } => match Value::decimal(value) {
                Ok(number) => self.input(Feed::Constant(number), usage),
                Err(_) => Inline::StringLiteral { value },
            },
            Inline::VariableReference { id } => match scope.arguments {
                None => self.variable(id.name, usage),
                Some(arguments) => {
                    match arguments.iter().find(|argument| argument.name.name == id.name) {
                        Some(argument) => self.inline(argument.value.clone(), usage, scope),
                        None => self.input(Feed::Nowhere(id.name.into()), usage),
                    }
                }
            },
            Inline::FunctionReference { id, arguments } => {
                self.call(id.name, arguments, usage, scope)
            }
            Inline::Placeable { expression } => match *expression {
                Expression::Inline(inner) => self.inline(inner, usage, scope),
                Expression::Select { selector, variants } => Inline::Placeable {
                    expression: Box::new(self.select(selector, variants, scope)),
                },
            },
            Inline::MessageReference { .. } | Inline::TermReference { .. } => {
                match (self.target(&inline, scope), usage) {
                    (Some(pattern), _) => as_expression(pattern),
                    (None, Usage::Select(_)) => Inline::StringLiteral { value: "" },
                    // fluent-bundle reports it, if its variant is ever taken.
                    (None, _) => match inline {
                        Inline::TermReference { id, attribute, .. } => {
                            Inline::TermReference { id, attribute, arguments: None }
                        }
                        message => message,
                    },
                }
            }
        }
    }

    fn variable(&mut self, name: &'a str, usage: Usage) -> Inline<'a> {
        let variables = &mut self.linked.variables;
        let (number, printer) = *self.numbers.entry(name).or_insert_with(|| {
            variables.push(Name::new(name));
            (variables.len() - 1, None)
        });
        match (usage, printer) {
            (Usage::Print, Some(printer)) => reference_to(printer),
            (Usage::Print, None) => {
                let input = self.input(Feed::Variable(number), Usage::Print);
                self.numbers
                    .insert(name, (number, self.linked.inputs.last().map(|input| input.name)));
                input
            }
            (usage, _) => self.input(Feed::Variable(number), usage),
        }
    }

    fn input(&mut self, feed: Feed, usage: Usage) -> Inline<'a> {
        let name = self.name();
        self.linked.inputs.push(Input { name, feed, usage });
        reference_to(name)
    }

    fn call(
        &mut self,
        function: &'a str,
        arguments: CallArguments<'a>,
        usage: Usage,
        scope: Scope<'_, 'a>,
    ) -> Inline<'a> {
        let mut positional = vec![reference_to(RENDERING)];
        positional.extend(
            arguments
                .positional
                .into_iter()
                .map(|argument| self.inline(argument, Usage::Operand, scope)),
        );
        let named = arguments.named.into_iter().map(|argument| ast::NamedArgument {
            name: argument.name,
            value: self.inline(argument.value, Usage::Operand, scope),
        });
        let arguments = CallArguments { positional, named: named.collect() };

        let (own, locale) = (self.namespace.function(function).cloned(), scope.locale.clone());
        let function = SmolStr::new(function);
        let name = self.name();
        // The name is new to the bundle, which is the only thing that `add_function` checks.
        _ = self.linked.bundle.add_function(
            name,
            move |positional: &[FluentValue<'_>], named: &FluentArgs<'_>| {
                let Some((rendering, positional)) = positional.split_first() else {
                    return FluentValue::None;
                };
                let result = functions::call(&function, own.as_ref(), &locale, positional, named);
                finish(result, &usage, rendering)
            },
        );
        self.linked.calls = true;
        Inline::FunctionReference { id: Identifier { name }, arguments }
    }
}

fn finish<'v>(result: Operand, usage: &Usage, rendering: &FluentValue<'_>) -> FluentValue<'v> {
    match usage {
        Usage::Print => Rendering::of(rendering).map(|rendering| rendering.print(result)).into(),
        Usage::Select(selection) => selection.of_operand(&result).map(str::to_owned).into(),
        Usage::Operand => carry(result),
    }
}

fn reference_to(name: &str) -> Inline<'_> {
    Inline::VariableReference { id: Identifier { name } }
}

/// A select with one variant is the only expression that can hold a pattern.
fn as_expression(value: Pattern<'_>) -> Inline<'_> {
    let variants = vec![Variant { key: VariantKey::Identifier { name: "" }, value, default: true }];
    Inline::Placeable {
        expression: Box::new(Expression::Select {
            selector: Inline::StringLiteral { value: "" },
            variants,
        }),
    }
}
