use fluent_error_msg::http::ProblemDetails;
use fluent_error_msg::{Context, FieldPath, Layer, Mapper, RawError, Severity, builtin};
use serde_json::{Value, json};

fn body(problem: &ProblemDetails) -> Value {
    serde_json::from_str(&problem.to_json()).unwrap()
}

fn language(problem: &ProblemDetails) -> &str {
    problem.headers().find(|(name, _)| *name == "content-language").unwrap().1
}

fn pointer(path: &FieldPath) -> String {
    let problem = Mapper::new().problem_details(&[RawError::new("url").at(path)], &Context::new());
    body(&problem)["errors"][0]["pointer"].as_str().unwrap().to_owned()
}

#[test]
fn the_body_has_every_member_and_no_parameter() {
    let errors = [
        RawError::new("min").param("min", 18).param("rule", 7).with_value(3).at("age"),
        RawError::new("odd").with_severity(Severity::Warning),
    ];
    let problem = Mapper::new().problem_details(&errors, &Context::new());
    assert_eq!(problem.messages().unmapped(), &errors[1..]);
    let expected = json!({
        "type": "about:blank",
        "title": "Some of the information is not valid",
        "status": 422,
        "errors": [
            {"pointer": "#/age", "detail": "Age must be at least 18.", "key": "min"},
            {"pointer": "#", "detail": "Check what you entered and try again.", "key": "odd", "severity": "warning"},
        ],
    });
    assert_eq!(body(&problem), expected);

    let set = body(&problem.with_type("/invalid").with_instance("/log/1").with_status(400));
    assert_eq!(
        [&set["type"], &set["instance"], &set["status"]],
        [&json!("/invalid"), &json!("/log/1"), &json!(400)]
    );
}

#[test]
fn a_status_that_cannot_be_sent_is_500() {
    for (given, sent) in [(0, 500), (199, 500), (200, 200), (599, 599), (600, 500)] {
        let problem = Mapper::new().problem_details(&[], &Context::new()).with_status(given);
        assert_eq!((problem.status(), &body(&problem)["status"]), (sent, &json!(sent)));
    }
}

#[test]
fn pointers_are_uri_fragments() {
    // The first eight are the examples of RFC 6901, section 6.
    let cases = [
        ("", "#/"),
        ("a/b", "#/a~1b"),
        ("c%d", "#/c%25d"),
        ("e^f", "#/e%5Ef"),
        ("g|h", "#/g%7Ch"),
        ("k\"l", "#/k%22l"),
        (" ", "#/%20"),
        ("m~n", "#/m~0n"),
        ("ż#\n", "#/%C5%BC%23%0A"),
    ];
    for (name, expected) in cases {
        let path = FieldPath::root().name(name);
        assert_eq!(pointer(&path), expected);
        assert_eq!(FieldPath::from(expected).as_str(), path.as_str());
    }
}

#[test]
fn every_locale_has_its_own_title() {
    let mapper = Mapper::new();
    let english = mapper.problem_details(&[], &Context::new());
    for tag in builtin::LOCALES.iter().map(builtin::Locale::tag) {
        let problem = mapper.problem_details(&[], &Context::new().accept_language(tag));
        assert_eq!(language(&problem), tag);
        assert_eq!(problem.title() == english.title(), tag.starts_with("en"), "{tag}");
    }
}

#[test]
fn content_language_lists_the_locales_in_use() {
    let layer = Layer::new()
        .ftl("en", "error-odd = Odd.")
        .ftl("tlh", "error-odd = Huj.")
        .ftl("sl-Latn-IT-nedis", "error-odd = Čudno.");
    let mapper = Mapper::new().scope(layer).unwrap();
    let cases = [
        ("de-CH", &["required", "email"][..], "de"),
        ("xx, pl;q=0.5", &["required"], "pl"),
        ("xx", &["required"], "en"),
        ("de", &["required", "odd"], "de, en"),
        ("de", &["odd"], "de, en"),
        ("tlh, fr;q=0.5", &["odd"], "fr, tlh"),
        ("tlh, fr;q=0.5", &["required"], "fr"),
        ("pt", &["required"], "pt-BR"),
        ("zh-TW", &["odd"], "zh-Hant, en"),
        ("sl-Latn-IT-nedis", &["odd"], "sl, sl-Latn-IT-nedis"),
    ];
    for (header, keys, expected) in cases {
        let errors: Vec<_> = keys.iter().map(RawError::new).collect();
        let problem = mapper.problem_details(&errors, &Context::new().accept_language(header));
        assert_eq!(language(&problem), expected, "{header} {keys:?}");
    }
}

#[test]
fn a_layer_overrides_the_title_and_limits_do_not_cut_it() {
    let layer = || Layer::new().ftl("de", "builtin-problem-title = Hoppla, { $app }").limit(0);
    let context = Context::new().accept_language("de").var("app", "Acme");
    let in_scope = Mapper::new().scope(layer()).unwrap().problem_details(&[], &context);
    let in_call = Mapper::empty().problem_details(&[], &context.layer(layer()));
    for problem in [in_scope, in_call] {
        assert_eq!((problem.title(), language(&problem)), ("Hoppla, Acme", "de"));
    }
}

#[test]
fn an_app_adds_members_by_flattening() {
    #[derive(serde::Serialize)]
    struct Traced {
        #[serde(flatten)]
        problem: ProblemDetails,
        trace: u8,
    }
    let problem = Mapper::new().problem_details(&[RawError::new("url")], &Context::new());
    let mut expected = body(&problem);
    expected["trace"] = json!(7);
    assert_eq!(json!(Traced { problem, trace: 7 }), expected);
}

#[test]
fn parameters_follow_their_messages_and_hold_nothing_submitted() {
    let errors = [
        RawError::new("min").param("min", 5).param("actual", "hunter2").at("a"),
        RawError::new("url").with_value("hunter2").at("b"),
        RawError::new("min").param("min", 9).at("a"),
        RawError::new("required").param("rule", 7).at("a"),
    ];
    let problem = Mapper::new().problem_details(&errors, &Context::new());
    let params = |problem: ProblemDetails| -> Value {
        assert!(!format!("{problem:?}").contains("hunter2"));
        let body = body(&problem);
        body["errors"].as_array().unwrap().iter().map(|entry| entry["params"].clone()).collect()
    };
    let expected = json!([{"rule": 7}, {"min": 5}, {"min": 9}, null]);
    assert_eq!(params(problem.clone().with_params(&errors)), expected);
    // Errors other than those that were mapped lend nothing.
    assert_eq!(params(problem.with_params(&errors[3..])), json!([null, null, null, null]));
}
