//! What a Rust client does with a server's answer.

use fluent_error_msg::http::{FieldMap, ProblemDetails};
use fluent_error_msg::{Layer, Mapper, Message, Messages, RawError, Severity};
use serde_json::{from_str, from_value, json};

use crate::support::*;

fn sent() -> Vec<RawError> {
    let mut sent = errors(&["zip: minlength 5", "cards[2].ż: required", "odd", "zip: numeric"]);
    sent.push(RawError::new("url").at("site").with_severity(Severity::Warning));
    sent
}

#[test]
fn messages_read_back_with_their_separator_and_direction() {
    for (layer, header) in [(Layer::new(), "ar"), (Layer::new().separator(" | ").limit(1), "ja")] {
        let messages = stack([layer]).map(&sent(), &lang(header));
        let read: Messages = from_value(json!(messages)).unwrap();
        assert_eq!(json!(read), json!(messages));
        assert_eq!(read[0].is_right_to_left(), header == "ar");
        assert_eq!((read[0].layer(), read[0].file(), read[0].id()), ("received", None, None));
    }
}

#[test]
fn problem_details_read_back_and_map_to_the_same_texts() {
    let problem = Mapper::new().problem_details(&sent(), &lang("de")).with_params(&sent());
    let problem = problem.with_status(400).with_type("/invalid").with_instance("/log/1");
    let read: ProblemDetails = from_str(&problem.to_json()).unwrap();
    assert_eq!(read.to_json(), problem.to_json());
    assert_eq!((read.type_uri(), read.instance()), ("/invalid", Some("/log/1")));
    assert!(read.headers().all(|(name, _)| name != "content-language"));

    let errors = read.to_errors();
    assert_eq!(errors[0].get("required_length"), Some(&5.into()));
    assert_eq!(errors[4].severity(), Severity::Warning);
    assert_eq!(texts(&Mapper::new().map(&errors, &lang("en"))), texts(problem.messages()));
}

#[test]
fn another_servers_problem_details_are_read() {
    let body =
        json!({"balance": 30, "errors": [{"detail": "Too red", "pointer": "#/profile/color"}]});
    let read: ProblemDetails = from_value(body).unwrap();
    assert_eq!((read.status(), read.type_uri()), (422, "about:blank"));
    assert_eq!(
        read.to_errors(),
        [RawError::new("invalid").with_message("Too red").at("profile.color")]
    );
}

#[test]
fn a_field_map_reads_back_in_order() {
    let map = Mapper::new().map(&sent(), &lang("en")).field_map();
    let read: FieldMap = from_str(&map.to_json()).unwrap();
    assert_eq!(read, map);
    assert_eq!(read.for_field("ZIP").count(), 2);
    assert_eq!(Mapper::new().map(&read.to_errors(), &lang("en")).field_map(), map);
}

#[test]
fn the_wrong_shape_is_named() {
    let message = json!({"key": "a", "message": "A", "locale": "not a tag"});
    assert_mentions(from_value::<Message>(message).unwrap_err(), &["`locale`"]);
    assert_mentions(from_str::<Messages>("{}").unwrap_err(), &["`messages`"]);
    assert_mentions(from_str::<FieldMap>("[]").unwrap_err(), &["list of texts"]);
    assert_mentions(from_str::<ProblemDetails>(r#"{"errors": [{}]}"#).unwrap_err(), &["`detail`"]);
}
