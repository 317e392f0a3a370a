//! Gives findings the name of their layer.

use crate::mapper::stack::BuiltLayer;
use crate::problem::{Problem, Problems};

pub(super) fn gather(
    layer: &BuiltLayer,
    check: impl FnOnce(&mut Problems),
) -> impl Iterator<Item = Problem> {
    let mut found = Problems::default();
    check(&mut found);
    found.finish().into_iter().map(|problem| problem.in_layer(&layer.name))
}
