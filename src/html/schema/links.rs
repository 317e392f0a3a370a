//! Where the `$ref`s of a schema lead. Nothing is fetched.

use std::collections::HashMap;

use url::Url;

use crate::input::Json;
use crate::raw::{FieldPath, Segment};

/// Two schemas are the same one if they are at the same address.
pub(super) type Address = *const Json;

pub(super) struct Links<'a> {
    /// Each schema that has an id or an anchor, and the whole document.
    named: HashMap<Url, &'a Json>,
    /// For each schema with a reference, that as it is written and in full.
    references: HashMap<Address, (&'a str, Option<Url>)>,
    members: HashMap<(Address, &'a str), &'a Json>,
    id: &'static str,
}

impl<'a> Links<'a> {
    pub(super) fn new(document: &'a Json) -> Self {
        let (named, references, members) = Default::default();
        let is_draft_4 = text(document, "$schema").is_some_and(|uri| uri.contains("draft-04"));
        let mut links =
            Self { named, references, members, id: if is_draft_4 { "id" } else { "$id" } };
        if let Ok(base) = Url::parse("schema:/") {
            links.named.insert(base.clone(), document);
            links.add(document, &base);
        }
        links
    }

    /// The member `name` of an object.
    pub(super) fn get(&self, object: &Json, name: &str) -> Option<&'a Json> {
        let members: &HashMap<(Address, &str), &'a Json> = &self.members;
        members.get(&(std::ptr::from_ref(object), name)).copied()
    }

    /// The reference that `schema` has, and its target if that is in the document.
    pub(super) fn target(&self, schema: &Json) -> Option<(&'a str, Option<&'a Json>)> {
        let (written, url) = self.references.get(&std::ptr::from_ref(schema))?;
        Some((written, url.as_ref().and_then(|url| self.find(url))))
    }

    fn find(&self, url: &Url) -> Option<&'a Json> {
        let pointer = url.fragment().unwrap_or_default();
        if !pointer.is_empty() && !pointer.starts_with('/') {
            return self.named.get(url).copied();
        }
        let resource = *self.named.get(&with_fragment(url, None))?;
        let pointer = FieldPath::from(format!("#{pointer}"));
        pointer.segments().try_fold(resource, |json, step| match (json, step) {
            (Json::List(items), Segment::Index(index)) => items.get(index),
            (_, Segment::Index(index)) => self.get(json, &index.to_string()),
            (_, Segment::Name(name)) => self.get(json, &name),
        })
    }

    fn add(&mut self, json: &'a Json, base: &Url) {
        let members = match json {
            Json::List(items) => return items.iter().for_each(|item| self.add(item, base)),
            Json::Object(members) => members,
            _ => return,
        };
        let id = text(json, self.id).and_then(|id| joined(base, id));
        let own = id.as_ref().map(|id| with_fragment(id, None));
        let base = own.as_ref().unwrap_or(base);
        let anchors = ["$anchor", "$dynamicAnchor"].into_iter().filter_map(|key| text(json, key));
        let anchors = anchors.chain(id.as_ref().and_then(Url::fragment));
        for name in anchors.map(|name| with_fragment(base, Some(name))).chain(own.clone()) {
            self.named.entry(name).or_insert(json);
        }
        let reference = ["$ref", "$dynamicRef", "$recursiveRef"].iter().find_map(|k| text(json, k));
        self.references
            .extend(reference.map(|to| (std::ptr::from_ref(json), (to, joined(base, to)))));
        for member in members {
            self.members.insert((json, &member.name), &member.value);
            self.add(&member.value, base);
        }
    }
}

/// Each reference keeps a copy of its base, so a long one is not followed.
fn joined(base: &Url, reference: &str) -> Option<Url> {
    const MAX_BYTES: usize = 2048;
    base.join(reference).ok().filter(|url| url.as_str().len() <= MAX_BYTES)
}

fn with_fragment(url: &Url, fragment: Option<&str>) -> Url {
    let mut url = url.clone();
    url.set_fragment(fragment);
    url
}

fn text<'a>(object: &'a Json, name: &str) -> Option<&'a str> {
    let Json::Object(members) = object else { return None };
    members.iter().find(|member| member.name == name)?.text().ok()
}
