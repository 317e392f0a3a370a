//! The one place where files become text, and text becomes JSON.

mod budget;
mod decode;
mod json;

pub(crate) use budget::RegexBudget;
pub(crate) use decode::{MAX_FILE_MIB, read, read_file, too_large, unreadable};
pub(crate) use json::{Fault, Json, Member};
