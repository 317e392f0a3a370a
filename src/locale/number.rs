//! One exact decimal for both the plural and the digits shown.

use fixed_decimal::{Decimal, SignedRoundingMode, UnsignedRoundingMode};

#[cfg(feature = "money")]
use super::money::Unit;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Number {
    pub(crate) decimal: Decimal,
    pub(crate) grouping: Grouping,
    pub(crate) ordinal: bool,
    #[cfg(feature = "money")]
    pub(crate) unit: Option<Unit>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Grouping {
    /// From five digits on, so that a year stays `2008`.
    Min2,
    Auto,
    Always,
    Never,
}

impl Number {
    pub(crate) fn new(decimal: Decimal, grouping: Grouping) -> Self {
        Self {
            decimal,
            grouping,
            ordinal: false,
            #[cfg(feature = "money")]
            unit: None,
        }
    }
}

/// ECMA-402's digit options. Unlike there, nothing is rounded unless a maximum is given.
#[derive(Clone, Copy, Default)]
pub(crate) struct Rounding {
    pub(crate) min_integer: Option<i16>,
    pub(crate) min_fraction: Option<i16>,
    pub(crate) max_fraction: Option<i16>,
    pub(crate) min_significant: Option<i16>,
    pub(crate) max_significant: Option<i16>,
}

impl Rounding {
    pub(crate) fn apply(self, decimal: &mut Decimal) {
        let round = |decimal: &mut Decimal, position: i16| {
            decimal.round_with_mode(
                position,
                SignedRoundingMode::Unsigned(UnsignedRoundingMode::HalfExpand),
            );
            decimal.absolute.trim_end();
        };
        let pad = |decimal: &mut Decimal, position: i16| {
            let shown = *decimal.absolute.magnitude_range().start();
            decimal.absolute.pad_end(position.min(shown));
        };
        let last_of = |decimal: &Decimal, digits: i16| {
            decimal.absolute.nonzero_magnitude_start().saturating_sub(digits - 1)
        };
        // As in ECMA-402, significant digits win over fraction digits.
        if self.min_significant.is_some() || self.max_significant.is_some() {
            if let Some(digits) = self.max_significant {
                round(decimal, last_of(decimal, digits));
            }
            if let Some(digits) = self.min_significant {
                pad(decimal, last_of(decimal, digits));
            }
        } else {
            if let Some(digits) = self.max_fraction {
                round(decimal, -digits);
            }
            if let Some(digits) = self.min_fraction {
                pad(decimal, -digits);
            }
        }
        decimal.absolute.trim_start();
        if let Some(digits) = self.min_integer {
            decimal.absolute.pad_start(digits);
        }
    }
}
