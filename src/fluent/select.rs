//! Which variant a selector's value takes. fluent-bundle is told the answer, since its own numbers are
//! all `f64` and its plural rules are not CLDR's of today.

use fixed_decimal::Decimal;
use fluent_syntax::ast::VariantKey;
use smol_str::SmolStr;

use super::ast::{Variant, key_text};
use super::operand::Operand;
use crate::locale::{CATEGORIES, Locale};
use crate::raw::{Repr, Value};

/// The keys of one select. Its methods give the index of a variant.
#[derive(PartialEq)]
pub(super) struct Selection {
    /// The locale of the pattern that holds the select.
    locale: Locale,
    /// Each key, and its number if it is an exact one.
    keys: Vec<(SmolStr, Option<Decimal>)>,
    has_exact_keys: bool,
    pub(super) default: usize,
    by_category: [usize; CATEGORIES.len()],
    by_flag: [usize; 2],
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
        let keys: Vec<_> =
            variants.iter().map(|variant| (key_text(variant).into(), number(variant))).collect();
        let default = variants.iter().position(|variant| variant.default).unwrap_or(0);
        let named = |name: &str| {
            variants.iter().position(|variant| key_text(variant) == name).unwrap_or(default)
        };
        Self {
            locale: locale.clone(),
            has_exact_keys: keys.iter().any(|(_, number)| number.is_some()),
            keys,
            default,
            by_category: CATEGORIES.map(named),
            by_flag: ["false", "true"].map(named),
        }
    }

    pub(super) fn len(&self) -> usize {
        self.keys.len()
    }

    /// Text such as `"0"` is not the key `[0]`.
    pub(super) fn of_text(&self, text: &str) -> usize {
        let is_a_name = text.starts_with(|c: char| c.is_ascii_alphabetic());
        self.keys.iter().position(|(key, _)| is_a_name && key == text).unwrap_or(self.default)
    }

    #[inline]
    pub(super) fn of_flag(&self, flag: bool) -> usize {
        self.by_flag[usize::from(flag)]
    }

    #[inline]
    pub(super) fn of_value(&self, value: &Value) -> usize {
        match &value.0 {
            Repr::Integer(integer) if !self.has_exact_keys => {
                self.by_category[self.locale.cardinal(integer.unsigned_abs())]
            }
            Repr::Text(text) => self.of_text(text),
            Repr::Bool(flag) => self.of_flag(*flag),
            Repr::Float(float) if !float.is_finite() => self.of_text("other"),
            _ => value.to_decimal().map_or(self.default, |decimal| self.of_number(&decimal, false)),
        }
    }

    pub(super) fn of_operand(&self, operand: &Operand) -> usize {
        match operand {
            Operand::Bare(value) => self.of_value(value),
            Operand::Number(number) => self.of_number(&number.decimal, number.ordinal),
            Operand::Date(..) | Operand::List(..) => self.default,
        }
    }

    /// As in every Fluent runtime, the first key that matches wins, exact or not.
    fn of_number(&self, decimal: &Decimal, ordinal: bool) -> usize {
        let (category, exact) =
            (CATEGORIES[self.locale.plural(decimal, ordinal)], trimmed(decimal.clone()));
        let matches = |(key, number): &(SmolStr, _)| {
            key == category || Option::as_ref(number) == Some(&exact)
        };
        self.keys.iter().position(matches).unwrap_or(self.default)
    }
}
