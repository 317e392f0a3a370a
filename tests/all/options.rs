//! The words for a field's values.

use fluent_error_msg::builtin::{KEYS, LOCALES};
use fluent_error_msg::{Context, Mapper, RawError};

use crate::support::*;

const SIZES: &str = "option-size-s = Small\noption-size-x-l = Extra large\n";

#[test]
fn four_keys_use_an_options_words() {
    let mapper = stack([en(SIZES)]);
    for (error, expected) in [
        ("size: one_of S XL M", "Size must be Small, Extra large, or M."),
        ("size: not_one_of s 'x l'", "Size must not be Small or Extra large."),
        ("size: equal s", "Size must be “Small”."),
        ("size: not_equal x_l", "Size must not be “Extra large”."),
        ("size: contains s", "Size must contain “s”."),
        ("fit: one_of s", "Fit must be s."),
    ] {
        assert_eq!(say(&mapper, "en", error), expected);
    }
    let renamed = RawError::new("E-2").with_fallback("equal").param("expected", "s").at("size");
    assert_eq!(say_of(&mapper, &Context::new(), renamed), "Size must be “Small”.");
}

#[test]
fn options_are_found_as_labels_are() {
    let outer =
        en(&format!("{SIZES}option-rows-size-s = Narrow")).ftl("de", "option-size-s = Klein");
    let mapper = stack([outer, en("option-size-xl = Huge")]);
    for (reader, field, value, expected) in [
        ("en", "shirt.size", "s", "Small"),
        ("en", "rows[3].size", "s", "Narrow"),
        ("en", "size[1]", "s", "Small"),
        ("en", "size", "xl", "Huge"),
        ("de-AT", "size", "s", "Klein"),
        ("de", "size", "xl", "Huge"),
        ("de", "size", "", ""),
    ] {
        assert_eq!(mapper.option(field, value, &lang(reader)), expected, "{field} {value}");
    }
}

#[test]
fn values_that_only_look_alike_keep_their_own_words() {
    let ftl = "option-floor-1 = First\noption-floor-minus-1 = Basement\noption-floor-1-5 = Mezzanine\n\
               option-floor-15 = Top\noption-code-c = Plain C\noption-agree-true = ticked";
    let mapper = stack([en(ftl)]);
    for (error, expected) in [
        ("floor: one_of -1 1 1.5 15 -15", "Floor must be Basement, First, Mezzanine, Top, or -15."),
        ("code: one_of c c++ c#", "Code must be Plain C, c++, or c#."),
        ("agree: equal true", "Agree must be “ticked”."),
    ] {
        assert_eq!(say(&mapper, "en", error), expected);
    }
}

#[test]
fn a_select_sees_the_raw_value() {
    let ftl = "error-equal = { $expected ->\n [s] Only { $expected }\n *[other] Not that\n}\n\
               error-one-of = Pick { LIST($options, type: \"or\") }";
    let mapper = stack([en(&format!("{SIZES}{ftl}"))]);
    assert_eq!(say(&mapper, "en", "size: equal s"), "Only Small");
    assert_eq!(say(&mapper, "en", "size: equal Small"), "Not that");
    assert_eq!(say(&mapper, "en", "size: one_of s m"), "Pick Small or m");
}

#[test]
fn an_option_with_no_words_prints_as_it_must_be_sent() {
    for (reader, error, expected) in [
        ("en", "one_of 10000 2500000", "be 10000 or 2500000."),
        ("en", "equal 123456", "“123456”"),
        ("ar-EG", "one_of 10 25000", "25000"),
        ("bn", "equal 25", "25"),
        ("en", "one_of 1.5 2.50", "be 1.5 or 2.50."),
        ("de", "one_of 1.5 2", "„1,5“ oder „2“"),
        ("de-CH", "one_of 1.5 2", " 1.5 oder 2 "),
        ("en", "one_of '' a", "“” or “a”"),
        ("en", "one_of 'a, b' c", "“a, b” or “c”"),
        ("en", "one_of ' a' b", "“ a” or “b”"),
        ("en", "one_of - +", "“-” or “+”"),
    ] {
        assert_mentions(say(&Mapper::new(), reader, error), &[expected]);
    }
}

#[test]
fn a_boolean_is_translated() {
    let mapper = Mapper::new();
    assert_eq!(say(&mapper, "en", "a: equal true"), "A must be “true”.");
    for tag in LOCALES.iter().map(|locale| locale.tag()).filter(|tag| *tag != "en") {
        for error in ["equal true", "not_equal false", "one_of true false", "type boolean"] {
            let text = say(&mapper, tag, error);
            assert!(!text.contains("true") && !text.contains("false"), "{tag}: {text}");
        }
    }
}

#[test]
fn a_long_list_is_not_recited() {
    let text = |mapper: &Mapper, key, count| {
        let error = RawError::new(key).param("options", Vec::from_iter(1..=count)).at("a");
        let messages = mapper.map(&[error], &Context::new());
        assert_eq!(keys(&messages), [key]);
        messages.to_string()
    };
    let mapper = Mapper::new();
    assert_mentions(text(&mapper, "one_of", 10), &["9, or 10."]);
    assert_eq!(text(&mapper, "one_of", 11), "Select one of the available options for “A”.");
    assert_eq!(text(&mapper, "not_one_of", 11), "Check “A” and try again.");
    assert_mentions(text(&stack([en("error-one-of = { $options }")]), "one_of", 11), &["11"]);
}

#[test]
fn an_empty_list_leaves_no_gap_in_a_sentence() {
    let mapper = Mapper::new();
    let listing =
        KEYS.iter().filter(|key| matches!(key.params(), ["options" | "fields" | "types"]));
    for key in listing {
        let instead = if key.key() == "one_of" { "a: choice" } else { "a: invalid" };
        for nothing in ["[]", "''"] {
            let error = format!("a: {} {}={nothing}", key.key(), key.params()[0]);
            assert_eq!(say(&mapper, "en", &error), say(&mapper, "en", instead), "{error}");
        }
    }
}
