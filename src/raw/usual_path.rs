//! A short cut for paths such as `order.lines[3].unit_price`, which every request builds and writes:
//! ASCII names that start with a letter, and indices in brackets. Any other path goes the general way.

use smol_str::SmolStr;

use crate::name::short;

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

/// What a path is turned into, one segment after another.
trait Output {
    /// Takes the name that `rest` starts with, and gives its length.
    fn name(&mut self, rest: &str) -> Option<usize>;
    fn index(&mut self, digits: &str);
}

/// `None` if the path is not usual, which may show only after some of its segments.
#[inline(always)]
fn walk(mut rest: &str, output: &mut impl Output) -> Option<()> {
    // In a browser, size counts for more than speed.
    if cfg!(target_family = "wasm") {
        return None;
    }
    loop {
        rest.bytes().next().filter(u8::is_ascii_alphabetic)?;
        rest = rest.get(output.name(rest)?..)?;
        while let Some(inside) = rest.strip_prefix('[') {
            let (digits, after) =
                inside.split_at_checked(inside.bytes().position(|byte| !byte.is_ascii_digit())?)?;
            if !matches!(digits.as_bytes(), [b'0'] | [b'1'..=b'9', ..]) || digits.len() > 9 {
                return None;
            }
            output.index(digits);
            rest = after.strip_prefix(']')?;
        }
        if rest.is_empty() {
            return Some(());
        }
        rest = rest.strip_prefix('.')?;
    }
}

struct Identity<'b> {
    bytes: &'b mut [u8; MAX_BYTES + 1],
    len: usize,
}

impl Identity<'_> {
    #[inline(always)]
    fn push(&mut self, byte: u8) {
        self.bytes[self.len % (MAX_BYTES + 1)] = byte;
        self.len += 1;
    }
}

impl Output for Identity<'_> {
    #[inline(always)]
    fn name(&mut self, rest: &str) -> Option<usize> {
        self.push(b'.');
        for (at, byte) in rest.bytes().enumerate() {
            match FOLDED[usize::from(byte)] {
                folded @ b'0'.. => self.push(folded),
                // Between digits it would count.
                SEPARATOR if rest.as_bytes().get(at + 1).is_some_and(u8::is_ascii_digit) => {
                    return None;
                }
                SEPARATOR => {}
                _ => return Some(at),
            }
        }
        Some(rest.len())
    }

    #[inline(always)]
    fn index(&mut self, digits: &str) {
        self.push(b':');
        digits.bytes().for_each(|digit| self.push(digit));
    }
}

pub(super) fn identity(text: &str) -> Option<SmolStr> {
    if text.len() > MAX_BYTES {
        return None;
    }
    let mut identity = Identity { bytes: &mut [0; MAX_BYTES + 1], len: 0 };
    walk(text, &mut identity)?;
    std::str::from_utf8(identity.bytes.get(..identity.len)?).ok().map(short)
}

struct Pointer<'o>(&'o mut String);

impl Pointer<'_> {
    #[inline(always)]
    fn push(&mut self, segment: &str) {
        self.0.push('/');
        self.0.push_str(segment);
    }
}

impl Output for Pointer<'_> {
    #[inline(always)]
    fn name(&mut self, rest: &str) -> Option<usize> {
        let end =
            rest.bytes().position(|byte| FOLDED[usize::from(byte)] == 0).unwrap_or(rest.len());
        self.push(rest.get(..end)?);
        Some(end)
    }

    #[inline(always)]
    fn index(&mut self, digits: &str) {
        self.push(digits);
    }
}

/// Appends the JSON Pointer, if the path is usual. None of its characters needs an escape.
pub(super) fn push_pointer(text: &str, out: &mut String) -> Option<()> {
    let start = out.len();
    walk(text, &mut Pointer(out)).or_else(|| {
        out.truncate(start);
        None
    })
}
