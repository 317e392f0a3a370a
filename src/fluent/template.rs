//! Has fluent-bundle resolve a linked pattern into text with holes.
//!
//! In the linked tree a hole is a piece of text that is known by its address, and a selector is a
//! variable. fluent-bundle reports the first selector that it reaches without a value, so it also tells
//! which choice a call has to make next.

use std::fmt;
use std::sync::{LazyLock, OnceLock};

use fluent_bundle::resolver::errors::{ReferenceKind, ResolverError};
use fluent_bundle::{FluentArgs, FluentError, FluentResource};

use super::ast::{Element, Pattern, offset_in};
use super::flaw::{Failure, failure};
use crate::problem::ProblemKind;

/// It holds no messages and no functions, and never changes.
static BUNDLE: LazyLock<fluent_bundle::concurrent::FluentBundle<FluentResource>> =
    LazyLock::new(|| {
        let mut bundle = fluent_bundle::concurrent::FluentBundle::new_concurrent(Vec::new());
        bundle.set_use_isolating(false);
        bundle
    });

/// The numbers from 0 up, run together at one width. They name holes, selectors and variants.
pub(super) struct Numerals {
    digits: String,
    width: usize,
}

impl Numerals {
    pub(super) fn up_to(last: usize) -> Self {
        let width = last.checked_ilog10().unwrap_or(0) + 1;
        let mut digits = String::with_capacity((last + 1) * width as usize);
        for number in 0..=last {
            digits.extend(
                (0..width)
                    .rev()
                    .map(|place| char::from(b'0' + (number / 10_usize.pow(place) % 10) as u8)),
            );
        }
        Self { digits, width: width as usize }
    }

    pub(super) fn name(&self, number: usize) -> &str {
        self.digits.get(number * self.width..(number + 1) * self.width).unwrap_or_default()
    }

    /// The text of a linked pattern that is only an author's text.
    pub(super) fn constant<'a>(&self, pattern: &Pattern<'a>) -> Option<&'a str> {
        match pattern.elements.as_slice() {
            [Element::TextElement { value }] if self.number_at(value).is_none() => Some(value),
            _ => None,
        }
    }

    /// The number that `text` is, if it is one of these and not the like in an author's text.
    fn number_at(&self, text: &str) -> Option<usize> {
        let is_ours =
            !text.is_empty() && self.digits.as_bytes().as_ptr_range().contains(&text.as_ptr());
        is_ours.then(|| offset_in(&self.digits, text) / self.width)
    }
}

/// The text of one choice of variants.
#[derive(Default)]
pub(super) struct Template {
    /// Each hole's number, behind the text that leads up to it.
    pub(super) holes: Vec<(Box<str>, usize)>,
    /// The text behind the last hole.
    pub(super) end: String,
    /// Whether no word stands before the first hole.
    pub(super) starts_with_hole: bool,
}

/// What is left to do after some choices. It is worked out when a call first makes them.
pub(super) type Branch = OnceLock<Step>;

pub(super) enum Step {
    Fill(Template),
    /// The number of the next selector, and a branch for each variant. With too many there are none, and
    /// every call is resolved anew.
    Select(usize, Box<[Branch]>),
    Fail(Failure),
}

/// Resolves a pattern as far as `choices` reach. Each is a selector's number and its variant's.
/// `branches` gives the next selector's number of branches.
pub(super) fn resolve(
    pattern: &Pattern<'_>,
    numerals: &Numerals,
    choices: &[(usize, usize)],
    branches: &dyn Fn(usize) -> usize,
) -> Step {
    let mut arguments = FluentArgs::with_capacity(choices.len());
    choices.iter().for_each(|&(selector, variant)| {
        arguments.set(numerals.name(selector), numerals.name(variant))
    });
    let (mut writer, mut errors) = (Writer { numerals, template: Template::default() }, Vec::new());
    _ = BUNDLE.write_pattern(&mut writer, pattern, Some(&arguments), &mut errors);
    match errors.first() {
        None => Step::Fill(writer.template),
        Some(FluentError::ResolverError(ResolverError::Reference(ReferenceKind::Variable {
            id,
        }))) => {
            let selector = id.parse().unwrap_or_default();
            Step::Select(selector, (0..branches(selector)).map(|_| Branch::new()).collect())
        }
        Some(error) => Step::Fail(failure(ProblemKind::Invalid, error.to_string())),
    }
}

struct Writer<'a> {
    numerals: &'a Numerals,
    template: Template,
}

impl fmt::Write for Writer<'_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let Template { holes, end, starts_with_hole } = &mut self.template;
        match self.numerals.number_at(piece) {
            Some(hole) => {
                *starts_with_hole |= holes.is_empty() && !end.contains(char::is_alphanumeric);
                holes.push((std::mem::take(end).into(), hole));
            }
            None => end.push_str(piece),
        }
        Ok(())
    }
}
