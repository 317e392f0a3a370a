//! A JSON body, which tells what serde's error leaves open.

use serde::de::DeserializeOwned;

use super::failure::Failure;
use super::formats;
use super::texts::{self, Found};
use crate::input::{Json, Member};
use crate::raw::{FieldPath, RawError, Segment};

/// Deserializes a JSON body. With the body at hand it says more than [`serde_error`](super::serde_error):
/// it finds the field inside `flatten` and tagged enums, and tells a date from a time.
///
/// ```
/// use fluent_error_msg::{Context, Mapper, from};
///
/// #[derive(Debug, serde::Deserialize)]
/// #[serde(tag = "kind")]
/// enum Pet {
///     Dog { age: u8 },
/// }
///
/// let errors = from::json::<Pet>(br#"{"kind": "Dog", "age": 300}"#).unwrap_err();
/// assert_eq!(Mapper::new().map(&errors, &Context::new()).to_string(), "Age must be at most 255.");
/// ```
///
/// # Errors
///
/// One raw error: `bad_request` if the body is not JSON or has text behind it, and else what is wrong
/// with the first field that `T` refuses.
pub fn json<T: DeserializeOwned>(body: &[u8]) -> Result<T, Vec<RawError>> {
    serde_json::from_slice(body).map_err(|_| vec![explain(body, failure::<T>)])
}

/// Tracking the path is slow, so only a body that failed is read this way.
fn failure<T: DeserializeOwned>(body: &[u8]) -> Option<Failure> {
    let mut json = serde_json::Deserializer::from_slice(body);
    serde_path_to_error::deserialize::<_, T>(&mut json).err().as_ref().map(Failure::of)
}

type Fail = fn(&[u8]) -> Option<Failure>;

fn explain(body: &[u8], fail: Fail) -> RawError {
    let (Ok(mut json), Some(mut failure)) = (serde_json::from_slice::<Json>(body), fail(body))
    else {
        return RawError::new("bad_request");
    };
    // That is what `serde_json` says of an enum that gets neither text nor an object.
    if failure.text == "expected value" {
        return RawError::new("choice").at(failure.path);
    }
    let error = failure.to_error(false);
    let Some(value) = find(&mut json, &failure.path) else { return error };
    let found = texts::found(&failure.text);
    let is_variant =
        |member: &Member| matches!(found, Some(Found::Variant(name)) if member.name == name);
    match value {
        Json::Object(members) if members.iter().any(is_variant) => return error,
        Json::Object(_) | Json::List(_) if *error.path() == failure.path => {}
        _ if ["date", "time", "datetime"].contains(&error.key()) => {
            let expected = expected_at(&failure.path, json, fail);
            let key = expected.as_deref().and_then(formats::expected_key);
            return key.into_iter().fold(error, RawError::with_key);
        }
        _ => return error,
    }

    // The path ends at a group. Either the group is refused, or serde had buffered what is inside it.
    let mut places = Vec::new();
    found.iter().for_each(|found| search(value, found, &mut Vec::new(), &mut places));
    let of_group = expected_at(&failure.path, json, fail);
    if texts::expected(&failure.text)
        .zip(of_group)
        .is_some_and(|(own, group)| own.starts_with(&group))
    {
        return error;
    }
    let [place] = &places[..] else { return failure.to_error(true) };
    failure.path = failure.path.join(place);
    failure.to_error(false)
}

/// What the type at `path` expects. A visitor says so when it is given a value of another type.
fn expected_at(path: &FieldPath, mut json: Json, fail: Fail) -> Option<String> {
    let mut ask = |probe: Json| {
        *find(&mut json, path)? = probe;
        let failure = fail(json.to_string().as_bytes()).filter(|failure| failure.path == *path)?;
        texts::expected(&failure.text).map(String::from)
    };
    ask(Json::Bool(true)).or_else(|| ask(Json::Text(String::new())))
}

fn find<'j>(json: &'j mut Json, path: &FieldPath) -> Option<&'j mut Json> {
    path.segments().try_fold(json, |json, segment| match (json, segment) {
        (Json::List(items), Segment::Index(index)) => items.get_mut(index),
        (Json::Object(members), Segment::Name(name)) => {
            members.iter_mut().find(|member| member.name == *name).map(|member| &mut member.value)
        }
        _ => None,
    })
}

/// Gathers the paths of the values that `found` describes. A second shows that it is not known which.
fn search<'j>(
    json: &'j Json,
    found: &Found<'_>,
    way: &mut Vec<Segment<'j>>,
    places: &mut Vec<FieldPath>,
) {
    if places.len() < 2 && !way.is_empty() && found.is(json) {
        places.push(way.iter().cloned().collect());
    }
    let mut enter = |segment, inner| {
        way.push(segment);
        search(inner, found, way, places);
        way.pop();
    };
    match json {
        Json::List(items) => {
            items.iter().enumerate().for_each(|(at, item)| enter(Segment::Index(at), item))
        }
        Json::Object(members) => {
            members.iter().for_each(|member| {
                enter(Segment::Name(member.name.as_str().into()), &member.value)
            });
        }
        _ => {}
    }
}
