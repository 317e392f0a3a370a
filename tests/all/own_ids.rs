//! Labels under an app's own ids.

use fluent_error_msg::{Context, Layer, Mapper};
use serde_json::json;

use crate::support::*;

fn catalogs() -> Layer {
    let english = "\
signup-email-label = Work email
    .error-taken = Sign in instead.
signup-weight-label = Load
    .bound = { $bound } kg
    .hint = on the scales
signup-rows-size-label = Row size
signup-q1-1-label = First question
signup-title = Join us
your-town = Home town
    .hint = on your passport
form =
    .age = Your age
error-look = { $field } is { $field_hint }.
";
    en(english).ftl("de", "signup-email-label = Dienstadresse\nyour-town = Heimatort")
}

/// The same settings in code and in JSON, and in the catalogs' layer, inside it and outside it.
fn mappers() -> Vec<Mapper> {
    let set = |layer: Layer| {
        layer
            .label_ids("signup-{field}-label")
            .label_id("city", "your-town")
            .label_id("age", "form.age")
    };
    let json = json_layer(json!({
        "label_ids": "signup-{field}-label",
        "fields": {"city": {"label": {"id": "your-town"}}, "age": {"label": {"id": "form.age"}}},
    }));
    vec![stack([set(catalogs())]), stack([catalogs(), json.clone()]), stack([json, catalogs()])]
}

#[test]
fn labels_are_found_by_a_pattern_or_by_name() {
    for mapper in mappers() {
        for (reader, field, expected) in [
            ("en", "email", "Work email"),
            ("en", "users[0].eMail", "Work email"),
            ("en", "rows[2].size", "Row size"),
            ("en", "size", "Size"),
            ("en", "q1_1", "First question"),
            ("en", "q11", "Q11"),
            ("en", "title", "Title"),
            ("en", "city", "Home town"),
            ("en", "age", "Your age"),
            ("de", "email", "Dienstadresse"),
            ("de", "city", "Heimatort"),
            ("de", "age", "Your age"),
            ("de", "password", "Passwort"),
        ] {
            assert_eq!(mapper.label(field, &lang(reader)), expected);
        }
    }
}

#[test]
fn such_a_label_keeps_its_attributes() {
    for mapper in mappers() {
        assert_eq!(say(&mapper, "en", "email: taken"), "Sign in instead.");
        assert_eq!(say(&mapper, "en", "weight: max 3"), "Load must be at most 3 kg.");
        assert_eq!(say(&mapper, "en", "weight: look"), "Load is on the scales.");
        assert_eq!(say(&mapper, "en", "city: look"), "Home town is on your passport.");
    }
}

#[test]
fn each_screen_has_its_own_pattern() {
    let app = stack([en(
        "login-user = Account\nsignup-user = New account\nuser-input =\n .label = Who\nlabels =\n .user = Person",
    )]);
    for (pattern, expected) in [
        ("login-{field}", "Account"),
        ("signup-{field}", "New account"),
        ("{field}-input.label", "Who"),
        ("labels.{field}", "Person"),
    ] {
        let layer = || Layer::new().label_ids(pattern);
        assert_eq!(app.scope(layer()).unwrap().label("user", &Context::new()), expected);
        assert_eq!(app.label("user", &Context::new().layer(layer())), expected);
    }
    assert_eq!(app.label("user", &Context::new()), "User");
}

#[test]
fn a_wrong_pattern_or_id_is_named() {
    for pattern in ["signup-label", "{field}-{field}", "a b {field}"] {
        let error = Mapper::new().scope(Layer::new().label_ids(pattern)).unwrap_err();
        assert_mentions(error, &[pattern, "layer `global`"]);
        let error = serde_json::from_value::<Layer>(json!({"label_ids": pattern})).unwrap_err();
        assert_mentions(error, &[pattern]);
    }
    let mapper = stack([Layer::new().label_id("city", "gone")]);
    assert_mentions(&mapper.problems()[0], &["`city`", "`gone`"]);
    assert_eq!(say(&mapper, "en", "city: required"), "Fill in “City”.");
}

#[cfg(feature = "check")]
#[test]
fn check_knows_these_labels_and_the_built_in_ones() {
    use fluent_error_msg::ProblemKind::{MissingLabel, UnknownField};

    for mapper in mappers() {
        let fields = "email wieght rows[0].size q1_1 city age password surname shoe_size";
        let report = fluent_error_msg::check::Check::new().fields(fields.split(' ')).run(&mapper);
        let of = |kind| {
            let found = report.findings().iter().filter(|finding| finding.kind() == kind);
            found.map(ToString::to_string).collect::<Vec<_>>()
        };
        let (unknown, missing) = (of(UnknownField), of(MissingLabel));
        assert_eq!((unknown.len(), missing.len()), (1, 2), "{report}");
        assert_mentions(&unknown[0], &["signup-weight-label", "did you mean `wieght`"]);
        assert_mentions(missing.concat(), &["`wieght`", "`shoe_size`"]);
    }
}
