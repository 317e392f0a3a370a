//! One form's errors in several languages, with a screen's override, a limit, and a field name as context.

use fluent_error_msg::{Context, Error, Layer, Mapper, Mapping, Messages, RawError};

const LOCALES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/locales");

fn show(title: &str, messages: &Messages) {
    println!("{title}");
    for message in messages {
        println!("  {}", message.text());
    }
    println!();
}

fn main() -> Result<(), Error> {
    let errors = [
        RawError::new("email").at("email"),
        RawError::new("mixed_case").at("password"),
        RawError::new("minlength").param("required_length", 22).at("password"),
        RawError::new("required_true").at("terms"),
    ];

    // The app's layer has the labels. The messages are the built-in ones.
    let app = Mapper::new().scope(Layer::load(format!("{LOCALES}/{{locale}}/app.ftl"))?)?;
    for header in ["en", "de-AT", "pl, en;q=0.5"] {
        show(
            &format!("Accept-Language: {header}"),
            &app.map(&errors, &Context::new().accept_language(header)),
        );
    }

    // One screen has its own words for the terms, and shows one message for each field.
    let screen = Layer::load(format!("{LOCALES}/{{locale}}/signup.ftl"))?
        .field_message("terms", "required_true", Mapping::id("signup-terms"))
        .var("shop", "Acme")
        .limit(1);
    let signup = app.scope(screen)?;
    for language in ["en", "pl"] {
        let messages = signup.map(&errors, &Context::new().accept_language(language));
        show(
            &format!("The sign-up screen in {language}, with {} cut by its limit", messages.cut()),
            &messages,
        );
    }

    // A call about one control passes the field's name as context.
    let too_long = [RawError::new("maxlength").param("required_length", 255)];
    for (language, name) in [("fr", "Biographie"), ("ja", "自己紹介"), ("ar", "نبذة")] {
        show(
            &format!("One control in {language}"),
            &app.map(&too_long, &Context::new().accept_language(language).field(name)),
        );
    }
    Ok(())
}
