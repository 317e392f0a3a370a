//! Reads the JSON that the command is given.

use std::path::Path;

use smol_str::SmolStr;

use crate::from::angular;
use crate::input::{self, Fault, Json, Member};
use crate::name::unknown;
use crate::problem::{Document, Error, Problem, ProblemKind};
use crate::raw::RawError;

const MAX_INPUT_MIB: usize = 64;

/// A file, or standard input for `-`. Problems do not quote it, since it can hold submitted values.
pub(super) fn read_json(path: &Path) -> Result<(Json, Document), Error> {
    let document = if path == Path::new("-") {
        input::read("standard input", std::io::stdin().lock(), MAX_INPUT_MIB)?
    } else {
        input::read_file(path, MAX_INPUT_MIB)?
    };
    let document = document.confidential();
    Ok((Json::parse(&document)?, document))
}

/// The members that other programs add to their errors, such as `traceId`: each name once, and where it
/// first stands.
#[derive(Default)]
struct PassedOver(Vec<(SmolStr, Option<usize>)>);

impl PassedOver {
    /// Placing a warning takes time in proportion to its line, which can be the whole file.
    const MOST: usize = 20;

    fn note(&mut self, member: &Member) {
        if self.0.len() <= Self::MOST && self.0.iter().all(|(name, _)| *name != member.name) {
            self.0.push((member.name.clone(), member.at));
        }
    }

    fn warnings(self, document: &Document) -> Vec<Problem> {
        let warning = |(index, (name, at)): (usize, (SmolStr, Option<usize>))| {
            let cause = match index {
                Self::MOST => format!("passed over more unknown members than the {index} listed"),
                _ => format!("passed over the {}", unknown("member", &name, &RawError::MEMBERS)),
            };
            document.place(Problem::new(ProblemKind::Skipped, cause).warning(), at.unwrap_or(0))
        };
        self.0.into_iter().enumerate().map(warning).collect()
    }
}

/// The errors in a file, and warnings about it.
pub(super) fn read_errors(path: &Path) -> Result<(Vec<RawError>, Vec<Problem>), Error> {
    let (json, document) = read_json(path)?;
    let mut passed_over = PassedOver::default();
    let mut read = |json: &Json| {
        RawError::from_json(json, |member| {
            passed_over.note(member);
            Ok(())
        })
    };
    let errors = match json {
        Json::Null => Ok(Vec::new()),
        Json::Object(ref members)
            if members.iter().any(|member| member.name == "key" && member.text().is_ok()) =>
        {
            read(&json).map(|error| vec![error])
        }
        Json::Object(members) => Ok(angular::from_object(&members)),
        Json::List(items) => {
            let errors = items.into_iter().enumerate().map(|(index, item)| {
                let error = angular::from_signal(&item).map_or_else(|| read(&item), Ok);
                error.map_err(|fault| Fault {
                    cause: format!("error {} of the list: {}", index + 1, fault.cause),
                    ..fault
                })
            });
            errors.collect()
        }
        other => Err(Fault::new(format!(
            "expected a list of errors or Angular's errors object, not {}",
            other.kind()
        ))),
    };
    Ok((errors.map_err(|fault| fault.in_document(&document))?, passed_over.warnings(&document)))
}
