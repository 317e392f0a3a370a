//! A whole call: order, map, limit.

use std::collections::HashSet;

use super::call::Call;
use super::field::Field;
use super::order::{self, Item};
use super::precedence::Outcome;
use crate::layer::{Order, Sorting, Unmapped};
use crate::messages::{BARE_KEY, Draft, Messages};
use crate::name::Name;
use crate::problem::Severity;
use crate::raw::RawError;

/// Gathers the messages that fit the limits, and counts the rest.
struct Output {
    first: usize,
    messages: Messages,
    draft: Draft,
    limit: usize,
    total_limit: usize,
    shown_for_field: usize,
}

impl Output {
    #[inline(always)]
    fn add(&mut self, error: &RawError, severity: Severity, outcome: Outcome<'_>) {
        let Outcome::Shown { locale, origin } = outcome else { return self.draft.clear() };
        if self.shown_for_field < self.limit && self.messages.list.len() < self.total_limit {
            self.shown_for_field += 1;
            // Unlike `push`, this builds the message where it stays.
            let message = || {
                self.draft.finish(
                    (
                        (std::ptr::from_ref(error).addr() - self.first) / size_of::<RawError>(),
                        error,
                    ),
                    severity,
                    locale,
                    origin,
                )
            };
            self.messages.list.extend(std::iter::once_with(message));
        } else {
            self.messages.cut += 1;
            self.draft.clear();
        }
    }
}

impl<'c> Call<'c> {
    /// Every error is rendered, even past a limit: only that tells whether it is hidden or unmapped.
    pub(super) fn map(&'c self, errors: &'c [RawError]) -> Messages {
        let limit = self.setting(|settings| &settings.limit).map_or(usize::MAX, |limit| *limit);
        let total_limit =
            self.setting(|settings| &settings.total_limit).map_or(usize::MAX, |limit| *limit);
        let sorting =
            self.setting(|settings| &settings.order).unwrap_or(&Sorting::Named(Order::Mappings));
        let own_messages = self.setting(|settings| &settings.own_messages) != Some(&false);
        let generic = self.setting(|settings| &settings.unmapped) != Some(&Unmapped::Skip);

        let mut items = order::by_field(errors);
        let fields = items.chunk_by(|a, b| a.0 == b.0);
        let room = fields.map(|items| items.len().min(limit)).sum::<usize>().min(total_limit);
        let mut messages = Messages { list: Vec::with_capacity(room), ..Messages::default() };
        self.setting(|settings| &settings.separator)
            .into_iter()
            .for_each(|separator| messages.separator.clone_from(separator));
        let mut output = Output {
            first: errors.as_ptr().addr(),
            messages,
            draft: Draft::new(room),
            limit,
            total_limit,
            shown_for_field: 0,
        };

        for items in items.chunk_by_mut(|a, b| a.0 == b.0) {
            let field = Field::new(self, items[0].1.path());
            if items.len() > 1 {
                order::sort(items, sorting, &self.ranks(), field.names());
            }
            output.shown_for_field = 0;
            let mut unmapped = Vec::new();
            for &(_, error) in items.iter() {
                let chosen = self
                    .choose(&field, error, &error.key, own_messages, &mut output.draft)
                    .or_else(|| {
                        self.choose(&field, error, error.fallback_key()?, false, &mut output.draft)
                    });
                match chosen {
                    Some(outcome) => output.add(error, error.severity(), outcome),
                    None => unmapped.push(error),
                }
            }
            if !unmapped.is_empty() {
                if generic {
                    self.add_generic(&field, items, &unmapped, &mut output);
                }
                output.messages.unmapped.extend(unmapped.into_iter().cloned());
            }
        }
        output.messages.problems = self.take_problems();
        output.messages
    }

    fn add_generic(
        &'c self,
        field: &Field<'c>,
        all: &[Item<'c>],
        unmapped: &[&'c RawError],
        output: &mut Output,
    ) {
        let invalid = Name::new("invalid");
        let severity = unmapped.iter().map(|error| error.severity()).min().unwrap_or_default();
        let says_it = |(_, error): &Item<'_>| {
            error.key == invalid && error.message().is_none() && error.severity() <= severity
        };
        match self.choose(field, unmapped[0], &invalid, false, &mut output.draft) {
            Some(_) if all.iter().any(says_it) => output.draft.clear(),
            Some(outcome) => output.add(unmapped[0], severity, outcome),
            None => {
                let mut keys = HashSet::new();
                for error in unmapped.iter().filter(|error| keys.insert(&error.key.folded)) {
                    output.draft.text().push_str(error.key());
                    let outcome =
                        Outcome::Shown { locale: &self.stack.default_locale, origin: &BARE_KEY };
                    output.add(error, error.severity(), outcome);
                }
            }
        }
    }
}
