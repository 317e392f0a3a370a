//! The kinds of [`Scalar`](super::Scalar) and [`Limit`](super::Limit), which decide what compiles.

/// Strings.
#[derive(Debug)]
#[non_exhaustive]
pub struct Text;

/// Integers, floats and decimals.
#[derive(Debug)]
#[non_exhaustive]
pub struct Number;

/// Days, with or without a time.
#[derive(Debug)]
#[non_exhaustive]
pub struct Date;

/// `bool`.
#[derive(Debug)]
#[non_exhaustive]
pub struct Bool;

/// A count of characters, digits or items: a `usize`.
#[derive(Debug)]
#[non_exhaustive]
pub struct Count;

pub(super) mod either {
    pub trait TextOrNumber {}
    impl TextOrNumber for super::Text {}
    impl TextOrNumber for super::Number {}

    pub trait DateOrNumber {}
    impl DateOrNumber for super::Date {}
    impl DateOrNumber for super::Number {}
}
