use std::collections::HashMap;

use fluent_error_msg::html::{Input, PlainForm, escape};
use fluent_error_msg::rules::Rules;
use fluent_error_msg::{Layer, Mapper};
use serde::Serialize;
use serde_json::json;

use super::{assert_has, drawn, render, tag};

/// Rules that name these text fields.
fn texts(names: &[&str]) -> Rules<String> {
    names.iter().fold(Rules::new(), |rules, name| rules.field(*name, |a| a, |f| f))
}

fn lists() -> Rules<Vec<String>> {
    Rules::new().field("tags", |a| a, |f| f).field("cards", |a| a, |f| f.max_items(3))
}

#[test]
fn a_whole_form() {
    let rules = Rules::<(String, bool)>::new()
        .field("email", |m| &m.0, |f| f.required().email())
        .field("news", |m| &m.1, |f| f);
    let form = PlainForm::new(&rules).form_attribute("action", "/join?a&b").hidden("csrf", "t<");
    let expected = r#"<form method="post" class="form" lang="en" dir="ltr" novalidate action="/join?a&amp;b">

<input type="hidden" name="csrf" value="t&lt;">
<div class="field">
<label for="field-email" class="field-label">Email</label>
<input id="field-email" name="email" class="field-input" type="email" required value="a@b.example">
<div id="field-email--messages" class="field-messages" role="alert"></div>
</div>
<div class="field">
<input id="field-news" name="news" class="field-input" type="checkbox" value="true" checked>
<label for="field-news" class="field-label">News</label>
<div id="field-news--messages" class="field-messages" role="alert"></div>
</div>
<button type="submit" class="form-submit">Submit</button>
</form>"#;
    assert_eq!(render(&form, json!({"email": "a@b.example", "news": true}), &[]), expected);
    let blank = render(&form.browser_validation(true).submit("Go <"), (), &[]);
    assert!(!blank.contains("checked") && !blank.contains("novalidate"), "{blank}");
    assert_has(&blank, ">Go &lt;</button>");
}

#[test]
fn words_are_in_the_readers_language() {
    let ftl = "field-size = Rozmiar\noption-size-s = Mały\ngo = Dalej";
    let (html, _) = drawn(&Mapper::new().scope(Layer::new().ftl("pl", ftl)).unwrap(), "pl", &[]);
    let form = PlainForm::new(&Rules::<String>::new().field(
        "size",
        |a| a,
        |f| f.required().one_of(["s", "<"]),
    ));

    let page = form.render(&html, &(), &[]).unwrap();
    for part in [">Rozmiar<", ">Wyślij<", r#"<option value="">"#, r#"<option value="s">Mały<"#] {
        assert_has(&page, part);
    }
    let page = form.submit("go").render(&html, &json!({"size": "<"}), &[]).unwrap();
    assert_has(&page, r#"<option value="&lt;" selected>&lt;</option>"#);
    assert!(page.contains(">Dalej<") && !page.contains(r#"value="""#), "{page}");
}

#[test]
fn kinds_of_input() {
    for (input, part) in [
        (Input::TextArea, "class=\"field-input\">\n\n&lt;/textarea&gt;</textarea>"),
        (Input::Text, "type=\"text\" value=\"\n&lt;/textarea&gt;\">"),
        (Input::Hidden, "type=\"hidden\" value=\"\n&lt;/textarea&gt;\">\n<button"),
        (Input::Password, r#"type="password">"#),
        (Input::File, r#"type="file">"#),
        (Input::File, r#"enctype="multipart/form-data""#),
    ] {
        let form = PlainForm::new(&texts(&["a"])).input("a", input);
        assert_has(&render(&form, json!({"a": "\n</textarea>"}), &[]), part);
    }
    let files = PlainForm::new(&lists()).input("tags", Input::File);
    assert_has(
        &render(&files, (), &[]),
        r#"name="tags" class="field-input" type="file" multiple>"#,
    );
}

#[test]
fn a_password_is_never_written_back() {
    let names =
        ["newPassword", "password.old", "pwd", "pin", "typed", "own_password", "again", "pin2"];
    let rules = texts(&names).field("again", |a| a, |f| f.same_as("new_password", |a| a)).field(
        "pin2",
        |a| a,
        |f| f.same_as("pin", |a| a),
    );
    let form = PlainForm::new(&rules)
        .input("pin", Input::Password)
        .attribute("typed", "TYPE", "Password")
        .replace("own_password", |slot| {
            format!("<input {}>{:?}{slot:?}", slot.attributes(), slot.value())
        });
    let page = render(&form, HashMap::from(names.map(|name| (name, "hunter2"))), &[]);
    assert_eq!(page.to_lowercase().matches(r#"type="password""#).count(), names.len(), "{page}");
    assert!(!page.contains("hunter2"), "{page}");
}

#[test]
fn a_password_is_known_by_its_name() {
    let secret =
        "new_pwd pass1 pw2 newPass oldpass confirmpw PASS_AGAIN user.pass smtp-pass pwdRepeat";
    let open = "passport compass passenger1 bypass boarding_pass pass_rate upward";
    for (names, attributes) in [(secret, "type=password"), (open, "type=text value=x")] {
        for name in names.split(' ') {
            let page = render(&PlainForm::new(&texts(&[name])), [(name, "x")], &[]);
            assert_eq!(tag(&page, name), attributes, "{name}");
        }
    }
    let numbers =
        Rules::<u32>::new().field("passcode", |n| n, |f| f).field("password_length", |n| n, |f| f);
    let page = render(&PlainForm::new(&numbers), json!({"passcode": 1, "password_length": 8}), &[]);
    assert_eq!(
        [tag(&page, "passcode"), tag(&page, "password_length")],
        ["type=password", "type=number value=8"]
    );
}

#[test]
fn what_repeats_a_password_is_one_under_any_condition() {
    let rules = texts(&["password"])
        .when(|_| false, |r| r.field("a", |a| a, |f| f.same_as("password", |a| a)))
        .field("b", |a| a, |f| f.unless(|_| true, |f| f.same_as("a", |a| a)))
        .field("c", |a| a, |f| f.same_as("b", |a| a).severity(fluent_error_msg::Severity::Warning))
        .field("d", |a| a, |f| f.map(String::clone, |f| f.same_as("c", |a| a)))
        .field("e", |a| a, |f| f.same_as("undrawn_password", |a| a));
    let names = ["a", "b", "c", "d", "e"];
    let page = render(&PlainForm::new(&rules), names.map(|name| (name, "hunter2")), &[]);
    for name in names {
        assert_eq!(tag(&page, name), "type=password", "{name}");
        assert_eq!(fluent_error_msg::html::constraints(&rules, name).get("type"), Some("password"));
    }
}

#[test]
fn a_wrong_value_does_not_shift_the_steps() {
    let rules = Rules::<i32>::new()
        .field("a", |n| n, |f| f.multiple_of(5))
        .field("b", |n| n, |f| f)
        .field("c", |n| n, |f| f.min(0).multiple_of(5));
    for (name, value, attributes) in [
        ("a", "-10", "step=5"),
        ("a", "7", "step=any"),
        ("b", "1.5", "step=any"),
        ("c", "7", "min=0 step=5"),
    ] {
        let page = render(&PlainForm::new(&rules), [(name, value)], &[]);
        assert_eq!(tag(&page, name), format!("type=number {attributes} value={value}"));
    }
}

#[test]
fn fields_are_left_out_or_replaced() {
    let form = PlainForm::new(&texts(&["id", "inner.a", "color", "place.x", "place.y"]))
        .omit("id")
        .omit("inner")
        .replace("place", |slot| {
            format!("<map-view id=\"{}\"></map-view>", slot.html().id(slot.path()))
        })
        .replace("color", |slot| {
            let value = escape(slot.value().unwrap_or_default());
            format!(
                "{}<x-color {}>{value}</x-color>{}",
                slot.label(),
                slot.attributes(),
                slot.messages()
            )
        });
    let page =
        render(&form, json!({"color": "<red>"}), &["id: uuid", "color: hex", "place.y: required"]);
    assert!(!page.contains("<input") && !page.contains("field-id"), "{page}");
    assert_eq!(page.matches("<map-view").count(), 1);
    for part in [
        r#"dir="ltr">Id must be a valid UUID.</li>"#,
        r##"<a href="#field-place">Fill in “Y”"##,
        r#">Color</label><x-color id="field-color" name="color""#,
        r#"&lt;red&gt;</x-color><div id="field-color--messages""#,
    ] {
        assert_has(&page, part);
    }
}

#[test]
fn values_are_a_model_or_what_was_posted() {
    #[derive(Serialize)]
    struct Home {
        #[serde(rename = "floorArea")]
        area: f32,
    }
    let form = PlainForm::new(&texts(&["home.floor_area"]));
    for page in [
        render(&form, HashMap::from([("home", Home { area: 0.1 })]), &[]),
        render(&form, HashMap::from([("home.floor_area", "0.1")]), &[]),
    ] {
        assert_has(&page, "class=\"field-group\">\n<legend class=\"field-label\">Home</legend>");
        assert_has(&page, r#"name="home.floor_area" class="field-input" type="text" value="0.1">"#);
    }
}

#[test]
fn each_item_of_a_list_gets_its_inputs() {
    let card =
        Rules::<String>::new().field("number", |a| a, |f| f.required()).field("pin", |a| a, |f| f);
    let form = PlainForm::new(&lists()).items("cards", &card).input("cards.pin", Input::Password);
    let values =
        json!({"tags[999999]": "z", "cards": [{"number": "1"}, {"number": "2", "pin": "0000"}]});
    let page = render(&form, values, &["cards: max_items 1", "cards[1].number: credit_card"]);
    assert_eq!(page.matches("<input").count(), 5, "{page}");
    assert!(!page.contains("0000\""), "{page}");
    for part in [
        r#"name="tags[999999]" class="field-input" type="text" value="z">"#,
        r#"<fieldset id="field-cards" class="field-group" aria-describedby="field-cards--messages">"#,
        ">Item 2 of Cards</legend>",
        ">Item 1,000,000 of Tags</label>",
        r##"href="#field-cards-1-number""##,
        r#"aria-describedby="field-cards-1-number--messages" type="text" required value="2">"#,
    ] {
        assert_has(&page, part);
    }
    assert_eq!(render(&form, (), &[]).matches("<input").count(), 1, "one blank tag and no card");
}

#[cfg(feature = "form")]
#[test]
fn state_locks_inputs() {
    let mut state = fluent_error_msg::form::Form::new();
    state.set_disabled("a", true);
    state.set_read_only("b", true);
    state.set_read_only("c", true);
    let form = PlainForm::new(&texts(&["a", "b", "c"])).input("c", Input::Checkbox).state(&state);
    let page = render(&form, json!({"c": true}), &[]);
    assert_has(&page, r#"name="a" class="field-input" type="text" disabled>"#);
    assert_has(&page, r#"name="b" class="field-input" type="text" readonly>"#);
    assert_has(
        &page,
        r#"disabled value="true" checked><input type="hidden" name="c" value="true">"#,
    );
}

#[test]
fn mistakes_are_refused_with_their_place() {
    let form = || PlainForm::new(&texts(&["secret", "home.city"]));
    let (html, _) = drawn(&Mapper::new(), "en", &[]);
    for (form, values, cause) in [
        (form().omit("secert"), json!({}), "unknown field `secert`; did you mean `secret`?"),
        (form().attribute("secret", "a\"b", ""), json!({}), r#"`secret` has an attribute "a\"b""#),
        (form().form_attribute("a b", ""), json!({}), r#"the form has an attribute "a b""#),
        (form().input("home", Input::Password), json!({}), "`home` is a group"),
        (form().input("secret", Input::Select), json!({}), "`secret` cannot be a select"),
        (form().items("secret", &texts(&["a"])), json!({}), "`secret` is not a list"),
        (form(), json!(["a"]), "must be a struct or a map"),
        (PlainForm::new(&lists()), json!({"cards": [{"a": 1}]}), "`cards` is a list of models"),
    ] {
        assert_has(&form.render(&html, &values, &[]).unwrap_err().to_string(), cause);
    }
}
