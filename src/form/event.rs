//! What a change did to the errors of a form.

use std::collections::HashMap;

use super::types::Form;
use crate::problem::Severity;
use crate::raw::{FieldPath, RawError};

/// What a change to a [`LiveForm`](super::LiveForm) did. It is about errors, whether they show yet or not.
///
/// The events of fields come first, and that of the form last.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// A field turned invalid.
    FieldInvalid(FieldPath),
    /// A field is as valid as before, but has other errors, parameters or warnings.
    FieldChanged(FieldPath),
    /// A field that was invalid has recovered, or is disabled or gone.
    FieldRecovered(FieldPath),
    /// The form turned valid.
    FormValid,
    /// The form is no longer valid.
    FormInvalid,
}

/// The errors of a form at one time.
pub(super) struct Snapshot {
    /// In the order of their first errors.
    fields: Vec<FieldPath>,
    errors: HashMap<FieldPath, Vec<RawError>>,
    valid: bool,
}

impl Snapshot {
    pub(super) fn of(form: &Form) -> Self {
        let (mut fields, mut errors) = (Vec::new(), HashMap::new());
        for error in form.errors() {
            let of_field = errors.entry(error.path().clone()).or_insert_with(|| {
                fields.push(error.path().clone());
                Vec::new()
            });
            of_field.push(error.clone());
        }
        Self { fields, errors, valid: form.is_valid() }
    }

    pub(super) fn events_until(&self, now: &Self) -> Vec<Event> {
        let new = now.fields.iter().filter(|field| !self.errors.contains_key(field));
        let of_fields = self.fields.iter().chain(new).filter_map(|field| {
            let (before, after) = (self.errors.get(field), now.errors.get(field));
            match (fails(before), fails(after)) {
                (false, true) => Some(Event::FieldInvalid(field.clone())),
                (true, false) => Some(Event::FieldRecovered(field.clone())),
                _ => (before != after).then(|| Event::FieldChanged(field.clone())),
            }
        });
        let of_form = if now.valid { Event::FormValid } else { Event::FormInvalid };
        of_fields.chain((self.valid != now.valid).then_some(of_form)).collect()
    }
}

fn fails(errors: Option<&Vec<RawError>>) -> bool {
    errors.into_iter().flatten().any(|error| error.severity() == Severity::Error)
}
