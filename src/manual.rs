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
