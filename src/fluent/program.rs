//! A linked pattern with the text that it borrows from, ready to render without a lock or a lookup by id.

use std::sync::{Arc, OnceLock};

use super::catalog::Namespace;
use super::expression::{Supply, Variable};
use super::link::{Linked, link};
use super::measure::Measurer;
use super::render::Rendering;
use super::source::{Definition, OwnedDefinition};
use super::template::Numerals;
use crate::locale::Style;
use crate::problem::Problem;

/// A pattern keeps no more templates than fit in this. A few selects can have millions of combinations.
const TEMPLATE_BYTES: usize = 1 << 20;

struct Owner {
    root: OwnedDefinition,
    namespace: Arc<Namespace>,
    numerals: OnceLock<Numerals>,
}

self_cell::self_cell!(
    struct Cell {
        owner: Owner,
        #[covariant]
        dependent: Linked,
    }
);

pub(crate) struct Program {
    cell: Cell,
    templates: usize,
    built_in: bool,
    /// Whether built-in text in it has a `ß`.
    has_sharp_s: bool,
}

impl Program {
    pub(crate) fn link(root: Definition<'_>, namespace: &Arc<Namespace>) -> Result<Self, Problem> {
        let owner = Owner {
            root: root.to_owned(),
            namespace: Arc::clone(namespace),
            numerals: OnceLock::new(),
        };
        let mut bytes = root.text().len();
        let cell = Cell::try_new(owner, |Owner { root, namespace, numerals }| {
            let (root, pattern) = (root.get(), root.get().pattern());
            let size = Measurer::new(namespace).size(root, &pattern)?;
            bytes += size.referred_bytes;
            Ok(link(
                root,
                pattern,
                namespace,
                numerals.get_or_init(|| Numerals::up_to(size.pieces)),
            ))
        })?;
        let Linked { patterns, has_sharp_s, .. } = cell.borrow_dependent();
        let (patterns, has_sharp_s) = (patterns.len(), *has_sharp_s);
        Ok(Self {
            cell,
            templates: TEMPLATE_BYTES / (bytes + 128) / patterns,
            built_in: root.is_built_in(),
            has_sharp_s,
        })
    }

    /// The variables that the text can depend on.
    pub(crate) fn variables(&self) -> &[Variable] {
        &self.cell.borrow_dependent().variables
    }

    /// The text, if it is the same every time and for every reader.
    pub(crate) fn constant(&self) -> Option<&str> {
        let linked = self.cell.borrow_dependent();
        linked.numerals.constant(&linked.patterns.last()?.0).filter(|_| !self.has_sharp_s)
    }

    /// Appends the text to `out`, which is left as it was if the text would show something missing.
    #[inline]
    pub(crate) fn render(
        &self,
        supply: &impl Supply,
        style: Style<'_>,
        out: &mut String,
    ) -> Result<(), Problem> {
        let (linked, start) = (self.cell.borrow_dependent(), out.len());
        let swiss = self.has_sharp_s && style.reader.tag().is_swiss_german();
        let rendering = Rendering {
            linked,
            templates: self.templates,
            built_in: self.built_in,
            swiss,
            supply,
            style,
        };
        rendering.write(linked.patterns.len() - 1, out).map_err(|failure| {
            out.truncate(start);
            self.definition().problem(failure.0, failure.1)
        })
    }

    pub(crate) fn definition(&self) -> Definition<'_> {
        self.cell.borrow_owner().root.get()
    }
}
