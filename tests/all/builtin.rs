//! The built-in keys and locales.

use std::fs;

use fluent_error_msg::builtin::{KEYS, LOCALES};
use fluent_error_msg::{Mapper, RawError, Value};

use crate::support::*;

fn sample(key: &str, params: &[&str], number: u32) -> RawError {
    let dated = key.contains("date") || ["after", "before"].contains(&key);
    params.iter().fold(RawError::new(key), |error, &name| {
        let value = match name {
            "expected" if key == "type" => {
                ["string", "number", "integer", "boolean", "array", "object", "null", "?"]
                    [number as usize % 8]
                    .into()
            }
            "min" | "max" if dated => Value::date(2030, 3, 5).unwrap(),
            "options" => Value::from([1, 2, 3]),
            "other" | "text" | "expected" | "forbidden" => "§".into(),
            "required_pattern" => "REGEX".into(),
            _ => number.into(),
        };
        error.param(name, value).with_value("SECRET")
    })
}

#[test]
fn every_key_renders_in_every_locale_with_and_without_a_label() {
    let mapper = Mapper::new();
    let mut errors: Vec<_> = KEYS
        .iter()
        .flat_map(|key| {
            [0, 1, 2, 3, 4, 5, 6, 11, 21, 103].map(|number| sample(key.key(), key.params(), number))
        })
        .collect();
    errors.push(RawError::new("same_as"));
    let english = mapper.map(&errors, &lang("en").field("¶"));

    for tag in LOCALES.iter().map(|locale| locale.tag()) {
        let (labelled, plain) =
            (mapper.map(&errors, &lang(tag).field("¶")), mapper.map(&errors, &lang(tag)));
        for messages in [&labelled, &plain] {
            assert_eq!(
                (messages.len(), messages.problems(), messages.unmapped()),
                (errors.len(), &[][..], &[][..]),
                "{tag}"
            );
            for message in messages {
                let text = message.text();
                assert_eq!(message.locale(), &tag);
                let unwanted = ["REGEX", "SECRET", "..", "  ", "\n", "{", "(s)", "\u{2068}"];
                assert!(
                    unwanted.iter().all(|part| !text.contains(part)) && text.trim() == text,
                    "{tag}: {text}"
                );
            }
        }
        for (message, original) in labelled.iter().zip(&english) {
            assert!(message.text().contains('¶'), "{tag}: {message}");
            assert!(
                tag == "en"
                    || message.text() != original.text() && !message.text().contains(" or "),
                "{tag}: {message}"
            );
        }
        for id in [
            "builtin-this-field",
            "builtin-problem-title",
            "builtin-summary-heading",
            "builtin-submit",
        ] {
            let text = |tag| mapper.text(id, &lang(tag).var("count", 2)).unwrap();
            assert!(tag == "en" || text(tag) != text("en"), "{tag}: {id}");
        }
    }
}

#[test]
fn counts_agree_with_their_nouns() {
    let mapper = Mapper::new();
    for (tag, count, expected) in [
        ("en", 1, "1 character."),
        ("en", 8, "Password must be at least 8 characters."),
        ("pl", 22, "22 znaki"),
        ("pl", 12, "12 znaków"),
        ("ar", 103, "103 أحرف"),
        ("fr", 1_000_000, "de caractères"),
    ] {
        assert_mentions(map(&mapper, tag, &[&format!("password: minlength {count}")]), &[expected]);
    }
}

#[test]
fn every_file_is_built_in_and_says_how_it_was_made() {
    let mut files: Vec<_> =
        fs::read_dir("locales").unwrap().map(|entry| entry.unwrap().path()).collect();
    files.sort_by(|a, b| a.file_stem().cmp(&b.file_stem()));
    let tags: Vec<_> =
        files.iter().map(|file| file.file_stem().unwrap().to_str().unwrap()).collect();
    assert_eq!(tags, LOCALES.iter().map(|locale| locale.tag()).collect::<Vec<_>>());
    for file in files.iter().filter(|file| !file.ends_with("en.ftl")) {
        let header: String = fs::read_to_string(file).unwrap().lines().take(2).collect();
        assert_mentions(header, &["Model-translated", "Not yet reviewed by native speakers"]);
    }
}

#[cfg(feature = "check")]
#[test]
fn the_locales_pass_their_own_check() {
    let mapper = Mapper::empty().scope(fluent_error_msg::Layer::load("locales").unwrap()).unwrap();
    let report = fluent_error_msg::check::Check::new()
        .keys(KEYS.iter().map(ToString::to_string))
        .run(&mapper);
    assert_eq!(report.findings(), [], "{report}");
    assert_eq!(report.coverage().len(), LOCALES.len());
}

#[cfg(feature = "dates")]
#[test]
fn the_page_on_keys_has_every_key_with_its_english() {
    let page = fs::read_to_string("docs/keys.md").unwrap();
    let rows: Vec<Vec<&str>> = page
        .lines()
        .filter(|line| line.starts_with("| `"))
        .map(|line| line.split('|').map(|cell| cell.trim().trim_matches('`')).collect())
        .collect();
    assert_eq!(
        rows.iter().map(|row| row[1]).collect::<Vec<_>>(),
        KEYS.iter().map(ToString::to_string).collect::<Vec<_>>()
    );
    for (row, key) in rows.iter().zip(KEYS) {
        assert_eq!(
            map(&Mapper::new(), "en", &[&format!("{} {}", key.key(), row[2])]).to_string(),
            row[3]
        );
    }
}
