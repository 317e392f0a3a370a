//! What the derive macros of an older `validator` report. Their code names the crate `::validator`, so
//! each version needs a test binary of its own.

use fluent_error_msg::{Context, Mapper, from};
use validator::Validate;

const PASSWORD: &str = "hunter2secret";

#[derive(Validate)]
struct Order {
    #[validate(email)]
    email: String,
    #[validate(length(min = 20, max = 64))]
    password: String,
    #[validate(must_match(other = "password"))]
    password_again: String,
    #[validate(length(min = 10, code = "note_short"))]
    note: String,
    #[validate(required)]
    coupon: Option<String>,
    #[validate(length(max = 1))]
    tags: Vec<String>,
    #[validate(nested)]
    items: Vec<Item>,
}

#[derive(Validate)]
struct Item {
    #[validate(range(min = 1, max = 99))]
    quantity: u8,
}

#[test]
fn derived_errors_of_validator_are_read() {
    let order = Order {
        email: "nobody".into(),
        password: PASSWORD.into(),
        password_again: format!("{PASSWORD}!"),
        note: "Hi".into(),
        coupon: None,
        tags: vec!["a".into(), "b".into()],
        items: vec![Item { quantity: 1 }, Item { quantity: 100 }],
    };
    let errors = from::validator_serde(&order.validate().unwrap_err());
    let messages = Mapper::new().map(&errors, &Context::new());

    let found = messages.iter().map(|message| (message.path().as_str(), message.key()));
    let expected = [
        ("coupon", "required"),
        ("email", "email"),
        ("items[1].quantity", "max"),
        ("note", "note_short"),
        ("password", "minlength"),
        ("password_again", "same_as"),
        ("tags", "max_items"),
    ];
    assert_eq!(found.collect::<Vec<_>>(), expected);
    assert_eq!(messages[3].text(), "Note must be at least 10 characters.");
    let shown = format!("{errors:?} {messages:?} {}", serde_json::to_string(&errors).unwrap());
    assert!(!shown.contains(PASSWORD), "{shown}");
}
