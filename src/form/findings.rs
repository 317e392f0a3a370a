//! What the rules say of a model, with the answers of async rules as they come in.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use crate::rules::{Report, Rules};
use crate::{FieldPath, RawError, Severity};

/// What the async rules said of the values that they were asked about.
/// [`LiveForm::check`](super::LiveForm::check) gives it, and [`LiveForm::apply`](super::LiveForm::apply) takes it.
#[derive(Clone, Debug)]
#[must_use = "pass it to `LiveForm::apply`"]
pub struct Answers {
    revision: u64,
    fields: HashMap<FieldPath, (Ticket, Vec<RawError>)>,
}

/// Stands for one value of one field of one form. It is compared by address.
type Ticket = Arc<()>;

/// A field whose async rules are due.
#[derive(Clone, Default)]
struct Question {
    ticket: Ticket,
    /// With the revision that it was asked at.
    answer: Option<(u64, Vec<RawError>)>,
}

#[derive(Clone)]
enum Finding {
    Error(RawError),
    /// Holds the place of an async rule's errors, and has that rule's path and severity.
    Due(RawError),
}

#[derive(Clone, Default)]
pub(super) struct Findings {
    list: Vec<Finding>,
    questions: HashMap<FieldPath, Question>,
    revision: u64,
}

impl Findings {
    /// Runs the synchronous rules, and learns which async ones are due.
    pub(super) fn validate<T: 'static>(
        &mut self,
        rules: &Rules<T>,
        model: &T,
        is_enabled: impl Fn(&FieldPath) -> bool,
    ) {
        let synchronous = rules.validate_sync_only(model);
        self.list = if rules.has_async() {
            beside(synchronous, rules.validate(model))
                .map(
                    |(error, is_async)| {
                        if is_async { Finding::Due(error) } else { Finding::Error(error) }
                    },
                )
                .collect()
        } else {
            synchronous.into_iter().map(Finding::Error).collect()
        };
        let due: HashSet<_> =
            self.due().map(RawError::path).filter(|path| is_enabled(path)).cloned().collect();
        self.questions.retain(|path, _| due.contains(path));
        due.into_iter().for_each(|path| _ = self.questions.entry(path).or_default());
        self.revision += 1;
    }

    /// Forgets the answers about some fields, and makes those on their way too late.
    pub(super) fn forget(&mut self, is_meant: impl Fn(&FieldPath) -> bool) {
        self.questions.retain(|path, _| !is_meant(path));
    }

    /// All errors that are known, in the order of their rules.
    pub(super) fn errors(&self) -> Vec<RawError> {
        let mut placed = HashSet::new();
        let errors = self.list.iter().flat_map(|finding| match finding {
            Finding::Error(error) => std::slice::from_ref(error),
            Finding::Due(rule) => {
                let question =
                    self.questions.get(rule.path()).filter(|_| placed.insert(rule.path()));
                let answer = question.and_then(|question| question.answer.as_ref());
                answer.map_or(&[][..], |(_, errors)| errors)
            }
        });
        errors.cloned().collect()
    }

    /// The field and severity of each async rule that has not answered.
    pub(super) fn pending(&self) -> Vec<(FieldPath, Severity)> {
        let is_open = |rule: &&RawError| {
            self.questions.get(rule.path()).is_some_and(|question| question.answer.is_none())
        };
        self.due().filter(is_open).map(|rule| (rule.path().clone(), rule.severity())).collect()
    }

    pub(super) fn ask<T: 'static>(
        &self,
        rules: &Rules<T>,
        model: &T,
    ) -> impl Future<Output = Answers> + Send + use<T> {
        // Rules skip the async checks of a field that has failed, so a made-up failure keeps those of a
        // disabled field from running. It would also stop those of a list around it, which must run.
        let in_asked_group = |path: &FieldPath| {
            path.and_groups().any(|group| !group.is_root() && self.questions.contains_key(&group))
        };
        let unasked = self.due().filter(|rule| !self.questions.contains_key(rule.path()));
        let unasked: HashSet<_> = unasked.map(|rule| rule.path().clone()).collect();
        let failures = unasked.iter().filter(|path| !in_asked_group(path));
        let failures: Vec<_> = failures.map(|path| RawError::new("disabled").at(path)).collect();
        let rules = rules.clone().check(move |_| failures.clone());

        let (synchronous, all) = (rules.validate_sync_only(model), rules.validate_async(model));
        let blank = |(path, question): (&FieldPath, &Question)| {
            (path.clone(), (Arc::clone(&question.ticket), Vec::new()))
        };
        let mut answers =
            Answers { revision: self.revision, fields: self.questions.iter().map(blank).collect() };
        async move {
            for (error, _) in beside(synchronous, all.await).filter(|(_, is_async)| *is_async) {
                // A rule on a group may put its errors at the fields inside.
                let asked =
                    error.path().and_groups().find(|path| answers.fields.contains_key(path));
                if let Some((_, errors)) = asked.and_then(|path| answers.fields.get_mut(&path)) {
                    errors.push(error);
                }
            }
            answers
        }
    }

    pub(super) fn apply(&mut self, answers: Answers) {
        for (path, (ticket, errors)) in answers.fields {
            if let Some(question) = self.questions.get_mut(&path)
                && Arc::ptr_eq(&question.ticket, &ticket)
                && question.answer.as_ref().is_none_or(|(asked, _)| *asked <= answers.revision)
            {
                question.answer = Some((answers.revision, errors));
            }
        }
    }

    fn due(&self) -> impl Iterator<Item = &RawError> {
        self.list.iter().filter_map(|finding| match finding {
            Finding::Due(rule) => Some(rule),
            Finding::Error(_) => None,
        })
    }
}

/// Each error of `all`, and whether it stems from an async rule. The others are `synchronous`, in order.
fn beside(synchronous: Report, all: Report) -> impl Iterator<Item = (RawError, bool)> {
    let mut known = synchronous.into_iter().peekable();
    all.into_iter().map(move |error| {
        // Parameters are left out, since a limit from the clock can differ between two runs.
        let same = known.next_if(|known| {
            known.key == error.key
                && known.path() == error.path()
                && known.severity() == error.severity()
        });
        (error, same.is_none())
    })
}
