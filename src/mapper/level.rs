//! A layer in its place in a stack.

use std::sync::Arc;

use smol_str::SmolStr;

use crate::builtin;
use crate::fluent::{Catalog, Definition};
use crate::layer::{Content, Layer};
use crate::locale::Locale;
use crate::name::fold;
use crate::problem::Problem;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    /// The built-in messages.
    BuiltIn,
    /// Only the built-in words around messages, such as "This field".
    Words,
    App,
}

pub(crate) struct Level {
    pub(crate) name: SmolStr,
    pub(crate) kind: Kind,
    pub(crate) content: Content,
    /// One for each locale, sorted by tag.
    pub(crate) catalogs: Vec<Arc<Catalog>>,
    /// The layer as it was given, if it has files to read again.
    pub(super) reloadable: Option<Box<Layer>>,
}

impl Level {
    pub(super) fn new(layer: Layer, default_name: &str) -> Self {
        let name = layer.given_name().unwrap_or(default_name).into();
        let (mut content, reloadable) = layer.into_content();
        let mut sources = std::mem::take(&mut content.sources);
        sources.sort_by(|a, b| a.locale().map(Locale::id).cmp(&b.locale().map(Locale::id)));
        let catalogs = sources.chunk_by(|a, b| a.locale() == b.locale()).filter_map(|sources| {
            Some(Arc::new(Catalog::new(sources.first()?.locale()?.clone(), sources.to_vec())))
        });
        Self { name, kind: Kind::App, catalogs: catalogs.collect(), content, reloadable }
    }

    pub(super) fn built_in(locales: &[builtin::Locale], kind: Kind) -> Self {
        let prefix = if kind == Kind::Words { "builtin-" } else { "" };
        let catalog = |locale: &builtin::Locale| {
            Some(Arc::new(Catalog::embedded(Locale::parse(locale.tag())?, locale.ftl, prefix)))
        };
        let catalogs: Vec<_> = locales.iter().filter_map(catalog).collect();
        let mut content = Content::default();
        if !locales.iter().any(|locale| locale.tag() == "en") {
            content.settings.default_locale = catalogs.first().map(|first| first.locale().clone());
        }
        Self { name: "built-in".into(), kind, content, catalogs, reloadable: None }
    }

    /// The catalogs that serve a reader of `locale`, best first.
    pub(crate) fn chain(&self, locale: &Locale) -> Vec<&Arc<Catalog>> {
        let mut chain = locale.chain(&self.catalogs, |catalog| catalog.locale());
        // A built-in catalog is complete, so no second one needs parsing.
        chain.truncate(if self.kind == Kind::App { usize::MAX } else { 1 });
        chain
    }

    /// Whether it changes nothing that a stack works out in advance, and so can stand in front of one.
    pub(super) fn is_light(&self) -> bool {
        let settings = &self.content.settings;
        self.catalogs.is_empty()
            && self.content.functions.is_empty()
            && settings.locales.is_none()
            && settings.default_locale.is_none()
    }

    pub(super) fn faults(&self) -> impl Iterator<Item = Problem> {
        self.content.faults.iter().map(|fault| fault.clone().in_layer(&self.name))
    }
}

/// What a Fluent definition does in a layer, by its id. Names are folded.
#[derive(PartialEq, Eq, Hash)]
pub(crate) enum Purpose {
    /// `error-<key>`, or the attribute `.error-<key>` of a field.
    Mapping { field: Option<SmolStr>, key: SmolStr },
    /// `field-<path>`, with the name of an attribute or else an empty one.
    Label { field: SmolStr, attribute: SmolStr },
}

impl Purpose {
    pub(crate) fn of(definition: Definition<'_>) -> Option<Self> {
        let name = Some(definition.name()).filter(|name| !name.term)?;
        if let Some(field) = behind("field", name.id) {
            let attribute = name.attribute.unwrap_or_default();
            return Some(match behind("error", attribute) {
                Some(key) => Self::Mapping { field: Some(field), key },
                None => Self::Label { field, attribute: fold(attribute) },
            });
        }
        let key = behind("error", name.id).filter(|_| name.attribute.is_none())?;
        Some(Self::Mapping { field: None, key })
    }
}

fn behind(prefix: &str, id: &str) -> Option<SmolStr> {
    let (start, rest) = id.split_at_checked(prefix.len())?;
    Some(fold(rest.strip_prefix(['-', '_'])?))
        .filter(|rest| start.eq_ignore_ascii_case(prefix) && !rest.is_empty())
}
