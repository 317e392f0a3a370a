//! What went wrong, and where.

mod document;
mod error;

use std::fmt;

use serde::Serialize;

pub(crate) use document::{Document, Spot};
pub use error::Error;

/// How serious an error, a message or a problem is. `Error` sorts first.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, serde::Deserialize,
)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// Must be put right.
    #[default]
    Error,
    /// Worth a look, but does not make anything invalid.
    Warning,
    /// A hint.
    Info,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Error => "error",
            Self::Warning => "warning",
            Self::Info => "info",
        })
    }
}

/// The class of a [`Problem`]. JSON spells it in kebab case, as in `"unknown-variable"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ProblemKind {
    /// A file or folder cannot be read, or holds no catalog.
    Unreadable,
    /// A file is in neither UTF-8 nor UTF-16 with a byte-order mark.
    Encoding,
    /// Input is past one of the documented limits.
    Limit,
    /// Fluent, JSON, a regex or the text form does not parse.
    Syntax,
    /// A setting, member or value is not one that is allowed in its place.
    Invalid,
    /// A file or folder looks like a mistyped locale.
    MistypedLocale,
    /// An id is defined twice in one layer and locale.
    Duplicate,
    /// A message, term or attribute is not defined.
    UnknownReference,
    /// A function is not registered, or gave no value.
    UnknownFunction,
    /// Nothing supplies a variable.
    UnknownVariable,
    /// A message refers to itself.
    Cycle,
    /// A language lacks a message or label that the default locale has.
    MissingTranslation,
    /// A plural select lacks forms that its language needs.
    MissingPlural,
    /// A plural select has a category that its language does not.
    UnusedPlural,
    /// A translation leaves out a variable that the default locale prints.
    DroppedVariable,
    /// An `error-` id looks like a typo of a built-in key.
    MistypedKey,
    /// A function option has no effect.
    IgnoredOption,
    /// One of an app's keys has no mapping.
    Unmapped,
    /// A Fluent file of no locale, or a member of JSON that is not known, was passed over.
    Skipped,
    /// A message can render as nothing, or as only spaces.
    Blank,
    /// A translation is a copy of the sentence that it should translate.
    Untranslated,
    /// A file's text is in another script than its locale stands for.
    WrongScript,
    /// A label, or a field's own mapping, is for none of an app's fields.
    UnknownField,
    /// One of an app's fields has no label.
    MissingLabel,
}

/// A fault in a catalog, a layer or other input: news for a developer or translator, never for
/// the person who fills in the form. It holds no submitted value.
///
/// `{}` prints one line. `{:#}` adds the source line, in the manner of rustc.
///
/// ```
/// use fluent_error_msg::{Layer, Mapper};
///
/// let mapper = Mapper::new().scope(Layer::new().ftl("de", "error-min = ab { $min\n"))?;
/// let problem = &mapper.problems()[0];
/// assert_eq!((problem.line(), problem.column()), (Some(1), Some(22)));
/// # Ok::<(), fluent_error_msg::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(transparent)]
pub struct Problem(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
struct Details {
    severity: Severity,
    kind: ProblemKind,
    cause: String,
    layer: Option<String>,
    file: Option<String>,
    line: Option<usize>,
    column: Option<usize>,
    source_line: Option<String>,
    /// Characters of `source_line` before the column; a long line is cut down around it.
    #[serde(skip)]
    caret: usize,
}

/// A cause quotes names from the input, which can be as long as the file.
const MAX_CAUSE_BYTES: usize = 2000;

impl Problem {
    pub(crate) fn new(kind: ProblemKind, cause: impl Into<String>) -> Self {
        let mut cause = cause.into();
        if cause.len() > MAX_CAUSE_BYTES {
            cause = cause.chars().take(MAX_CAUSE_BYTES / 4).chain(['…']).collect();
        }
        Self(Box::new(Details {
            severity: Severity::Error,
            kind,
            cause,
            layer: None,
            file: None,
            line: None,
            column: None,
            source_line: None,
            caret: 0,
        }))
    }

    pub(crate) fn warning(mut self) -> Self {
        self.0.severity = Severity::Warning;
        self
    }

    pub(crate) fn in_layer(mut self, layer: &str) -> Self {
        self.0.layer = Some(layer.to_owned());
        self
    }

    pub(crate) fn in_file(mut self, file: &str) -> Self {
        self.0.file = Some(file.to_owned());
        self
    }

    pub(crate) fn at(self, spot: Option<&Spot>) -> Self {
        match spot {
            Some(spot) => spot.document.place(self, spot.offset),
            None => self,
        }
    }

    /// What class of problem this is.
    pub fn kind(&self) -> ProblemKind {
        self.0.kind
    }

    /// An error, or only a warning.
    pub fn severity(&self) -> Severity {
        self.0.severity
    }

    /// What is wrong, in plain English. The wording may change between releases.
    pub fn cause(&self) -> &str {
        &self.0.cause
    }

    /// The name of the layer that holds the fault.
    pub fn layer(&self) -> Option<&str> {
        self.0.layer.as_deref()
    }

    /// The file, spelled as it was given.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// The line, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    /// The column in characters, counted from 1.
    pub fn column(&self) -> Option<usize> {
        self.0.column
    }

    /// The text of the line, or of 200 characters around the column if it is longer.
    pub fn source_line(&self) -> Option<&str> {
        self.0.source_line.as_deref()
    }

    fn location(&self) -> Option<String> {
        match (self.file(), self.line(), self.column(), self.layer()) {
            (Some(file), Some(line), Some(column), _) => Some(format!("{file}:{line}:{column}")),
            (Some(file), ..) => Some(file.to_owned()),
            (None, .., layer) => layer.map(|layer| format!("layer `{layer}`")),
        }
    }

    fn write_with_source(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number = self.line().map(|line| line.to_string()).unwrap_or_default();
        let margin = " ".repeat(number.len().max(1));
        write!(f, "{}: {}", self.severity(), self.cause())?;
        if let Some(location) = self.location() {
            write!(f, "\n{margin}--> {location}")?;
        }
        if let Some(source) = self.source_line() {
            // A tab would shift the caret, and an escape would reach the terminal.
            let source = source.replace(char::is_control, " ");
            let caret = " ".repeat(self.0.caret);
            write!(f, "\n{margin} |\n{number} | {source}\n{margin} | {caret}^")?;
        }
        Ok(())
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.alternate() {
            return self.write_with_source(f);
        }
        match self.location() {
            Some(location) => write!(f, "{location}: {}", self.cause()),
            None => f.write_str(self.cause()),
        }
    }
}

/// Collects problems up to a bound, so that a file of junk costs little more than its size.
#[derive(Debug, Default)]
pub(crate) struct Problems {
    listed: Vec<Problem>,
    /// The gravest severity and the number of those that were left out.
    left_out: Option<(Severity, usize)>,
}

impl Problems {
    const MOST: usize = 1000;

    pub(crate) fn add(&mut self, severity: Severity, make: impl FnOnce() -> Problem) {
        if self.listed.len() < Self::MOST {
            let mut problem = make();
            problem.0.severity = severity;
            self.listed.push(problem);
        } else {
            let (gravest, count) = self.left_out.unwrap_or((severity, 0));
            self.left_out = Some((gravest.min(severity), count + 1));
        }
    }

    pub(crate) fn error(&mut self, make: impl FnOnce() -> Problem) {
        self.add(Severity::Error, make);
    }

    pub(crate) fn finish(mut self) -> Vec<Problem> {
        if let Some((severity, count)) = self.left_out {
            let cause =
                format!("{count} more problems are not listed: the limit is {}", Self::MOST);
            let mut rest = Problem::new(ProblemKind::Limit, cause);
            rest.0.severity = severity;
            rest.0.file = self.listed.last().and_then(|last| last.0.file.clone());
            self.listed.push(rest);
        }
        self.listed
    }
}
