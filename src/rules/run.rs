//! The state of one validation.

#[cfg(feature = "form")]
mod partial;

use std::collections::HashSet;
use std::rc::Rc;
use std::sync::Arc;

use futures_util::future::{BoxFuture, join_all};

use super::clock::Now;
use super::report::{Report, unchecked};
use crate::problem::Severity;
use crate::raw::{FieldPath, RawError, Value};

/// What an app changed about the errors of one rule or group.
#[derive(Clone, Default)]
pub(super) struct Overrides {
    pub(super) key: Option<String>,
    pub(super) message: Option<String>,
    pub(super) params: Vec<(String, Value)>,
    pub(super) severity: Option<Severity>,
}

impl Overrides {
    /// All but the key, of which only the closest counts.
    fn apply(&self, mut error: RawError) -> RawError {
        error = self.message.iter().fold(error, RawError::with_message);
        error = self.severity.into_iter().fold(error, RawError::with_severity);
        self.params.iter().fold(error, |error, (name, value)| error.param(name, value))
    }
}

/// The rule's message serves until the app writes one. `invalid` says no more than an unmapped key
/// does, and as a fallback it would only hide that the key is unmapped.
fn rekeyed(error: RawError, key: &str) -> RawError {
    if error.fallback().is_some() || error.has_key(key) || error.has_key("invalid") {
        return error.with_key(key);
    }
    let fallback = error.key().to_owned();
    error.with_key(key).with_fallback(fallback)
}

/// A step of the path, which is only spelled out for an error.
#[derive(Clone)]
pub(super) enum Part {
    Field(FieldPath),
    Index(usize),
}

/// What the rules around a rule mean for it.
#[derive(Clone, Default)]
pub(super) struct Scope {
    pub(super) parts: Vec<Part>,
    /// Outermost first, so that the closest has the last word.
    pub(super) overrides: Vec<Arc<Overrides>>,
    /// Whether each field stops at its first error.
    pub(super) stops: bool,
    /// How many errors there were when the current field began.
    pub(super) failures_before: usize,
    pub(super) now: Rc<Now>,
}

impl Scope {
    fn path(&self) -> FieldPath {
        self.parts.iter().fold(FieldPath::root(), |path, part| match part {
            Part::Field(field) => path.join(field),
            Part::Index(index) => path.index(*index),
        })
    }
}

fn placed(error: RawError, path: &FieldPath, overrides: &[Arc<Overrides>]) -> RawError {
    let path = if error.path().is_root() { path.clone() } else { path.join(error.path()) };
    let key = overrides.iter().rev().find_map(|overrides| overrides.key.as_deref());
    let error = key.into_iter().fold(error.at(path), rekeyed);
    overrides.iter().fold(error, |error, overrides| overrides.apply(error))
}

fn fails(error: &RawError) -> bool {
    error.severity() == Severity::Error
}

pub(super) type Answer = BoxFuture<'static, Vec<RawError>>;

/// An async rule that waits for the synchronous ones to finish.
struct Deferred<'a> {
    site: Site,
    /// A rule on a whole model runs even if one of the model's fields has failed.
    of_model: bool,
    start: Box<dyn FnOnce() -> Answer + 'a>,
}

struct Site {
    /// How many synchronous errors come before this rule's.
    after: usize,
    path: FieldPath,
    overrides: Vec<Arc<Overrides>>,
    stops: bool,
}

#[derive(Default)]
pub(super) struct Run<'a> {
    pub(super) scope: Scope,
    pub(super) runs_async: bool,
    errors: Vec<RawError>,
    failures: usize,
    deferred: Vec<Deferred<'a>>,
}

impl<'a> Run<'a> {
    pub(super) fn add(&mut self, errors: impl IntoIterator<Item = RawError>) {
        for error in errors {
            let error = placed(error, &self.scope.path(), &self.scope.overrides);
            self.failures += usize::from(fails(&error));
            self.errors.push(error);
        }
    }

    pub(super) fn defer(&mut self, of_model: bool, start: impl FnOnce() -> Answer + 'a) {
        let Scope { overrides, stops, .. } = self.scope.clone();
        let site = Site { after: self.errors.len(), path: self.scope.path(), overrides, stops };
        self.deferred.push(Deferred { site, of_model, start: Box::new(start) });
    }

    /// Runs the rules of a field or item.
    pub(super) fn inside(&mut self, part: Part, rules: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.scope.failures_before, self.failures);
        self.scope.parts.push(part);
        rules(self);
        self.scope.parts.pop();
        self.scope.failures_before = outer;
    }

    pub(super) fn has_stopped(&self) -> bool {
        self.scope.stops && self.has_failed()
    }

    /// Whether a rule of the current field has.
    pub(super) fn has_failed(&self) -> bool {
        self.failures > self.scope.failures_before
    }

    /// Lends the state to rules on a value that is dropped before the validation ends.
    pub(super) fn lend<'b>(&mut self, rules: impl FnOnce(&mut Run<'b>)) {
        let mut inner = Run {
            scope: std::mem::take(&mut self.scope),
            errors: std::mem::take(&mut self.errors),
            deferred: Vec::new(),
            ..*self
        };
        rules(&mut inner);
        (self.scope, self.errors, self.failures) = (inner.scope, inner.errors, inner.failures);
        if inner.deferred.is_empty() {
            return;
        }
        let path = self.scope.path();
        let of_field = self.errors.iter().rev().take_while(|error| error.path().starts_with(&path));
        for Deferred { site, of_model, start } in due(inner.deferred, of_field) {
            // The future must be made while the value lives. It is polled only if the rule is due.
            let answer: Answer = if self.runs_async { start() } else { Box::pin(async { vec![] }) };
            self.deferred.push(Deferred { site, of_model, start: Box::new(|| answer) });
        }
    }

    pub(super) fn without_async(self) -> Report {
        Report { errors: self.errors }
    }

    pub(super) fn with_async_unchecked(self) -> Report {
        let cause = "this rule is async; call `validate_async` or `validate_sync_only`";
        let answers =
            due(self.deferred, &self.errors).into_iter().map(|Deferred { mut site, .. }| {
                // Under the rule's own key or message it would read as the rule's answer.
                let severity =
                    site.overrides.drain(..).rev().find_map(|overrides| overrides.severity);
                (site, vec![unchecked(cause).with_severity(severity.unwrap_or_default())])
            });
        merged(self.errors, answers)
    }

    pub(super) fn with_async(self) -> impl Future<Output = Report> + Send + use<> {
        let (sites, answers): (Vec<_>, Vec<_>) = due(self.deferred, &self.errors)
            .into_iter()
            .map(|rule| (rule.site, (rule.start)()))
            .unzip();
        let errors = self.errors;
        async move { merged(errors, sites.into_iter().zip(join_all(answers).await)) }
    }
}

/// The async rules whose fields have not failed.
fn due<'a, 'e>(
    mut deferred: Vec<Deferred<'a>>,
    errors: impl IntoIterator<Item = &'e RawError>,
) -> Vec<Deferred<'a>> {
    if deferred.is_empty() {
        return deferred;
    }
    let failed: HashSet<_> =
        errors.into_iter().filter(|error| fails(error)).map(RawError::path).collect();
    let around: HashSet<_> = failed.iter().flat_map(|path| path.and_groups().skip(1)).collect();
    deferred.retain(|Deferred { site, of_model, .. }| {
        !failed.contains(&site.path) && (*of_model || !around.contains(&site.path))
    });
    deferred
}

/// Puts the errors of async rules where those rules were declared.
fn merged(found: Vec<RawError>, answers: impl Iterator<Item = (Site, Vec<RawError>)>) -> Report {
    let mut errors = Vec::new();
    let (mut found, mut taken) = (found.into_iter(), 0);
    let mut failed = HashSet::new();
    for (site, answer) in answers {
        errors.extend(found.by_ref().take(site.after - taken));
        taken = site.after;
        if site.stops && failed.contains(&site.path) {
            continue;
        }
        for error in answer {
            let error = placed(error, &site.path, &site.overrides);
            if fails(&error) {
                failed.insert(site.path.clone());
            }
            errors.push(error);
        }
    }
    errors.extend(found);
    Report { errors }
}
