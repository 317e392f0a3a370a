//! Drawing a form of `n` fields, whose time must grow no faster than `n`.

use std::collections::HashMap;

use fluent_error_msg::html::{self, Html, PlainForm};
use fluent_error_msg::rules::Rules;
use fluent_error_msg::{Context, Mapper, RawError};
use serde_json::{Map, json};

use crate::Maker;
use crate::timing::{Job, job};

pub const JOBS: [(&str, Maker); 3] =
    [("plain-form", render), ("html-constraints", constraints), ("form-from-schema", from_schema)];

fn names(n: usize) -> Vec<String> {
    (0..n).map(|index| format!("f{index}")).collect()
}

fn rules(names: &[String]) -> Rules<String> {
    names.iter().fold(Rules::new(), |rules, name| {
        rules.field(name, |text| text, |f| f.required().min_length(3).same_as("f0", |text| text))
    })
}

/// Makes a form from rules, with a setting for each field, and draws it with values and errors.
fn render(n: usize) -> Job<'static> {
    let (names, mapper, context) = (names(n), Mapper::new(), Context::new());
    let (rules, html) = (rules(&names), Html::new(&mapper, &context));
    let messages = mapper.map(&rules.validate(&"x".into()), &context);
    let values: HashMap<_, _> = names.iter().map(|name| (name.clone(), "x")).collect();
    job(move || {
        let set = |form: PlainForm, name| form.attribute(name, "autocomplete", "off");
        let form = names.iter().fold(PlainForm::new(&rules), set);
        form.render(&html, &values, &messages).expect("a sound form")
    })
}

/// Builds rules, and asks for each field's attributes.
fn constraints(n: usize) -> Job<'static> {
    let names = names(n);
    job(move || {
        let rules = rules(&names);
        for name in &names {
            assert_eq!(html::constraints(&rules, name).get("minlength"), Some("3"));
        }
    })
}

/// Makes a form from a schema in which each field has a definition, a title and options, and serves
/// one request with it.
fn from_schema(n: usize) -> Job<'static> {
    let (mut properties, mut definitions) = (Map::new(), Map::new());
    for name in names(n) {
        properties.insert(name.clone(), json!({"$ref": format!("#/$defs/{name}")}));
        definitions.insert(name.clone(), json!({"title": name, "enum": ["a", "b"]}));
    }
    let schema = json!({"properties": properties, "$defs": definitions});
    let posted: Vec<_> = names(n).into_iter().map(|name| (name, "a")).collect();
    let errors: Vec<_> = names(n).iter().map(|name| RawError::new("required").at(name)).collect();
    let html = Html::new(&Mapper::new(), &Context::new());
    job(move || {
        let form = PlainForm::from_schema(&schema).expect("a sound schema");
        let values = form.read(&posted).expect("a list of pairs");
        form.render(&html, &values, &form.messages(&html, &errors)).expect("a sound form")
    })
}
