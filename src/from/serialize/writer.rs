//! The `Serializer` that builds a [`Node`]. A part that fails leaves the rest as it is.

use serde::ser::{self, Serialize, Serializer};
use serde_json::{Error, Value as Json, json};

use super::tree::{Field, Node};

const MAX_DEPTH: usize = 64;

#[derive(Clone, Copy, Default)]
pub(super) struct Writer {
    depth: usize,
}

impl Writer {
    pub(super) fn node<T: Serialize + ?Sized>(self, value: &T) -> Node {
        if self.depth == MAX_DEPTH {
            return Node::Failed;
        }
        match value.serialize(Self { depth: self.depth + 1 }) {
            Ok(Node::Plain(Json::String(text))) if std::any::type_name::<T>() == "str" => {
                Node::Tag(text)
            }
            result => result.unwrap_or(Node::Failed),
        }
    }

    fn group(self, owner: Owner) -> Result<Group, Error> {
        Ok(Group { writer: self, owner, items: Vec::new(), fields: Vec::new() })
    }
}

/// What JSON has no number for is spelled as a `Value` spells it.
fn number(number: impl Serialize + ToString) -> Result<Node, Error> {
    let json = serde_json::to_value(&number).ok().filter(Json::is_number);
    Ok(Node::Plain(json.unwrap_or_else(|| json!({"decimal": number.to_string()}))))
}

macro_rules! scalars {
    (|$value:ident| $node:expr; $($method:ident: $kind:ty),*) => {$(
        fn $method(self, $value: $kind) -> Result<Node, Error> {
            $node
        }
    )*};
}

type Name = &'static str;

impl Serializer for Writer {
    type Ok = Node;
    type Error = Error;
    type SerializeSeq = Group;
    type SerializeTuple = Group;
    type SerializeTupleStruct = Group;
    type SerializeTupleVariant = Group;
    type SerializeMap = Group;
    type SerializeStruct = Group;
    type SerializeStructVariant = Group;

    scalars!(|value| number(value);
        serialize_i8: i8, serialize_i16: i16, serialize_i32: i32, serialize_i64: i64,
        serialize_i128: i128, serialize_u8: u8, serialize_u16: u16, serialize_u32: u32,
        serialize_u64: u64, serialize_u128: u128, serialize_f32: f32, serialize_f64: f64);
    scalars!(|value| serde_json::to_value(value).map(Node::Plain);
        serialize_bool: bool, serialize_char: char, serialize_str: &str, serialize_bytes: &[u8]);

    fn serialize_none(self) -> Result<Node, Error> {
        Ok(Node::None)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<Node, Error> {
        Ok(self.node(value))
    }

    fn serialize_unit(self) -> Result<Node, Error> {
        Ok(Node::Unit)
    }

    fn serialize_unit_struct(self, name: Name) -> Result<Node, Error> {
        Ok(Node::Named(name, Box::new(Node::Unit)))
    }

    fn serialize_unit_variant(self, name: Name, _: u32, variant: Name) -> Result<Node, Error> {
        Ok(Node::Bare(name, variant))
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        name: Name,
        value: &T,
    ) -> Result<Node, Error> {
        Ok(Node::Named(name, Box::new(self.node(value))))
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: Name,
        _: u32,
        variant: Name,
        value: &T,
    ) -> Result<Node, Error> {
        Ok(Node::Variant(variant, Box::new(self.node(value))))
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Group, Error> {
        self.group(Owner::None)
    }

    fn serialize_tuple(self, _: usize) -> Result<Group, Error> {
        self.group(Owner::None)
    }

    fn serialize_tuple_struct(self, name: Name, _: usize) -> Result<Group, Error> {
        self.group(Owner::Struct(name))
    }

    fn serialize_tuple_variant(
        self,
        _: Name,
        _: u32,
        variant: Name,
        _: usize,
    ) -> Result<Group, Error> {
        self.group(Owner::Variant(variant))
    }

    fn serialize_map(self, length: Option<usize>) -> Result<Group, Error> {
        self.group(if length == Some(2) { Owner::Pair } else { Owner::None })
    }

    fn serialize_struct(self, name: Name, _: usize) -> Result<Group, Error> {
        self.group(Owner::Struct(name))
    }

    fn serialize_struct_variant(
        self,
        _: Name,
        _: u32,
        variant: Name,
        _: usize,
    ) -> Result<Group, Error> {
        self.group(Owner::Variant(variant))
    }
}

#[derive(Clone, Copy)]
enum Owner {
    None,
    /// A map of two entries, which can be a tag and the variant of an inner enum.
    Pair,
    Struct(Name),
    Variant(Name),
}

impl Owner {
    fn of(self, content: Node) -> Node {
        match self {
            Self::None | Self::Pair => content,
            Self::Struct(name) => Node::Named(name, Box::new(content)),
            Self::Variant(name) => Node::Variant(name, Box::new(content)),
        }
    }
}

pub(super) struct Group {
    writer: Writer,
    owner: Owner,
    items: Vec<Node>,
    fields: Vec<Field>,
}

macro_rules! items {
    ($($kind:ident::$method:ident => $node:ident),*) => {$(
        impl ser::$kind for Group {
            type Ok = Node;
            type Error = Error;

            fn $method<T: Serialize + ?Sized>(&mut self, item: &T) -> Result<(), Error> {
                self.items.push(self.writer.node(item));
                Ok(())
            }

            fn end(self) -> Result<Node, Error> {
                Ok(self.owner.of(Node::$node(self.items)))
            }
        }
    )*};
}
items!(
    SerializeSeq::serialize_element => List,
    SerializeTuple::serialize_element => List,
    SerializeTupleStruct::serialize_field => Tuple,
    SerializeTupleVariant::serialize_field => Tuple
);

macro_rules! fields {
    ($($kind:ident),*) => {$(
        impl ser::$kind for Group {
            type Ok = Node;
            type Error = Error;

            fn serialize_field<T: Serialize + ?Sized>(&mut self, name: Name, value: &T) -> Result<(), Error> {
                let value = self.writer.node(value);
                self.fields.push(Field { name: name.into(), is_variant: false, value });
                Ok(())
            }

            fn end(self) -> Result<Node, Error> {
                Ok(self.owner.of(Node::Fields(self.fields)))
            }
        }
    )*};
}
fields!(SerializeStruct, SerializeStructVariant);

impl ser::SerializeMap for Group {
    type Ok = Node;
    type Error = Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Error> {
        let key = self.writer.node(key);
        let is_variant = matches!((self.owner, &key), (Owner::Pair, Node::Tag(_)));
        let name = key.text().map_or_else(|| key.to_json().to_string(), Into::into);
        self.fields.push(Field { name, is_variant, value: Node::Failed });
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        if let Some(field) = self.fields.last_mut() {
            field.value = self.writer.node(value);
        }
        Ok(())
    }

    fn end(self) -> Result<Node, Error> {
        Ok(Node::Fields(self.fields))
    }
}
