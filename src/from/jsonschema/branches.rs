//! What to say when no branch of an `anyOf` or `oneOf` is valid. Schemas spell optional fields,
//! enums and tagged unions with them, and "invalid" would hide what is wrong inside.

use std::mem::discriminant;

use ::jsonschema::error::{TypeKind, ValidationErrorKind as Kind};
use ::jsonschema::{JsonType, ValidationError};
use serde_json::Value as Json;

type Branch = Vec<ValidationError<'static>>;

pub(super) enum Verdict<'e> {
    /// The errors of the only branch that the value can have been meant for.
    Meant(&'e Branch),
    /// Every branch wants another type.
    Types(Vec<JsonType>),
    /// Every branch is a constant or an enum.
    Options(Vec<&'e Json>),
    /// Each branch lacks one field, and nothing else.
    AnyField(Vec<&'e str>),
    Unclear,
}

pub(super) fn read<'e>(error: &ValidationError<'_>, branches: &'e [Branch]) -> Verdict<'e> {
    let here = error.instance_path().as_str();
    let mismatch = |branch: &Branch| {
        at(branch, here).find_map(|kind| match kind {
            Kind::Type { kind } => Some(types(kind)),
            _ => None,
        })
    };
    let (mut fitting, others): (Vec<&Branch>, Vec<&Branch>) =
        branches.iter().partition(|branch| mismatch(branch).is_none());
    if fitting.is_empty() {
        let wanted: Vec<_> = others.into_iter().filter_map(mismatch).flatten().collect();
        return if wanted.is_empty() { Verdict::Unclear } else { Verdict::Types(wanted) };
    }
    // Someone who filled in a field that may be null does not need to hear of that.
    let meant: Vec<&Branch> = branches
        .iter()
        .filter(|branch| mismatch(branch).is_none_or(|types| types != [JsonType::Null]))
        .collect();
    if let [only] = meant[..] {
        return Verdict::Meant(only);
    }
    if let Some(listed) =
        meant.iter().map(|branch| listed(branch, here)).collect::<Option<Vec<_>>>()
    {
        return Verdict::Options(listed.concat());
    }
    if let Some(names) =
        fitting.iter().map(|branch| lacks(branch, here)).collect::<Option<Vec<_>>>()
        && names.iter().any(|name| *name != names[0])
    {
        return Verdict::AnyField(names);
    }
    let is_comparable =
        |option: &&Json| discriminant(*option) == discriminant(error.instance().as_ref());
    fitting.retain(|branch| {
        listed(branch, here).is_none_or(|options| options.iter().any(is_comparable))
    });
    if fitting.len() > 1 {
        fitting.retain(|branch| !has_another_tag(branch, here));
    }
    match fitting[..] {
        // Other branches allow more than its constants, so naming only those would be false.
        [only] if listed(only, here).is_none() => Verdict::Meant(only),
        _ => Verdict::Unclear,
    }
}

/// The values that a branch allows, if it lists them itself or in a union of its own.
fn listed<'e>(branch: &'e Branch, here: &str) -> Option<Vec<&'e Json>> {
    at(branch, here).find_map(|kind| match kind {
        Kind::AnyOf { context } | Kind::OneOfNotValid { context } if !context.is_empty() => {
            let is_null = |kind: &Kind| matches!(kind, Kind::Type { kind } if types(kind) == [JsonType::Null]);
            let inner = context.iter().filter(|branch| !at(branch, here).any(is_null));
            inner.map(|branch| listed(branch, here)).collect::<Option<Vec<_>>>().map(|all| all.concat())
        }
        _ => options(kind).map(|options| options.iter().collect()),
    })
}

fn lacks<'e>(branch: &'e Branch, here: &str) -> Option<&'e str> {
    match at(branch, here).next().filter(|_| branch.len() == 1)? {
        Kind::Required { property } => property.as_str(),
        _ => None,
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

pub(super) fn types(kind: &TypeKind) -> Vec<JsonType> {
    match kind {
        TypeKind::Single(only) => vec![*only],
        TypeKind::Multiple(set) => set.iter().collect(),
    }
}
