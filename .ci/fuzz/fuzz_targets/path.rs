//! Any text as a path. It reads back from how it prints, and can be added to.
#![no_main]

use std::sync::LazyLock;

use fluent_error_msg::{Context, FieldPath, Mapper, Segment};

static MAPPER: LazyLock<Mapper> = LazyLock::new(Mapper::new);

libfuzzer_sys::fuzz_target!(|text: &str| {
    let path = FieldPath::from(text);
    assert_eq!(FieldPath::from(path.as_str()), path);
    assert_eq!(FieldPath::from(path.to_pointer()).segments().count(), path.segments().count());
    let longer = path.name(text);
    assert!(longer.starts_with(&path));
    assert_eq!(longer.segments().last(), Some(Segment::Name(text.into())));
    assert!(!MAPPER.label(path, &Context::new()).is_empty());
});
