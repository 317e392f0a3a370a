//! Reads a constraints file, and reports each fault with its place.

use std::cell::RefCell;
use std::collections::HashSet;

use super::constraint::{Constraint, Test};
use super::data;
use super::of_type::{FieldConstraints, TypeConstraints};
use super::params::{BUILT_IN, Params};
use super::validators::Validators;
use crate::input::{Fault, Json, Member, RegexBudget};
use crate::name::{fold, unknown};
use crate::problem::{Document, Error, Problems};
use crate::raw::{self, FieldPath};

pub(super) fn types(
    document: &Document,
    validators: &Validators,
) -> Result<Vec<TypeConstraints>, Error> {
    let types = match Json::parse(document)? {
        Json::Object(types) => types,
        other => {
            let cause = format!("expected an object of types, not {}", other.kind());
            return Err(Fault::new(cause).in_document(document).into());
        }
    };
    let mut reader =
        Reader { document, validators, problems: Problems::default(), budget: RefCell::default() };
    let types = reader.each(&[], &types, Reader::of_type);
    Error::unless_empty(reader.problems.finish())?;
    Ok(types)
}

struct Reader<'a> {
    document: &'a Document,
    validators: &'a Validators,
    problems: Problems,
    budget: RefCell<RegexBudget>,
}

impl Reader<'_> {
    /// Reads the members of the type or field `place`, and goes on past a faulty one.
    fn each<R>(
        &mut self,
        place: &[&str],
        members: &[Member],
        mut read: impl FnMut(&mut Self, &Member) -> Result<R, Fault>,
    ) -> Vec<R> {
        let mut all = Vec::new();
        for member in distinct(members).map_err(|f| self.report(place, f)).unwrap_or(&[]) {
            all.extend(read(self, member).map_err(|fault| self.report(place, fault)));
        }
        all
    }

    fn report(&mut self, place: &[&str], mut fault: Fault) {
        self.problems.error(|| {
            if !place.is_empty() {
                fault.cause = format!("in `{}`: {}", place.join("."), fault.cause);
            }
            fault.in_document(self.document)
        });
    }

    fn of_type(&mut self, of_type: &Member) -> Result<TypeConstraints, Fault> {
        let fields = self.each(&[&of_type.name], of_type.members()?, |reader, field| {
            let place = [of_type.name.as_str(), &field.name];
            let constraints = reader
                .each(&place, field.members()?, |reader, validator| constraint(validator, reader));
            let name = field.name.to_string();
            Ok(FieldConstraints { path: FieldPath::from(&name), name, constraints })
        });
        Ok(TypeConstraints {
            name: of_type.name.as_str().into(),
            fields: fields.into(),
            clock: None,
        })
    }
}

/// JSON readers keep one of two members with the same name, and the other would be lost.
fn distinct(members: &[Member]) -> Result<&[Member], Fault> {
    let mut seen = HashSet::new();
    match members.iter().find(|member| !seen.insert(&member.name)) {
        Some(second) => Err(second.fault(format!("`{}` is there twice", second.name))),
        None => Ok(members),
    }
}

fn constraint(validator: &Member, reader: &Reader<'_>) -> Result<Constraint, Fault> {
    let Reader { validators, budget, .. } = reader;
    let name = fold(&validator.name);
    let custom = validators.by_name.get(validator.name.as_str()).or_else(|| {
        validators.by_name.iter().find(|(own, _)| fold(own) == name).map(|(_, custom)| custom)
    });
    let params = || Ok(Params { validator, members: distinct(validator.members()?)?, budget });
    let (test, params) = match (custom, BUILT_IN.iter().find(|(known, ..)| fold(known) == name)) {
        (Some(custom), _) => {
            let all = data::to_serde(&validator.value);
            (Test::Custom { validator: custom.clone(), params: all }, params()?)
        }
        (None, Some((_, known, read))) => {
            let params = params()?;
            params.refuse_typos(known)?;
            (read(&params)?, params)
        }
        (None, None) => {
            let own = validators.by_name.keys().map(String::as_str);
            let known: Vec<_> = BUILT_IN.iter().map(|(name, ..)| *name).chain(own).collect();
            return Err(validator.fault(unknown("validator", &validator.name, &known)));
        }
    };
    let message = params.get("message").map(Member::text).transpose()?;
    let mut variables = raw::flatten(params.members);
    // In an error, `value` is what was submitted.
    variables.retain(|(name, _)| name != "message" && !raw::is_submitted(&fold(name)));
    let message = message.filter(|text| !text.trim().is_empty()).map(str::to_owned);
    Ok(Constraint { test, message, params: variables })
}
