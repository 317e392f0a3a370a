//! Forms from what schemars makes of real types.
#![allow(dead_code)]

use std::collections::HashMap;

use fluent_error_msg::html::{Input, PlainForm};
use fluent_error_msg::{Layer, Mapper};
use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, schema_for};
use serde::Deserialize;
use serde_json::json;

use super::{assert_has, drawn, render, tag};

#[derive(Debug, Deserialize, JsonSchema, PartialEq)]
#[serde(rename_all = "kebab-case")]
enum Plan {
    Free,
    ProPlus,
}

#[derive(Debug, Deserialize, JsonSchema, PartialEq)]
enum Speed {
    Slow,
    Steady,
    /// # Next day
    /// Costs <more>.
    Fast,
}

#[derive(Debug, Deserialize, JsonSchema, PartialEq)]
struct Address {
    #[garde(length(min = 2), pattern(r"^\p{L}+$"))]
    town: String,
    is_home: bool,
}

#[derive(Debug, Deserialize, JsonSchema, PartialEq)]
#[serde(rename_all = "camelCase")]
struct Account {
    /// # Your <name>
    /// As on your passport
    #[validate(length(min = 2, max = 30))]
    full_name: String,
    #[validate(email)]
    #[serde(rename = "mail")]
    email: String,
    #[garde(url)]
    site: Option<String>,
    #[validate(required, contains(pattern = "a.b"))]
    code: Option<String>,
    #[garde(range(min = 18, max = 120))]
    age: u8,
    #[validate(range(min = 0.5))]
    height: Option<f32>,
    #[serde(default = "three")]
    seats: i32,
    news: bool,
    new_password: String,
    confirm: String,
    plan: Plan,
    speed: Option<Speed>,
    plans: Vec<Plan>,
    #[garde(inner(length(max = 5)))]
    tags: Vec<String>,
    home: Address,
    work: Option<Address>,
    others: Vec<Address>,
    point: (i32, f64),
}

fn three() -> i32 {
    3
}

fn account() -> PlainForm {
    PlainForm::from_schema(&schema_for!(Account)).unwrap()
}

#[test]
fn attributes_become_inputs_in_each_dialect() {
    let inlined = SchemaSettings::draft2019_09().with(|settings| settings.inline_subschemas = true);
    for settings in [
        SchemaSettings::draft2020_12(),
        SchemaSettings::draft07(),
        SchemaSettings::openapi3(),
        inlined,
    ] {
        let schema = settings.into_generator().into_root_schema_for::<Account>();
        let page = render(&PlainForm::from_schema(&schema).unwrap(), (), &[]);
        for (name, attributes) in [
            (
                "fullName",
                "type=text required minlength=2 maxlength=30 aria-describedby=field-fullname--hint",
            ),
            ("mail", "type=email required"),
            ("site", "type=url"),
            ("code", r"type=text required pattern=.*(?:a\.b).*"),
            ("age", "type=number required min=18 max=120"),
            ("height", "type=number min=0.5 step=any"),
            ("seats", "type=number value=3"),
            ("news", "type=checkbox value=true"),
            ("newPassword", "type=password required"),
            ("confirm", "type=password required"),
            ("plan", "required"),
            ("speed", ""),
            ("plans", "type=checkbox value=free"),
            ("tags[0]", "type=text maxlength=5"),
            ("home.town", r"type=text required minlength=2 pattern=^\p{L}+$"),
            ("work.town", r"type=text minlength=2 pattern=^\p{L}+$"),
            ("others[0].town", r"type=text minlength=2 pattern=^\p{L}+$"),
            ("point[1]", "type=number required step=any"),
        ] {
            assert_eq!(tag(&page, name), attributes, "{name} in {}", schema.as_value());
        }
        for part in [
            ">Your &lt;name&gt;</label>",
            r#"class="field-hint">As on your passport</div>"#,
            r#"<option value="pro-plus">pro-plus<"#,
            r#"<option value="Steady">Steady<"#,
            r#"<option value="Fast">Next day<"#,
        ] {
            assert_has(&page, part);
        }
    }
    let radios = render(&account().input("speed", Input::Radios), (), &[]);
    assert_has(
        &radios,
        r#"<div id="field-speed--3--hint" class="field-hint">Costs &lt;more&gt;.</div>"#,
    );
}

#[test]
fn what_was_posted_becomes_the_model_and_comes_back() {
    let posted = "fullName=Al&mail=&site=&code=a.b&age=042&height=.5&seats=&newPassword=hunter2&confirm=hunter2\
        &plan=pro-plus&speed=&plans=free&plans=pro-plus&tags[0]=&tags[7]=x&home.town=Oslo&work.town=\
        &others[0].town=&others[1].town=Rome&others[1].is_home=true&point[0]=1e1&point[1]=2.5&admin=true";
    let posted: Vec<_> = posted.split('&').map(|pair| pair.split_once('=').unwrap()).collect();
    let values = account().read(&posted).unwrap();
    let town = |town: &str, is_home| Address { town: town.into(), is_home };
    let expected = Account {
        full_name: "Al".into(),
        email: String::new(),
        site: None,
        code: Some("a.b".into()),
        age: 42,
        height: Some(0.5),
        seats: 3,
        news: false,
        new_password: "hunter2".into(),
        confirm: "hunter2".into(),
        plan: Plan::ProPlus,
        speed: None,
        plans: vec![Plan::Free, Plan::ProPlus],
        tags: vec!["x".into()],
        home: town("Oslo", false),
        work: None,
        others: vec![town("Rome", true)],
        point: (10, 2.5),
    };
    assert_eq!(Account::deserialize(&values).unwrap(), expected);
    assert_eq!(values.get("admin"), None);

    let page = render(&account(), &values, &["others[0].town: minlength 9"]);
    assert_has(&tag(&page, "others[0].town"), "aria-invalid=true");
    assert_has(&tag(&page, "others[0].town"), "value=Rome");
    assert!(!page.contains("hunter2"), "{page}");

    let values = account().omit("news").read(&[("age", "old"), ("news", "true")]).unwrap();
    assert_eq!(
        (&values["age"], values.get("news"), values.get("plan")),
        (&json!("old"), None, None)
    );
}

#[test]
fn a_layers_words_beat_the_schemas_and_those_beat_a_guess() {
    let schema = json!({"properties": {
        "name": {"title": "Who"},
        "email": {"title": "Where to write"},
        "town": {"title": "Place", "description": "Of the schema"},
        "pet": {"title": "Animal", "properties": {"name": {}}},
        "size": {"oneOf": [{"const": 1, "title": "One"}, {"const": 2, "title": "Two"}]},
    }});
    let form = PlainForm::from_schema(&schema).unwrap();
    let ftl = "field-town = Town\n .hint = Of the layer\noption-size-1 = Single";
    let (html, _) = drawn(&Mapper::new().scope(Layer::new().ftl("en", ftl)).unwrap(), "en", &[]);
    let errors =
        ["name: required", "pet.name: required", "town: required"].map(|e| e.parse().unwrap());
    let messages = form.messages(&html, &errors);
    assert_eq!(messages.to_string(), "Fill in “Who”. Fill in “Name”. Fill in “Town”.");

    let page = form.render(&html, &(), &messages).unwrap();
    for words in
        ["Who", "Where to write", "Town", "Of the layer", "Animal", "Name", "Single", "Two"]
    {
        assert_has(&page, &format!(">{words}</"));
    }
    let (polish, _) = drawn(&Mapper::new(), "pl", &[]);
    assert_has(&form.render(&polish, &(), &[]).unwrap(), ">Where to write</label>");
}

#[test]
fn what_cannot_be_drawn_is_named() {
    #[derive(JsonSchema)]
    struct Node {
        children: Vec<Node>,
    }
    #[derive(JsonSchema)]
    struct Person {
        boss: Option<Box<Person>>,
    }
    #[derive(JsonSchema)]
    enum Payment {
        Cash,
        Card { number: String },
    }
    #[derive(JsonSchema)]
    #[serde(tag = "kind")]
    enum Shape {
        Dot,
        Circle { radius: f64 },
    }
    #[derive(JsonSchema)]
    struct Outer<T> {
        inner: T,
    }
    for (schema, cause) in [
        (schema_for!(Node), "`children`: it holds itself, in a cycle through `#`"),
        (
            schema_for!(Outer<Person>),
            "`inner.boss`: it holds itself, in a cycle through `#/$defs/Person`",
        ),
        (schema_for!(Outer<Vec<Payment>>), "`inner`: it has several shapes"),
        (schema_for!(Outer<Shape>), "`inner`: `kind` is only in some of its shapes"),
        (schema_for!(Outer<HashMap<String, u8>>), "`inner`: it is a map"),
        (schema_for!(HashMap<u8, u8>), "the schema: it is a map"),
        (schema_for!(Vec<u8>), "the schema: it must describe an object"),
    ] {
        assert_has(&PlainForm::from_schema(&schema).unwrap_err().to_string(), cause);
    }
}
