//! What to say when no branch of an `anyOf` or `oneOf` is valid. Schemas spell optional fields,
//! enums and tagged unions with them, and "invalid" would hide what is wrong inside.

use ::jsonschema::error::ValidationErrorKind as Kind;
use ::jsonschema::{JsonType, ValidationError};
use serde_json::Value as Json;

type Branch = Vec<ValidationError<'static>>;

pub(super) enum Verdict<'e> {
    /// The errors of the only branch that the value can have been meant for.
    Meant(&'e Branch),
    /// Every branch wants another type.
    Types(Vec<JsonType>),
    /// Every branch of the value's type is a constant or an enum.
    Options(Vec<&'e Json>),
    Unclear,
}

pub(super) fn read<'e>(error: &ValidationError<'_>, branches: &'e [Branch]) -> Verdict<'e> {
    let here = error.instance_path().as_str();
    let mut wanted = Vec::new();
    let mut fitting = Vec::new();
    for branch in branches {
        let mismatch = at(branch, here).find_map(|kind| match kind {
            Kind::Type { kind } => Some(super::types(kind)),
            _ => None,
        });
        match mismatch {
            Some(types) => wanted.extend(types),
            None => fitting.push(branch),
        }
    }
    match fitting[..] {
        [] if wanted.is_empty() => return Verdict::Unclear,
        [] => return Verdict::Types(wanted),
        [only] => return Verdict::Meant(only),
        _ => {}
    }
    let listed: Option<Vec<&[Json]>> =
        fitting.iter().map(|branch| at(branch, here).find_map(options)).collect();
    if let Some(listed) = listed {
        return Verdict::Options(listed.into_iter().flatten().collect());
    }
    fitting.retain(|branch| !has_another_tag(branch, here));
    match fitting[..] {
        [only] => Verdict::Meant(only),
        _ => Verdict::Unclear,
    }
}

fn at<'e>(branch: &'e Branch, pointer: &str) -> impl Iterator<Item = &'e Kind> {
    let there = branch.iter().filter(move |error| error.instance_path().as_str() == pointer);
    there.map(ValidationError::kind)
}

fn options(kind: &Kind) -> Option<&[Json]> {
    match kind {
        Kind::Constant { expected_value } => Some(std::slice::from_ref(expected_value)),
        Kind::Enum { options } => {
            options.as_array().map(Vec::as_slice).filter(|options| !options.is_empty())
        }
        _ => None,
    }
}

/// Whether the branch fixes one of the object's own members to a value that it does not have.
fn has_another_tag(branch: &Branch, here: &str) -> bool {
    branch.iter().any(|error| {
        let parent = error.instance_path().as_str().rsplit_once('/').map(|(parent, _)| parent);
        parent == Some(here) && options(error.kind()).is_some_and(|options| options.len() == 1)
    })
}
