//! How rules see the types of fields.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashSet, VecDeque};
use std::rc::Rc;
use std::sync::Arc;

use super::kind;
use super::moment::Moment;
use crate::raw::Value;

/// A type whose content the built-in rules can test.
///
/// Strings, numbers, bools, dates, lists, JSON values, and `Option`s and pointers to them have it.
/// A type of your own gets the rules of what it wraps:
///
/// ```
/// use fluent_error_msg::rules::{FieldValue, Rules};
///
/// struct Email(String);
///
/// impl FieldValue for Email {
///     type Content = str;
///
///     fn content(&self) -> Option<&str> {
///         self.0.content()
///     }
/// }
///
/// let rules = Rules::<Email>::new().field("email", |email| email, |f| f.email());
/// assert!(!rules.validate(&Email("nobody".into())).is_valid());
/// ```
#[diagnostic::on_unimplemented(
    note = "on any type, use `nested`, `map`, `check_always` or, for an `Option`, `required_some`"
)]
pub trait FieldValue {
    /// What rules test: `str` for a `String`, `u8` for an `Option<u8>`, `[T]` for a `Vec<T>`.
    type Content: ?Sized + 'static;

    #[doc(hidden)]
    const IS_LIST: bool = false;

    /// The content, unless this is `None` or text with no characters.
    fn content(&self) -> Option<&Self::Content>;

    /// Whether `required` passes. A list with no items has content, but is not filled.
    fn is_filled(&self) -> bool {
        self.content().is_some()
    }
}

/// Content that is one text, number, date or bool, and can be compared with a limit.
pub trait Scalar {
    /// One of the types in [`kind`].
    type Kind;

    /// The exact value.
    fn to_value(&self) -> Value;

    #[doc(hidden)]
    fn moment(&self) -> Option<Moment> {
        Moment::of(&self.to_value())
    }
}

/// Content that has items.
pub trait List {
    /// The type of each item.
    type Item: 'static;

    /// The items, in the order of their indices.
    fn items(&self) -> impl Iterator<Item = &Self::Item>;
}

/// A `U`, or an `Option` of one or a pointer to one: what [`nested`](super::Field::nested) takes.
pub trait Holds<U: ?Sized> {
    /// The `U`, if there is one.
    fn held(&self) -> Option<&U>;
}

impl<U: ?Sized> Holds<U> for U {
    fn held(&self) -> Option<&U> {
        Some(self)
    }
}

impl<U> Holds<U> for Option<U> {
    fn held(&self) -> Option<&U> {
        self.as_ref()
    }
}

impl FieldValue for str {
    type Content = str;

    fn content(&self) -> Option<&str> {
        Some(self).filter(|text| !text.is_empty())
    }
}

impl Scalar for str {
    type Kind = kind::Text;

    fn to_value(&self) -> Value {
        self.into()
    }
}

impl FieldValue for serde_json::Value {
    type Content = Self;

    fn content(&self) -> Option<&Self> {
        Some(self).filter(|json| !json.is_null() && json.as_str() != Some(""))
    }

    fn is_filled(&self) -> bool {
        self.content().is_some_and(|json| json.as_array().is_none_or(|items| !items.is_empty()))
    }
}

impl<V: FieldValue> FieldValue for Option<V> {
    type Content = V::Content;
    const IS_LIST: bool = V::IS_LIST;

    fn content(&self) -> Option<&V::Content> {
        self.as_ref()?.content()
    }

    fn is_filled(&self) -> bool {
        self.as_ref().is_some_and(V::is_filled)
    }
}

macro_rules! delegate {
    ($([$($generics:tt)*] $outer:ty => $inner:ty;)*) => {$(
        impl<$($generics)*> FieldValue for $outer {
            type Content = <$inner as FieldValue>::Content;
            const IS_LIST: bool = <$inner>::IS_LIST;

            fn content(&self) -> Option<&Self::Content> {
                <$inner>::content(self)
            }

            fn is_filled(&self) -> bool {
                <$inner>::is_filled(self)
            }
        }
    )*};
}
delegate! {
    [] String => str;
    [X: 'static] Vec<X> => [X];
    [X: 'static, const N: usize] [X; N] => [X];
    [V: FieldValue + ?Sized] &V => V;
    [V: FieldValue + ?Sized] Box<V> => V;
    [V: FieldValue + ?Sized] Rc<V> => V;
    [V: FieldValue + ?Sized] Arc<V> => V;
    [V: FieldValue + ToOwned + ?Sized] Cow<'_, V> => V;
}

macro_rules! pointers {
    ($($pointer:ident),*) => {$(
        impl<U: ?Sized> Holds<U> for $pointer<U> {
            fn held(&self) -> Option<&U> {
                Some(self)
            }
        }

        impl<U: ?Sized> Holds<U> for Option<$pointer<U>> {
            fn held(&self) -> Option<&U> {
                self.as_deref()
            }
        }
    )*};
}
pointers!(Box, Rc, Arc);

macro_rules! lists {
    ($($list:ty $(| $hasher:ident)?),*) => {$(
        impl<X: 'static $(, $hasher: 'static)?> FieldValue for $list {
            type Content = Self;
            const IS_LIST: bool = true;

            fn content(&self) -> Option<&Self> {
                Some(self)
            }

            fn is_filled(&self) -> bool {
                !self.is_empty()
            }
        }

        impl<X: 'static $(, $hasher)?> List for $list {
            type Item = X;

            fn items(&self) -> impl Iterator<Item = &X> {
                self.iter()
            }
        }
    )*};
}
lists!([X], VecDeque<X>, BTreeSet<X>, HashSet<X, S> | S);

/// Makes types that convert to a `Value` fields of one kind.
macro_rules! scalars {
    ($kind:ty: $($scalar:ty),*) => {$(
        impl FieldValue for $scalar {
            type Content = Self;

            fn content(&self) -> Option<&Self> {
                Some(self)
            }
        }

        impl Scalar for $scalar {
            type Kind = $kind;

            fn to_value(&self) -> Value {
                self.to_owned().into()
            }
        }
    )*};
}
scalars!(kind::Number: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, f32, f64, Value);
scalars!(kind::Bool: bool);
