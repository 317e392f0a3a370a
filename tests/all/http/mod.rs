//! Tests of `http`.

#[cfg(feature = "axum")]
mod axum;
#[cfg(feature = "cli")]
mod command;
#[cfg(feature = "axum")]
mod example;
mod field_map;
#[cfg(feature = "axum")]
mod localize;
mod problem_details;
mod read;
mod title;
#[cfg(feature = "axum")]
mod valid;
