//! A language tag as a reader wrote it: read without allocating, and without CLDR's data.

use icu_locale::LanguageIdentifier;
use icu_locale::subtags::{Language, Region, Script, Variant, language, region};

/// No real tag is longer, and the work of parsing one grows faster than its length.
const MAX_BYTES: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tag {
    pub(super) language: Language,
    pub(super) script: Option<Script>,
    pub(super) region: Option<Region>,
    pub(super) variant: Option<Variant>,
}

impl Tag {
    /// Reads a BCP 47 tag, or a POSIX name such as `sr_RS.UTF-8@latin`. `C` and `POSIX` are no language.
    #[inline]
    pub(crate) fn parse(text: &str) -> Option<Self> {
        Self::usual(text.as_bytes()).or_else(|| Some(Self::of(&parse_posix(text)?)))
    }

    /// `de` or `de-CH`, as nearly every entry of a header is.
    #[inline]
    fn usual(text: &[u8]) -> Option<Self> {
        let (language, region) = match text {
            [_, _] => (text, None),
            [_, _, b'-', region @ ..] => (&text[..2], Some(Region::try_from_utf8(region).ok()?)),
            _ => return None,
        };
        let language = Language::try_from_utf8(language).ok()?;
        Some(Self { language, script: None, region, variant: None })
    }

    pub(super) fn of(id: &LanguageIdentifier) -> Self {
        let variant = id.variants.first().copied();
        Self { language: id.language, script: id.script, region: id.region, variant }
    }

    pub(super) fn to_id(self) -> LanguageIdentifier {
        let mut id = LanguageIdentifier::from((self.language, self.script, self.region));
        id.variants =
            self.variant.map(icu_locale::subtags::Variants::from_variant).unwrap_or_default();
        id
    }

    /// The tag as a number from 1 to below 2^[`BITS`](Self::BITS), unless it has a variant.
    #[inline]
    pub(super) fn packed(self) -> Option<u64> {
        let letters =
            |bytes: &[u8]| bytes.iter().fold(0, |all, byte| all << 5 | u64::from(byte & 31));
        let region = match self.region.map(Region::into_raw) {
            None => 0,
            Some([first, second, 0]) => letters(&[first, second]),
            Some(digits) => {
                1024 + digits.iter().fold(0, |all, digit| all * 10 + u64::from(digit & 15))
            }
        };
        let script = self.script.map_or(0, |script| letters(&script.into_raw()));
        self.variant
            .is_none()
            .then(|| letters(&self.language.into_raw()) << 31 | script << 11 | region)
    }

    pub(super) const BITS: u32 = 46;

    /// Whether this is the German of Switzerland or Liechtenstein, which has no ß.
    #[inline]
    pub(crate) fn is_swiss_german(self) -> bool {
        self.language == language!("de")
            && [Some(region!("CH")), Some(region!("LI"))].contains(&self.region)
    }
}

/// Reads a BCP 47 tag in any letter case, with `-` or `_`. Extensions are dropped.
pub(super) fn parse_id(tag: &str) -> Option<LanguageIdentifier> {
    if tag.len() > MAX_BYTES {
        return None;
    }
    let tag = tag.replace('_', "-");
    // An extension starts with a subtag of one character. ICU4X's parser for them is large.
    let end = tag.as_bytes().windows(3).position(|bytes| matches!(bytes, [b'-', _, b'-']));
    let (id, extensions) = tag.split_at_checked(end.unwrap_or(tag.len()))?;
    let is_subtag = |part: &str| {
        (1..=8).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_alphanumeric())
    };
    if !extensions.split('-').skip(1).all(is_subtag) {
        return None;
    }
    let id = LanguageIdentifier::try_from_str(id).ok()?;
    Some(id).filter(|id| !id.language.is_unknown())
}

/// Like [`parse_id`], with a POSIX name's encoding and modifier.
pub(super) fn parse_posix(name: &str) -> Option<LanguageIdentifier> {
    let (name, modifier) = name.split_once('@').unwrap_or((name, ""));
    let (tag, _encoding) = name.split_once('.').unwrap_or((name, ""));
    let (language, region) = tag.split_at(tag.find(['_', '-']).unwrap_or(tag.len()));
    match modifier.to_ascii_lowercase().as_str() {
        "latin" => parse_id(&[language, "-Latn", region].concat()),
        "cyrillic" => parse_id(&[language, "-Cyrl", region].concat()),
        "devanagari" => parse_id(&[language, "-Deva", region].concat()),
        "valencia" => parse_id(&[tag, "-valencia"].concat()),
        _ => parse_id(tag),
    }
}
