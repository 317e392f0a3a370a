//! Layers: mappings, labels, variables and settings, from code and from files.

mod content;
mod deserialize;
mod discover;
mod embedded;
mod id_pattern;
mod json;
mod key_regex;
mod locale_name;
mod mapping;
mod setters;
mod settings;
mod tree;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(crate) use content::Content;
pub(crate) use id_pattern::IdPattern;
pub(crate) use key_regex::KeyRegex;
pub(crate) use mapping::{Action, Closure, Rule};
pub use mapping::{Mapping, MappingContext};
pub(crate) use settings::{Comparator, Offer, OwnMessages, Settings, Sorting};
pub use settings::{Labels, Order, Unmapped};

use crate::fluent::{Arguments, Source, is_function_name};
use crate::input::{MAX_FILE_MIB, too_large};
use crate::locale::Locale;
use crate::name::Name;
use crate::problem::{Document, Error, Problem, ProblemKind};
use crate::raw::{FieldPath, Value};

/// One part of a [`Mapper`](crate::Mapper)'s stack: mappings in order, labels, variables, settings
/// and Fluent sources.
///
/// ```
/// use fluent_error_msg::{Context, Layer, Mapper, RawError};
///
/// let layer = Layer::new()
///     .ftl("de", "error-required = { $field } fehlt bei { $app }.\nfield-zip = Postleitzahl")
///     .var("app", "Acme")
///     .limit(1);
///
/// let errors = [RawError::new("numeric").at("zip"), RawError::new("required").at("zip")];
/// let messages = Mapper::new().scope(layer)?.map(&errors, &Context::new().accept_language("de"));
/// assert_eq!(messages.to_string(), "Postleitzahl fehlt bei Acme.");
/// # Ok::<(), fluent_error_msg::Error>(())
/// ```
///
/// The methods cannot fail. A broken pattern, regex or tag is reported by
/// [`Mapper::scope`](crate::Mapper::scope).
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Layer {
    name: Option<String>,
    /// What was read from files, kept apart so that it can be read again.
    files: Option<Box<Files>>,
    content: Content,
}

#[derive(Clone, Debug)]
struct Files {
    path: PathBuf,
    content: Content,
    /// A pointer, so that an app that loads no files does not link the code that does.
    load: fn(&Path) -> Result<Content, Error>,
}

impl Files {
    fn load(path: &Path, load: fn(&Path) -> Result<Content, Error>) -> Result<Box<Self>, Error> {
        Ok(Box::new(Self { path: path.to_owned(), content: load(path)?, load }))
    }
}

impl Layer {
    /// An empty layer.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads a folder (`<locale>/**/*.ftl` or `<locale>.ftl`), a pattern such as
    /// `locales/{locale}/signup.ftl`, one Fluent file, or a JSON layer. The layer is named after the path.
    ///
    /// A broken Fluent entry costs only itself, and is among [`Mapper::problems`](crate::Mapper::problems).
    ///
    /// # Errors
    ///
    /// If a file cannot be read or decoded or is too large, if the path holds no catalog, or if a JSON
    /// layer is not valid.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let files = Files::load(path, |path| {
            if discover::is_json(path) { json::load(path) } else { discover::load(path) }
        })?;
        Ok(Self {
            name: Some(path.display().to_string()),
            files: Some(files),
            content: Content::default(),
        })
    }

    /// Sets the name that messages and problems give as their layer.
    pub fn name(mut self, name: impl Into<String>) -> Self {
        self.name = Some(name.into());
        self
    }

    /// Adds Fluent text for a locale, as from `include_str!`. Problems call the first text for
    /// Polish `<pl>`, and the second `<pl 2>`.
    #[inline(always)]
    pub fn ftl(mut self, locale: impl AsRef<str>, text: impl AsRef<str>) -> Self {
        if let Some(locale) = self.content.locale(locale.as_ref()) {
            self.add_ftl(locale, text.as_ref());
        }
        self
    }

    fn add_ftl(&mut self, locale: Locale, text: &str) {
        let name = match self
            .content
            .sources
            .iter()
            .filter(|source| source.locale() == Some(&locale))
            .count()
        {
            0 => format!("<{locale}>"),
            earlier => format!("<{locale} {}>", earlier + 1),
        };
        if text.len() > MAX_FILE_MIB << 20 {
            self.content.faults.push(too_large(&name, MAX_FILE_MIB));
        } else {
            self.content.sources.push(Arc::new(Source::file(Document::new(name, text), locale)));
        }
    }

    /// Maps a key, or the keys that match `/regex/`, for all fields. A string is a Fluent pattern;
    /// [`Mapping`] has the other kinds.
    #[inline(always)]
    pub fn message(mut self, key: impl AsRef<str>, mapping: impl Into<Mapping>) -> Self {
        self.content.add_rule(None, key.as_ref(), mapping.into(), None);
        self
    }

    /// Like [`message`](Self::message), for one field: a whole path without indices, or a last name.
    #[inline(always)]
    pub fn field_message(
        mut self,
        field: impl Into<FieldPath>,
        key: impl AsRef<str>,
        mapping: impl Into<Mapping>,
    ) -> Self {
        self.content.add_rule(Some(&field.into()), key.as_ref(), mapping.into(), None);
        self
    }

    /// Labels a field with plain text, in every language.
    pub fn label(mut self, field: impl Into<FieldPath>, label: impl AsRef<str>) -> Self {
        self.content.labels.push((field.into().lookup_name(), label.as_ref().into()));
        self
    }

    /// Labels a field with the Fluent message `id`, or `id.attribute`, from anywhere in the stack. The
    /// message's attributes count as those of `field-<path>` do.
    ///
    /// ```
    /// use fluent_error_msg::{Context, Layer, Mapper};
    ///
    /// let layer = Layer::new().ftl("en", "profile-alias = Stage name").label_id("nick", "profile-alias");
    /// assert_eq!(Mapper::new().scope(layer)?.label("nick", &Context::new()), "Stage name");
    /// # Ok::<(), fluent_error_msg::Error>(())
    /// ```
    pub fn label_id(mut self, field: impl Into<FieldPath>, id: impl AsRef<str>) -> Self {
        let field = field.into().lookup_name();
        self.content.label_ids.push((field, id.as_ref().into(), None));
        self
    }

    /// Gives every message a variable.
    pub fn var(mut self, name: impl AsRef<str>, value: impl Into<Value>) -> Self {
        let value = Some(value.into()).filter(|value| !value.is_absent());
        self.content.vars.extend(value.map(|value| (Name::new(name.as_ref()), value)));
        self
    }

    /// Registers a Fluent function for every message of the stack. If it returns `None`, the message
    /// does not render and a problem is recorded.
    ///
    /// ```
    /// use fluent_error_msg::{Context, Layer, Mapper, RawError};
    ///
    /// let layer = Layer::new()
    ///     .function("MEGABYTES", |args| Some((args.positional().first()?.as_f64()? / 1e6).into()))
    ///     .message("too_big", "Choose a file of at most { MEGABYTES($bytes) } MB.");
    ///
    /// let errors = [RawError::new("too_big").param("bytes", 2_500_000)];
    /// let messages = Mapper::new().scope(layer)?.map(&errors, &Context::new());
    /// assert_eq!(messages.to_string(), "Choose a file of at most 2.5 MB.");
    /// # Ok::<(), fluent_error_msg::Error>(())
    /// ```
    pub fn function(
        mut self,
        name: impl AsRef<str>,
        function: impl Fn(&Arguments) -> Option<Value> + Send + Sync + 'static,
    ) -> Self {
        let name = name.as_ref();
        if is_function_name(name) {
            self.content.functions.push((name.into(), Arc::new(function)));
        } else {
            let cause = format!(
                "Fluent cannot call a function named `{name}`: use capitals, digits, `_` and `-`"
            );
            self.content.faults.push(Problem::new(ProblemKind::Invalid, cause));
        }
        self
    }

    pub(crate) fn given_name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// All that the layer holds, and the layer itself if it has files to read again.
    pub(crate) fn into_content(self) -> (Content, Option<Box<Self>>) {
        match &self.files {
            None => (self.content, None),
            Some(files) => {
                let mut content = files.content.clone();
                content.append(self.content.clone());
                (content, Some(Box::new(self)))
            }
        }
    }

    /// This layer with its files read again.
    pub(crate) fn reloaded(&self) -> Result<Self, Error> {
        let files =
            self.files.as_ref().map(|files| Files::load(&files.path, files.load)).transpose()?;
        Ok(Self { files, ..self.clone() })
    }
}
