//! Reads the JSON that the command is given.

use std::path::Path;

use crate::from::angular;
use crate::input::{self, Fault, Json};
use crate::problem::{Document, Error};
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

pub(super) fn read_errors(path: &Path) -> Result<Vec<RawError>, Error> {
    let (json, document) = read_json(path)?;
    let errors = match json {
        Json::Null => Ok(Vec::new()),
        Json::Object(ref members)
            if members.iter().any(|member| member.name == "key" && member.text().is_ok()) =>
        {
            RawError::from_json(&json).map(|error| vec![error])
        }
        Json::Object(members) => Ok(angular::from_object(&members)),
        Json::List(items) => {
            let errors = items.into_iter().enumerate().map(|(index, item)| {
                let error =
                    angular::from_signal(&item).map_or_else(|| RawError::from_json(&item), Ok);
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
    errors.map_err(|fault| fault.in_document(&document).into())
}
