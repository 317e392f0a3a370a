//! Gathers the messages that fit the limits, each once, and counts the rest.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use smol_str::SmolStr;

use super::group::{FEW, Item, same_field};
use super::render::Outcome;
use super::state::Call;
use crate::messages::{Draft, Messages};
use crate::problem::{Problem, Severity};
use crate::raw::RawError;

pub(super) struct Output {
    messages: Messages,
    limit: usize,
    total_limit: usize,
    shown_for_field: usize,
    /// For a field that has a key twice: each key and text so far, with its place unless it was cut.
    said: Option<HashMap<(SmolStr, String), Option<usize>>>,
}

impl Output {
    #[inline]
    pub(super) fn new(call: &Call<'_>, items: &[Item<'_>]) -> Self {
        let limit = call.setting(|settings| &settings.limit).map_or(usize::MAX, |limit| *limit);
        let total_limit =
            call.setting(|settings| &settings.total_limit).map_or(usize::MAX, |limit| *limit);
        let room = if items.len() <= FEW {
            items.len()
        } else {
            items.chunk_by(same_field).map(|items| items.len().min(limit)).sum()
        };
        let messages = Messages {
            list: Vec::with_capacity(room.min(total_limit)),
            separator: call.setting(|settings| &settings.separator).cloned(),
            ..Messages::default()
        };
        Self { messages, limit, total_limit, shown_for_field: 0, said: None }
    }

    #[inline]
    pub(super) fn start_field(&mut self, items: &[Item<'_>]) {
        let repeats =
            |at: usize| items[..at].iter().any(|earlier| earlier.error.key == items[at].error.key);
        self.shown_for_field = 0;
        if items.len() > 1 || self.said.is_some() {
            self.said = (items.len() > FEW || (1..items.len()).any(repeats)).then(HashMap::new);
        }
    }

    /// Takes the text from the draft, which is left empty.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub(super) fn add(
        &mut self,
        item: &Item<'_>,
        severity: Severity,
        outcome: Outcome<'_>,
        draft: &mut Draft,
    ) {
        let Outcome::Shown { locale, origin } = outcome else { return draft.clear() };
        let fits = self.shown_for_field < self.limit && self.messages.list.len() < self.total_limit;
        if self.said.is_some() && self.was_said(item.error, severity, draft.text(), fits) {
            draft.clear();
        } else if fits {
            self.shown_for_field += 1;
            // Unlike `push`, this builds the message where it stays.
            let message = || draft.finish((item.index, item.error), severity, locale, origin);
            self.messages.list.extend(std::iter::once_with(message));
        } else {
            self.messages.cut += 1;
            draft.clear();
        }
    }

    /// Whether the field has this key and text already. That message then takes the graver severity.
    fn was_said(&mut self, error: &RawError, severity: Severity, text: &str, fits: bool) -> bool {
        let list = &mut self.messages.list;
        match self.said.get_or_insert_default().entry((error.key.folded.clone(), text.to_owned())) {
            Entry::Occupied(said) => {
                said.get().inspect(|&at| list[at].raise_to(severity));
                true
            }
            Entry::Vacant(new) => {
                new.insert(fits.then_some(list.len()));
                false
            }
        }
    }

    pub(super) fn list_as_unmapped<'e>(&mut self, errors: impl Iterator<Item = &'e RawError>) {
        self.messages.unmapped.extend(errors.cloned());
    }

    #[inline]
    pub(super) fn finish(self, problems: Vec<Problem>) -> Messages {
        Messages { problems, ..self.messages }
    }
}
