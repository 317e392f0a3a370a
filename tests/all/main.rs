//! The integration tests, in one binary.

mod builtin;
#[cfg(feature = "check")]
mod check;
#[cfg(feature = "cli")]
mod cli;
mod files;
#[cfg(feature = "form")]
mod form;
mod formats;
mod from;
#[cfg(feature = "html")]
mod html;
mod http;
mod labels;
mod languages;
mod limits;
#[cfg(feature = "cli")]
mod manual;
mod order;
mod precedence;
mod raw;
mod released;
#[cfg(feature = "reload")]
mod reload;
#[cfg(feature = "rules")]
mod rules;
mod stock;
mod support;
