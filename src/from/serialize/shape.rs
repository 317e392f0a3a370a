//! Finds the variant in each of serde's ways to write an enum.

use super::tree::{Field, Node};

/// What a variant holds.
#[derive(Clone, Copy)]
pub(super) enum Content<'n> {
    Node(&'n Node),
    /// The fields behind a tag.
    Fields(&'n [Field]),
}

impl<'n> Content<'n> {
    /// The content without the names of the structs around it.
    pub(super) fn bare(self) -> Self {
        match self {
            Self::Node(Node::Named(_, inner)) => Self::Node(inner).bare(),
            Self::Node(Node::Fields(fields)) => Self::Fields(fields),
            _ => self,
        }
    }
}

/// The name and content of the variant that `content` certainly is.
pub(super) fn variant(content: Content<'_>) -> Option<(&str, Content<'_>)> {
    let fields = match content.bare() {
        Content::Node(Node::Variant(name, inner)) => return Some((name, Content::Node(inner))),
        Content::Node(Node::Bare(_, name)) => return Some((name, Content::Fields(&[]))),
        Content::Node(_) => return None,
        Content::Fields(fields) => fields,
    };
    let (first, rest) = fields.split_first()?;
    match (&first.value, rest) {
        (Node::Tag(name), _) if is_key(name) => Some((name, Content::Fields(rest))),
        (inner, []) if first.is_variant => Some((&first.name, Content::Node(inner))),
        _ => adjacent(content, first, rest),
    }
}

/// The tag of an adjacently tagged enum is a variant, in a struct that is named as the enum is.
fn adjacent<'n>(
    content: Content<'n>,
    tag: &'n Field,
    rest: &'n [Field],
) -> Option<(&'n str, Content<'n>)> {
    let (Content::Node(node), Node::Bare(of_enum, name)) = (content, &tag.value) else {
        return None;
    };
    (innermost_name(node)? == *of_enum).then(|| {
        (*name, rest.first().map_or(Content::Fields(rest), |content| Content::Node(&content.value)))
    })
}

fn innermost_name(node: &Node) -> Option<&'static str> {
    let Node::Named(name, inner) = node else { return None };
    innermost_name(inner).or(Some(name))
}

/// The key and content of an error that is no enum: text, a struct, or JSON that was an enum.
pub(super) fn other(node: &Node) -> Option<(&str, Content<'_>)> {
    let bare = Content::Node(node).bare();
    if let Content::Fields(fields) = bare {
        let is_code = |field: &&Field| matches!(&*field.name, "code" | "key" | "kind" | "type");
        if let Some(code) = fields.iter().filter(is_code).find_map(|field| field.value.text())
            && is_key(code)
        {
            return Some((code, bare));
        }
    }
    match node {
        Node::Named(name, inner) => Some((name, Content::Node(inner))),
        Node::Fields(fields) => match &fields[..] {
            [only] if is_key(&only.name) => Some((&only.name, Content::Node(&only.value))),
            _ => None,
        },
        _ => node.text().filter(|text| is_key(text)).map(|key| (key, Content::Fields(&[]))),
    }
}

/// A sentence is no key, and can quote what was submitted.
fn is_key(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|c| c.is_alphanumeric() || "-_.:/".contains(c))
}
