//! The title of problem details, which follows the status.

use std::fmt;
use std::panic::AssertUnwindSafe;

use unic_langid::LanguageIdentifier;

use super::STATUS;
use crate::fluent::Reference;
use crate::locale::Locale;
use crate::mapper::{Context, Mapper};

const PROBLEM_ID: &str = "builtin-problem-title";
const STATUS_ID: &str = "builtin-status-title";

/// A title and the locale that it is in.
pub(super) type Title = (String, LanguageIdentifier);

/// Who a title is worded for. It is kept, since the status is set afterwards.
// Neither part can change, so a panic cannot leave one half changed.
pub(super) struct Reader(AssertUnwindSafe<(Mapper, Context)>);

impl Reader {
    pub(super) fn new(mapper: &Mapper, context: &Context) -> Self {
        Self(AssertUnwindSafe((mapper.clone(), context.clone())))
    }

    /// The locale that literal text counts as.
    pub(super) fn locale(&self) -> LanguageIdentifier {
        let (mapper, context) = &*self.0;
        mapper.locale(context)
    }

    pub(super) fn title(&self, status: u16) -> Title {
        let (mapper, context) = &*self.0;
        let general = mapper
            .text_and_locale(PROBLEM_ID, context)
            .unwrap_or_else(|| ("Unprocessable Content".into(), Locale::english().id().clone()));
        if status == STATUS {
            return general;
        }
        let context = context.clone().var("status", status.min(500));
        // An app that words only the general title means it for every status.
        let specific = mapper.text_and_locale(STATUS_ID, &context).filter(|specific| {
            !is_the_apps(mapper, PROBLEM_ID, &general, status)
                || is_the_apps(mapper, STATUS_ID, specific, status)
        });
        specific.unwrap_or(general)
    }
}

/// Whether the app wrote `title`: in one of the mapper's layers, or else in the call's.
fn is_the_apps(mapper: &Mapper, id: &str, (text, locale): &Title, status: u16) -> bool {
    let mut catalogs = mapper.stack.app_levels().flat_map(|level| &level.catalogs);
    let bare = || Context::new().languages([locale.clone()]).var("status", status.min(500));
    catalogs.any(|catalog| {
        catalog.locale().id() == locale && catalog.get(Reference::to_message(id)).is_some()
    }) || mapper.text(id, &bare()).as_ref() != Some(text)
}

impl Clone for Reader {
    fn clone(&self) -> Self {
        Self::new(&self.0.0.0, &self.0.0.1)
    }
}

/// It is no part of what problem details say.
impl PartialEq for Reader {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl fmt::Debug for Reader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").finish_non_exhaustive()
    }
}
