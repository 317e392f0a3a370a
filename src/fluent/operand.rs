//! Carries our values through fluent-bundle's function calls, whose own numbers are all `f64`.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use fluent_bundle::FluentValue;
use fluent_bundle::types::FluentType;

use crate::ProblemKind;
use crate::locale::{DateStyle, Isolate, ListKind, ListStyle, Locale, Number, Style};
use crate::raw::{Date, Repr, Value};

/// Why a message cannot be printed. It holds no value.
pub(super) type Failure = (ProblemKind, String);

pub(super) fn missing_variable(name: &str) -> Failure {
    (ProblemKind::UnknownVariable, format!("nothing supplies the variable `${name}`"))
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Operand {
    Bare(Value),
    Number(Number),
    Date(Date, DateStyle),
    List(Vec<Value>, ListKind, ListStyle),
    /// Fails the message if it is printed, and takes the default variant as a selector.
    Failed(Failure),
}

impl Operand {
    pub(super) fn from_fluent(value: &FluentValue<'_>) -> Self {
        match value {
            FluentValue::String(text) => Some(Self::Bare(text.as_ref().into())),
            _ => carried::<Self>(value).cloned(),
        }
        .unwrap_or_else(|| {
            Self::Failed((ProblemKind::UnknownVariable, "an argument has no value".into()))
        })
    }

    pub(super) fn into_value(self) -> Result<Value, Failure> {
        match self {
            Self::Bare(value) => Ok(value),
            Self::Number(number) => Ok(Value::from_decimal(number.decimal)),
            Self::Date(date, _) => Ok(Value(Repr::Date(date, None))),
            Self::List(items, ..) => Ok(items.into()),
            Self::Failed(failure) => Err(failure),
        }
    }
}

/// What the functions of one rendering share.
#[derive(Debug)]
pub(super) struct Rendering {
    pub(super) locale: Locale,
    pub(super) isolate: Isolate,
    pub(super) failure: OnceLock<Failure>,
}

impl PartialEq for Rendering {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Rendering {
    pub(super) fn of<'a>(value: &'a FluentValue<'_>) -> Option<&'a Self> {
        carried::<Arc<Self>>(value).map(Arc::as_ref)
    }

    pub(super) fn print(&self, operand: Operand) -> String {
        let style = Style { locale: &self.locale, isolate: self.isolate };
        match operand {
            Operand::Bare(value) => style.value(&value).into_owned(),
            Operand::Number(number) => style.number(&number),
            Operand::Date(date, length) => style.date(date, length),
            Operand::List(items, kind, length) => style.list(&items, kind, length),
            Operand::Failed(failure) => {
                _ = self.failure.set(failure);
                String::new()
            }
        }
    }
}

/// Makes any value a `FluentValue` that only our functions look into.
pub(super) fn carry<'a, T: Clone + std::fmt::Debug + PartialEq + Send + 'static>(
    value: T,
) -> FluentValue<'a> {
    FluentValue::Custom(Box::new(Carried(value)))
}

fn carried<'a, T: 'static>(value: &'a FluentValue<'_>) -> Option<&'a T> {
    match value {
        FluentValue::Custom(custom) => {
            (**custom).as_any().downcast_ref::<Carried<T>>().map(|carried| &carried.0)
        }
        _ => None,
    }
}

#[derive(Clone, Debug, PartialEq)]
struct Carried<T>(T);

// Linking puts a call of ours around whatever is printed, so these are never asked for text.
impl<T: Clone + std::fmt::Debug + PartialEq + Send + 'static> FluentType for Carried<T> {
    fn duplicate(&self) -> Box<dyn FluentType + Send> {
        Box::new(self.clone())
    }

    fn as_string(&self, _: &intl_memoizer::IntlLangMemoizer) -> Cow<'static, str> {
        Cow::Borrowed("")
    }

    fn as_string_threadsafe(
        &self,
        _: &intl_memoizer::concurrent::IntlLangMemoizer,
    ) -> Cow<'static, str> {
        Cow::Borrowed("")
    }
}
