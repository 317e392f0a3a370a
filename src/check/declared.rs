//! What an app declares: its keys, variables and fields.

use crate::name::Name;
use crate::raw::FieldPath;

/// What a check needs to know about an app besides its layers.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Check {
    /// Each key, with its parameters if any were given.
    pub(super) keys: Vec<(Name, Vec<Name>)>,
    pub(super) vars: Vec<Name>,
    pub(super) fields: Vec<FieldPath>,
}

impl Check {
    /// A check that knows only the built-in keys and the layers' own variables.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds keys that the app produces, so that one with no mapping is an error. A key that is given as a
    /// signature, as in `weak <score>`, has the variables of its messages checked against it.
    pub fn keys<K: AsRef<str>>(mut self, keys: impl IntoIterator<Item = K>) -> Self {
        for key in keys {
            let mut names = key
                .as_ref()
                .split_whitespace()
                .map(|name| Name::new(name.trim_matches(['<', '>'])));
            self.keys.extend(names.next().map(|key| (key, names.collect())));
        }
        self
    }

    /// Adds the names of variables that the app passes in each call's [`Context`](crate::Context).
    pub fn vars<N: AsRef<str>>(mut self, names: impl IntoIterator<Item = N>) -> Self {
        self.vars
            .extend(names.into_iter().map(|name| Name::new(name.as_ref().trim_start_matches('$'))));
        self
    }

    /// Adds fields that the app has. Once there are any, a label for none of them is an error, and so is
    /// one of them that has no label in the default locale.
    ///
    /// ```
    /// use fluent_error_msg::check::Check;
    /// use fluent_error_msg::{Layer, Mapper, ProblemKind};
    ///
    /// let mapper = Mapper::new().scope(Layer::new().ftl("en", "field-hull-widht = Width"))?;
    /// let report = Check::new().fields(["boats[0].hullWidth"]).run(&mapper);
    ///
    /// let kinds: Vec<_> = report.errors().map(|error| error.kind()).collect();
    /// assert_eq!(kinds, [ProblemKind::UnknownField, ProblemKind::MissingLabel]);
    /// # Ok::<(), fluent_error_msg::Error>(())
    /// ```
    pub fn fields<F: Into<FieldPath>>(mut self, fields: impl IntoIterator<Item = F>) -> Self {
        self.fields.extend(fields.into_iter().map(Into::into));
        self
    }
}
