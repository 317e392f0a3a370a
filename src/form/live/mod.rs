//! A form that holds its model and validates it on each change.

mod api;
mod steps;

pub use steps::LiveForm;
