//! Reads UTF-8, or UTF-16 with a byte-order mark. Nothing else is guessed at.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::problem::{Document, Problem, ProblemKind};

/// The largest catalog, JSON layer or constraints file.
pub(crate) const MAX_FILE_MIB: usize = 8;

pub(crate) fn read_file(path: &Path, max_mib: usize) -> Result<Document, Problem> {
    let file = File::open(path).map_err(|error| unreadable(path, &error))?;
    read(&path.display().to_string(), file, max_mib)
}

pub(crate) fn read(name: &str, reader: impl Read, max_mib: usize) -> Result<Document, Problem> {
    let limit = max_mib << 20;
    let mut bytes = Vec::new();
    let mut reader = reader.take(limit as u64 + 1);
    reader.read_to_end(&mut bytes).map_err(|error| unreadable(Path::new(name), &error))?;
    if bytes.len() > limit {
        return Err(too_large(name, max_mib));
    }
    decode(name, &bytes)
}

pub(crate) fn unreadable(path: &Path, error: &io::Error) -> Problem {
    Problem::new(ProblemKind::Unreadable, format!("cannot be read: {error}"))
        .in_file(&path.display().to_string())
}

pub(crate) fn too_large(name: &str, max_mib: usize) -> Problem {
    Problem::new(ProblemKind::Limit, format!("larger than the limit of {max_mib} MiB"))
        .in_file(name)
}

fn decode(name: &str, bytes: &[u8]) -> Result<Document, Problem> {
    let refuse = |readable: &str, what: &str| {
        let problem = Problem::new(ProblemKind::Encoding, format!("{what}; save it as UTF-8"));
        Document::new(name, readable).confidential().place(problem, usize::MAX)
    };
    let utf16 = |units: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, odd) = units.as_chunks::<2>();
        let mut text = String::with_capacity(units.len());
        for c in char::decode_utf16(pairs.iter().copied().map(unit)) {
            text.push(c.map_err(|_| refuse(&text, "the file is broken UTF-16"))?);
        }
        if !odd.is_empty() {
            return Err(refuse(&text, "the file is UTF-16 that ends in half a character"));
        }
        Ok(Document::new(name, &text))
    };
    match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Err(refuse("", "the file is UTF-32")),
        [0xFF, 0xFE, units @ ..] => utf16(units, u16::from_le_bytes),
        [0xFE, 0xFF, units @ ..] => utf16(units, u16::from_be_bytes),
        _ => {
            let readable = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
            // ASCII in UTF-16 is valid UTF-8, with a zero byte beside each character.
            if let Some((before, _)) = readable.split_once('\0') {
                Err(refuse(
                    before,
                    "the file holds a zero byte, as UTF-16 without a byte-order mark does",
                ))
            } else if let Some(byte) = bytes.get(readable.len()) {
                Err(refuse(
                    readable,
                    &format!(
                        "the byte 0x{byte:02X} is not UTF-8, so the file has another encoding"
                    ),
                ))
            } else {
                Ok(Document::new(name, readable))
            }
        }
    }
}
