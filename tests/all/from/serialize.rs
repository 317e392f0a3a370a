use std::collections::BTreeMap;

use fluent_error_msg::{Context, Mapper, RawError, from};
use serde::Serialize;
use serde_json::json;

use super::support::{PASSWORD, assert_no_password, lines};

fn read(error: &impl Serialize) -> String {
    lines(&from::serialize(error)).join(" | ")
}

#[derive(Serialize)]
enum Outside {
    Expired,
    Locked { minutes: u8 },
    Min(u8),
}

#[derive(Serialize)]
#[serde(tag = "type")]
enum Inside {
    Banned { days: u8 },
}

#[derive(Serialize)]
struct Quota {
    plan: String,
    limit: u8,
}

fn quota() -> Quota {
    Quota { plan: "free".into(), limit: 3 }
}

fn validation() -> validator::ValidationErrors {
    let mut error = validator::ValidationError::new("must_match");
    error.add_param("other".into(), &PASSWORD);
    let mut errors = validator::ValidationErrors::new();
    errors.add("again", error);
    errors
}

/// The same enum under each of serde's representations gives the same errors.
macro_rules! representation {
    ($name:ident, $($tag:tt)*) => {
        #[test]
        fn $name() {
            #[derive(Serialize)]
            #[serde(rename_all = "snake_case", $($tag)*)]
            enum App {
                NameTaken,
                #[serde(rename = "E-17")]
                TooLong {
                    #[serde(rename = "most")]
                    max: u8,
                    hint: Option<u8>,
                    #[serde(skip)]
                    _secret: &'static str,
                },
                Role { role: Outside },
                Auth(Outside),
                Account(Inside),
                OverQuota(Quota),
                Validation(validator::ValidationErrors),
                Database(#[serde(skip)] ()),
                #[serde(skip)]
                Internal,
            }
            let cases = [
                (App::NameTaken, "name_taken"),
                (App::TooLong { max: 5, hint: None, _secret: PASSWORD }, "E-17 most=5"),
                (App::Role { role: Outside::Expired }, r#"role role="Expired""#),
                (App::Auth(Outside::Expired), "Expired"),
                (App::Auth(Outside::Locked { minutes: 5 }), "Locked minutes=5"),
                (App::Auth(Outside::Min(18)), "Min min=18"),
                (App::Account(Inside::Banned { days: 2 }), "Banned days=2"),
                (App::OverQuota(quota()), r#"over_quota plan="free" limit=3"#),
                (App::Validation(validation()), "again: same_as"),
                (App::Database(()), "database"),
                (App::Internal, "invalid"),
            ];
            for (error, expected) in &cases {
                assert_eq!(read(error), *expected);
            }
            let (errors, expected): (Vec<_>, Vec<_>) = cases.into_iter().unzip();
            assert_eq!(read(&errors), expected.join(" | "));
            assert_no_password(&from::serialize(&errors));
        }
    };
}
representation!(externally_tagged,);
representation!(internally_tagged, tag = "type");
representation!(adjacently_tagged, tag = "t", content = "c");

#[derive(Serialize)]
enum App {
    Range(u8, u8),
    Between(u8, f32),
    Weak(String),
    Login { password: String, tries: u128 },
    Until { day: chrono::NaiveDate, note: &'static str },
    Many(Vec<Outside>),
    Raw(Vec<RawError>),
    Report(garde_0_22::Report),
    Forbidden(Inside),
    Odd { map: BTreeMap<u8, u8>, broken: Broken, ratio: f64 },
    Deep(Box<App>),
}

struct Broken;

impl Serialize for Broken {
    fn serialize<S: serde::Serializer>(&self, _: S) -> Result<S::Ok, S::Error> {
        Err(serde::ser::Error::custom(PASSWORD))
    }
}

#[test]
#[rustfmt::skip]
fn what_variants_hold() {
    let mut report = garde_0_22::Report::new();
    report.append(garde_0_22::Path::new("tags").join(1usize), garde_0_22::Error::new("not set"));
    let cases = [
        (App::Range(1, 5), "Range min=1 max=5"),
        (App::Between(1, 0.1), "Between arg0=1 arg1=0.1"),
        (App::Weak(PASSWORD.into()), "Weak"),
        (App::Login { password: PASSWORD.into(), tries: u128::MAX }, "Login tries=340282366920938463463374607431768211455"),
        (App::Until { day: "2030-03-05".parse().unwrap(), note: "2030-03-05 2nd" }, r#"Until day=2030-03-05 note="2030-03-05 2nd""#),
        (App::Many(vec![Outside::Expired, Outside::Min(1)]), "Expired | Min min=1"),
        (App::Many(vec![]), "Many"),
        (App::Raw(vec!["age: min 18".parse().unwrap()]), "age: min min=18"),
        (App::Report(report), "tags[1]: required"),
        (App::Odd { map: [(1, 3)].into(), broken: Broken, ratio: 0.5 }, "Odd map.1=3 ratio=0.5"),
        ((0..1000).fold(App::Range(1, 5), |inner, _| App::Deep(Box::new(inner))), "Deep"),
    ];
    for (error, expected) in cases {
        assert_eq!(read(&error), expected);
        assert_no_password(&from::serialize(&error));
    }
    assert_eq!(from::serialize(&App::Weak("x".into()))[0].value(), Some(&"x".into()));
}

#[test]
fn a_wrapper_lends_its_words_to_an_error_that_has_none() {
    let errors = from::serialize(&App::Forbidden(Inside::Banned { days: 2 }));
    let message = &Mapper::new().map(&errors, &Context::new())[0];
    assert_eq!(
        (message.key(), message.text()),
        ("Banned", "You do not have permission to do this.")
    );
}

#[test]
fn errors_that_are_no_enum() {
    assert_eq!(read(&quota()), r#"Quota plan="free" limit=3"#);
    assert_eq!(read(&json!({"code": "E1", "n": 1})), r#"E1 code="E1" n=1"#);
    assert_eq!(read(&json!({"Locked": {"minutes": 1}})), "Locked minutes=1");
    assert_eq!(read(&"not_found"), "not_found");
    assert_eq!(read(&format!("could not use {PASSWORD}")), "invalid");
    assert_eq!(read(&(Broken, 5, (), Outside::Expired)), "invalid | invalid | invalid | Expired");
    assert_eq!(read(&(None::<Outside>, Vec::<Outside>::new())), "");
}
