//! The steps of a path, and how they are spelled.

use std::borrow::Cow;
use std::fmt::Write;

/// One step of a [`FieldPath`](crate::FieldPath).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Segment<'a> {
    /// A field of a struct, or a key of a map.
    Name(Cow<'a, str>),
    /// An item of a list, counted from 0.
    Index(usize),
}

pub(super) fn parse(mut rest: &str) -> impl Iterator<Item = Segment<'_>> {
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches('.');
        if let Some((segment, after)) = bracketed(rest) {
            rest = after;
            return Some(segment);
        }
        let (end, _) = rest
            .char_indices()
            .skip(1)
            .find(|&(_, c)| c == '.' || c == '[')
            .unwrap_or((rest.len(), '.'));
        let (word, after) = rest.split_at(end);
        rest = after;
        (!word.is_empty()).then(|| index_or_name(word.into()))
    })
}

/// Reads `[2]`, `[name]` or `["any name"]` from the start of `text`.
fn bracketed(text: &str) -> Option<(Segment<'_>, &str)> {
    let inside = text.strip_prefix('[')?;
    if inside.starts_with('"') {
        let (name, after) = unquoted(inside)?;
        let after = after.strip_prefix(']')?;
        return Some((Segment::Name(name.into()), after));
    }
    let (word, after) = inside.split_at(inside.find(['[', ']'])?);
    Some((index_or_name(word.into()), after.strip_prefix(']')?))
}

/// The JSON string that `text` starts with, and the rest. serde_json's reader would bring its code for
/// numbers into every program.
fn unquoted(text: &str) -> Option<(String, &str)> {
    let (mut units, mut chars) = (Vec::new(), text.strip_prefix('"')?.chars());
    loop {
        let c = match chars.next()? {
            '"' => return Some((String::from_utf16(&units).ok()?, chars.as_str())),
            '\0'..='\u{1f}' => return None,
            '\\' => match chars.next()? {
                'u' => {
                    let mut digit = || chars.next()?.to_digit(16);
                    units.push((0..4).try_fold(0, |unit, _| Some(unit << 4 | digit()? as u16))?);
                    continue;
                }
                escape => b"\"\\/\x08\x0c\n\r\t"["\"\\/bfnrt".find(escape)?].into(),
            },
            c => c,
        };
        units.extend_from_slice(c.encode_utf16(&mut [0; 2]));
    }
}

pub(super) fn index_or_name(word: Cow<'_, str>) -> Segment<'_> {
    let plain = matches!(word.as_bytes(), [b'0'] | [b'1'..=b'9', ..]);
    match word.parse() {
        Ok(index) if plain => Segment::Index(index),
        _ => Segment::Name(word),
    }
}

/// Appends a segment so that `parse` reads it back.
pub(super) fn spell(text: &mut String, segment: &Segment<'_>) {
    match segment {
        Segment::Index(index) => _ = write!(text, "[{index}]"),
        Segment::Name(name) => {
            let reads_as_pointer = text.is_empty() && is_pointer(name);
            let reads_as_index = matches!(index_or_name(name.as_ref().into()), Segment::Index(_));
            if name.is_empty()
                || name.contains(['.', '[', ']'])
                || reads_as_pointer
                || reads_as_index
            {
                _ = write!(text, "[{}]", serde_json::to_string(name.as_ref()).unwrap_or_default());
            } else {
                text.push_str(if text.is_empty() { "" } else { "." });
                text.push_str(name);
            }
        }
    }
}

pub(super) fn is_pointer(text: &str) -> bool {
    text.starts_with('/') || text.starts_with("#/") || text == "#"
}

/// Appends a pointer as a URI fragment writes it.
pub(super) fn percent_encode(pointer: &str, out: &mut String) {
    for byte in pointer.bytes() {
        if byte.is_ascii_alphanumeric() || b"-._~!$&'()*+,;=:@/?".contains(&byte) {
            out.push(char::from(byte));
        } else {
            _ = write!(out, "%{byte:02X}");
        }
    }
}

/// Undoes the percent-encoding of a pointer in a URI fragment.
pub(super) fn percent_decoded(text: &str) -> String {
    let mut parts = text.split('%');
    let mut bytes: Vec<u8> = parts.next().unwrap_or_default().into();
    for part in parts {
        let hex =
            part.split_at_checked(2).filter(|(hex, _)| hex.bytes().all(|b| b.is_ascii_hexdigit()));
        let (byte, rest) = hex
            .and_then(|(hex, rest)| Some((u8::from_str_radix(hex, 16).ok()?, rest)))
            .unwrap_or((b'%', part));
        bytes.push(byte);
        bytes.extend(rest.bytes());
    }
    String::from_utf8(bytes).unwrap_or_else(|_| text.to_owned())
}

#[cfg(test)]
mod tests {
    use super::unquoted;

    #[test]
    fn quoted_names_are_read_as_serde_json_reads_them() {
        let parts = [
            "a", "é", "😀", "\\", "\\\\", "\\\"", "\\n", "\\b", "\\f", "\\/", "\\u00e9", "\\ud83d",
            "\\ude00", "\\u+1", "\t", "u",
        ];
        let (mut random, mut read) = (fastrand::Rng::with_seed(3), 0);
        for _ in 0..5000 {
            let inside: String =
                (0..random.usize(..5)).map(|_| parts[random.usize(..parts.len())]).collect();
            let text = format!("\"{inside}\"");
            let ours = unquoted(&text).filter(|(_, rest)| rest.is_empty()).map(|(name, _)| name);
            assert_eq!(ours, serde_json::from_str(&text).ok(), "{text}");
            read += usize::from(ours.is_some());
        }
        assert!(read > 1000);
    }
}
