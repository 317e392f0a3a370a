//! What is built once: for each layer, for each scope, and for each locale when it is first used.
//! Calls only read it.

mod built_layer;
mod common_labels;
mod entry;
mod in_locale;
mod index;
mod label_ids;
mod layers;
mod purpose;
mod ranks;
mod variable;

pub(crate) use built_layer::{BuiltLayer, Kind};
pub(super) use entry::{Body, Entry, Ready};
pub(super) use in_locale::{LabelEntry, Reach, StackInLocale};
pub(super) use index::{ClosestFirst, FieldNames};
pub(crate) use layers::Stack;
#[cfg(feature = "check")]
pub(crate) use purpose::{Purpose, option_id};
pub(super) use ranks::Ranks;
pub(super) use variable::{Role, Variable};
