//! A short cut for a pattern on one line that has only text and variables, as most inline ones are.
//! A call's layer is read anew for every call, and the parser would be most of its cost.

use fluent_syntax::ast::Identifier;

use super::ast::{Element, Expression, Inline};

/// Well below the limits on any pattern.
const MAX_BYTES: usize = 256;

/// Visits what the parser would find. `None` if the pattern is not plain, which may show only after some of it.
pub(super) fn elements<'a>(pattern: &'a str, mut visit: impl FnMut(Element<'a>)) -> Option<()> {
    // In a browser, size counts for more than speed.
    if cfg!(target_family = "wasm") {
        return None;
    }
    let is_trimmed = pattern.trim_ascii().len() == pattern.len();
    let mut rest =
        Some(pattern).filter(|_| is_trimmed && (1..=MAX_BYTES).contains(&pattern.len()))?;
    while !rest.is_empty() {
        let end = rest.bytes().position(|byte| matches!(byte, b'{' | b'}' | ..b' '));
        let (value, after) = rest.split_at(end.unwrap_or(rest.len()));
        if !value.is_empty() {
            visit(Element::TextElement { value });
            rest = after;
            continue;
        }
        let inside = after.strip_prefix('{')?.trim_start_matches(' ').strip_prefix('$')?;
        let end = inside
            .bytes()
            .position(|byte| !(byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-')))?;
        let (name, after) = inside.split_at(end);
        name.bytes().next().filter(u8::is_ascii_alphabetic)?;
        let expression = Expression::Inline(Inline::VariableReference { id: Identifier { name } });
        visit(Element::Placeable { expression });
        rest = after.trim_start_matches(' ').strip_prefix('}')?;
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use fluent_syntax::{ast, parser};

    #[test]
    fn the_short_cut_agrees_with_the_parser() {
        let parts = [
            "a", "ż.", " ", " ", "\u{a0}", "{ $n }", "{$a_b-1}", "{ $1 }", "{ $ }", "{ m }", "{",
            "}", "$", "[", "*", ".", "#", "\"", "\t", "\n", "\r",
        ];
        let (mut random, mut plain) = (fastrand::Rng::with_seed(8), 0);
        for _ in 0..20_000 {
            let pattern: String =
                (0..random.usize(..6)).map(|_| parts[random.usize(..parts.len())]).collect();
            let (mut elements, file) = (Vec::new(), format!("m = {pattern}"));
            if super::elements(&pattern, |element| elements.push(element)).is_some() {
                let parsed = parser::parse_runtime(file.as_str()).unwrap().body;
                let [ast::Entry::Message(message)] = &parsed[..] else { panic!("{pattern:?}") };
                assert_eq!(message.value, Some(ast::Pattern { elements }), "{pattern:?}");
                plain += 1;
            }
        }
        assert!(plain > 3000);
    }
}
