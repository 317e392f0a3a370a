//! Types that parse a string, each from its real crate.

use std::collections::BTreeMap;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use fluent_error_msg::from;
use serde::de::DeserializeOwned;
use serde_json::json;

use super::support::{PASSWORD, assert_no_password};

/// What is wrong in the keys for these texts: from the error alone, which may be any of `guesses`,
/// and from the body, which is the first.
fn faults<T: DeserializeOwned>(name: &str, texts: &[&str], guesses: &[&str]) -> Vec<String> {
    let faults = texts.iter().chain(&["", PASSWORD]).filter_map(|text| {
        let body = json!({name: text}).to_string();
        let mut json = serde_json::Deserializer::from_str(&body);
        let error = serde_path_to_error::deserialize::<_, BTreeMap<String, T>>(&mut json).err();
        let error = error.unwrap_or_else(|| panic!("{text:?} is a {}", std::any::type_name::<T>()));
        let alone = from::serde_error(&error).remove(0);
        let exact = from::json::<BTreeMap<String, T>>(body.as_bytes()).err().unwrap().remove(0);
        assert_no_password(&[alone.clone(), exact.clone()]);
        assert!(*alone.path() == name && *exact.path() == name);
        let is_right = guesses.contains(&alone.key()) && exact.key() == guesses[0];
        (!is_right).then(|| {
            format!("{} {text:?}: {alone}, {exact} from {error}", std::any::type_name::<T>())
        })
    });
    faults.collect()
}

#[track_caller]
fn assert_none(faults: &[Vec<String>]) {
    assert!(faults.iter().all(Vec::is_empty), "{}", faults.concat().join("\n"));
}

#[derive(serde::Deserialize)]
struct Rfc3339(
    #[serde(with = "time::serde::rfc3339")]
    #[expect(dead_code)]
    time::OffsetDateTime,
);

const DAYS: &[&str] = &[
    "2030-02-30",
    "2030-13-01",
    "05/03/2030",
    "2030-03",
    "2030-03-05x",
    "2030/03/05",
    "2030-03x05",
];
const CLOCKS: &[&str] = &["25:00:00", "12:61:00", "noon", "12:30:00x", "1"];
const MOMENTS: &[&str] =
    &["2030-02-30T10:00:00", "2030-03-05T25:00:00", "2030-03-05T", "2030-03-05T10:00:00+99:00"];
const NO_ZONE: &[&str] = &["2030-03-05", "2030-03-05T10:00:00"];

#[test]
fn dates() {
    assert_none(&[
        faults::<chrono::NaiveDate>("f", DAYS, &["date"]),
        faults::<jiff::civil::Date>("f", DAYS, &["date"]),
        faults::<time::Date>("f", DAYS, &["date"]),
    ]);
}

#[test]
fn times() {
    assert_none(&[
        faults::<chrono::NaiveTime>("opening_time", CLOCKS, &["time"]),
        faults::<jiff::civil::Time>("opening_time", CLOCKS, &["time"]),
        faults::<time::Time>("opening_time", CLOCKS, &["time"]),
        faults::<chrono::NaiveTime>("f", CLOCKS, &["time", "date"]),
    ]);
}

#[test]
fn dates_with_a_time() {
    let zoned = &[MOMENTS, NO_ZONE].concat();
    for (name, guesses) in [("startsAt", &["datetime"][..]), ("f", &["datetime", "date", "time"])] {
        assert_none(&[
            faults::<chrono::NaiveDateTime>(name, MOMENTS, guesses),
            faults::<chrono::DateTime<chrono::Utc>>(name, zoned, guesses),
            faults::<jiff::civil::DateTime>(name, MOMENTS, guesses),
            faults::<jiff::Timestamp>(name, zoned, guesses),
            faults::<jiff::ZonedDateTime>(name, zoned, guesses),
            faults::<time::PrimitiveDateTime>(name, MOMENTS, guesses),
            faults::<time::OffsetDateTime>(name, zoned, guesses),
            faults::<Rfc3339>(name, zoned, guesses),
        ]);
    }
}

#[test]
fn addresses_ids_and_decimals() {
    let urls = [
        "x",
        "http://",
        "http://a:99999",
        "http://1.2.3.999",
        "http://[::",
        "http://a b",
        "http://xn--",
    ];
    assert_none(&[
        faults::<url::Url>("f", &urls, &["url"]),
        faults::<uuid::Uuid>("f", &["123", "67e55044-10b1-426f-9247-bb680e5fe0cX"], &["uuid"]),
        faults::<IpAddr>("f", &["1.2.3"], &["ip"]),
        faults::<Ipv4Addr>("f", &["::1"], &["ip"]),
        faults::<Ipv6Addr>("f", &["1.2.3.4"], &["ip"]),
        faults::<rust_decimal::Decimal>("f", &["1,5", "1.2.3"], &["number"]),
    ]);
}

#[test]
fn another_json_type_is_asked_for_by_name() {
    fn error<T: DeserializeOwned>() -> String {
        from::json::<T>(b"true").err().unwrap()[0].to_string()
    }
    for error in [error::<chrono::NaiveDate>(), error::<time::Date>(), error::<url::Url>()] {
        assert_eq!(error, r#"type expected="string""#);
    }
    assert_eq!(error::<rust_decimal::Decimal>(), r#"type expected="number""#);
}
