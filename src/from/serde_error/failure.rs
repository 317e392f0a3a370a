//! A deserializer's error, as a path and a text.

use std::fmt::Display;

use serde_path_to_error::{Error, Segment as Step};

use super::texts;
use crate::raw::{FieldPath, RawError, Segment};

pub(super) struct Failure {
    pub(super) path: FieldPath,
    /// Behind a key that has no name, all that is known is that something in the map is wrong.
    is_whole: bool,
    pub(super) text: String,
    /// The line and column, which `serde_json` adds.
    position: Option<(usize, usize)>,
}

impl Failure {
    pub(super) fn of<E: Display>(error: &Error<E>) -> Self {
        let segments = error.path().iter().map_while(|step| match step {
            Step::Seq { index } => Some(Segment::Index(*index)),
            Step::Map { key: name } | Step::Enum { variant: name } => {
                Some(Segment::Name(name.into()))
            }
            Step::Unknown => None,
        });
        let text = error.inner().to_string();
        let (text, position) = texts::split_position(&text);
        Self {
            path: segments.collect(),
            is_whole: !error.path().iter().any(|step| matches!(step, Step::Unknown)),
            text: text.into(),
            position,
        }
    }

    /// Whether the value that the text quotes is the body's first token, and so the body itself.
    pub(super) fn is_at_the_start(&self) -> bool {
        /// Of `{"":` and `}`, the least that can stand around a member.
        const AROUND: usize = 5;
        let length = texts::found(&self.text).map_or(0, |found| found.length());
        self.position.is_some_and(|(line, column)| line == 1 && column < length + AROUND)
    }

    /// What is wrong with the value of a child that has no path cannot be said of its parent.
    pub(super) fn to_error(&self, is_of_a_child: bool) -> RawError {
        let of_name = || texts::about_a_name(&self.text, &self.path);
        let of_value = || texts::about_a_value(&self.text, &self.path).filter(|_| !is_of_a_child);
        let known = self.is_whole.then(|| of_name().or_else(of_value)).flatten();
        known.unwrap_or_else(|| RawError::new("invalid").at(&self.path))
    }
}
