//! A whole request: read `Accept-Language`, build five errors, word them, and write problem details.

use std::borrow::Cow;
use std::hint::black_box;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use fluent_error_msg::{Context, Mapper, RawError};
use serde::Serialize;

/// One error. The hand-written code is spared working out the ids and the pointer.
pub struct Row {
    path: &'static str,
    pointer: &'static str,
    key: &'static str,
    label_id: &'static str,
    message_id: &'static str,
    params: &'static [(&'static str, i64)],
}

const fn row(
    [path, pointer, label_id]: [&'static str; 3],
    [key, message_id]: [&'static str; 2],
    params: &'static [(&'static str, i64)],
) -> Row {
    Row { path, pointer, key, label_id, message_id, params }
}

pub const SIGN_UP: [Row; 5] = [
    row(["owner.name", "#/owner/name", "field-name"], ["required", "error-required"], &[]),
    row(["contacts[1].email", "#/contacts/1/email", "field-email"], ["email", "error-email"], &[]),
    row(
        ["password", "#/password", "field-password"],
        ["minlength", "error-minlength"],
        &[("required_length", 8)],
    ),
    row(
        ["username", "#/username", "field-username"],
        ["maxlength", "error-maxlength"],
        &[("required_length", 22)],
    ),
    row(
        ["guests[0].age", "#/guests/0/age", "field-age"],
        ["range", "error-range"],
        &[("min", 18), ("max", 130)],
    ),
];

/// Long names and short messages, which favour the hand-written code.
pub const ORDER: [Row; 5] = [
    row(
        [
            "billingAddress.postalCode",
            "#/billingAddress/postalCode",
            "field-billing-address-postal-code",
        ],
        ["pattern", "error-pattern"],
        &[],
    ),
    row(
        [
            "billingAddress.houseNumber",
            "#/billingAddress/houseNumber",
            "field-billing-address-house-number",
        ],
        ["required", "error-required"],
        &[],
    ),
    row(
        ["order.lines[3].quantity", "#/order/lines/3/quantity", "field-quantity"],
        ["min", "error-min"],
        &[("min", 1)],
    ),
    row(
        ["order.lines[12].unitPrice", "#/order/lines/12/unitPrice", "field-unit-price"],
        ["max", "error-max"],
        &[("max", 5000)],
    ),
    row(
        ["order.coupons", "#/order/coupons", "field-coupons"],
        ["max_items", "error-max-items"],
        &[("max", 3)],
    ),
];

/// Its bound is grouped, and so needs the reader's formatter.
pub const LARGE_BOUNDS: [Row; 2] = [
    row(["order.lines[3].quantity", "", ""], ["min", ""], &[("min", 10_000)]),
    row(["order.lines[12].unitPrice", "", ""], ["max", ""], &[("max", 1_250_000)]),
];

pub fn with_mapper(mapper: &Mapper, header: &str, rows: &[Row]) -> String {
    let context = Context::new().accept_language(black_box(header));
    let error = |row: &Row| {
        let error = RawError::new(row.key).at(row.path);
        row.params.iter().fold(error, |error, &(name, value)| error.param(name, value))
    };
    let errors: Vec<_> = black_box(rows).iter().map(error).collect();
    mapper.problem_details(&errors, &context).to_json()
}

pub fn bundle(tag: &str, ftl: &str) -> FluentBundle<FluentResource> {
    let mut bundle = FluentBundle::new_concurrent(vec![tag.parse().expect("a tag")]);
    bundle.set_use_isolating(false);
    let resource = FluentResource::try_new(ftl.into()).expect("valid Fluent");
    bundle.add_resource(resource).expect("distinct ids");
    bundle
}

#[derive(Serialize)]
struct Body<'a> {
    r#type: &'a str,
    title: Cow<'a, str>,
    status: u16,
    errors: Vec<Entry<'a>>,
}

#[derive(Serialize)]
struct Entry<'a> {
    pointer: &'a str,
    detail: String,
    key: &'a str,
}

/// `bundles` has one for each of `tags`.
pub fn by_hand(
    tags: &[&str],
    bundles: &[FluentBundle<FluentResource>],
    header: &str,
    rows: &[Row],
) -> String {
    let wanted = accept_language::intersection(black_box(header), tags);
    let served = wanted.first().and_then(|wanted| tags.iter().position(|tag| tag == wanted));
    let bundle = &bundles[served.unwrap_or(0)];
    let pattern =
        |id: &str| bundle.get_message(id).and_then(|message| message.value()).expect("a message");
    let mut errors = Vec::new();
    let title = bundle.format_pattern(pattern("builtin-problem-title"), None, &mut errors);
    let entry = |row: &Row| {
        let mut args = FluentArgs::new();
        args.set("field", bundle.format_pattern(pattern(row.label_id), None, &mut errors));
        row.params.iter().for_each(|&(name, value)| args.set(name, value));
        let detail = bundle.format_pattern(pattern(row.message_id), Some(&args), &mut errors);
        Entry { pointer: row.pointer, detail: detail.into_owned(), key: row.key }
    };
    let errors = black_box(rows).iter().map(entry).collect();
    serde_json::to_string(&Body { r#type: "about:blank", title, status: 422, errors })
        .expect("JSON")
}
