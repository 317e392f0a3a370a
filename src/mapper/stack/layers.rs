//! All that a scope works out when it is built.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::built_layer::{BuiltLayer, Kind};
use super::in_locale::StackInLocale;
use super::label_ids::LabelIds;
use super::ranks::Ranks;
use crate::fluent::{Measurer, Namespace, Reference};
use crate::layer::{Offer, Settings};
use crate::locale::{Locale, Matcher};
use crate::name::fold;
use crate::problem::{Problem, ProblemKind, Problems, Severity};
use crate::raw::Value;

pub(crate) struct Stack {
    /// Outermost first. A layer's index is its depth.
    pub(crate) layers: Vec<Arc<BuiltLayer>>,
    pub(crate) settings: Settings,
    pub(crate) vars: FxHashMap<SmolStr, Value>,
    pub(crate) default_locale: Locale,
    /// The locales that a reader can be served in, the default among them.
    pub(crate) offered: Matcher,
    /// The index of the locale that serves the default.
    pub(crate) default: usize,
    /// One for each offered locale. There is none for a reader's own tag, so headers cannot add to them.
    in_locales: Vec<OnceLock<Box<StackInLocale>>>,
    pub(crate) label_ids: Option<Arc<LabelIds>>,
    ranks: OnceLock<Ranks>,
    ids: OnceLock<rustc_hash::FxHashSet<SmolStr>>,
    problems: OnceLock<Vec<Problem>>,
}

impl Stack {
    pub(crate) fn new(layers: Vec<Arc<BuiltLayer>>) -> Self {
        let settings = layers
            .iter()
            .fold(Settings::default(), |outer, layer| layer.content.settings.clone().over(&outer));
        let vars = layers.iter().flat_map(|layer| &layer.content.vars);
        let vars = vars.map(|(name, value)| (name.folded.clone(), value.clone())).collect();
        let default_locale = settings.default_locale.clone().unwrap_or_else(Locale::english);

        let mut locales: Vec<Locale> = layers
            .iter()
            .flat_map(|layer| &layer.catalogs)
            .map(|catalog| catalog.locale().clone())
            .collect();
        if let Some(offered) = settings.locales.as_ref().map(|offer| listed(offer, &layers)) {
            locales.retain(|locale| offered.iter().any(|offer| locale.descends_from(offer)));
            locales.extend(offered);
        }
        locales.push(default_locale.clone());
        let offered = Matcher::new(locales);
        Self {
            default: offered
                .locales()
                .iter()
                .position(|locale| *locale == default_locale)
                .unwrap_or(0),
            label_ids: (settings.label_ids.is_some()
                || layers.iter().any(|layer| !layer.content.label_ids.is_empty()))
            .then(|| Arc::new(LabelIds::new(&layers))),
            in_locales: offered.locales().iter().map(|_| OnceLock::new()).collect(),
            layers,
            settings,
            vars,
            default_locale,
            offered,
            ranks: OnceLock::new(),
            ids: OnceLock::new(),
            problems: OnceLock::new(),
        }
    }

    pub(crate) fn with(&self, layer: Arc<BuiltLayer>) -> Self {
        Self::new(self.layers.iter().cloned().chain([layer]).collect())
    }

    /// The stack in the offered locale with this index.
    #[inline]
    pub(crate) fn in_locale(&self, offered: usize) -> &StackInLocale {
        self.in_locales[offered].get_or_init(|| {
            let namespace = Arc::new(self.namespace(&self.offered.locales()[offered]));
            Box::new(StackInLocale::new(&self.layers, 0, namespace, self.label_ids.clone()))
        })
    }

    pub(crate) fn namespace(&self, locale: &Locale) -> Namespace {
        let layers = || self.layers.iter().rev();
        let catalogs = |locale| {
            let (mut catalogs, mut late) = (Vec::new(), Vec::new());
            for [own, siblings] in layers().map(|layer| layer.own_and_siblings(locale)) {
                catalogs.extend(own.into_iter().cloned());
                late.extend(siblings.into_iter().cloned());
            }
            let siblings = late.len();
            catalogs.append(&mut late);
            (catalogs, siblings)
        };
        let ((catalogs, siblings), (fallback, _)) =
            (catalogs(locale), catalogs(&self.default_locale));
        Namespace {
            locale: locale.clone(),
            catalogs,
            siblings,
            fallback,
            functions: layers()
                .flat_map(|layer| layer.content.functions.iter().rev())
                .cloned()
                .collect(),
        }
    }

    #[cfg(feature = "check")]
    pub(crate) fn offers(&self, locale: &Locale) -> bool {
        self.offered.locales().contains(locale)
    }

    pub(crate) fn ranks(&self) -> &Ranks {
        self.ranks.get_or_init(|| Ranks::new(&self.layers, 0, &self.default_locale))
    }

    pub(crate) fn app_layers(&self) -> impl DoubleEndedIterator<Item = &Arc<BuiltLayer>> {
        self.layers.iter().filter(|layer| layer.kind == Kind::App)
    }

    /// Whether any of the app's catalogs, in any language, has the message `id`.
    pub(crate) fn defines(&self, id: &str) -> bool {
        let ids = self.ids.get_or_init(|| {
            let definitions = self
                .app_layers()
                .flat_map(|layer| &layer.catalogs)
                .flat_map(|catalog| catalog.definitions());
            definitions
                .map(|definition| definition.name())
                .filter(|name| !name.term)
                .map(|name| fold(name.id))
                .collect()
        });
        let name = Reference::to_message(id);
        ids.contains(&fold(name.id))
            && self
                .app_layers()
                .flat_map(|layer| &layer.catalogs)
                .any(|catalog| catalog.get(name).is_some())
    }

    pub(crate) fn problems(&self) -> &[Problem] {
        self.problems
            .get_or_init(|| self.app_layers().flat_map(|layer| self.problems_of(layer)).collect())
    }

    /// The broken entries of one layer. Cycles and sizes depend on the whole stack.
    pub(crate) fn problems_of(&self, layer: &BuiltLayer) -> Vec<Problem> {
        let mut found = [&layer.content.faults[..], &layer.content.notes].concat();
        let mut undefined = Problems::default();
        for (field, id, spot) in
            layer.content.label_ids.iter().filter(|(_, id, _)| !self.defines(id))
        {
            let cause =
                || format!("the label of `{field}` is the message `{id}`, which no catalog has");
            // An inner scope may yet bring the catalog.
            undefined.add(Severity::Warning, || {
                Problem::new(ProblemKind::UnknownReference, cause()).at(spot.as_ref())
            });
        }
        found.extend(undefined.finish());
        for catalog in &layer.catalogs {
            found.extend(catalog.problems().cloned());
            let namespace = self.namespace(catalog.locale());
            let (mut measurer, mut flawed) = (Measurer::new(&namespace), Problems::default());
            for definition in catalog.definitions().filter(|definition| definition.refers()) {
                if let Some((kind, cause)) = measurer.flaw(definition) {
                    flawed.error(|| definition.problem(kind, cause));
                }
            }
            found.extend(flawed.finish());
        }
        found.into_iter().map(|problem| problem.in_layer(&layer.name)).collect()
    }
}

/// The languages that the setting `locales` stands for.
fn listed(offer: &Offer, layers: &[Arc<BuiltLayer>]) -> Vec<Locale> {
    match offer {
        Offer::Listed(locales) => locales.clone(),
        Offer::Own => {
            let of_app = layers.iter().filter(|layer| layer.kind == Kind::App);
            of_app
                .flat_map(|layer| &layer.catalogs)
                .map(|catalog| catalog.locale().clone())
                .collect()
        }
    }
}
