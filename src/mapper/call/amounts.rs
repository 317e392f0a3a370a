//! File sizes and waits, in the unit that a person would use.

use fixed_decimal::Decimal;

use crate::raw::{RawError, Value};

/// The variable `size`, `size_unit`, `wait` or `wait_unit` of an error, by its folded name.
pub(super) fn derived(error: &RawError, folded: &str) -> Option<Value> {
    let number = |name| {
        let value = error.exactly(name)?;
        value
            .as_f64()
            .or_else(|| value.as_str()?.trim().parse().ok())
            .filter(|number| number.is_finite())
    };
    let (amount, unit) = if folded.starts_with("wait") {
        wait(number("seconds")?)
    } else if error.is_one_of(&["minfilesize"]) {
        file_size(number("min")?.ceil() as u64, true)
    } else {
        file_size(number("max").filter(|_| error.is_one_of(&["maxfilesize"]))? as u64, false)
    };
    Some(if folded.ends_with("unit") { unit.into() } else { amount })
}

/// Rounded up, so that the next try is not too early.
fn wait(seconds: f64) -> (Value, &'static str) {
    let seconds = (seconds.ceil() as u64).max(1);
    match (seconds, seconds.div_ceil(60)) {
        (..60, _) => (seconds.into(), "second"),
        (_, minutes @ ..60) => (minutes.into(), "minute"),
        _ => (seconds.div_ceil(3600).into(), "hour"),
    }
}

/// A limit is meant as a round number of either 1000s or 1024s. Any other is rounded to three digits,
/// towards the side on which a file is accepted.
fn file_size(bytes: u64, round_up: bool) -> (Value, &'static str) {
    const UNITS: [&str; 5] = ["byte", "kilobyte", "megabyte", "gigabyte", "terabyte"];
    let unit_of = |base: u64| {
        let power = bytes.checked_ilog(base).unwrap_or(0).min(4);
        (u128::from(base.pow(power)), UNITS[power as usize])
    };
    let hundredths = u128::from(bytes) * 100;
    let round =
        [(1000, 100), (1024, 100), (1000, 10), (1024, 10)].into_iter().find_map(|(base, step)| {
            let (size, unit) = unit_of(base);
            // 1023 bytes are whole, and yet not round.
            (hundredths % (size * step) == 0 && (size > 1 || base == 1000))
                .then_some((hundredths / size, unit))
        });
    let (hundredths, unit) = round.unwrap_or_else(|| {
        let (size, unit) = unit_of(1000);
        let step =
            10_u128.pow((hundredths / size).checked_ilog10().unwrap_or(0).saturating_sub(2).min(2));
        let steps =
            if round_up { hundredths.div_ceil(size * step) } else { hundredths / (size * step) };
        (steps * step, unit)
    });
    let mut amount = Decimal::from(hundredths);
    amount.absolute.multiply_pow10(-2);
    amount.absolute.trim_end();
    (Value::from_decimal(amount), unit)
}
