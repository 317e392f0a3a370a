//! How the paths of a form relate to each other.

use crate::raw::{FieldPath, Segment};

/// Whether one is the other or lies inside it, so that a change to one is a change to the other.
pub(super) fn overlap(a: &FieldPath, b: &FieldPath) -> bool {
    a.starts_with(b) || b.starts_with(a)
}

/// The index of the item of `list` that `path` is or lies inside.
pub(super) fn item_of(path: &FieldPath, list: &FieldPath) -> Option<usize> {
    match path.starts_with(list).then(|| path.segments().nth(list.segments().count()))?? {
        Segment::Index(index) => Some(index),
        Segment::Name(_) => None,
    }
}

/// Where `path` is once item `removed` of `list` is gone. `None` if it went with that item.
pub(super) fn after_removal(
    path: &FieldPath,
    list: &FieldPath,
    removed: usize,
) -> Option<FieldPath> {
    match item_of(path, list) {
        Some(index) if index == removed => None,
        Some(index) if index > removed => {
            let depth = list.segments().count();
            let (outside, inside) = (path.segments().take(depth), path.segments().skip(depth + 1));
            Some(outside.chain([Segment::Index(index - 1)]).chain(inside).collect())
        }
        _ => Some(path.clone()),
    }
}

/// Whether a change to `changed` reaches a field that `setting` holds for. An index that either leaves
/// out stands for every item.
#[cfg(feature = "rules")]
pub(super) fn reaches(changed: &FieldPath, setting: &FieldPath) -> bool {
    use crate::name::fold;
    let (mut ours, mut theirs) = (changed.segments().peekable(), setting.segments().peekable());
    while let (Some(our), Some(their)) = (ours.peek(), theirs.peek()) {
        match (our, their) {
            (Segment::Index(_), Segment::Name(_)) => _ = ours.next(),
            (Segment::Name(_), Segment::Index(_)) => _ = theirs.next(),
            (Segment::Name(our), Segment::Name(their)) if fold(our) != fold(their) => return false,
            (Segment::Index(our), Segment::Index(their)) if our != their => return false,
            _ => _ = (ours.next(), theirs.next()),
        }
    }
    true
}
