//! Values from the standard library's types.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashSet, VecDeque};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use super::value::{Repr, Value};

macro_rules! from_integers {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Value {
            #[inline]
            fn from(integer: $integer) -> Self {
                Self(i64::try_from(integer).map_or_else(|_| Repr::Decimal(Box::new(integer.into())), Repr::Integer))
            }
        }

        impl From<&$integer> for Value {
            fn from(integer: &$integer) -> Self {
                (*integer).into()
            }
        }

        impl From<NonZero<$integer>> for Value {
            fn from(integer: NonZero<$integer>) -> Self {
                integer.get().into()
            }
        }
    )*};
}
from_integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

macro_rules! from_texts {
    ($($text:ty),*) => {$(
        impl From<$text> for Value {
            fn from(text: $text) -> Self {
                Self(Repr::Text(text.into()))
            }
        }
    )*};
}
from_texts!(&str, String, &String, Cow<'_, str>, Box<str>, char);

impl From<f64> for Value {
    fn from(float: f64) -> Self {
        Self(Repr::Float(float))
    }
}

/// Keeps the digits that the `f32` prints with: `0.1f32` is 0.1, and not 0.10000000149.
impl From<f32> for Value {
    fn from(float: f32) -> Self {
        Self(Repr::Float(float.to_string().parse().unwrap_or(f64::from(float))))
    }
}

impl From<bool> for Value {
    fn from(flag: bool) -> Self {
        Self(Repr::Bool(flag))
    }
}

impl From<&Value> for Value {
    fn from(value: &Value) -> Self {
        value.clone()
    }
}

impl<T: Into<Value>> FromIterator<T> for Value {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let items = items.into_iter().map(Into::into).filter(|item: &Self| !item.is_absent());
        Self(Repr::List(items.collect()))
    }
}

impl<T: Into<Value>> From<Vec<T>> for Value {
    fn from(items: Vec<T>) -> Self {
        items.into_iter().collect()
    }
}

impl<T: Into<Value>, const N: usize> From<[T; N]> for Value {
    fn from(items: [T; N]) -> Self {
        items.into_iter().collect()
    }
}

impl<T: Into<Value> + Clone> From<&[T]> for Value {
    fn from(items: &[T]) -> Self {
        items.iter().cloned().collect()
    }
}

impl<T: Into<Value> + Clone> From<&Vec<T>> for Value {
    fn from(items: &Vec<T>) -> Self {
        items.as_slice().into()
    }
}

impl<T: Into<Value>> From<VecDeque<T>> for Value {
    fn from(items: VecDeque<T>) -> Self {
        items.into_iter().collect()
    }
}

impl<T: Into<Value>> From<BTreeSet<T>> for Value {
    fn from(items: BTreeSet<T>) -> Self {
        items.into_iter().collect()
    }
}

/// The items in their own order, so that a message is the same every time.
impl<T: Into<Value> + Ord, S> From<HashSet<T, S>> for Value {
    fn from(items: HashSet<T, S>) -> Self {
        BTreeSet::from_iter(items).into()
    }
}

/// `None` sets nothing: the parameter, variable or item is left out, as `null` is in JSON.
impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(option: Option<T>) -> Self {
        option.map_or(Self(Repr::Absent), Into::into)
    }
}

/// For what a `match` on a borrowed error binds.
macro_rules! from_borrowed {
    ($([$($generics:tt)*] $kind:ty),*) => {$(
        impl<$($generics)*> From<&$kind> for Value {
            fn from(value: &$kind) -> Self {
                <$kind>::clone(value).into()
            }
        }
    )*};
}
from_borrowed!(
    [T: Into<Value> + Clone] Option<T>,
    [T: Into<Value> + Clone, const N: usize] [T; N],
    [T: Into<Value> + Clone] BTreeSet<T>,
    [T: Into<Value> + Clone + Ord, S: Clone] HashSet<T, S>
);

/// The number of seconds, as `rate_limited` takes it.
impl From<Duration> for Value {
    fn from(duration: Duration) -> Self {
        match duration.subsec_nanos() {
            0 => duration.as_secs().into(),
            _ => duration.as_secs_f64().into(),
        }
    }
}

macro_rules! from_others {
    (|$value:ident| $converted:expr, $($kind:ty),*) => {$(
        impl From<$kind> for Value {
            fn from($value: $kind) -> Self {
                $converted.into()
            }
        }
    )*};
}
from_others!(|value| *value, &f32, &f64, &bool, &char, &&str, &Duration, &IpAddr);
from_others!(|text| text.to_string(), Arc<str>, Rc<str>, IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr);
from_others!(|path| path.to_string_lossy(), &Path, PathBuf, &PathBuf);
