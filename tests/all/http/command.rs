use std::process::Command;

use fluent_error_msg::{Context, Mapper, RawError};

const ERROR: &str = "cards[2].number: minlength 8 value=hunter2";

fn printed(format: &str) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fluent-error-msg"));
    let output = command.args(["map", "--lang", "de", "--format", format, ERROR]).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn format_problem_prints_problem_details() {
    let errors: [RawError; 1] = [ERROR.parse().unwrap()];
    let problem = Mapper::new().problem_details(&errors, &Context::new().accept_language("de"));
    let text = printed("problem");
    assert_eq!(text, serde_json::to_string_pretty(&problem).unwrap() + "\n");
    assert!(text.contains("#/cards/2/number") && !text.contains("hunter2"), "{text}");
}
