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

macro_rules! locales {
    ($($name:ident = $tag:literal,)+) => {
        $(
            #[doc = concat!("The locale `", $tag, "`.")]
            pub static $name: Locale = Locale { tag: $tag, ftl: include_str!(concat!("../locales/", $tag, ".ftl")) };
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
