//! Tests of `http`.

#[cfg(feature = "axum")]
mod axum;
#[cfg(feature = "cli")]
mod command;
mod field_map;
mod problem_details;
mod read;
mod title;
