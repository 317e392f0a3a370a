//! What a pattern uses, for the checks. Every `&str` is cut from the definition's text, and so has a place.

use std::borrow::Cow;

use fluent_syntax::unicode::unescape_unicode_to_string;

use super::ast::{Element, Expression, Inline, Pattern, Variant, key_text};
use super::functions;
use super::options::{Options, Rejected, literal};
use super::source::Definition;
use super::walk::{Reference, Role, walk};

#[derive(Default)]
pub(crate) struct Outline<'a> {
    /// Each use of a variable, and whether it is printed.
    pub(crate) variables: Vec<(&'a str, bool)>,
    /// Each reference, with the names of the arguments that it passes.
    pub(crate) references: Vec<(Reference<'a>, Vec<&'a str>)>,
    pub(crate) calls: Vec<Call<'a>>,
    pub(crate) selects: Vec<Select<'a>>,
    pub(crate) parts: Vec<Part<'a>>,
}

/// What a pattern prints, in order.
pub(crate) enum Part<'a> {
    Text(Cow<'a, str>),
    /// A variable, a number or a call.
    Value,
    /// With the names and values of its arguments.
    Reference(Reference<'a>, Vec<(&'a str, &'a str)>),
    /// With its selector, if that is a bare variable.
    Select {
        variable: Option<&'a str>,
        branches: Vec<Branch<'a>>,
    },
}

pub(crate) struct Branch<'a> {
    pub(crate) key: &'a str,
    pub(crate) default: bool,
    pub(crate) parts: Vec<Part<'a>>,
}

pub(crate) struct Call<'a> {
    pub(crate) function: &'a str,
    /// The names and values of the options that our function of this name ignores.
    pub(crate) ignored: Vec<(&'a str, &'a str)>,
}

/// A select on a variable or a call, which can be a number.
pub(crate) struct Select<'a> {
    /// The variable, or else the function.
    pub(crate) selector: &'a str,
    pub(crate) ordinal: bool,
    pub(crate) keys: Vec<&'a str>,
    pub(crate) default: &'a str,
}

pub(crate) const BUILT_IN_FUNCTIONS: &[&str] = functions::BUILT_IN;

impl<'a> Outline<'a> {
    pub(crate) fn of(definition: Definition<'a>) -> Self {
        let pattern = definition.pattern();
        let mut outline = Self { parts: parts(&pattern), ..Self::default() };
        walk(&pattern, &mut |inline, role| {
            if let Role::Selector(variants) = role {
                outline.selects.extend(select(inline, variants));
            }
            match inline {
                Inline::VariableReference { id } => {
                    outline.variables.push((id.name, matches!(role, Role::Printed)))
                }
                Inline::FunctionReference { id, .. } => {
                    outline.calls.push(Call { function: id.name, ignored: options(inline).1 })
                }
                Inline::TermReference { arguments: Some(arguments), .. } => {
                    let passed = arguments.named.iter().map(|named| named.name.name).collect();
                    outline.references.extend(Reference::of(inline).zip(Some(passed)));
                }
                _ => outline.references.extend(Reference::of(inline).zip(Some(Vec::new()))),
            }
        });
        outline
    }
}

fn parts<'a>(pattern: &Pattern<'a>) -> Vec<Part<'a>> {
    let of_element = |element: &Element<'a>| match element {
        Element::TextElement { value } => Part::Text(Cow::Borrowed(value)),
        Element::Placeable { expression } => part(expression),
    };
    pattern.elements.iter().map(of_element).collect()
}

fn part<'a>(expression: &Expression<'a>) -> Part<'a> {
    match expression {
        Expression::Select { selector, variants } => {
            let branch = |variant: &Variant<'a>| Branch {
                key: key_text(variant),
                default: variant.default,
                parts: parts(&variant.value),
            };
            let variable = match selector {
                Inline::VariableReference { id } => Some(id.name),
                _ => None,
            };
            Part::Select { variable, branches: variants.iter().map(branch).collect() }
        }
        Expression::Inline(Inline::Placeable { expression }) => part(expression),
        Expression::Inline(Inline::StringLiteral { value }) => {
            Part::Text(unescape_unicode_to_string(value))
        }
        Expression::Inline(inline) => {
            let named = match inline {
                Inline::TermReference { arguments: Some(arguments), .. } => &arguments.named[..],
                _ => &[],
            };
            let passed =
                named.iter().filter_map(|named| Some((named.name.name, literal(&named.value)?)));
            Reference::of(inline)
                .map_or(Part::Value, |name| Part::Reference(name, passed.collect()))
        }
    }
}

/// The options that a call sets, and those that it ignores.
fn options<'a>(inline: &Inline<'a>) -> (Options, Vec<(&'a str, &'a str)>) {
    let mut options = Options::default();
    let Inline::FunctionReference { id, arguments } = inline else { return (options, Vec::new()) };
    let named =
        arguments.named.iter().filter_map(|named| Some((named.name.name, literal(&named.value)?)));
    let ignored = named
        .filter(|(name, value)| matches!(options.set(id.name, name, value), Err(Rejected::Unknown)))
        .collect();
    (options, ignored)
}

fn select<'a>(selector: &Inline<'a>, variants: &[Variant<'a>]) -> Option<Select<'a>> {
    let name = match selector {
        Inline::VariableReference { id } => id,
        Inline::FunctionReference { id, arguments } => match arguments.positional.first() {
            Some(Inline::VariableReference { id }) => id,
            _ => id,
        },
        _ => return None,
    };
    Some(Select {
        selector: name.name,
        ordinal: options(selector).0.ordinal == Some(true),
        keys: variants.iter().map(key_text).collect(),
        default: key_text(variants.iter().find(|variant| variant.default)?),
    })
}
