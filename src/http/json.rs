//! Members of a JSON object, byte for byte as serde_json writes them.

use serde::Serialize;

/// Appends `name`, which is JSON up to its colon, and a string.
#[inline]
pub(super) fn push_member(name: &str, text: &str, json: &mut String) {
    if needs_escapes(text.as_bytes()) {
        return push_serialized(name, &text, json);
    }
    json.push_str(name);
    json.push('"');
    json.push_str(text);
    json.push('"');
}

/// Whether it has a control character, a quote or a backslash. It looks at eight bytes in one step.
#[inline]
fn needs_escapes(bytes: &[u8]) -> bool {
    const ONES: u64 = u64::MAX / 255;
    let below = |word: u64, limit: u8| word.wrapping_sub(ONES * u64::from(limit)) & !word;
    let equal = |word: u64, byte: u8| below(word ^ (ONES * u64::from(byte)), 1);
    let found = |bytes: &[u8; 8]| {
        let word = u64::from_ne_bytes(*bytes);
        (below(word, b' ') | equal(word, b'"') | equal(word, b'\\')) & ONES << 7 != 0
    };
    match bytes.last_chunk() {
        Some(last) => found(last) || bytes.as_chunks().0.iter().any(found),
        None => bytes.iter().any(|byte| matches!(byte, ..b' ' | b'"' | b'\\')),
    }
}

#[cold]
pub(super) fn push_serialized(name: &str, value: &impl Serialize, json: &mut String) {
    json.push_str(name);
    // Every key is a string and all is written to memory, so this cannot fail.
    json.push_str(&serde_json::to_string(value).unwrap_or_default());
}
