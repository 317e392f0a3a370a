//! A short cut for paths such as `order.lines[3].unit_price`, which every request builds and writes:
//! ASCII names that start with a letter, and indices in brackets. Any other path goes the general way.

use smol_str::SmolStr;

/// Longer paths are not worth a buffer on the stack.
const MAX_BYTES: usize = 63;

/// For each byte of a name its folded form, or [`SEPARATOR`]. Other bytes have 0.
static FOLDED: [u8; 256] = {
    let (mut table, mut byte) = ([0; 256], 0_u8);
    while byte < 128 {
        table[byte as usize] = match byte {
            b'_' | b'-' => SEPARATOR,
            _ if byte.is_ascii_alphanumeric() => byte.to_ascii_lowercase(),
            _ => 0,
        };
        byte += 1;
    }
    table
};
const SEPARATOR: u8 = 1;

enum Part {
    NameStart,
    IndexStart,
    /// As it was written, and folded.
    Byte(u8, u8),
}

/// Visits the parts of a path. `None` if it is not usual, which may show only after some of them.
#[inline(always)]
fn walk(text: &str, mut visit: impl FnMut(Part)) -> Option<()> {
    let mut rest = Some(text.as_bytes()).filter(|text| text.len() <= MAX_BYTES)?;
    loop {
        rest.first().filter(|first| first.is_ascii_alphabetic())?;
        visit(Part::NameStart);
        while let [byte, after @ ..] = rest {
            match FOLDED[usize::from(*byte)] {
                0 => break,
                // Between digits it would count.
                SEPARATOR if after.first().is_some_and(u8::is_ascii_digit) => return None,
                folded => visit(Part::Byte(*byte, folded)),
            }
            rest = after;
        }
        while let [b'[', inside @ ..] = rest {
            let (digits, after) =
                inside.split_at(inside.iter().position(|byte| !byte.is_ascii_digit())?);
            if !matches!(digits, [b'0'] | [b'1'..=b'9', ..]) || digits.len() > 9 {
                return None;
            }
            visit(Part::IndexStart);
            digits.iter().for_each(|&digit| visit(Part::Byte(digit, digit)));
            rest = after.strip_prefix(b"]")?;
        }
        match rest {
            [] => return Some(()),
            _ => rest = rest.strip_prefix(b".")?,
        }
    }
}

/// Room for what a usual path turns into.
struct Buffer {
    bytes: [u8; MAX_BYTES + 1],
    len: usize,
}

impl Buffer {
    const EMPTY: Self = Self { bytes: [0; MAX_BYTES + 1], len: 0 };

    #[inline(always)]
    fn push(&mut self, byte: u8) {
        self.bytes[self.len % (MAX_BYTES + 1)] = byte;
        self.len += 1;
    }

    #[inline(always)]
    fn as_str(&self) -> Option<&str> {
        std::str::from_utf8(self.bytes.get(..self.len)?).ok()
    }
}

pub(super) fn identity(text: &str) -> Option<SmolStr> {
    let mut identity = Buffer::EMPTY;
    walk(text, |part| match part {
        Part::NameStart => identity.push(b'.'),
        Part::IndexStart => identity.push(b':'),
        Part::Byte(_, SEPARATOR) => {}
        Part::Byte(_, folded) => identity.push(folded),
    })?;
    identity.as_str().map(SmolStr::new)
}

/// Appends the JSON Pointer, if the path is usual. None of its characters needs an escape.
pub(super) fn push_pointer(text: &str, out: &mut String) -> Option<()> {
    let mut pointer = Buffer::EMPTY;
    walk(text, |part| match part {
        Part::NameStart | Part::IndexStart => pointer.push(b'/'),
        Part::Byte(written, _) => pointer.push(written),
    })?;
    pointer.as_str().map(|pointer| out.push_str(pointer))
}
