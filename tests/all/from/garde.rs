use std::collections::BTreeMap;

use fluent_error_msg::{Context, Layer, Mapper, RawError, from};
use garde::i18n::{DefaultI18n, I18n};
use garde::{Error, Path, Report, Validate};

use super::support::{PASSWORD, assert_built_in, assert_no_password};

fn errors_of(value: &impl Validate<Context = ()>) -> Vec<RawError> {
    let report = value.validate().unwrap_err();
    assert_eq!(from::garde_pairs(report.iter()), from::garde(&report));
    from::garde(&report)
}

/// The errors of a struct whose one field, `f`, has this rule, type and value.
macro_rules! errors {
    ([$($rule:tt)*] $kind:ty, $value:expr) => {{
        #[derive(Validate)]
        struct One {
            #[garde($($rule)*)]
            f: $kind,
        }
        errors_of(&One { f: $value })
    }};
}

fn of_text(text: &str) -> Vec<RawError> {
    let mut report = Report::new();
    report.append(Path::new("f"), Error::new(text));
    from::garde(&report)
}

#[test]
#[rustfmt::skip]
fn every_rule() {
    let text = String::from;
    let cases = [
        (errors!([required] Option<u8>, None), "required"),
        (errors!([ascii] String, text("ż")), "ascii"),
        (errors!([alphanumeric] String, text("!")), "alphanumeric"),
        (errors!([email] String, text("")), "email"),
        (errors!([email] String, text("a@b@")), "email"),
        (errors!([url] String, text("x")), "url"),
        (errors!([ip] String, text("x")), "ip"),
        (errors!([ipv4] String, text("::1")), "ip"),
        (errors!([ipv6] String, text("127.0.0.1")), "ip"),
        (errors!([credit_card] String, text("1")), "credit_card"),
        (errors!([phone_number] String, text("x")), "phone"),
        (errors!([phone_number] String, text("+1 000 000 0000")), "phone"),
        (errors!([length(min = 3, max = 5)] String, text("ab")), "minlength required_length=3"),
        (errors!([length(bytes, max = 1)] String, text("ż")), "maxlength required_length=1"),
        (errors!([length(chars, equal = 2)] String, text("ż")), "minlength required_length=2"),
        (errors!([length(graphemes, max = 1)] String, text("ab")), "maxlength required_length=1"),
        (errors!([length(utf16, min = 3)] String, text("ab")), "minlength required_length=3"),
        (errors!([range(min = -5, max = 5)] i8, -6), "min min=-5"),
        (errors!([range(max = 0.1)] f32, 0.2), "max max=0.1"),
        (errors!([range(equal = u128::MAX)] u128, 0), "min min=340282366920938463463374607431768211455"),
        (errors!([contains("a\" than: b")] String, text("")), r#"contains text="a\" than: b""#),
        (errors!([prefix("007")] String, text("")), r#"starts_with text="007""#),
        (errors!([suffix(".pdf")] String, text("")), r#"ends_with text=".pdf""#),
        (errors!([pattern("^a/b$")] String, text("")), r#"pattern required_pattern="^a/b$""#),
        (of_text(&DefaultI18n.range_lower_than(&"2030-03-05")), "min_date min=2030-03-05"),
        (of_text(&DefaultI18n.range_lower_than(&"2030-03-05 14:30:00 UTC")), "min_date min=2030-03-05T14:30"),
        (of_text(&DefaultI18n.range_greater_than(&"17:00:00")), r#"max_time max="17:00""#),
        (of_text(&DefaultI18n.range_greater_than(&"2030-03-05")), "max_date max=2030-03-05"),
    ];
    for (errors, expected) in cases {
        assert_built_in(&errors, &[&format!("f: {expected}")]);
    }
}

#[test]
fn paths_of_lists_options_maps_and_newtypes() {
    #[derive(Validate)]
    #[garde(transparent)]
    struct Code(#[garde(ascii)] String);
    #[derive(Validate)]
    struct Order {
        #[garde(inner(inner(range(min = 1))), length(max = 1))]
        counts: Vec<Option<u8>>,
        #[garde(dive)]
        files: BTreeMap<String, Code>,
        #[garde(dive)]
        r#type: Code,
    }
    let code = || Code("ż".into());
    let files = [("7".to_owned(), code()), ("a.txt".to_owned(), code())].into();
    let mut errors = errors_of(&Order { counts: vec![None, Some(0)], files, r#type: code() });
    errors.sort_by_key(ToString::to_string);
    let expected = [
        "counts: max_items max=1",
        "counts[1]: min min=1",
        r#"files["7"]: ascii"#,
        r#"files["a.txt"]: ascii"#,
        "type: ascii",
    ];
    assert_built_in(&errors, &expected);
    assert_built_in(&errors_of(&code()), &["ascii"]);
    assert_built_in(&errors_of(&vec![code()]), &["[0]: ascii"]);
    assert_eq!(from::garde(&Report::new()), []);
}

#[test]
fn other_text_is_the_own_message() {
    fn taken(_: &str, (): &()) -> garde::Result {
        Err(Error::new("name-taken"))
    }
    let mapper = Mapper::new().scope(Layer::new().ftl("de", "name-taken = Vergeben.")).unwrap();
    let errors = errors!([custom(taken)] String, String::new());
    assert_eq!(mapper.map(&errors, &Context::new().accept_language("de")).to_string(), "Vergeben.");

    let near_misses = [
        "lower than your last bid",
        "length is lower than usual",
        "does not match the other field",
        "not set up yet",
        "does not contain \"",
    ];
    for text in near_misses {
        assert_eq!(of_text(text), [RawError::new("invalid").with_message(text).at("f")]);
    }
}

#[test]
fn matches_names_the_other_field_and_no_password() {
    #[derive(Validate)]
    struct Change {
        #[garde(length(min = 99), email, url, phone_number, credit_card, pattern("^$"))]
        new_password: String,
        #[garde(matches(new_password))]
        again: String,
    }
    let errors =
        errors_of(&Change { new_password: PASSWORD.into(), again: format!("{PASSWORD}!") });
    assert_no_password(&errors);
    let messages = Mapper::new().map(&errors, &Context::new());
    assert_eq!(
        messages.for_field("again").next().unwrap().text(),
        "Again must be the same as “New password”."
    );
}
