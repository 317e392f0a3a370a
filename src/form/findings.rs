//! What the rules say of a model, with the answers of async rules as they come in.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use futures_util::future::{BoxFuture, join_all};

use super::ticket::Ticket;
use crate::problem::Severity;
use crate::raw::{FieldPath, RawError};
use crate::rules::Rules;

/// What the async rules said of the values that they were asked about.
/// [`LiveForm::check`](super::LiveForm::check) gives it, and [`LiveForm::apply`](super::LiveForm::apply) takes it.
#[derive(Clone, Debug)]
#[must_use = "pass it to `LiveForm::apply`"]
pub struct Answers(Vec<Arc<Ticket>>);

/// A field whose async rules are due.
#[derive(Clone)]
struct Question {
    ticket: Arc<Ticket>,
    /// One for each rule that is due. If a condition adds or drops one, the question is another.
    severities: Vec<Severity>,
    is_applied: bool,
}

#[derive(Clone, Default)]
pub(super) struct Findings {
    errors: Vec<RawError>,
    /// The field of each question, with how many of `errors` come before its answer.
    places: Vec<(FieldPath, usize)>,
    questions: HashMap<FieldPath, Question>,
}

impl Findings {
    /// Runs the synchronous rules, and learns which async ones are due.
    pub(super) fn validate<T: 'static>(
        &mut self,
        rules: &Rules<T>,
        model: &T,
        is_enabled: impl Fn(&FieldPath) -> bool,
    ) {
        let (errors, due) = rules.survey(model, is_enabled);
        (self.errors, self.places) = (errors, Vec::new());
        let mut fields: HashMap<FieldPath, Vec<Severity>> = HashMap::with_capacity(due.len());
        for (field, severity, after) in due {
            let severities = fields.entry(field.clone()).or_default();
            if severities.is_empty() {
                self.places.push((field, after));
            }
            severities.push(severity);
        }
        self.questions.retain(|field, question| fields.get(field) == Some(&question.severities));
        for (field, severities) in fields {
            self.questions.entry(field).or_insert_with(|| Question {
                ticket: Arc::default(),
                severities,
                is_applied: false,
            });
        }
    }

    /// Moves the question about each field to where `place` says. With `None` its answer is forgotten,
    /// and one on its way comes too late.
    pub(super) fn rearrange(&mut self, place: impl Fn(&FieldPath) -> Option<FieldPath>) {
        let questions = self.questions.drain();
        self.questions =
            questions.filter_map(|(field, question)| Some((place(&field)?, question))).collect();
    }

    /// All errors that are known, in the order of their rules.
    pub(super) fn errors(&self) -> Vec<RawError> {
        let (mut errors, mut taken) = (Vec::with_capacity(self.errors.len()), 0);
        for (field, after, question) in self.in_order().filter(|(.., asked)| asked.is_applied) {
            errors.extend_from_slice(&self.errors[taken..after]);
            taken = after;
            let answer = question.ticket.answer().into_iter().flatten();
            errors.extend(answer.map(|error| moved(error, field)));
        }
        errors.extend_from_slice(&self.errors[taken..]);
        errors
    }

    /// The field and severity of each async rule that has not answered.
    pub(super) fn pending(&self) -> Vec<(FieldPath, Severity)> {
        let rules = self.open().flat_map(|(field, question)| {
            question.severities.iter().map(|severity| (field.clone(), *severity))
        });
        rules.collect()
    }

    /// Starts the rules that have neither answered nor been asked, and waits for the others too.
    pub(super) fn ask<T: 'static>(
        &self,
        rules: &Rules<T>,
        model: &T,
        is_enabled: impl Fn(&FieldPath) -> bool,
    ) -> BoxFuture<'static, Answers> {
        let open: Vec<_> = self
            .open()
            .map(|(field, question)| (field, &question.ticket, question.ticket.request()))
            .collect();
        let unasked: HashSet<_> = open
            .iter()
            .filter(|(_, ticket, request)| request.is_none() && ticket.answer().is_none())
            .map(|(field, ..)| *field)
            .collect();
        let mut started = match unasked.len() {
            0 => HashMap::new(),
            _ => rules.ask(model, is_enabled, |field| unasked.contains(field)),
        };
        let waits = open.into_iter().map(|(field, ticket, request)| {
            let request = request.or_else(|| Some(ticket.start(started.remove(field)?)));
            let ticket = Arc::clone(ticket);
            async move {
                if let Some(request) = request {
                    ticket.wait(request).await;
                }
                ticket
            }
        });
        let all = join_all(waits);
        Box::pin(async { Answers(all.await) })
    }

    pub(super) fn apply(&mut self, answers: &Answers) {
        let answered = answers.0.iter().filter(|ticket| ticket.answer().is_some());
        let answered: HashSet<_> = answered.map(Arc::as_ptr).collect();
        for question in self.questions.values_mut() {
            question.is_applied |= answered.contains(&Arc::as_ptr(&question.ticket));
        }
    }

    fn in_order(&self) -> impl Iterator<Item = (&FieldPath, usize, &Question)> {
        let places = self.places.iter();
        places.filter_map(|(field, after)| Some((field, *after, self.questions.get(field)?)))
    }

    fn open(&self) -> impl Iterator<Item = (&FieldPath, &Question)> {
        let open = self.in_order().filter(|(.., question)| !question.is_applied);
        open.map(|(field, _, question)| (field, question))
    }
}

/// A rule's error lies inside its field, which may be an item that has moved up since it was asked about.
fn moved(error: &RawError, field: &FieldPath) -> RawError {
    if error.path().starts_with(field) {
        return error.clone();
    }
    let inside: FieldPath = error.path().segments().skip(field.segments().count()).collect();
    error.clone().at(field.join(inside))
}
