//! The fields that a JSON Schema describes.

mod keywords;
mod links;
mod merged;

use std::collections::{HashMap, HashSet};

use serde::Serialize;

use self::links::Address;
use self::merged::{Document, Merged, Refusal, items};
use super::input::{least_items, options};
use super::values::MAX_STEPS;
use crate::input::{self, Json, MAX_FILE_MIB};
use crate::problem::{self, Error, ProblemKind};
use crate::raw::{FieldPath, RawError};
use crate::rules::describe::{Blank, FieldInfo, Kind};

/// In a blank form, with the items that its lists need.
const MAX_FIELDS: usize = 100_000;

pub(super) fn fields(schema: &(impl Serialize + ?Sized)) -> Result<Vec<FieldInfo>, Error> {
    let name = "the schema";
    // Through text, since `serde_json::Value` may sort the properties.
    let text = serde_json::to_string(schema).map_err(|cause| {
        Error::new(ProblemKind::Invalid, format!("{name} cannot be serialized: {cause}"))
    })?;
    if text.len() > MAX_FILE_MIB << 20 {
        return Err(input::too_large(name, MAX_FILE_MIB).into());
    }
    let json = Json::parse(&problem::Document::new(name, &text).confidential())?;
    let document = Document::new(&json);
    let mut reader =
        Reader { document: &document, open: HashMap::new(), reference: None, count: 0 };

    let (root, mut fields) = (Place { copies: 1, ..Place::default() }, Vec::new());
    let schema = document.merge(&[&json]).map_err(|cause| root.refused(cause))?;
    if !schema.types().contains(&"object") {
        return Err(root.refused("it must describe an object, whose properties are the fields"));
    }
    reader.object(&schema, &root, &mut fields)?;
    Ok(fields)
}

/// Where a value is, and what the schemas around it say of it.
#[derive(Clone, Default)]
struct Place {
    /// From the form, with `[0]` for any item.
    whole: FieldPath,
    /// From the item that it is in, or else from the form.
    path: FieldPath,
    /// How many times a blank form draws it.
    copies: usize,
    is_required: bool,
    is_secret: bool,
    is_read_only: bool,
}

impl Place {
    fn inner(&self, step: &FieldPath, is_required: bool) -> Self {
        Self { whole: self.whole.join(step), path: self.path.join(step), is_required, ..*self }
    }

    fn refused(&self, refusal: impl Into<Refusal>) -> Error {
        let Refusal { kind, cause } = refusal.into();
        match self.whole.without_indices() {
            path if path.is_root() => Error::new(kind, format!("cannot draw the schema: {cause}")),
            path => Error::new(kind, format!("cannot draw `{path}`: {cause}")),
        }
    }
}

struct Reader<'a> {
    document: &'a Document<'a>,
    /// The schemas of the fields around the one that is being read.
    open: HashMap<Address, Place>,
    /// The last reference that was followed.
    reference: Option<&'a str>,
    count: usize,
}

impl<'a> Reader<'a> {
    /// Adds the field at `place`, and those inside it.
    fn value(
        &mut self,
        schemas: &[&'a Json],
        place: &Place,
        fields: &mut Vec<FieldInfo>,
    ) -> Result<(), Error> {
        let addresses = || schemas.iter().map(|schema| std::ptr::from_ref(*schema));
        if let Some(outer) = addresses().find_map(|address| self.open.get(&address)) {
            let reference = self.reference.unwrap_or("$ref");
            return Err(outer.refused(format!("it holds itself, in a cycle through `{reference}`")));
        }
        self.count = self.count.saturating_add(place.copies);
        if self.count > MAX_FIELDS {
            let cause = format!("the form would have more than {MAX_FIELDS} fields");
            return Err(place.refused(Refusal::limit(cause)));
        }
        if place.whole.segments().count() > MAX_STEPS {
            let cause = format!("it is more than {MAX_STEPS} levels deep");
            return Err(place.refused(Refusal::limit(cause)));
        }
        let schema = self.document.merge(schemas).map_err(|cause| place.refused(cause))?;
        if schema.is_null() {
            return Ok(());
        }
        self.reference = schema.reference.or(self.reference);
        self.open.extend(addresses().map(|address| (address, place.clone())));
        self.describe(&schema, place, fields)?;
        addresses().for_each(|address| _ = self.open.remove(&address));
        Ok(())
    }

    fn describe(
        &mut self,
        schema: &Merged<'a>,
        place: &Place,
        fields: &mut Vec<FieldInfo>,
    ) -> Result<(), Error> {
        let place = &Place {
            // Draft 3 has it on the property.
            is_required: place.is_required || schema.is("required"),
            is_secret: place.is_secret || schema.is("writeOnly"),
            is_read_only: place.is_read_only || schema.is("readOnly"),
            ..place.clone()
        };
        let mut field = FieldInfo::new(place.path.clone(), Kind::Group);
        field.checks = keywords::limits(schema);
        field.checks.extend(place.is_read_only.then(|| RawError::new("read_only")));
        field.notes.words = keywords::words(schema);
        field.notes.default = keywords::default(schema);
        field.notes.is_secret = place.is_secret;
        field.notes.blank = match (place.is_required, schema.is_nullable()) {
            (false, _) => Some(Blank::Missing),
            (true, nullable) => nullable.then_some(Blank::Null),
        };

        let (types, mut inner) = (schema.types(), Vec::new());
        match types[..] {
            ["object"] => self.object(schema, place, &mut inner)?,
            ["array"] => self.array(schema, place, &mut field, &mut inner)?,
            _ if types.contains(&"object") || types.contains(&"array") => {
                let cause =
                    format!("it has several shapes ({}), and a form has one", types.join(", "));
                return Err(place.refused(cause));
            }
            _ => {
                keywords::describe_scalar(schema, &mut field)
                    .map_err(|cause| place.refused(cause))?;
                settle_blank(&mut field, place);
            }
        }
        fields.push(field);
        fields.append(&mut inner);
        Ok(())
    }

    fn object(
        &mut self,
        schema: &Merged<'a>,
        place: &Place,
        fields: &mut Vec<FieldInfo>,
    ) -> Result<(), Error> {
        let (properties, required) = (schema.properties(), schema.required());
        let known: HashSet<_> = properties.iter().map(|(name, _)| *name).collect();
        if let Some(name) =
            schema.stray_property(&known, 0).map_err(|cause| place.refused(cause))?
        {
            let cause = "is only in some of its shapes (`oneOf`, `anyOf` or a condition), and a form has one";
            return Err(place.refused(format!("`{name}` {cause}")));
        }
        let mut others = schema.all("additionalProperties").chain(schema.all("patternProperties"));
        let is_map = others.any(|others| !matches!(others, Json::Bool(false)));
        let is_open = !place.whole.is_root()
            && schema.get("properties").or(schema.get("additionalProperties")).is_none();
        if properties.is_empty() && (is_map || is_open) {
            return Err(place.refused("it is a map, and a form needs the names of its fields"));
        }
        let mut steps = HashMap::new();
        for (name, schemas) in properties {
            let step = FieldPath::root().name(name);
            if let Some(other) = steps.insert(step.clone(), name) {
                let cause = "are one field, since names match without case and separators";
                return Err(place.refused(format!("`{other}` and `{name}` {cause}")));
            }
            self.value(&schemas, &place.inner(&step, required.contains(name)), fields)?;
        }
        Ok(())
    }

    /// A tuple is a group of its `members`, and anything else a list.
    fn array(
        &mut self,
        schema: &Merged<'a>,
        place: &Place,
        list: &mut FieldInfo,
        members: &mut Vec<FieldInfo>,
    ) -> Result<(), Error> {
        if schema.unions.iter().flatten().any(|branch| branch.get("items").is_some()) {
            return Err(place.refused("it is one of several kinds of list, and a form has one"));
        }
        let least = least_items(list);
        // Before draft 2020-12 a tuple was a list in `items`.
        let tuple = items(schema.get("prefixItems").or(schema.get("items")));
        for (at, member) in tuple.iter().enumerate() {
            self.value(&[member], &place.inner(&FieldPath::root().index(at), at < least), members)?;
        }
        if !tuple.is_empty() {
            return Ok(());
        }
        let item = Place {
            whole: place.whole.index(0),
            path: FieldPath::root(),
            copies: place.copies.saturating_mul(least.max(1)),
            is_required: true,
            ..*place
        };
        self.value(&schema.all("items").collect::<Vec<_>>(), &item, &mut list.item)?;
        list.kind = Kind::List;
        list.notes.has_spare = true;
        if let [item] = &mut list.item[..] {
            list.notes.is_choices = options(item).is_some();
            list.notes.options = item.notes.options.clone();
        }
        // With every item taken out the list is empty. If it were missing, its default would come back.
        if least == 0 && !schema.is_nullable() {
            list.notes.blank = None;
        }
        Ok(())
    }
}

/// Settles whether a field with one value may be left blank, and what it is then.
fn settle_blank(field: &mut FieldInfo, place: &Place) {
    // Clearing an item is how a person takes it out.
    let is_item = place.path.is_root();
    if field.notes.blank.is_none() && !is_item {
        field.checks.push(RawError::new("required"));
    }
    if field.kind == Kind::Bool {
        field.notes.blank = None;
    } else if options(field).is_some() {
        // It is then missing, which says more than that empty text is no option.
        field.notes.blank.get_or_insert(Blank::Missing);
    }
}
