//! Any bytes as a Fluent file and as a JSON layer.
#![no_main]

use std::sync::LazyLock;

use fluent_error_msg::{Context, Layer, Mapper, RawError, builtin};

static BASE: LazyLock<Mapper> = LazyLock::new(|| Mapper::with_locales(&[builtin::EN]));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let folder = std::env::temp_dir().join(format!("fluent-error-msg-fuzz-{}", std::process::id()));
    std::fs::create_dir_all(&folder).expect("a folder");
    // A layer's `ftl` member could name any folder of the machine, so no input may spell it.
    let letters = bytes.iter().filter(|&&byte| byte.is_ascii_alphabetic() || byte == b'\\');
    let letters: String = letters.map(|&byte| char::from(byte.to_ascii_lowercase())).collect();
    if letters.contains("ftl") || letters.contains("\\u") {
        return;
    }
    for name in ["en.ftl", "layer.json"] {
        std::fs::write(folder.join(name), bytes).expect("a file");
        match Layer::load(folder.join(name)).and_then(|layer| BASE.scope(layer)) {
            Ok(mapper) => {
                _ = (
                    mapper.problems(),
                    mapper.map(&[RawError::new("k"), RawError::new("required")], &Context::new()),
                )
            }
            Err(error) => assert!(!format!("{error:#}").is_empty()),
        }
    }
});
