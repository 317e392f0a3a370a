//! What runs for each call. [`map`] shows one from start to end.

mod amounts;
mod field;
mod fit;
mod group;
mod label;
mod language;
mod limit;
mod options;
mod order;
mod place;
mod precedence;
mod render;
mod stand_in;
mod state;
mod steps;
mod variables;
mod words;

pub(super) use label::for_input;
#[cfg(all(feature = "html", feature = "rules"))]
pub(super) use label::is_given;
pub(super) use options::for_form;
pub(super) use place::place;
#[cfg(feature = "html")]
pub(super) use place::summary_line;
pub(super) use state::Call;
pub(super) use steps::map;
pub(super) use words::message;
