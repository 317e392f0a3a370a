//! JSON as it was written: members in order and with their places, numbers with every digit.
//!
//! `serde_json::Value` keeps none of these without features that change it for the whole app.

use std::cell::Cell;
use std::fmt;

use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use smol_str::SmolStr;

use crate::problem::{Document, Problem, ProblemKind};

const MAX_DEPTH: usize = 128;
/// A value of two bytes takes many times that in memory, so a limit on the size is not enough.
const MAX_VALUES: usize = 1 << 22;

/// How `serde_json` passes a number once any crate enables its `arbitrary_precision`.
const NUMBER_AS_MAP: &str = "$serde_json::private::Number";

#[derive(Clone, PartialEq)]
pub(crate) enum Json {
    Null,
    Bool(bool),
    /// The number's text.
    Number(SmolStr),
    Text(String),
    List(Vec<Json>),
    Object(Vec<Member>),
}

#[derive(Clone, PartialEq)]
pub(crate) struct Member {
    pub(crate) name: SmolStr,
    /// The offset of the name, if the JSON was parsed from a document.
    pub(crate) at: Option<usize>,
    pub(crate) value: Json,
}

/// Well-formed JSON that holds the wrong thing.
#[derive(Debug)]
pub(crate) struct Fault {
    pub(crate) cause: String,
    pub(crate) at: Option<usize>,
}

impl Fault {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { cause: cause.into(), at: None }
    }

    pub(crate) fn in_document(self, document: &Document) -> Problem {
        let problem = Problem::new(ProblemKind::Invalid, self.cause);
        match self.at {
            Some(at) => document.place(problem, at),
            None => problem.in_file(&document.name),
        }
    }
}

impl Member {
    pub(crate) fn fault(&self, cause: impl Into<String>) -> Fault {
        Fault { cause: cause.into(), at: self.at }
    }

    /// The fault of a member that should be `wanted`. It does not quote the value.
    pub(crate) fn not(&self, wanted: &str) -> Fault {
        self.fault(format!("`{}` must be {wanted}, not {}", self.name, self.value.kind()))
    }

    pub(crate) fn text(&self) -> Result<&str, Fault> {
        match &self.value {
            Json::Text(text) => Ok(text),
            _ => Err(self.not("a string")),
        }
    }

    pub(crate) fn flag(&self) -> Result<bool, Fault> {
        match self.value {
            Json::Bool(flag) => Ok(flag),
            _ => Err(self.not("true or false")),
        }
    }

    pub(crate) fn members(&self) -> Result<&[Member], Fault> {
        match &self.value {
            Json::Object(members) => Ok(members),
            _ => Err(self.not("an object")),
        }
    }

    pub(crate) fn texts(&self) -> Result<Vec<&str>, Fault> {
        let Json::List(items) = &self.value else { return Err(self.not("a list of strings")) };
        let texts = items.iter().map(|item| match item {
            Json::Text(text) => Ok(text.as_str()),
            _ => Err(self.fault(format!(
                "`{}` must hold only strings, not {}",
                self.name,
                item.kind()
            ))),
        });
        texts.collect()
    }
}

impl Json {
    pub(crate) fn parse(document: &Document) -> Result<Self, Problem> {
        let tokens = Tokens { text: &document.text, next: Cell::new(0) };
        let mut parser = serde_json::Deserializer::from_str(&document.text);
        parser.disable_recursion_limit();
        let seed = Seed { tokens: Some(&tokens), depth: 0, values: &Cell::new(0) };
        let parsed = seed.deserialize(&mut parser);
        parsed.and_then(|json| parser.end().map(|()| json)).map_err(|error| {
            let offset = document.offset(error.line(), error.column());
            let (kind, what) = if error.is_data() {
                (ProblemKind::Limit, "the JSON is")
            } else {
                (ProblemKind::Syntax, "not valid JSON:")
            };
            let hint = match document.text.get(offset..).and_then(|rest| rest.chars().next()) {
                Some('\u{a0}' | '\u{202f}') => ": this is a no-break space",
                Some('“' | '”' | '„' | '‘' | '’') => ": this is a curly quote",
                _ => "",
            };
            // serde_json counts columns in bytes, so only its line is kept.
            let text = error.to_string();
            let cause = text.rsplit_once(" column ").map_or(text.as_str(), |(cause, _)| cause);
            document.place(Problem::new(kind, format!("{what} {cause}{hint}")), offset)
        })
    }

    pub(crate) fn kind(&self) -> &'static str {
        match self {
            Self::Null => "null",
            Self::Bool(_) => "true or false",
            Self::Number(_) => "a number",
            Self::Text(_) => "a string",
            Self::List(_) => "a list",
            Self::Object(_) => "an object",
        }
    }
}

/// Compact JSON.
impl fmt::Display for Json {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let comma = |index: usize| if index == 0 { "" } else { "," };
        let quoted = |text: &str| serde_json::Value::from(text);
        match self {
            Self::Null => f.write_str("null"),
            Self::Bool(flag) => write!(f, "{flag}"),
            Self::Number(number) => f.write_str(number),
            Self::Text(text) => write!(f, "{}", quoted(text)),
            Self::List(items) => {
                f.write_str("[")?;
                items
                    .iter()
                    .enumerate()
                    .try_for_each(|(index, item)| write!(f, "{}{item}", comma(index)))?;
                f.write_str("]")
            }
            Self::Object(members) => {
                f.write_str("{")?;
                for (index, member) in members.iter().enumerate() {
                    write!(f, "{}{}:{}", comma(index), quoted(&member.name), member.value)?;
                }
                f.write_str("}")
            }
        }
    }
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Seed { tokens: None, depth: 0, values: &Cell::new(0) }.deserialize(deserializer)
    }
}

/// Steps through the strings and numbers of the text, one for each that the parser reports.
struct Tokens<'a> {
    text: &'a str,
    next: Cell<usize>,
}

impl<'a> Tokens<'a> {
    fn step(&self) -> Option<(usize, &'a str)> {
        let bytes = self.text.as_bytes();
        let start = (self.next.get()..bytes.len())
            .find(|&at| matches!(bytes[at], b'"' | b'-' | b'0'..=b'9'))?;
        let mut end = start + 1;
        if bytes[start] == b'"' {
            while *bytes.get(end)? != b'"' {
                end += if bytes[end] == b'\\' { 2 } else { 1 };
            }
            end += 1;
        } else {
            while matches!(bytes.get(end), Some(b'0'..=b'9' | b'.' | b'e' | b'E' | b'+' | b'-')) {
                end += 1;
            }
        }
        self.next.set(end);
        Some((start, self.text.get(start..end)?))
    }
}

#[derive(Clone, Copy)]
struct Seed<'a> {
    tokens: Option<&'a Tokens<'a>>,
    depth: usize,
    /// How many were read so far, at any depth.
    values: &'a Cell<usize>,
}

impl Seed<'_> {
    fn number(self, parsed: impl fmt::Debug) -> Json {
        Json::Number(match self.tokens.and_then(Tokens::step) {
            Some((_, written)) => SmolStr::new(written),
            None => smol_str::format_smolstr!("{parsed:?}"),
        })
    }

    fn deeper<E: de::Error>(self) -> Result<Self, E> {
        if self.depth == MAX_DEPTH {
            return Err(E::custom(format_args!(
                "nested deeper than the limit of {MAX_DEPTH} levels"
            )));
        }
        Ok(Self { depth: self.depth + 1, ..self })
    }
}

impl<'de> DeserializeSeed<'de> for Seed<'_> {
    type Value = Json;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Json, D::Error> {
        if self.values.replace(self.values.get() + 1) >= MAX_VALUES {
            return Err(de::Error::custom(format_args!(
                "larger than the limit of {MAX_VALUES} values"
            )));
        }
        deserializer.deserialize_any(self)
    }
}

macro_rules! visit_numbers {
    ($($visit:ident: $number:ty),*) => {$(
        fn $visit<E>(self, number: $number) -> Result<Json, E> {
            Ok(self.number(number))
        }
    )*};
}

impl<'de> Visitor<'de> for Seed<'_> {
    type Value = Json;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any JSON value")
    }

    visit_numbers!(visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128, visit_f32: f32, visit_f64: f64);

    fn visit_unit<E>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }

    fn visit_none<E>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Json, D::Error> {
        deserializer.deserialize_any(self)
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Json, E> {
        Ok(Json::Bool(flag))
    }

    fn visit_str<E>(self, text: &str) -> Result<Json, E> {
        self.tokens.and_then(Tokens::step);
        Ok(Json::Text(text.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Json, A::Error> {
        let inner = self.deeper()?;
        let mut items = Vec::new();
        while let Some(item) = list.next_element_seed(inner)? {
            items.push(item);
        }
        items.shrink_to_fit();
        Ok(Json::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Json, A::Error> {
        let mut members = Vec::new();
        while let Some(name) = map.next_key::<String>()? {
            if name == NUMBER_AS_MAP && members.is_empty() {
                self.tokens.and_then(Tokens::step);
                return Ok(Json::Number(map.next_value::<String>()?.into()));
            }
            let at = self.tokens.and_then(Tokens::step).map(|(at, _)| at);
            members.push(Member {
                name: name.into(),
                at,
                value: map.next_value_seed(self.deeper()?)?,
            });
        }
        self.deeper()?;
        members.shrink_to_fit();
        Ok(Json::Object(members))
    }
}
