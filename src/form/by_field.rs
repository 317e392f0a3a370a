//! Settings for fields, found in a time that does not grow with their number.

use std::collections::HashMap;
use std::fmt;

use smallvec::{SmallVec, smallvec};
use smol_str::SmolStr;

use crate::name::fold;
use crate::raw::{FieldPath, Segment};

/// A setting holds for its field and for all inside it, and an index that it leaves out stands for
/// every item.
#[derive(Clone)]
pub(super) struct ByField<T> {
    /// The edges of a tree of paths. Node 0 is the whole form.
    children: HashMap<(usize, Step), usize>,
    settings: HashMap<usize, Vec<Setting<T>>>,
    added: usize,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Step {
    Name(SmolStr),
    Index(usize),
}

#[derive(Clone)]
struct Setting<T> {
    field: FieldPath,
    /// The length of its path, and then its turn among the settings.
    closeness: (usize, usize),
    value: T,
}

fn steps(path: &FieldPath) -> impl Iterator<Item = Step> {
    path.segments().map(|segment| match segment {
        Segment::Name(name) => Step::Name(fold(&name)),
        Segment::Index(index) => Step::Index(index),
    })
}

impl<T> ByField<T> {
    pub(super) fn add(&mut self, field: FieldPath, value: T) {
        let (mut node, mut length) = (0, 0);
        for step in steps(&field) {
            let next = self.children.len() + 1;
            node = *self.children.entry((node, step)).or_insert(next);
            length += 1;
        }
        self.added += 1;
        let setting = Setting { field, closeness: (length, self.added), value };
        self.settings.entry(node).or_default().push(setting);
    }

    /// Removes the settings for exactly this field.
    pub(super) fn remove(&mut self, field: &FieldPath) {
        let node = steps(field).try_fold(0, |node, step| self.children.get(&(node, step)).copied());
        node.and_then(|node| self.settings.remove(&node));
    }

    /// The fields that have a setting, in no order.
    pub(super) fn fields(&self) -> impl Iterator<Item = &FieldPath> {
        self.settings.values().flatten().map(|setting| &setting.field)
    }

    /// Whether any setting holds for `path`.
    pub(super) fn covers(&self, path: &FieldPath) -> bool {
        self.closest(path, |_| true).is_some()
    }

    /// Of the wanted settings that hold for `path`, the one with the longest path, and of those the last.
    pub(super) fn closest(&self, path: &FieldPath, is_wanted: impl Fn(&T) -> bool) -> Option<&T> {
        if self.settings.is_empty() {
            return None;
        }
        let nodes = self.nodes_over(path);
        let holding = nodes.iter().filter_map(|node| self.settings.get(node)).flatten();
        let wanted = holding.filter(|setting| is_wanted(&setting.value));
        wanted.max_by_key(|setting| setting.closeness).map(|setting| &setting.value)
    }

    fn nodes_over(&self, path: &FieldPath) -> SmallVec<[usize; 8]> {
        let mut nodes = smallvec![0];
        // Those from `since_name` on may take the next name, having passed over any indices. Only those
        // that took the last step may take an index.
        let (mut since_name, mut since_step) = (0, 0);
        for step in steps(path) {
            let (end, is_name) = (nodes.len(), matches!(step, Step::Name(_)));
            for at in if is_name { since_name } else { since_step }..end {
                nodes.extend(self.children.get(&(nodes[at], step.clone())).copied());
            }
            since_step = end;
            since_name = if is_name { end } else { since_name };
        }
        nodes
    }
}

impl<T> Default for ByField<T> {
    fn default() -> Self {
        Self { children: HashMap::new(), settings: HashMap::new(), added: 0 }
    }
}

impl FromIterator<FieldPath> for ByField<()> {
    fn from_iter<I: IntoIterator<Item = FieldPath>>(fields: I) -> Self {
        let mut all = Self::default();
        fields.into_iter().for_each(|field| all.add(field, ()));
        all
    }
}

impl<T: fmt::Debug> fmt::Debug for ByField<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let settings = self.settings.values().flatten();
        f.debug_map().entries(settings.map(|setting| (&setting.field, &setting.value))).finish()
    }
}
