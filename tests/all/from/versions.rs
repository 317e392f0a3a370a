//! The adapters that need no feature, on each version of the real crates.

use fluent_error_msg::from;

use super::support::{PASSWORD, assert_built_in, assert_no_password, lines};

/// The derive macros name the crate `::validator`, so `tests/derived` has those.
macro_rules! validator_test {
    ($name:ident, $krate:ident) => {
        #[test]
        fn $name() {
            use $krate::{ValidationError, ValidationErrors, ValidationErrorsKind};
            let of = |field, code, name: &'static str, param: serde_json::Value| {
                let mut error = ValidationError::new(code);
                error.add_param(name.into(), &param);
                error.add_param("value".into(), &PASSWORD);
                let mut errors = ValidationErrors::new();
                errors.add(field, error);
                errors
            };
            let item = |index| (index, Box::new(of("r#type", "length", "max", 2.into())));
            let mut errors = of("again", "must_match", "other", format!("{PASSWORD}!").into());
            let inner = of("__all__", "short", "min", 99.into());
            errors.0.insert("main".into(), ValidationErrorsKind::Struct(Box::new(inner)));
            errors.0.insert("cards".into(), ValidationErrorsKind::List([item(10), item(2)].into()));

            let errors = from::validator_serde(&errors);
            let expected = [
                "again: same_as",
                "cards[2].type: maxlength max=2 required_length=2 actual_length=13",
                "cards[10].type: maxlength max=2 required_length=2 actual_length=13",
                "main: short min=99 required_length=99 actual_length=13",
            ];
            assert_eq!(lines(&errors), expected);
            assert_eq!(errors[3].fallback(), Some("minlength"));
            assert_no_password(&errors);
            assert_eq!(from::validator_serde(&ValidationErrors::new()), []);
        }
    };
}
validator_test!(validator_0_18_is_read, validator_0_18);
validator_test!(validator_0_20_is_read, validator_0_20);
validator_test!(validator_0_21_is_read, validator);

#[test]
fn what_is_not_validators_is_one_error() {
    for json in [serde_json::json!(PASSWORD), serde_json::json!({"a": [PASSWORD]})] {
        assert_built_in(&from::validator_serde(&json), &["invalid"]);
    }
}

macro_rules! garde_test {
    ($name:ident, $krate:ident) => {
        #[test]
        fn $name() {
            use $krate::error::NoKey;
            use $krate::{Path, Report, rules};
            let tags = || Path::new("tags");
            let found = [
                (Path::empty(), rules::required::apply(&None::<u8>, ())),
                (Path::new("r#type").join(NoKey::default()), rules::email::apply(&PASSWORD, ())),
                (tags(), rules::length::simple::apply(&vec![0], (2, 9))),
                (tags().join(0usize), rules::range::apply(&7, (Some(1), Some(5)))),
                (Path::new("files").join("a.txt").join("7"), rules::url::apply(&PASSWORD, ())),
                (Path::new(3usize).join("code"), rules::prefix::apply(&"", ("A",))),
            ];
            let mut report = Report::new();
            found.into_iter().for_each(|(path, result)| report.append(path, result.unwrap_err()));
            let expected = [
                "required",
                "type: email",
                "tags: min_items min=2",
                "tags[0]: max max=5",
                r#"files["a.txt"]["7"]: url"#,
                r#"[3].code: starts_with text="A""#,
            ];
            assert_built_in(&from::garde_pairs(report.iter()), &expected);
        }
    };
}
garde_test!(garde_0_22_is_read, garde_0_22);
garde_test!(garde_0_23_is_read, garde);

#[test]
fn pairs_of_text_are_read() {
    let errors = from::garde_pairs([("cards[1].r#type", "not set"), ("", "not ascii")]);
    assert_built_in(&errors, &["cards[1].type: required", "ascii"]);
}
