//! The integration tests, in one binary.

mod built_in_labels;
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
mod giving_way;
#[cfg(feature = "html")]
mod html;
mod http;
mod labels;
mod languages;
mod limits;
#[cfg(feature = "cli")]
mod manual;
mod options;
mod order;
mod own_ids;
mod own_keys;
mod precedence;
mod problem_json;
mod raw;
mod released;
#[cfg(feature = "reload")]
mod reload;
mod repeats;
#[cfg(feature = "rules")]
mod rules;
mod sentences;
mod stock;
mod support;
mod times;
mod units;
mod values;
