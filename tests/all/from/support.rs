use fluent_error_msg::{Context, Mapper, RawError};

pub const PASSWORD: &str = "hunter2secret";

/// The text form of each error.
pub fn lines(errors: &[RawError]) -> Vec<String> {
    errors.iter().map(ToString::to_string).collect()
}

/// Checks the errors, and that each renders from a built-in message in the language asked for.
#[track_caller]
pub fn assert_built_in(errors: &[RawError], expected: &[&str]) {
    assert_eq!(lines(errors), expected);
    for language in ["en", "pl", "ja"] {
        let messages = Mapper::new().map(errors, &Context::new().accept_language(language));
        assert_eq!((messages.unmapped(), messages.problems()), (&[][..], &[][..]));
        assert_eq!(messages.len(), errors.len());
        for message in &messages {
            assert_eq!(
                (message.layer(), message.locale().to_string()),
                ("built-in", language.into())
            );
        }
    }
}

/// Looks for the password in every form that errors and their messages can leave a program in.
#[track_caller]
pub fn assert_no_password(errors: &[RawError]) {
    assert!(!errors.is_empty());
    let problem = Mapper::new().problem_details(errors, &Context::new().explain(true));
    let messages = problem.messages();
    let outputs = [
        format!("{errors:?} {:?} {messages} {messages:?} {problem:?}", lines(errors)),
        serde_json::to_string(&(errors, messages, messages.field_map(), &problem)).unwrap(),
    ];
    for output in outputs {
        assert!(!output.to_lowercase().contains(PASSWORD), "{output}");
    }
}
