//! Catalogs compiled into the program, which then reads no files.

use fluent_error_msg::{Context, Error, Layer, Mapper, RawError, builtin};
use include_dir::{Dir, include_dir};

static LOCALES: Dir = include_dir!("$CARGO_MANIFEST_DIR/examples/locales");

fn main() -> Result<(), Error> {
    let files = LOCALES.dirs().flat_map(Dir::files).map(|file| (file.path(), file.contents()));
    let catalogs = Layer::from_files(files)?.strict(true);
    let mapper = Mapper::with_locales(&[builtin::DE, builtin::EN, builtin::PL]).scope(catalogs)?;

    let errors = [
        RawError::new("required").at("username"),
        RawError::new("breached").param("count", 3).at("password"),
    ];
    for language in ["en", "pl"] {
        println!("{}", mapper.map(&errors, &Context::new().accept_language(language)));
    }
    Ok(())
}
