//! The text form: `[path: ]key [value…] [name=value…]`.

use std::fmt;
use std::str::FromStr;

use super::keys::Signature;
use super::{RawError, Repr, Value};
use crate::problem::{Error, ProblemKind};

/// Reads the text form, as in `password: minlength 8` or `size: one_of options=[S, M, "X L"]`.
///
/// Bare values fill a built-in key's parameters in order. A value that reads as a JSON number is
/// one, and so are `true` and `false`, unless it is in double or single quotes.
impl FromStr for RawError {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let (path, rest) = split_path(text);
        let mut reader = Reader { text, rest };
        reader.error().map(|error| error.at(path)).map_err(|cause| {
            // The text is not quoted, since it may hold a submitted value.
            let column = reader.text[..reader.text.len() - reader.rest.len()].chars().count() + 1;
            Error::new(ProblemKind::Syntax, format!("column {column}: {cause}"))
        })
    }
}

/// The path ends at the first colon that has a space after it and stands before any value in quotes
/// or behind a name. A colon with no space is part of a key, as in `app:weak`.
fn split_path(text: &str) -> (&str, &str) {
    let (mut in_name, mut escaped, mut previous) = (false, false, ' ');
    for (at, c) in text.char_indices() {
        match c {
            _ if escaped => escaped = false,
            '\\' if in_name => escaped = true,
            '"' if in_name || previous == '[' => in_name = !in_name,
            _ if in_name => {}
            ':' if text[at + 1..].chars().next().is_none_or(char::is_whitespace) => {
                return (text[..at].trim(), &text[at + 1..]);
            }
            '"' | '\'' | '[' if previous.is_whitespace() && !text[..at].trim_end().is_empty() => {
                break;
            }
            '=' if text[..at].trim_start().contains(char::is_whitespace) => break,
            _ => {}
        }
        previous = c;
    }
    ("", text)
}

struct Reader<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Reader<'a> {
    fn error(&mut self) -> Result<RawError, String> {
        self.skip_spaces();
        let key = self.word(|c| matches!(c, '=' | '"' | '\''));
        if key.is_empty() || self.rest.starts_with(|c: char| !c.is_whitespace()) {
            return Err("expected a key, as in `password: minlength 8`".into());
        }
        let signature = Signature::find(key);
        let mut free = signature.map_or(&[][..], Signature::params).iter().copied();
        let mut params: Vec<(&str, Value)> = Vec::new();
        while self.skip_spaces() {
            let start = self.rest;
            let name = self.word(|c| matches!(c, '=' | '"' | '\'' | '['));
            if !name.is_empty() && self.take('=') {
                params.push((name, self.value()?));
                continue;
            }
            self.rest = start;
            match (free.next(), signature) {
                (Some(name @ ("options" | "fields" | "types")), _) if !start.starts_with('[') => {
                    params.push((name, self.bare_list()?))
                }
                (Some(name), _) => params.push((name, self.value()?)),
                (None, Some(signature)) => {
                    return Err(format!("too many values for `{signature}`"));
                }
                (None, None) => {
                    return Err(format!(
                        "`{key}` is not a built-in key, so its values need names: name=value"
                    ));
                }
            }
        }
        let dates = signature.is_some_and(Signature::takes_dates);
        let params = params
            .into_iter()
            .map(|(name, value)| (name, if dates { value.or_date() } else { value }));
        Ok(RawError::new(key).with_params(params))
    }

    /// The values up to the first that has a name, as in `one_of S M L`.
    fn bare_list(&mut self) -> Result<Value, String> {
        let mut items = vec![self.scalar(|_| false)?];
        while self.skip_spaces() {
            let start = self.rest;
            let named = !self.word(|c| matches!(c, '=' | '"' | '\'')).is_empty() && self.take('=');
            self.rest = start;
            if named {
                break;
            }
            items.push(self.scalar(|_| false)?);
        }
        Ok(items.into())
    }

    fn value(&mut self) -> Result<Value, String> {
        // `[a-z]+` is text: a list ends where its value does, and holds a comma, space or quote.
        let word = self.rest.split(char::is_whitespace).next().unwrap_or_default();
        let is_text = word.contains(']') && !word.ends_with(']')
            || word.ends_with(']') && !word.contains([',', '"', '\'']) && word != "[]";
        if !self.rest.starts_with('[') || is_text && !word.starts_with("[\"") {
            return self.scalar(|_| false);
        }
        self.take('[');
        let mut items = Vec::new();
        while self.skip_spaces() {
            if self.take(']') {
                return Ok(items.into());
            }
            if !self.take(',') {
                items.push(self.scalar(|c| matches!(c, ',' | ']'))?);
            }
        }
        Err("this list has no closing `]`".into())
    }

    fn scalar(&mut self, ends: impl Fn(char) -> bool) -> Result<Value, String> {
        let Some(quote) = ['"', '\''].into_iter().find(|&quote| self.rest.starts_with(quote))
        else {
            let word = self.word(ends);
            let flag = word.parse::<bool>().ok().map(Value::from);
            return Ok(flag.or_else(|| Value::parse_number(word)).unwrap_or_else(|| word.into()));
        };
        let mut text = String::new();
        let mut letters = self.rest[1..].chars();
        while let Some(c) = letters.next() {
            if c == quote {
                self.rest = letters.as_str();
                return Ok(text.into());
            }
            // Any other backslash stays, so that a regex needs no doubling.
            let escapes = c == '\\' && letters.as_str().starts_with([quote, '\\']);
            text.extend(if escapes { letters.next() } else { Some(c) });
        }
        Err(format!("this value has no closing {quote}"))
    }

    fn word(&mut self, ends: impl Fn(char) -> bool) -> &'a str {
        let end = self.rest.find(|c: char| c.is_whitespace() || ends(c)).unwrap_or(self.rest.len());
        let (word, rest) = self.rest.split_at(end);
        self.rest = rest;
        word
    }

    fn take(&mut self, c: char) -> bool {
        self.rest.strip_prefix(c).map(|rest| self.rest = rest).is_some()
    }

    /// Whether anything is left after them.
    fn skip_spaces(&mut self) -> bool {
        self.rest = self.rest.trim_start();
        !self.rest.is_empty()
    }
}

/// The text form, for logs: path, key and named parameters. Use serde to keep an error whole.
impl fmt::Display for RawError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.path.is_root() {
            write!(f, "{}: ", self.path)?;
        }
        f.write_str(self.key())?;
        self.params().try_for_each(|(name, value)| {
            write!(f, " {name}=")?;
            write_value(f, value)
        })
    }
}

fn write_value(f: &mut fmt::Formatter<'_>, value: &Value) -> fmt::Result {
    match &value.0 {
        Repr::Text(text) => write!(f, "\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"")),
        Repr::List(items) => {
            f.write_str("[")?;
            for (index, item) in items.iter().enumerate() {
                f.write_str(if index == 0 { "" } else { ", " })?;
                write_value(f, item)?;
            }
            // Without the comma, a list of one number would read as text.
            f.write_str(if items.len() == 1 { ",]" } else { "]" })
        }
        _ => write!(f, "{value}"),
    }
}

impl std::error::Error for RawError {}
