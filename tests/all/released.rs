//! The files in `tests/released` open whole, and mean what they meant.

use fluent_error_msg::{Layer, Mapper, RawError, Severity, Value};

use crate::support::*;

fn mapper() -> Mapper {
    stack([Layer::load("tests/released/layer.json").unwrap()])
}

#[test]
fn every_entry_of_the_catalog_renders() {
    let mapper = mapper();
    assert_eq!(mapper.problems(), []);
    for (error, english, polish) in [
        (
            "cards[1].number: required",
            "Card 2 is needed at acme.example. Ask Acme for help.",
            "acme.example wymaga pola Karta 2. Poproś Acme o pomoc.",
        ),
        ("email: same_as nick", "Work email differs from Handle.", "Work email i Ksywka są różne."),
        ("one_of options=[S, M] value=X", "Pick S or M, not X.", "Wybierz S lub M, a nie X."),
        ("max 12345", "At most 12345.00.", "Najwyżej 12345,00."),
        #[cfg(feature = "dates")]
        ("after 2030-03-05", "Later than March 5, 2030.", "Później niż 5 marca 2030."),
        ("expired days=3", "It ran out 3 days ago.", "Wygasło 3 dni temu."),
        ("not_found thing=X", "There is no X.", "Brak: X."),
        ("expires", "It runs out soon.", "Wkrótce wygaśnie."),
        ("minlength 2", "Give 2 letters.", "Podaj 2 litery."),
        ("nick: taken", "Someone has this handle.", "Ta ksywka jest zajęta."),
    ] {
        for (language, expected) in [("en", english), ("pl", polish)] {
            let messages = map(&mapper, language, &[error]);
            assert_eq!((texts(&messages), messages.problems()), (vec![expected], &[][..]));
        }
    }
}

#[cfg(feature = "check")]
#[test]
fn the_catalog_passes_its_check() {
    let report = fluent_error_msg::check::Check::new().run(&mapper());
    assert_eq!(report.findings(), [], "{report}");
}

/// Ids that have a meaning now were the app's own then.
#[cfg(feature = "check")]
#[test]
fn what_passed_its_check_gets_no_error() {
    let twins = "option-size-M = { $men }\noption-size-m = { $metres }";
    for (english, german) in [
        ("hint = Pick { option-size-s }\noption-size-s = small", "hint = Nimm klein"),
        ("hint = Press { builtin-submit }\nbuiltin-submit = Go", "hint = Drück Los"),
        ("builtin-submit = Pay { $sum }", "builtin-submit = { $sum } zahlen"),
        (twins, twins),
        ("option-size-m = M", "option-size-m = M\noption-size-M = { $men }"),
        ("field-a = A\n .bound = b\nerror-min = { $field_bound }", "field-a = A\nerror-min = x"),
    ] {
        let mapper = stack([en(english).ftl("de", german)]);
        let report = fluent_error_msg::check::Check::new().run(&mapper);
        assert!(report.is_ok(), "{report}");
    }
}

#[test]
fn every_built_in_id_can_still_be_referred_to() {
    for line in include_str!("../released/builtin-ids.txt").lines() {
        let (id, locales) = line.split_once(": ").unwrap();
        for locale in locales.split(' ') {
            let file = std::fs::read_to_string(format!("locales/{locale}.ftl")).unwrap();
            assert!(file.contains(&format!("\n{id} =")), "{locale} lacks {id}");
        }
    }
    let mapper = stack([Layer::new().ftl("pl", "error-odd = { builtin-value } jest nieparzysta.")]);
    assert_eq!(texts(&map(&mapper, "pl", &["odd"])), ["Wartość tego pola jest nieparzysta."]);
}

#[test]
fn every_setting_of_the_layer_holds() {
    let mapper = mapper();
    let keys = ["odd", "weak", "max 1", "password_x", "pattern", "taken"];
    let mut errors = keys.map(|key| format!("email: {key}").parse::<RawError>().unwrap());
    errors[5] = errors[5].clone().with_message("Own text");
    let messages = mapper.map(&errors, &lang("de"));
    assert_eq!(
        messages.to_string(),
        "Work email has an account. | Write it as {a, b}. | Level 3 is needed."
    );
    assert_eq!((messages.cut(), messages.unmapped().len()), (1, 1));

    let many: Vec<_> = (0..20).map(|n| RawError::new("expires").at(format!("f{n}"))).collect();
    let messages = mapper.map(&many, &lang("de"));
    assert_eq!((messages.len(), messages[0].text()), (12, "Wkrótce wygaśnie."));
    assert_eq!(map(&mapper, "en", &["not_found thing=עט"]).to_string(), "There is no עט.");
    assert!(mapper.scope(en("broken = {")).is_err());
}

#[test]
fn stored_errors_are_read_and_written_alike() {
    let text = include_str!("../released/errors.json");
    let read: Vec<RawError> = serde_json::from_str(text).unwrap();
    let expected = [
        RawError::new("required"),
        RawError::new("min")
            .param("min", 18)
            .at("people[2].age")
            .with_message("Own text")
            .with_severity(Severity::Warning),
        RawError::new("range")
            .param("min", 0.5)
            .param("max", Value::decimal("1.50").unwrap())
            .with_severity(Severity::Info),
        "start: after 2030-03-05".parse().unwrap(),
        "size: one_of S 2 true".parse().unwrap(),
        RawError::new("own").param("rule.min", 2).at("rows[0].name").with_value("typed"),
        RawError::new("minlength").param("required_length", 8).at("password"),
    ];
    assert_eq!(read, expected);

    // The last two are forms that are only read.
    let stored: Vec<serde_json::Value> = serde_json::from_str(text).unwrap();
    assert_eq!(serde_json::json!(read[..5]), serde_json::json!(stored[..5]));
}

#[cfg(feature = "rules")]
#[test]
fn every_constraint_holds() {
    use fluent_error_msg::rules::valdr::Constraints;

    let constraints = Constraints::load("tests/released/constraints.json").unwrap();
    let person = constraints.of_type("Person").unwrap();
    let right = serde_json::json!({
        "name": "A", "nick": "ab", "pets": [1], "motto": "abc", "initials": "AB", "age": 18, "height": 249,
        "salary": 1234.56, "born": "1990-01-01", "retires": "2990-01-01", "email": "a@example.com",
        "login": "a@WORK", "site": "https://example.com", "intranet": "https://example.com/a",
        "address": {"zip": "12345"},
    });
    assert!(person.validate(&right).unwrap().is_valid());

    let wrong = serde_json::json!({
        "nick": "a", "pets": [1, 2], "motto": "ab", "initials": "ABC", "age": 17, "height": 250,
        "salary": 12345, "born": "2990-01-01", "retires": "1990-01-01", "email": "a", "login": "a@home",
        "site": "a", "intranet": "http://example.com", "address": {"zip": "1"},
    });
    let messages = Mapper::new().map(&person.validate(&wrong).unwrap(), &lang("en"));
    assert_eq!(
        keys(&messages).join(" "),
        "required minlength max_items minlength maxlength min less_than digits past future email email url url pattern"
    );
    assert_eq!(messages[0].text(), "Tell us your name.");
}
