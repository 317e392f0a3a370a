//! Catalogs compiled into the program, which then reads no files.

use fluent_error_msg::{Context, Error, Layer, Mapper, RawError, builtin};

fn main() -> Result<(), Error> {
    let catalogs = Layer::new()
        .ftl("en", include_str!("locales/en/app.ftl"))
        .ftl("pl", include_str!("locales/pl/app.ftl"))
        .strict(true);
    let mapper = Mapper::with_locales(&[builtin::EN, builtin::PL]).scope(catalogs)?;

    let errors = [
        RawError::new("required").at("username"),
        RawError::new("breached").param("count", 3).at("password"),
    ];
    for language in ["en", "pl"] {
        println!("{}", mapper.map(&errors, &Context::new().accept_language(language)));
    }
    Ok(())
}
