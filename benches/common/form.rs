//! The form that every benchmark maps: five errors in Polish, with labels from the catalog.

use fluent_error_msg::{Context, Layer, Mapper, RawError};

pub const FTL: &str = include_str!("../fluent/pl/form.ftl");

pub fn errors() -> [RawError; 5] {
    [
        RawError::new("required").at("name"),
        RawError::new("email").at("email"),
        RawError::new("minlength").param("required_length", 8).at("password"),
        RawError::new("maxlength").param("required_length", 22).at("username"),
        RawError::new("range").param("min", 18).param("max", 130).at("age"),
    ]
}

pub fn context() -> Context {
    Context::new().accept_language("pl")
}

/// The built-in messages, a global layer with `ftl`, and `scopes` scopes that each map a key of their own.
pub fn mapper(ftl: &str, scopes: usize) -> Mapper {
    let scope = |n: usize| {
        Layer::new().ftl("pl", format!("error-own{n} = Błąd {n}.")).var(format!("v{n}"), n)
    };
    let layers = [Layer::new().ftl("pl", ftl)].into_iter().chain((0..scopes).map(scope));
    layers.fold(Mapper::new(), |mapper, layer| {
        mapper.scope(layer.strict(true)).expect("a sound layer")
    })
}
