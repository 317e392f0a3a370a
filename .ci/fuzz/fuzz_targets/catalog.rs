//! Any text as a catalog and as an inline pattern: the guard, the linker and the check.
#![no_main]

use std::sync::LazyLock;

use fluent_error_msg::check::Check;
use fluent_error_msg::{Context, Layer, Mapper, RawError, builtin};

static BASE: LazyLock<Mapper> = LazyLock::new(|| Mapper::with_locales(&[builtin::EN]));

libfuzzer_sys::fuzz_target!(|text: &str| {
    let layer = Layer::new().ftl("en", format!("{text}\nerror-last = sound"));
    let mapper = BASE.scope(layer).expect("broken entries do not fail a scope");
    let context = Context::new().var("n", 1.5).var("s", "text").var("l", [1, 2]);
    for line in text.lines().take(20) {
        _ = mapper.text(line.split([' ', '=']).next().unwrap_or_default(), &context);
    }
    if !text.to_lowercase().contains("last") {
        assert_eq!(mapper.text("error-last", &context).as_deref(), Some("sound"));
    }
    _ = Check::new().run(&mapper).to_string();

    let messages = mapper
        .map(&[RawError::new("min").at("a[1]")], &context.layer(Layer::new().message("min", text)));
    assert_eq!(messages.len(), 1);
});
