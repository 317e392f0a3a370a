//! Validation for a live form, which leaves out disabled fields and asks async rules field by field.

use std::collections::HashMap;

use futures_util::future::join_all;

use super::{Answer, Deferred, Run, Site, due, merged};
use crate::problem::Severity;
use crate::raw::{FieldPath, RawError};
use crate::rules::builder::Rules;

/// An async rule that is due: its field, its severity, and how many synchronous errors come before it.
type Due = (FieldPath, Severity, usize);

impl<T: 'static> Rules<T> {
    /// The errors of the synchronous rules, and the async rules of enabled fields that are due.
    pub(crate) fn survey(
        &self,
        model: &T,
        is_enabled: impl Fn(&FieldPath) -> bool,
    ) -> (Vec<RawError>, Vec<Due>) {
        let (errors, rules) = self.run_enabled(model, false, is_enabled);
        let rules = rules.into_iter().map(|Deferred { site, .. }| {
            let severity = site.overrides.iter().rev().find_map(|overrides| overrides.severity);
            (site.path, severity.unwrap_or_default(), site.after)
        });
        (errors, rules.collect())
    }

    /// Starts the async rules of the wanted fields. An answer belongs to the field whose rules gave it,
    /// wherever they put their errors.
    pub(crate) fn ask(
        &self,
        model: &T,
        is_enabled: impl Fn(&FieldPath) -> bool,
        is_wanted: impl Fn(&FieldPath) -> bool,
    ) -> HashMap<FieldPath, Answer> {
        let mut fields: HashMap<FieldPath, (Vec<Site>, Vec<Answer>)> = HashMap::new();
        for Deferred { site, start, .. } in self.run_enabled(model, true, is_enabled).1 {
            if is_wanted(&site.path) {
                let (sites, answers) = fields.entry(site.path.clone()).or_default();
                sites.push(Site { after: 0, ..site });
                answers.push(start());
            }
        }
        let joined = |(sites, answers): (Vec<Site>, Vec<Answer>)| -> Answer {
            Box::pin(async {
                merged(Vec::new(), sites.into_iter().zip(join_all(answers).await)).into()
            })
        };
        fields.into_iter().map(|(field, rules)| (field, joined(rules))).collect()
    }

    fn run_enabled<'a>(
        &self,
        model: &'a T,
        runs_async: bool,
        is_enabled: impl Fn(&FieldPath) -> bool,
    ) -> (Vec<RawError>, Vec<Deferred<'a>>) {
        let mut run = Run { runs_async, ..Run::default() };
        self.run(model, &mut run);
        let Run { errors, mut deferred, .. } = run;
        deferred.retain(|rule| is_enabled(&rule.site.path));
        // Nobody can mend the error of a disabled item, so it must not hold back the rules of its list.
        let rules = due(deferred, errors.iter().filter(|error| is_enabled(error.path())));
        (errors, rules)
    }
}
