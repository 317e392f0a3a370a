use std::borrow::Cow;

use fluent_error_msg::rules::{Field, JsonType, Rules};
use fluent_error_msg::{Context, Layer, Mapper};
use serde_json::json;

use super::errors;

type Text = Field<Option<&'static str>, Option<&'static str>>;
type Case = (fn(Text) -> Text, &'static str, &'static [&'static str], &'static [&'static str]);

#[rustfmt::skip]
const CASES: &[Case] = &[
    (Text::email, "email", &["a@b.co", "ANA@EXAMPLE.COM", "o'neil+x@sub.example.org", "żółw@łąka.pl"],
        &["hi a@b.co !!", "a@b", "a@b..co", "a@-b.co", "a@b!c.co", "A <a@b.co>", "a@b.co\n", "@b.co", "a@@b.co", "a@b.co."]),
    (Text::email, "email",
        &["a@உதாரணம்.சிங்கப்பூர்", "a@ఉదాహరణ.భారత్", "अजय@डाटा.भारत", "a@ශ්\u{200d}රී.ලංකා", "می\u{200c}رود@نامه\u{200c}ای.ایران", "a@எடுத்துக்காட்டுவலைத்தளம்.இந்தியா"],
        &["a\u{200b}@b.co", "\u{feff}a@b.co", "a@b\u{200d}c.co", "a\u{200c}b@b.co", "a\u{ad}b@b.co", "a\u{202e}@b.co", "a@b\u{fe0f}.co", "\u{3164}@b.co", "a\u{2800}@b.co", "a@-é.co", "a@\u{301}b.co"]),
    (Text::url, "url", &["http://localhost:80", "http://a_b.example./x,y", "http://u:p,w@a.example?a,b", "http://☃.example", "http://例え。テスト", "http://192.0.2.1"],
        &["http://.", "http://-", "http://_", "http://!!!", "http://a,b.example", "http://www.example,com", "http://a%2Cb.example", "http://a，b.example", "http://a、b.example", "http://«»", "http://a..example", "http://*.example", "http://a.example;", "http://a-.example", "http://a\u{200b}b.example"]),
    (Text::url, "url", &["https://example.com/a?b#c", "FTP://example.com", "http://[::1]:80", "http://bücher.example"],
        &["example.com", "javascript://a/%0aalert(1)", "http:example.com", "http:///a", "http://a b", " http://a", "http://", "http://a\\b"]),
    (Text::phone, "phone", &["+48 601 234 567", "(555) 010-0199", "(+41) 44 668 18 00", "030/1234567"],
        &["12345", "555-CALL-NOW", "+1234567890123456", "1+2345678", "(555 0100199", "-5550100"]),
    (Text::ip, "ip", &["192.0.2.1", "::1"], &["192.0.2", "256.0.0.1"]),
    (Text::uuid, "uuid", &["67E55044-10b1-426f-9247-bb680e5fe0c8"], &["67e5504410b1426f9247bb680e5fe0c8", "x"]),
    (Text::credit_card, "credit_card", &["4111 1111 1111 1111", "3782-822463-10005"],
        &["4111 1111 1111 1112", "0000000000000000", "18", "4111x111111111111"]),
    (Text::country_code, "country_code", &["DE", "jp", "SS"], &["UK", "XX", "DEU"]),
    (Text::hex, "hex", &["00fF"], &["0x1", "g"]),
    (Text::base64, "base64", &["aGk="], &["aGk", "a b="]),
    (Text::integer, "integer", &["-7", "007", "999999999999999999999999999999999999999999"], &["1.0", "-", "1e3"]),
    (Text::number, "number", &["-1.5", ".5", "2e3"], &["NaN", "inf", "1,5", ".", "1e", "--1"]),
    (Text::date, "date", &["2028-02-29"], &["2030-02-29", "2030-3-5", "2030-03-05T10:00"]),
    (Text::datetime, "datetime", &["2030-03-05T10:00", "2030-03-05 10:00:59.1234567891+05:30", "2030-03-05T10:00:00Z"],
        &["2030-03-05", "2030-03-05T24:00", "2030-03-05T10:00x", "2030-03-05T10:00:00.", "2030-03-05T10:00+5", "2030-03-05T1é00"]),
    (Text::alpha, "alpha", &["Zoë", "Zoe\u{308}", "हिन्दी"], &["a1", "a b", "\u{200d}"]),
    (Text::alphanumeric, "alphanumeric", &["a1", "ب٣"], &["a_1", "½"]),
    (Text::numeric, "numeric", &["007"], &["-1", "٣"]),
    (Text::ascii, "ascii", &["a~"], &["é"]),
    (Text::lowercase, "lowercase", &["é1!"], &["É"]),
    (Text::uppercase, "uppercase", &["É1!"], &["é"]),
    (Text::mixed_case, "mixed_case", &["Éa"], &["éa", "12"]),
    (Text::no_control_characters, "control_characters", &["a b"], &["a\0", "a\n"]),
    (|f| f.min_length(2), "minlength required_length=2 actual_length=1", &["ab"], &["😀"]),
    (|f| f.max_length(2), "maxlength required_length=2 actual_length=3", &["żó"], &["abc"]),
    (|f| f.max_length(3), "maxlength required_length=3 actual_length=4", &["a\r\nb"], &["a\r\n\r\nb", "a\n\rb"]),
    (|f| f.min_length(2), "minlength required_length=2 actual_length=1", &["a\r\n"], &["\r\n"]),
    (|f| f.length(2), "length required_length=2 actual_length=3", &["żó"], &["abc"]),
    (|f| f.length_range(2, 3), "length_range min=2 max=3 actual_length=4", &["ab", "abc"], &["abcd"]),
    (|f| f.length_range(2, 3), "length_range min=2 max=3 actual_length=1", &[], &["a"]),
    (|f| f.contains("b"), r#"contains text="b""#, &["abc"], &["aBc"]),
    (|f| f.not_contains('b'), r#"not_contains text="b""#, &["aBc"], &["abc"]),
    (|f| f.starts_with("a"), r#"starts_with text="a""#, &["ab"], &["ba"]),
    (|f| f.ends_with("a"), r#"ends_with text="a""#, &["ba"], &["ab"]),
    (|f| f.equal("a"), r#"equal expected="a""#, &["a"], &["A"]),
    (|f| f.not_equal("a"), r#"not_equal forbidden="a""#, &["A"], &["a"]),
    (|f| f.one_of(["S", "M"]), r#"one_of options=["S", "M"]"#, &["M"], &["L"]),
    (|f| f.check(|text, _| text == "a"), "invalid", &["a"], &["b"]),
];

#[test]
fn each_rule_passes_and_fails_what_it_should() {
    for &(rule, error, valid, invalid) in CASES {
        for &text in valid {
            assert_eq!(errors(Some(text), rule), "", "{error}: {text:?}");
        }
        for &text in invalid {
            assert_eq!(errors(Some(text), rule), error, "{text:?}");
        }
    }
}

#[test]
fn missing_and_empty_text_passes_all_but_presence() {
    for empty in [None, Some("")] {
        for &(rule, error, ..) in CASES {
            assert_eq!(errors(empty, rule), "", "{error}");
        }
        assert_eq!(errors(empty, |f| f.required().not_blank().empty()), "required\nrequired");
    }
}

#[test]
fn each_error_has_a_built_in_message() {
    let mapper = Mapper::new();
    for &(rule, error, _, invalid) in CASES {
        let report = Rules::new().field("a", |text| text, rule).validate(&Some(invalid[0]));
        let messages = mapper.map(&report, &Context::new());
        assert_eq!(messages.iter().map(|m| m.key()).collect::<Vec<_>>(), [report[0].key()]);
        assert!(messages.problems().is_empty() && messages.unmapped().is_empty(), "{error}");
    }
}

#[test]
fn presence() {
    assert_eq!(errors(" \u{a0}", |f| f.required()), "");
    assert_eq!(errors(Cow::from(" \u{a0}"), |f| f.not_blank()), "required");
    assert_eq!(errors(0, |f: Field<u8, u8>| f.required().empty()), "empty");
    assert_eq!(errors(false, |f| f.required().required_true()), "required_true");
    assert_eq!(errors(None::<bool>, |f| f.required_true().equal(true)), "required_true");
    assert_eq!(errors(Some(true), |f| f.required_true()), "");
    assert_eq!(errors(Some(Vec::<u8>::new()), |f| f.required().empty()), "required");
    assert_eq!(errors(None::<()>, |f| f.required_some()), "required");
    assert_eq!(errors(Some(()), |f| f.required_some()), "");
}

#[test]
fn other_fields() {
    let rules = Rules::<(Option<String>, String)>::new().field(
        "a",
        |m| &m.0,
        |f| f.same_as("b", |m| &m.1).read_only(|m| &m.1),
    );
    for (a, b, expected) in [
        (Some("x"), "x", ""),
        (None, "", ""),
        (Some("x"), "y", "a: same_as other=\"b\"\na: read_only"),
        (Some("x"), "", "a: same_as other=\"b\"\na: read_only"),
        (None, "y", "a: same_as other=\"b\"\na: read_only"),
    ] {
        assert_eq!(rules.validate(&(a.map(String::from), b.into())).to_string(), expected);
    }
}

#[test]
fn an_empty_confirmation_is_told_once() {
    let rules = Rules::<[&str; 2]>::new()
        .field("a", |m| &m[0], |f| f.required().same_as("b", |m| &m[1]))
        .field("c", |m| &m[0], |f| f.same_as("b", |m| &m[1]));
    assert_eq!(rules.validate(&["", "x"]).to_string(), "a: required\nc: same_as other=\"b\"");
}

#[test]
fn an_own_key_has_its_rules_message_until_a_layer_maps_it() {
    let rules = Rules::<u8>::new().field(
        "size",
        |n| n,
        |f| f.key("outer").min(18).key("E-17").check(|_, _| false).key("odd"),
    );
    let report = rules.validate(&3);
    let keys: Vec<_> = report.iter().map(|error| (error.key(), error.fallback())).collect();
    assert_eq!(keys, [("E-17", Some("min")), ("odd", None)]);

    let said = |mapper: Mapper| mapper.map(&report[..1], &Context::new()).to_string();
    assert_eq!(said(Mapper::new()), "Size must be at least 18.");
    assert_eq!(said(Mapper::new().scope(Layer::new().message("E-17", "No.")).unwrap()), "No.");
}

#[test]
fn choices() {
    assert_eq!(errors("", |f| f.required_choice()), "required_choice");
    assert_eq!(errors(vec![1], |f| f.required_choice().min_choices(1).max_choices(1)), "");
    assert_eq!(
        errors(vec![1], |f| f.min_choices(2).max_choices(0)),
        "min_choices min=2 actual_length=1\nmax_choices max=0 actual_length=1",
    );
}

#[test]
fn json_shapes() {
    assert_eq!(errors(json!(2.0), |f| f.json_type(JsonType::Integer)), "");
    assert_eq!(
        errors(json!(2.5), |f| f.json_type(JsonType::Integer)),
        r#"type expected="integer""#
    );
    assert_eq!(errors(json!(null), |f| f.json_type(JsonType::Array).required()), "required");
    let unknown = errors(json!({"a": 1, "b.c": 2}), |f| f.known_fields(["a"]));
    assert_eq!(unknown, r#"["b.c"]: unknown_field"#);
}

#[test]
fn a_submitted_value_shows_only_where_a_message_names_it() {
    let rules = Rules::<[&str; 2]>::new().field(
        "password",
        |m| &m[0],
        |f| f.min_length(20).email().same_as("again", |m| &m[1]),
    );
    let report = rules.validate(&["hunter2", "hunter3"]);
    let messages = Mapper::new().map(&report, &Context::new());
    let shown = format!("{report} {report:?} {} {messages}", json!(report));
    assert!(report.len() == 3 && !shown.contains("hunter"), "{shown}");

    let mapper = Mapper::empty().scope(Layer::new().message("email", "Not { $value }.")).unwrap();
    assert_eq!(mapper.map(&report[1..2], &Context::new()).to_string(), "Not hunter2.");
}
