use fluent_error_msg::form::State::{
    Dirty, Disabled, Pristine, ReadOnly, Submitted, Touched, Untouched,
};
use fluent_error_msg::form::{Form, When};
use fluent_error_msg::{Context, Layer, Mapper, RawError, Severity};

use super::{NONE, errors, held, keys, shown};

fn with(mut form: Form, texts: &[&str]) -> Form {
    form.set_errors(errors(texts));
    form
}

#[test]
fn conditions_in_every_state() {
    // One column for each of: nothing, touched, dirty, both, submitted.
    for (when, expected) in [
        (When::default(), [false, true, false, true, true]),
        (When::always(), [true; 5]),
        (When::never(), [false; 5]),
        (Dirty.into(), [false, false, true, true, false]),
        ([Dirty, Touched].into(), [false, false, false, true, false]),
        (When::any([Dirty, Touched]), [false, true, true, true, false]),
        (When::all([Dirty, Touched]).or(Submitted), [false, false, false, true, true]),
        ([Untouched, Pristine].into(), [true, false, false, false, true]),
        (
            When::custom(|field, e| field.is(Dirty) && e.has_key("email")),
            [false, false, true, true, false],
        ),
    ] {
        let actual = [0, 1, 2, 3, 4].map(|column| {
            let mut form = with(Form::new().show_when(when.clone()), &["a: email"]);
            (column & 1 != 0).then(|| form.touch("a"));
            (column & 2 != 0).then(|| form.edit("a"));
            (column & 4 != 0).then(|| form.submit());
            !shown(&form).is_empty()
        });
        assert_eq!(actual, expected);
    }
}

#[test]
fn the_closest_condition_wins() {
    let form = Form::new()
        .show_field_key_when("a", "min_length", When::always())
        .show_field_when("a", When::never())
        .show_field_when("cards.number", When::always())
        .show_field_when("cards", When::never())
        .show_field_when("cards[1].number", When::never())
        .show_key_when("email", When::always());
    let form = with(
        form,
        &[
            "a: email",
            "a: minlength 3",
            "b: email",
            "b: url",
            "cards[0].number: url",
            "cards[1].number: url",
            "cards[0].name: email",
        ],
    );
    assert_eq!(shown(&form), ["a: minlength", "b: email", "cards[0].number: url"]);
}

#[test]
fn an_error_that_does_not_show_uses_up_no_limit() {
    let mapper = Mapper::new().scope(Layer::new().limit(1)).unwrap();
    let form = Form::new().show_key_when("pattern", When::always());
    let mut form = with(form, &["a: minlength 3", "a: pattern x"]);
    assert_eq!(keys(&form.messages(&mapper, &Context::new())), ["a: pattern"]);
    form.touch("a");
    assert_eq!(keys(&form.field("a").messages(&mapper, &Context::new())), ["a: minlength"]);
}

#[test]
fn a_group_is_touched_by_its_fields_and_not_the_reverse() {
    let all = ["home: invalid", "home.city: required", "home.zip: required", "homepage: url"];
    let mut form = with(Form::new(), &all);
    form.touch("/home/City");
    assert_eq!(shown(&form), all[..2]);
    assert!(form.is(Touched) && form.is(Pristine));
    form.touch_all("home");
    assert_eq!(shown(&form), all[..3]);
}

#[test]
fn reset_forgets_what_happened_and_keeps_the_settings() {
    let mut form = with(Form::new().show_key_when("url", When::always()), &["a: email"]);
    form.touch("a");
    form.edit("a");
    form.set_server_errors(errors(&["b: taken"]));
    assert!(!form.submit());
    form.reset();
    assert!(form.is_valid() && !form.is(Submitted) && !form.is(Touched) && !form.is(Dirty));
    assert_eq!(shown(&with(form, &["a: email", "a: url"])), ["a: url"]);
}

#[test]
fn a_servers_errors_outlive_validation_but_not_an_edit() {
    let mut form = with(Form::new(), &["b: email"]);
    form.set_server_errors(errors(&["a: taken", "b: email", "c.d: taken", "invalid"]));
    assert_eq!(held(&form), ["b: email", "a: taken", "c.d: taken", ": invalid"]);
    form.set_errors([]);
    form.edit("b");
    assert_eq!(held(&form), ["a: taken", "c.d: taken"]);
    form.edit("c");
    assert_eq!(held(&form), ["a: taken"]);
}

#[test]
fn one_fields_errors_are_replaced_in_place() {
    let mut form = with(Form::new(), &["a: email", "b: required", "b.c: url", "d: url"]);
    form.set_field_errors("b", errors(&["phone"]));
    form.set_field_errors("e", errors(&["e[0]: ip"]));
    form.set_field_errors("a", []);
    assert_eq!(held(&form), ["b: phone", "d: url", "e[0]: ip"]);
}

#[test]
fn errors_that_a_field_put_elsewhere_are_replaced_with_its_own() {
    let mut form = with(Form::new(), &["z: url"]);
    for _ in 0..3 {
        form.set_field_errors("l[1].new", errors(&["minlength 8", "l[1].again: same_as new"]));
        form.set_field_errors("from", errors(&["z: after 2030-01-01"]));
    }
    assert_eq!(held(&form), ["z: url", "l[1].new: minlength", "l[1].again: same_as", "z: after"]);
    form.set_field_errors("from", []);
    form.remove_item("l", 0);
    form.set_field_errors("l[0].new", []);
    assert_eq!(held(&form), ["z: url"]);
}

#[test]
fn a_servers_error_with_no_field_to_mend_does_not_block_the_next_submit() {
    let mut form = Form::new();
    form.set_read_only("total", true);
    assert!(form.submit());
    form.set_server_errors(errors(&["try_later", "total: invalid"]));
    assert!(!form.is_valid());
    assert_eq!(shown(&form), [": try_later", "total: invalid"]);
    assert!(form.submit());
    assert_eq!(held(&form), NONE);

    form.set_server_errors(errors(&["try_later", "name: taken"]));
    assert!(!form.submit());
    assert_eq!(shown(&form), ["name: taken"]);

    let mut own = with(Form::new(), &["invalid"]);
    assert!(!own.submit() && !own.submit(), "the app can check its own errors again");
}

#[test]
fn a_servers_error_with_no_field_is_not_dropped_before_it_shows() {
    let mut form = Form::new();
    form.set_server_errors(errors(&["try_later"]));
    assert!(form.submit());
    assert_eq!(shown(&form), [": try_later"]);
    assert!(form.submit());
    assert_eq!(shown(&form), NONE);
}

#[test]
fn which_fields_a_setting_holds_for() {
    for (setting, field, holds) in [
        ("", "a[0].b", true),
        ("a", "A[0].b", true),
        ("a", "ab", false),
        ("a.b", "a", false),
        ("a.b", "a[3][4].b.c", true),
        ("a.b", "a.c.b", false),
        ("a[1]", "a[1][0]", true),
        ("a[1]", "a[0][1]", false),
        ("a[1].b", "a[1][7].b", true),
        ("a[1].b", "a.b", false),
        ("a.b[2]", "a[0].b[2].c", true),
        ("b", "[4].b", true),
    ] {
        let mut form = Form::new();
        form.set_disabled("a[9].other", true);
        form.set_disabled(setting, true);
        assert_eq!(form.field(field).is(Disabled), holds, "{setting} for {field}");
        form.set_disabled(setting, false);
        assert!(!form.field(field).is(Disabled) && form.field("a[9].other").is(Disabled));
    }
}

#[test]
fn the_same_errors_show_in_any_language() {
    let mut form = with(Form::new(), &["a: minlength 5"]);
    form.submit();
    for (language, words) in [("en", "5 characters"), ("pl", "5 znaków")] {
        let messages = form.messages(&Mapper::new(), &Context::new().accept_language(language));
        assert!(messages.to_string().contains(words), "{messages}");
    }
}

#[test]
fn queries() {
    let (mapper, context) = (Mapper::new(), Context::new());
    let mut form = with(Form::new(), &["a: minlength 8", "a: pattern x", "b.c: url", "d: url"]);
    form.set_field_errors("w", [RawError::new("weak").with_severity(Severity::Warning)]);
    form.edit("a");

    let a = form.field("a");
    assert!(a.has_error("minLength") && a.has_error("*") && !a.has_error("url"));
    assert!(a.has_any_error(["url", "pattern"]) && !a.has_any_error(["url", "ip"]));
    assert!(a.when(Dirty).has_errors() && !a.when([Dirty, Touched]).has_error("pattern"));
    assert_eq!(a.error("minlength").unwrap().get("requiredLength"), Some(&8.into()));
    assert_eq!(a.messages(&mapper, &context).len(), 0);
    assert_eq!(a.when(Dirty).messages(&mapper, &context).len(), 2);
    assert!(!form.field("b").is_valid() && !form.field("b").has_errors());
    assert!(form.field("w").is_valid() && form.field("w").has_errors());
    assert!(form.field("unheard of").is_valid());

    form.submit();
    assert_eq!(keys(&form.messages_for(["d", "b.c"], &mapper, &context)), ["b.c: url", "d: url"]);
}

#[test]
fn a_disabled_field_has_no_errors_and_a_read_only_one_does() {
    let mut form = with(Form::new(), &["ship.city: required", "id: uuid"]);
    form.set_server_errors(errors(&["ship.zip: invalid"]));
    form.set_disabled("ship", true);
    form.set_read_only("id", true);
    assert!(form.field("ship.city").is(Disabled) && form.field("id").is(ReadOnly));
    assert_eq!(held(&form), ["id: uuid"]);
    form.set_disabled("id", true);
    assert!(form.submit());
    assert_eq!(shown(&form), NONE);
    form.set_disabled("ship", false);
    assert_eq!(shown(&form), ["ship.city: required", "ship.zip: invalid"]);
}

#[test]
fn state_moves_with_the_items_of_a_list() {
    let mut form = with(Form::new(), &["l[0].a: ip", "l[1].a: url", "l[2].a: email", "m[2]: hex"]);
    form.set_server_errors(errors(&["l: max_items 2", "l[1]: taken", "l[2].b: taken"]));
    form.touch("l[2].a");
    form.edit("m[1]");
    form.remove_item("l", 1);
    assert_eq!(held(&form), ["l[0].a: ip", "l[1].a: email", "m[2]: hex", "l[1].b: taken"]);
    assert_eq!(shown(&form), ["l[1].a: email"]);
    assert!(form.field("l[2].a").is(Untouched) && form.field("l").is(Dirty));
    assert!(form.field("m[1]").is(Dirty));
}

#[test]
fn a_form_can_be_shared_and_prints_no_submitted_value() {
    fn shared(form: impl Send + Sync + std::fmt::Debug) -> String {
        format!("{form:?}")
    }
    let mut form = Form::new();
    form.set_errors([RawError::new("minlength").at("password").with_value("hunter2")]);
    for printed in [shared(form.field("password")), shared(&form)] {
        assert!(printed.contains("minlength") && !printed.contains("hunter2"), "{printed}");
    }
}
