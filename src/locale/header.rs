//! Reads `Accept-Language` headers.

use smallvec::SmallVec;

use super::tag::Tag;

const MAX_ENTRIES: usize = 32;

/// The languages that a reader wants, best first, and those with `q=0`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Preferences {
    pub(crate) wanted: SmallVec<[Tag; 6]>,
    /// How many of `wanted` are the reader's stored choice, which no header can refuse.
    pub(crate) chosen: usize,
    pub(crate) refused: Vec<Tag>,
}

impl Preferences {
    /// Adds a header's languages behind those already there. Junk is skipped, and so is `*`,
    /// since the default locale ends every list.
    pub(crate) fn add_header(&mut self, header: &str) {
        let first = self.wanted.len();
        let mut weights = [0.0; MAX_ENTRIES];
        let mut rest = Some(header);
        for _ in 0..MAX_ENTRIES {
            let Some(text) = rest else { break };
            let (text, after) = split(text, b',');
            rest = after;
            match entry(text) {
                Some((weight, tag)) if weight > 0.0 => {
                    let mut at = self.wanted.len() - first;
                    self.wanted.push(tag);
                    while at > 0 && weights[at - 1] < weight {
                        weights[at] = weights[at - 1];
                        self.wanted.swap(first + at, first + at - 1);
                        at -= 1;
                    }
                    weights[at] = weight;
                }
                Some((_, tag)) => self.refused.push(tag),
                None => {}
            }
        }
    }

    /// Puts a language before all others.
    pub(crate) fn choose(&mut self, tag: Tag) {
        self.wanted.insert(0, tag);
        self.chosen += 1;
    }
}

/// `str::split_once` is built for long texts, and these are a few bytes.
#[inline]
fn split(text: &str, separator: u8) -> (&str, Option<&str>) {
    match text.bytes().position(|byte| byte == separator) {
        Some(at) => (&text[..at], Some(&text[at + 1..])),
        None => (text, None),
    }
}

#[inline]
fn entry(text: &str) -> Option<(f64, Tag)> {
    let (tag, parameters) = split(text, b';');
    let weight = match parameters.map(str::as_bytes) {
        None => 1.0,
        Some([b'q', b'=', b'0', b'.', tenths @ b'0'..=b'9']) => f64::from(tenths - b'0') / 10.0,
        Some(_) => any_weight(parameters?)?,
    };
    let is_bare = tag.starts_with(|c: char| c.is_ascii_alphabetic())
        && tag.ends_with(|c: char| c.is_ascii_alphabetic());
    Some((weight, Tag::parse(if is_bare { tag } else { tag.trim() })?))
}

fn any_weight(parameters: &str) -> Option<f64> {
    let mut named = parameters.split(';').filter_map(|parameter| parameter.split_once('='));
    match named.find(|(name, _)| name.trim().eq_ignore_ascii_case("q")) {
        Some((_, weight)) => {
            weight.trim().parse().ok().filter(|weight| (0.0..=1.0).contains(weight))
        }
        None => Some(1.0),
    }
}
