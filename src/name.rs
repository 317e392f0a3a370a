//! Names match loosely: without letter case and without `-`, `_`, `.` and `:`. Only between two
//! digits does such a separator count, so that `q1_1` is not `q11`.

use smallvec::SmallVec;
use smol_str::SmolStr;

/// A name as its author spelled it, beside the form that it is compared in.
#[derive(Clone, Debug)]
pub(crate) struct Name {
    pub(crate) text: SmolStr,
    pub(crate) folded: SmolStr,
}

impl Name {
    #[cfg_attr(not(target_family = "wasm"), inline)]
    pub(crate) fn new(text: &str) -> Self {
        Self { text: short(text), folded: fold(text) }
    }
}

impl PartialEq for Name {
    fn eq(&self, other: &Self) -> bool {
        self.folded == other.folded
    }
}

/// What any separators between two digits are folded to.
pub(crate) const DIGIT_GAP: char = '_';

/// The form in which two loosely equal names are the same.
#[inline]
pub(crate) fn fold(name: &str) -> SmolStr {
    if is_folded(name) { short(name) } else { fold_any(name) }
}

/// As `SmolStr::new`, which is not inlined, and whose result is slow to move just after it was written.
#[inline]
pub(crate) fn short(text: &str) -> SmolStr {
    const INLINE_BYTES: usize = 23;
    let is_inline = text.len() <= INLINE_BYTES && cfg!(not(target_family = "wasm"));
    if is_inline { SmolStr::new_inline(text) } else { SmolStr::new(text) }
}

#[inline]
fn is_folded(name: &str) -> bool {
    name.bytes().all(|byte| byte.is_ascii_lowercase())
}

fn fold_any(name: &str) -> SmolStr {
    fold_letters(name).unwrap_or_else(|| {
        let mut folded = Folded::default();
        folded.push_name(name);
        folded.finish()
    })
}

/// A short cut for names such as `required_length` and `minLength`.
fn fold_letters(name: &str) -> Option<SmolStr> {
    let (mut letters, mut count) = ([0; 32], 0);
    for byte in name.bytes().filter(|&byte| byte != b'_') {
        *letters.get_mut(count)? = Some(byte | 0x20).filter(u8::is_ascii_lowercase)?;
        count += 1;
    }
    std::str::from_utf8(&letters[..count]).ok().map(short)
}

/// Folded text while it is written. Most is short, and so never allocates.
#[derive(Default)]
pub(crate) struct Folded(SmallVec<[u8; 48]>);

impl Folded {
    #[inline]
    pub(crate) fn push_ascii(&mut self, bytes: &[u8]) {
        self.0.extend(bytes.iter().copied());
    }

    pub(crate) fn push_name(&mut self, name: &str) {
        let (start, mut after_separator) = (self.0.len(), false);
        for c in name.chars() {
            if is_separator(c) {
                after_separator = true;
                continue;
            }
            if std::mem::take(&mut after_separator)
                && c.is_ascii_digit()
                && self.0[start..].last().is_some_and(u8::is_ascii_digit)
            {
                self.0.push(DIGIT_GAP as u8);
            }
            if c.is_ascii() {
                self.0.push(c.to_ascii_lowercase() as u8);
            } else {
                c.to_lowercase()
                    .for_each(|c| self.0.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes()));
            }
        }
    }

    #[inline]
    pub(crate) fn finish(&self) -> SmolStr {
        // Only whole characters were pushed.
        SmolStr::new(std::str::from_utf8(&self.0).unwrap_or_default())
    }
}

#[inline]
fn is_separator(c: char) -> bool {
    matches!(c, '-' | '_' | '.' | ':')
}

/// `firstName` as "First name". An acronym keeps its capitals, unless the name is in
/// `SCREAMING_SNAKE_CASE`.
pub(crate) fn readable(name: &str) -> String {
    let screaming = name.contains('_') && !name.chars().any(char::is_lowercase);
    let mut label = String::with_capacity(name.len() + 2);
    for word in name.split(|c: char| is_separator(c) || c.is_whitespace()).flat_map(camel_words) {
        let acronym = !screaming && word.chars().filter(|c| c.is_uppercase()).nth(1).is_some();
        let mut letters = word.chars();
        if label.is_empty() {
            label.extend(letters.next().into_iter().flat_map(char::to_uppercase));
        } else {
            label.push(' ');
        }
        if acronym {
            label.extend(letters);
        } else {
            label.extend(letters.flat_map(char::to_lowercase));
        }
    }
    label
}

/// `userIDNumber` as `user`, `ID`, `Number`.
fn camel_words(mut rest: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let mut letters = rest.char_indices().peekable();
        let (_, mut previous) = letters.next()?;
        let mut end = rest.len();
        while let Some((at, c)) = letters.next() {
            let starts_word = letters.peek().is_some_and(|(_, next)| next.is_lowercase());
            if c.is_uppercase() && (!previous.is_uppercase() || starts_word) {
                end = at;
                break;
            }
            previous = c;
        }
        let (word, after) = rest.split_at(end);
        rest = after;
        Some(word)
    })
}

/// The known name that `name` is most likely a typo of.
pub(crate) fn closest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let name = fold(name);
    let allowed = match name.len() {
        0..=5 => 1,
        6..=64 => 2,
        _ => return None,
    };
    let letters = letter_set(&name);
    // An edit adds at most one letter and removes at most one, which rules most names out cheaply.
    let may_be_near = |candidate: &&str| {
        let theirs = letter_set(candidate);
        let unshared = (letters & !theirs).count_ones().max((theirs & !letters).count_ones());
        unshared as usize <= allowed
    };
    known
        .into_iter()
        .filter(may_be_near)
        .filter_map(|candidate| {
            let folded = fold(candidate);
            let near = folded.len().abs_diff(name.len()) <= allowed;
            near.then(|| (strsim::osa_distance(&name, &folded), candidate))
        })
        .filter(|&(distance, _)| distance <= allowed)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}

/// A bit for each ASCII letter and digit that a name holds, in either case.
fn letter_set(name: &str) -> u64 {
    name.bytes().filter_map(|byte| char::from(byte).to_digit(36)).fold(0, |set, bit| set | 1 << bit)
}

/// The cause for a name that is not one of `known`.
pub(crate) fn unknown(what: &str, name: &str, known: &[&str]) -> String {
    match closest(name, known.iter().copied()) {
        Some(meant) => format!("unknown {what} `{name}`; did you mean `{meant}`?"),
        None => format!("unknown {what} `{name}`; expected one of {}", known.join(", ")),
    }
}
