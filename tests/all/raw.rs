//! Raw errors, paths and values: the text form and serde.

use fastrand::Rng;
use fluent_error_msg::{FieldPath, RawError, Segment, Severity, Value};

use crate::support::*;

#[test]
fn the_text_form_is_read() {
    let key = RawError::new;
    let day = Value::date(2030, 3, 5).unwrap();
    for (text, expected) in [
        ("  required ", key("required")),
        (": required", key("required")),
        ("app:weak", key("app:weak")),
        ("first name: required", key("required").at("first name")),
        ("a[\"b: c\"]: required", key("required").at(FieldPath::from("a").name("b: c"))),
        ("/cards/0: Min-Length 8", key("minlength").param("required_length", 8).at("cards[0]")),
        (
            "range -1.50 1e3",
            key("range").param("min", Value::decimal("-1.50").unwrap()).param("max", 1000.0),
        ),
        ("range 1 max=2", key("range").param("min", 1).param("max", 2)),
        ("equal \"8\"", key("equal").param("expected", "8")),
        ("equal true", key("equal").param("expected", true)),
        ("starts_with 007", key("starts_with").param("text", "007")),
        ("contains 'a: b=\\'c'", key("contains").param("text", "a: b='c")),
        (
            "k note=\"a: b\" empty= url=http://x",
            key("k").param("note", "a: b").param("empty", "").param("url", "http://x"),
        ),
        ("pattern [a-z]{2,3}", key("pattern").param("required_pattern", "[a-z]{2,3}")),
        ("pattern \"\\d+\"", key("pattern").param("required_pattern", "\\d+")),
        ("one_of S 'X L' note=1", key("one_of").param("options", ["S", "X L"]).param("note", 1)),
        ("one_of [1, 2]", key("one_of").param("options", [1, 2])),
        ("after 2030-03-05", key("after").param("min", day)),
    ] {
        let error: RawError = text.parse().unwrap();
        assert_eq!(error, expected, "{text}");
        assert_eq!(error.to_string().parse::<RawError>().unwrap(), expected, "{error}");
    }
}

#[test]
fn a_bad_text_form_names_the_place_and_cause() {
    for (text, expected) in [
        ("", "column 1: expected a key, as in `password: minlength 8`"),
        ("é: min=3", "column 7: expected a key, as in `password: minlength 8`"),
        ("min 1 2", "column 7: too many values for `min <min>`"),
        ("weak 3", "column 6: `weak` is not a built-in key, so its values need names: name=value"),
        ("k value=\"secret", "column 9: this value has no closing \""),
        ("one_of [a, b", "column 13: this list has no closing `]`"),
    ] {
        assert_eq!(text.parse::<RawError>().unwrap_err().to_string(), expected);
    }
}

#[test]
fn any_text_is_a_path() {
    for (text, printed, pointer) in [
        ("cards[2].number", "cards[2].number", "/cards/2/number"),
        ("cards.2.number", "cards.2.number", "/cards/2/number"),
        ("user[email]", "user[email]", "/user/email"),
        ("/a~1b/~0/007/a.b", "a/b.~.007[\"a.b\"]", "/a~1b/~0/007/a.b"),
        ("#/first%20name/0", "first name[0]", "/first name/0"),
        ("a[", "a[", "/a/["),
        ("a[99999999999999999999999]", "a[99999999999999999999999]", "/a/99999999999999999999999"),
        ("#", "", ""),
    ] {
        let path = FieldPath::from(text);
        assert_eq!((path.as_str(), path.to_pointer().as_str()), (printed, pointer));
    }
    assert_ne!(FieldPath::from("a.b"), FieldPath::from("ab"));
    assert!(!FieldPath::from("a[10]").starts_with("a[1]"));
}

#[test]
fn a_built_path_reads_back_from_its_text() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..3000 {
        let segment = |rng: &mut Rng| match rng.u8(..4) {
            0 => Segment::Index(rng.usize(..20)),
            _ => Segment::Name(
                (0..rng.usize(..4))
                    .map(|_| rng.choice("ab1.[]\"\\/#~ é".chars().collect::<Vec<_>>()).unwrap())
                    .collect::<String>()
                    .into(),
            ),
        };
        let segments: Vec<_> = (0..rng.usize(..4)).map(|_| segment(&mut rng)).collect();
        let path: FieldPath = segments.iter().cloned().collect();
        assert_eq!(
            FieldPath::from(path.as_str()).segments().collect::<Vec<_>>(),
            segments,
            "{path}"
        );
    }
}

/// This text is the stored format, so it must keep being read.
#[test]
fn an_error_survives_serde() {
    let error = RawError::new("myKey")
        .at("cards[2].number")
        .param("n", 8)
        .param("ratio", 0.5)
        .param("big", u64::MAX)
        .param("price", Value::decimal("1.50").unwrap())
        .param("top", f64::INFINITY)
        .param("day", Value::date(2030, 3, 5).unwrap())
        .param("list", [Value::from("2030-03-05"), true.into()])
        .with_message("Own")
        .with_severity(Severity::Warning);
    let stored = concat!(
        r#"{"key":"myKey","params":{"n":8,"ratio":0.5,"big":{"decimal":"18446744073709551615"},"price":{"decimal":"1.50"},"#,
        r#""top":{"decimal":"inf"},"day":{"date":"2030-03-05"},"list":["2030-03-05",true]},"#,
        r#""path":"cards[2].number","message":"Own","severity":"warning"}"#
    );
    assert_eq!(serde_json::to_string(&error).unwrap(), stored);
    assert_eq!(serde_json::from_str::<RawError>(stored).unwrap(), error);
}

#[test]
fn json_from_other_programs_is_read() {
    let json = r#"{"key": "k", "path": ["a", 1], "message": null, "params": {"gone": null, "rule": {"min": 2}, "actual": {"pin": 1}}}"#;
    assert_eq!(
        serde_json::from_str::<RawError>(json).unwrap(),
        RawError::new("k").at("a[1]").param("rule_min", 2)
    );

    for (json, mention) in [
        (r#"{"key": "k", "parms": {}}"#, "did you mean `params`"),
        (r#"{"path": "a"}"#, "needs a `key`"),
        (r#"{"key": 1}"#, "`key` must be a string"),
        (r#"{"key": "k", "severity": "fatal"}"#, "unknown severity `fatal`"),
    ] {
        assert_mentions(serde_json::from_str::<RawError>(json).unwrap_err(), &[mention]);
    }
}

#[test]
fn values_refuse_what_they_cannot_be() {
    assert!(["", "1,5", "1e3", ".5", "NaN"].iter().all(|text| Value::decimal(text).is_err()));
    assert!(
        Value::date(2100, 2, 29).is_err()
            && Value::date(2000, 2, 29).is_ok()
            && Value::date(2000, 13, 1).is_err()
    );
    assert_eq!(
        [Value::from(8.0), 8.5.into(), "8".into(), u64::MAX.into()].map(|value| value.as_i64()),
        [Some(8), None, None, None]
    );
}

#[test]
fn a_time_is_read_or_kept_as_written_but_never_dropped() {
    for (written, read) in [
        (" 2:30 PM", "T14:30"),
        (" 2:30:10.000pm", "T14:30:10"),
        (" 12:05 a.m.", "T00:05"),
        (" 12:05\u{202f}PM EST", "T12:05"),
        (" 14:30 CET", "T14:30"),
        (" 14:30:00 AMT", "T14:30"),
        ("T14:30:00,5+02:00[Europe/Oslo]", "T14:30"),
        ("T14", "T14:00"),
        ("T1430Z", "T14:30"),
        ("T143010.5", "T14:30:10"),
        ("T14.30", "T14.30"),
        ("T24:00", "T24:00"),
        (" 14:30 PM", " 14:30 PM"),
        (" 2:30:00.0 nachm.", " 2:30:00.0 nachm."),
    ] {
        let json = format!(r#"{{"date": "2030-03-05{written}"}}"#);
        let value: Value = serde_json::from_str(&json).unwrap();
        assert_eq!(value.to_string(), format!("2030-03-05{read}"));
        assert_eq!(value.as_date().is_some(), written != read, "{written}");
    }
}

#[test]
fn a_count_in_quotes_gets_its_plural_form() {
    for (language, count) in [("pl", 22), ("pl", 5), ("ru", 21)] {
        let text = |error: String| map(&stack([]), language, &[&error]).to_string();
        assert_eq!(text(format!("minlength '{count}'")), text(format!("minlength {count}")));
    }
    assert_mentions(map(&stack([]), "en", &["minlength '1'"]), &["1 character."]);
}
