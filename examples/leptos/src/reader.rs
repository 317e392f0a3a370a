//! The mapper, and the language as a signal, so that all that is worded with it follows a switch.

use fluent_error_msg::{Context, Error, Layer, Mapper, builtin};
use leptos::prelude::*;

/// Each with its own name and its direction.
pub const LANGUAGES: [(&str, &str, &str); 3] =
    [("en", "English", "ltr"), ("de", "Deutsch", "ltr"), ("ar", "العربية", "rtl")];

#[derive(Clone, Copy)]
pub struct Reader {
    mapper: StoredValue<Mapper>,
    context: RwSignal<Context>,
}

impl Reader {
    /// Starts in the browser's language.
    pub fn new() -> Result<Self, Error> {
        let app = Layer::new()
            .ftl("en", include_str!("../locales/en/app.ftl"))
            .ftl("de", include_str!("../locales/de/app.ftl"))
            .ftl("ar", include_str!("../locales/ar/app.ftl"))
            .limit(1)
            .strict(true);
        let screen = Layer::new()
            .ftl("en", include_str!("../locales/en/signup.ftl"))
            .ftl("de", include_str!("../locales/de/signup.ftl"))
            .ftl("ar", include_str!("../locales/ar/signup.ftl"));
        let mapper = Mapper::with_locales(&[builtin::EN, builtin::DE, builtin::AR]);
        let language = window().navigator().language().unwrap_or_default();
        Ok(Self {
            mapper: StoredValue::new(mapper.scope(app)?.scope(screen)?),
            context: RwSignal::new(Context::new().accept_language(language)),
        })
    }

    pub fn switch_to(self, language: &str) {
        self.context.set(Context::new().accept_language(language));
    }

    pub fn with<R>(self, word: impl FnOnce(&Mapper, &Context) -> R) -> R {
        word(&self.mapper.read_value(), &self.context.read())
    }

    pub fn language(self) -> String {
        self.with(|mapper, context| mapper.locale(context).to_string())
    }

    /// A text of the page, for `view!`.
    pub fn text(self, id: &'static str) -> impl Fn() -> Option<String> {
        move || self.with(|mapper, context| mapper.text(id, context))
    }
}
