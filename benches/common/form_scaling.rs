//! Work on a form of `n` fields, whose time must grow no faster than `n`.

use std::cell::RefCell;
use std::future::ready;

use fluent_error_msg::form::{Form, LiveForm, State};
use fluent_error_msg::rules::Rules;
use fluent_error_msg::{Context, FieldPath, Mapper, RawError};

use crate::Maker;
use crate::timing::{Job, job};

pub const JOBS: [(&str, Maker); 3] = [
    ("asking-each-field", asking_each_field),
    ("messages-with-disabled-fields", messages_with_disabled_fields),
    ("change-with-disabled-fields", change_with_disabled_fields),
];

fn fields(n: usize) -> Vec<FieldPath> {
    (0..n).map(|index| FieldPath::from("rows").index(index)).collect()
}

fn required(fields: &[FieldPath]) -> impl Iterator<Item = RawError> {
    fields.iter().map(|field| RawError::new("required").at(field))
}

/// New errors, and then what a UI asks of each field to draw it.
fn asking_each_field(n: usize) -> Job<'static> {
    let (fields, mapper, context) = (fields(n), Mapper::new(), Context::new());
    job(move || {
        let mut form = Form::new();
        form.set_errors(required(&fields));
        form.set_server_errors([RawError::new("taken").at("other")]);
        form.submit();
        for field in fields.iter().map(|field| form.field(field)) {
            assert!(!field.is_valid() && !field.is(State::Pending));
            assert_eq!(field.messages(&mapper, &context).len(), 1);
        }
    })
}

fn messages_with_disabled_fields(n: usize) -> Job<'static> {
    let (fields, mapper, context) = (fields(n), Mapper::new(), Context::new());
    job(move || {
        let mut form = Form::new();
        form.set_errors(required(&fields));
        fields.iter().step_by(2).for_each(|field| form.set_disabled(field, true));
        form.submit();
        assert_eq!(form.messages(&mapper, &context).len(), n / 2);
    })
}

/// Half of the fields are disabled. Of the others, half have an error and half wait for an async rule.
fn change_with_disabled_fields(n: usize) -> Job<'static> {
    let rules = Rules::<Vec<String>>::new().field(
        "rows",
        |rows| rows,
        |f| f.each(|row| row.required().available(|_, _| ready(true))),
    );
    let rows = (0..n).map(|index| "x".repeat(index / 2 % 2)).collect();
    let mut state = Form::new();
    fields(n).iter().step_by(2).for_each(|field| state.set_disabled(field, true));
    let form = RefCell::new(LiveForm::new(rows, rules).with_form(state));
    job(move || {
        let mut form = form.borrow_mut();
        form.change("rows[1]", |rows| rows[1].clear());
        assert_eq!(form.errors().count(), n / 4);
    })
}
