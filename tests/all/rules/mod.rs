//! Rules and constraints.

mod asynchronous;
#[cfg(feature = "cli")]
mod command;
mod dates;
mod numbers;
mod patterns;
mod structure;
mod text;
mod valdr;

use fluent_error_msg::rules::{Field, Rules};

/// The errors of one nameless field, in the text form.
fn errors<V: 'static>(value: V, rules: impl FnOnce(Field<V, V>) -> Field<V, V>) -> String {
    Rules::<V>::new().field("", |value| value, rules).validate(&value).to_string()
}
