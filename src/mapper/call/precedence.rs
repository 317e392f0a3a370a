//! Which mapping wins, and which label. This is the whole rule.
//!
//! For each wanted language in turn, and last for the default locale, the first of these that renders:
//! the call's layer, the error's own message, each scope from the inside out, the built-in messages, and
//! the layers' sibling regions. If none does, the same goes for the error's fallback key.

use super::field::Field;
use super::language::Language;
use super::state::Call;
use crate::layer::OwnMessages;
use crate::locale::Locale;
use crate::mapper::stack::{ClosestFirst, Entry, FieldNames, LabelEntry, Reach};
use crate::name::{Name, fold};
use crate::raw::RawError;

#[derive(Clone, Copy)]
pub(super) struct Picked<'c> {
    pub(super) language: &'c Language<'c>,
    pub(super) words: Words<'c>,
}

#[derive(Clone, Copy)]
pub(super) enum Words<'c> {
    Mapping(&'c Entry),
    /// The error's own text, and the locale that it counts as.
    OwnText(&'c str, &'c Locale),
}

/// Is offered one mapping after another, until it takes one.
type Take<'t, 'c, T> = &'t mut dyn FnMut(Picked<'c>) -> Option<T>;

pub(super) const GENERIC_KEY: &str = "invalid";

const REACHES: [Reach; 2] = [Reach::Own, Reach::Sibling];

#[cfg_attr(not(target_family = "wasm"), inline(always))]
pub(super) fn pick_mapping<'c, T>(
    call: &'c Call<'c>,
    field: &Field<'_>,
    error: &'c RawError,
    take: Take<'_, 'c, T>,
) -> Option<T> {
    if error.message().is_none() && error.fallback_key().is_none() {
        // As nearly every error is. Inlined, the search calls `take` directly.
        return Search { call, field, error, own: None }.in_turn(&error.key, call.languages, take);
    }
    pick_for_any_error(call, field, error, take)
}

fn pick_for_any_error<'c, T>(
    call: &'c Call<'c>,
    field: &Field<'_>,
    error: &'c RawError,
    take: Take<'_, 'c, T>,
) -> Option<T> {
    let own = error.message().filter(|message| !message.trim().is_empty());
    let setting = own.and_then(|_| call.setting(|settings| &settings.own_messages));
    let search =
        Search { call, field, error, own: own.filter(|_| setting != Some(&OwnMessages::Ignored)) };
    if setting != Some(&OwnMessages::DefaultLocale) {
        return search.key_or_fallback(call.languages, take);
    }
    // The text is in the default locale, so whatever an earlier language has for the error comes first.
    let default = call
        .languages
        .iter()
        .position(|language| language.locale().same_language(&call.stack.default_locale));
    let (earlier, rest) = call.languages.split_at(default.unwrap_or(0));
    let translated = &mut |picked: Picked<'c>| {
        matches!(picked.words, Words::Mapping(_)).then(|| take(picked))?
    };
    search.key_or_fallback(earlier, translated).or_else(|| {
        search.key_or_fallback(rest, &mut |Picked { language, words }| match words {
            Words::OwnText(text, _) => {
                take(Picked { language, words: Words::OwnText(text, &call.stack.default_locale) })
            }
            words => take(Picked { language, words }),
        })
    })
}

/// Like [`pick_mapping`], for the message that an error gets if nothing maps it.
pub(super) fn pick_generic<'c, T>(
    call: &'c Call<'c>,
    field: &Field<'_>,
    error: &'c RawError,
    take: Take<'_, 'c, T>,
) -> Option<T> {
    Search { call, field, error, own: None }.key(&Name::new(GENERIC_KEY), call.languages, take)
}

struct Search<'s, 'c> {
    call: &'c Call<'c>,
    field: &'s Field<'s>,
    error: &'c RawError,
    own: Option<&'c str>,
}

impl<'c> Search<'_, 'c> {
    #[inline]
    fn key_or_fallback<T>(
        &self,
        languages: &'c [Language<'c>],
        take: Take<'_, 'c, T>,
    ) -> Option<T> {
        self.key(&self.error.key, languages, take).or_else(|| {
            Self { own: None, ..*self }.key(self.error.fallback_key()?, languages, take)
        })
    }

    #[inline(never)]
    fn key<T>(
        &self,
        key: &Name,
        languages: &'c [Language<'c>],
        take: Take<'_, 'c, T>,
    ) -> Option<T> {
        self.in_turn(key, languages, take)
    }

    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn in_turn<T>(
        &self,
        key: &Name,
        languages: &'c [Language<'c>],
        take: Take<'_, 'c, T>,
    ) -> Option<T> {
        let mut held_back = Vec::new();
        for language in languages {
            let mut own = self.own.and_then(|message| own_message(self.call, language, message));
            for reach in REACHES {
                let mut found = ClosestFirst::default();
                let of_call = self.call.layer_in(language, |layer| !layer.content.rules.is_empty());
                if let Some(index) = of_call.and_then(|layer| layer.mappings(reach)) {
                    index.find(self.field.names, &key.folded, &key.text, &mut found);
                }
                if let Some(index) = language.stack.mappings(reach) {
                    index.find(self.field.names, &key.folded, &key.text, &mut found);
                }
                loop {
                    let words = if own.is_some() && found.next_depth() < Some(self.call.depth) {
                        own.take()
                    } else {
                        found.next().map(|(_, entry)| Words::Mapping(entry))
                    };
                    match words {
                        Some(words @ Words::Mapping(entry))
                            if is_the_apps_own(entry, self.error) =>
                        {
                            held_back.push(Picked { language, words });
                        }
                        Some(words) => {
                            if let taken @ Some(_) = take(Picked { language, words }) {
                                return taken;
                            }
                        }
                        None => break,
                    }
                }
            }
        }
        held_back.into_iter().find_map(take)
    }
}

/// An app may have used a key before it was built in. Parameters of its own show that it means its own
/// message, which then comes before the built-in one in whatever language.
#[inline]
fn is_the_apps_own(built_in: &Entry, error: &RawError) -> bool {
    built_in.signature.filter(|signature| signature.is_open()).is_some_and(|signature| {
        let is_ours = |name: &str| {
            name == "field" || name.starts_with("actual") || signature.params().contains(&name)
        };
        error.params().any(|(name, _)| !is_ours(&fold(name)))
    })
}

/// An own message is an id if the stack has it, and else text, unless it can only be an id.
fn own_message<'c>(
    call: &Call<'_>,
    language: &Language<'c>,
    message: &'c str,
) -> Option<Words<'c>> {
    let (id, text) = (message.trim(), Words::OwnText(message, language.locale()));
    let id = id.strip_prefix('{').and_then(|id| id.strip_suffix('}')).map_or(id, str::trim);
    if !id.bytes().all(|byte| byte.is_ascii_graphic()) {
        return Some(text);
    }
    let is_separator = |c: char| matches!(c, '.' | '-' | '_');
    let only_an_id = id.trim_matches(is_separator).contains(is_separator);
    match language.stack.messages(id, only_an_id).first() {
        Some(entry) => Some(Words::Mapping(entry)),
        None if only_an_id || call.stack.defines(id) => None,
        None => Some(text),
    }
}

/// Offers the app's labels of a field in one language, or one of their attributes, each with its depth.
#[cfg_attr(not(target_family = "wasm"), inline(always))]
pub(super) fn pick_label<'c, T>(
    call: &Call<'_>,
    language: &'c Language<'c>,
    field: FieldNames<'_>,
    attribute: &str,
    mut take: impl FnMut(usize, &'c LabelEntry) -> Option<T>,
) -> Option<T> {
    let of_call = call.layer_in(language, |layer| !layer.content.labels.is_empty());
    for reach in REACHES {
        let mut found = ClosestFirst::default();
        if let Some(index) = of_call.and_then(|layer| layer.labels(reach)) {
            index.find(field, attribute, attribute, &mut found);
        }
        if let Some(index) = language.stack.labels(reach) {
            index.find(field, attribute, attribute, &mut found);
        }
        if let taken @ Some(_) = found.find_map(|(depth, label)| take(*depth, label)) {
            return taken;
        }
    }
    None
}

/// Offers the words of an option, as labels are offered. `ids` are for the whole path and the last name.
pub(super) fn pick_option<'c, T>(
    language: &'c Language<'c>,
    ids: &[impl AsRef<str>],
    mut take: impl FnMut(&'c Entry) -> Option<T>,
) -> Option<T> {
    REACHES.into_iter().find_map(|reach| {
        let (index, mut found) = (language.stack.options(reach)?, ClosestFirst::default());
        ids.iter().for_each(|id| index.find(("", None), id.as_ref(), "", &mut found));
        found.find_map(|(_, entry)| take(entry))
    })
}
