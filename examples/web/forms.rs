//! The model, rules and inputs of the sign-up and checkout pages.

use fluent_error_msg::form::{Cleanup, LiveForm};
use fluent_error_msg::html::{Input, PlainForm};
use fluent_error_msg::rules::Rules;
use fluent_error_msg::{Mapper, Value};
use serde::{Deserialize, Serialize};

use crate::frame::Frame;
use crate::page::Page;

#[derive(Default, Deserialize, Serialize)]
#[serde(default)]
pub struct Account {
    username: String,
    email: String,
    password: String,
    repeat_password: String,
    terms: bool,
}

/// Stands in for a database query.
async fn is_free(username: String) -> bool {
    !["admin", "root"].contains(&username.to_lowercase().as_str())
}

pub fn signup(mapper: Mapper) -> Page<Account> {
    let rules = Rules::<Account>::new()
        .field(
            "username",
            |a| &a.username,
            |f| f.required().min_length(3).alphanumeric().available(|name, _| is_free(name.into())),
        )
        .field("email", |a| &a.email, |f| f.required().email())
        .field("password", |a| &a.password, |f| f.required().min_length(8))
        .field(
            "repeat_password",
            |a| &a.repeat_password,
            |f| f.required().same_as("password", |a| &a.password),
        )
        .field("terms", |a| &a.terms, |f| f.required_true());

    let form = PlainForm::new(&rules)
        .attribute("username", "autocomplete", "username")
        .attribute("email", "autocomplete", "email")
        .attribute("password", "autocomplete", "new-password")
        .attribute("repeat_password", "autocomplete", "new-password");

    let live = |mut account: Account, rules: &Rules<Account>| {
        account.username = Cleanup::Trim.apply(&account.username);
        LiveForm::new(account, rules)
    };
    Page {
        frame: Frame { id: "signup", mapper },
        rules,
        form,
        live,
        customer: |account| &account.username,
    }
}

#[derive(Deserialize, Serialize)]
#[serde(default)]
pub struct Order {
    name: String,
    /// Text, so that whatever was typed gets a message and comes back.
    tins: String,
    card: String,
    delivery: String,
    address: String,
}

impl Default for Order {
    fn default() -> Self {
        let [name, tins, card, delivery, address] = ["", "1", "", "post", ""].map(String::from);
        Self { name, tins, card, delivery, address }
    }
}

pub fn checkout(mapper: Mapper) -> Page<Order> {
    let rules = Rules::<Order>::new()
        .field("name", |o| &o.name, |f| f.required().max_length(100))
        .field(
            "tins",
            |o| &o.tins,
            |f| {
                f.required()
                    .integer()
                    .map(|text| Value::decimal(text).ok(), |n| n.min(1).max(5))
                    .stop_at_first_error()
            },
        )
        .field("card", |o| &o.card, |f| f.required().credit_card())
        .field("delivery", |o| &o.delivery, |f| f.required().one_of(["post", "pickup"]))
        .field("address", |o| &o.address, |f| f.required().min_length(5));

    let form = PlainForm::new(&rules)
        .input("address", Input::TextArea)
        .attribute("name", "autocomplete", "name")
        // Groups of digits would swap places on a page that runs right to left.
        .attribute("card", "dir", "ltr");

    let live = |mut order: Order, rules: &Rules<Order>| {
        order.name = Cleanup::CapitalizeWords.apply(&Cleanup::Trim.apply(&order.name));
        LiveForm::new(order, rules).enabled_when("address", |order| order.delivery != "pickup")
    };
    Page {
        frame: Frame { id: "checkout", mapper },
        rules,
        form,
        live,
        customer: |order| &order.name,
    }
}
