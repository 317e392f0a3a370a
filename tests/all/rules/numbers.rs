use fluent_error_msg::Value;

use super::errors;

fn decimal(text: &str) -> Value {
    Value::decimal(text).unwrap()
}

#[test]
fn bounds() {
    assert_eq!(errors(5_u8, |f| f.min(5).max(5).range(5, 5).equal(5.0).one_of([4, 5])), "");
    assert_eq!(
        errors(5_u8, |f| f.greater_than(5).less_than(5).not_equal(5).range(6, 300)),
        "greater_than min=5\nless_than max=5\nnot_equal forbidden=5\nrange min=6 max=300",
    );
    assert_eq!(
        errors(-0.0_f64, |f| f.positive().negative().zero()),
        "greater_than min=0\nless_than max=0"
    );
    assert_eq!(errors(-1_i8, |f| f.negative().zero()), "equal expected=0");
    assert_eq!(errors(None::<u8>, |f| f.min(1).integer().leap_year()), "");
}

#[test]
fn nothing_is_rounded() {
    assert_eq!(errors(u64::MAX, |f| f.max(u64::MAX - 1)), "max max=18446744073709551614");
    assert_eq!(errors(i128::MIN, |f| f.less_than(i128::MIN + 1).multiple_of(2)), "");
    assert_eq!(
        errors(u128::MAX, |f| f.multiple_of(u128::MAX / 5).multiple_of(2)),
        "multiple_of step=2"
    );
    assert_eq!(errors((1_i64 << 53) + 1, |f| f.greater_than(9_007_199_254_740_992.0)), "");
    assert_eq!(errors(0.1_f32, |f| f.max(0.1).min(decimal("0.10"))), "");
    assert_eq!(errors(decimal("0.10000000000000000001"), |f| f.max(0.1)), "max max=0.1");
    assert_eq!(errors(0.3_f64, |f| f.multiple_of(0.1).multiple_of(0.2)), "multiple_of step=0.2");
    assert_eq!(errors(1e300_f64, |f| f.multiple_of(1e-300).integer()), "");
    assert_eq!(errors(1_u8, |f| f.multiple_of(0)), "multiple_of step=0");
}

#[test]
fn floats_that_are_not_finite() {
    assert_eq!(errors(f64::NAN, |f| f.min(0).max(0.0).integer()), "min min=0\nmax max=0\ninteger");
    assert_eq!(errors(f64::INFINITY, |f| f.min(u128::MAX).max(1)), "max max=1");
    assert_eq!(errors(1_u8, |f| f.range(f64::NEG_INFINITY, f64::INFINITY)), "");
}

#[test]
fn digits() {
    for (text, fits) in
        [("-999.99", true), ("0.50000", true), ("0", true), ("1000", false), ("0.001", false)]
    {
        assert_eq!(errors(decimal(text), |f| f.digits(3, 2)).is_empty(), fits, "{text}");
    }
}

#[test]
fn decimals_agree_with_integer_arithmetic() {
    let mut random = fastrand::Rng::with_seed(6);
    let thousandths = |n: i64| {
        let sign = if n < 0 { "-" } else { "" };
        decimal(&format!("{sign}{}.{:03}", n.abs() / 1000, n.abs() % 1000))
    };
    for _ in 0..2000 {
        let b = random.i64(-200..200) * 10_i64.pow(random.u32(0..4));
        let a = if random.bool() { b * random.i64(-99..99) } else { random.i64(-9999..9999) };
        let multiple = a.checked_rem(b).unwrap_or(a) == 0;
        assert_eq!(errors(thousandths(a), |f| f.multiple_of(thousandths(b))).is_empty(), multiple);
        assert_eq!(errors(thousandths(a), |f| f.min(thousandths(b))).is_empty(), a >= b, "{a} {b}");
    }
}
