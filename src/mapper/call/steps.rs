//! A call from start to end.

use super::field::Field;
use super::limit::Output;
use super::render::Outcome;
use super::state::Call;
use super::{group, order, precedence, render};
use crate::layer::Unmapped;
use crate::messages::{Draft, Messages};
use crate::raw::RawError;

/// In the languages that were chosen for the call: group by field, order, pick a mapping, render, limit.
///
/// Every error is rendered, even past a limit: only that tells whether it is hidden or unmapped.
pub(crate) fn map(call: &Call<'_>, errors: &[RawError]) -> Messages {
    let mut items = group::by_field(errors);
    let (mut output, mut draft) = (Output::new(call, &items), Draft::new(errors.len()));
    let mut names = String::new();
    for items in items.chunk_by_mut(group::same_field) {
        let field = Field::new(items[0].error.path(), &mut names);
        order::sort(items, call, &field);
        output.start_field(items);
        let mut unmapped = Vec::new();
        for item in items.iter() {
            let mut render = |picked| render::message(call, &field, item.error, picked, &mut draft);
            match precedence::pick_mapping(call, &field, item.error, &mut render) {
                Some(outcome) => output.add(item, item.error.severity(), outcome, &mut draft),
                None => unmapped.push(item),
            }
        }
        if !unmapped.is_empty() {
            add_unmapped(call, &field, items, &unmapped, &mut output, &mut draft);
        }
    }
    output.finish(call.take_problems())
}

/// A field's errors that nothing maps share the message for `invalid`, or else give their bare keys.
#[cold]
fn add_unmapped<'c>(
    call: &'c Call<'c>,
    field: &Field<'c>,
    all: &[group::Item<'c>],
    unmapped: &[&group::Item<'c>],
    output: &mut Output,
    draft: &mut Draft,
) {
    output.list_as_unmapped(unmapped.iter().map(|item| item.error));
    if call.setting(|settings| &settings.unmapped) == Some(&Unmapped::Skip) {
        return;
    }
    let first = unmapped[0];
    let severity = unmapped.iter().map(|item| item.error.severity()).min().unwrap_or_default();
    let says_it = |group::Item { error, .. }: &group::Item<'_>| {
        error.key.folded == precedence::GENERIC_KEY
            && error.message().is_none()
            && error.severity() <= severity
    };
    let mut render = |picked| render::message(call, field, first.error, picked, draft);
    match precedence::pick_generic(call, field, first.error, &mut render) {
        Some(_) if all.iter().any(says_it) => draft.clear(),
        Some(outcome) => output.add(first, severity, outcome, draft),
        None => {
            let mut keys = std::collections::HashSet::new();
            for item in unmapped.iter().filter(|item| keys.insert(&item.error.key.folded)) {
                draft.text().push_str(item.error.key());
                output.add(item, item.error.severity(), Outcome::bare_key(call), draft);
            }
        }
    }
}
