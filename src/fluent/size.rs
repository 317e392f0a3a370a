//! How large a pattern is, and the limits on that.
//!
//! fluent-bundle 0.16 overflows the stack on a long chain of references, and panics if it passes
//! 100 placeables inside `{ { x } }`. Only a message that passes here reaches it.

use super::ast::{Element, Expression, Inline, Pattern};
use super::options;
use super::walk::{Reference, operands};

const MAX_REFERENCE_DEPTH: usize = 32;
const MAX_PLACEABLES: usize = 100;
/// Linking copies what is referred to, in all variants. These two bound that copy and the output.
const MAX_REFERRED_PIECES: usize = 10_000;
const MAX_REFERRED_MIB: usize = 8;

#[derive(Clone, Copy, Default)]
pub(super) struct Size {
    /// The most that one choice of variants prints.
    placeables: usize,
    /// Placeables and calls inside each other.
    nesting: usize,
    references: usize,
    /// Texts and expressions in all variants.
    pub(super) pieces: usize,
    referred_pieces: usize,
    pub(super) referred_bytes: usize,
    expressions: usize,
}

impl Size {
    fn piece() -> Self {
        Self { pieces: 1, ..Self::default() }
    }

    /// Both are resolved.
    fn and(self, other: Self) -> Self {
        Self { placeables: self.placeables.saturating_add(other.placeables), ..self.or(other) }
    }

    /// One of the two is resolved.
    fn or(self, other: Self) -> Self {
        Self {
            placeables: self.placeables.max(other.placeables),
            nesting: self.nesting.max(other.nesting),
            references: self.references.max(other.references),
            pieces: self.pieces.saturating_add(other.pieces),
            referred_pieces: self.referred_pieces.saturating_add(other.referred_pieces),
            referred_bytes: self.referred_bytes.saturating_add(other.referred_bytes),
            expressions: self.expressions.saturating_add(other.expressions),
        }
    }

    fn nested(self) -> Self {
        Self { nesting: self.nesting + 1, ..self }
    }

    pub(super) fn within_limits(self) -> Result<Self, String> {
        if self.references > MAX_REFERENCE_DEPTH {
            Err(format!("references run deeper than the limit of {MAX_REFERENCE_DEPTH}"))
        } else if self.placeables.max(self.nesting) > MAX_PLACEABLES {
            Err(format!(
                "the message expands to more than the limit of {MAX_PLACEABLES} placeables"
            ))
        } else if self.referred_pieces > MAX_REFERRED_PIECES {
            Err(format!(
                "references bring in more than the limit of {MAX_REFERRED_PIECES} texts and placeables"
            ))
        } else if self.referred_bytes > MAX_REFERRED_MIB << 20 {
            Err(format!("references bring in more than the limit of {MAX_REFERRED_MIB} MiB"))
        } else {
            Ok(self)
        }
    }
}

/// The size of a reference's target, and the length of its text.
type Targets<'t, 'a> = &'t dyn Fn(Reference<'a>) -> Option<(Size, usize)>;

/// Checks a pattern as if its references were empty.
pub(super) fn alone(pattern: &Pattern<'_>) -> Result<Size, String> {
    of_pattern(pattern, &|_| None).within_limits()
}

pub(super) fn of_pattern<'a>(pattern: &Pattern<'a>, targets: Targets<'_, 'a>) -> Size {
    pattern.elements.iter().fold(Size::default(), |size, element| match element {
        Element::TextElement { .. } => size.and(Size::piece()),
        Element::Placeable { expression } => size
            .and(Size { placeables: 1, ..Size::default() })
            .and(of_expression(expression, targets).nested()),
    })
}

fn of_expression<'a>(expression: &Expression<'a>, targets: Targets<'_, 'a>) -> Size {
    match expression {
        Expression::Inline(inline) => of_inline(inline, targets),
        Expression::Select { selector, variants } => {
            let variants = variants.iter().map(|variant| of_pattern(&variant.value, targets));
            of_inline(selector, targets).and(variants.fold(Size::default(), Size::or))
        }
    }
}

fn of_inline<'a>(inline: &Inline<'a>, targets: Targets<'_, 'a>) -> Size {
    let inner = match inline {
        Inline::Placeable { expression } => of_expression(expression, targets).nested(),
        Inline::FunctionReference { arguments, .. } => operands(arguments)
            .map(|argument| of_inline(argument, targets))
            .fold(Size::default(), Size::and)
            .nested(),
        _ => Reference::of(inline).and_then(targets).map_or(Size::default(), |(size, bytes)| {
            // Each expression of a term may print its longest argument.
            let named = match inline {
                Inline::TermReference { arguments: Some(arguments), .. } => {
                    arguments.named.as_slice()
                }
                _ => &[],
            };
            let longest =
                named.iter().filter_map(|named| options::literal(&named.value)).map(str::len).max();
            let copies = longest.unwrap_or(0).saturating_mul(size.expressions);
            Size {
                references: size.references + 1,
                referred_pieces: size.pieces,
                referred_bytes: size.referred_bytes.saturating_add(bytes).saturating_add(copies),
                ..size
            }
        }),
    };
    inner.and(Size { expressions: 1, ..Size::piece() })
}
