//! Bounds with a unit: a label's `.bound`, money, file sizes and waits.

use std::time::Duration;

use fluent_error_msg::{Context, Layer, Mapper, RawError};

use crate::support::*;

const WEIGHT: &str = "field-weight = Weight\n .bound = { $bound } kg\n";

#[test]
fn bound_formats_numbers_but_not_lengths_or_counts() {
    let mapper = stack([en(WEIGHT)]);
    for (error, expected) in [
        ("weight: min 2", "Weight must be at least 2 kg."),
        ("weight: max 12345.5", "Weight must be at most 12,345.5 kg."),
        ("weight: greater_than 0", "Weight must be greater than 0 kg."),
        ("weight: less_than 9", "Weight must be less than 9 kg."),
        ("parcels[1].weight: range 1 30", "Weight must be between 1 kg and 30 kg."),
        ("weight: multiple_of 0.5", "Weight must be a multiple of 0.5 kg."),
        ("weight[0]: min 2", "Item 1 of Weight must be at least 2 kg."),
        ("weight: minlength 2", "Weight must be at least 2 characters."),
        ("weight: length_range 2 4", "Weight must be 2 to 4 characters."),
        ("weight: max_items 2", "Weight must have at most 2 items."),
        ("weight: min_words 2", "Weight must be at least 2 words."),
        ("weight: min heavy", "Weight must be at least heavy."),
        ("height: min 2", "Height must be at least 2."),
    ] {
        assert_eq!(say(&mapper, "en", error), expected);
    }
    let renamed = RawError::new("E-4").with_fallback("max").param("max", 3).at("weight");
    assert_eq!(
        say_of(&mapper, &Context::new().field("Load"), renamed),
        "Load must be at most 3 kg."
    );
}

#[test]
fn bound_follows_the_reader_and_leaves_an_apps_message_alone() {
    let german =
        "field-depth = Tiefe\n .bound = { $bound } { $bound ->\n [one] Faden\n *[other] Fäden\n }";
    let mapper =
        stack([en(&format!("{WEIGHT}error-max = Up to {{ $max }} kilos")).ftl("de", german)]);
    assert_mentions(say(&mapper, "de", "weight: min 2.5"), &["2,5 kg"]);
    assert_mentions(say(&mapper, "de", "depth: range 1 2"), &["1 Faden", "2 Fäden"]);
    assert_eq!(say(&mapper, "en", "weight: max 2"), "Up to 2 kilos");
}

#[test]
fn a_bound_that_does_not_render_leaves_the_number() {
    let mapper = stack([en(
        "field-fee =\n .bound = { $bound } { $gone }\nfield-span =\n .bound = { $bound } ft.",
    )]);
    let messages = map(&mapper, "en", &["fee: min 2", "span: min 3"]);
    assert_eq!(texts(&messages), ["Fee must be at least 2.", "Span must be at least 3 ft."]);
    assert_mentions(&messages.problems()[0], &["$gone"]);
}

#[cfg(feature = "money")]
#[test]
fn money_has_the_currencys_digits_and_the_readers_form() {
    let mapper =
        stack([en("field-price =\n .bound = { MONEY($bound, $currency) }").var("currency", "EUR")]);
    for (reader, error, expected) in [
        ("en", "price: min 5", "Price must be at least €5.00."),
        ("en", "price: min 1234.5 currency=USD", "$1,234.50"),
        ("en", "price: min 500 currency=JPY", "¥500."),
        ("en", "price: min -2", "-€2.00"),
        // Rounding would make the sentence false.
        ("en", "price: min 0.004", "€0.004"),
        ("de", "price: range 5 1234.5", "5,00 € und 1.234,50 €"),
        ("en-IN", "price: max 1234567 currency=INR", "₹12,34,567.00"),
    ] {
        assert_mentions(say(&mapper, reader, error), &[expected]);
    }
    let messages = map(&mapper, "en", &["price: min 5 currency=euros"]);
    assert_eq!(texts(&messages), ["Price must be at least 5."]);
    assert_mentions(&messages.problems()[0], &["currency code"]);
}

#[cfg(feature = "money")]
#[test]
fn number_has_the_styles_currency_and_percent() {
    for (tag, options, value, expected) in [
        ("en", r#"style: "percent""#, "0.255", "25.5%"),
        ("en", r#"style: "percent", maximumFractionDigits: 0"#, "0.255", "26%"),
        ("de", r#"style: "percent""#, "0.07", "7 %"),
        ("tr", r#"style: "percent""#, "0.5", "%50"),
        ("en", r#"style: "currency", currency: "GBP""#, "7", "£7.00"),
        ("en", r#"style: "currency", currency: "GBP", maximumFractionDigits: 0"#, "7", "£7"),
        ("fr", r#"style: "currency", currency: "EUR""#, "1234.5", "1 234,50 €"),
    ] {
        let mapper =
            stack([Layer::new().ftl(tag, format!("error-k = {{ NUMBER($v, {options}) }}"))]);
        assert_eq!(say(&mapper, tag, &format!("k v={value}")), expected);
    }
}

#[test]
fn an_apps_function_beats_a_built_in_one_of_its_name() {
    let ftl = "field-price =\n .bound = { MONEY($bound) }\n\
               error-k = { MONEY(1, minimumFractionDigits: 500) } { CAPITALIZE(2) } { UNCAPITALIZE(3) }";
    let functions =
        ["MONEY", "CAPITALIZE", "UNCAPITALIZE"].into_iter().fold(Layer::new(), |layer, name| {
            layer.function(name, |args| Some(format!("<{}>", args.positional().first()?).into()))
        });
    for mapper in [stack([functions.clone(), en(ftl)]), stack([en(ftl), functions])] {
        assert_eq!(say(&mapper, "en", "price: min 5"), "Price must be at least <5>.");
        assert_eq!(say(&mapper, "en", "k"), "<1> <2> <3>");
    }
}

#[test]
fn a_file_size_prints_in_the_unit_that_was_meant() {
    let mapper = Mapper::new();
    for (bytes, at_most, at_least) in [
        (1_u64, "1 byte", "1 byte"),
        (999, "999 bytes", "999 bytes"),
        (1024, "1 KB", "1 KB"),
        (102_400, "100 KB", "100 KB"),
        (2_621_440, "2.5 MB", "2.5 MB"),
        (5_000_000, "5 MB", "5 MB"),
        (5_242_880, "5 MB", "5 MB"),
        (1 << 31, "2 GB", "2 GB"),
        (3_000_000_000_000, "3 TB", "3 TB"),
        // A file of the size that is shown is accepted.
        (1_234_567, "1.23 MB", "1.24 MB"),
    ] {
        let text = |key| say(&mapper, "en", &format!("{key} {bytes}"));
        assert_eq!(text("max_file_size"), format!("The file must be {at_most} or smaller."));
        assert_eq!(text("min_file_size"), format!("The file must be at least {at_least}."));
    }
    assert_mentions(say(&mapper, "fr", "max_file_size 2500000"), &["2,5 Mo"]);
    assert_mentions(say(&mapper, "ru", "max_file_size 5242880"), &["5 МБ"]);
}

#[test]
fn a_wait_is_rounded_up() {
    for (milliseconds, expected) in [
        (0, "1 second"),
        (1200, "2 seconds"),
        (59_000, "59 seconds"),
        (59_001, "1 minute"),
        (61_000, "2 minutes"),
        (3_540_000, "59 minutes"),
        (3_600_000, "1 hour"),
        (3_601_000, "2 hours"),
    ] {
        let error =
            RawError::new("rate_limited").param("seconds", Duration::from_millis(milliseconds));
        assert_eq!(
            say_of(&Mapper::new(), &Context::new(), error),
            format!("Too many attempts. Try again in {expected}.")
        );
    }
    assert_eq!(say(&Mapper::new(), "en", "rate_limited"), "Too many attempts. Try again later.");
    assert_mentions(say(&Mapper::new(), "pl", "rate_limited 300"), &["5 minut."]);
}

#[test]
fn an_apps_message_gets_the_amount_and_keeps_its_own_variables() {
    let ftl = "error-max-file-size = { $max } { $size } { $size_unit }\n\
               error-rate-limited = { $seconds } { $wait } { $wait_unit }";
    let mapper = stack([en(ftl)]);
    assert_eq!(say(&mapper, "en", "max_file_size 2048"), "2048 2 kilobyte");
    assert_eq!(say(&mapper, "en", "max_file_size 2048 size=4000"), "2048 4000 kilobyte");
    assert_eq!(say(&mapper, "en", "rate_limited 90"), "90 2 minute");
    assert_mentions(say(&Mapper::new(), "en", "max_file_size 2048 size=4000"), &["2 KB"]);
}
