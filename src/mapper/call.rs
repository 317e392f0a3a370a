//! The state of one call: its languages, its settings and the problems that it meets.

use std::cell::{OnceCell, RefCell};
use std::collections::HashSet;
use std::sync::Arc;

use smallvec::SmallVec;

use super::Context;
use super::level::Level;
use super::order::Ranks;
use super::stack::Stack;
use super::table::{FieldNames, Found, Table};
use super::view::View;
use crate::layer::Settings;
use crate::locale::{Isolate, Locale, Style};
use crate::problem::Problem;
use crate::raw::Value;

pub(super) struct Call<'a> {
    pub(super) stack: &'a Stack,
    pub(super) context: &'a Context,
    /// The call's layer, if it stands in front of the stack and is not part of it.
    front: Option<&'a Arc<Level>>,
    /// The depth that the call's layer has or would have.
    pub(super) depth: usize,
    /// The wanted languages that the stack serves, and then the default. Never empty.
    pub(super) languages: SmallVec<[Language; 4]>,
    isolate: Isolate,
    front_ranks: OnceCell<Box<Ranks>>,
    problems: RefCell<Option<Box<Met>>>,
}

#[derive(Default)]
struct Met {
    in_order: Vec<Problem>,
    seen: HashSet<Problem>,
}

pub(super) struct Language {
    /// Its place among the wanted languages, or past them for the default.
    wanted: usize,
    offered: usize,
    front: OnceCell<Box<View>>,
}

impl Stack {
    pub(super) fn call<T>(&self, context: &Context, run: impl FnOnce(&Call<'_>) -> T) -> T {
        let depth = self.levels.len();
        match &context.level {
            Some(level) if !level.is_light() => {
                let stack = self.with(Arc::clone(level));
                let call = Call::new(&stack, context, None, depth);
                stack.problems_of(level).into_iter().for_each(|problem| call.report(problem));
                run(&call)
            }
            front => run(&Call::new(self, context, front.as_ref(), depth)),
        }
    }
}

impl<'a> Call<'a> {
    #[inline(always)]
    fn new(
        stack: &'a Stack,
        context: &'a Context,
        front: Option<&'a Arc<Level>>,
        depth: usize,
    ) -> Self {
        let mut languages = SmallVec::<[Language; 4]>::new();
        let preferences = &context.preferences;
        let served = preferences.wanted.iter().enumerate().filter_map(|(wanted, reader)| {
            Some((wanted, stack.offered.best(reader, &preferences.refused)?))
        });
        for (wanted, offered) in served.chain([(usize::MAX, stack.default)]) {
            if languages.iter().all(|language| language.offered != offered) {
                languages.push(Language { wanted, offered, front: OnceCell::new() });
            }
        }
        let isolate = front
            .and_then(|level| level.content.settings.isolate)
            .or(stack.settings.isolate)
            .unwrap_or_default();
        let call = Self {
            stack,
            context,
            front,
            depth,
            languages,
            isolate,
            front_ranks: OnceCell::new(),
            problems: RefCell::new(None),
        };
        context.level.iter().flat_map(|level| level.faults()).for_each(|fault| call.report(fault));
        call
    }

    /// The closest value of one setting.
    pub(super) fn setting<T>(&self, pick: impl Fn(&'a Settings) -> &'a Option<T>) -> Option<&'a T> {
        self.front
            .and_then(|level| pick(&level.content.settings).as_ref())
            .or(pick(&self.stack.settings).as_ref())
    }

    /// A variable of the call, or else of the closest layer that has it.
    pub(super) fn var(&self, folded: &str) -> Option<&'a Value> {
        self.own_var(folded).or_else(|| self.stack.vars.get(folded))
    }

    /// A variable of the context or of its layer.
    #[inline]
    pub(super) fn own_var(&self, folded: &str) -> Option<&'a Value> {
        let of_layer = || {
            self.context
                .level
                .as_ref()?
                .content
                .vars
                .iter()
                .rev()
                .find(|(name, _)| name.folded == folded)
        };
        let of_context = self.context.vars.iter().rev().find(|(name, _)| name == folded);
        of_context.map(|(_, value)| value).or_else(|| of_layer().map(|(_, value)| value))
    }

    #[inline]
    pub(super) fn view(&self, language: &Language) -> &'a View {
        self.stack.view(language.offered)
    }

    /// The locale that serves a language.
    pub(super) fn locale(&self, language: &Language) -> &'a Locale {
        &self.stack.offered.locales()[language.offered]
    }

    /// Searches one table of the call's layer and of the stack.
    #[inline(always)]
    pub(super) fn find<'c, T>(
        &'c self,
        language: &'c Language,
        table: impl Fn(&'c View) -> &'c Table<T>,
        field: FieldNames<'_>,
        (folded_key, key): (&str, &str),
        found: &mut Found<'c, T>,
    ) {
        if let Some(level) = self.front {
            table(self.front_view(level, language)).find(field, folded_key, key, found);
        }
        table(self.view(language)).find(field, folded_key, key, found);
    }

    fn front_view<'c>(&self, level: &Arc<Level>, language: &'c Language) -> &'c View {
        language.front.get_or_init(|| {
            let namespace = Arc::clone(&self.view(language).namespace);
            Box::new(View::new(std::slice::from_ref(level), self.depth, namespace))
        })
    }

    pub(super) fn ranks(&self) -> SmallVec<[&Ranks; 2]> {
        let front = self.front.map(|level| {
            &**self.front_ranks.get_or_init(|| {
                Box::new(Ranks::new(
                    std::slice::from_ref(level),
                    self.depth,
                    &self.stack.default_locale,
                ))
            })
        });
        front.into_iter().chain([self.stack.ranks()]).collect()
    }

    /// How values look to this language's reader in a message of `locale`.
    #[inline]
    pub(super) fn style<'s>(&'s self, language: &Language, locale: &'s Locale) -> Style<'s> {
        let reader = self
            .context
            .preferences
            .wanted
            .get(language.wanted)
            .unwrap_or(&self.stack.default_locale);
        Style { locale: reader.formats_in(locale), isolate: self.isolate }
    }

    /// Records a problem, once however many errors meet it.
    pub(super) fn report(&self, problem: Problem) {
        let mut met = self.problems.borrow_mut();
        let met = met.get_or_insert_default();
        if !met.seen.contains(&problem) {
            met.seen.insert(problem.clone());
            met.in_order.push(problem);
        }
    }

    pub(super) fn take_problems(&self) -> Vec<Problem> {
        self.problems.take().map(|met| met.in_order).unwrap_or_default()
    }
}
