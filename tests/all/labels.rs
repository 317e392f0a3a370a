//! What `$field` and `$other` stand for.

use fluent_error_msg::{Context, Layer, Mapper, RawError};

use crate::support::*;

#[test]
fn a_name_is_made_readable() {
    for (path, label) in [
        ("firstName", "First name"),
        ("billing.post_code", "Post code"),
        ("date-of-birth", "Date of birth"),
        ("userID", "User ID"),
        ("HTMLBody", "HTML body"),
        ("FIRST_NAME", "First name"),
        ("tags[2]", "Tags"),
        ("émailÉcole", "Émail école"),
        ("[2]", "This field"),
        ("__", "This field"),
        ("", "This field"),
    ] {
        assert_eq!(Mapper::new().label(path, &Context::new()), label);
    }
}

#[test]
fn a_label_comes_from_the_call_then_by_language_then_by_layer() {
    let mapper = stack([
        Layer::new().ftl("de", "field-a = de outer").ftl("en", "field-b = en outer"),
        en("field-a = en inner").label("c", "{ plain }"),
    ]);
    let labels = |context: &Context| ["x[1].a", "b", "c"].map(|field| mapper.label(field, context));
    assert_eq!(labels(&lang("de")), ["de outer", "en outer", "{ plain }"]);
    assert_eq!(
        labels(&lang("en").label("x.a", "whole").label("B", "last")),
        ["whole", "last", "{ plain }"]
    );
    assert_eq!(labels(&lang("en").field("all").label("x[1].a", "item")), ["item", "all", "all"]);
    assert_eq!(labels(&lang("en").var("field", "variable")), ["variable"; 3]);
    assert_eq!(labels(&lang("de").layer(Layer::new().label("a", "layer")))[0], "layer");
}

#[test]
fn a_field_with_no_name_gets_the_languages_words() {
    let layer = || Layer::new().message("k", "{ $field }!");
    assert_eq!(map(&stack([layer()]), "de", &["k"]).to_string(), "Dieses Feld!");
    assert_eq!(
        map(&Mapper::empty().scope(layer()).unwrap(), "de", &["k"]).to_string(),
        "Dieses Feld!"
    );
    assert_eq!(
        map(&Mapper::with_locales(&[]).scope(layer()).unwrap(), "de", &["k"]).to_string(),
        "This field!"
    );
}

#[test]
fn attributes_reach_messages_layer_by_layer() {
    let app = stack([Layer::new().ftl(
        "pl",
        "error-k = { $field_accusative } { $field_gender ->\n [feminine] f\n *[masculine] m\n}\n\
         error-g = { $field } { $fieldGender ->\n [feminine] f\n *[masculine] m\n}\n\
         field-name = Nazwa\n .gender = feminine\n .accusative = nazwę\nfield-file-name = Tytuł",
    )]);
    assert_eq!(map(&app, "pl", &["name: k"]).to_string(), "nazwę f");

    let scope =
        app.scope(Layer::new().ftl("pl", "field-name = Ksywka\n .accusative = ksywkę")).unwrap();
    assert_eq!(map(&scope, "pl", &["name: k", "name: g"]).to_string(), "ksywkę f Ksywka f");

    // Another word does not take this one's gender.
    assert_eq!(map(&app, "pl", &["file.name: g"]).to_string(), "Tytuł m");
    assert_eq!(app.map(&errors(&["name: g"]), &lang("pl").field("Login")).to_string(), "Login m");
    assert_eq!(
        map(&app.scope(Layer::new().label("name", "Login")).unwrap(), "pl", &["name: g"])
            .to_string(),
        "Login m"
    );
}

#[test]
fn other_is_a_siblings_label() {
    let mapper = stack([en("error-same-as = { $other }/{ $other_short }\n\
         field-trips-start = Start of trip { $position }\n .short = start\nfield-user-pin = PIN\n .short = pin")]);
    let context = Context::new().field("Not the sibling");
    let other = |error| mapper.map(&errors(&[error]), &context).to_string();
    assert_eq!(other("trips[1].end: same_as start"), "Start of trip 2/start");
    assert_eq!(other("trips[1].end: same_as user.pin"), "PIN/pin");
    assert_eq!(
        other("a: same_as newPassword"),
        "Not the sibling must be the same as “New password”."
    );
    assert_eq!(other("a: same_as"), "Not the sibling must be the same as the other field.");
}

#[test]
fn a_broken_label_falls_through() {
    let messages = map(
        &stack([en("field-a = Outer"), en("field-a = { $field } { $position }")]),
        "",
        &["a: required"],
    );
    assert_eq!(messages.to_string(), "Fill in “Outer”.");
    assert_mentions(&messages.problems()[0], &["$field"]);
}

#[test]
fn a_submitted_value_shows_only_where_it_is_named() {
    let error = RawError::new("pattern").at("password").with_value("hunter2");
    let mapper = stack([Layer::new().message("pattern", "{ $value } { $gone }")]);
    let messages =
        mapper.map(&[error.clone(), error.clone().with_key("odd")], &Context::new().explain(true));
    let shown = format!(
        "{error} {error:?} {} {messages:?} {}",
        serde_json::json!(error),
        serde_json::json!(messages)
    );
    assert!(!shown.contains("hunter2"), "{shown}");
    assert_eq!((error.params().count(), error.get("value")), (0, None));

    let naming =
        stack([Layer::new().message("pattern", "{ $value } { $actual } { $actualValue }")]);
    assert_eq!(naming.map(&[error], &Context::new()).to_string(), "hunter2 hunter2 hunter2");
}
