#![expect(dead_code, reason = "these types are only deserialized")]

use std::collections::BTreeMap;
use std::net::IpAddr;
use std::num::{NonZeroI8, NonZeroU8};

use fluent_error_msg::{RawError, from};
use serde::Deserialize;
use serde::de::{DeserializeOwned, Error as _};
use serde_json::json;

use super::support::{PASSWORD, assert_built_in, assert_no_password};

fn errors<T: DeserializeOwned>(json: &str) -> Vec<RawError> {
    let mut json = serde_json::Deserializer::from_str(json);
    from::serde_error(&serde_path_to_error::deserialize::<_, T>(&mut json).err().unwrap())
}

/// The errors of `{"f": json}`.
fn field<T: DeserializeOwned>(json: &str) -> Vec<RawError> {
    errors::<BTreeMap<String, T>>(&format!(r#"{{"f": {json}}}"#))
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
struct User {
    first_name: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Empty {}

#[derive(Deserialize, PartialEq, Eq, PartialOrd, Ord)]
enum Size {
    S,
    M,
    #[serde(rename = "X, or L")]
    Large,
}

#[derive(Deserialize)]
enum Never {}

#[derive(Deserialize)]
enum Pay {
    Card { number: u8 },
    Cash,
}

#[derive(Deserialize)]
#[serde(tag = "kind")]
enum Tagged {
    User(User),
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Either {
    Number(u8),
    Flag(bool),
}

#[derive(Deserialize)]
struct Point(u8, u8);

#[test]
#[rustfmt::skip]
fn every_kind() {
    let cases = [
        (errors::<User>("{}"), "firstName: required"),
        (field::<Vec<User>>("[{}]"), "f[0].firstName: required"),
        (field::<User>(r#"{"a.b": 1}"#), r#"f["a.b"]: unknown_field"#),
        (field::<Empty>(r#"{"f": 1}"#), "f.f: unknown_field"),
        (field::<User>(r#"{"firstName": "", "firstName": ""}"#), "f.firstName: invalid"),
        (field::<Size>(r#""XS""#), r#"f: one_of options=["S", "M", "X, or L"]"#),
        (field::<Pay>(r#"{"Gold": 1}"#), r#"f: one_of options=["Card", "Cash"]"#),
        (field::<Never>(r#""a""#), "f: invalid"),
        (field::<Pay>(r#"{"Card": {}}"#), "f.Card.number: required"),
        (field::<Tagged>("{}"), "f.kind: required"),
        (field::<Tagged>(r#"{"kind": "x"}"#), r#"f.kind: one_of options=["User",]"#),
        (field::<Tagged>(r#"{"kind": "User", "x": 1}"#), "f.x: unknown_field"),
        (field::<Either>("[]"), "f: invalid"),
        (field::<String>("null"), r#"f: type expected="string""#),
        (field::<bool>("1"), r#"f: type expected="boolean""#),
        (field::<u8>("1.5"), r#"f: type expected="integer""#),
        (field::<u8>("1.0"), r#"f: type expected="integer""#),
        (field::<usize>(r#""`999`""#), r#"f: type expected="integer""#),
        (field::<f32>("true"), r#"f: type expected="number""#),
        (field::<Vec<u8>>("{}"), r#"f: type expected="array""#),
        (field::<Point>("1"), r#"f: type expected="array""#),
        (field::<User>("1"), r#"f: type expected="object""#),
        (field::<User>("[]"), r#"f: type expected="object""#),
        (field::<BTreeMap<u8, u8>>("1"), r#"f: type expected="object""#),
        (field::<()>("1"), r#"f: type expected="null""#),
        (field::<IpAddr>("1"), r#"f: type expected="other""#),
        (field::<u8>("256"), "f: max max=255"),
        (field::<u8>("-1"), "f: min min=0"),
        (field::<i16>("-32769"), "f: min min=-32768"),
        (field::<i64>("9223372036854775808"), "f: max max=9223372036854775807"),
        (field::<i64>("-9223372036854775809"), "f: min min=-9223372036854775808"),
        (field::<u64>("18446744073709551616"), "f: max max=18446744073709551615"),
        (field::<NonZeroU8>("0"), "f: min min=1"),
        (field::<NonZeroI8>("0"), "f: not_equal forbidden=0"),
        (field::<char>(r#""ab""#), "f: length required_length=1"),
        (field::<[u8; 3]>("[1]"), "f: min_items min=3 actual_length=1"),
        (field::<(u8, u8)>("[]"), "f: min_items min=2 actual_length=0"),
        (field::<Point>("[1]"), "f: min_items min=2 actual_length=1"),
        (field::<[u8; 1]>("[1, 2]"), "f: invalid"),
        (field::<IpAddr>(r#""x""#), "f: ip"),
        (field::<BTreeMap<u8, u8>>(r#"{"x": 1}"#), "f: invalid"),
        (field::<BTreeMap<u8, u8>>(r#"{"1": 256}"#), r#"f["1"]: max max=255"#),
        (field::<Size>("5"), "f: invalid"),
        (field::<u8>("nope"), "bad_request"),
        (errors::<User>(r#"{"firstName": "a"#), "bad_request"),
        (errors::<User>(""), "bad_request"),
        (errors::<User>("5"), r#"type expected="object""#),
        (errors::<Pay>(r#"{"Gold": 1}"#), r#"one_of options=["Card", "Cash"]"#),
    ];
    for (errors, expected) in cases {
        assert_built_in(&errors, &[expected]);
    }
}

fn custom(text: impl std::fmt::Display) -> Vec<RawError> {
    let path = serde_path_to_error::Track::new().path();
    from::serde_error(&serde_path_to_error::Error::new(path, serde::de::value::Error::custom(text)))
}

#[test]
fn texts_that_forms_and_other_crates_pass_on() {
    let cases = [
        (custom("x".parse::<u8>().unwrap_err()), r#"type expected="integer""#),
        (custom("".parse::<u8>().unwrap_err()), r#"type expected="integer""#),
        (custom("x".parse::<f64>().unwrap_err()), r#"type expected="number""#),
        (custom("".parse::<f64>().unwrap_err()), r#"type expected="number""#),
        (custom("x".parse::<bool>().unwrap_err()), r#"type expected="boolean""#),
        (custom("UUID parsing failed: invalid length"), "uuid"),
        (custom("relative URL without a base: \"x\""), "url"),
    ];
    for (errors, expected) in cases {
        assert_built_in(&errors, &[expected]);
    }
}

#[test]
fn a_value_that_imitates_serde_changes_nothing() {
    let pieces = [
        "`",
        "`, expected ",
        ", expected u8",
        "one of `",
        " at line 1 column 2",
        "\"",
        "ż",
        "\n",
        ": ",
        "`, there are no variants",
        PASSWORD,
    ];
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..500 {
        let value: String =
            (0..random.usize(..6)).map(|_| random.choice(pieces).unwrap()).collect();
        let json = json!(value).to_string();
        assert_eq!(field::<Size>(&json), field::<Size>(r#""x""#), "{json}");
        assert_eq!(field::<bool>(&json), field::<bool>(r#""x""#), "{json}");
        let unknown = errors::<User>(&format!("{{{json}: 1}}"));
        let path = fluent_error_msg::FieldPath::root().name(&value);
        assert_eq!(unknown, [RawError::new("unknown_field").at(path)], "{json}");
    }
}

#[test]
fn no_password_shows() {
    let json = json!(PASSWORD).to_string();
    let as_key = format!("{{{json}: 1}}");
    let cases = [
        field::<u8>(&json),
        field::<char>(&json),
        field::<Size>(&json),
        field::<Pay>(&as_key),
        field::<BTreeMap<Size, u8>>(&as_key),
        field::<BTreeMap<u8, u8>>(&as_key),
        custom(format!("{PASSWORD} is too weak")),
    ];
    cases.iter().for_each(|errors| assert_no_password(errors));
}

#[derive(Deserialize)]
#[serde(tag = "kind")]
enum Pet {
    Dog { age: u8, size: Option<Size>, toys: Option<Vec<u8>> },
}

#[derive(Deserialize)]
struct Flat {
    #[serde(flatten)]
    pet: Pet,
}

#[test]
fn the_fault_of_a_buffered_child_is_not_said_of_the_body() {
    for rest in [r#""age": 300"#, r#""age": "x""#, r#""age": {}"#, r#""age": 1, "size": "XS""#] {
        let json = format!(r#"{{"kind": "Dog", {rest}}}"#);
        assert_built_in(&errors::<Pet>(&json), &["invalid"]);
        assert_built_in(&errors::<Flat>(&json), &["invalid"]);
    }
    assert_built_in(&errors::<Flat>(r#"{"kind": "Dog"}"#), &["age: required"]);

    let pairs = [("kind", "Dog"), ("age", "3")].into_iter();
    let form = serde::de::value::MapDeserializer::<_, serde::de::value::Error>::new(pairs);
    let error = serde_path_to_error::deserialize::<_, Flat>(form).err().unwrap();
    assert_built_in(&from::serde_error(&error), &["invalid"]);
}

fn body<T: DeserializeOwned>(json: &str) -> Vec<RawError> {
    from::json::<T>(json.as_bytes()).err().unwrap()
}

#[test]
#[rustfmt::skip]
fn the_body_tells_the_field() {
    let pets = |rest: &str| body::<Vec<Flat>>(&format!(r#"[{{"kind": "Dog", {rest}}}, {{}}]"#));
    let cases = [
        (pets(r#""age": 300"#), "[0].age: max max=255"),
        (pets(r#""age": null"#), r#"[0].age: type expected="integer""#),
        (pets(r#""age": "a\"b""#), r#"[0].age: type expected="integer""#),
        (pets(r#""age": {}"#), r#"[0].age: type expected="integer""#),
        (pets(r#""age": 1, "toys": [1, -1]"#), "[0].toys[1]: min min=0"),
        (pets(r#""age": 1, "size": "XS""#), r#"[0].size: one_of options=["S", "M", "X, or L"]"#),
        (pets(r#""weight": 300, "age": 300"#), "[0]: invalid"),
        (pets(r#""size": "S""#), "[0].age: required"),
        (body::<Pet>(r#"{"age": 1.5, "kind": "Dog"}"#), r#"age: type expected="integer""#),
        (body::<User>(r#"{"firstName": {"a": {}}}"#), r#"firstName: type expected="string""#),
        (body::<Vec<bool>>("[[[]]]"), r#"[0]: type expected="boolean""#),
        (body::<User>("[]"), r#"type expected="object""#),
        (body::<User>("\n 5"), r#"type expected="object""#),
        (body::<[u8; 3]>("[1, 1]"), "min_items min=3 actual_length=2"),
        (body::<Pay>(r#"{"Gold": 1}"#), r#"one_of options=["Card", "Cash"]"#),
        (body::<Vec<Size>>("[5]"), "[0]: choice"),
        (body::<User>(r#"{"firstName": ""} x"#), "bad_request"),
        (body::<User>(r#"{"firstName": 5, "#), "bad_request"),
        (body::<User>(&"[".repeat(9999)), "bad_request"),
    ];
    for (errors, expected) in cases {
        assert_built_in(&errors, &[expected]);
    }
    assert_eq!(from::json::<Vec<u8>>(b" [1] "), Ok(vec![1]));
    assert_no_password(&pets(&format!(r#""age": "{PASSWORD}""#)));
}
