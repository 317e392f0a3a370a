//! What is said twice, and which fields are one.

use fluent_error_msg::{Context, Layer, Mapper, RawError, Severity};

use crate::support::*;

#[test]
fn the_same_key_and_text_are_said_once() {
    let mapper = Mapper::new();
    let messages =
        map(&mapper, "en", &["a: min 3", "b: min 3", "a: min 3", "A: Min 3", "a: min 4"]);
    assert_eq!(
        texts(&messages),
        ["A must be at least 3.", "A must be at least 4.", "B must be at least 3."]
    );
    assert_eq!(messages.cut(), 0);

    // A server's answer carries the text that the client has worded too.
    let from_server = RawError::new("required").at("city").with_message("Fill in “City”.");
    let both = [RawError::new("required").at("city"), from_server];
    assert_eq!(texts(&mapper.map(&both, &Context::new())), ["Fill in “City”."]);
}

#[test]
fn many_errors_are_said_once_too() {
    let errors: Vec<_> = (0..600)
        .map(|n| RawError::new("min").param("min", n % 3).at(format!("f{}", n % 2)))
        .collect();
    let messages = Mapper::new().map(&errors, &Context::new());
    assert_eq!((messages.for_field("f0").count(), messages.len(), messages.cut()), (3, 6, 0));
}

#[test]
fn a_repeat_uses_no_limit() {
    let errors = ["a: required", "a: required", "a: email", "a: url", "a: url", "b: ip", "b: ip"];
    let limited = |layer| map(&stack([layer]), "en", &errors);

    let messages = limited(Layer::new().limit(2));
    assert_eq!((keys(&messages), messages.cut()), (vec!["required", "email", "ip"], 1));
    let messages = limited(Layer::new().total_limit(4));
    assert_eq!((keys(&messages), messages.cut()), (vec!["required", "email", "url", "ip"], 0));
    let messages = limited(Layer::new().total_limit(1));
    assert_eq!((keys(&messages), messages.cut()), (vec!["required"], 3));
}

#[test]
fn of_two_equal_messages_the_graver_severity_is_kept() {
    let error = |severity| RawError::new("taken").with_severity(severity);
    for errors in [[Severity::Warning, Severity::Error], [Severity::Error, Severity::Warning]] {
        let messages = Mapper::new().map(&errors.map(error), &Context::new());
        assert_eq!((messages.len(), messages[0].severity()), (1, Severity::Error));
    }
}

#[test]
fn two_keys_with_one_text_are_listed_but_shown_once() {
    let mapper = stack([en("error-a = Same.\nerror-b = Other.\nerror-c = Same.")]);
    let messages = map(&mapper, "en", &["x: a", "x: b", "x: c", "y: c"]);
    assert_eq!(keys(&messages), ["a", "b", "c", "c"]);
    assert_eq!(messages.to_string(), "Same. Other. Same.");
    assert_eq!(serde_json::to_value(&messages).unwrap()["joined"], "Same. Other. Same.");
    assert_eq!(messages.field_map().to_json(), r#"{"x":["Same.","Other."],"y":["Same."]}"#);
}

#[test]
fn a_separator_counts_only_between_two_digits() {
    let ftl = "field-q1-1 = First\nfield-q11 = Eleventh\nerror-e1-1 = gap\nerror-e11 = no gap";
    let mapper = stack([en(ftl).limit(1)]);
    let messages =
        map(&mapper, "en", &["q1_1: required", "q11: required", "Q1-1: email", "q_11: email"]);
    assert_eq!(texts(&messages), ["Fill in “First”.", "Fill in “Eleventh”."]);
    assert_eq!(messages.cut(), 2);
    assert_eq!((messages.for_field("q1__1").count(), messages.for_field("q111").count()), (1, 0));
    assert_eq!(texts(&map(&mapper, "en", &["a: E1_1", "b: e_11"])), ["gap", "no gap"]);

    let context = Context::new().label("row1_2", "Cell").label("address_1", "Street");
    let labels = ["row1-2", "row12", "address1"].map(|field| mapper.label(field, &context));
    assert_eq!(labels, ["Cell", "Row12", "Street"]);
}

#[test]
fn by_default_no_space_follows_a_wide_full_stop() {
    let layer = || Layer::new().ftl("ja", "error-a = 一。\nerror-b = Two.\nerror-c = 三。");
    let joined = |layer| map(&stack([layer]), "ja", &["x: a", "y: b", "z: c"]).to_string();
    assert_eq!(joined(layer()), "一。Two. 三。");
    assert_eq!(joined(layer().separator(" ")), "一。 Two. 三。");
}
