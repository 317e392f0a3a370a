use std::process::Command;

use fluent_error_msg::html::Html;
use fluent_error_msg::{Context, Mapper, RawError};

const ERROR: &str = "cards[2].number: minlength 8 value=hunter2";

fn printed(format: &str, limit: &str) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fluent-error-msg"));
    let output = command
        .args(["map", "--lang", "de", "--format", format, "--limit", limit, ERROR])
        .output()
        .unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn format_problem_prints_problem_details() {
    let errors: [RawError; 1] = [ERROR.parse().unwrap()];
    let problem = Mapper::new().problem_details(&errors, &Context::new().accept_language("de"));
    let text = printed("problem", "1");
    assert_eq!(text, serde_json::to_string_pretty(&problem).unwrap() + "\n");
    assert!(text.contains("#/cards/2/number") && !text.contains("hunter2"), "{text}");
}

#[test]
fn format_html_prints_the_summary_or_nothing() {
    let (mapper, context) = (Mapper::new(), Context::new().accept_language("de"));
    let messages = mapper.map(&[ERROR.parse().unwrap()], &context);
    let text = printed("html", "1");
    assert_eq!(text.trim_end(), Html::new(&mapper, &context).summary(&messages).trim_end());
    assert!(text.contains(messages[0].text()) && text.ends_with(">\n"), "{text}");
    assert_eq!(printed("html", "0"), "");
}
