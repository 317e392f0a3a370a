//! The built-in keys and locales.
//!
//! All locales but English are model-translated, and not yet reviewed by native speakers.
//!
//! ```
//! use fluent_error_msg::{Mapper, builtin};
//!
//! // The text of the other locales is not linked into this program.
//! let mapper = Mapper::with_locales(&[builtin::EN, builtin::PT_BR]);
//! assert_eq!(mapper.locales().count(), 2);
//! assert_eq!(builtin::KEYS[0].key(), "required");
//! ```

use std::fmt;

pub use crate::raw::keys::{KEYS, Signature};

/// The built-in messages of one locale, for [`Mapper::with_locales`](crate::Mapper::with_locales).
#[derive(Clone, Copy)]
pub struct Locale {
    tag: &'static str,
    pub(crate) ftl: &'static str,
}

impl Locale {
    /// The BCP 47 tag, such as `pt-BR`.
    pub fn tag(&self) -> &'static str {
        self.tag
    }
}

impl fmt::Debug for Locale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.tag)
    }
}

/// A locale's file. The English one explains each message to translators, which no program needs.
macro_rules! ftl {
    (EN, $tag:literal) => {{
        const FILE: &[u8] = include_bytes!("../locales/en.ftl");
        const KEPT: ([u8; FILE.len()], usize) = without_comments(FILE);
        const BYTES: [u8; KEPT.1] = *KEPT.0.first_chunk().expect("no more than the file");
        match str::from_utf8(&BYTES) {
            Ok(text) => text,
            Err(_) => panic!("locales/en.ftl is not UTF-8"),
        }
    }};
    ($name:ident, $tag:literal) => {
        include_str!(concat!("../locales/", $tag, ".ftl"))
    };
}

/// The bytes that stay, and their count. Line breaks stay, so that messages keep their line numbers.
const fn without_comments<const N: usize>(file: &[u8]) -> ([u8; N], usize) {
    let (mut kept, mut count, mut at, mut in_comment) = ([0; N], 0, 0, false);
    while at < file.len() {
        let starts_one = file[at] == b'#' && (at == 0 || file[at - 1] == b'\n');
        in_comment = starts_one || in_comment && file[at] != b'\n';
        if !in_comment {
            kept[count] = file[at];
            count += 1;
        }
        at += 1;
    }
    (kept, count)
}

macro_rules! locales {
    ($($name:ident = $tag:literal,)+) => {
        $(
            #[doc = concat!("The locale `", $tag, "`.")]
            pub static $name: Locale = Locale { tag: $tag, ftl: ftl!($name, $tag) };
        )+

        /// Every built-in locale, by tag.
        pub static LOCALES: &[Locale] = &[$($name),+];
    };
}

locales! {
    AF = "af",
    AM = "am",
    AR = "ar",
    AS = "as",
    AZ = "az",
    BE = "be",
    BG = "bg",
    BN = "bn",
    BS = "bs",
    CA = "ca",
    CS = "cs",
    CY = "cy",
    DA = "da",
    DE = "de",
    EL = "el",
    EN = "en",
    ES = "es",
    ET = "et",
    EU = "eu",
    FA = "fa",
    FI = "fi",
    FIL = "fil",
    FR = "fr",
    GA = "ga",
    GL = "gl",
    GU = "gu",
    HA = "ha",
    HE = "he",
    HI = "hi",
    HR = "hr",
    HU = "hu",
    HY = "hy",
    ID = "id",
    IG = "ig",
    IS = "is",
    IT = "it",
    JA = "ja",
    KA = "ka",
    KK = "kk",
    KM = "km",
    KN = "kn",
    KO = "ko",
    KY = "ky",
    LO = "lo",
    LT = "lt",
    LV = "lv",
    MK = "mk",
    ML = "ml",
    MN = "mn",
    MR = "mr",
    MS = "ms",
    MT = "mt",
    MY = "my",
    NB = "nb",
    NE = "ne",
    NL = "nl",
    NN = "nn",
    OR = "or",
    PA = "pa",
    PL = "pl",
    PS = "ps",
    PT_BR = "pt-BR",
    PT_PT = "pt-PT",
    RO = "ro",
    RU = "ru",
    SD = "sd",
    SI = "si",
    SK = "sk",
    SL = "sl",
    SO = "so",
    SQ = "sq",
    SR = "sr",
    SR_LATN = "sr-Latn",
    SV = "sv",
    SW = "sw",
    TA = "ta",
    TE = "te",
    TH = "th",
    TR = "tr",
    UK = "uk",
    UR = "ur",
    UZ = "uz",
    VI = "vi",
    YO = "yo",
    ZH_HANS = "zh-Hans",
    ZH_HANT = "zh-Hant",
    ZU = "zu",
}

#[cfg(test)]
mod tests {
    #[test]
    fn english_loses_only_its_comments() {
        let file = include_str!("../locales/en.ftl");
        let expected = file.lines().map(|line| if line.starts_with('#') { "" } else { line });
        assert!(super::EN.ftl.lines().eq(expected));
        assert!(super::EN.ftl.len() < file.len());
    }
}
