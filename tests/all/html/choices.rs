use fluent_error_msg::html::{Input, PlainForm};
use fluent_error_msg::rules::Rules;
use fluent_error_msg::{Layer, Mapper, RawError};
use serde_json::json;

use super::{assert_has, drawn, render, tag};

fn order() -> PlainForm {
    PlainForm::new(
        &Rules::<(String, Vec<String>, bool)>::new()
            .field("size", |m| &m.0, |f| f.required_choice().one_of(["s", "<"]))
            .field("extras", |m| &m.1, |f| f.min_choices(1).each(|e| e.one_of(["a", "b", "c"])))
            .field("gift", |m| &m.2, |f| f),
    )
}

#[test]
fn radios_alone_with_a_hint_and_an_error() {
    let ftl = "option-size-s = Small\nfield-size =\n .hint = Pick <one>";
    let mapper = Mapper::new().scope(Layer::new().ftl("en", ftl)).unwrap();
    let (html, messages) = drawn(&mapper, "en", &["size: required_choice", "gift: required_true"]);
    let form = order().input("size", Input::Radios);
    let expected = r#"<div class="field">
<fieldset class="field-group" aria-describedby="field-size--hint field-size--messages">
<legend class="field-label">Size</legend>
<div id="field-size--hint" class="field-hint">Pick &lt;one&gt;</div>
<div id="field-size--messages" class="field-messages" role="alert"><p class="field-error" lang="en" dir="ltr">Select an option for “Size”.</p></div>
<div class="field-choice">
<input id="field-size" name="size" class="field-input field-invalid" type="radio" required value="s">
<label for="field-size" class="field-label">Small</label>
</div>
<div class="field-choice">
<input id="field-size--2" name="size" class="field-input field-invalid" type="radio" required value="&lt;" checked>
<label for="field-size--2" class="field-label">&lt;</label>
</div>
</fieldset>
</div>
"#;
    let values = json!({"size": "<"});
    assert_eq!(form.render_field(&html, "SIZE", &values, &messages).unwrap(), expected);
    assert_has(&form.render(&html, &values, &messages).unwrap(), expected);
    let error = form.render_field(&html, "size.x", &(), &[]).unwrap_err();
    assert_has(&error.to_string(), "no field `size.x`");
}

#[test]
fn several_choices_come_back_from_a_model_or_a_post() {
    for values in [json!({"extras": ["c", "a"]}), json!([["extras", "a"], ["extras", "c"]])] {
        for (input, mark) in [(Input::Checkboxes, "checked"), (Input::MultiSelect, "selected")] {
            let form = order().omit("size").input("extras", input);
            let page = render(&form, &values, &["extras[1]: choice"]);
            for part in [
                format!(r#"value="a" {mark}>"#),
                r#"value="b">"#.into(),
                format!(r#"value="c" {mark}>"#),
            ] {
                assert_has(&page, &part);
            }
            assert_has(&page, r##"<a href="#field-extras">"##);
            assert_has(
                &page,
                r#"<div id="field-extras--messages" class="field-messages" role="alert"><p"#,
            );
            assert_eq!(page.contains(" multiple"), input == Input::MultiSelect);
            assert_eq!(page.contains(" required"), input == Input::MultiSelect);
            assert!(!page.contains(r#"<option value="">"#), "{page}");
        }
    }
}

#[test]
fn options_come_from_a_setting_or_from_a_bool() {
    let form = order().options("extras", [7, 8]).input("gift", Input::Radios);
    let page = render(&form, json!({"gift": false}), &[]);
    assert_has(&page, r#"name="extras" class="field-input" type="checkbox" value="8">"#);
    assert_has(&page, r#"type="radio" value="false" checked>"#);
    let read = form.read(&[("extras", "8"), ("extras", "x"), ("gift", "true")]).unwrap();
    assert_eq!(read, json!({"size": "", "extras": [8, "x"], "gift": true}));

    let (html, _) = drawn(&Mapper::new(), "en", &[]);
    let form =
        PlainForm::new(&Rules::<String>::new().field("a", |a| a, |f| f)).input("a", Input::Radios);
    assert_has(&form.render(&html, &(), &[]).unwrap_err().to_string(), "`a` cannot be a group");
}

#[test]
fn what_is_picked_is_not_said_to_be_filled_in() {
    let schema = json!({"properties": {
        "name": {},
        "scan": {},
        "terms": {"const": true},
        "size": {"enum": ["s", "m"]},
        "own": {"enum": ["s", "m"]},
        "rows": {"items": {"properties": {"days": {"items": {"enum": [1, 2, 3]}}}}},
    }});
    let form = PlainForm::from_schema(&schema).unwrap().input("scan", Input::File);
    let ftl = "field-own = Own\n .error-required = We need it.";
    let (html, _) = drawn(&Mapper::new().scope(Layer::new().ftl("en", ftl)).unwrap(), "en", &[]);
    for (error, key) in [
        ("name: required", "required"),
        ("other: required", "required"),
        ("own: required", "required"),
        ("rows: min_items 1", "min_items"),
        ("scan: required", "required_file"),
        ("terms: equal true", "required_true"),
        ("size: required", "required_choice"),
        ("rows[4].days: min_items 2", "min_choices"),
        ("rows[4].days: max_items 2", "max_choices"),
    ] {
        assert_eq!(form.messages(&html, &[error.parse().unwrap()])[0].key(), key, "{error}");
    }
    let required = RawError::new("required").at("size");
    let said = |error: RawError| form.messages(&html, &[error]).to_string();
    assert_eq!(said(required.clone()), "Select an option for “Size”.");
    assert_eq!(said(required.with_message("Which one?")), "Which one?");
}

#[test]
fn items_have_the_inputs_of_each() {
    let user = Rules::<String>::new().field("mail", |a| a, |f| f.email()).field("pw", |a| a, |f| f);
    let rules = Rules::<Vec<String>>::new().field("users", |a| a, |f| f.each(|u| u.nested(user)));
    let (html, _) = drawn(&Mapper::new(), "en", &[]);
    let values = json!({"users": [{}, {"mail": "a@b", "pw": "hunter2"}]});
    let item = PlainForm::new(&rules).render_field(&html, "users[1]", &values, &[]).unwrap();
    assert_eq!(tag(&item, "users[1].mail"), "type=email value=a@b");
    assert_eq!(tag(&item, "users[1].pw"), "type=password");
    assert_eq!(item.matches("<input").count(), 2);
}

#[cfg(feature = "form")]
#[test]
fn read_only_choices_are_still_sent() {
    let mut state = fluent_error_msg::form::Form::new();
    state.set_read_only("extras", true);
    let form = order().input("extras", Input::Checkboxes).state(&state);
    let page = render(&form, json!({"extras": ["a", "b"]}), &[]);
    assert_eq!(page.matches(" disabled").count(), 3);
    assert_eq!(page.matches(r#"<input type="hidden" name="extras""#).count(), 2);
}
