//! Chooses the languages of a call.

use std::cell::OnceCell;

use smallvec::SmallVec;

use crate::locale::{Locale, Preferences, Reader};
use crate::mapper::stack::{Stack, StackInLocale};

/// One language of a call, with the stack in the locale that serves it.
pub(super) struct Language<'a> {
    pub(super) reader: Reader<'a>,
    pub(super) stack: &'a StackInLocale,
    /// The call's own layer in that locale.
    pub(super) call_layer: OnceCell<Box<StackInLocale>>,
}

pub(super) type Languages<'a> = SmallVec<[Language<'a>; 4]>;

impl<'a> Language<'a> {
    #[inline]
    pub(super) fn locale(&self) -> &'a Locale {
        self.reader.locale()
    }
}

/// Adds the wanted languages that the stack serves, best first, and then the default locale.
#[inline]
pub(super) fn choose<'a>(
    preferences: &Preferences,
    stack: &'a Stack,
    languages: &mut Languages<'a>,
) {
    let mut add = |reader: Reader<'a>| {
        if languages.iter().all(|language| language.reader.index() != reader.index()) {
            languages.push(Language {
                stack: stack.in_locale(reader.index()),
                reader,
                call_layer: OnceCell::new(),
            });
        }
    };
    for (place, &tag) in preferences.wanted.iter().enumerate() {
        let refused = if place < preferences.chosen { &[][..] } else { &preferences.refused };
        if let Some(reader) = Reader::new(tag, refused, &stack.offered) {
            add(reader);
        }
    }
    add(Reader::of_offered(stack.default, &stack.offered));
}
