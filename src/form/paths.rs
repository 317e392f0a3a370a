//! How the paths of a form relate to each other.

use crate::raw::{FieldPath, Segment};

/// Whether one is the other or lies inside it, so that a change to one is a change to the other.
pub(super) fn overlap(a: &FieldPath, b: &FieldPath) -> bool {
    a.starts_with(b) || b.starts_with(a)
}

/// Where `path` is once item `removed` of `list` is gone. `None` if it went with that item.
pub(super) fn after_removal(
    path: &FieldPath,
    list: &FieldPath,
    removed: usize,
) -> Option<FieldPath> {
    let mut inside = path.segments().skip(list.segments().count());
    match inside.next().filter(|_| path.starts_with(list)) {
        Some(Segment::Index(index)) if index == removed => None,
        Some(Segment::Index(index)) if index > removed => {
            let outside = path.segments().take(list.segments().count());
            Some(outside.chain([Segment::Index(index - 1)]).chain(inside).collect())
        }
        _ => Some(path.clone()),
    }
}

/// Whether a setting for `setting` holds for `path`: it is that field or a group around it, and an
/// index that it leaves out stands for every item.
pub(super) fn covers(setting: &FieldPath, path: &FieldPath) -> bool {
    let mut steps = path.segments();
    setting.segments().all(|wanted| match wanted {
        Segment::Name(name) => steps
            .find_map(|step| match step {
                Segment::Name(name) => Some(name),
                Segment::Index(_) => None,
            })
            .is_some_and(|found| crate::name::fold(&found) == crate::name::fold(&name)),
        index => steps.next() == Some(index),
    })
}

/// Of the settings that hold for `path`, the one with the longest path, and of those the last.
pub(super) fn closest<'a, T>(
    settings: impl Iterator<Item = (&'a FieldPath, T)>,
    path: &FieldPath,
) -> Option<T> {
    let holding = settings.filter(|(setting, _)| covers(setting, path));
    holding.max_by_key(|(setting, _)| setting.segments().count()).map(|(_, value)| value)
}
