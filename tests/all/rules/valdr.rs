use std::collections::HashMap;
use std::time::{Duration, UNIX_EPOCH};

use fluent_error_msg::rules::valdr::{Constraints, TypeConstraints, Validators};
use fluent_error_msg::{Context, Layer, Mapper, RawError};
use serde_json::{Value, json};

fn of_x(validators: &str) -> TypeConstraints {
    let file = format!(r#"{{"T": {{"x": {{{validators}}}}}}}"#);
    let noon = UNIX_EPOCH + Duration::from_secs(12 * 3600);
    Constraints::parse(&file).unwrap().of_type("T").unwrap().clock(move || noon)
}

fn keys(constraints: &TypeConstraints, x: impl serde::Serialize) -> String {
    let report = constraints.validate(&HashMap::from([("x", x)])).unwrap();
    report.iter().map(RawError::key).collect::<Vec<_>>().join(" ")
}

#[test]
fn each_validator() {
    #[rustfmt::skip]
    let cases = [
        (r#""size": {"min": 2, "max": 3}"#, json!([["żół", ""], ["a", "minlength"], [8000, "maxlength"], [[], "min_items"], [[1, 2, 3, 4], "max_items"]])),
        (r#""minLength": {"number": 2}, "maxLength": {"value": "3"}"#, json!([["ab", ""], ["a", "minlength"], ["abcd", "maxlength"]])),
        (r#""min": {"value": 1}, "max": {"value": "2.50"}"#, json!([[1, ""], ["2.5", ""], [0, "min"], [2.51, "max"], ["x", "number"], [true, "number"]])),
        (r#""min": {"value": 1, "inclusive": false}, "max": {"value": 2, "inclusive": false}"#, json!([[1.5, ""], [1, "greater_than"], [2, "less_than"]])),
        (r#""digits": {"integer": 2, "fraction": 1}"#, json!([[-99.5, ""], [100, "digits"], ["0.25", "digits"]])),
        (r#""past": {}"#, json!([["1969-12-31", ""], ["1970-01-01T13:00+02:00", ""], [0, ""], ["1970-01-01", "past"], [i64::MAX, "past"], ["soon", "date"]])),
        (r#""future": {}"#, json!([["1970-01-01T11:00:00-0200", ""], ["1970-01-01T11:00Z", "future"]])),
        (r#""email": {}"#, json!([["ANA@EXAMPLE.COM", ""], ["hi a@b.co !!", "email"], ["a@b", "email"], [{}, "email"]])),
        (r#""hibernateEmail": {"regexp": "a.*"}"#, json!([["a@b", ""], ["b@b", "email"]])),
        (r#""url": {}"#, json!([["ftp://a.example", ""], ["ssh://a.example", "url"]])),
        (r#""hibernateUrl": {"protocol": "", "host": "", "port": -1, "regexp": ".*", "flags": []}"#, json!([["http://a:1", ""], ["a", "url"]])),
        (r#""hibernateUrl": {"protocol": "https", "host": "a", "port": 443}"#, json!([["https://A/", ""], ["http://a:443", "url"], ["https://b", "url"], ["https://a:1", "url"]])),
        (r#""pattern": {"value": "a|\\d"}"#, json!([["a", ""], [1, ""], ["ax", "pattern"], ["٣", "pattern"], [["a"], "type"]])),
        (r#""pattern": {"value": "/^b.c/ims"}"#, json!([["a\nB\nCx", ""], ["abxc", "pattern"]])),
        (r#""pattern": {"value": "/\\abc\\./", "flags": ["CASE_INSENSITIVE"]}"#, json!([["xABC.", ""], ["abcd", "pattern"]])),
        (r#""pattern": {"value": "/usr/bin"}"#, json!([["/usr/bin", ""], ["usr", "pattern"]])),
    ];
    for (validators, samples) in cases {
        let constraints = of_x(validators);
        let empty = [json!([null, ""]), json!(["", ""])];
        for sample in samples.as_array().unwrap().iter().chain(&empty) {
            assert_eq!(keys(&constraints, &sample[0]), sample[1], "{validators}: {sample}");
        }
    }
}

#[test]
fn zero_and_false_are_present() {
    let required = of_x(r#""required": {}"#);
    assert_eq!([json!(0), json!(false), json!({})].map(|x| keys(&required, x)), [""; 3]);
    assert_eq!([Value::Null, json!(""), json!([])].map(|x| keys(&required, x)), ["required"; 3]);
}

#[test]
fn any_serialize_type_is_read_exactly() {
    assert_eq!(keys(&of_x(r#""max": {"value": 0.1}"#), 0.1_f32), "");
    let max = of_x(&format!(r#""max": {{"value": {}}}"#, u128::MAX - 1));
    assert_eq!([u128::MAX - 1, u128::MAX].map(|x| keys(&max, x)), ["", "max"]);
    assert_eq!(max.validate(&[1]).unwrap().to_string(), r#"type expected="object""#);
    assert!(max.validate(&HashMap::from([((1, 2), 3)])).is_err());
}

#[test]
fn fields_come_in_file_order_and_may_be_paths() {
    let file = r#"{"T": {"z": {"required": {}}, "a.b[1]": {"email": {}}, "c.d": {"url": {}}}}"#;
    let constraints = Constraints::parse(file).unwrap().of_type("T").unwrap();
    let report = constraints.validate(&json!({"a": {"b": ["", "x"]}, "c.d": "x"})).unwrap();
    assert_eq!(report.to_string(), "z: required\na.b[1]: email\nc.d: url");
}

#[test]
fn a_message_is_an_id_or_text() {
    let layer = Layer::new().ftl("en", "app-size = From { $min } to { $max }.");
    let mapper = Mapper::new().scope(layer).unwrap();
    for (message, expected) in [
        ("app-size", "From 2 to 3."),
        ("Too { short }.", "Too { short }."),
        ("{Size.message}", "X must be at least 2 characters."),
    ] {
        let constraints =
            of_x(&format!(r#""size": {{"min": 2, "max": 3, "message": "{message}"}}"#));
        let report = constraints.validate(&json!({"x": "a"})).unwrap();
        assert_eq!(mapper.map(&report, &Context::new()).to_string(), expected);
    }
}

#[test]
fn registered_validators_see_value_parameters_and_object() {
    let own = Validators::new()
        .register("com.example.Same", |x, params, all| *x == all[params["as"].as_str().unwrap()])
        .register("email", |_, _, _| Some(RawError::new("replaced")));
    let file = r#"{"T": {"x": {"com.example.Same": {"as": "y"}, "email": {}}}}"#;
    let constraints = Constraints::parse_with(file, &own).unwrap().of_type("T").unwrap();
    let errors = |data| constraints.validate(&data).unwrap().to_string();
    assert_eq!(errors(json!({"x": 1, "y": 2})), "x: com.example.Same as=\"y\"\nx: replaced");
    assert_eq!(errors(json!({"x": 1, "y": 1})), "x: replaced");
    assert_eq!(errors(json!({"y": 1})), "");
}

#[test]
fn a_fault_is_refused_with_its_place() {
    for (validators, column, cause) in [
        (r#""emial": {}"#, 1, "unknown validator `emial`; did you mean `email`?"),
        (r#""pattern": {"value": "(a"}"#, 13, "`value` is not a valid pattern: a `(` has no `)`"),
        (r#""pattern": {"value": "a", "flags": ["COMMENTS"]}"#, 27, "unknown flag `COMMENTS`"),
        (r#""min": {}"#, 1, "`min` needs `value`"),
        (r#""min": {"value": "x"}"#, 9, "`value` must be a number"),
        (r#""size": {"mni": 1}"#, 10, "unknown parameter `mni`; did you mean `min`?"),
        (r#""size": {"min": -1}"#, 10, "`min` must be a whole number"),
        (r#""size": {"min": 2, "max": 1}"#, 1, "`min` is 2, which is above `max`, 1"),
        (r#""required": false"#, 1, "`required` must be an object"),
        (r#""url": {}, "url": {}"#, 12, "`url` is there twice"),
    ] {
        let error =
            Constraints::parse(&format!("{{\"T\": {{\"x\": {{\n{validators}}}}}}}")).unwrap_err();
        let [problem] = error.problems() else { panic!("{error}") };
        assert_eq!((problem.line(), problem.column()), (Some(2), Some(column)), "{error}");
        assert!(problem.cause().starts_with(&format!("in `T.x`: {cause}")), "{error}");
    }
}

#[test]
fn every_fault_and_an_unknown_type_are_reported() {
    let error = Constraints::parse(r#"{"A": {"x": {"no": {}}, "y": 1}, "B": []}"#).unwrap_err();
    assert_eq!(error.problems().len(), 3, "{error}");
    let error = Constraints::parse(r#"{"Person": {}}"#).unwrap().of_type("person").unwrap_err();
    assert_eq!(error.problems()[0].cause(), "unknown type `person`; did you mean `Person`?");
}

#[test]
fn patterns_share_a_budget() {
    let file = |count: usize, pattern: &str| {
        let field = |n| (format!("f{n}"), json!({"pattern": {"value": pattern}}));
        json!({"T": Value::Object((0..count).map(field).collect())}).to_string()
    };
    let letters = Constraints::parse(&file(1, r"(?=\S)\p{L}{2,8}")).unwrap().of_type("T").unwrap();
    assert!(letters.validate(&json!({"f0": "żyć"})).unwrap().is_valid());
    assert!(!letters.validate(&json!({"f0": "ż"})).unwrap().is_valid());

    let error = Constraints::parse(&file(2100, "a")).unwrap_err().to_string();
    assert!(error.contains("128 MiB") && error.contains("T.f"), "{error}");
}

#[test]
fn a_posted_line_break_is_one_character() {
    let file = r#"{"T": {"a": {"size": {"min": 3, "max": 3}}}}"#;
    let constraints = Constraints::parse(file).unwrap().of_type("T").unwrap();
    assert!(constraints.validate(&json!({"a": "a\r\nb"})).unwrap().is_valid());
    assert!(!constraints.validate(&json!({"a": "a\r\n"})).unwrap().is_valid());
}
