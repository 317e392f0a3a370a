//! The method for each setting.

use std::cmp::Ordering;
use std::sync::Arc;

use super::Layer;
use super::id_pattern::IdPattern;
use super::settings::{Labels, Offer, Order, OwnMessages, Settings, Sorting, Unmapped};
use crate::locale::Isolate;
use crate::problem::{Problem, ProblemKind};
use crate::raw::RawError;

impl Layer {
    fn set(mut self, set: impl FnOnce(&mut Settings)) -> Self {
        set(&mut self.content.settings);
        self
    }

    /// Orders each field's messages. The default is [`Order::Mappings`].
    pub fn order(self, order: Order) -> Self {
        self.set(|settings| settings.order = Some(Sorting::Named(order)))
    }

    /// Puts these keys first, and the rest in [`Order::Mappings`].
    pub fn order_keys<K: AsRef<str>>(self, keys: impl IntoIterator<Item = K>) -> Self {
        self.set(|settings| settings.order = Some(Sorting::keys(keys)))
    }

    /// Orders each field's errors with a comparator. Those that compare equal stay as given.
    pub fn order_by(
        self,
        compare: impl Fn(&RawError, &RawError) -> Ordering + Send + Sync + 'static,
    ) -> Self {
        self.set(|settings| settings.order = Some(Sorting::By(Arc::new(compare))))
    }

    /// Shows at most this many messages for each field. `None` lifts an outer layer's limit.
    pub fn limit(self, limit: impl Into<Option<usize>>) -> Self {
        self.set(|settings| settings.limit = Some(limit.into().unwrap_or(usize::MAX)))
    }

    /// Shows at most this many messages for a whole call. `None` lifts an outer layer's limit.
    pub fn total_limit(self, limit: impl Into<Option<usize>>) -> Self {
        self.set(|settings| settings.total_limit = Some(limit.into().unwrap_or(usize::MAX)))
    }

    /// Sets what joins messages when they are printed together. The default is one space, and none
    /// behind `。`.
    pub fn separator(self, separator: impl AsRef<str>) -> Self {
        self.set(|settings| settings.separator = Some(separator.as_ref().into()))
    }

    /// Sets what an error with no mapping gives. The default is [`Unmapped::Generic`].
    pub fn unmapped(self, unmapped: Unmapped) -> Self {
        self.set(|settings| settings.unmapped = Some(unmapped))
    }

    /// With `false`, errors' own messages are ignored.
    pub fn own_messages(self, used: bool) -> Self {
        self.set(|settings| settings.own_messages = Some(used.into()))
    }

    /// Counts an error's own text as written in the default locale. Other readers get a translated
    /// message for its key where there is one, and else that text.
    ///
    /// ```
    /// use fluent_error_msg::{Context, Layer, Mapper, RawError};
    ///
    /// let mapper = Mapper::new().scope(Layer::new().own_messages_in_default_locale())?;
    /// let errors = [RawError::new("email").with_message("Bad address")];
    /// assert_eq!(mapper.map(&errors, &Context::new())[0].text(), "Bad address");
    /// assert_eq!(mapper.map(&errors, &Context::new().accept_language("de"))[0].locale(), &"de");
    /// # Ok::<(), fluent_error_msg::Error>(())
    /// ```
    pub fn own_messages_in_default_locale(self) -> Self {
        self.set(|settings| settings.own_messages = Some(OwnMessages::DefaultLocale))
    }

    /// Sets which labels messages show. The default is [`Labels::All`].
    pub fn labels(self, labels: Labels) -> Self {
        self.set(|settings| settings.labels = Some(labels))
    }

    /// Also finds labels under the ids that fit a pattern, in any layer's catalogs. `{field}` stands for
    /// a field's path or last name, and the pattern may end in an attribute, as in `{field}-input.label`.
    ///
    /// ```
    /// use fluent_error_msg::{Context, Layer, Mapper};
    ///
    /// let layer = Layer::new().ftl("en", "signup-home-town-label = Where you grew up");
    /// let mapper = Mapper::new().scope(layer.label_ids("signup-{field}-label"))?;
    /// assert_eq!(mapper.label("homeTown", &Context::new()), "Where you grew up");
    /// # Ok::<(), fluent_error_msg::Error>(())
    /// ```
    pub fn label_ids(mut self, pattern: impl AsRef<str>) -> Self {
        match IdPattern::parse(pattern.as_ref()) {
            Ok(pattern) => self.content.settings.label_ids = Some(pattern),
            Err(cause) => self.content.faults.push(Problem::new(ProblemKind::Invalid, cause)),
        }
        self
    }

    /// Offers only these languages, with their regions. By default every catalog's language is offered.
    pub fn locales<T: AsRef<str>>(mut self, tags: impl IntoIterator<Item = T>) -> Self {
        let locales =
            tags.into_iter().filter_map(|tag| self.content.locale(tag.as_ref())).collect();
        self.set(|settings| settings.locales = Some(Offer::Listed(locales)))
    }

    /// Offers only the languages that the app's layers have catalogs for, and the default locale, so that
    /// a page is not half translated.
    pub fn own_locales(self) -> Self {
        self.set(|settings| settings.locales = Some(Offer::Own))
    }

    /// Sets the language of last resort, whose catalogs also give the order of keys. The default is `en`.
    #[inline(always)]
    pub fn default_locale(mut self, tag: impl AsRef<str>) -> Self {
        let locale = self.content.locale(tag.as_ref());
        self.set(|settings| settings.default_locale = locale)
    }

    /// Sets when values are wrapped in bidi isolation marks. The default is [`Isolate::Auto`].
    pub fn isolate(self, isolate: Isolate) -> Self {
        self.set(|settings| settings.isolate = Some(isolate))
    }

    /// With `true`, a broken Fluent entry in this layer or a scope inside it makes
    /// [`Mapper::scope`](crate::Mapper::scope) fail.
    pub fn strict(self, strict: bool) -> Self {
        self.set(|settings| settings.strict = Some(strict))
    }
}
