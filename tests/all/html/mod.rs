//! Messages and forms as HTML.

#[cfg(feature = "rules")]
mod constraints;
mod messages;
#[cfg(feature = "rules")]
mod plain;

use fluent_error_msg::html::Html;
use fluent_error_msg::{Context, Mapper, Messages, RawError};

fn drawn(mapper: &Mapper, language: &str, errors: &[&str]) -> (Html, Messages) {
    let context = Context::new().accept_language(language);
    let errors: Vec<RawError> = errors.iter().map(|text| text.parse().unwrap()).collect();
    (Html::new(mapper, &context), mapper.map(&errors, &context))
}

#[track_caller]
fn assert_has(markup: &str, part: &str) {
    assert!(markup.contains(part), "no {part} in\n{markup}");
}
