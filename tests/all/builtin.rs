//! The built-in keys and locales.

use std::fs;

use fluent_error_msg::builtin::{KEYS, LOCALES};
use fluent_error_msg::{Context, Mapper, RawError, Value};

use crate::support::*;

const NUMBERS: [u64; 10] = [2, 0, 1, 3, 4, 5, 6, 11, 21, 103];

fn sample(key: &str, params: &[&str], number: u64) -> RawError {
    let dated = key.contains("date") || ["after", "before"].contains(&key);
    params.iter().fold(RawError::new(key), |error, &name| {
        let value = match name {
            "expected" if key == "type" => {
                ["string", "number", "integer", "boolean", "array", "object", "null", "?"]
                    [number.min(7) as usize]
                    .into()
            }
            "min" | "max" if dated && number == 1 => {
                Value::date_time(2030, 3, 5, 14, 30, 0).unwrap()
            }
            "min" | "max" if dated => Value::date(2030, 3, 5).unwrap(),
            "min" | "max" if key.ends_with("_time") => "14:30".into(),
            "options" => Value::from([1, 2, 3]),
            "fields" | "types" => Value::from(["§", "†"]),
            "other" | "text" | "expected" | "forbidden" => "§".into(),
            "required_pattern" => "REGEX".into(),
            _ => number.into(),
        };
        error.param(name, value).with_value("SECRET")
    })
}

/// Every key with each plural form and unit, and with no sibling where it can do without.
fn samples() -> Vec<RawError> {
    let mut errors = Vec::new();
    for key in KEYS {
        let scales: &[u64] = match key.key() {
            "rate_limited" => &[1, 60, 3600],
            "min_file_size" | "max_file_size" => &[1, 1 << 10, 1 << 20, 1 << 30, 1 << 40],
            _ => &[1],
        };
        for number in scales.iter().flat_map(|scale| NUMBERS.map(|number| number * scale)) {
            errors.push(sample(key.key(), key.params(), number));
            errors.dedup();
        }
        if matches!(key.params(), ["other" | "seconds"]) {
            errors.push(RawError::new(key.key()));
        }
    }
    errors
}

/// Some messages are about the request, the person or other fields.
fn names_its_field(key: &str) -> bool {
    let mut of_request = KEYS.iter().map(|key| key.key()).skip_while(|key| *key != "bad_request");
    !of_request.any(|known| known == key)
        && !["required_any", "only_one", "min_age", "weak_password", "breached_password"]
            .contains(&key)
}

/// Georgian has no capitals in running text.
fn starts_small(tag: &str, text: &str) -> bool {
    tag != "ka" && text.chars().find(|c| c.is_alphanumeric()).is_some_and(char::is_lowercase)
}

/// Gathers what is wrong in every locale, so that one run shows it all.
#[track_caller]
fn in_every_locale(check: impl Fn(&'static str, &mut dyn FnMut(bool, &str, &str))) {
    let mut faults = Vec::new();
    for tag in LOCALES.iter().map(|locale| locale.tag()) {
        check(tag, &mut |is_fault, what, text| {
            faults.extend(is_fault.then(|| format!("{tag}: {what}: {text}")));
        });
    }
    assert!(
        faults.is_empty(),
        "{} faults:\n{}",
        faults.len(),
        faults[..faults.len().min(60)].join("\n")
    );
}

/// `label` is neither left-to-right nor right-to-left, and in no message.
fn every_key_renders_in_every_locale(label: Option<&str>) {
    assert_eq!((KEYS.len(), LOCALES.len()), (110, 87));
    let (mapper, errors) = (Mapper::new(), samples());
    let render = |tag: &str| -> Vec<String> {
        let context = label.into_iter().fold(lang(tag), Context::field);
        let text = |error: &RawError| {
            let messages = mapper.map(std::slice::from_ref(error), &context);
            assert_eq!(
                (messages.problems(), messages.unmapped()),
                (&[][..], &[][..]),
                "{tag}: {error}"
            );
            assert_eq!(messages[0].locale(), &tag, "{error}");
            messages[0].text().to_owned()
        };
        errors.iter().map(text).collect()
    };
    let english = render("en");
    in_every_locale(|tag, fault| {
        for ((text, original), error) in render(tag).iter().zip(&english).zip(&errors) {
            let unwanted = ["REGEX", "SECRET", "..", " .", "  ", "\n", "{", "(s)", "\u{2068}"];
            fault(
                unwanted.iter().any(|part| text.contains(part)) || text.trim() != text,
                "untidy",
                text,
            );
            fault(tag != "en" && (text == original || text.contains(" or ")), "English", text);
            if let Some(label) = label {
                fault(text.contains(label) != names_its_field(error.key()), error.key(), text);
            }
        }
    });
}

#[test]
fn every_key_renders_with_a_label() {
    every_key_renders_in_every_locale(Some("¶"));
}

#[test]
fn every_key_renders_with_a_question_as_its_label() {
    every_key_renders_in_every_locale(Some("¶?"));
}

#[test]
fn every_key_renders_with_no_label() {
    every_key_renders_in_every_locale(None);
}

#[test]
fn every_sentence_starts_with_a_capital() {
    let mapper = Mapper::new();
    // Some languages start these with an example, or with "a to z".
    let keys = KEYS.iter().filter(|key| !["email", "url", "hostname", "slug"].contains(&key.key()));
    let errors: Vec<_> = keys.map(|key| sample(key.key(), key.params(), 2)).collect();
    in_every_locale(|tag, fault| {
        let context = lang(tag).label("§", "yak").label("†", "gnu");
        for context in [context.clone(), context.field("zebra")] {
            for message in &mapper.map(&errors, &context) {
                let is_quotation = ["§", "†"].iter().any(|value| message.text().contains(value));
                fault(
                    starts_small(tag, message.text()) && !is_quotation,
                    message.key(),
                    message.text(),
                );
            }
        }
    });
}

#[test]
fn no_built_in_text_shows_a_swiss_reader_a_sharp_s() {
    let (mapper, errors) = (Mapper::new(), samples());
    let all = |tag: &str| {
        let titles = [400, 413, 422].map(|status| {
            mapper.problem_details(&[], &lang(tag)).with_status(status).title().to_owned()
        });
        let labels: String =
            labels_of("de").iter().map(|(field, _)| mapper.label(&**field, &lang(tag))).collect();
        format!("{} {titles:?} {labels}", mapper.map(&errors, &lang(tag)))
    };
    assert_mentions(all("de"), &["Straße", "größer"]);
    assert_mentions(all("de-AT"), &["Straße", "größer"]);
    for tag in ["de-CH", "de-LI", "de_CH.UTF-8"] {
        assert_mentions(all(tag), &["Strasse", "grösser"]);
        assert!(!all(tag).contains('ß'), "{tag}");
    }
    assert_mentions(all("de"), &["Straße", "größer"]);
    assert_mentions(say(&mapper, "de-CH", "größe: contains ß"), &["Größe", "„ß“"]);
}

/// Each field with the label that a locale's file gives it.
fn labels_of(tag: &str) -> Vec<(String, String)> {
    let file = fs::read_to_string(format!("locales/{tag}.ftl")).unwrap();
    let labels = file.lines().filter_map(|line| line.strip_prefix("field-")?.split_once(" = "));
    labels.map(|(field, label)| (field.into(), label.into())).collect()
}

#[test]
fn every_locale_labels_the_common_fields() {
    let (mapper, english) = (Mapper::new(), labels_of("en"));
    assert!(english.len() >= 60);
    in_every_locale(|tag, fault| {
        let labels = labels_of(tag);
        for (field, _) in english.iter().filter(|(field, _)| field != "name") {
            fault(labels.iter().all(|(own, _)| own != field), "no label", field);
        }
        for (field, label) in &labels {
            fault(mapper.label(&**field, &lang(tag)) != *label, "not served", field);
            fault(starts_small(tag, label) || label.ends_with([':', '：', '*']), "untidy", label);
            let text = say(&mapper, tag, &format!("{field}: taken"));
            fault(
                !text.contains(&label.replace(['\u{a0}', '\u{202f}'], " ")),
                "not in the message",
                &text,
            );
        }
        let copies = labels.iter().filter(|label| english.contains(label)).count();
        fault(tag != "en" && copies > english.len() / 2, "English", "most labels");
    });
}

#[test]
fn every_locale_has_the_words_around_its_messages() {
    let mapper = Mapper::new();
    let words = |tag: &str| {
        let context = lang(tag).var("count", 2);
        let ids = ["this-field", "problem-title", "summary-heading", "submit"];
        let mut words =
            Vec::from(ids.map(|id| mapper.text(&format!("builtin-{id}"), &context).unwrap()));
        for status in [400, 401, 403, 404, 409, 410, 413, 415, 429, 500, 418] {
            words.push(mapper.problem_details(&[], &context).with_status(status).title().into());
        }
        words.extend([true, false].map(|flag| mapper.option("a", flag, &context)));
        words
    };
    let english = words("en");
    in_every_locale(|tag, fault| {
        let words = words(tag);
        for (index, word) in words.iter().enumerate() {
            fault(tag != "en" && *word == english[index], "English", word);
            fault(words[..index].contains(word) || word.is_empty(), "not its own", word);
        }
        let context = lang(tag).label("rows", "§").label("size", "†");
        let place = |path| mapper.place(path, &context);
        let [first, second] = [place("rows[0].size"), place("rows[1].size")];
        fault(first == second || !first.contains('§') || !first.contains('†'), "place", &first);
        fault(place("[0]") == place("[1]"), "position", &place("[0]"));
        let [bare, quoted] =
            ["1", "1,"].map(|option| say(&mapper, tag, &format!("one_of '{option}'")));
        fault(quoted.chars().count() < bare.chars().count() + 3, "not quoted", &quoted);
    });
}

#[test]
fn a_reader_of_another_script_is_not_served() {
    let mapper = Mapper::new();
    for (served, tags) in [
        ("pa", "pa pa-IN pa-Guru"),
        ("uz", "uz uz-UZ uz-Latn-UZ"),
        ("sd", "sd sd-PK sd-Arab-IN"),
        ("mn", "mn mn-MN mn-Cyrl"),
        ("en", "pa-Arab pa-PK uz-Cyrl uz-Arab uz-AF sd-Deva sd-IN mn-Mong mn-CN ha-Arab ky-Arab"),
        ("ur", "pa-PK,ur;q=0.8"),
        ("ru", "uz-Cyrl-UZ,ru;q=0.8"),
    ] {
        for tag in tags.split(' ') {
            assert_eq!(map(&mapper, tag, &["required"])[0].locale(), &served, "{tag}");
        }
    }
}

#[test]
fn each_locale_has_its_direction() {
    let mapper = Mapper::new();
    let tags = LOCALES.iter().map(|locale| locale.tag());
    let right_to_left: Vec<_> =
        tags.filter(|tag| map(&mapper, tag, &["required"])[0].is_right_to_left()).collect();
    assert_eq!(right_to_left, ["ar", "fa", "he", "ps", "sd", "ur"]);
    for tag in right_to_left {
        assert_mentions(say(&mapper, tag, "sku: required"), &["\u{2068}Sku\u{2069}"]);
    }
}

#[test]
fn counts_agree_with_their_nouns() {
    let mapper = Mapper::new();
    for (tag, count, expected) in [
        ("en", 1, "at most 1 character."),
        ("en", 8, "Password must be at most 8 characters."),
        ("pl", 22, "22 znaki"),
        ("pl", 12, "12 znaków"),
        ("ar", 103, "103 أحرف"),
        ("fr", 1_000_000, "de caractères"),
    ] {
        assert_mentions(map(&mapper, tag, &[&format!("password: maxlength {count}")]), &[expected]);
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
