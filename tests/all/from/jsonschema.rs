use fluent_error_msg::{Context, Mapper, RawError, from};
use jsonschema::{Draft, Keyword, PatternOptions, ValidationError};
use serde_json::{Value, json};

use super::support::{PASSWORD, assert_built_in, assert_no_password};

fn errors_in(draft: Draft, schema: &Value, instance: &Value) -> Vec<RawError> {
    let options = jsonschema::options().with_draft(draft).should_validate_formats(true);
    from::jsonschema(options.build(schema).unwrap().iter_errors(instance))
}

fn errors(schema: &Value, instance: &Value) -> Vec<RawError> {
    errors_in(Draft::Draft202012, schema, instance)
}

#[test]
#[rustfmt::skip]
fn every_keyword() {
    let cases = [
        (json!({"type": "string"}), json!(1), r#"type expected="string""#),
        (json!({"type": "null"}), json!(1), r#"type expected="null""#),
        (json!({"type": ["integer", "null"]}), json!(""), r#"type expected="integer""#),
        (json!({"type": ["integer", "number"]}), json!(""), r#"type expected="number""#),
        (json!({"type": ["string", "array"]}), json!(1), r#"type expected=["array", "string"]"#),
        (json!({"minLength": 3}), json!("żó"), "minlength required_length=3 actual_length=2"),
        (json!({"maxLength": 1}), json!("ab"), "maxlength required_length=1 actual_length=2"),
        (json!({"minItems": 1}), json!([]), "min_items min=1 actual_length=0"),
        (json!({"maxItems": 0}), json!([1]), "max_items max=0 actual_length=1"),
        (json!({"minProperties": 1}), json!({}), "min_items min=1 actual_length=0"),
        (json!({"maxProperties": 0}), json!({"a": 1}), "max_items max=0 actual_length=1"),
        (json!({"uniqueItems": true}), json!([1, 1]), "unique_items"),
        (json!({"minimum": 0.5}), json!(0), "min min=0.5"),
        (json!({"maximum": u64::MAX - 1}), json!(u64::MAX), "max max=18446744073709551614"),
        (json!({"exclusiveMinimum": 0}), json!(0), "greater_than min=0"),
        (json!({"exclusiveMaximum": 9}), json!(9), "less_than max=9"),
        (json!({"multipleOf": 5}), json!(7), "multiple_of step=5"),
        (json!({"multipleOf": 0.01}), json!(0.001), "multiple_of step=0.01"),
        (json!({"const": "yes"}), json!("no"), r#"equal expected="yes""#),
        (json!({"const": null}), json!(1), r#"equal expected="null""#),
        (json!({"enum": ["S", 2, true]}), json!("M"), r#"one_of options=["S", 2, true]"#),
        (json!({"pattern": "^a+$"}), json!("b"), r#"pattern required_pattern="^a+$""#),
        (json!({"format": "email"}), json!("x"), "email"),
        (json!({"format": "uri"}), json!("x"), "url"),
        (json!({"format": "ipv4"}), json!("x"), "ip"),
        (json!({"format": "ipv6"}), json!("x"), "ip"),
        (json!({"format": "uuid"}), json!("x"), "uuid"),
        (json!({"format": "date"}), json!("x"), "date"),
        (json!({"format": "date-time"}), json!("x"), "datetime"),
        (json!({"format": "time"}), json!("x"), r#"pattern format="time""#),
        (json!({"contains": {"const": 1}}), json!([2]), r#"invalid keyword="contains""#),
        (json!({"contains": {"const": 1}, "minContains": 2}), json!([1]), r#"invalid keyword="minContains" min=2"#),
        (json!({"contains": {"const": 1}, "maxContains": 1}), json!([1, 1]), r#"invalid keyword="maxContains" max=1"#),
        (json!({"not": {"const": 1}}), json!(1), r#"invalid keyword="not""#),
        (json!({"propertyNames": {"maxLength": 1}}), json!({"ab": 1}), r#"invalid keyword="propertyNames""#),
        (json!({"propertyNames": false}), json!({"ab": 1}), r#"invalid keyword="falseSchema""#),
        (json!({"unevaluatedItems": false}), json!([1]), r#"invalid keyword="unevaluatedItems""#),
        (json!({"oneOf": [{}, {}]}), json!(1), r#"invalid keyword="oneOf""#),
        (json!({"anyOf": [{"minimum": 5}, {"maximum": 0}]}), json!(1), r#"invalid keyword="anyOf""#),
        (json!({"anyOf": [{"type": "string"}, {"type": "null"}]}), json!(1), r#"type expected="string""#),
        (json!({"anyOf": [{"type": "integer", "minimum": 5}, {"type": "null"}]}), json!(1), "min min=5"),
        (json!({"oneOf": [{"const": "a"}, {"enum": ["b", "c"]}]}), json!("d"), r#"one_of options=["a", "b", "c"]"#),
        (json!({"anyOf": [{"const": "auto"}, {"type": "integer"}]}), json!("x"), r#"invalid keyword="anyOf""#),
        (json!({"anyOf": [{"enum": ["a", "b"]}, {"const": "c"}, {"type": "array"}]}), json!(true), r#"invalid keyword="anyOf""#),
        (json!({"anyOf": [{"oneOf": [{"const": "a"}, {"const": "b"}]}, {"type": "array"}]}), json!("x"), r#"invalid keyword="anyOf""#),
        (json!({"anyOf": [{"const": "auto"}, {"type": "integer", "minimum": 5}]}), json!(1), "min min=5"),
        (json!({"anyOf": [{"const": "auto"}, {"type": "null"}]}), json!("x"), r#"equal expected="auto""#),
        (json!({"anyOf": [{"const": "a"}, {"type": "integer", "const": 1}]}), json!("x"), r#"one_of options=["a", 1]"#),
        (json!({"not": {"enum": ["root", "admin"]}}), json!("root"), r#"not_one_of options=["root", "admin"]"#),
        (json!({"not": {"required": ["a", "b"]}}), json!({"a": 1, "b": 1}), r#"only_one fields=["f.a", "f.b"]"#),
        (json!({"anyOf": [{"required": ["a"]}, {"required": ["b"]}]}), json!({}), r#"required_any fields=["f.a", "f.b"]"#),
        (json!(false), json!(1), "unknown_field"),
    ];
    for (schema, instance, expected) in cases {
        let errors = errors(&json!({"properties": {"f": schema}}), &json!({"f": instance}));
        assert_built_in(&errors, &[&format!("f: {expected}")]);
    }
}

#[test]
#[rustfmt::skip]
fn keywords_of_draft_7() {
    let cases = [
        (json!({"items": [{}], "additionalItems": false}), json!([1, 2]), "max_items max=1 actual_length=2"),
        (json!({"contentEncoding": "base64"}), json!("!"), "base64"),
        (json!({"contentMediaType": "application/json"}), json!("{"), r#"pattern format="application/json""#),
        (json!({"contentEncoding": "base64", "contentMediaType": "application/json"}), json!("/w=="), r#"invalid keyword="contentEncoding""#),
        (json!({"dependencies": {"a": ["b"]}}), json!({"a": 1}), "b: required"),
    ];
    for (schema, instance, expected) in cases {
        assert_built_in(&errors_in(Draft::Draft7, &schema, &instance), &[expected]);
    }
}

#[test]
#[rustfmt::skip]
fn errors_land_on_their_field() {
    let tagged = json!({"oneOf": [
        {"properties": {"kind": {"const": "card"}}, "required": ["number"]},
        {"properties": {"kind": {"enum": ["bank"]}}, "required": ["iban"]},
    ]});
    let cases: [(_, _, &[&str]); 12] = [
        (json!({"items": {"required": ["a", "b.c"]}}), json!([{}]), &["[0].a: required", r#"[0]["b.c"]: required"#]),
        (json!({"dependentRequired": {"a": ["b"]}}), json!({"a": 1}), &["b: required"]),
        (json!({"properties": {"a": {}}, "additionalProperties": false}), json!({"a": 1, "b": 1, "c": 1}), &["b: unknown_field", "c: unknown_field"]),
        (json!({"unevaluatedProperties": false}), json!({"b": 1}), &["b: unknown_field"]),
        (json!({"additionalProperties": {"format": "uuid"}}), json!({"": "", "007": "", "a/~%20": ""}), &[r#"[""]: uuid"#, "007: uuid", "a/~%20: uuid"]),
        (json!({"additionalProperties": false}), json!({"b": 1}), &["b: unknown_field"]),
        (json!({"prefixItems": [{}, false], "items": false}), json!([1, 2, 3]), &["[2]: unknown_field", "[1]: unknown_field"]),
        (json!({"items": {"not": {"required": ["id"]}}}), json!([{"id": 1}]), &["[0].id: unknown_field"]),
        (json!({"not": {"required": ["id"]}}), json!(1), &[r#"invalid keyword="not""#]),
        (json!({"items": {"if": {"const": 1}, "then": false}}), json!([1]), &[r#"[0]: invalid keyword="falseSchema""#]),
        (tagged.clone(), json!({"kind": "bank"}), &["iban: required"]),
        (tagged, json!({"kind": "cash"}), &[r#"invalid keyword="oneOf""#]),
    ];
    for (schema, instance, expected) in cases {
        assert_built_in(&errors(&schema, &instance), expected);
    }
}

#[test]
fn faults_of_the_schema_are_invalid() {
    let slow = jsonschema::options()
        .with_pattern_options(PatternOptions::fancy_regex().backtrack_limit(1))
        .build(&json!({"pattern": "^(a+)+(?=b)\\1$"}))
        .unwrap();
    let errors = from::jsonschema(slow.iter_errors(&json!("aaaaaaaaaaaaaaaa")));
    assert_built_in(&errors, &[r#"invalid keyword="pattern""#]);

    let dangling = jsonschema::validator_for(&json!({"$ref": "#/nowhere"})).unwrap_err();
    assert_built_in(&from::jsonschema([&dangling]), &[r#"invalid keyword="$ref""#]);
}

#[test]
fn a_custom_keyword_is_the_key() {
    struct Never;
    impl<'i> Keyword<'i> for Never {
        fn validate(&self, _: &'i Value) -> Result<(), ValidationError<'i>> {
            Err(ValidationError::custom("Pick an even number."))
        }
        fn is_valid(&self, _: &'i Value) -> bool {
            false
        }
    }
    let options = jsonschema::options().with_keyword("even", |_, _, _| Ok(Box::new(Never)));
    let (schema, instance) = (options.build(&json!({"even": true})).unwrap(), json!(3));
    let errors = from::jsonschema(schema.iter_errors(&instance).into_errors().iter());
    assert_eq!(errors, [RawError::new("even").with_message("Pick an even number.")]);
    assert_eq!(errors[0].value(), Some(&3.into()));
    assert_eq!(Mapper::new().map(&errors, &Context::new()).to_string(), "Pick an even number.");
}

#[test]
fn no_password_shows() {
    let cases = [
        (
            json!({"minLength": 99, "type": "null", "enum": [1], "const": 1, "format": "email"}),
            json!(PASSWORD),
        ),
        (json!({"not": {"const": PASSWORD}}), json!(PASSWORD)),
        (json!({"anyOf": [{"maxLength": 1}, {"pattern": "^$"}]}), json!(PASSWORD)),
        (json!({"unevaluatedItems": false, "uniqueItems": true}), json!([PASSWORD, PASSWORD])),
        (json!({"propertyNames": {"maxLength": 1}}), json!({PASSWORD: 1})),
        (json!({"required": ["name"], "maxProperties": 0}), json!({"password": PASSWORD})),
    ];
    for (schema, instance) in cases {
        assert_no_password(&errors(&schema, &instance));
    }
}

#[test]
fn a_declared_field_that_fails_is_not_also_unknown() {
    let base = json!({"properties": {"a/b": {"minimum": 5}, "c": {"required": ["d"]}}});
    let instance = json!({"a/b": 1, "c": {}, "x": 1});
    for (keyword, inner) in
        [("allOf", json!([base])), ("anyOf", json!([base])), ("$ref", json!("#/$defs/base"))]
    {
        let schema =
            json!({keyword: inner, "$defs": {"base": base}, "unevaluatedProperties": false});
        let mut errors = errors(&schema, &instance);
        errors.sort_by_key(ToString::to_string);
        assert_built_in(&errors, &["a/b: min min=5", "c.d: required", "x: unknown_field"]);
    }
}
