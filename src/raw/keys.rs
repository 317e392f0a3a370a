//! The built-in keys.

use std::fmt;

use crate::name::fold;

/// A built-in key and the parameters that its messages need.
///
/// It prints as `minlength <required_length>`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Signature {
    key: &'static str,
    params: &'static [&'static str],
}

impl Signature {
    /// The key, such as `minlength`.
    pub fn key(&self) -> &'static str {
        self.key
    }

    /// The parameters, in the order that bare values of the text form fill them.
    pub fn params(&self) -> &'static [&'static str] {
        self.params
    }

    pub(crate) fn find(key: &str) -> Option<&'static Self> {
        let key = fold(key);
        KEYS.iter().find(|signature| signature.key.bytes().filter(|&b| b != b'_').eq(key.bytes()))
    }

    /// Whether its errors also carry `actual_length`.
    #[cfg(feature = "check")]
    pub(crate) fn measures_length(&self) -> bool {
        self.key.contains("length") || matches!(self.key, "min_items" | "max_items")
    }

    pub(crate) fn takes_dates(&self) -> bool {
        matches!(self.key, "min_date" | "max_date" | "after" | "before" | "date_range")
    }
}

impl fmt::Display for Signature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.key)?;
        self.params.iter().try_for_each(|param| write!(f, " <{param}>"))
    }
}

macro_rules! signatures {
    ($($key:ident $(<$param:ident>)*,)*) => {
        &[$(Signature { key: stringify!($key), params: &[$(stringify!($param)),*] }),*]
    };
}

/// The built-in keys, in priority order.
pub static KEYS: &[Signature] = signatures![
    required, required_true, empty, read_only, unknown_field,
    type <expected>, integer, number, date, datetime,
    email, url, phone, ip, uuid, credit_card, country_code, hex, base64,
    minlength <required_length>, maxlength <required_length>, length <required_length>,
    length_range <min> <max>, min_items <min>, max_items <max>, unique_items,
    min <min>, max <max>, greater_than <min>, less_than <max>, range <min> <max>,
    multiple_of <step>, digits <integer> <fraction>,
    min_date <min>, max_date <max>, after <min>, before <max>, date_range <min> <max>,
    past, future, leap_year, after_field <other>, before_field <other>,
    alpha, alphanumeric, numeric, ascii, lowercase, uppercase, mixed_case, control_characters,
    contains <text>, not_contains <text>, starts_with <text>, ends_with <text>,
    pattern <required_pattern>,
    equal <expected>, not_equal <forbidden>, one_of <options>, same_as <other>, taken, invalid,
];
