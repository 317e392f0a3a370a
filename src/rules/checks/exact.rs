//! Decimal numbers of any size, so that no rule rounds.

use std::cmp::Ordering;

use crate::raw::{Repr, Value};

/// `digits` × 10^`exponent`. The digits neither start nor end with 0, so zero has none.
pub(crate) struct Exact {
    negative: bool,
    digits: Vec<u8>,
    exponent: i64,
}

impl Exact {
    /// The value, if it is a finite number.
    pub(crate) fn of(value: &Value) -> Option<Self> {
        match value.0 {
            Repr::Integer(_) | Repr::Float(_) | Repr::Decimal(_) => Self::parse(&value.to_string()),
            _ => None,
        }
    }

    /// Digits with an optional sign, decimal point and exponent.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
        let exponent = i64::from(exponent.parse::<i32>().ok()?);
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let all = [whole, fraction].concat();
        if all.is_empty() || !all.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let kept = all.trim_end_matches('0');
        let digits: Vec<u8> = kept.trim_start_matches('0').bytes().map(|b| b - b'0').collect();
        Some(if digits.is_empty() {
            Self { negative: false, digits, exponent: 0 }
        } else {
            let exponent = exponent + whole.len() as i64 - kept.len() as i64;
            Self { negative: text.starts_with('-'), digits, exponent }
        })
    }

    /// How many digits stand before the decimal point. It is negative for 0.01.
    fn magnitude(&self) -> i64 {
        self.digits.len() as i64 + self.exponent
    }

    pub(crate) fn compare(&self, other: &Self) -> Ordering {
        let size = |n: &Self| (!n.digits.is_empty(), n.magnitude());
        let absolute = size(self).cmp(&size(other)).then_with(|| self.digits.cmp(&other.digits));
        let signed = if self.negative { absolute.reverse() } else { absolute };
        other.negative.cmp(&self.negative).then(signed)
    }

    pub(crate) fn is_whole(&self) -> bool {
        self.exponent >= 0
    }

    /// Whether there are at most so many digits before and after the decimal point.
    pub(crate) fn fits(&self, integer: &Value, fraction: &Value) -> bool {
        let within = |count, limit: &Value| count <= limit.as_i64().unwrap_or(i64::MAX);
        within(self.magnitude(), integer) && within(-self.exponent, fraction)
    }

    /// Long division, which keeps only the remainder.
    pub(crate) fn is_multiple_of(&self, step: &Self) -> bool {
        if self.digits.is_empty() || step.digits.is_empty() {
            return self.digits.is_empty();
        }
        // A digit finer than the step's last is always left over.
        let Ok(zeros) = usize::try_from(self.exponent - step.exponent) else { return false };
        let divisor = [&[0], step.digits.as_slice()].concat();
        let mut rest = vec![0; divisor.len()];
        for digit in self.digits.iter().copied().chain(std::iter::repeat_n(0, zeros)) {
            rest.remove(0);
            rest.push(digit);
            while rest >= divisor {
                let mut borrow = 0;
                for (digit, taken) in rest.iter_mut().zip(&divisor).rev() {
                    let difference = 10 + *digit - taken - borrow;
                    (*digit, borrow) = (difference % 10, u8::from(difference < 10));
                }
            }
        }
        rest.iter().all(|&digit| digit == 0)
    }
}
