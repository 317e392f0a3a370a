//! Regular expressions that cannot hang.

use std::fmt;
use std::sync::Arc;

use fancy_regex::{Assertion, CompileError, Expr, Regex, RegexBuilder};

use super::{checks, javascript};
use crate::input::RegexBudget;
use crate::problem::{Error, ProblemKind};
use crate::raw::RawError;

const MAX_BACKTRACKS: usize = 1_000_000;
/// The engine does not count the steps inside a lookaround. So a pattern that can scan the rest of
/// the value again from each position gets fewer backtracks, and a limit on the value's length.
const MAX_RESCANS: usize = 100_000;
const MAX_RESCANNED_BYTES: usize = 16 << 10;

/// A compiled regular expression. It is cheap to clone.
///
/// The syntax is JavaScript's, so that a browser agrees: `\d`, `\w` and `\b` are ASCII, `\p{L}` is
/// any letter, and lookaround and backreferences work. Flags go inline, as in `(?i)abc`.
/// A value that takes the pattern past its backtracking limit fails the rule.
///
/// ```
/// use fluent_error_msg::rules::{Pattern, Rules};
///
/// let (strong, repeat) = (Pattern::new(r"(?=.*\d)(?=.*[A-Z]).+")?, Pattern::anywhere(r"(.)\1\1")?);
/// let rules = Rules::<String>::new()
///     .field("password", |text| text, |f| f.pattern(strong).not_pattern(repeat));
///
/// assert!(rules.validate(&"Tr0ubador".into()).is_valid());
/// assert_eq!(rules.validate(&"aaah".into()).len(), 2);
/// # Ok::<(), fluent_error_msg::Error>(())
/// ```
#[derive(Clone)]
pub struct Pattern(Arc<Compiled>);

struct Compiled {
    source: String,
    regex: Regex,
    max_bytes: usize,
    whole: bool,
    html: Option<String>,
}

/// How a pattern is read.
#[derive(Clone, Copy, Default)]
pub(super) struct Options {
    pub(super) whole: bool,
    /// Whether an unknown escape such as `\a` is that letter, as it is without JavaScript's `u`.
    pub(super) lenient: bool,
    pub(super) ignore_case: bool,
    pub(super) multiline: bool,
    pub(super) dot_all: bool,
    pub(super) sticky: bool,
}

impl Pattern {
    /// A pattern that the whole value must match, as with HTML's `pattern` attribute.
    ///
    /// # Errors
    ///
    /// If it is not a valid regular expression.
    pub fn new(pattern: &str) -> Result<Self, Error> {
        Self::strict(pattern, true)
    }

    /// A pattern that may match anywhere in the value.
    ///
    /// # Errors
    ///
    /// If it is not a valid regular expression.
    pub fn anywhere(pattern: &str) -> Result<Self, Error> {
        Self::strict(pattern, false)
    }

    /// The pattern as it was written.
    pub fn as_str(&self) -> &str {
        &self.0.source
    }

    fn strict(pattern: &str, whole: bool) -> Result<Self, Error> {
        let options = Options { whole, ..Options::default() };
        Self::compile(pattern, pattern, options, &mut RegexBudget::default()).map_err(|cause| {
            Error::new(ProblemKind::Syntax, format!("not a valid pattern: {cause}, in `{pattern}`"))
        })
    }

    /// `source` is what errors show, and `body` is that without its slashes and flags.
    pub(super) fn compile(
        source: &str,
        body: &str,
        options: Options,
        budget: &mut RegexBudget,
    ) -> Result<Self, String> {
        let translated = javascript::translate(body, options.lenient)?;
        let text = format!(
            "{}(?:{}){}",
            if options.whole || options.sticky { r"\A" } else { "" },
            translated.engine,
            if options.whole { r"\z" } else { "" },
        );
        let tree = Expr::parse_tree(&text).map_err(cause)?.expr;
        let rescans = rescans(&tree, &mut false);
        let mut builder = RegexBuilder::new(&text);
        builder
            .case_insensitive(options.ignore_case)
            .multi_line(options.multiline)
            .dot_matches_new_line(options.dot_all)
            .crlf(true)
            .backtrack_limit(if rescans { MAX_RESCANS } else { MAX_BACKTRACKS });
        let regex = budget.compile(1 + splits(&tree), |size| {
            match builder.delegate_size_limit(size).build() {
                Ok(regex) => Ok(Some(regex)),
                Err(error) if is_too_large(&error) => Ok(None),
                Err(error) => Err(cause(error)),
            }
        })?;
        // The attribute has no flags.
        let has_flags =
            options.ignore_case || options.multiline || options.dot_all || options.sticky;
        Ok(Self(Arc::new(Compiled {
            source: source.to_owned(),
            regex,
            max_bytes: if rescans { MAX_RESCANNED_BYTES } else { usize::MAX },
            whole: options.whole,
            html: translated
                .html
                .filter(|_| !has_flags)
                .map(|html| if options.whole { html } else { javascript::anywhere(html) }),
        })))
    }

    /// The pattern as an HTML `pattern` attribute, if one can mean the same.
    pub(super) fn html(&self) -> Option<&str> {
        self.0.html.as_deref()
    }

    pub(super) fn is_whole(&self) -> bool {
        self.0.whole
    }

    /// Past a limit the answer is not known, so the value fails whichever is `wanted`.
    pub(super) fn test(&self, text: &str, wanted: bool) -> Option<RawError> {
        if text.len() <= self.0.max_bytes && self.0.regex.is_match(text).ok() == Some(wanted) {
            return None;
        }
        let error = checks::error("pattern", &[self.as_str().into()]);
        Some(if wanted { error } else { error.param("negated", true) })
    }
}

/// Whether a lookaround of unbounded reach can run at more than one position.
fn rescans(expr: &Expr, at_start: &mut bool) -> bool {
    let unbounded = |expr: &Expr| matches!(expr, Expr::Repeat { hi: usize::MAX, .. });
    let scans =
        |expr: &Expr| matches!(expr, Expr::LookAround(..)) && expr.has_descendant(unbounded);
    match expr {
        Expr::Concat(items) => items.iter().any(|item| rescans(item, at_start)),
        Expr::Assertion(assertion) => {
            *at_start |= matches!(assertion, Assertion::StartText);
            false
        }
        Expr::LookAround(..) if *at_start => expr.has_descendant(scans),
        _ => {
            *at_start = false;
            expr.has_descendant_or_self(scans)
        }
    }
}

/// At about how many places the engine splits a pattern into parts that it compiles apart.
fn splits(expr: &Expr) -> usize {
    let here = matches!(expr, Expr::LookAround(..) | Expr::Backref { .. });
    usize::from(here) + expr.children_iter().map(splits).sum::<usize>()
}

fn is_too_large(error: &fancy_regex::Error) -> bool {
    let fancy_regex::Error::CompileError(error) = error else { return false };
    matches!(&**error, CompileError::InnerError(inner) if inner.size_limit().is_some())
}

/// Leaves out the engine's position, which is one in the translated pattern.
fn cause(error: fancy_regex::Error) -> String {
    match error {
        fancy_regex::Error::ParseError(_, cause) => cause.to_string(),
        fancy_regex::Error::CompileError(cause) => cause.to_string(),
        other => other.to_string(),
    }
}

impl fmt::Debug for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Pattern").field(&self.as_str()).finish()
    }
}
