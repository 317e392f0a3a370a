//! The command.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::support::*;

struct Run {
    status: i32,
    out: String,
    err: String,
}

impl Run {
    fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }
}

fn run_with(files: &[(&str, &str)], env: &[(&str, &str)], input: &[u8], args: &[&str]) -> Run {
    let folder = folder(files);
    let mut command = Command::new(env!("CARGO_BIN_EXE_fluent-error-msg"));
    command.args(args).current_dir(folder.path()).env_clear().envs(env.iter().copied());
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    Run {
        status: output.status.code().unwrap(),
        out: String::from_utf8(output.stdout).unwrap(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

fn run(files: &[(&str, &str)], args: &[&str]) -> Run {
    run_with(files, &[], b"", args)
}

#[test]
fn text_has_a_line_for_each_field() {
    let done = run(
        &[],
        &["map", "--separator", " / ", "--order", "url,email", "a: email", "odd", "a: url"],
    );
    assert_eq!(
        done.out,
        "a: A must be a web address like https://example.com. / A must look like name@example.com.\nCheck what you entered and try again.\n"
    );
    assert_eq!((done.status, done.err.as_str()), (0, "warning: no message for the key `odd`\n"));
}

#[test]
fn text_says_each_of_a_fields_sentences_once() {
    let done = run(&[], &["map", "a: required", "a: minlength 1", "a: required", "b: required"]);
    assert_eq!(done.out, "a: Fill in “A”.\nb: Fill in “B”.\n");
    let done = run(&[], &["map", "--lang", "ja", "a: required", "a: email"]);
    assert_eq!((done.out.matches('。').count(), done.out.contains("。 ")), (2, false));
}

#[test]
fn json_has_the_promised_members() {
    let done = run(
        &[],
        &[
            "map",
            "--format",
            "json",
            "--limit",
            "1",
            "--field",
            "Age",
            "age: min 18",
            "age: odd n=1",
        ],
    );
    let message = json!({"path": "age", "key": "min", "message": "Age must be at least 18.", "locale": "en", "severity": "error"});
    assert_eq!(
        done.json(),
        json!({"joined": "Age must be at least 18.", "messages": [message], "unmapped": [{"path": "age", "key": "odd"}], "cut": 1})
    );
}

#[test]
fn explain_shows_the_origin_and_what_it_overrode() {
    let files = [
        ("app/en.ftl", "\nerror-k = outer"),
        ("screen.json", r#"{"messages": {"k": "{ $n } { $s }"}}"#),
    ];
    let args = [
        "map",
        "--explain",
        "--layer",
        "app",
        "--layer",
        "screen.json",
        "--var",
        "n=12345",
        "--var",
        "s=\"12345\"",
        "k",
    ];
    assert_eq!(
        run(&files, &args).out.replace('\\', "/"),
        "12,345 12345\n    key k, locale en, from `k` in layer screen.json, screen.json:1\n    overrode `error-k` in layer app, app/en.ftl:2\n"
    );
    let json = run(&files, &[&args[..], &["--format", "json"]].concat()).json();
    assert_eq!(
        ["layer", "file", "line", "id"].map(|name| &json["messages"][0][name]),
        [&json!("screen.json"), &json!("screen.json"), &json!(1), &json!("k")]
    );
}

#[test]
fn the_language_comes_from_the_environment() {
    let locale = |env: &[(&str, &str)]| {
        run_with(&[], env, b"", &["map", "--format", "json", "required"]).json()["messages"][0]["locale"].clone()
    };
    assert_eq!(locale(&[("LC_ALL", ""), ("LC_MESSAGES", "pl_PL.UTF-8"), ("LANG", "de_DE")]), "pl");
    assert_eq!(locale(&[("LC_ALL", "C"), ("LANG", "de_DE")]), "en");
}

#[test]
fn an_errors_file_is_read_however_it_was_saved() {
    let errors = "[\n  {\"key\": \"max\", \"path\": \"größe\", \"params\": {\"max\": 123456789012345678901234567890.125}},\n  {\"kind\": \"minLength\", \"minLength\": 2.0}\n]\n";
    for (name, bytes) in resaved(errors) {
        assert_eq!(
            run_with(&[], &[], &bytes, &["map", "--input", "-"]).out,
            "größe: Größe must be at most 123,456,789,012,345,678,901,234,567,890.125.\nThis field must be at least 2 characters.\n",
            "{name}"
        );
    }
}

#[test]
fn bad_input_exits_with_2_and_quotes_no_submitted_value() {
    let files = [
        ("cut.json", r#"{"pattern": {"actualValue": "hunter2""#),
        ("typo.json", r#"[{"key": "a"}, {"key": "b", "value": "hunter2", "path": 1234}]"#),
        ("app/en.ftl", "a = {"),
    ];
    for (args, mentions) in [
        (&["map", "--input", "cut.json"][..], &["cut.json:1:", "not valid JSON"][..]),
        (&["map", "--input", "typo.json"], &["typo.json:1:49", "error 2 of the list", "`path`"]),
        (&["map", "required", "k value='hunter2"], &["ERROR 2", "column 9"]),
        (&["map", "--order", "mapings", "k"], &["did you mean `mappings`"]),
        (&["map", "--strict", "--layer", "app", "k"], &["en.ftl:1:6"]),
        (&["map"], &["required"]),
        (&["check", "gone"], &["gone", "cannot be read"]),
    ] {
        let done = run(&files, args);
        assert_eq!((done.status, done.out.as_str()), (2, ""), "{args:?}");
        assert_mentions(&done.err, mentions);
        assert!(!done.err.contains("hunter2"), "{}", done.err);
    }
}

#[test]
fn an_unknown_member_is_passed_over_with_one_warning() {
    let errors =
        br#"[{"key": "a", "spanId": "hunter2"}, {"key": "url", "spanId": 2, "paht": "c"}]"#;
    let done = run_with(&[], &[], errors, &["map", "--format", "json", "--input", "-"]);
    assert_eq!((done.status, &done.json()["messages"][0]["key"]), (0, &json!("url")));
    let [span, path] = done.err.lines().collect::<Vec<_>>()[..] else { panic!("{}", done.err) };
    assert_mentions(span, &["warning: standard input:1:15", "`spanId`"]);
    assert_mentions(path, &["did you mean `path`"]);
    assert!(!done.err.contains("hunter2"), "{}", done.err);

    let members: String = (0..500).map(|n| format!(r#", "m{n}": 1"#)).collect();
    let error = format!(r#"{{"key": "url"{members}}}"#);
    let done = run_with(&[], &[], error.as_bytes(), &["map", "--input", "-"]);
    assert_eq!((done.status, done.err.lines().count()), (0, 21));
}

#[test]
fn errors_are_read_from_inside_a_response() {
    let map = |json: &str| run_with(&[], &[], json.as_bytes(), &["map", "--input", "-"]);
    let done = map(r#"{"traceId": "hunter2", "errors": [{"key": "required"}]}"#);
    assert_eq!(done.out, "Fill in this field.\n");
    assert_mentions(&done.err, &["standard input:1:2", "`traceId`"]);
    assert_eq!(map(r#"{"errors": []}"#).out, "");
    // Angular's errors object may have a key of that name.
    assert_mentions(map(r#"{"errors": ["a"]}"#).err, &["the key `errors`"]);
}

#[test]
fn a_limit_that_is_no_date_is_named() {
    let error = br#"{"key": "after", "params": {"min": {"date": "05/03/2030"}}}"#;
    let done = run_with(&[], &[], error, &["map", "--input", "-"]);
    assert_mentions(&done.err, &["standard input:1:29", "`min` is not a date"]);
}

#[test]
fn check_exits_with_1_on_an_error() {
    let files = [
        ("app/en.ftl", "error-email = { OWN($shop) }"),
        ("bad.json", r#"{"messages": {"k": "{"}}"#),
    ];
    let declared = ["check", "app", "--var", "shop", "--function", "OWN"];
    assert_eq!(run(&files, &declared).status, 0);
    assert_eq!(run(&files, &[&declared[..], &["--key", "weak"]].concat()).status, 1);
    let with_fields =
        run(&files, &[&declared[..], &["--field", "keel", "--field", "rig"]].concat());
    assert_eq!(with_fields.status, 1);
    assert_mentions(with_fields.out, &["`keel` has no label", "`rig` has no label"]);
    assert_eq!(run(&files, &["check", "bad.json"]).status, 1);

    let done = run(&files, &["check", "app", "--function", "OWN", "--format", "json"]);
    let finding = json!({
        "severity": "error", "kind": "unknown-variable", "cause": "nothing supplies the variable `$shop`", "layer": "app",
        "file": format!("app{}en.ftl", std::path::MAIN_SEPARATOR), "line": 1, "column": 21, "source_line": files[0].1,
    });
    assert_eq!(
        (done.status, done.json()),
        (
            1,
            json!({"ok": false, "findings": [finding], "coverage": [{"locale": "en", "translated": 1, "total": 1}]})
        )
    );
}

#[test]
fn keys_and_locales_are_listed() {
    let keys = run(&[], &["keys"]).out;
    assert_eq!((keys.lines().count(), keys.lines().nth(4)), (110, Some("required_with <other>")));
    assert_eq!(run(&[], &["locales"]).out.lines().count(), 87);
}

#[test]
fn a_failed_check_fails_even_if_nobody_reads_the_output() {
    let folder = folder(&[("en.ftl", "broken = {")]);
    for (args, status) in [(&["check", "."][..], 1), (&["keys"], 0)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(env!("CARGO_BIN_EXE_fluent-error-msg"));
        command.args(args).current_dir(folder.path()).stdout(writer);
        assert_eq!(command.status().unwrap().code(), Some(status), "{args:?}");
    }
}
