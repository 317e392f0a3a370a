//! fluent-syntax's tree, over borrowed text.

use fluent_syntax::ast;

pub(super) type Pattern<'a> = ast::Pattern<&'a str>;
pub(super) type Element<'a> = ast::PatternElement<&'a str>;
pub(super) type Expression<'a> = ast::Expression<&'a str>;
pub(super) type Inline<'a> = ast::InlineExpression<&'a str>;
pub(super) type Variant<'a> = ast::Variant<&'a str>;
pub(super) type CallArguments<'a> = ast::CallArguments<&'a str>;

/// Where `part`, which was cut from `whole`, starts in it.
pub(super) fn offset_in(whole: &str, part: &str) -> usize {
    part.as_ptr().addr().saturating_sub(whole.as_ptr().addr())
}

pub(super) fn key_text<'a>(variant: &Variant<'a>) -> &'a str {
    let (ast::VariantKey::Identifier { name: text }
    | ast::VariantKey::NumberLiteral { value: text }) = variant.key;
    text
}
