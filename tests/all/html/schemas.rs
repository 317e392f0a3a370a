//! Forms from hand-written schemas and from valdr's constraints.

use fluent_error_msg::ProblemKind;
use fluent_error_msg::html::{Input, PlainForm};
use fluent_error_msg::rules::valdr::Constraints;
use serde_json::{Map, Value, json};

use super::{assert_has, render, tag};

fn with(property: Value) -> Value {
    json!({"type": "object", "properties": {"a": property}, "required": ["a"]})
}

#[test]
fn keywords_of_every_draft() {
    for (property, attributes) in [
        (json!({}), "type=text required"),
        (json!({"type": ["string", "null"], "format": "date"}), "type=date"),
        (json!({"type": "string", "nullable": true, "format": "date-time"}), "type=text"),
        (json!({"format": "partial-time"}), "type=time required step=any"),
        (json!({"format": "partial-date-time"}), "type=datetime-local required step=any"),
        (
            json!({"type": "integer", "minimum": 0, "exclusiveMinimum": true}),
            "type=number required min=1",
        ),
        (
            json!({"type": "integer", "exclusiveMaximum": 10, "multipleOf": 2}),
            "type=number required max=9 step=2",
        ),
        (
            json!({"allOf": [{"type": "number", "minimum": 1}, {"type": "integer", "minimum": 3}]}),
            "type=number required min=3",
        ),
        (json!({"anyOf": [{"type": "string"}, {"type": "integer"}]}), "type=text required"),
        (json!({"type": "boolean", "const": true}), "type=checkbox required value=true"),
        (json!({"type": "boolean", "default": true}), "type=checkbox value=true checked"),
        (json!({"pattern": "^a|b$"}), "type=text required pattern=.*(?:^a|b$).*"),
        (json!({"pattern": "^(a|b)[|-]$"}), r"type=text required pattern=^(a|b)[\|\-]$"),
        (json!({"pattern": "(?i)^a$"}), "type=text required"),
        (json!({"readOnly": true, "default": "<"}), "type=text required readonly value=&lt;"),
        (json!({"format": "password", "default": "x"}), "type=password required"),
    ] {
        let page = render(&PlainForm::from_schema(&with(property.clone())).unwrap(), (), &[]);
        assert_eq!(tag(&page, "a"), attributes, "{property}");
    }
}

#[test]
fn references_of_every_draft() {
    let mail = |name: &str, id: &str| json!({name: id, "format": "email"});
    for (reference, rest) in [
        ("#/definitions/a~1b%20c", json!({"definitions": {"a/b c": {"format": "email"}}})),
        ("#/x/1", json!({"x": [{}, {"format": "email"}]})),
        ("#m", json!({"$defs": {"x": mail("$anchor", "m")}})),
        ("#m", json!({"definitions": {"x": mail("$id", "#m")}})),
        (
            "#m",
            json!({"$schema": "http://json-schema.org/draft-04/schema#", "definitions": {"x": mail("id", "#m")}}),
        ),
        (
            "m.json",
            json!({"$id": "https://example.com/a/b", "$defs": {"x": mail("$id", "/a/m.json")}}),
        ),
        ("#/$defs/x", json!({"$id": "urn:example:a", "$defs": {"x": {"format": "email"}}})),
    ] {
        let mut schema = with(json!({"$ref": reference}));
        schema.as_object_mut().unwrap().extend(rest.as_object().unwrap().clone());
        let page = render(&PlainForm::from_schema(&schema).unwrap(), (), &[]);
        assert_eq!(tag(&page, "a"), "type=email required", "{schema}");
    }
}

#[test]
fn a_schema_used_twice_is_no_cycle_and_conditions_only_constrain() {
    let base = json!({"$ref": "#/$defs/base"});
    let schema = json!({
        "allOf": [base, base],
        "properties": {"parent": base, "gone": false, "x.y": {}},
        "anyOf": [{"required": ["id"]}, {"required": ["parent"]}],
        "if": {"required": ["id"]},
        "then": {"properties": {"id": {"minLength": 3}}},
        "$defs": {"base": {"properties": {"id": {"type": "string"}}}},
    });
    let form = PlainForm::from_schema(&schema).unwrap();
    let page = render(&form, form.read(&[(r#"["x.y"]"#, "z")]).unwrap(), &[]);
    assert_eq!([tag(&page, "id"), tag(&page, "parent.id")], ["type=text", "type=text"]);
    assert_eq!((page.matches("<input").count(), page.matches(r#"value="z""#).count()), (3, 1));
}

#[test]
fn what_is_write_only_is_never_written_back() {
    let schema = json!({"properties": {
        "key": {"writeOnly": true},
        "vault": {"writeOnly": true, "properties": {"n": {"type": "integer"}, "codes": {"items": {}}}},
    }});
    let form = PlainForm::from_schema(&schema).unwrap().input("key", Input::TextArea);
    let page = render(&form, json!({"key": "7777", "vault": {"n": 7777, "codes": ["7777"]}}), &[]);
    assert!(page.contains("<textarea") && !page.contains("7777"), "{page}");
}

#[test]
fn a_posted_line_break_is_read_as_it_was_typed() {
    let form = PlainForm::from_schema(&with(json!({"maxLength": 3}))).unwrap();
    assert_eq!(form.read(&[("a", "x\r\ny")]).unwrap(), json!({"a": "x\ny"}));
}

#[test]
fn faults_name_their_place() {
    for (property, cause) in [
        (json!({"$ref": "#/$defs/b"}), "`a`: `#/$defs/b` is not in this schema"),
        (json!({"$ref": "other.json"}), "`a`: `other.json` is not in this schema"),
        (json!({"allOf": [{"$ref": "#/properties/a"}]}), "`a`: `#/properties/a` is a cycle"),
        (json!({"items": {"$ref": "#/properties/a"}}), "`a`: it holds itself"),
        (json!({"properties": {"b": 3}}), "`a.b`: a schema is an object, and this is a number"),
        (json!({"enum": [[1], [2]]}), "`a`: its options are objects or lists"),
        (json!({"type": "object"}), "`a`: it is a map"),
        (json!({"properties": {"b_c": {}, "bC": {}}}), "are one field"),
        (
            json!({"properties": {"b": {}}, "then": {"properties": {"c": {}}}}),
            "`a`: `c` is only in some",
        ),
    ] {
        assert_has(&PlainForm::from_schema(&with(property)).unwrap_err().to_string(), cause);
    }
}

#[test]
fn limits_are_named() {
    let chain = |links: usize, link: fn(Value) -> Value| {
        let next = |n: usize| json!({"$ref": format!("#/$defs/{}", n + 1)});
        let mut definitions: Map<_, _> =
            (0..links).map(|n| (n.to_string(), link(next(n)))).collect();
        definitions.insert(links.to_string(), json!({"description": "x".repeat(9000)}));
        json!({"properties": {"a": {"$ref": "#/$defs/0"}}, "$defs": definitions})
    };
    let list = |items| json!({"minItems": 1000, "items": items});
    for (schema, cause) in [
        (chain(40, |next| json!({"properties": {"b": next}})), "more than 32 levels"),
        (chain(70, |next| next), "more than 64 levels"),
        (chain(25, |next| json!({"allOf": [next, next]})), "over 32 MiB"),
        (chain(25, |next| json!({"properties": {"b": next, "c": next}})), "over 32 MiB"),
        (with(list(list(json!({})))), "more than 100000 fields"),
        (with(json!({"type": "array", "minItems": 1e30})), "more than 100000 fields"),
        (with(json!({"then": {"$ref": "#/properties/a"}, "properties": {}})), "more than 64 deep"),
    ] {
        let error = PlainForm::from_schema(&schema).unwrap_err();
        assert_has(&error.to_string(), cause);
        assert_eq!(error.problems()[0].kind(), ProblemKind::Limit);
    }
}

#[test]
fn valdrs_constraints_draw_a_form_and_check_what_it_posts() {
    let file = r#"{"T": {
        "name": {"required": {}, "size": {"min": 2, "max": 9}, "pattern": {"value": "[a-z]+"}},
        "home.zip": {"pattern": {"value": "/^\\d{4}$/"}},
        "word": {"pattern": {"value": "abc", "flags": ["CASE_INSENSITIVE"]}},
        "age": {"digits": {"integer": 3, "fraction": 0}, "min": {"value": "17", "inclusive": false}},
        "price": {"max": {"value": 9.5}},
        "mail": {"hibernateEmail": {}},
        "born": {"past": {}},
        "pwd1": {"minLength": {"number": 8}}
    }}"#;
    let constraints = Constraints::parse(file).unwrap().of_type("T").unwrap();
    let form = PlainForm::from_constraints(&constraints);
    let values =
        form.read(&[("name", "al"), ("home.zip", "12"), ("age", "3"), ("pwd1", "x")]).unwrap();
    let report = constraints.validate(&values).unwrap();
    assert_eq!(
        report.iter().map(|e| e.path().as_str()).collect::<Vec<_>>(),
        ["home.zip", "age", "pwd1"]
    );

    let page = render(&form, &values, &[]);
    for (name, attributes) in [
        ("name", "type=text required minlength=2 maxlength=9 pattern=[a-z]+ value=al"),
        ("home.zip", r"type=text pattern=^\d{4}$ value=12"),
        ("word", "type=text"),
        ("age", "type=number min=18 value=3"),
        ("price", "type=number max=9.5 step=any"),
        ("mail", "type=email"),
        ("born", "type=date"),
        ("pwd1", "type=password minlength=8"),
    ] {
        assert_eq!(tag(&page, name), attributes);
    }
}
