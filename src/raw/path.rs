use std::borrow::Cow;
use std::convert::Infallible;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

use smol_str::SmolStr;

use super::segment::{
    Segment, index_or_name, is_pointer, parse, percent_decoded, percent_encode, spell,
};
use super::usual_path;
use crate::name::{DIGIT_GAP, Folded, short};

/// Which field an error is about: `address.city`, `cards[2].number`.
///
/// Any text is a path, and what is not an index is a name. A JSON Pointer is read too, and a name
/// that holds a dot or bracket is written `files["a.txt"]`. The empty path means the whole form,
/// or the one control that a call is about.
///
/// Paths compare loosely, as names do, and print as they were spelled.
///
/// ```
/// use fluent_error_msg::FieldPath;
///
/// let path = FieldPath::from("/cards/2/holderName");
/// assert_eq!(path.as_str(), "cards[2].holderName");
/// assert_eq!(path, FieldPath::root().name("cards").index(2).name("holder_name"));
/// assert!(path.starts_with("cards"));
/// ```
#[derive(Clone, Default)]
pub struct FieldPath {
    text: SmolStr,
    /// Each folded name behind a `.`, and each index behind a `:`. Folding removes both from names.
    identity: SmolStr,
}

impl FieldPath {
    /// The empty path.
    pub fn root() -> Self {
        Self::default()
    }

    /// This path and then one name, taken whole whatever it holds.
    #[must_use]
    pub fn name(&self, name: &str) -> Self {
        self.then([Segment::Name(name.into())])
    }

    /// This path and then an index.
    #[must_use]
    pub fn index(&self, index: usize) -> Self {
        self.then([Segment::Index(index)])
    }

    /// This path and then all of `inner`.
    #[must_use]
    pub fn join(&self, inner: impl Into<FieldPath>) -> Self {
        let inner = inner.into();
        if self.is_root() { inner } else { self.then(inner.segments()) }
    }

    /// Whether the path is empty.
    pub fn is_root(&self) -> bool {
        self.identity.is_empty()
    }

    /// Whether this is `prefix` or lies inside it.
    pub fn starts_with(&self, prefix: impl Into<FieldPath>) -> bool {
        let rest = self.identity.strip_prefix(prefix.into().identity.as_str());
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', ':']))
    }

    /// The names and indices, outermost first.
    pub fn segments(&self) -> impl Iterator<Item = Segment<'_>> {
        parse(&self.text)
    }

    /// The path as it prints.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The path as a JSON Pointer (RFC 6901), such as `/cards/2/number`.
    pub fn to_pointer(&self) -> String {
        let mut pointer = String::with_capacity(self.text.len() + 1);
        for segment in self.segments() {
            pointer.push('/');
            match segment {
                Segment::Name(name) => {
                    pointer.push_str(&name.replace('~', "~0").replace('/', "~1"))
                }
                Segment::Index(index) => pointer.push_str(&index.to_string()),
            }
        }
        pointer
    }

    /// Appends the JSON Pointer as a URI fragment (RFC 6901, section 6), which needs no escape in JSON.
    #[inline]
    pub(crate) fn push_fragment(&self, out: &mut String) {
        out.push('#');
        if usual_path::push_pointer(&self.text, out).is_none() {
            percent_encode(&self.to_pointer(), out);
        }
    }

    fn then<'a>(&self, segments: impl IntoIterator<Item = Segment<'a>>) -> Self {
        // Spelled afresh, since more text could change how an odd spelling such as `a[` is read.
        let mut text = String::new();
        self.segments().for_each(|segment| spell(&mut text, &segment));
        segments.into_iter().for_each(|segment| spell(&mut text, &segment));
        Self::spelled(&text)
    }

    #[inline]
    fn spelled(text: &str) -> Self {
        let identity = usual_path::identity(text).unwrap_or_else(|| Self::identity_of(text));
        Self { text: short(text), identity }
    }

    fn identity_of(text: &str) -> SmolStr {
        let mut identity = Folded::default();
        for segment in parse(text) {
            match segment {
                Segment::Name(name) => {
                    identity.push_ascii(b".");
                    identity.push_name(&name);
                }
                Segment::Index(index) => {
                    identity.push_ascii(smol_str::format_smolstr!(":{index}").as_bytes())
                }
            }
        }
        identity.finish()
    }

    /// The same text for two paths only if they are equal.
    #[inline]
    pub(crate) fn identity(&self) -> &str {
        &self.identity
    }

    /// The folded names that layers know this field by: its whole path without indices, and its
    /// last name if that is something else. `buffer` holds the first if that has to be put together.
    #[inline]
    pub(crate) fn lookup_names<'a>(&'a self, buffer: &'a mut String) -> (&'a str, Option<&'a str>) {
        if let Some(name) = self.identity.strip_prefix('.')
            && name.bytes().all(|byte| byte != b'.' && byte != b':')
        {
            // One name is the usual case.
            return (name, None);
        }
        let last = self.join_names(buffer);
        (buffer, Some(last).filter(|last| last.len() != buffer.len()))
    }

    /// The first of the [`lookup_names`](Self::lookup_names).
    pub(crate) fn lookup_name(&self) -> SmolStr {
        self.lookup_names(&mut String::new()).0.into()
    }

    /// Returns the last of them.
    fn join_names(&self, whole: &mut String) -> &str {
        whole.clear();
        whole.reserve(self.identity.len().max(64));
        let (mut rest, mut last) = (self.identity.as_str(), "");
        while let Some((mark, after)) = rest.split_at_checked(1) {
            let end = after.bytes().position(|byte| byte == b'.' || byte == b':');
            let (segment, next) = after.split_at(end.unwrap_or(after.len()));
            if mark == "." {
                let is_digit = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_digit);
                if is_digit(segment.as_bytes().first()) && is_digit(whole.as_bytes().last()) {
                    whole.push(DIGIT_GAP);
                }
                whole.push_str(segment);
                last = segment;
            }
            rest = next;
        }
        last
    }

    pub(crate) fn last_name(&self) -> Option<Cow<'_, str>> {
        self.segments().fold(None, |last, segment| match segment {
            Segment::Name(name) => Some(name),
            Segment::Index(_) => last,
        })
    }

    /// The innermost index.
    pub(crate) fn last_index(&self) -> Option<usize> {
        let (_, index) = self.identity.rsplit_once(':')?;
        index.split('.').next()?.parse().ok()
    }

    #[inline]
    pub(crate) fn ends_in_index(&self) -> bool {
        self.identity.bytes().rfind(|byte| !byte.is_ascii_digit()) == Some(b':')
    }

    /// The last `most` of the indices that the path ends in, outermost first.
    pub(crate) fn last_indices(&self, most: usize) -> Vec<usize> {
        let (_, tail) = self.identity.rsplit_once('.').unwrap_or(("", &self.identity));
        let indices: Vec<_> =
            tail.split(':').skip(1).filter_map(|index| index.parse().ok()).collect();
        indices[indices.len().saturating_sub(most)..].to_vec()
    }

    /// The path without its last segment.
    pub(crate) fn parent(&self) -> Self {
        let count = self.segments().count();
        self.segments().take(count.saturating_sub(1)).collect()
    }

    /// The path itself and each group around it, out to the whole form.
    #[cfg(any(feature = "check", feature = "form", feature = "rules"))]
    pub(crate) fn and_groups(&self) -> impl Iterator<Item = Self> + use<> {
        std::iter::successors(Some(self.clone()), |path| (!path.is_root()).then(|| path.parent()))
    }

    /// `cards.number` for `cards[2].number`.
    pub(crate) fn without_indices(&self) -> Self {
        self.segments().filter(|segment| matches!(segment, Segment::Name(_))).collect()
    }
}

impl From<&str> for FieldPath {
    fn from(text: &str) -> Self {
        if !is_pointer(text) {
            return Self::spelled(text);
        }
        let pointer = text.strip_prefix('#').map_or_else(|| text.to_owned(), percent_decoded);
        let steps = pointer.split('/').skip(1);
        steps.map(|step| index_or_name(step.replace("~1", "/").replace("~0", "~").into())).collect()
    }
}

impl From<String> for FieldPath {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl From<&String> for FieldPath {
    fn from(text: &String) -> Self {
        text.as_str().into()
    }
}

impl From<&FieldPath> for FieldPath {
    fn from(path: &FieldPath) -> Self {
        path.clone()
    }
}

impl FromStr for FieldPath {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(text.into())
    }
}

impl<'a> FromIterator<Segment<'a>> for FieldPath {
    fn from_iter<I: IntoIterator<Item = Segment<'a>>>(segments: I) -> Self {
        Self::root().then(segments)
    }
}

impl PartialEq for FieldPath {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        *self.identity == *other.identity
    }
}

impl Eq for FieldPath {}

impl PartialEq<str> for FieldPath {
    fn eq(&self, other: &str) -> bool {
        self.identity == Self::from(other).identity
    }
}

impl PartialEq<&str> for FieldPath {
    fn eq(&self, other: &&str) -> bool {
        *self == **other
    }
}

impl Hash for FieldPath {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.identity.hash(state);
    }
}

impl fmt::Display for FieldPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

impl fmt::Debug for FieldPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_cut_agrees_with_the_general_way() {
        let parts = [
            "a",
            "Zip",
            "line",
            "_",
            "-",
            ".",
            ".",
            "0",
            "12",
            "[",
            "]",
            "[0]",
            "[7]",
            "[07]",
            ":",
            "é",
            "[4294967296000]",
        ];
        let (mut random, mut usual) = (fastrand::Rng::with_seed(5), 0);
        for _ in 0..20_000 {
            let more = (0..random.usize(..7)).map(|_| parts[random.usize(..parts.len())]);
            let text: String = std::iter::once("q").chain(more).collect();
            let (path, mut pointer) = (FieldPath::from(&text), String::new());
            assert_eq!(path.identity, FieldPath::identity_of(&text), "{text}");
            if usual_path::push_pointer(&text, &mut pointer).is_some() {
                assert_eq!(pointer, path.to_pointer(), "{text}");
                usual += 1;
            }
        }
        assert!(usual > 2000);
        for length in 60..70 {
            let text = "a".repeat(length);
            assert_eq!(FieldPath::from(&text).identity, format!(".{text}"));
        }
    }
}
