//! An app's own errors, read through `Serialize`.

mod shape;
mod tree;
mod writer;

use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use self::shape::Content;
use self::tree::{Node, object};
use self::writer::Writer;
use super::paths::unraw;
use super::{garde, params, validator};
use crate::raw::keys::Signature;
use crate::raw::{FieldPath, RawError, Segment, Value};

/// Converts an app's error enum, or a list of them: the variant's name is the key, and its fields are
/// the parameters. It needs no feature, and follows serde's renames, tags and `skip`.
///
/// A variant that wraps other errors gives those. What cannot be serialized is `invalid`. The errors
/// have no field: set one with [`RawError::at`].
///
/// ```
/// use fluent_error_msg::{Context, Layer, Mapper, from};
///
/// #[derive(serde::Serialize)]
/// enum OrderError {
///     OutOfStock { left: u32 },
///     NotFound,
/// }
///
/// let mapper = Mapper::new().scope(Layer::new().ftl("en", "error-out-of-stock = Only { $left } left."))?;
/// let errors = from::serialize(&[OrderError::OutOfStock { left: 2 }, OrderError::NotFound]);
/// let messages = mapper.map(&errors, &Context::new());
/// assert_eq!(messages.to_string(), "Only 2 left. We could not find what you are looking for.");
/// # Ok::<(), fluent_error_msg::Error>(())
/// ```
#[must_use]
pub fn serialize<T: Serialize + ?Sized>(error: &T) -> Vec<RawError> {
    errors(&Writer::default().node(error))
}

fn errors(node: &Node) -> Vec<RawError> {
    match node {
        Node::None => Vec::new(),
        Node::List(items) => items.iter().flat_map(errors).collect(),
        _ => wrapped(Content::Node(node)).unwrap_or_else(|| {
            let error = shape::other(node).map(|(key, content)| with_content(key, content));
            vec![error.unwrap_or_else(|| RawError::new("invalid"))]
        }),
    }
}

/// The errors that `content` is, if it is errors and not data. Never none.
fn wrapped(content: Content<'_>) -> Option<Vec<RawError>> {
    if let Some(errors) = of_a_library(content).filter(|errors| !errors.is_empty()) {
        return Some(errors);
    }
    if let Content::Node(Node::List(items)) = content.bare() {
        let lists: Option<Vec<_>> = items.iter().map(|item| wrapped(Content::Node(item))).collect();
        return lists.map(|lists| lists.concat()).filter(|errors| !errors.is_empty());
    }
    let (name, inner) = shape::variant(content)?;
    let Some(errors) = wrapped(inner) else { return Some(vec![with_content(name, inner)]) };
    // `Forbidden(Role::Guest)` looks like a wrapper, and its words are those of the outer variant.
    let backed = errors.into_iter().map(|error| match error.fallback() {
        None if error.path().is_root() && Signature::find(error.key()).is_none() => {
            error.with_fallback(name)
        }
        _ => error,
    });
    Some(backed.collect())
}

/// Raw errors and those of the validation crates, which have their own keys and hold submitted values.
fn of_a_library(content: Content<'_>) -> Option<Vec<RawError>> {
    let Content::Fields(fields) = content.bare() else { return None };
    let first = fields.first()?;
    match (content, first.name.as_str(), &first.value) {
        (Content::Node(Node::Fields(_)), "key", Node::Tag(_)) => {
            RawError::deserialize(object(fields)).ok().map(|error| vec![error])
        }
        (_, "errors", Node::List(pairs)) if fields.len() == 1 => {
            pairs.iter().map(garde_pair).collect::<Option<_>>().map(garde::convert)
        }
        // Inside an internally tagged variant, they have lost the name of their type.
        _ => validator::read(&object(fields)),
    }
}

fn garde_pair(pair: &Node) -> Option<(FieldPath, String)> {
    #[derive(Deserialize)]
    struct Error {
        message: String,
    }
    let (steps, error) = <(Vec<(String, String)>, Error)>::deserialize(pair.to_json()).ok()?;
    let segments = steps.iter().filter_map(|(kind, text)| match (kind.as_str(), text.parse()) {
        ("none", _) => None,
        ("index", Ok(index)) => Some(Segment::Index(index)),
        _ => Some(Segment::Name(unraw(text).into())),
    });
    Some((segments.collect(), error.message))
}

fn with_content(key: &str, content: Content<'_>) -> RawError {
    let names = Signature::find(key).map_or(&[][..], Signature::params);
    let fields: Vec<(String, Json)> = match content.bare() {
        Content::Fields(fields) => {
            fields.iter().map(|field| (field.name.clone(), field.value.to_json())).collect()
        }
        Content::Node(Node::Tuple(items)) => {
            let name =
                |at: usize| names.get(at).map_or_else(|| format!("arg{at}"), |&name| name.into());
            items.iter().enumerate().map(|(at, item)| (name(at), item.to_json())).collect()
        }
        // A lone field has no name to tell a secret by, and is most often what was submitted.
        Content::Node(only) => match (names, only.to_json()) {
            ([name], json) if !json.is_string() => vec![((*name).into(), json)],
            (_, json) => vec![("value".into(), json)],
        },
    };
    let params = params::safe(fields.iter().map(|(name, json)| (name.as_str(), json)));
    RawError::new(key).with_params(params.into_iter().map(|(name, value)| (name, dated(value))))
}

/// Dates serialize as text. With a space, more than a time can follow the day.
fn dated(value: Value) -> Value {
    if value.as_str().is_some_and(|text| text.contains(' ')) { value } else { value.or_date() }
}
