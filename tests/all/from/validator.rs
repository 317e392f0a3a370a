use std::collections::BTreeMap;
use std::sync::LazyLock;

use fluent_error_msg::{Context, Layer, Mapper, RawError, from};
use regex::Regex;
use serde_json::json;
use validator::{Validate, ValidationError, ValidationErrors};

use super::support::{PASSWORD, assert_built_in, assert_no_password, lines};

static DIGITS: LazyLock<Regex> = LazyLock::new(|| Regex::new("^[0-9]+$").unwrap());

fn errors_of(value: &impl Validate) -> Vec<RawError> {
    from::validator(&value.validate().unwrap_err())
}

/// The errors of a struct whose one field, `f`, has this rule, type and value.
macro_rules! errors {
    ([$($rule:tt)*] [$($kind:tt)*] $value:expr) => {{
        #[derive(Validate)]
        struct One {
            #[validate($($rule)*)]
            f: $($kind)*,
        }
        errors_of(&One { f: $value })
    }};
}

#[test]
#[rustfmt::skip]
fn every_rule() {
    let text = String::from;
    let cases = [
        (errors!([required] [Option<String>] None), "required"),
        (errors!([email] [String] text("x")), "email"),
        (errors!([url] [String] text("x")), "url"),
        (errors!([ip] [String] text("x")), "ip"),
        (errors!([ip(v4)] [String] text("::1")), "ip"),
        (errors!([credit_card] [String] text("1")), "credit_card"),
        (errors!([non_control_character] [String] text("\u{7}")), "control_characters"),
        (errors!([regex(path = *DIGITS)] [String] text("x")), "pattern"),
        (errors!([contains(pattern = "@")] [String] text("x")), r#"contains needle="@" text="@""#),
        (errors!([does_not_contain(pattern = "x")] [String] text("x")), r#"not_contains needle="x" text="x""#),
        (errors!([length(min = 3, max = 5)] [String] text("żó")), "minlength max=5 min=3 required_length=3 actual_length=2"),
        (errors!([length(min = 1, max = 2)] [Option<String>] Some(text("abc"))), "maxlength max=2 min=1 required_length=2 actual_length=3"),
        (errors!([length(equal = 4)] [String] text("")), "length equal=4 required_length=4 actual_length=0"),
        (errors!([length(min = 1, max = 2)] [Vec<u8>] vec![]), "min_items max=2 min=1 actual_length=0"),
        (errors!([length(min = 1, max = 2)] [Vec<u8>] vec![0; 3]), "max_items max=2 min=1 actual_length=3"),
        (errors!([length(equal = 2)] [Vec<u8>] vec![0]), "min_items equal=2 min=2 actual_length=1"),
        (errors!([length(equal = 2)] [Vec<u8>] vec![0; 3]), "max_items equal=2 max=2 actual_length=3"),
        (errors!([length(min = 1)] [BTreeMap<u8, u8>] BTreeMap::new()), "min_items min=1 actual_length=0"),
        (errors!([range(min = 1, max = 5)] [i32] 0), "min max=5 min=1"),
        (errors!([range(min = 1, max = 5)] [Option<i32>] Some(6)), "max max=5 min=1"),
        (errors!([range(exclusive_min = 0, max = 5)] [i32] 0), "greater_than exclusive_min=0 max=5 min=0"),
        (errors!([range(min = 0.0, exclusive_max = 1.5)] [f64] 1.5), "less_than exclusive_max=1.5 min=0 max=1.5"),
        (errors!([range(exclusive_min = 0.1, max = 0.7f32)] [f32] 0.1), "greater_than exclusive_min=0.1 max=0.7 min=0.1"),
        (errors!([range(min = 1, max = 18446744073709551614u64)] [u64] u64::MAX), "max max=18446744073709551614 min=1"),
        (errors!([range(exclusive_min = 0.0)] [f64] f64::NAN), "greater_than exclusive_min=0 min=0"),
        (errors!([range(min = 0.0, max = 1.0)] [f64] f64::INFINITY), "range max=1 min=0"),
        (errors!([length(min = 2, code = "minlength")] [String] text("")), "minlength min=2 required_length=2"),
    ];
    for (errors, expected) in cases {
        assert_built_in(&errors, &[&format!("f: {expected}")]);
    }
}

fn by_hand(code: &'static str, params: serde_json::Value) -> Vec<RawError> {
    let mut error = ValidationError::new(code);
    for (name, value) in params.as_object().unwrap() {
        error.add_param(name.clone().into(), value);
    }
    let mut errors = ValidationErrors::new();
    errors.add("f", error);
    from::validator(&errors)
}

#[test]
#[rustfmt::skip]
fn values_that_an_app_serializes_its_own_way() {
    let cases = [
        ("length", json!({"min": 2, "max": 9, "value": "[hidden]"}), "length_range max=9 min=2"),
        ("length", json!({"min": 2, "value": "[hidden]"}), "minlength min=2 required_length=2"),
        ("length", json!({"max": 9}), "maxlength max=9 required_length=9"),
        ("range", json!({"min": "0.50", "max": "10", "value": "9.99e1"}), r#"max max=10 min="0.50""#),
        ("range", json!({"min": "2030-01-01", "value": "2029-12-31"}), "min_date min=2030-01-01"),
        ("range", json!({"min": "2030-01-01", "max": "2031-01-01"}), "date_range max=2031-01-01 min=2030-01-01"),
        ("range", json!({"min": "2030-01-01T09:00", "max": "2030-01-01T17:00", "value": "2030-01-01T18:00"}), r#"max_date max=2030-01-01T17:00 min="2030-01-01T09:00""#),
        ("after_field", json!({"other": "start"}), r#"after_field other="start""#),
        ("", json!({}), "invalid"),
    ];
    for (code, params, expected) in cases {
        assert_built_in(&by_hand(code, params), &[&format!("f: {expected}")]);
    }
    assert_eq!(lines(&by_hand("length", json!({}))), ["f: length"]);
}

#[derive(Validate)]
#[validate(schema(function = "closed", skip_on_field_errors = false))]
struct Card {
    #[validate(length(min = 1))]
    r#type: String,
    #[validate(credit_card)]
    number: String,
}

fn closed(_: &Card) -> Result<(), ValidationError> {
    Err(ValidationError::new("closed"))
}

fn card() -> Card {
    Card { r#type: "debit".into(), number: "1".into() }
}

#[test]
fn nested_structs_and_lists_come_in_one_order() {
    #[derive(Validate)]
    struct Wallet {
        #[validate(email)]
        owner: String,
        #[validate(nested)]
        main: Option<Card>,
        #[validate(nested)]
        grid: Vec<Vec<Card>>,
    }
    let main = Some(Card { r#type: String::new(), ..card() });
    let wallet = Wallet { owner: "x".into(), main, grid: vec![vec![], vec![card()]] };
    // Each run has another hash seed.
    for _ in 0..20 {
        let expected = [
            "grid[1][0]: closed",
            "grid[1][0].number: credit_card",
            "main: closed",
            "main.number: credit_card",
            "main.type: minlength min=1 required_length=1 actual_length=0",
            "owner: email",
        ];
        assert_eq!(lines(&errors_of(&wallet)), expected);
    }
    assert_eq!(lines(&errors_of(&card())), ["closed", "number: credit_card"]);
    assert_eq!(lines(&errors_of(&vec![card()])), ["[0]: closed", "[0].number: credit_card"]);
    assert_eq!(from::validator(&ValidationErrors::new()), []);
}

#[test]
fn custom_codes_messages_and_parameters_reach_the_text() {
    fn weak(_: &str) -> Result<(), ValidationError> {
        let mut error = ValidationError::new("weak");
        error.add_param("needs".into(), &json!({"score": 3, "kind": "digits"}));
        Err(error)
    }
    let ftl = "error-weak = Score { $needs_score }, { $needs_kind }.\n\
               error-young = From { $min }, not { $value }.\n\
               stars-range = { $min } to { $max } stars.";
    let mapper = Mapper::new().scope(Layer::new().ftl("en", ftl)).unwrap();
    let cases = [
        (errors!([custom(function = "weak")] [String] "s".into()), "Score 3, digits."),
        (errors!([range(min = 18, code = "young")] [u8] 7), "From 18, not 7."),
        (errors!([range(min = 1, max = 5, message = "stars-range")] [u8] 7), "1 to 5 stars."),
        (errors!([email(message = "No { braces }.")] [String] "x".into()), "No { braces }."),
        (
            errors!([url(message = "no.such.id")] [String] "x".into()),
            "F must be a web address like https://example.com.",
        ),
    ];
    for (errors, expected) in cases {
        assert_eq!(mapper.map(&errors, &Context::new()).to_string(), expected);
    }
}

#[test]
fn must_match_shows_neither_password() {
    #[derive(Validate)]
    struct Change {
        password: String,
        #[validate(must_match(other = "password"))]
        again: String,
        #[validate(must_match(other = "password", code = "mismatch"))]
        renamed: String,
        #[validate(must_match(other = "password", code = "same_as"))]
        third: String,
    }
    let typo = || format!("{PASSWORD}!");
    let errors = errors_of(&Change {
        password: PASSWORD.into(),
        again: typo(),
        renamed: typo(),
        third: typo(),
    });
    assert_eq!(lines(&errors), ["again: same_as", "renamed: mismatch", "third: same_as"]);
    assert_no_password(&errors);
    let messages = Mapper::new().map(&errors, &Context::new());
    assert_eq!(messages[0].text(), "Again must be the same as the other field.");
}

#[test]
fn parameters_that_repeat_a_password_are_left_out() {
    assert_no_password(
        &errors!([length(min = 99), email, regex(path = *DIGITS)] [String] PASSWORD.into()),
    );
    assert_no_password(&errors!([length(max = 0)] [Vec<String>] vec![PASSWORD.into()]));
    let leaks = [
        json!({"value": PASSWORD, "given": PASSWORD}),
        json!({"value": PASSWORD, "why": format!("{PASSWORD} is common")}),
        json!({"value": {"pin": PASSWORD}, "tried": [{"a": PASSWORD}]}),
        json!({"new_password": PASSWORD}),
        json!({"user": {"password": PASSWORD}}),
        json!({"detail": {"value": PASSWORD}}),
        json!({"Other": PASSWORD, "actualValue": PASSWORD}),
    ];
    for mut params in leaks {
        params["score"] = json!(1);
        let errors = by_hand("weak", params);
        assert_eq!(lines(&errors), ["f: weak score=1"]);
        assert_no_password(&errors);
    }
}

#[test]
#[rustfmt::skip]
fn a_custom_code_falls_back_to_its_rule() {
    let text = String::from;
    let cases = [
        (errors!([length(min = 3, max = 9, code = "own")] [String] text("a")), "F must be at least 3 characters."),
        (errors!([length(equal = 3, code = "own")] [String] text("12")), "F must be exactly 3 characters."),
        (errors!([length(max = 1, code = "own")] [Vec<u8>] vec![0; 2]), "F must have at most 1 item."),
        (errors!([range(min = 3, max = 9, code = "own")] [u8] 10), "F must be at most 9."),
        (errors!([range(exclusive_min = 0.5, code = "own")] [f64] 0.5), "F must be greater than 0.5."),
        (errors!([contains(pattern = "@", code = "own")] [String] text("a")), "F must contain “@”."),
        (errors!([does_not_contain(pattern = "@", code = "own")] [String] text("@")), "F must not contain “@”."),
        (errors!([required(code = "own")] [Option<u8>] None), "Fill in “F”."),
        (by_hand("own", json!({"other": "a", "value": "b"})), "F must be the same as the other field."),
        (by_hand("own", json!({"min": "0.50", "value": "0.25"})), "F must be at least 0.50."),
        // Nothing tells these from a custom function's.
        (errors!([email(code = "own")] [String] text("a")), "Check “F” and try again."),
        (by_hand("own", json!({"min": 2, "value": "no digits"})), "Check “F” and try again."),
    ];
    let worded = Mapper::new().scope(Layer::new().message("own", "Own.")).unwrap();
    for (errors, expected) in cases {
        let message = &Mapper::new().map(&errors, &Context::new())[0];
        assert_eq!((message.key(), message.text()), ("own", expected));
        assert_eq!(worded.map(&errors, &Context::new()).to_string(), "Own.");
    }
}
