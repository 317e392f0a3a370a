//! The object that is being validated.

use std::cell::OnceCell;
use std::collections::HashMap;

use crate::input::Json;
use crate::raw::{FieldPath, Segment};
use crate::rules::clock::Now;

pub(super) struct Data<'a> {
    json: &'a Json,
    /// Of two members with one name the last counts, as it does for the app that reads them.
    members: HashMap<&'a str, &'a Json>,
    whole: OnceCell<serde_json::Value>,
    pub(super) now: Now,
}

impl<'a> Data<'a> {
    pub(super) fn new(json: &'a Json, now: Now) -> Option<Self> {
        let Json::Object(members) = json else { return None };
        let members = members.iter().map(|member| (member.name.as_str(), &member.value)).collect();
        Some(Self { json, members, whole: OnceCell::new(), now })
    }

    /// The member `name`, or else what that leads to as a path, or else null.
    pub(super) fn field(&self, name: &str, path: &FieldPath) -> &'a Json {
        let nested = || {
            let mut segments = path.segments();
            let Segment::Name(first) = segments.next()? else { return None };
            segments.try_fold(*self.members.get(&*first)?, |json, segment| match (json, segment) {
                (Json::List(items), Segment::Index(index)) => items.get(index),
                (Json::Object(members), segment) => {
                    let name = match segment {
                        Segment::Name(name) => name,
                        Segment::Index(index) => index.to_string().into(),
                    };
                    members.iter().rfind(|member| member.name == *name).map(|found| &found.value)
                }
                _ => None,
            })
        };
        self.members.get(name).copied().or_else(nested).unwrap_or(&Json::Null)
    }

    pub(super) fn whole(&self) -> &serde_json::Value {
        self.whole.get_or_init(|| to_serde(self.json))
    }
}

pub(super) fn to_serde(json: &Json) -> serde_json::Value {
    match json {
        Json::Null => serde_json::Value::Null,
        Json::Bool(flag) => (*flag).into(),
        Json::Number(text) => text.parse().unwrap_or_default(),
        Json::Text(text) => text.as_str().into(),
        Json::List(items) => items.iter().map(to_serde).collect(),
        Json::Object(members) => {
            members.iter().map(|member| (member.name.as_str(), to_serde(&member.value))).collect()
        }
    }
}

/// A string's text, or a number or bool as it is written.
pub(super) fn text(json: &Json) -> Option<&str> {
    match json {
        Json::Text(text) => Some(text),
        Json::Number(text) => Some(text),
        Json::Bool(flag) => Some(if *flag { "true" } else { "false" }),
        _ => None,
    }
}
