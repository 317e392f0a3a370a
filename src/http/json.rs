//! Members of a JSON object, byte for byte as serde_json writes them.

use serde::Serialize;

/// Appends `name`, which is JSON up to its colon, and a string.
#[inline]
pub(super) fn push_member(name: &str, text: &str, json: &mut String) {
    // With no early end, this looks at many bytes in one step.
    if text
        .bytes()
        .fold(false, |found, byte| found | (byte < b' ') | (byte == b'"') | (byte == b'\\'))
    {
        return push_serialized(name, &text, json);
    }
    json.push_str(name);
    json.push('"');
    json.push_str(text);
    json.push('"');
}

#[cold]
pub(super) fn push_serialized(name: &str, value: &impl Serialize, json: &mut String) {
    json.push_str(name);
    // Every key is a string and all is written to memory, so this cannot fail.
    json.push_str(&serde_json::to_string(value).unwrap_or_default());
}
