//! Follows references to find cycles and messages that grow past the limits, without expanding them.

use rustc_hash::FxHashMap;

use super::ast::Pattern;
use super::catalog::Namespace;
use super::size::{Size, of_pattern};
use super::source::Definition;
use super::walk::{Reference, walk};
use crate::problem::{Problem, ProblemKind};

#[derive(Clone)]
enum State {
    /// On the path that is being followed.
    Open,
    Done(Result<Size, (ProblemKind, String)>),
}

/// Measures the definitions of one namespace, each once.
pub(crate) struct Measurer<'a> {
    namespace: &'a Namespace,
    states: FxHashMap<(usize, usize), State>,
}

impl<'a> Measurer<'a> {
    pub(crate) fn new(namespace: &'a Namespace) -> Self {
        Self { namespace, states: FxHashMap::default() }
    }

    /// Why the definition cannot be resolved, if it has a cycle or is past a limit.
    pub(crate) fn flaw(&mut self, root: Definition<'a>) -> Option<(ProblemKind, String)> {
        // A loop and no recursion, since a chain can be as long as the file.
        let mut path = vec![(root, false)];
        while let Some((definition, visited)) = path.pop() {
            if visited {
                let size = self.of(definition, &definition.pattern());
                self.states.insert(definition.key(), State::Done(size));
            } else if let std::collections::hash_map::Entry::Vacant(state) =
                self.states.entry(definition.key())
            {
                state.insert(State::Open);
                path.push((definition, true));
                path.extend(self.targets(definition).into_iter().map(|target| (target, false)));
            }
        }
        match self.states.get(&root.key()) {
            Some(State::Done(size)) => size.clone().err(),
            _ => None,
        }
    }

    pub(super) fn size(
        &mut self,
        root: Definition<'a>,
        pattern: &Pattern<'a>,
    ) -> Result<Size, Problem> {
        let size = match root.refers().then(|| self.flaw(root)).flatten() {
            Some(flaw) => Err(flaw),
            None => self.of(root, pattern),
        };
        size.map_err(|(kind, cause)| root.problem(kind, cause))
    }

    fn targets(&self, definition: Definition<'a>) -> Vec<Definition<'a>> {
        let mut targets = Vec::new();
        if definition.refers() {
            walk(&definition.pattern(), &mut |inline, _| {
                targets.extend(Reference::of(inline).and_then(|name| self.namespace.get(name)));
            });
        }
        targets
    }

    /// Needs every target to have a state.
    fn of(
        &self,
        definition: Definition<'a>,
        pattern: &Pattern<'a>,
    ) -> Result<Size, (ProblemKind, String)> {
        let flaw = std::cell::OnceCell::new();
        let size = of_pattern(pattern, &|name| {
            let target = self.namespace.get(name)?;
            match self.states.get(&target.key())? {
                State::Done(Ok(size)) => return Some((*size, target.text().len())),
                State::Done(Err(inner)) => flaw.get_or_init(|| inner.clone()),
                State::Open => flaw.get_or_init(|| {
                    let short = |name: Reference<'_>| {
                        name.to_string().chars().take(100).collect::<String>()
                    };
                    let cause = format!(
                        "a cycle: `{}` refers to `{}`, which leads back to it",
                        short(definition.name()),
                        short(name)
                    );
                    (ProblemKind::Cycle, cause)
                }),
            };
            None
        });
        flaw.into_inner()
            .map_or_else(|| size.within_limits().map_err(|cause| (ProblemKind::Limit, cause)), Err)
    }
}
