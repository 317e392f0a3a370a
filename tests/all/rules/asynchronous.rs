use std::future::{poll_fn, ready};
use std::pin::pin;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll, Waker};

use fluent_error_msg::Severity;
use fluent_error_msg::rules::{Report, Rules};

/// No runtime at all.
fn finish(future: impl Future<Output = Report> + Send + 'static) -> String {
    let mut future = pin!(future);
    for _ in 0..10 {
        if let Poll::Ready(report) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return report.to_string();
        }
    }
    panic!("a rule waits for one that has not started");
}

#[test]
fn rules_run_concurrently_and_report_in_declared_order() {
    let second_ran = Arc::new(AtomicBool::new(false));
    let seen = Arc::clone(&second_ran);
    let first = move |_: &u8, _: &u8| {
        let seen = Arc::clone(&seen);
        poll_fn(
            move |_| if seen.load(Ordering::Relaxed) { Poll::Ready(false) } else { Poll::Pending },
        )
    };
    let second = move |_: &u8, _: &u8| {
        let ran = Arc::clone(&second_ran);
        async move { ran.swap(true, Ordering::Relaxed) }
    };
    let rules = Rules::<u8>::new()
        .field("a", |n| n, |f| f.available(first))
        .field("b", |n| n, |f| f.empty())
        .field("c", |n| n, |f| f.check_async(second).key("own"))
        .check_async(|_| ready(false))
        .field("d", |n| n, |f| f.empty());
    assert_eq!(finish(rules.validate_async(&1)), "a: taken\nb: empty\nc: own\ninvalid\nd: empty");
}

#[test]
fn a_failed_or_empty_field_is_not_asked_about() {
    for converted in [false, true] {
        let asked = Arc::new(Mutex::new(Vec::new()));
        let log = Arc::clone(&asked);
        let item = Rules::<&str>::new().field(
            "",
            |name| name,
            |f| {
                let f = f.available(move |name, _| {
                    log.lock().unwrap().push(name.to_owned());
                    ready(false)
                });
                f.alpha().lowercase().severity(Severity::Warning)
            },
        );
        let rules = Rules::<Vec<&str>>::new().field(
            "n",
            |names| names,
            |f| {
                let f = f.check_async(|_, _| ready(false));
                match converted {
                    true => f.map(Vec::clone, |f| f.each(|name| name.nested(item))),
                    false => f.each(|name| name.nested(item)),
                }
            },
        );
        let report = finish(rules.validate_async(&vec!["1", "", "A"]));
        assert_eq!(report, "n[0]: alpha\nn[2]: taken\nn[2]: lowercase");
        assert_eq!(*asked.lock().unwrap(), ["A"]);
    }
}

#[test]
fn a_field_that_stops_keeps_its_first_async_error() {
    let rules = Rules::<u8>::new().field(
        "n",
        |n| n,
        |f| f.available(|_, _| ready(false)).check_async(|_, _| ready(false)),
    );
    assert_eq!(finish(rules.validate_async(&1)), "n: taken\nn: invalid");
    assert_eq!(finish(rules.stop_at_first_error().validate_async(&1)), "n: taken");
}

#[test]
fn a_synchronous_run_does_not_skip_them_silently() {
    let inner = Rules::<u8>::new().field(
        "n",
        |n| n,
        |f| f.available(|_, _| ready(true)).key("own").message("Taken."),
    );
    let rules = Rules::<(u8,)>::new().field("inner", |m| &m.0, |f| f.nested(inner));
    assert!(rules.has_async() && !Rules::<u8>::new().check(|_| true).has_async());

    let report = rules.validate(&(1,));
    assert!(!report.is_valid());
    assert_eq!(
        (report[0].path().as_str(), report[0].key(), report[0].message()),
        ("inner.n", "unchecked", None)
    );
    assert!(rules.validate_sync_only(&(1,)).is_empty());
    assert_eq!(finish(rules.validate_async(&(1,))), "");
}
