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
    open: bool,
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

    /// Whether apps could have a key of this name before it was built in, and so may give it other
    /// parameters and another meaning. Every key that is added from now on is open.
    pub(crate) fn is_open(&self) -> bool {
        self.open
    }

    /// The variables that the mapper works out from the parameters.
    #[cfg(feature = "check")]
    pub(crate) fn derived(&self) -> &'static [&'static str] {
        match self.key {
            "min_file_size" | "max_file_size" => &["size", "size_unit"],
            "rate_limited" => &["wait", "wait_unit"],
            _ => &[],
        }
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

/// `[open]` behind a key marks it as [open](Signature::is_open).
macro_rules! signatures {
    ($($key:ident $([$open:ident])? $(<$param:ident>)*,)*) => {
        &[$(Signature {
            key: stringify!($key),
            params: &[$(stringify!($param)),*],
            open: !concat!($(stringify!($open))?).is_empty(),
        }),*]
    };
}

/// The built-in keys, in priority order.
pub static KEYS: &[Signature] = signatures![
    required, required_true, required_choice[open], required_file[open],
    required_with[open] <other>,
    required_any[open] <fields>, only_one[open] <fields>, empty, read_only, unknown_field,
    type <expected>, integer, number, date, datetime, time[open],
    email, url, phone, ip, uuid, credit_card, country_code, hex, base64,
    iban[open], postal_code[open], hostname[open], slug[open],
    upload_failed[open], empty_file[open], file_type[open] <types>, min_file_size[open] <min>,
    max_file_size[open] <max>,
    max_files[open] <max>, min_image_size[open] <width> <height>,
    max_image_size[open] <width> <height>,
    minlength <required_length>, maxlength <required_length>, length <required_length>,
    length_range <min> <max>, min_words[open] <min>, max_words[open] <max>,
    min_items <min>, max_items <max>, unique_items, min_choices[open] <min>,
    max_choices[open] <max>,
    min <min>, max <max>, greater_than <min>, less_than <max>, range <min> <max>,
    multiple_of <step>, digits <integer> <fraction>,
    greater_than_field[open] <other>, less_than_field[open] <other>,
    min_date <min>, max_date <max>, after <min>, before <max>, date_range <min> <max>,
    min_time[open] <min>, max_time[open] <max>, past, future, min_age[open] <min>, leap_year,
    after_field <other>, before_field <other>,
    alpha, alphanumeric, numeric, ascii, lowercase, uppercase, mixed_case, no_spaces[open],
    control_characters, contains <text>, not_contains <text>, starts_with <text>, ends_with <text>,
    pattern <required_pattern>,
    needs_lowercase[open], needs_uppercase[open], needs_digit[open], needs_symbol[open],
    weak_password[open], breached_password[open],
    equal <expected>, not_equal <forbidden>, one_of <options>, not_one_of[open] <options>,
    choice[open],
    same_as <other>, different_from[open] <other>, taken, invalid,
    bad_request[open], unsupported_media_type[open], too_large[open], unauthorized[open],
    wrong_credentials[open],
    forbidden[open], not_found[open], conflict[open], expired[open], rate_limited[open] <seconds>,
    server_error[open],
];
