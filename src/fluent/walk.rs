//! Visits the expressions of a pattern. The guard has bounded their depth.

use super::ast::{CallArguments, Element, Expression, Inline, Pattern, Variant};

/// A reference to a message or a term.
#[derive(Clone, Copy)]
pub(crate) struct Reference<'a> {
    pub(crate) term: bool,
    pub(crate) id: &'a str,
    pub(crate) attribute: Option<&'a str>,
}

impl<'a> Reference<'a> {
    pub(super) fn of(inline: &Inline<'a>) -> Option<Self> {
        let (term, id, attribute) = match inline {
            Inline::MessageReference { id, attribute } => (false, id, attribute),
            Inline::TermReference { id, attribute, .. } => (true, id, attribute),
            _ => return None,
        };
        Some(Self {
            term,
            id: id.name,
            attribute: attribute.as_ref().map(|attribute| attribute.name),
        })
    }

    /// The cause for a reference that nothing defines.
    pub(crate) fn unknown(self) -> String {
        format!("unknown {} `{self}`", if self.term { "term" } else { "message" })
    }

    /// Reads `id` or `id.attribute`.
    pub(crate) fn to_message(name: &'a str) -> Self {
        let (id, attribute) =
            name.split_once('.').map_or((name, None), |(id, attribute)| (id, Some(attribute)));
        Self { term: false, id, attribute }
    }
}

impl std::fmt::Display for Reference<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}{}", if self.term { "-" } else { "" }, self.id)?;
        self.attribute.iter().try_for_each(|attribute| write!(f, ".{attribute}"))
    }
}

/// What the value of an expression is for.
#[derive(Clone, Copy)]
pub(super) enum Role<'t, 'a> {
    Printed,
    /// It is the selector of these variants.
    Selector(#[cfg_attr(not(feature = "check"), expect(dead_code))] &'t [Variant<'a>]),
    /// It is an argument of a function in a selector.
    InSelector,
}

pub(super) fn walk<'t, 'a>(
    pattern: &'t Pattern<'a>,
    visit: &mut impl FnMut(&'t Inline<'a>, Role<'t, 'a>),
) {
    for element in &pattern.elements {
        if let Element::Placeable { expression } = element {
            walk_expression(expression, Role::Printed, visit);
        }
    }
}

fn walk_expression<'t, 'a>(
    expression: &'t Expression<'a>,
    role: Role<'t, 'a>,
    visit: &mut impl FnMut(&'t Inline<'a>, Role<'t, 'a>),
) {
    match expression {
        Expression::Inline(inline) => walk_inline(inline, role, visit),
        Expression::Select { selector, variants } => {
            walk_inline(selector, Role::Selector(variants), visit);
            variants.iter().for_each(|variant| walk(&variant.value, visit));
        }
    }
}

fn walk_inline<'t, 'a>(
    inline: &'t Inline<'a>,
    role: Role<'t, 'a>,
    visit: &mut impl FnMut(&'t Inline<'a>, Role<'t, 'a>),
) {
    visit(inline, role);
    match inline {
        Inline::Placeable { expression } => walk_expression(expression, role, visit),
        Inline::FunctionReference { arguments, .. } => {
            let role = if matches!(role, Role::Printed) { role } else { Role::InSelector };
            operands(arguments).for_each(|argument| walk_inline(argument, role, visit));
        }
        _ => {}
    }
}

pub(super) fn operands<'t, 'a>(
    arguments: &'t CallArguments<'a>,
) -> impl Iterator<Item = &'t Inline<'a>> {
    arguments.positional.iter().chain(arguments.named.iter().map(|named| &named.value))
}
