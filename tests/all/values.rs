//! Values from the standard library's types.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashSet, VecDeque};
use std::net::{IpAddr, Ipv4Addr};
use std::num::NonZeroU8;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use fluent_error_msg::{Context, Layer, RawError, Value};

use crate::support::*;

#[test]
fn what_an_apps_errors_hold_converts() {
    for (value, expected) in [
        (Value::from(Some(3_u8)), "3"),
        (Some(Some("a")).into(), "a"),
        (NonZeroU8::MAX.into(), "255"),
        (u128::MAX.into(), "340282366920938463463374607431768211455"),
        (0.1_f32.into(), "0.1"),
        ('x'.into(), "x"),
        (Cow::Borrowed("a").into(), "a"),
        (Arc::<str>::from("a").into(), "a"),
        (Path::new("a/b.txt").into(), "a/b.txt"),
        (Ipv4Addr::new(192, 0, 2, 1).into(), "192.0.2.1"),
        (Duration::from_millis(1500).into(), "1.5"),
        (VecDeque::from([2, 1]).into(), "2, 1"),
        (HashSet::from(["c", "a", "b"]).into(), "a, b, c"),
        (vec![Some(1), None, Some(3)].into(), "1, 3"),
    ] {
        assert_eq!(value.to_string(), expected);
    }
}

#[test]
fn it_converts_when_it_is_borrowed_too() {
    let held = (
        Some(String::from("a")),
        ["S", "M"],
        BTreeSet::from([2, 1]),
        HashSet::from([2, 1]),
        Duration::from_secs(9),
        IpAddr::from([192, 0, 2, 1]),
    );
    let (a, b, c, d, e, f) = &held;
    let values: [Value; 6] = [a.into(), b.into(), c.into(), d.into(), e.into(), f.into()];
    assert_eq!(
        values.map(|value| value.to_string()),
        ["a", "S, M", "1, 2", "1, 2", "9", "192.0.2.1"]
    );
}

#[test]
fn none_sets_nothing() {
    let error = RawError::new("k").param("v", None::<u8>).with_value(None::<&str>);
    assert_eq!((error.params().count(), error.value()), (0, None));
    assert_eq!(error, RawError::new("k"));

    let mapper =
        stack([en("error-k = { $v }").var("v", "outer"), Layer::new().var("v", None::<u8>)]);
    assert_eq!(say_of(&mapper, &Context::new().var("v", None::<u8>), error), "outer");
}
