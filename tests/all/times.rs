//! Limits with a time, and times of day.

use fluent_error_msg::{Context, Mapper, RawError, Value};
use serde_json::json;

use crate::support::*;

fn after(limit: impl Into<Value>) -> String {
    say_of(&Mapper::new(), &Context::new(), RawError::new("after").param("min", limit))
}

fn half_past_two() -> String {
    after(Value::date_time(2030, 3, 5, 14, 30, 0).unwrap())
}

#[test]
fn a_limit_shows_its_time() {
    let expected = if cfg!(feature = "dates") { "March 5, 2030 at 2:30 PM" } else { "2030-03-05" };
    assert_mentions(half_past_two(), &[expected, ":30"]);
    assert!(!after(Value::date(2030, 3, 5).unwrap()).contains(':'));
    assert_mentions(after(Value::date_time(2030, 3, 5, 14, 30, 7).unwrap()), &[":30:07"]);
    for key in ["min_date", "max_date", "before"] {
        assert_mentions(say(&Mapper::new(), "de", &format!("{key} 2030-03-05T00:00")), &["00:00"]);
    }
    let range = say(&Mapper::new(), "de", "date_range 2030-03-05T10:15 2030-03-05T17:45");
    assert_mentions(range, &["10:15", "17:45"]);
}

#[test]
fn text_and_json_show_the_time_as_it_is_written() {
    let mapper = Mapper::new();
    for text in [
        "2030-03-05T14:30",
        "2030-03-05 14:30:00",
        "2030-03-05T14:30:00.250Z",
        "2030-03-05T14:30:00-11:00",
        "2030-03-05T14:30:00+01:00[Europe/Paris]",
        "2030-03-05 14:30:00 UTC",
        "2030-03-05 14:30:00 CET",
        "2030-03-05 2:30 PM",
        "2030-03-05 2:30p.m.",
        "2030-03-05T1430",
        "2030-03-05T143000Z",
    ] {
        assert_eq!(say(&mapper, "en", &format!("after '{text}'")), half_past_two(), "{text}");
        for min in [json!(text), json!({"date": text})] {
            let error = json!({"key": "after", "params": {"min": min}});
            let error: RawError = serde_json::from_value(error).unwrap();
            assert_eq!(say_of(&mapper, &Context::new(), error), half_past_two(), "{text}");
        }
    }
    for (text, time) in [("T14", (14, 0, 0)), (" 12:05 AM", (0, 5, 0)), (" 12:05 pm", (12, 5, 0))] {
        let error: RawError = format!("after '2030-03-05{text}'").parse().unwrap();
        assert_eq!(error.get("min").unwrap().as_time(), Some(time), "{text}");
    }
}

#[test]
fn any_other_json_object_spreads_into_its_members() {
    let error = json!({"key": "k", "params": {"slot": {"date": "2030-03-05", "time": "14:30"}}});
    let mapper = stack([en("error-k = { $slot_date } { $slot_time }")]);
    let error = serde_json::from_value(error).unwrap();
    assert_eq!(say_of(&mapper, &Context::new(), error), "2030-03-05 14:30");
}

#[test]
fn a_time_survives_serde_and_the_text_form() {
    let error: RawError = "start: after 2030-03-05T14:30:07".parse().unwrap();
    let json = serde_json::to_string(&error).unwrap();
    for copy in
        [serde_json::from_str::<RawError>(&json).unwrap(), error.to_string().parse().unwrap()]
    {
        let min = copy.get("min").unwrap();
        assert_eq!((min.as_date(), min.as_time()), (Some((2030, 3, 5)), Some((14, 30, 7))));
    }
    assert_mentions(Value::date_time(2030, 3, 5, 24, 0, 0).unwrap_err(), &["no time 24:00"]);
    assert_mentions(Value::date_time(2030, 2, 30, 0, 0, 0).unwrap_err(), &["no day 30"]);
}

#[cfg(feature = "chrono")]
#[test]
fn chrono_keeps_its_time() {
    let moment =
        chrono::NaiveDate::from_ymd_opt(2030, 3, 5).unwrap().and_hms_opt(14, 30, 0).unwrap();
    let zoned =
        moment.and_local_timezone(chrono::FixedOffset::west_opt(11 * 3600).unwrap()).unwrap();
    assert_eq!(
        [after(moment), after(moment.and_utc()), after(zoned)],
        [(); 3].map(|()| half_past_two())
    );
    assert_eq!(Value::from(moment.date()).as_time(), None);
    assert_eq!(Value::from(moment.time()).as_str(), Some("14:30"));
}

#[cfg(feature = "jiff")]
#[test]
fn jiff_keeps_its_time() {
    let moment: jiff::civil::DateTime = "2030-03-05T14:30".parse().unwrap();
    assert_eq!(after(moment), half_past_two());
    assert_eq!(Value::from(moment.date()).as_time(), None);
    assert_eq!(Value::from(moment.time()).as_str(), Some("14:30"));
}

#[cfg(feature = "time")]
#[test]
fn time_keeps_its_time() {
    let day = time::Date::from_calendar_date(2030, time::Month::March, 5).unwrap();
    let moment = day.with_hms(14, 30, 0).unwrap();
    let zoned = moment.assume_offset(time::UtcOffset::from_hms(-11, 0, 0).unwrap());
    assert_eq!([after(moment), after(zoned)], [(); 2].map(|()| half_past_two()));
    assert_eq!(Value::from(day).as_time(), None);
    assert_eq!(Value::from(moment.time()).as_str(), Some("14:30"));
}

#[cfg(feature = "dates")]
#[test]
fn a_time_follows_the_readers_clock() {
    for (reader, error, expected) in [
        ("en", "min_time 14:30", "2:30 PM or later"),
        ("en", "max_time 9:05", "9:05 AM or earlier"),
        ("en", "max_time 00:00:30", "12:00:30 AM"),
        ("en-GB", "min_time 14:30", "14:30 or later"),
        ("en-GB", "after 2030-03-05T14:30", "5 March 2030 at 14:30"),
        ("de", "after 2030-03-05T14:30", "5. März 2030 um 14:30"),
        ("fr-CA", "min_time 14:30", "14 h 30"),
        ("ko", "min_time 14:30", "오후 2:30"),
        ("sl", "after 2030-03-05T14:30", "5. marec 2030 ob 14:30"),
        ("en", "min_time noon", "noon or later"),
    ] {
        assert_mentions(say(&Mapper::new(), reader, error), &[expected]);
    }
}

#[cfg(feature = "dates")]
#[test]
fn datetime_shows_a_time_only_with_a_time_style() {
    for (options, value, expected) in [
        ("", "2030-03-05T14:30:07", "March 5, 2030"),
        (r#"dateStyle: "short""#, "2030-03-05T14:30", "3/5/30"),
        (r#"timeStyle: "short""#, "2030-03-05T14:30:07", "2:30 PM"),
        (r#"timeStyle: "medium""#, "2030-03-05T14:30", "2:30:00 PM"),
        (r#"dateStyle: "medium", timeStyle: "short""#, "2030-03-05T14:30", "Mar 5, 2030, 2:30 PM"),
        (r#"timeStyle: "short""#, "2030-03-05", "March 5, 2030"),
        (r#"timeStyle: "short""#, "14:30", "2:30 PM"),
    ] {
        let mapper = stack([en(&format!("error-after = {{ DATETIME($min, {options}) }}"))]);
        assert_eq!(say(&mapper, "en", &format!("after {value}")), expected, "{options}");
    }
}

#[cfg(feature = "dates")]
#[test]
fn a_built_in_sentence_ends_in_one_full_stop() {
    let error = "after 2030-03-05T14:30";
    assert_eq!(
        say(&Mapper::new(), "en-CA", error),
        "This field must be after March 5, 2030 at 2:30 p.m."
    );
    assert!(say(&Mapper::new(), "ru", "max_date 2030-03-05").ends_with("2030 г."));
    let isolating =
        stack([fluent_error_msg::Layer::new().isolate(fluent_error_msg::Isolate::Always)]);
    assert!(say(&isolating, "en-CA", error).ends_with("p.m.\u{2069}"));
    // An app's text is printed as it was written.
    assert_eq!(say(&stack([en("error-k = Ask { $who }.")]), "en", "k who=Inc."), "Ask Inc..");
}
