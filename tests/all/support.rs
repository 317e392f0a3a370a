//! Shorthands that the tests share.

use std::fs;

use fluent_error_msg::{Context, Layer, Mapper, Messages, RawError};
use tempfile::TempDir;

pub fn errors(texts: &[&str]) -> Vec<RawError> {
    texts.iter().map(|text| text.parse().unwrap()).collect()
}

pub fn lang(header: &str) -> Context {
    Context::new().accept_language(header)
}

pub fn en(ftl: &str) -> Layer {
    Layer::new().ftl("en", ftl)
}

/// The built-in messages and then these layers.
pub fn stack(layers: impl IntoIterator<Item = Layer>) -> Mapper {
    layers.into_iter().fold(Mapper::new(), |mapper, layer| mapper.scope(layer).unwrap())
}

pub fn map(mapper: &Mapper, header: &str, texts: &[&str]) -> Messages {
    mapper.map(&errors(texts), &lang(header))
}

/// The joined text for one error, which must meet no problem. Every kind of space is a plain one.
#[track_caller]
pub fn say(mapper: &Mapper, header: &str, error: &str) -> String {
    say_of(mapper, &lang(header), error.parse().unwrap())
}

/// [`say`] with any context and error.
#[track_caller]
pub fn say_of(mapper: &Mapper, context: &Context, error: RawError) -> String {
    let messages = mapper.map(&[error], context);
    assert_eq!(messages.problems(), []);
    messages.to_string().replace(['\u{a0}', '\u{202f}'], " ")
}

pub fn json_layer(json: serde_json::Value) -> Layer {
    serde_json::from_value(json).unwrap()
}

pub fn texts(messages: &Messages) -> Vec<&str> {
    messages.iter().map(|message| message.text()).collect()
}

pub fn keys(messages: &Messages) -> Vec<&str> {
    messages.iter().map(|message| message.key()).collect()
}

pub fn folder<B: AsRef<[u8]>>(files: &[(&str, B)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    folder
}

#[track_caller]
pub fn assert_mentions(text: impl ToString, parts: &[&str]) {
    let text = text.to_string();
    for part in parts {
        assert!(text.contains(part), "{part:?} is not in {text:?}");
    }
}

/// A file as editors and Windows save it.
pub fn resaved(text: &str) -> Vec<(String, Vec<u8>)> {
    let mut variants = Vec::new();
    for (ends, end) in [("LF", "\n"), ("CRLF", "\r\n"), ("CR", "\r")] {
        let text = text.replace('\n', end);
        let marked = format!("\u{feff}{text}");
        let encodings = [
            ("UTF-8", text.clone().into_bytes()),
            ("UTF-8, no last line end", text.trim_end().into()),
            ("UTF-8 with a BOM", marked.clone().into_bytes()),
            ("UTF-16 LE", marked.encode_utf16().flat_map(u16::to_le_bytes).collect()),
            ("UTF-16 BE", marked.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ];
        variants.extend(encodings.map(|(name, bytes)| (format!("{name}, {ends}"), bytes)));
    }
    variants
}
