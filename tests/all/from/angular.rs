use fluent_error_msg::{RawError, from};
use serde_json::json;

use super::support::{PASSWORD, assert_built_in, assert_no_password, lines};

#[test]
#[rustfmt::skip]
fn every_validator() {
    let cases = [
        (json!({"required": true}), "required"),
        (json!({"email": true, "required": false, "min": null}), "email"),
        (json!({"min": {"min": 3, "actual": 2}}), "min min=3"),
        (json!({"max": {"max": 0.5, "actual": "2"}}), "max max=0.5"),
        (json!({"minlength": {"requiredLength": 8, "actualLength": 3}}), "minlength requiredLength=8 actualLength=3"),
        (json!({"maxlength": {"requiredLength": 2, "actualLength": 3}}), "maxlength requiredLength=2 actualLength=3"),
        (json!({"pattern": {"requiredPattern": "^a$", "actualValue": "b"}}), r#"pattern requiredPattern="^a$""#),
        (json!({"minlength": 8}), "minlength required_length=8"),
        (json!({"oneOf": ["a", "b"]}), r#"oneOf options=["a", "b"]"#),
        (json!({"matDatepickerParse": {"text": "x"}}), "date"),
        (json!({"matDatepickerMin": {"min": "2030-03-05T00:00:00.000Z", "actual": "2020-01-01"}}), "min_date min=2030-03-05"),
        (json!({"matDatepickerMax": {"max": "2030-03-05", "actual": "2040-01-01"}}), "max_date max=2030-03-05"),
        (json!([{"kind": "required", "message": null}, null]), "required"),
        (json!([{"kind": "email"}]), "email"),
        (json!([{"kind": "min", "min": 1}]), "min min=1"),
        (json!([{"kind": "max", "max": 1}]), "max max=1"),
        (json!([{"kind": "minLength", "minLength": 5}]), "minLength required_length=5"),
        (json!([{"kind": "maxLength", "maxLength": 5}]), "maxLength required_length=5"),
        // This is what `JSON.stringify` makes of a `RegExp`.
        (json!([{"kind": "pattern", "pattern": {}}]), "pattern"),
        (json!([{"kind": ""}]), "invalid"),
        (json!([{"min": 1}]), "invalid"),
        (json!("oops"), "invalid"),
    ];
    for (json, expected) in cases {
        assert_built_in(&from::angular(&json), &[expected]);
    }
}

#[test]
fn a_valid_control_has_no_errors() {
    for json in [json!(null), json!(false), json!({}), json!([]), json!({"required": false})] {
        assert_eq!(from::angular(&json), []);
    }
}

#[test]
fn errors_keep_their_order_and_their_own_messages() {
    assert_eq!(lines(&from::angular(&json!({"z": true, "a": {"b": {"c": 1}}}))), ["z", "a b.c=1"]);
    let cases = [
        (json!({"taken": "In use."}), "taken"),
        (json!({"taken": {"message": "In use."}}), "taken"),
        (json!([{"kind": "taken", "message": "In use."}]), "taken"),
        (json!([{"kind": "standardSchema", "issue": {"message": "In use."}}]), "standardSchema"),
    ];
    for (json, key) in cases {
        assert_eq!(from::angular(&json), [RawError::new(key).with_message("In use.")]);
    }
}

#[test]
fn no_password_shows() {
    let cases = [
        json!({"pattern": {"requiredPattern": "^$", "actualValue": PASSWORD}}),
        json!({"forbidden": {"value": PASSWORD}}),
        json!({"mismatch": {"actual": {"first": PASSWORD}}}),
        json!({"weak": {"length": {"actualValue": PASSWORD}}}),
        json!({"matDatepickerParse": {"text": PASSWORD}}),
        json!([{"kind": "standardSchema", "issue": {"input": PASSWORD}}]),
    ];
    for json in cases {
        assert_no_password(&from::angular(&json));
    }
}

#[test]
#[rustfmt::skip]
fn their_own_keys_fall_back_to_a_message() {
    let cases = [
        (json!([{"kind": "parse"}]), Some("pattern")),
        (json!({"matDatepickerFilter": true}), Some("choice")),
        (json!({"matTimepickerParse": {"text": "x"}}), Some("time")),
        (json!({"matTimepickerMin": {"min": "09:30"}}), Some("min_time")),
        (json!({"matTimepickerMax": {"max": "2030-03-05T16:00:00.000Z"}}), None),
    ];
    for (json, fallback) in cases {
        let errors = from::angular(&json);
        assert_eq!(errors[0].fallback(), fallback);
        assert_eq!(crate::support::stack([]).map(&errors, &Default::default()).unmapped().is_empty(), fallback.is_some());
    }
}

#[test]
fn only_a_datepicker_drops_the_time_of_a_bound() {
    let errors = from::angular(&json!({"after": {"min": "2030-03-05T14:30"}}));
    assert_eq!(errors[0].get("min").unwrap().as_time(), Some((14, 30, 0)));
}

#[test]
fn a_list_counts_items() {
    let errors = from::angular_list(&json!({"required": true, "minlength": {"requiredLength": 2}}));
    assert_built_in(&errors, &["required", "min_items requiredLength=2 min=2"]);
    let errors = from::angular_list(&json!([{"kind": "maxLength", "maxLength": 5}]));
    assert_built_in(&errors, &["max_items required_length=5 max=5"]);
}
