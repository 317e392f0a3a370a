//! Any text as a header. Numbers, dates and lists print for whoever it asks for.
#![no_main]

use std::sync::LazyLock;

use fluent_error_msg::{Context, Mapper, RawError};

static MAPPER: LazyLock<Mapper> = LazyLock::new(Mapper::new);

libfuzzer_sys::fuzz_target!(|header: &str| {
    let errors = ["minlength 12345", "after 2030-03-05", "one_of a b"]
        .map(|text| text.parse::<RawError>().expect("an error"));
    let messages = MAPPER.map(&errors, &Context::new().accept_language(header));
    assert_eq!((messages.len(), messages.problems().len()), (3, 0));
});
