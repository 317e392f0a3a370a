//! All that a schema says of one value, once `$ref`, `allOf` and the null of an `Option` are resolved.

use std::cell::Cell;
use std::collections::HashSet;

use super::links::{Address, Links};
use crate::html::grouped::grouped;
use crate::input::Json;
use crate::problem::ProblemKind;

/// Why a schema cannot be drawn.
pub(super) struct Refusal {
    pub(super) kind: ProblemKind,
    pub(super) cause: String,
}

impl<T: Into<String>> From<T> for Refusal {
    fn from(cause: T) -> Self {
        Self { kind: ProblemKind::Invalid, cause: cause.into() }
    }
}

impl Refusal {
    pub(super) fn limit(cause: String) -> Self {
        Self { kind: ProblemKind::Limit, cause }
    }
}

const MAX_LINKS: usize = 64;
const MAX_EXPANDED_MIB: usize = 32;
/// What a schema or an option counts as, besides its text.
const BYTES_OF_EACH: usize = 32;

pub(super) struct Document<'a> {
    links: Links<'a>,
    /// A few `$ref`s that each repeat the next can stand for billions of schemas.
    expanded: Cell<usize>,
}

/// Schemas that all hold for one value, the closest to the field first.
pub(super) struct Merged<'a> {
    document: &'a Document<'a>,
    parts: Vec<&'a Json>,
    /// For each `oneOf` or `anyOf` that leaves a choice, its branches.
    pub(super) unions: Vec<Vec<Merged<'a>>>,
    /// The last reference that was followed.
    pub(super) reference: Option<&'a str>,
    has_null_branch: bool,
}

impl<'a> Document<'a> {
    pub(super) fn new(json: &'a Json) -> Self {
        Self { links: Links::new(json), expanded: Cell::new(0) }
    }

    pub(super) fn merge(&'a self, schemas: &[&'a Json]) -> Result<Merged<'a>, Refusal> {
        self.merge_within(schemas, &mut Vec::new())
    }

    fn merge_within(
        &'a self,
        schemas: &[&'a Json],
        open: &mut Vec<Address>,
    ) -> Result<Merged<'a>, Refusal> {
        let (parts, unions, reference, has_null_branch) = Default::default();
        let mut merged = Merged { document: self, parts, unions, reference, has_null_branch };
        schemas.iter().try_for_each(|schema| merged.add(schema, open))?;
        Ok(merged)
    }

    /// Counts a schema, but not the schemas inside it.
    fn count(&self, schema: &Json) -> Result<(), Refusal> {
        let own =
            |json: &Json| BYTES_OF_EACH + if let Json::Text(text) = json { text.len() } else { 0 };
        let keyword = |json: &Json| match json {
            Json::List(items) => items.iter().map(own).sum(),
            Json::Object(members) => members.iter().map(|member| member.name.len() + 1).sum(),
            Json::Text(text) => text.len(),
            _ => 0,
        };
        let keywords =
            members(schema).filter(|(name, _)| !matches!(*name, "$defs" | "definitions"));
        let bytes = BYTES_OF_EACH + keywords.map(|(_, value)| 1 + keyword(value)).sum::<usize>();
        self.expanded.set(self.expanded.get() + bytes);
        if self.expanded.get() > MAX_EXPANDED_MIB << 20 {
            let cause =
                format!("with each `$ref` written out, the schema is over {MAX_EXPANDED_MIB} MiB");
            return Err(Refusal::limit(cause));
        }
        Ok(())
    }
}

impl<'a> Merged<'a> {
    fn add(&mut self, schema: &'a Json, open: &mut Vec<Address>) -> Result<(), Refusal> {
        let (document, links) = (self.document, &self.document.links);
        if !matches!(schema, Json::Object(_) | Json::Bool(_)) {
            return Err(format!("a schema is an object, and this is {}", schema.kind()).into());
        }
        if open.len() >= MAX_LINKS {
            let cause = format!(
                "it is behind more than {MAX_LINKS} levels of `$ref`, `allOf` and their like"
            );
            return Err(Refusal::limit(cause));
        }
        document.count(schema)?;
        self.parts.push(schema);
        open.push(schema);
        if let Some((written, target)) = links.target(schema) {
            let target = target.ok_or_else(|| format!("`{written}` is not in this schema"))?;
            if open.contains(&std::ptr::from_ref(target)) {
                return Err(format!("`{written}` is a cycle: it leads back to itself").into());
            }
            self.reference = Some(written);
            self.add(target, open)?;
        }
        for part in items(links.get(schema, "allOf")) {
            self.add(part, open)?;
        }
        for keyword in ["oneOf", "anyOf"] {
            let branches = items(links.get(schema, keyword)).iter();
            let branches = branches.map(|branch| document.merge_within(&[branch], open));
            let (nulls, mut branches): (Vec<_>, Vec<_>) =
                branches.collect::<Result<Vec<_>, _>>()?.into_iter().partition(Self::is_null);
            self.has_null_branch |= !nulls.is_empty();
            // The words of a lone constant are those of an option, and not of the field.
            if branches.len() > 1 || branches.iter().any(|branch| branch.get("const").is_some()) {
                self.unions.push(branches);
            } else if let Some(only) = branches.pop() {
                self.parts.extend(only.parts);
                self.unions.extend(only.unions);
                self.reference = only.reference.or(self.reference);
            }
        }
        open.pop();
        Ok(())
    }

    /// A keyword's value in each part that has it.
    pub(super) fn all(&self, keyword: &'static str) -> impl Iterator<Item = &'a Json> {
        self.parts.iter().filter_map(move |part| self.document.links.get(part, keyword))
    }

    pub(super) fn get(&self, keyword: &'static str) -> Option<&'a Json> {
        self.all(keyword).next()
    }

    pub(super) fn text(&self, keyword: &'static str) -> Option<&'a str> {
        self.all(keyword).find_map(as_text)
    }

    pub(super) fn is(&self, keyword: &'static str) -> bool {
        self.all(keyword).any(|json| matches!(json, Json::Bool(true)))
    }

    /// The types that every part allows, or `None` if no part names any.
    fn named_types(&self) -> Option<Vec<&'a str>> {
        let names = |json: &'a Json| match json {
            Json::List(names) => names.iter().filter_map(as_text).collect(),
            _ => Vec::from_iter(as_text(json)),
        };
        self.all("type").map(names).reduce(|a, b| {
            let allows = |types: &[&str], name| {
                types.contains(&name) || name == "integer" && types.contains(&"number")
            };
            let known = ["string", "integer", "number", "boolean", "object", "array", "null"];
            known.into_iter().filter(|name| allows(&a, *name) && allows(&b, *name)).collect()
        })
    }

    /// Its types other than null. With no `type`, its keywords or its branches tell.
    pub(super) fn types(&self) -> Vec<&'a str> {
        let mut types = self.named_types().unwrap_or_else(|| {
            let has = |keywords: &[&'static str]| keywords.iter().any(|k| self.get(k).is_some());
            if has(&["properties", "additionalProperties", "patternProperties"]) {
                vec!["object"]
            } else if has(&["items", "prefixItems"]) {
                vec!["array"]
            } else if has(&["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"]) {
                vec!["number"]
            } else {
                self.unions.iter().flatten().flat_map(Self::types).collect()
            }
        });
        types.retain(|name| *name != "null");
        types.sort_unstable();
        types.dedup();
        types
    }

    /// Whether null is the only value, or there is none.
    pub(super) fn is_null(&self) -> bool {
        let is_null = |json: &Json| matches!(json, Json::Null);
        self.parts.iter().any(|part| matches!(part, Json::Bool(false)))
            || self.named_types().is_some_and(|types| types == ["null"])
            || self.all("const").any(is_null)
            || self.all("enum").any(|values| items(Some(values)).iter().all(is_null))
    }

    pub(super) fn is_nullable(&self) -> bool {
        self.has_null_branch
            || self.is("nullable")
            || self.named_types().is_some_and(|types| types.contains(&"null"))
            || self.all("enum").any(|values| items(Some(values)).contains(&Json::Null))
    }

    /// Each property in declared order, with its schemas.
    pub(super) fn properties(&self) -> Vec<(&'a str, Vec<&'a Json>)> {
        grouped(self.all("properties").flat_map(members))
    }

    pub(super) fn required(&self) -> HashSet<&'a str> {
        self.all("required").flat_map(|names| items(Some(names))).filter_map(as_text).collect()
    }

    /// A property that is not `known`, and that only a branch or a condition declares.
    pub(super) fn stray_property(
        &self,
        known: &HashSet<&str>,
        depth: usize,
    ) -> Result<Option<&'a str>, Refusal> {
        if let Some((name, _)) =
            self.properties().into_iter().find(|(name, _)| !known.contains(name))
        {
            return Ok(Some(name));
        }
        if depth >= MAX_LINKS {
            return Err(Refusal::limit(format!("its conditions are more than {MAX_LINKS} deep")));
        }
        let dependent = self.all("dependentSchemas").chain(self.all("dependencies"));
        let dependent = dependent.flat_map(members).map(|(_, schema)| schema);
        let conditional = self.all("then").chain(self.all("else")).chain(dependent);
        let conditional = conditional.filter(|schema| matches!(schema, Json::Object(_)));
        let conditional: Vec<_> =
            conditional.map(|schema| self.document.merge(&[schema])).collect::<Result<_, _>>()?;
        let branches = self.unions.iter().flatten().chain(&conditional);
        branches
            .map(|branch| branch.stray_property(known, depth + 1))
            .find_map(Result::transpose)
            .transpose()
    }
}

pub(super) fn as_text(json: &Json) -> Option<&str> {
    if let Json::Text(text) = json { Some(text) } else { None }
}

pub(super) fn items(json: Option<&Json>) -> &[Json] {
    if let Some(Json::List(items)) = json { items } else { &[] }
}

fn members(json: &Json) -> impl Iterator<Item = (&str, &Json)> {
    let members = if let Json::Object(members) = json { &members[..] } else { &[] };
    members.iter().map(|member| (member.name.as_str(), &member.value))
}
