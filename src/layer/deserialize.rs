//! A JSON layer through serde.

use std::path::Path;

use serde::{Deserialize, Deserializer, de};

use super::{Files, Layer, discover, json};
use crate::input::Json;

/// Reads the members of a JSON layer from any self-describing format.
///
/// An `ftl` member is read from disk at once, relative to the current folder. So deserialize only
/// layers that you trust as you trust your other configuration.
impl<'de> Deserialize<'de> for Layer {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let json = Json::deserialize(deserializer)?;
        let (content, ftl) = json::read(&json).map_err(|fault| de::Error::custom(fault.cause))?;
        let files = ftl.map(|ftl| Files::load(Path::new(ftl), discover::load)).transpose();
        Ok(Self { name: None, files: files.map_err(de::Error::custom)?, content })
    }
}
