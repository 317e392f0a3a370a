//! All that a scope works out when it is built.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::level::{Kind, Level};
use super::order::Ranks;
use super::view::View;
use crate::fluent::{Measurer, Namespace, Reference};
use crate::layer::Settings;
use crate::locale::{Locale, Matcher};
use crate::name::fold;
use crate::problem::{Problem, Problems};
use crate::raw::Value;

pub(crate) struct Stack {
    /// Outermost first. A level's index is its depth.
    pub(crate) levels: Vec<Arc<Level>>,
    pub(super) settings: Settings,
    pub(crate) vars: FxHashMap<SmolStr, Value>,
    pub(crate) default_locale: Locale,
    /// The locales that a reader can be served in, the default among them.
    pub(super) offered: Matcher,
    /// The index of the locale that serves the default.
    pub(super) default: usize,
    /// One for each offered locale. There is none for a reader's own tag, so headers cannot add to them.
    views: Vec<OnceLock<Box<View>>>,
    ranks: OnceLock<Ranks>,
    ids: OnceLock<rustc_hash::FxHashSet<SmolStr>>,
    problems: OnceLock<Vec<Problem>>,
}

impl Stack {
    pub(super) fn new(levels: Vec<Arc<Level>>) -> Self {
        let settings = levels
            .iter()
            .fold(Settings::default(), |outer, level| level.content.settings.clone().over(&outer));
        let vars = levels.iter().flat_map(|level| &level.content.vars);
        let vars = vars.map(|(name, value)| (name.folded.clone(), value.clone())).collect();
        let default_locale = settings.default_locale.clone().unwrap_or_else(Locale::english);

        let mut locales: Vec<Locale> = levels
            .iter()
            .flat_map(|level| &level.catalogs)
            .map(|catalog| catalog.locale().clone())
            .collect();
        if let Some(offered) = &settings.locales {
            locales.retain(|locale| offered.iter().any(|offer| locale.descends_from(offer)));
            locales.extend(offered.iter().cloned());
        }
        locales.push(default_locale.clone());
        let offered = Matcher::new(locales);
        Self {
            default: offered
                .locales()
                .iter()
                .position(|locale| *locale == default_locale)
                .unwrap_or(0),
            views: offered.locales().iter().map(|_| OnceLock::new()).collect(),
            levels,
            settings,
            vars,
            default_locale,
            offered,
            ranks: OnceLock::new(),
            ids: OnceLock::new(),
            problems: OnceLock::new(),
        }
    }

    pub(super) fn with(&self, level: Arc<Level>) -> Self {
        Self::new(self.levels.iter().cloned().chain([level]).collect())
    }

    #[inline]
    pub(super) fn view(&self, offered: usize) -> &View {
        self.views[offered].get_or_init(|| {
            let namespace = self.namespace(&self.offered.locales()[offered]);
            Box::new(View::new(&self.levels, 0, Arc::new(namespace)))
        })
    }

    pub(crate) fn namespace(&self, locale: &Locale) -> Namespace {
        let levels = || self.levels.iter().rev();
        let catalogs = |locale| levels().flat_map(|level| level.chain(locale)).cloned().collect();
        Namespace {
            locale: locale.clone(),
            catalogs: catalogs(locale),
            fallback: catalogs(&self.default_locale),
            functions: levels()
                .flat_map(|level| level.content.functions.iter().rev())
                .cloned()
                .collect(),
        }
    }

    #[cfg(feature = "check")]
    pub(crate) fn offers(&self, locale: &Locale) -> bool {
        self.offered.locales().contains(locale)
    }

    pub(super) fn ranks(&self) -> &Ranks {
        self.ranks.get_or_init(|| Ranks::new(&self.levels, 0, &self.default_locale))
    }

    pub(crate) fn app_levels(&self) -> impl DoubleEndedIterator<Item = &Arc<Level>> {
        self.levels.iter().filter(|level| level.kind == Kind::App)
    }

    /// Whether any of the app's catalogs, in any language, has the message `id`.
    pub(crate) fn defines(&self, id: &str) -> bool {
        let ids = self.ids.get_or_init(|| {
            let definitions = self
                .app_levels()
                .flat_map(|level| &level.catalogs)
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
                .app_levels()
                .flat_map(|level| &level.catalogs)
                .any(|catalog| catalog.get(name).is_some())
    }

    pub(super) fn problems(&self) -> &[Problem] {
        self.problems
            .get_or_init(|| self.app_levels().flat_map(|level| self.problems_of(level)).collect())
    }

    /// The broken entries of one level. Cycles and sizes depend on the whole stack.
    pub(super) fn problems_of(&self, level: &Level) -> Vec<Problem> {
        let mut found = [&level.content.faults[..], &level.content.notes].concat();
        for catalog in &level.catalogs {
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
        found.into_iter().map(|problem| problem.in_layer(&level.name)).collect()
    }
}
