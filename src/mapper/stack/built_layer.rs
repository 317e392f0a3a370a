//! A layer once it has been given to a mapper or a context: named, and with its catalogs by locale.

use std::sync::Arc;

use smol_str::SmolStr;

use crate::builtin;
use crate::fluent::Catalog;
use crate::layer::{Content, Layer};
use crate::locale::Locale;
use crate::problem::Problem;
use crate::sorted::sorted;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    /// The built-in messages.
    BuiltIn,
    /// Only the built-in words around messages, such as "This field".
    Words,
    App,
}

pub(crate) struct BuiltLayer {
    pub(crate) name: SmolStr,
    pub(crate) kind: Kind,
    pub(crate) content: Content,
    /// One for each locale, sorted by tag.
    pub(crate) catalogs: Vec<Arc<Catalog>>,
    /// The layer as it was given, if it has files to read again.
    pub(crate) reloadable: Option<Box<Layer>>,
}

impl BuiltLayer {
    pub(crate) fn new(layer: Layer, default_name: &str) -> Self {
        let name = layer.given_name().unwrap_or(default_name).into();
        let (mut content, reloadable) = layer.into_content();
        let sources = std::mem::take(&mut content.sources);
        let sources: Vec<_> =
            sorted(&sources, |a, b| a.locale().map(Locale::id).cmp(&b.locale().map(Locale::id)))
                .cloned()
                .collect();
        let catalogs = sources.chunk_by(|a, b| a.locale() == b.locale()).filter_map(|sources| {
            Some(Arc::new(Catalog::new(sources.first()?.locale()?.clone(), sources.to_vec())))
        });
        Self { name, kind: Kind::App, catalogs: catalogs.collect(), content, reloadable }
    }

    pub(crate) fn built_in(locales: &[builtin::Locale], kind: Kind) -> Self {
        let prefix = if kind == Kind::Words { "builtin-" } else { "" };
        let catalog = |locale: &builtin::Locale| {
            Some(Arc::new(Catalog::embedded(Locale::built_in(locale.tag())?, locale.ftl, prefix)))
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

    /// The [chain](Self::chain) in two parts. The second has the sibling regions that a reader of `locale`
    /// has no claim on, because this layer also has that locale or one of its parents.
    pub(crate) fn own_and_siblings(&self, locale: &Locale) -> [Vec<&Arc<Catalog>>; 2] {
        let chain = self.chain(locale);
        // `nn` descends from `nb`, and yet `nn-NO` serves it better.
        let nearest = chain.iter().find(|catalog| locale.descends_from(catalog.locale()));
        let is_sibling = |catalog: &Arc<Catalog>| {
            !locale.descends_from(catalog.locale())
                && nearest.is_some_and(|own| {
                    own.locale().same_language(catalog.locale())
                        || own.locale().same_language(locale)
                })
        };
        let (siblings, own) = chain.iter().partition(|catalog| is_sibling(catalog));
        [own, siblings]
    }

    /// Whether it changes nothing that a stack works out in advance, and so can stand in front of one.
    pub(crate) fn is_light(&self) -> bool {
        let settings = &self.content.settings;
        self.catalogs.is_empty()
            && self.content.functions.is_empty()
            && self.content.label_ids.is_empty()
            && settings.label_ids.is_none()
            && settings.locales.is_none()
            && settings.default_locale.is_none()
    }

    pub(crate) fn faults(&self) -> impl Iterator<Item = Problem> {
        self.content.faults.iter().map(|fault| fault.clone().in_layer(&self.name))
    }
}
