//! Reads the JSON that the command is given.

use std::path::Path;

use smol_str::SmolStr;

use crate::from::angular;
use crate::input::{self, Fault, Json, Member};
use crate::name::unknown;
use crate::problem::{Document, Error, Problem, ProblemKind};
use crate::raw::RawError;
use crate::raw::keys::Signature;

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

/// What is odd about a file that can still be read: each member's name once, the cause, and where it first stands.
#[derive(Default)]
struct Warnings(Vec<(SmolStr, String, Option<usize>)>);

impl Warnings {
    /// Placing a warning takes time in proportion to its line, which can be the whole file.
    const MOST: usize = 20;

    /// `cause` is asked for once for each name.
    fn note(&mut self, member: &Member, cause: impl FnOnce() -> String) {
        if self.0.len() <= Self::MOST && self.0.iter().all(|(name, ..)| *name != member.name) {
            self.0.push((member.name.clone(), cause(), member.at));
        }
    }

    /// A member that another program added, such as `traceId`.
    fn pass_over(&mut self, member: &Member, known: &[&str]) {
        self.note(member, || format!("passed over the {}", unknown("member", &member.name, known)));
    }

    /// A `{"date": …}` that is no date spreads into its members, and the message then lacks its limit.
    fn check_dates(&mut self, json: &Json, error: &RawError) {
        let Json::Object(members) = json else { return };
        let keys = [Some(error.key()), error.fallback()].into_iter().flatten();
        let params = members.iter().filter(|member| member.name == "params");
        for param in params.filter_map(|params| params.members().ok()).flatten() {
            if matches!(param.members(), Ok([only]) if only.name == "date")
                && error.get(&param.name).is_none()
                && keys.clone().filter_map(Signature::find).any(|signature| {
                    signature.takes_dates() && signature.params().contains(&param.name.as_str())
                })
            {
                self.note(param, || {
                    format!(
                        "`{}` is not a date; write one as 2030-03-05 or 2030-03-05T14:30",
                        param.name
                    )
                });
            }
        }
    }

    fn placed(self, document: &Document) -> Vec<Problem> {
        let warning = |(index, (_, cause, at)): (usize, (_, String, Option<usize>))| {
            let cause = match index {
                Self::MOST => format!("there are more warnings than the {index} listed"),
                _ => cause,
            };
            document.place(Problem::new(ProblemKind::Skipped, cause).warning(), at.unwrap_or(0))
        };
        self.0.into_iter().enumerate().map(warning).collect()
    }
}

fn is_an_error(json: &Json) -> bool {
    let is_key = |member: &Member| member.name == "key" && member.text().is_ok();
    matches!(json, Json::Object(members) if members.iter().any(is_key))
}

/// The list in a response such as `{"errors": […], "traceId": "…"}`, or else the JSON as it is.
fn unwrapped(json: Json, warnings: &mut Warnings) -> Json {
    let is_the_list = |member: &Member| {
        member.name == "errors"
            && matches!(&member.value, Json::List(items) if items.iter().all(is_an_error))
    };
    let is_wrapped = !is_an_error(&json);
    let Json::Object(mut members) = json else { return json };
    let Some(at) = members.iter().position(is_the_list).filter(|_| is_wrapped) else {
        return Json::Object(members);
    };
    let list = members.remove(at);
    members.iter().for_each(|member| warnings.pass_over(member, &["errors"]));
    list.value
}

/// The errors in a file, and warnings about it.
pub(super) fn read_errors(path: &Path) -> Result<(Vec<RawError>, Vec<Problem>), Error> {
    let (json, document) = read_json(path)?;
    let mut warnings = Warnings::default();
    let json = unwrapped(json, &mut warnings);
    let mut read = |json: &Json| {
        let error = RawError::from_json(json, |member| {
            warnings.pass_over(member, &RawError::MEMBERS);
            Ok(())
        });
        error.inspect(|error| warnings.check_dates(json, error))
    };
    let errors = match json {
        Json::Null => Ok(Vec::new()),
        _ if is_an_error(&json) => read(&json).map(|error| vec![error]),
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
    Ok((errors.map_err(|fault| fault.in_document(&document))?, warnings.placed(&document)))
}
