//! The errors of `garde` in any language: `cargo run --example garde --features garde -- pl`

use fluent_error_msg::{Context, Mapper, from};
use garde::Validate;

#[derive(Validate)]
struct Order {
    #[garde(email)]
    email: String,
    #[garde(dive)]
    items: Vec<Item>,
}

#[derive(Validate)]
struct Item {
    #[garde(prefix("SKU-"), length(chars, min = 8))]
    code: String,
    #[garde(range(min = 1, max = 99))]
    quantity: u32,
}

fn main() {
    let order =
        Order { email: "nobody".into(), items: vec![Item { code: "42".into(), quantity: 0 }] };
    let context = Context::new().accept_language(std::env::args().nth(1).unwrap_or_default());

    if let Err(report) = order.validate() {
        for message in Mapper::new().map(&from::garde(&report), &context) {
            println!("{}: {message}", message.path());
        }
    }
}
