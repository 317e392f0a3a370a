//! `ProblemDetails::to_json` writes by hand what serde would write.

use fastrand::Rng;
use fluent_error_msg::{FieldPath, Mapper, RawError, Severity, Value};

use crate::support::*;

fn text(rng: &mut Rng) -> String {
    const PARTS: [&str; 20] = [
        "a",
        "Name",
        "7",
        " ",
        "\"",
        "\\",
        "/",
        "~",
        "%",
        "#",
        ".",
        "[0]",
        "\n",
        "\0",
        "\u{1f}",
        "\u{7f}",
        "\u{2028}",
        "é日本",
        "😀",
        "</script>",
    ];
    (0..rng.usize(..5)).map(|_| PARTS[rng.usize(..PARTS.len())]).collect()
}

fn value(rng: &mut Rng) -> Value {
    match rng.u8(..8) {
        0 => rng.i64(..).into(),
        1 => rng.f64().into(),
        2 => f64::NAN.into(),
        3 => rng.bool().into(),
        4 => Value::decimal("12345678901234567890.10").unwrap(),
        5 => Value::date_time(2030, 3, 5, 14, 30, 0).unwrap(),
        6 => [value(rng), value(rng)].into(),
        _ => text(rng).into(),
    }
}

fn error(rng: &mut Rng) -> RawError {
    let path = (0..rng.usize(..4)).fold(FieldPath::root(), |path, _| match rng.u8(..4) {
        0 => path.index(rng.usize(..2000)),
        1 => path.join(text(rng)),
        _ => path.name(&text(rng)),
    });
    let error = match rng.u8(..4) {
        0 => RawError::new("required"),
        1 => RawError::new("contains").param("text", value(rng)),
        2 => RawError::new(text(rng)).param(text(rng), value(rng)),
        _ => RawError::new(text(rng)).with_message(text(rng)),
    };
    error.at(path).with_severity(if rng.u8(..3) == 0 { Severity::Warning } else { Severity::Error })
}

#[test]
fn to_json_is_what_serde_json_writes() {
    let mapper = Mapper::new();
    for seed in 0..1500 {
        let rng = &mut Rng::with_seed(seed);
        let errors: Vec<_> = (0..rng.usize(..5)).map(|_| error(rng)).collect();
        let mut problem =
            mapper.problem_details(&errors, &lang(["en", "ar", "ja"][rng.usize(..3)]));
        for _ in 0..rng.usize(..5) {
            problem = match rng.u8(..6) {
                0 => problem.with_params(&errors),
                1 => problem.with_instance(text(rng)),
                2 => problem.with_type(text(rng)),
                3 => problem.with_title(text(rng)),
                4 => problem.with_status(rng.u16(200..600)),
                _ => problem.with_status(rng.u16(..)),
            };
        }
        assert_eq!(problem.to_json(), serde_json::to_string(&problem).unwrap(), "seed {seed}");
    }
}

/// Text is scanned eight bytes at a time, so a character's place matters.
#[test]
fn each_character_is_escaped_wherever_it_stands() {
    let problem = Mapper::new().problem_details(&[], &lang("en"));
    for character in '\0'..='\u{e0}' {
        for (before, after) in (0..18).flat_map(|before| [0, 1, 7, 8].map(|after| (before, after)))
        {
            let title = format!("{}{character}{}", "a".repeat(before), "a".repeat(after));
            let problem = problem.clone().with_title(title);
            assert_eq!(problem.to_json(), serde_json::to_string(&problem).unwrap());
        }
    }
}
