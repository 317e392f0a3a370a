//! Which async rules a check starts, and which answers count.

use std::future::ready;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use fluent_error_msg::RawError;
use fluent_error_msg::form::LiveForm;
use fluent_error_msg::form::State::Pending;
use fluent_error_msg::rules::Rules;

use super::{NONE, answered, held};

type Pair = (String, String);

/// A form whose two fields each ask whether they are `admin`, and the values that were asked about.
fn logged() -> (LiveForm<Pair>, impl Fn() -> Vec<String>) {
    let asked = Arc::new(Mutex::new(Vec::new()));
    let log = Arc::clone(&asked);
    let is_free = move |text: &str, _: &Pair| {
        log.lock().unwrap().push(text.to_owned());
        ready(text != "admin")
    };
    let rules = Rules::<Pair>::new()
        .field("a", |pair| &pair.0, |f| f.available(is_free.clone()))
        .field("b", |pair| &pair.1, |f| f.available(is_free));
    let form = LiveForm::new(("admin".into(), "one".into()), rules);
    (form, move || std::mem::take(&mut *asked.lock().unwrap()))
}

#[test]
fn a_field_is_asked_about_once_for_each_value() {
    let (mut form, asked) = logged();
    form.apply(answered(form.check()));
    assert_eq!(asked(), ["admin", "one"]);
    form.apply(answered(form.check()));
    assert_eq!(asked(), NONE);

    form.change("b", |pair| pair.1 = "two".into());
    form.apply(answered(form.check()));
    assert_eq!(asked(), ["two"]);
    assert_eq!(held(&form), ["a: taken"]);

    form.update("a", |_| {});
    form.apply(answered(form.check()));
    assert_eq!(asked(), ["admin"]);
}

#[test]
fn a_second_check_shares_the_request_of_the_first() {
    let (mut form, asked) = logged();
    let first = form.check();
    form.change("b", |pair| pair.1 = "two".into());
    let second = form.check();
    drop(first);
    drop(answered(second));
    form.apply(answered(form.check()));
    assert_eq!(asked(), ["admin", "one", "two"]);
    assert_eq!(held(&form), ["a: taken"]);
    assert!(!form.is(Pending));
}

#[test]
fn a_check_that_was_dropped_is_asked_again() {
    let (mut form, asked) = logged();
    drop(form.check());
    form.apply(answered(form.check()));
    assert_eq!(asked(), ["admin", "one", "admin", "one"]);
    assert!(!form.is(Pending));
}

#[tokio::test]
async fn a_slow_answer_wakes_every_check_that_still_waits() {
    let calls = Arc::new(AtomicUsize::new(0));
    let count = Arc::clone(&calls);
    let slow = move |_: &String| {
        count.fetch_add(1, Ordering::Relaxed);
        async {
            tokio::time::sleep(Duration::from_millis(20)).await;
            false
        }
    };
    let mut form = LiveForm::new(String::new(), Rules::new().check_async(slow));
    let [first, second, last] = [(); 3].map(|()| tokio::spawn(form.check()));
    tokio::task::yield_now().await;
    last.abort();
    for check in [first, second] {
        form.apply(tokio::time::timeout(Duration::from_secs(60), check).await.unwrap().unwrap());
        assert_eq!(held(&form), [": invalid"]);
    }
    assert_eq!(calls.load(Ordering::Relaxed), 1);
}

#[test]
fn a_models_answer_about_a_field_with_its_own_rule_is_still_the_models() {
    let rules = Rules::<Pair>::new()
        .field("a", |pair| &pair.0, |f| f.available(|_, _| ready(true)))
        .check_async(|(a, b)| ready((a == b).then(|| RawError::new("clash").at("a"))));
    let mut form = LiveForm::new(("x".into(), "x".into()), rules);
    let late = form.check();
    form.change("b", |pair| pair.1 = "y".into());
    form.apply(answered(late));
    assert!(held(&form).is_empty() && form.is(Pending) && !form.field("a").is(Pending));

    form.change("b", |pair| pair.1 = "x".into());
    form.apply(answered(form.check()));
    assert_eq!(held(&form), ["a: clash"]);
    form.change("b", |pair| pair.1 = "z".into());
    assert_eq!(held(&form), NONE);
}

#[test]
fn a_rule_that_a_condition_adds_is_asked() {
    let rules = Rules::<Pair>::new().field(
        "a",
        |pair| &pair.0,
        |f| {
            f.available(|_, _| ready(true))
                .when(|pair| pair.1 == "strict", |f| f.check_async(|_, _| ready(false)))
        },
    );
    let mut form = LiveForm::new(("x".into(), String::new()), rules);
    form.apply(answered(form.check()));
    form.change("b", |pair| pair.1 = "strict".into());
    assert!(!form.submit());
    form.apply(answered(form.check()));
    assert_eq!(held(&form), ["a: invalid"]);
}

#[test]
fn a_dependency_on_every_item_follows_each_change_that_reaches_one() {
    for (changed, is_old) in
        [("l", true), ("l[2]", true), ("l[2].x", true), ("l[2].y", false), ("m", false)]
    {
        let mut form = logged().0.depends_on("a", "l.x");
        form.apply(answered(form.check()));
        form.change(changed, |_| {});
        assert_eq!(form.field("a").is(Pending), is_old, "{changed}");
    }
}
