//! Rules for text.

use super::Field;
use crate::raw::RawError;
use crate::rules::checks::{self, Size, address, format};
use crate::rules::kind::{Count, Text};
use crate::rules::limit::{Limit, Source};
use crate::rules::pattern::Pattern;
use crate::rules::types::FieldValue;

/// Text. A length counts characters (Unicode scalar values), and not bytes. CRLF is one, as it
/// is to the browser that posts it.
impl<T: 'static, V: FieldValue<Content = str> + ?Sized + 'static> Field<T, V> {
    /// `required`: has a character that is not white space.
    pub fn not_blank(self) -> Self {
        self.presence("required", |value, _| {
            value.content().is_some_and(|text| !text.trim().is_empty())
        })
    }

    /// `minlength`: has at least `min` characters.
    pub fn min_length(self, min: impl Limit<T, Count>) -> Self {
        self.sized(Size::MinLength, [min.source()])
    }

    /// `maxlength`: has at most `max` characters.
    pub fn max_length(self, max: impl Limit<T, Count>) -> Self {
        self.sized(Size::MaxLength, [max.source()])
    }

    /// `length`: has exactly `length` characters.
    pub fn length(self, length: impl Limit<T, Count>) -> Self {
        self.sized(Size::Length, [length.source()])
    }

    /// `length_range`: has from `min` to `max` characters.
    pub fn length_range(self, min: impl Limit<T, Count>, max: impl Limit<T, Count>) -> Self {
        self.sized(Size::LengthRange, [min.source(), max.source()])
    }

    /// `email`: is one address with a dot in its domain, nothing around it and no invisible
    /// character.
    pub fn email(self) -> Self {
        self.format("email", address::email)
    }

    /// `url`: is an `http`, `https` or `ftp` URL whose host is a name or an IP address.
    pub fn url(self) -> Self {
        self.format("url", address::url)
    }

    /// `phone`: is 7 to 15 digits with an optional `+` and the usual separators.
    /// Whether a country has such a number is not checked.
    pub fn phone(self) -> Self {
        self.format("phone", format::phone)
    }

    /// `ip`: is an IPv4 or IPv6 address.
    pub fn ip(self) -> Self {
        self.format("ip", format::ip)
    }

    /// `uuid`: is a UUID with its hyphens.
    pub fn uuid(self) -> Self {
        self.format("uuid", format::uuid)
    }

    /// `credit_card`: is 12 to 19 digits that pass the Luhn check. Spaces and hyphens are ignored.
    pub fn credit_card(self) -> Self {
        self.format("credit_card", format::credit_card)
    }

    /// `country_code`: is an ISO 3166-1 alpha-2 code, in either case.
    pub fn country_code(self) -> Self {
        self.format("country_code", format::country_code)
    }

    /// `hex`: has only hexadecimal digits.
    pub fn hex(self) -> Self {
        self.format("hex", format::hex)
    }

    /// `base64`: is Base64 in the standard alphabet, with padding.
    pub fn base64(self) -> Self {
        self.format("base64", format::base64)
    }

    /// `number`: is a decimal number, such as `-1.5` or `2e3`.
    pub fn number(self) -> Self {
        self.format("number", format::number)
    }

    /// `date`: is an ISO 8601 date, such as `2030-03-05`.
    pub fn date(self) -> Self {
        self.format("date", format::date)
    }

    /// `datetime`: is an ISO 8601 date and time. Seconds and offset are optional.
    pub fn datetime(self) -> Self {
        self.format("datetime", format::datetime)
    }

    /// `alpha`: has only letters, of any script.
    pub fn alpha(self) -> Self {
        self.format("alpha", format::alpha)
    }

    /// `alphanumeric`: has only letters and digits, of any script.
    pub fn alphanumeric(self) -> Self {
        self.format("alphanumeric", format::alphanumeric)
    }

    /// `numeric`: has only the digits 0 to 9.
    pub fn numeric(self) -> Self {
        self.format("numeric", format::numeric)
    }

    /// `ascii`: has only ASCII.
    pub fn ascii(self) -> Self {
        self.format("ascii", str::is_ascii)
    }

    /// `lowercase`: has no capital letter.
    pub fn lowercase(self) -> Self {
        self.format("lowercase", format::lowercase)
    }

    /// `uppercase`: has no small letter.
    pub fn uppercase(self) -> Self {
        self.format("uppercase", format::uppercase)
    }

    /// `mixed_case`: has both a capital and a small letter.
    pub fn mixed_case(self) -> Self {
        self.format("mixed_case", format::mixed_case)
    }

    /// `control_characters`: has none of them. Tabs and line breaks are among them.
    pub fn no_control_characters(self) -> Self {
        self.format("control_characters", |text| !text.contains(char::is_control))
    }

    /// `contains`: has `text` in it.
    pub fn contains(self, text: impl Limit<T, Text>) -> Self {
        self.part("contains", text.source(), |value, text| value.contains(text))
    }

    /// `not_contains`: does not have `text` in it.
    pub fn not_contains(self, text: impl Limit<T, Text>) -> Self {
        self.part("not_contains", text.source(), |value, text| !value.contains(text))
    }

    /// `starts_with`: starts with `text`.
    pub fn starts_with(self, text: impl Limit<T, Text>) -> Self {
        self.part("starts_with", text.source(), |value, text| value.starts_with(text))
    }

    /// `ends_with`: ends with `text`.
    pub fn ends_with(self, text: impl Limit<T, Text>) -> Self {
        self.part("ends_with", text.source(), |value, text| value.ends_with(text))
    }

    /// `pattern`: matches `pattern`.
    pub fn pattern(self, pattern: Pattern) -> Self {
        let check = pattern
            .html()
            .filter(|_| pattern.is_whole())
            .map(|html| checks::error("pattern", &[html.into()]));
        self.matching(check, move |text| pattern.test(text, true))
    }

    /// `pattern`: does not match `pattern`. The error also has `negated`, which is `true`.
    pub fn not_pattern(self, pattern: Pattern) -> Self {
        self.matching(None, move |text| pattern.test(text, false))
    }

    fn matching(
        self,
        check: Option<RawError>,
        test: impl Fn(&str) -> Option<RawError> + Send + Sync + 'static,
    ) -> Self {
        self.step(Self::outline_of(check), false, move |value, _, run| {
            run.add(value.content().and_then(|text| Some(test(text)?.with_value(text))));
        })
    }

    fn sized<const N: usize>(self, size: Size, limits: [Source<T>; N]) -> Self {
        self.rule(size.key(), limits, move |_, text, limits, _, _| {
            Some(size.test(checks::length(text), limits)?.with_value(text))
        })
    }

    fn format(self, key: &'static str, holds: fn(&str) -> bool) -> Self {
        self.rule(key, [], move |key, text, _, _, _| {
            (!holds(text)).then(|| RawError::new(key).with_value(text))
        })
    }

    fn part(self, key: &'static str, text: Source<T>, holds: fn(&str, &str) -> bool) -> Self {
        self.scalar(key, [text], move |value, limits| {
            value.as_str().zip(limits[0].as_str()).is_some_and(|(value, text)| holds(value, text))
        })
    }
}
