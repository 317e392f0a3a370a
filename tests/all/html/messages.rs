use std::collections::HashMap;

use fluent_error_msg::html::{Html, Part};
use fluent_error_msg::{Context, FieldPath, Layer, Mapper, RawError, Severity};

use super::{assert_has, drawn};

#[test]
fn the_summary_links_to_each_field() {
    let (html, messages) = drawn(&Mapper::new(), "en", &["cards[1].number: required", "invalid"]);
    let expected = r##"<div id="field-_summary" class="error-summary" role="alert" tabindex="-1" lang="en" dir="ltr">
<h2 class="error-summary-heading">There are 2 problems to fix</h2>
<ul class="error-summary-list">
<li lang="en" dir="ltr"><a href="#field-cards-1-number">Item 2 of Cards: Fill in “Number”.</a></li>
<li lang="en" dir="ltr">Check what you entered and try again.</li>
</ul>
</div>"##;
    assert_eq!(html.summary(&messages), expected);
    assert_eq!(html.summary(&[]), "");
}

#[test]
fn one_text_shows_once_for_a_field() {
    let mapper =
        Mapper::new().scope(Layer::new().message("url", "No.").message("email", "No.")).unwrap();
    let (html, messages) = drawn(&mapper, "en", &["a: url", "a: email", "b: url"]);
    assert_eq!(messages.len(), 3);
    assert_eq!(html.messages("a", &messages).matches("No.").count(), 1);
    assert_eq!(html.summary(&messages).matches("No.").count(), 2);
    assert_has(&html.summary(&messages), "There are 2 problems");
}

#[test]
fn the_summary_tells_rows_apart() {
    let errors = ["rows[0].size: required", "rows[1].size: required"];
    let (html, messages) = drawn(&Mapper::new(), "en", &errors);
    for row in [1, 2] {
        assert_has(&html.summary(&messages), &format!(">Item {row} of Rows"));
    }
    assert_has(&html.messages("rows[1].size", &messages), ">Fill in “Size”.<");
}

#[test]
fn every_language_has_a_heading_of_its_own() {
    let mapper = Mapper::new();
    for locale in mapper.locales().map(ToString::to_string).filter(|tag| !tag.starts_with("en")) {
        let (html, messages) = drawn(&mapper, &locale, &["a: required"]);
        let summary = html.summary(&messages);
        assert_has(&summary, &format!(r#"tabindex="-1" lang="{locale}""#));
        assert!(!summary.contains("problem to fix") && !summary.contains("></h2>"), "{summary}");
    }
}

#[test]
fn a_message_that_fell_back_keeps_its_own_language_and_direction() {
    let mapper = Mapper::new().scope(Layer::new().ftl("en", "error-odd = Odd.")).unwrap();
    let (html, messages) = drawn(&mapper, "ar-EG", &["a: odd", "a: required"]);
    assert_eq!(html.language().to_string(), r#"lang="ar" dir="rtl""#);
    for markup in [html.messages("a", &messages), html.summary(&messages)] {
        assert_has(&markup, r#"lang="en" dir="ltr">"#);
        assert_has(&markup, r#"lang="ar" dir="rtl">"#);
    }
}

#[test]
fn only_an_error_makes_an_input_invalid() {
    let (mapper, context) = (Mapper::new(), Context::new());
    let warning = RawError::new("url").at("b").with_severity(Severity::Warning);
    let messages = mapper.map(&[RawError::new("url").at("a"), warning], &context);
    let html = Html::new(&mapper, &context);
    for (field, rest) in [
        ("a", r#" field-invalid" aria-invalid="true" aria-describedby="field-a--messages""#),
        ("b", r#"" aria-describedby="field-b--messages""#),
        ("c", r#"""#),
    ] {
        let expected = format!(r#"id="field-{field}" name="{field}" class="field-input{rest}"#);
        assert_eq!(html.attributes(field, &messages).to_string(), expected);
    }
    assert_has(&html.messages("b", &messages), r#"<p class="field-warning""#);
    assert_eq!(
        html.messages("c", &messages),
        r#"<div id="field-c--messages" class="field-messages" role="alert"></div>"#
    );
}

#[test]
fn classes_and_ids_can_be_set() {
    let (html, messages) = drawn(&Mapper::new(), "en", &["a: url", "b: url"]);
    let html =
        html.class(Part::Input, "").class(Part::InvalidInput, "is-invalid").id_prefix("my form");
    let html = html.class(Part::Label, "").field_id("b", "user_b");
    assert_eq!(html.attributes("a", &messages).get("class"), Some("is-invalid"));
    assert_eq!(html.attributes("c", &messages).get("class"), None);
    assert_eq!(html.label("a"), r#"<label for="my-form-a">A</label>"#);
    assert_has(&html.summary(&messages), r##"href="#user_b""##);
    assert_eq!(html.id_prefix("").id("a"), "a");
}

#[test]
fn text_stays_text() {
    let text = r#""'><script>&"#;
    let heading = format!("builtin-summary-heading = {text}");
    let mapper = Mapper::new().scope(Layer::new().ftl("en", heading)).unwrap();
    let context = Context::new();
    let messages = mapper.map(&[RawError::new("x").at(text).with_message(text)], &context);
    let html = Html::new(&mapper, &context).id_prefix(text).class(Part::Error, text);
    for markup in [
        html.summary(&messages),
        html.messages(text, &messages),
        html.label(text),
        html.attributes(text, &messages).to_string(),
    ] {
        assert_has(&markup, "&quot;&#39;&gt;&lt;script&gt;&amp;");
        assert!(!markup.contains("<script") && !markup.contains('\''), "{markup}");
    }
    assert_eq!(html.attributes(text, &messages).get("name"), Some(text));
}

#[test]
fn ids_are_equal_exactly_when_paths_are() {
    let names = [
        "a", "A", "b", "ab", "a-b", "a_b", "a b", "1", "01", "", "_", "é", "e9", "_e9_", "form",
        "summary", "messages",
    ];
    let html = Html::new(&Mapper::new(), &Context::new());
    let mut random = fastrand::Rng::with_seed(7);
    let (mut paths, mut ids) = (HashMap::new(), HashMap::new());
    for _ in 0..20_000 {
        let path = (0..random.usize(..4)).fold(FieldPath::root(), |path, _| match random.u8(..4) {
            0 => path.index(random.usize(..2)),
            _ => path.name(random.choice(names).unwrap()),
        });
        let id = html.id(&path);
        assert!(id.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'-' || b == b'_'), "{id}");
        assert!(!id.contains("--") && id != "field-_summary", "{id}");
        assert_eq!(*paths.entry(id.clone()).or_insert(path.clone()), path, "{id}");
        assert_eq!(*ids.entry(path).or_insert(id.clone()), id);
    }
}
