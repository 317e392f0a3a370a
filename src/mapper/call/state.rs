//! What every step of a call reads: its layers, its languages and its settings. It also keeps the
//! problems that they meet.

use std::cell::{OnceCell, RefCell};
use std::collections::HashSet;
use std::sync::Arc;

use super::language::{self, Language, Languages};
use crate::layer::{Labels, Settings};
use crate::locale::{Isolate, Locale, Style};
use crate::mapper::context::Context;
use crate::mapper::stack::{BuiltLayer, Ranks, Stack, StackInLocale};
use crate::problem::Problem;
use crate::raw::Value;

pub(crate) struct Call<'a> {
    pub(super) stack: &'a Stack,
    pub(super) context: &'a Context,
    /// The call's layer, if it stands in front of the stack and is not part of it.
    layer: Option<&'a Arc<BuiltLayer>>,
    /// The depth that the call's layer has or would have.
    pub(super) depth: usize,
    /// Never empty.
    pub(super) languages: &'a [Language<'a>],
    pub(super) labels: Labels,
    isolate: Isolate,
    layer_ranks: OnceCell<Box<Ranks>>,
    problems: RefCell<Option<Box<Met>>>,
}

#[derive(Default)]
struct Met {
    in_order: Vec<Problem>,
    seen: HashSet<Problem>,
}

impl<'a> Call<'a> {
    /// Chooses the context's languages, and runs a call in them.
    #[inline]
    pub(crate) fn with_chosen_languages<T>(
        stack: &Stack,
        context: &Context,
        run: impl FnOnce(&Call<'_>) -> T,
    ) -> T {
        // A layer that changes what a stack works out in advance gets a stack of its own.
        let heavy = context.layer.as_ref().filter(|layer| !layer.is_light());
        let extended = heavy.map(|layer| Box::new(stack.with(Arc::clone(layer))));
        let (depth, stack) = (stack.layers.len(), extended.as_deref().unwrap_or(stack));
        let mut languages = Languages::new();
        language::choose(&context.preferences, stack, &mut languages);
        let mut call = Call {
            stack,
            context,
            layer: context.layer.as_ref().filter(|_| heavy.is_none()),
            depth,
            languages: &languages,
            labels: Labels::All,
            isolate: Isolate::Auto,
            layer_ranks: OnceCell::new(),
            problems: RefCell::new(None),
        };
        call.start();
        run(&call)
    }

    fn start(&mut self) {
        self.labels = self.setting(|settings| &settings.labels).copied().unwrap_or_default();
        self.isolate = self.setting(|settings| &settings.isolate).copied().unwrap_or_default();
        match (&self.context.layer, self.layer) {
            (Some(light), Some(_)) => light.faults().for_each(|fault| self.report(fault)),
            (Some(heavy), None) => {
                self.stack.problems_of(heavy).into_iter().for_each(|problem| self.report(problem))
            }
            (None, _) => {}
        }
    }

    /// The offered locale that serves the reader best.
    pub(crate) fn locale(&self) -> &'a Locale {
        self.languages[0].locale()
    }

    /// The locale whose formats the reader gets in that one.
    #[cfg(feature = "form")]
    pub(crate) fn formats(&self) -> &Locale {
        self.languages[0].reader.formats_in(self.locale())
    }

    /// The closest value of one setting.
    #[inline]
    pub(super) fn setting<T>(&self, pick: impl Fn(&'a Settings) -> &'a Option<T>) -> Option<&'a T> {
        self.layer
            .and_then(|layer| pick(&layer.content.settings).as_ref())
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
                .layer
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

    /// The call's layer in a language, unless it is part of the stack or `has` nothing that is wanted.
    #[inline]
    pub(super) fn layer_in<'l>(
        &self,
        language: &'l Language<'_>,
        has: fn(&BuiltLayer) -> bool,
    ) -> Option<&'l StackInLocale> {
        let layer = self.layer.filter(|layer| has(layer))?;
        Some(language.call_layer.get_or_init(|| {
            let namespace = Arc::clone(&language.stack.namespace);
            Box::new(StackInLocale::new(std::slice::from_ref(layer), self.depth, namespace, None))
        }))
    }

    /// The ranks of the call's layer and of the stack.
    pub(super) fn ranks(&self) -> [Option<&Ranks>; 2] {
        let of_layer = |layer| {
            Box::new(Ranks::new(
                std::slice::from_ref(layer),
                self.depth,
                &self.stack.default_locale,
            ))
        };
        [
            self.layer.map(|layer| &**self.layer_ranks.get_or_init(|| of_layer(layer))),
            Some(self.stack.ranks()),
        ]
    }

    /// How values look to this language's reader in a message of `locale`.
    #[inline]
    pub(super) fn style<'s>(&self, language: &'s Language<'s>, locale: &'s Locale) -> Style<'s> {
        Style { locale, reader: &language.reader, isolate: self.isolate }
    }

    /// Records a problem, once however many errors meet it.
    #[cold]
    pub(super) fn report(&self, problem: Problem) {
        let mut met = self.problems.borrow_mut();
        let met = met.get_or_insert_default();
        if !met.seen.contains(&problem) {
            met.seen.insert(problem.clone());
            met.in_order.push(problem);
        }
    }

    #[inline]
    pub(super) fn take_problems(&self) -> Vec<Problem> {
        self.problems.take().map(|met| met.in_order).unwrap_or_default()
    }
}
