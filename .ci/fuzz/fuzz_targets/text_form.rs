//! Any text as an error. What is read can be mapped, and survives serde.
#![no_main]

use std::sync::LazyLock;

use fluent_error_msg::{Context, Mapper, RawError};

static MAPPER: LazyLock<Mapper> = LazyLock::new(Mapper::new);

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(error) = text.parse::<RawError>() else { return };
    let json = serde_json::to_string(&error).expect("JSON");
    let back: RawError = serde_json::from_str(&json).expect("an error");
    assert_eq!(
        (back.key(), back.path(), back.params().count()),
        (error.key(), error.path(), error.params().count())
    );
    assert_eq!(MAPPER.map(&[error], &Context::new().accept_language("ar")).len(), 1);
});
