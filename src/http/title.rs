//! The title of problem details, which follows the status.

use std::fmt;
use std::panic::AssertUnwindSafe;

use unic_langid::LanguageIdentifier;

use super::status::STATUS;
use crate::locale::Locale;
use crate::mapper::{Context, Mapper, TracedText};

pub(super) const PROBLEM_ID: &str = "builtin-problem-title";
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
        let general = mapper.traced_text(PROBLEM_ID, context);
        let specific = (status != STATUS).then(|| {
            mapper.traced_text(STATUS_ID, &context.clone().var("status", status.min(500)))
        });
        // An app that words only the general title means it for every status.
        let is_the_apps = general.as_ref().is_some_and(|general| !general.built_in);
        or_standard(
            specific.flatten().filter(|specific| !(specific.built_in && is_the_apps)).or(general),
        )
    }
}

pub(super) fn or_standard(title: Option<TracedText>) -> Title {
    match title {
        Some(title) => (title.text, title.locale),
        None => ("Unprocessable Content".into(), Locale::english().id().clone()),
    }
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
