//! Amounts of money and percentages, through ICU4X.

use fixed_decimal::Decimal;
use icu_experimental::dimension::currency::CurrencyType;
use icu_experimental::dimension::currency::formatter::CurrencyFormatter;
use icu_experimental::dimension::percent::formatter::PercentFormatter;
use icu_locale::LanguageIdentifier;
use writeable::Writeable;

/// An ISO 4217 code.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Currency(CurrencyType);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Unit {
    Currency(Currency),
    Percent,
}

impl Currency {
    pub(crate) fn parse(code: &str) -> Option<Self> {
        CurrencyType::try_from_str(code).ok().map(Self)
    }

    /// How many digits an amount has behind the decimal mark: 2 for euros, and 0 for yen.
    pub(crate) fn fraction_digits(self) -> i16 {
        let one = Unit::Currency(self).format(&icu_locale::langid!("en"), &1.into());
        one.map_or(2, |one| one.matches('0').count() as i16)
    }
}

impl Unit {
    fn format(self, id: &LanguageIdentifier, decimal: &Decimal) -> Option<String> {
        Some(match self {
            Self::Currency(Currency(code)) => {
                let formatter =
                    CurrencyFormatter::try_new_symbol(id.into(), code, Default::default()).ok()?;
                formatter.format_fixed_decimal(decimal).write_to_string().into_owned()
            }
            Self::Percent => {
                let formatter = PercentFormatter::try_new(id.into(), Default::default()).ok()?;
                formatter.format(decimal).write_to_string().into_owned()
            }
        })
    }

    /// The number with its unit. `digits` is the number alone, without its sign.
    ///
    /// ICU4X rounds an amount to its currency's digits, which would make a bound of 0.004 false, and it
    /// takes no digit options. Where its digits are not those asked for, `digits` takes their place.
    pub(super) fn around(
        self,
        id: &LanguageIdentifier,
        decimal: &Decimal,
        digits: &str,
    ) -> Option<String> {
        let mut text = self.format(id, decimal)?;
        let start = text.find(char::is_numeric)?;
        let end = text.trim_end_matches(|c: char| !c.is_numeric()).len();
        let same = text[start..end].matches(char::is_numeric).eq(digits.matches(char::is_numeric));
        if !same || text[start..end].chars().count() != digits.chars().count() {
            text.replace_range(start..end, digits);
        }
        Some(text)
    }
}
