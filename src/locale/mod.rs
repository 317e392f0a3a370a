//! Languages: what a reader wants, which locale serves that, and how values look in it.

mod bidi;
pub(crate) mod case;
mod data;
mod date_style;
#[cfg(feature = "dates")]
mod dates;
mod formatters;
mod header;
mod likely;
mod lineage;
mod matching;
#[cfg(feature = "money")]
mod money;
mod number;
mod plural;
#[cfg(feature = "form")]
mod read_number;
mod reader;
mod recent;
mod style;
mod tag;

pub use bidi::Isolate;
pub(crate) use data::Locale;
pub(crate) use date_style::{DateStyle, TimeStyle};
pub(crate) use formatters::{ListKind, ListStyle};
pub(crate) use header::Preferences;
pub(crate) use matching::Matcher;
#[cfg(feature = "money")]
pub(crate) use money::{Currency, Unit};
pub(crate) use number::{Grouping, Number, Rounding};
pub(crate) use plural::CATEGORIES;
pub(crate) use reader::Reader;
pub(crate) use style::Style;
pub(crate) use tag::Tag;
