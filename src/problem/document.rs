//! Turns byte offsets into lines and columns.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::Problem;

/// Decoded text with `\n` line ends, and the name that problems call it by.
pub(crate) struct Document {
    pub(crate) name: String,
    pub(crate) text: String,
    /// Whether problems may quote a line. Not so for a file that can hold submitted values.
    quotable: bool,
    line_starts: OnceLock<Vec<usize>>,
}

const EXCERPT_CHARS: usize = 200;

impl Document {
    /// Drops a byte-order mark and makes every line end `\n`.
    pub(crate) fn new(name: impl Into<String>, text: &str) -> Self {
        let text = text.trim_start_matches('\u{feff}');
        let text = if text.contains('\r') {
            text.replace("\r\n", "\n").replace('\r', "\n")
        } else {
            text.to_owned()
        };
        Self { name: name.into(), text, quotable: true, line_starts: OnceLock::new() }
    }

    pub(crate) fn confidential(mut self) -> Self {
        self.quotable = false;
        self
    }

    fn line_starts(&self) -> &[usize] {
        self.line_starts.get_or_init(|| {
            let after_breaks = self.text.match_indices('\n').map(|(at, _)| at + 1);
            std::iter::once(0).chain(after_breaks).collect()
        })
    }

    /// The line that holds `offset`, counted from 1.
    pub(crate) fn line(&self, offset: usize) -> usize {
        self.line_starts().partition_point(|&start| start <= offset)
    }

    /// The offset of a line and a byte in it, both counted from 1.
    pub(crate) fn offset(&self, line: usize, byte: usize) -> usize {
        let start = self.line_starts().get(line.saturating_sub(1)).copied();
        start.unwrap_or(self.text.len()) + byte.saturating_sub(1)
    }

    /// Puts `problem` at `offset`, which may split a character or lie past the end.
    pub(crate) fn place(&self, mut problem: Problem, offset: usize) -> Problem {
        let mut offset = offset.min(self.text.len());
        while !self.text.is_char_boundary(offset) {
            offset -= 1;
        }
        let line = self.line(offset);
        let start = self.offset(line, 1);
        let before = &self.text[start..offset];
        let column = before.chars().count();
        problem.0.file = Some(self.name.clone());
        problem.0.line = Some(line);
        problem.0.column = Some(column + 1);
        if self.quotable {
            let caret = if column < EXCERPT_CHARS - 20 { column } else { EXCERPT_CHARS / 2 };
            let shown: usize = before.chars().rev().take(caret).map(char::len_utf8).sum();
            let excerpt = self.text[offset - shown..].chars().take_while(|&c| c != '\n');
            problem.0.source_line = Some(excerpt.take(EXCERPT_CHARS).collect());
            problem.0.caret = caret;
        }
        problem
    }
}

impl fmt::Debug for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Document").field(&self.name).finish()
    }
}

/// A place in a document.
#[derive(Clone, Debug)]
pub(crate) struct Spot {
    pub(crate) document: Arc<Document>,
    pub(crate) offset: usize,
}
