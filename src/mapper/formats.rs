//! Whose way of writing numbers a reader sees.

use super::{Context, Mapper};
use crate::locale::Locale;

impl Mapper {
    /// The locale whose number formats the reader gets: `de-CH` for a Swiss reader of German messages.
    pub(crate) fn formats(&self, context: &Context) -> Locale {
        self.stack.call(context, |call| {
            let language = &call.languages[0];
            call.style(language, call.locale(language)).locale.clone()
        })
    }
}
