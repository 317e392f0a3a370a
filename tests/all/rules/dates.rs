use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, UNIX_EPOCH};

use fluent_error_msg::rules::{Date, Rules, from_today};

use super::errors;

fn day(text: &str) -> Date {
    text.parse().unwrap()
}

#[test]
fn limits_are_days() {
    let d = day("2030-03-05");
    assert_eq!(errors(d, |f| f.min_date(d).max_date(d).date_range(d, d).same_day(d)), "");
    assert_eq!(
        errors(d, |f| f.after(d).before(d).same_day(d.add_days(1)).leap_year()),
        "after min=2030-03-05\nbefore max=2030-03-05\nequal expected=2030-03-06\nleap_year",
    );
    assert_eq!(errors(None::<Date>, |f| f.past().future().after(d)), "");
    assert_eq!(
        (errors(2000_u16, |f| f.leap_year()), errors(1900_u16, |f| f.leap_year())),
        ("".into(), "leap_year".into())
    );
}

#[test]
fn the_system_clock_is_the_default() {
    assert_eq!(errors(day("2001-01-01"), |f| f.past().future()), "future");
    assert_eq!(errors(day("9001-01-01"), |f| f.past().future()), "past");
}

#[test]
fn the_outermost_clock_is_read_once_and_only_if_needed() {
    let reads = Arc::new(AtomicUsize::new(0));
    let counter = Arc::clone(&reads);
    let inner = Rules::<Date>::new()
        .field("", |d| d, |f| f.past().future().min_date(from_today(|today, _| today)))
        .clock(|| day("1999-01-01"));
    let outer = Rules::<Vec<Date>>::new().field("d", |d| d, |f| f.each(|d| d.nested(&inner)));
    let days = vec![day("2030-03-05"), day("2030-03-06")];
    assert_eq!(outer.validate(&days).to_string(), "d[0]: past\nd[1]: past");

    let outer = outer.clock(move || {
        counter.fetch_add(1, Ordering::Relaxed);
        day("2030-03-05")
    });
    assert!(outer.validate(&Vec::new()).is_valid());
    assert_eq!(reads.load(Ordering::Relaxed), 0);
    assert_eq!(outer.validate(&days).to_string(), "d[0]: past\nd[0]: future\nd[1]: past");
    assert_eq!(reads.load(Ordering::Relaxed), 1);
}

#[test]
fn times_on_one_day_are_told_apart() {
    let at = |seconds| UNIX_EPOCH + Duration::from_secs(seconds);
    let rules = Rules::<[Option<_>; 2]>::new()
        .field("start", |m| &m[0], |f| f.past().before_field("end", |m| &m[1]))
        .field("end", |m| &m[1], |f| f.after_field("start", |m| &m[0]))
        .clock(move || at(100));
    assert_eq!(rules.validate(&[Some(at(99)), Some(at(100))]).to_string(), "");
    assert_eq!(rules.validate(&[Some(at(99)), None]).to_string(), "");
    assert_eq!(
        rules.validate(&[Some(at(100)), Some(at(100))]).to_string(),
        "start: past\nstart: before_field other=\"end\"\nend: after_field other=\"start\"",
    );
}

#[test]
fn a_limit_with_a_time_is_a_moment() {
    let at = |minutes: u64| UNIX_EPOCH + Duration::from_secs(minutes * 60);
    let (early, late) = (at(600), at(870));
    assert_eq!(errors(late, |f| f.after(early).same_day(early).not_equal(early).equal(late)), "");
    assert_eq!(errors(late + Duration::from_nanos(1), |f| f.after(late)), "");
    assert_eq!(
        errors(early, |f| f.min_date(move |_: &_| late).date_range(late, at(900)).equal(late)),
        "min_date min=1970-01-01T14:30\ndate_range min=1970-01-01T14:30 max=1970-01-01T15:00\n\
         equal expected=1970-01-01T14:30",
    );
    assert_eq!(errors(early, |f| f.same_day(at(2000))), "equal expected=1970-01-02");
    assert_eq!(
        errors(day("1970-01-01"), |f| f.min_date(late).before(late)),
        "before max=1970-01-01"
    );
}

#[cfg(feature = "chrono")]
#[test]
fn moments_in_two_zones_compare_as_instants() {
    let at = |text| chrono::DateTime::parse_from_rfc3339(text).unwrap();
    let (east, west) = (at("2030-03-06T01:00:00+09:00"), at("2030-03-05T12:00:00-05:00"));
    assert_eq!(errors(east, |f| f.before(west).after(west)), "after min=2030-03-05T12:00");
    assert_eq!(errors(east, |f| f.one_of([east.to_utc()]).after(west.naive_local())), "");
}

#[test]
fn arithmetic_agrees_with_counting_days() {
    let start = day("1896-01-01");
    let mut counted = start;
    for n in 1..42_000 {
        let (year, month) = (counted.year(), counted.month());
        let next =
            Date::new(year, month, counted.day() + 1).or_else(|_| Date::new(year, month + 1, 1));
        counted = next.or_else(|_| Date::new(year + 1, 1, 1)).unwrap();
        assert_eq!((start.add_days(n), counted.add_days(-n)), (counted, start));
    }
    assert_eq!(day("2030-01-31").add_months(-11), day("2029-02-28"));
    assert_eq!(start.add_years(i32::MAX).add_days(i32::MAX).year(), i32::MAX);
    assert_eq!(errors(UNIX_EPOCH - Duration::from_secs(1), |f| f.same_day(day("1969-12-31"))), "");
}

/// `late` is 1970-01-02 00:30 at UTC+2, which is 22:30 the day before in UTC.
#[cfg(any(feature = "chrono", feature = "jiff", feature = "time"))]
fn keeps_its_zone<D>(late: D)
where
    D: fluent_error_msg::rules::FieldValue<Content = D> + 'static,
    D: fluent_error_msg::rules::Scalar<Kind = fluent_error_msg::rules::kind::Date>,
{
    for (minute, expected) in [(29, "past"), (31, "future")] {
        let rules = Rules::<D>::new()
            .field("", |d| d, |f| f.same_day(day("1970-01-02")).past().future())
            .clock(move || UNIX_EPOCH + Duration::from_secs(22 * 3600 + minute * 60));
        assert_eq!(rules.validate(&late).to_string(), expected);
    }
}

#[cfg(feature = "chrono")]
#[test]
fn chrono_types() {
    let late = chrono::DateTime::parse_from_rfc3339("1970-01-02T00:30:00+02:00").unwrap();
    assert_eq!(errors(late.naive_local(), |f| f.after(late.date_naive())), "after min=1970-01-02");
    keeps_its_zone(late);
}

#[cfg(feature = "jiff")]
#[test]
fn jiff_types() {
    let local = jiff::civil::date(1970, 1, 2).at(0, 30, 0, 0);
    assert_eq!(errors(local, |f| f.after(local.date())), "after min=1970-01-02");
    let instant = jiff::Timestamp::from_second(22 * 3600 + 1800).unwrap();
    assert_eq!(errors(instant, |f| f.same_day(day("1970-01-01"))), "");
    keeps_its_zone(jiff::ZonedDateTime::new(
        instant,
        jiff::tz::TimeZone::fixed(jiff::tz::offset(2)),
    ));
}

#[cfg(feature = "time")]
#[test]
fn time_types() {
    let local = time::Date::from_ordinal_date(1970, 2).unwrap().with_hms(0, 30, 0).unwrap();
    assert_eq!(errors(local, |f| f.after(local.date())), "after min=1970-01-02");
    keeps_its_zone(local.assume_offset(time::UtcOffset::from_hms(2, 0, 0).unwrap()));
}
