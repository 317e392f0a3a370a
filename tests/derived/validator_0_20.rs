//! An app on `validator` 0.20 and `garde` 0.22.

extern crate garde_0_22 as garde;
extern crate validator_0_20 as validator;

mod shared;

use fluent_error_msg::from;
use garde::Validate;

#[derive(Validate)]
struct Team {
    #[garde(email)]
    email: String,
    #[garde(matches(email))]
    email_again: String,
    #[garde(length(min = 2), inner(range(min = 18)))]
    ages: Vec<u8>,
}

#[test]
fn derived_errors_of_garde_are_read() {
    let team = Team { email: "nobody".into(), email_again: String::new(), ages: vec![17] };
    let errors = from::garde_pairs(team.validate().unwrap_err().iter());
    let mut lines: Vec<_> = errors.iter().map(ToString::to_string).collect();
    lines.sort();
    let expected = [
        "ages: min_items min=2",
        "ages[0]: min min=18",
        "email: email",
        r#"email_again: same_as other="email""#,
    ];
    assert_eq!(lines, expected);
}
