//! Form state, and when messages show.

mod cleanup;
#[cfg(feature = "rules")]
mod live;
mod state;

use fluent_error_msg::form::Form;
use fluent_error_msg::{Context, Mapper, Messages, RawError};

fn errors(texts: &[&str]) -> Vec<RawError> {
    texts.iter().map(|text| text.parse().unwrap()).collect()
}

fn keys(messages: &Messages) -> Vec<String> {
    messages.iter().map(|message| format!("{}: {}", message.path(), message.key())).collect()
}

fn shown(form: &Form) -> Vec<String> {
    keys(&form.messages(&Mapper::new(), &Context::new()))
}

fn held(form: &Form) -> Vec<String> {
    form.errors().map(|error| format!("{}: {}", error.path(), error.key())).collect()
}

const NONE: [&str; 0] = [];
