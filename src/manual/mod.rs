//! The manual. Mapping comes first, from [`errors`] to [`catalogs`]. [`sources`] and [`http`] connect it to an
//! app, and [`rules`], [`ui`] and [`html`] are extras.
//!
//! # Files
//!
//! The examples and other files that the pages name are in the crate's source, which docs.rs shows under "Source".
#![allow(rustdoc::bare_urls, reason = "a message gives one as an example")]

/// A page of `docs`, whose code runs as tests where its features are on. Of two definitions of a link the
/// first holds, so those in `links.md` lead to these modules and not to files.
macro_rules! pages {
    ($($page:ident [$($feature:literal),*],)+) => {$(
        #[cfg(any(not(doctest), all($(feature = $feature),*)))]
        #[doc = include_str!("links.md")]
        #[doc = include_str!(concat!("../../docs/", stringify!($page), ".md"))]
        pub mod $page {}
    )+};
}

pages! {
    errors [],
    keys [],
    layers [],
    languages [],
    translating [],
    catalogs ["check"],
    sources ["angular", "garde", "jsonschema", "serde_path_to_error", "validator"],
    http ["axum"],
    rules ["rules"],
    ui ["form", "rules"],
    html ["html", "rules", "serde_path_to_error", "validator"],
    cli [],
    performance [],
    architecture [],
}

#[cfg(all(doctest, feature = "axum"))]
#[doc = include_str!("../../README.md")]
struct Readme;
