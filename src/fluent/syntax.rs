//! Parses guarded text, and says in plain words why it did not parse.

use fluent_syntax::ast;
use fluent_syntax::parser::{ErrorKind, ParserError, parse_runtime};

use super::ast::{Pattern, offset_in};
use super::flaw::Flaw;
use crate::problem::ProblemKind;

/// The entry that a stretch starts with, and the first error in it. Both can be there, as when
/// a sound message has a broken attribute.
pub(super) fn parse(stretch: &str) -> (Option<ast::Entry<&str>>, Option<ParserError>) {
    let (resource, errors) = match parse_runtime(stretch) {
        Ok(resource) => (resource, Vec::new()),
        Err(both) => both,
    };
    (resource.body.into_iter().next(), errors.into_iter().next())
}

/// The pattern of `id = pattern`.
pub(super) fn pattern(text: &str) -> Pattern<'_> {
    match parse(text).0 {
        Some(ast::Entry::Message(ast::Message { value: Some(pattern), .. })) => pattern,
        _ => Pattern { elements: Vec::new() },
    }
}

pub(super) fn diagnose(stretch: &str, error: &ParserError) -> Flaw {
    let mut at = error.pos.start.min(stretch.len());
    while !stretch.is_char_boundary(at) {
        at -= 1;
    }
    let (before, after) = stretch.split_at(at);
    let at_line_start = before.is_empty() || before.ends_with('\n');

    // The parser drops the error of a broken attribute, and then stumbles over its line.
    if at > 0
        && at_line_start
        && let Some(attribute) = after.trim_start_matches(' ').strip_prefix('.')
        && attribute.starts_with(|c: char| c.is_ascii_alphabetic())
        && let (Some(ast::Entry::Junk { .. }), Some(inner)) = parse(attribute)
    {
        let flaw = explain(attribute, &inner);
        return Flaw { at: flaw.at + stretch.len() - attribute.len(), ..flaw };
    }
    explain(stretch, error)
}

fn explain(stretch: &str, error: &ParserError) -> Flaw {
    let at = (0..=error.pos.start.min(stretch.len()))
        .rfind(|&at| stretch.is_char_boundary(at))
        .unwrap_or(0);
    let (before, after) = stretch.split_at(at);
    let line_start = before.rfind('\n').map_or(0, |at| at + 1);
    let blank = |text: &str| text.len() - text.trim_start_matches([' ', '\n']).len();

    let suspect = match error.kind {
        // `id =` and then a line that is indented with something else.
        ErrorKind::ExpectedMessageField { .. } | ErrorKind::ExpectedTermField { .. } => {
            stretch.find('=').map(|equals| equals + 1).map(|from| from + blank(&stretch[from..]))
        }
        // A string that opens with `"` and closes with `”`.
        ErrorKind::UnterminatedStringLiteral | ErrorKind::ExpectedToken('"') => {
            before[line_start..].rfind(['“', '”']).map(|at| line_start + at)
        }
        // An odd indent turns the variant behind it into text of the one before.
        ErrorKind::MissingDefaultVariant => odd_indent(before).or(Some(at)),
        _ => Some(at + blank(after)),
    };
    let culprit = suspect.and_then(|at| Some((at, odd_character(stretch[at..].chars().next()?)?)));
    let (at, cause) = match culprit {
        Some((at, cause)) => (at, cause.to_owned()),
        None if at == line_start
            && matches!(&error.kind, ErrorKind::ExpectedCharRange { range } if range == "a-zA-Z") =>
        {
            (at + blank(after), stray_line(after.trim_start_matches(' ')).to_owned())
        }
        None => (at, in_words(&error.kind, after)),
    };
    Flaw { kind: ProblemKind::Syntax, cause, at }
}

/// The first odd space that stands before a variant's `[` or `*[` on its line.
fn odd_indent(text: &str) -> Option<usize> {
    text.split('\n').find_map(|line| {
        let odd = line.trim_start_matches(' ');
        let is_variant = odd.trim_start().trim_start_matches('*').starts_with('[');
        (is_variant && odd.starts_with(char::is_whitespace)).then(|| offset_in(text, odd))
    })
}

fn odd_character(c: char) -> Option<&'static str> {
    Some(match c {
        '\u{a0}' | '\u{202f}' | '\u{2007}' => {
            "this is a no-break space; Fluent needs an ordinary space here"
        }
        '\t' => "this is a tab; Fluent needs spaces here",
        '“' | '”' | '„' | '‟' | '‘' | '’' | '‚' | '«' | '»' => {
            "this is a curly quote; Fluent needs a straight \" here"
        }
        '\u{feff}' => "this is a byte-order mark in the middle of the file; remove it",
        '\u{ad}'
        | '\u{61c}'
        | '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{2069}' => "this is an invisible character; remove it",
        '\u{ff01}'..='\u{ff5e}' => {
            "this is a full-width character; Fluent needs the ASCII one here"
        }
        ' ' | '\n' => return None,
        _ if c.is_whitespace() => {
            "this is a typographic space; Fluent needs an ordinary space here"
        }
        _ => return None,
    })
}

fn stray_line(line: &str) -> &'static str {
    match line.chars().next() {
        Some('[' | '*' | '.') => {
            r#"a line of text cannot start with `[`, `*` or `.`; write it as in {"*"}"#
        }
        Some('}') => "this `}` closes nothing",
        _ => {
            "expected `id = text` at the start of the line; an id starts with a letter from a to z"
        }
    }
}

fn in_words(kind: &ErrorKind, after: &str) -> String {
    let cause = match kind {
        ErrorKind::ExpectedToken('=') => {
            "expected `=` after the id; an id holds only a to z, digits, `-` and `_`, and more lines of text must be indented"
        }
        ErrorKind::ExpectedToken('}') if after.is_empty() => "a `{` is never closed",
        ErrorKind::ExpectedToken(token) => return format!("expected `{token}`"),
        ErrorKind::ExpectedCharRange { range } if range == "a-zA-Z" => {
            "expected a name that starts with a letter from a to z"
        }
        ErrorKind::ExpectedCharRange { range } if range == "0-9" => "expected a digit",
        ErrorKind::ExpectedCharRange { .. } => "the variants must start on a new line after `->`",
        ErrorKind::ExpectedMessageField { entry_id } => {
            return format!(r#"`{entry_id}` has no text; write {{""}} for an empty one"#);
        }
        ErrorKind::ExpectedTermField { entry_id } => {
            return format!("the term `-{entry_id}` has no text");
        }
        ErrorKind::ForbiddenCallee => "a function's name must be in capitals",
        ErrorKind::MissingDefaultVariant => {
            "the select needs a default variant, marked as in `*[other]`"
        }
        ErrorKind::MultipleDefaultVariants => "the select has more than one default variant",
        ErrorKind::MissingValue => "this variant or attribute has no text",
        ErrorKind::MessageReferenceAsSelector | ErrorKind::MessageAttributeAsSelector => {
            "a message cannot be a selector; a variable starts with `$`"
        }
        ErrorKind::TermReferenceAsSelector => "a term cannot be a selector, but its attribute can",
        ErrorKind::TermAttributeAsPlaceable => "a term's attribute can only be a selector",
        ErrorKind::UnterminatedStringLiteral => "a string is not closed on its line",
        ErrorKind::UnbalancedClosingBrace => r#"this `}` closes nothing; write {"}"} to print one"#,
        ErrorKind::ExpectedInlineExpression => {
            r#"expected a $variable, a reference or a literal; write {"{"} to print a brace"#
        }
        ErrorKind::ExpectedLiteral => "a named argument must be a string or a number",
        other => return other.to_string(),
    };
    cause.to_owned()
}
