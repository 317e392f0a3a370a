//! The errors of `validator` in any language: `cargo run --example validator --features validator -- de`

use fluent_error_msg::{Context, Mapper, from};
use validator::Validate;

#[derive(Validate)]
struct Signup {
    #[validate(email)]
    email: String,
    #[validate(length(min = 8, max = 64))]
    password: String,
    #[validate(must_match(other = "password"))]
    password_again: String,
    #[validate(length(min = 1))]
    interests: Vec<String>,
}

fn main() {
    let signup = Signup {
        email: "nobody".into(),
        password: "short".into(),
        password_again: "shorter".into(),
        interests: Vec::new(),
    };
    let context = Context::new().accept_language(std::env::args().nth(1).unwrap_or_default());

    if let Err(errors) = signup.validate() {
        let errors = from::camel_case(from::validator(&errors));
        for message in Mapper::new().map(&errors, &context) {
            println!("{}: {message}", message.path());
        }
    }
}
