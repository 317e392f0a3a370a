use std::future::ready;
use std::sync::{Arc, Mutex};

use fluent_error_msg::form::Event::{
    FieldChanged, FieldInvalid, FieldRecovered, FormInvalid, FormValid,
};
use fluent_error_msg::form::State::{Dirty, Disabled, Pending, ReadOnly, Submitted};
use fluent_error_msg::form::{Cleanup, Form, LiveForm};
use fluent_error_msg::rules::Rules;
use fluent_error_msg::{RawError, Severity};

use super::{NONE, answered, errors, held, shown};

#[derive(Clone, Default)]
struct Model {
    name: String,
    city: String,
    ships: bool,
    tags: Vec<String>,
}

fn rules() -> Rules<Model> {
    Rules::<Model>::new()
        .field(
            "name",
            |m| &m.name,
            |f| f.required().min_length(3).max_length(5).severity(Severity::Warning),
        )
        .field("city", |m| &m.city, |f| f.required_if(|m| m.ships))
        .field("tags", |m| &m.tags, |f| f.each(|tag| tag.lowercase()))
}

/// Rules by which `admin` is taken as a name and as a city, and the values that they were asked about.
fn asking() -> (Rules<Model>, Arc<Mutex<Vec<String>>>) {
    let asked = Arc::new(Mutex::new(Vec::new()));
    let log = Arc::clone(&asked);
    let is_free = move |text: &str, _: &Model| {
        log.lock().unwrap().push(text.to_owned());
        ready(text != "admin")
    };
    let rules = Rules::<Model>::new()
        .field("name", |m| &m.name, |f| f.min_length(3).available(is_free.clone()))
        .field("city", |m| &m.city, |f| f.available(is_free))
        .field("tags", |m| &m.tags, |f| f.max_items(0));
    (rules, asked)
}

fn named(name: &str) -> Model {
    Model { name: name.into(), ..Model::default() }
}

#[test]
fn events_of_one_field() {
    let mut form = LiveForm::new(named("abc"), rules());
    let name = || "name".into();
    for (text, expected) in [
        ("abcd", vec![]),
        ("", vec![FieldInvalid(name()), FormInvalid]),
        ("a", vec![FieldChanged(name())]),
        ("ab", vec![FieldChanged(name())]),
        ("ba", vec![]),
        ("abc", vec![FieldRecovered(name()), FormValid]),
        ("too long", vec![FieldChanged(name())]),
    ] {
        assert_eq!(form.change("name", |m| m.name = text.into()), expected, "{text}");
    }
    assert!(form.submit());
}

#[test]
fn a_dependent_field_follows_and_stays_pristine() {
    let mut form = LiveForm::new(named("abc"), rules());
    assert_eq!(
        form.change("ships", |m| m.ships = true),
        [FieldInvalid("city".into()), FormInvalid]
    );
    assert!(form.field("ships").is(Dirty) && !form.field("city").is(Dirty));
    assert_eq!(shown(&form), NONE);
    assert!(!form.submit());
    assert_eq!(shown(&form), ["city: required"]);

    assert_eq!(form.reset(named("xyz")), [FieldRecovered("city".into()), FormValid]);
    assert!(!form.is(Dirty) && !form.is(Submitted));
    assert_eq!(form.into_model().name, "xyz");
}

#[test]
fn errors_of_removed_items_go() {
    let tags = ["A", "b", "C"].map(String::from).into();
    let mut form = LiveForm::new(Model { tags, ..named("abc") }, rules());
    form.set_server_errors(errors(&["tags[0]: taken"]));
    form.touch("tags[2]");
    form.remove_item("tags", 0, |m| _ = m.tags.remove(0));
    assert_eq!(held(&form), ["tags[1]: lowercase"]);
    assert_eq!(shown(&form), ["tags[1]: lowercase"]);

    form.set_server_errors(errors(&["tags[1]: taken"]));
    assert_eq!(
        form.change("tags", |m| m.tags.clear()),
        [FieldRecovered("tags[1]".into()), FormValid]
    );
}

#[test]
fn a_servers_error_stays_until_its_field_changes() {
    let mut form = LiveForm::new(named("abc"), rules());
    let events = form.set_server_errors(errors(&["name: taken"]));
    assert_eq!(events, [FieldInvalid("name".into()), FormInvalid]);
    assert_eq!(form.change("city", |m| m.city = "x".into()), []);
    assert_eq!(
        form.change("name", |m| m.name.push('d')),
        [FieldRecovered("name".into()), FormValid]
    );
}

#[test]
fn locked_fields_take_changes_only_from_the_app() {
    let mut form = LiveForm::new(Model::default(), rules())
        .enabled_when("name", |m| m.ships)
        .read_only_when("city", |m| m.ships);
    assert!(form.is_valid() && form.field("name").is(Disabled));
    form.change("name", |_| panic!("it is disabled"));

    let events = form.change("ships", |m| m.ships = true);
    assert_eq!(events, [FieldInvalid("name".into()), FieldInvalid("city".into()), FormInvalid]);
    assert!(form.field("city").is(ReadOnly));
    form.change("city", |_| panic!("it is read-only"));
    assert_eq!(form.update("city", |m| m.city = "Oslo".into()), [FieldRecovered("city".into())]);
    assert!(!form.field("city").is(Dirty));
}

#[test]
fn typed_text_is_cleaned_up_before_it_is_checked() {
    let settings = Form::new().cleanups("name", [Cleanup::Trim, Cleanup::Capitalize]);
    let mut form = LiveForm::new(Model::default(), rules()).with_form(settings);
    form.input("name", "  xq ", |m, text| m.name = text);
    assert_eq!(form.model().name, "Xq");
    assert_eq!(held(&form), ["name: minlength"]);
    assert!(!format!("{form:?}").contains("Xq"));
}

#[test]
fn an_async_rule_is_pending_until_it_answers() {
    let (rules, asked) = asking();
    let mut form = LiveForm::new(named("ab"), rules);
    assert!(!form.is(Pending), "the field has already failed");
    assert_eq!(form.change("name", |m| m.name = "abc".into()), [FieldRecovered("name".into())]);
    assert!(form.field("name").is(Pending) && !form.field("city").is(Pending));
    assert!(!form.submit() && held(&form).is_empty() && asked.lock().unwrap().is_empty());

    assert_eq!(form.apply(answered(form.check())), [FormValid]);
    assert!(form.submit());
}

#[test]
fn an_answer_outlives_changes_to_other_fields_and_keeps_its_place() {
    let mut form = LiveForm::new(named("admin"), asking().0);
    let check = form.check();
    form.change("tags", |m| m.tags.push("a".into()));
    assert_eq!(form.apply(answered(check)), [FieldInvalid("name".into())]);
    form.change("ships", |m| m.ships = true);
    assert_eq!(held(&form), ["name: taken", "tags: max_items"]);
    assert!(!form.is(Pending));
}

#[test]
fn a_late_answer_is_dropped() {
    let acts: [fn(&mut LiveForm<Model>); 5] = [
        |form| _ = form.change("name", |m| m.name = "other".into()),
        |form| _ = form.update("", |m| *m = named("other")),
        |form| _ = form.reset(named("other")),
        |form| _ = form.change("ships", |m| m.ships = true),
        |form| *form = LiveForm::new(named("other"), asking().0),
    ];
    for (index, act) in acts.into_iter().enumerate() {
        let mut form = LiveForm::new(named("admin"), asking().0).depends_on("name", "ships");
        let late = form.check();
        act(&mut form);
        assert_eq!(form.apply(answered(late)), [], "{index}");
        assert!(form.is(Pending) && held(&form).is_empty(), "{index}");
    }
}

#[test]
fn a_rule_on_the_whole_model_waits_again_after_any_change() {
    let clash = |m: &Model| ready((m.name == m.city).then(|| RawError::new("taken").at("city")));
    let mut form = LiveForm::new(Model::default(), Rules::new().check_async(clash));
    form.apply(answered(form.check()));
    assert_eq!(held(&form), ["city: taken"]);
    let late = form.check();
    form.change("name", |m| m.name = "abc".into());
    form.apply(answered(late));
    assert!(form.is(Pending) && held(&form).is_empty());
}

#[test]
fn a_disabled_field_is_not_asked_about() {
    let (rules, asked) = asking();
    let mut form = LiveForm::new(Model { city: "admin".into(), ..named("abc") }, rules);
    form.set_disabled("city", true);
    assert_eq!(form.apply(answered(form.check())), [FormValid]);
    assert_eq!(*asked.lock().unwrap(), ["abc"]);

    assert_eq!(form.set_disabled("city", false), [FormInvalid]);
    form.apply(answered(form.check()));
    assert_eq!(held(&form), ["city: taken"]);
}

#[test]
fn a_pending_warning_does_not_hold_up_the_form() {
    let rules = Rules::<Model>::new().field(
        "name",
        |m| &m.name,
        |f| f.check_async(|_, _| ready(false)).severity(Severity::Warning),
    );
    let mut form = LiveForm::new(named("abc"), rules);
    assert!(form.is(Pending) && form.submit());
    assert_eq!(form.apply(answered(form.check())), [FieldChanged("name".into())]);
}

#[test]
fn in_any_order_of_changes_and_answers_a_settled_form_agrees_with_its_rules() {
    let (rules, mut random) = (asking().0, fastrand::Rng::with_seed(7));
    let mut form = LiveForm::new(Model::default(), &rules);
    let (mut on_their_way, mut settled) = (Vec::new(), 0);
    for _ in 0..2000 {
        let text = random.choice(["", "ab", "abc", "admin"]).unwrap().to_owned();
        match random.u8(..6) {
            0 => _ = form.change("name", |m| m.name = text),
            1 => _ = form.change("city", |m| m.city = text),
            2 | 3 => on_their_way.push(form.check()),
            _ if on_their_way.is_empty() => {}
            _ => _ = form.apply(answered(on_their_way.remove(random.usize(..on_their_way.len())))),
        }
        let expected = answered(rules.validate_async(form.model()));
        assert!(form.errors().all(|error| expected.contains(error)));
        if !form.is(Pending) {
            assert!(form.errors().eq(expected.iter()));
            settled += 1;
        }
    }
    assert!(settled > 200, "{settled}");
}
