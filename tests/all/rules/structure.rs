use std::collections::BTreeSet;

use fluent_error_msg::rules::Rules;
use fluent_error_msg::{RawError, Severity};

use super::errors;

#[derive(Default)]
struct Person {
    name: String,
    nickname: Option<String>,
    strict: bool,
    cards: Vec<Card>,
    spare: Option<Box<Card>>,
}

#[derive(Default)]
struct Card {
    number: String,
}

fn card() -> Rules<Card> {
    Rules::<Card>::new().field("number", |c| &c.number, |f| f.required())
}

#[test]
fn rules_can_be_shared_between_threads() {
    let rules = card();
    let shared = std::thread::scope(|s| s.spawn(|| rules.validate(&Card::default())).join());
    assert_eq!(shared.unwrap().to_string(), "number: required");
}

#[test]
fn a_false_condition_keeps_earlier_errors() {
    let rules = Rules::<Person>::new()
        .field("a", |p| &p.name, |f| f.required().when(|p| p.strict, |f| f.not_blank().key("when")))
        .field(
            "b",
            |p| &p.name,
            |f| f.required_if(|p| p.strict).unless(|p| p.strict, |f| f.required().key("unless")),
        )
        .when(|p| p.strict, |r| r.check(|_| false))
        .unless(|p| p.strict, |r| r.check(|_| false).key("lax"));
    assert_eq!(rules.validate(&Person::default()).to_string(), "a: required\nb: unless\nlax");
    assert_eq!(
        rules.validate(&Person { strict: true, ..Person::default() }).to_string(),
        "a: required\na: when\nb: required\ninvalid",
    );
}

#[test]
fn a_derived_type_keeps_its_bases_errors() {
    let rules =
        Rules::<(Card, u8)>::new().include(|m| &m.0, card()).field("n", |m| &m.1, |f| f.positive());
    let report = rules.validate(&(Card::default(), 0));
    assert_eq!(report.to_string(), "number: required\nn: greater_than min=0");
}

#[test]
fn errors_of_a_removed_item_go_with_it() {
    let rules = Rules::<Person>::new()
        .field("cards", |p| &p.cards, |f| f.each(|item| item.nested(card())))
        .field("spare", |p| &p.spare, |f| f.nested(card()));
    let cards = ["1", "", ""].map(|number| Card { number: number.into() }).into();
    let mut person = Person { cards, spare: Some(Box::default()), ..Person::default() };
    assert_eq!(
        rules.validate(&person).to_string(),
        "cards[1].number: required\ncards[2].number: required\nspare.number: required",
    );
    person.cards.remove(1);
    person.spare = None;
    assert_eq!(rules.validate(&person).to_string(), "cards[1].number: required");
}

#[test]
fn lists() {
    assert_eq!(errors(Vec::<u8>::new(), |f| f.min_items(1)), "min_items min=1 actual_length=0");
    assert_eq!(errors(None::<Vec<u8>>, |f| f.min_items(1).each(|n| n.min(1))), "");
    assert_eq!(
        errors([1_u8, 3, 1], |f| f.min_items(3).max_items(2).unique_items()),
        "max_items max=2 actual_length=3\nunique_items",
    );
    assert_eq!(
        errors(BTreeSet::from([1_u8, 3]), |f| f.unique_items().unique_by(|n| n % 2)),
        "unique_items"
    );
    assert_eq!(
        errors(vec![vec![1_u8, 0]], |f| f.each(|row| row.each(|n| n.min(1)))),
        "[0][1]: min min=1"
    );
}

#[test]
fn each_field_stops_at_its_own_first_error() {
    let list = vec!["A", "B"];
    assert_eq!(errors(list.clone(), |f| f.each(|s| s.numeric().lowercase())).lines().count(), 4);
    assert_eq!(
        errors(list, |f| f.stop_at_first_error().each(|s| s.numeric().lowercase()).max_items(1)),
        "[0]: numeric\n[1]: numeric",
    );
    let rules = Rules::<String>::new()
        .field("a", |s| s, |f| f.hex().severity(Severity::Warning).numeric().lowercase())
        .when(|_| true, |r| r.field("b", |s| s, |f| f.when(|_| true, |f| f.numeric()).lowercase()))
        .stop_at_first_error();
    assert_eq!(rules.validate(&"X".into()).to_string(), "a: hex\na: numeric\nb: numeric");
}

#[test]
fn the_closest_override_wins() {
    let rules = Rules::<u8>::new().field(
        "n",
        |n| n,
        |f| {
            let f = f
                .severity(Severity::Warning)
                .min(1)
                .key("low")
                .message("Too low.")
                .param("unit", "kg");
            f.when(|_| true, |f| f.min(2).severity(Severity::Info).min(3).key("inner")).key("group")
        },
    );
    let error = |key, min: u8, severity| {
        RawError::new(key).at("n").param("min", min).with_severity(severity)
    };
    let expected = [
        error("low", 1, Severity::Warning).with_message("Too low.").param("unit", "kg"),
        error("group", 2, Severity::Info),
        error("inner", 3, Severity::Warning),
    ];
    assert_eq!(rules.validate(&0).into_result().unwrap(), expected);
    assert!(card().validate(&Card::default()).into_result().is_err());
}

#[test]
fn limits_and_checks_see_the_model() {
    let rules = Rules::<Person>::new()
        .field(
            "name",
            |p| &p.name,
            |f| {
                f.max_length(|p: &Person| p.nickname.as_ref().map(String::len))
                    .not_equal(|p: &Person| p.nickname.clone())
            },
        )
        .combined("both", |p| [&p.name, p.nickname.as_deref().unwrap_or("")], |f| f.max_length(4))
        .check(|p| if p.strict { Err(RawError::new("no").at("cards[0]")) } else { Ok(()) });
    let person = |nickname: Option<&str>, strict| {
        let nickname = nickname.map(String::from);
        rules
            .validate(&Person { name: "abc".into(), nickname, strict, ..Person::default() })
            .to_string()
    };
    assert_eq!(person(None, false), "");
    assert_eq!(
        person(Some("a"), true),
        "name: maxlength required_length=1 actual_length=3\ncards[0]: no"
    );
    assert_eq!(
        person(Some("abc"), false),
        "name: not_equal forbidden=\"abc\"\nboth: maxlength required_length=4 actual_length=6",
    );
}
