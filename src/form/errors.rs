//! The errors of a form, and which of them count.

use std::collections::{HashMap, HashSet};
use std::fmt;
use std::sync::OnceLock;

use smallvec::SmallVec;

use super::by_field::ByField;
use super::paths::after_removal;
use crate::problem::Severity;
use crate::raw::{FieldPath, RawError};

#[derive(Clone, Default)]
pub(super) struct Errors {
    sources: Sources,
    /// Made by the first question after a change, so that a question about one field reads no other.
    index: OnceLock<Index>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Sources {
    /// The app's, each with the field whose validation found it.
    pub(super) own: Vec<(FieldPath, RawError)>,
    pub(super) server: Vec<RawError>,
    /// The field and severity of each async rule that has not answered.
    pub(super) pending: Vec<(FieldPath, Severity)>,
    pub(super) disabled: ByField<()>,
}

/// A place counts through the app's errors and on through the server's.
#[derive(Clone, Default)]
struct Index {
    places: Vec<usize>,
    by_field: HashMap<FieldPath, SmallVec<[usize; 2]>>,
    /// These two also hold the groups around each field.
    invalid: OnceLock<HashSet<FieldPath>>,
    pending: OnceLock<HashSet<FieldPath>>,
}

impl Errors {
    pub(super) fn sources(&self) -> &Sources {
        &self.sources
    }

    pub(super) fn change(&mut self) -> &mut Sources {
        self.index.take();
        &mut self.sources
    }

    /// Those of the enabled fields: the app's, then those that only the server found.
    pub(super) fn all(&self) -> impl Iterator<Item = &RawError> {
        self.index().places.iter().map(|&place| self.sources.at(place))
    }

    /// Those of [`all`](Self::all) that are at exactly one of these fields.
    pub(super) fn at<'a>(
        &'a self,
        fields: &[FieldPath],
    ) -> impl Iterator<Item = &'a RawError> + use<'a> {
        let of_fields = fields.iter().filter_map(|field| self.index().by_field.get(field));
        let mut places: SmallVec<[usize; 4]> = of_fields.flatten().copied().collect();
        places.sort_unstable();
        places.dedup();
        places.into_iter().map(|place| self.sources.at(place))
    }

    pub(super) fn is_valid(&self, field: &FieldPath) -> bool {
        let invalid = self.index().invalid.get_or_init(|| {
            let pending = self.sources.pending.iter().map(|(field, severity)| (field, *severity));
            let all = self.all().map(|error| (error.path(), error.severity())).chain(pending);
            let failing = all.filter(|(_, severity)| *severity == Severity::Error);
            with_groups(failing.map(|(field, _)| field))
        });
        !invalid.contains(field)
    }

    pub(super) fn is_pending(&self, field: &FieldPath) -> bool {
        let fields = || with_groups(self.sources.pending.iter().map(|(field, _)| field));
        self.index().pending.get_or_init(fields).contains(field)
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            let Sources { own, server, disabled, .. } = &self.sources;
            let mut index = Index::default();
            index.by_field.reserve(own.len());
            for (place, error) in own.iter().map(|(_, error)| error).chain(server).enumerate() {
                if disabled.covers(error.path()) {
                    continue;
                }
                let of_field = index.by_field.entry(error.path().clone()).or_default();
                let mut of_app = of_field.iter().map_while(|&place| own.get(place));
                if place < own.len() || !of_app.any(|(_, known)| known == error) {
                    of_field.push(place);
                    index.places.push(place);
                }
            }
            index
        })
    }
}

fn with_groups<'a>(fields: impl Iterator<Item = &'a FieldPath>) -> HashSet<FieldPath> {
    fields.flat_map(FieldPath::and_groups).collect()
}

impl Sources {
    fn at(&self, place: usize) -> &RawError {
        self.own.get(place).map_or_else(|| &self.server[place - self.own.len()], |(_, error)| error)
    }

    /// Replaces the errors inside `field`, and those that its last validation put elsewhere.
    pub(super) fn replace(&mut self, field: &FieldPath, errors: impl Iterator<Item = RawError>) {
        let is_old = |(finder, error): &(FieldPath, RawError)| {
            finder.starts_with(field) || error.path().starts_with(field)
        };
        // The field keeps its place, so that a summary does not reorder as the person types.
        let place = self.own.iter().position(is_old);
        self.own.retain(|found| !is_old(found));
        let place = place.unwrap_or(self.own.len());
        let placed = |error: RawError| if error.path().is_root() { error.at(field) } else { error };
        self.own.splice(place..place, errors.map(|error| (field.clone(), placed(error))));
    }

    pub(super) fn remove_item(&mut self, list: &FieldPath, index: usize) {
        let moved = |path: &FieldPath| after_removal(path, list, index);
        let placed = |error: RawError| moved(error.path()).map(|path| error.at(path));
        let own = self.own.drain(..);
        self.own = own.filter_map(|(finder, error)| moved(&finder).zip(placed(error))).collect();
        let server = self.server.drain(..).filter(|error| !list.starts_with(error.path()));
        self.server = server.filter_map(placed).collect();
        self.disabled = self.disabled.fields().filter_map(moved).collect();
    }
}

impl fmt::Debug for Errors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.sources.fmt(f)
    }
}
