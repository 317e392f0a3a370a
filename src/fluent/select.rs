//! Turns a selector's value into the key that fluent-bundle then matches as plain text.

use fixed_decimal::Decimal;
use fluent_syntax::ast::VariantKey;
use smol_str::SmolStr;

use super::Variant;
use super::operand::Operand;
use crate::locale::{Category, Locale};
use crate::raw::{Repr, Value};

#[derive(Clone)]
pub(super) struct Selection {
    /// The locale of the pattern that holds the select.
    locale: Locale,
    /// The keys in order, each exact one with its number. Empty if none is exact.
    keys: Vec<(SmolStr, Option<Decimal>)>,
}

pub(super) fn key_text<'a>(variant: &Variant<'a>) -> &'a str {
    let (VariantKey::Identifier { name: text } | VariantKey::NumberLiteral { value: text }) =
        variant.key;
    text
}

fn trimmed(mut decimal: Decimal) -> Decimal {
    decimal.absolute.trim_start();
    decimal.absolute.trim_end();
    if decimal.absolute.is_zero() { Decimal::default() } else { decimal }
}

impl Selection {
    pub(super) fn new(locale: &Locale, variants: &[Variant<'_>]) -> Self {
        let number = |variant: &Variant<'_>| match variant.key {
            VariantKey::NumberLiteral { value } => Decimal::try_from_str(value).ok().map(trimmed),
            VariantKey::Identifier { .. } => None,
        };
        let mut keys = Vec::new();
        if variants.iter().any(|variant| number(variant).is_some()) {
            keys.extend(variants.iter().map(|variant| (key_text(variant).into(), number(variant))));
        }
        Self { locale: locale.clone(), keys }
    }

    /// `None` takes the default variant. So does text such as `"0"`, which is not the key `[0]`.
    pub(super) fn of_text(text: &str) -> Option<&str> {
        Some(text).filter(|text| text.starts_with(|c: char| c.is_ascii_alphabetic()))
    }

    #[inline]
    pub(super) fn of_value<'a>(&'a self, value: &'a Value) -> Option<&'a str> {
        match &value.0 {
            Repr::Text(text) => Self::of_text(text),
            Repr::Bool(flag) => Some(if *flag { "true" } else { "false" }),
            Repr::Integer(integer) if self.keys.is_empty() => {
                Some(self.locale.cardinal(integer.unsigned_abs()))
            }
            Repr::Float(float) if !float.is_finite() => Some("other"),
            _ => Some(self.of_number(&value.to_decimal()?, false)),
        }
    }

    pub(super) fn of_operand<'a>(&'a self, operand: &'a Operand) -> Option<&'a str> {
        match operand {
            Operand::Bare(value) => self.of_value(value),
            Operand::Number(number) => Some(self.of_number(&number.decimal, number.ordinal)),
            Operand::Date(..) | Operand::List(..) | Operand::Failed(_) => None,
        }
    }

    /// As in every Fluent runtime, the first key that matches wins, exact or not.
    fn of_number(&self, decimal: &Decimal, ordinal: bool) -> &str {
        let category: Category = self.locale.plural(decimal, ordinal);
        let exact = trimmed(decimal.clone());
        let matching = self
            .keys
            .iter()
            .find(|(key, number)| key == category || number.as_ref() == Some(&exact));
        matching.map_or(category, |(key, _)| key)
    }
}
