//! Settings. Each is inherited alone, and the closest layer that sets it wins.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::id_pattern::IdPattern;
use crate::locale::{Isolate, Locale};
use crate::name::{fold, unknown};
use crate::problem::{Error, ProblemKind};
use crate::raw::RawError;

/// The order of one field's messages. See also [`Layer::order_keys`](crate::Layer::order_keys) and
/// [`Layer::order_by`](crate::Layer::order_by).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Order {
    /// The closest layer's keys first, each layer's in the order written.
    #[default]
    Mappings,
    /// The reverse of `Mappings`.
    MappingsReversed,
    /// As the errors were given.
    Errors,
    /// The reverse of `Errors`.
    ErrorsReversed,
}

/// What an error with no mapping gives. Either way [`Messages::unmapped`](crate::Messages::unmapped) lists it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Unmapped {
    /// The message for `invalid`, once per field and last, or the key itself if the stack has none.
    #[default]
    Generic,
    /// No message.
    Skip,
}

/// Which labels messages show. [`Mapper::label`](crate::Mapper::label) gives one whatever this is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Labels {
    /// The app's, the built-in ones, and else the field's name made readable.
    #[default]
    All,
    /// The same in the default locale. Other readers get a sentence with no label, and never the name.
    Translated,
    /// None, for messages that are shown beside their input.
    None,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum OwnMessages {
    Used,
    Ignored,
    /// Their text counts as written in the default locale.
    DefaultLocale,
}

impl From<bool> for OwnMessages {
    fn from(used: bool) -> Self {
        if used { Self::Used } else { Self::Ignored }
    }
}

/// The languages that readers can be served in.
#[derive(Clone, Debug)]
pub(crate) enum Offer {
    Listed(Vec<Locale>),
    /// Those of the app's catalogs.
    Own,
}

macro_rules! spelled {
    ($setting:ty, $what:literal, $($name:literal => $variant:ident),+) => {
        #[doc = concat!("Reads the names that JSON layers use:" $(, " `", $name, "`")+, ".")]
        impl FromStr for $setting {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self, Error> {
                match text {
                    $($name => Ok(Self::$variant),)+
                    _ => Err(Error::new(ProblemKind::Invalid, unknown($what, text, &[$($name),+]))),
                }
            }
        }
    };
}

spelled!(Order, "order", "mappings" => Mappings, "mappings-reversed" => MappingsReversed,
    "errors" => Errors, "errors-reversed" => ErrorsReversed);
spelled!(Unmapped, "value of `unmapped`", "generic" => Generic, "skip" => Skip);
spelled!(Labels, "value of `labels`", "all" => All, "translated" => Translated, "none" => None);
spelled!(Isolate, "value of `isolate`", "auto" => Auto, "always" => Always, "never" => Never);

pub(crate) type Comparator = dyn Fn(&RawError, &RawError) -> Ordering + Send + Sync;

#[derive(Clone)]
pub(crate) enum Sorting {
    Named(Order),
    /// The place of each folded key that goes first.
    Keys(Arc<FxHashMap<SmolStr, usize>>),
    By(Arc<Comparator>),
}

impl Sorting {
    pub(super) fn keys<K: AsRef<str>>(keys: impl IntoIterator<Item = K>) -> Self {
        let mut places = FxHashMap::default();
        for (place, key) in keys.into_iter().enumerate() {
            places.entry(fold(key.as_ref())).or_insert(place);
        }
        Self::Keys(Arc::new(places))
    }
}

impl fmt::Debug for Sorting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Named(order) => order.fmt(f),
            Self::Keys(keys) => keys.fmt(f),
            Self::By(_) => f.write_str("By(..)"),
        }
    }
}

macro_rules! settings {
    ($($name:ident: $kind:ty,)+) => {
        /// `None` is a setting that is not set. No limit is `usize::MAX`.
        #[derive(Clone, Debug, Default)]
        pub(crate) struct Settings {
            $(pub(crate) $name: Option<$kind>,)+
        }

        impl Settings {
            /// These, and those of `outer` that these do not set.
            pub(crate) fn over(self, outer: &Self) -> Self {
                Self { $($name: self.$name.or_else(|| outer.$name.clone()),)+ }
            }
        }
    };
}

settings! {
    order: Sorting,
    limit: usize,
    total_limit: usize,
    separator: SmolStr,
    unmapped: Unmapped,
    own_messages: OwnMessages,
    labels: Labels,
    label_ids: IdPattern,
    locales: Offer,
    default_locale: Locale,
    isolate: Isolate,
    strict: bool,
}
