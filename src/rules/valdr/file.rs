//! The types of one constraints file.

use std::path::Path;

use super::of_type::TypeConstraints;
use super::read;
use super::validators::Validators;
use crate::input::{self, MAX_FILE_MIB};
use crate::name::unknown;
use crate::problem::{Document, Error, Problem, ProblemKind};

/// The types of one constraints file. Loading checks all of them.
#[derive(Clone, Debug)]
pub struct Constraints {
    file: String,
    types: Vec<TypeConstraints>,
}

impl Constraints {
    /// Reads a file in UTF-8, or in UTF-16 with a byte-order mark.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is larger than 8 MiB or is not JSON, and for each unknown
    /// validator, bad parameter and bad pattern, with its line, column, type and field.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::load_with(path, &Validators::new())
    }

    /// Reads a file that names validators of your own.
    ///
    /// # Errors
    ///
    /// As for [`load`](Self::load).
    pub fn load_with(path: impl AsRef<Path>, validators: &Validators) -> Result<Self, Error> {
        Self::read(&input::read_file(path.as_ref(), MAX_FILE_MIB)?, validators)
    }

    /// Reads the text of a file, as from `include_str!`.
    ///
    /// # Errors
    ///
    /// As for [`load`](Self::load).
    pub fn parse(json: &str) -> Result<Self, Error> {
        Self::parse_with(json, &Validators::new())
    }

    /// Reads text that names validators of your own.
    ///
    /// # Errors
    ///
    /// As for [`load`](Self::load).
    pub fn parse_with(json: &str, validators: &Validators) -> Result<Self, Error> {
        let name = "constraints";
        if json.len() > MAX_FILE_MIB << 20 {
            return Err(input::too_large(name, MAX_FILE_MIB).into());
        }
        Self::read(&Document::new(name, json), validators)
    }

    fn read(document: &Document, validators: &Validators) -> Result<Self, Error> {
        Ok(Self { file: document.name.clone(), types: read::types(document, validators)? })
    }

    /// The names of the types, in file order.
    pub fn types(&self) -> impl Iterator<Item = &str> {
        self.types.iter().map(|of_type| &*of_type.name)
    }

    /// The constraints of the type with exactly this name.
    ///
    /// # Errors
    ///
    /// If the file has no such type.
    pub fn of_type(&self, name: &str) -> Result<TypeConstraints, Error> {
        self.types.iter().find(|of_type| &*of_type.name == name).cloned().ok_or_else(|| {
            let cause = match self.types().collect::<Vec<_>>().as_slice() {
                [] => format!("unknown type `{name}`; the file has no types"),
                known => unknown("type", name, known),
            };
            Problem::new(ProblemKind::Invalid, cause).in_file(&self.file).into()
        })
    }
}
