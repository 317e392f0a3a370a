use std::borrow::Cow;
use std::convert::Infallible;
use std::fmt::{self, Write};
use std::hash::{Hash, Hasher};
use std::str::FromStr;

use smol_str::SmolStr;

use crate::name::{DIGIT_GAP, Folded};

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

/// One step of a [`FieldPath`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Segment<'a> {
    /// A field of a struct, or a key of a map.
    Name(Cow<'a, str>),
    /// An item of a list, counted from 0.
    Index(usize),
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
        let steps = self.segments().map(|segment| match segment {
            Segment::Name(name) => format!("/{}", name.replace('~', "~0").replace('/', "~1")),
            Segment::Index(index) => format!("/{index}"),
        });
        steps.collect()
    }

    fn then<'a>(&self, segments: impl IntoIterator<Item = Segment<'a>>) -> Self {
        // Spelled afresh, since more text could change how an odd spelling such as `a[` is read.
        let mut text = String::new();
        self.segments().for_each(|segment| spell(&mut text, &segment));
        segments.into_iter().for_each(|segment| spell(&mut text, &segment));
        Self::spelled(&text)
    }

    fn spelled(text: &str) -> Self {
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
        Self { text: SmolStr::new(text), identity: identity.finish() }
    }

    /// The folded names that layers know this field by: its whole path without indices, and its
    /// last name if that is something else.
    #[inline]
    pub(crate) fn lookup_names(&self) -> (Cow<'_, str>, Option<&str>) {
        if let Some(name) = self.identity.strip_prefix('.')
            && name.bytes().all(|byte| byte != b'.' && byte != b':')
        {
            // One name is the usual case.
            return (name.into(), None);
        }
        self.joined_names()
    }

    fn joined_names(&self) -> (Cow<'_, str>, Option<&str>) {
        let (mut whole, mut last) = (String::with_capacity(self.identity.len()), "");
        let mut rest = self.identity.as_str();
        while let Some((mark, after)) = rest.split_at_checked(1) {
            let end = after.bytes().position(|byte| byte == b'.' || byte == b':');
            let (segment, next) = after.split_at(end.unwrap_or(after.len()));
            if mark == "." {
                let is_digit = |c: char| c.is_ascii_digit();
                whole.extend(
                    (whole.ends_with(is_digit) && segment.starts_with(is_digit))
                        .then_some(DIGIT_GAP),
                );
                whole.push_str(segment);
                last = segment;
            }
            rest = next;
        }
        let last = Some(last).filter(|last| last.len() != whole.len());
        (whole.into(), last)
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

fn parse(mut rest: &str) -> impl Iterator<Item = Segment<'_>> {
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
        let mut strings = serde_json::Deserializer::from_str(inside).into_iter::<String>();
        let name = strings.next()?.ok()?;
        let after = inside.get(strings.byte_offset()..)?.strip_prefix(']')?;
        return Some((Segment::Name(name.into()), after));
    }
    let (word, after) = inside.split_at(inside.find(['[', ']'])?);
    Some((index_or_name(word.into()), after.strip_prefix(']')?))
}

fn index_or_name(word: Cow<'_, str>) -> Segment<'_> {
    let plain = matches!(word.as_bytes(), [b'0'] | [b'1'..=b'9', ..]);
    match word.parse() {
        Ok(index) if plain => Segment::Index(index),
        _ => Segment::Name(word),
    }
}

/// Appends a segment so that `parse` reads it back.
fn spell(text: &mut String, segment: &Segment<'_>) {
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
                _ = write!(text, "[{}]", serde_json::Value::from(name.as_ref()));
            } else {
                text.push_str(if text.is_empty() { "" } else { "." });
                text.push_str(name);
            }
        }
    }
}

fn is_pointer(text: &str) -> bool {
    text.starts_with('/') || text.starts_with("#/") || text == "#"
}

/// Undoes the percent-encoding of a pointer in a URI fragment.
fn percent_decoded(text: &str) -> String {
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
