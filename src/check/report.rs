use std::fmt;

use serde::ser::{Serialize, SerializeStruct, Serializer};
use unic_langid::LanguageIdentifier;

use crate::problem::{Problem, Severity};

/// What a [`Check`](super::Check) found.
///
/// It prints each finding in the manner of rustc, and then the table of coverage. So a test can end with
/// `assert!(report.is_ok(), "{report}")`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Report {
    pub(super) findings: Vec<Problem>,
    pub(super) coverage: Vec<Coverage>,
}

impl Report {
    /// Whether there are no errors. There may be warnings.
    pub fn is_ok(&self) -> bool {
        self.errors().next().is_none()
    }

    /// Errors and warnings, by file and line.
    pub fn findings(&self) -> &[Problem] {
        &self.findings
    }

    /// The findings that are errors.
    pub fn errors(&self) -> impl Iterator<Item = &Problem> {
        self.findings.iter().filter(|finding| finding.severity() == Severity::Error)
    }

    /// A row for each locale of the app's catalogs, by tag.
    pub fn coverage(&self) -> &[Coverage] {
        &self.coverage
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.findings.iter().try_for_each(|finding| writeln!(f, "{finding:#}\n"))?;
        if !self.coverage.is_empty() {
            writeln!(f, "{:<12} {:>10} {:>7} {:>8}", "locale", "translated", "total", "coverage")?;
        }
        for Coverage { locale, translated, total } in &self.coverage {
            let percent = (translated * 100).checked_div(*total).unwrap_or(100);
            writeln!(f, "{:<12} {translated:>10} {total:>7} {percent:>7}%", locale.to_string())?;
        }
        let count = |count: usize, noun: &str| {
            format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
        };
        let errors = self.errors().count();
        write!(f, "{}, {}", count(errors, "error"), count(self.findings.len() - errors, "warning"))
    }
}

/// `{"ok", "findings", "coverage"}`.
impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut report = serializer.serialize_struct("Report", 3)?;
        report.serialize_field("ok", &self.is_ok())?;
        report.serialize_field("findings", &self.findings)?;
        report.serialize_field("coverage", &self.coverage)?;
        report.end()
    }
}

/// How much of the default locale's text a reader of one locale gets in their language.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Coverage {
    #[serde(serialize_with = "as_tag")]
    pub(super) locale: LanguageIdentifier,
    pub(super) translated: usize,
    pub(super) total: usize,
}

fn as_tag<S: Serializer>(locale: &LanguageIdentifier, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(locale)
}

impl Coverage {
    /// The locale.
    pub fn locale(&self) -> &LanguageIdentifier {
        &self.locale
    }

    /// The messages and labels that it has. A regional locale counts those of its language too.
    pub fn translated(&self) -> usize {
        self.translated
    }

    /// The messages and labels of the default locale.
    pub fn total(&self) -> usize {
        self.total
    }
}
