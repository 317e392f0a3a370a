//! Messages and forms as HTML.

#[cfg(feature = "rules")]
mod choices;
#[cfg(feature = "rules")]
mod constraints;
mod messages;
#[cfg(feature = "rules")]
mod plain;
#[cfg(feature = "rules")]
mod schemars;
#[cfg(feature = "rules")]
mod schemas;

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

#[cfg(feature = "rules")]
fn render(
    form: &fluent_error_msg::html::PlainForm,
    values: impl serde::Serialize,
    errors: &[&str],
) -> String {
    let (html, messages) = drawn(&Mapper::new(), "en", errors);
    form.render(&html, &values, &messages).unwrap()
}

/// The attributes behind the class of the first input with this name, without quotes.
#[cfg(feature = "rules")]
#[track_caller]
fn tag(page: &str, name: &str) -> String {
    let start = format!(r#" name="{name}" class=""#);
    assert_has(page, &start);
    let rest = page.split_once(&start).unwrap().1.split_once('"').unwrap().1;
    rest.split_once('>').unwrap().0.trim().replace('"', "")
}
