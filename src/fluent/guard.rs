//! Stands between a file and fluent-syntax 0.12, whose parser overflows the stack near 230 nested
//! braces, panics on `{"\u00é"}`, takes quadratic time on named arguments, and can let a broken
//! entry swallow the next one.

use std::ops::Range;

use super::flaw::Flaw;
use crate::problem::ProblemKind;

pub(super) const MAX_NESTING: usize = 32;
/// Lines, placeables, variants and arguments. This bounds the parser's memory.
const MAX_PIECES: usize = 100_000;
const MAX_NAMED_ARGUMENTS: usize = 100;

/// Cuts a file into stretches that each hold one entry at most, and leaves out comments.
///
/// No valid entry has a later line that starts with `#` or `id =`. And after an error the parser
/// starts again only at such a line, so one scan of a stretch covers all that it will do there.
pub(super) fn stretches(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut lines = text.split_inclusive('\n').peekable();
    let mut end = 0;
    std::iter::from_fn(move || {
        loop {
            let first = lines.next()?;
            let start = end;
            end += first.len();
            if first.starts_with('#') || first.trim_start_matches([' ', '\n']).is_empty() {
                continue;
            }
            while let Some(line) =
                lines.next_if(|line| !line.starts_with('#') && !starts_entry(line))
            {
                end += line.len();
            }
            return Some(start..start + text[start..end].trim_end_matches([' ', '\n']).len());
        }
    })
}

fn starts_entry(line: &str) -> bool {
    let id = line.strip_prefix('-').unwrap_or(line);
    let after = id.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_');
    id.starts_with(|c: char| c.is_ascii_alphabetic())
        && after.trim_start_matches(' ').starts_with('=')
}

#[derive(Clone, Copy)]
enum Inside {
    Placeable,
    /// The text of a select's variants.
    Variants,
    Call {
        named: usize,
    },
}

/// Follows braces, brackets and quotes as the parser will, up to its first error. Returns the
/// offsets of the line breaks that lie outside every placeable.
pub(super) fn scan(stretch: &str) -> Result<Vec<usize>, Flaw> {
    let limit = |at, cause| Err(Flaw { kind: ProblemKind::Limit, cause, at });
    let bytes = stretch.as_bytes();
    let mut open = smallvec::SmallVec::<[Inside; 8]>::new();
    let mut breaks = Vec::new();
    let (mut at, mut pieces) = (0, 0);
    while let Some(&byte) = bytes.get(at) {
        match (open.last_mut(), byte) {
            (_, b'{') => {
                open.push(Inside::Placeable);
                pieces += 1;
            }
            (_, b'}') | (Some(Inside::Call { .. }), b')') => _ = open.pop(),
            (None, b'\n') => {
                breaks.push(at);
                pieces += 1;
            }
            (_, b'\n') | (Some(Inside::Variants), b'[') => pieces += 1,
            (None | Some(Inside::Variants), _) => {}
            (Some(_), b'"') => {
                at = string_end(bytes, at)?;
                pieces += 1;
            }
            (Some(_), b'(') => open.push(Inside::Call { named: 0 }),
            (Some(inside @ Inside::Placeable), b'>') => *inside = Inside::Variants,
            (Some(Inside::Call { named }), b':') if *named == MAX_NAMED_ARGUMENTS => {
                return limit(
                    at,
                    format!(
                        "a call has more than the limit of {MAX_NAMED_ARGUMENTS} named arguments"
                    ),
                );
            }
            (Some(Inside::Call { named }), b':') => *named += 1,
            // Arguments need no commas between them, so anything that can start one counts.
            (Some(Inside::Call { .. }), _) => pieces += usize::from(byte != b' '),
            (Some(Inside::Placeable), _) => {}
        }
        if open.len() > MAX_NESTING {
            return limit(
                at,
                format!("braces and calls are nested deeper than the limit of {MAX_NESTING}"),
            );
        }
        if pieces > MAX_PIECES {
            return limit(
                at,
                format!(
                    "the entry has more than the limit of {MAX_PIECES} lines, placeables, variants and arguments"
                ),
            );
        }
        at += 1;
    }
    Ok(breaks)
}

/// The offset of the last byte of the string literal that opens at `start`.
fn string_end(bytes: &[u8], start: usize) -> Result<usize, Flaw> {
    let mut at = start + 1;
    loop {
        let hex = |digits: usize| {
            bytes
                .get(at + 2..at + 2 + digits)
                .is_some_and(|hex| hex.iter().all(u8::is_ascii_hexdigit))
        };
        at += match (bytes.get(at), bytes.get(at + 1)) {
            (Some(b'"'), _) => return Ok(at),
            (None | Some(b'\n'), _) => return Ok(at - 1),
            (Some(b'\\'), Some(b'\\' | b'"')) => 2,
            (Some(b'\\'), Some(b'u')) if hex(4) => 6,
            (Some(b'\\'), Some(b'U')) if hex(6) => 8,
            (Some(b'\\'), _) => {
                let cause = r#"bad escape: a string allows \\, \", \u with four hex digits and \U with six"#;
                return Err(Flaw { kind: ProblemKind::Syntax, cause: cause.into(), at });
            }
            _ => 1,
        };
    }
}
