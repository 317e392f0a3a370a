//! Runs the code in the README and the docs as tests.

#[doc = include_str!("../README.md")]
struct Readme;

#[doc = include_str!("../docs/errors.md")]
struct Errors;

#[doc = include_str!("../docs/layers.md")]
struct Layers;

#[doc = include_str!("../docs/languages.md")]
struct Languages;

#[doc = include_str!("../docs/translating.md")]
struct Translating;

#[cfg(feature = "check")]
#[doc = include_str!("../docs/catalogs.md")]
struct Catalogs;

#[cfg(all(feature = "html", feature = "rules"))]
#[cfg(all(feature = "serde_path_to_error", feature = "validator"))]
#[doc = include_str!("../docs/html.md")]
struct Html;
