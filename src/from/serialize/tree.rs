//! What a value says of itself through `Serialize`. JSON would lose what tells a variant from a field.

use serde_json::Value as Json;

pub(super) enum Node {
    /// Its `Serialize` failed, or it lies too deep.
    Failed,
    None,
    Unit,
    /// Text, a number or a bool.
    Plain(Json),
    List(Vec<Node>),
    /// The fields of a struct, or the entries of a map.
    Fields(Vec<Field>),
    /// A struct, with its name.
    Named(&'static str, Box<Node>),
    Variant(&'static str, Box<Node>),
    /// A variant with no fields: the names of its enum and of itself.
    Bare(&'static str, &'static str),
    /// The fields of a tuple variant or struct.
    Tuple(Vec<Node>),
    /// A bare `str`, as serde passes the tag of an internally tagged enum. No field has that type.
    Tag(String),
}

pub(super) struct Field {
    pub(super) name: String,
    /// Whether the name is a variant's, as serde writes one inside an internally tagged newtype.
    pub(super) is_variant: bool,
    pub(super) value: Node,
}

impl Node {
    /// The text of a string, a tag or a unit variant.
    pub(super) fn text(&self) -> Option<&str> {
        match self {
            Self::Plain(Json::String(text)) | Self::Tag(text) => Some(text),
            Self::Bare(_, name) => Some(name),
            _ => None,
        }
    }

    pub(super) fn to_json(&self) -> Json {
        match self {
            Self::Failed | Self::None | Self::Unit => Json::Null,
            Self::Plain(json) => json.clone(),
            Self::Tag(text) => text.as_str().into(),
            Self::List(items) | Self::Tuple(items) => items.iter().map(Self::to_json).collect(),
            Self::Fields(fields) => object(fields),
            Self::Named(_, content) => content.to_json(),
            Self::Bare(_, name) => (*name).into(),
            Self::Variant(name, content) => [(*name, content.to_json())].into_iter().collect(),
        }
    }
}

pub(super) fn object(fields: &[Field]) -> Json {
    fields.iter().map(|field| (field.name.as_str(), field.value.to_json())).collect()
}
