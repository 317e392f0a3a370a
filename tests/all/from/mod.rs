//! Tests of `from`, each against the real library.

#[cfg(feature = "angular")]
mod angular;
#[cfg(feature = "garde")]
mod garde;
#[cfg(feature = "jsonschema")]
mod jsonschema;
mod paths;
#[cfg(feature = "serde_path_to_error")]
mod serde_error;
#[cfg(feature = "serde_path_to_error")]
mod serde_formats;
mod serialize;
mod support;
#[cfg(feature = "validator")]
mod validator;
mod versions;
