//! An app's own keys, texts and languages beside the built-in ones.

use fluent_error_msg::{Context, Layer, Mapper, Mapping, RawError};
use serde_json::json;

use crate::support::*;

fn short() -> RawError {
    RawError::new("body_short").with_fallback("minlength").param("required_length", 9).at("body")
}

#[test]
fn a_fallback_speaks_until_the_app_maps_the_key() {
    let messages = Mapper::new().map(&[short()], &Context::new());
    assert_eq!(texts(&messages), ["Body must be at least 9 characters."]);
    assert_eq!((keys(&messages), messages.unmapped()), (vec!["body_short"], &[][..]));

    for (layer, expected) in [
        (en("error-minlength = Longer"), "Longer"),
        (en("error-minlength = Longer\nerror-body-short = Say more"), "Say more"),
        (Layer::new().message("/^body/", "By regex"), "By regex"),
        (Layer::new().message("body_short", Mapping::hidden()), ""),
    ] {
        assert_eq!(say_of(&stack([layer]), &Context::new(), short()), expected);
    }
    assert_eq!(
        say_of(&Mapper::new(), &Context::new(), short().with_message("Own text")),
        "Own text"
    );
    let broken = stack([en("error-body-short = { $gone }")]).map(&[short()], &Context::new());
    assert_eq!((texts(&broken), broken.problems().len()), (texts(&messages), 1));
}

#[test]
fn a_fallback_that_nothing_maps_loses_no_error() {
    let messages = Mapper::new().map(&[RawError::new("a").with_fallback("b")], &Context::new());
    assert_eq!(messages.to_string(), "Check what you entered and try again.");
    assert_eq!(messages.unmapped()[0].key(), "a");
}

#[test]
fn a_fallback_travels_in_json() {
    let json = serde_json::to_value(short()).unwrap();
    assert_eq!(json["fallback"], "minlength");
    assert_eq!(serde_json::from_value::<RawError>(json).unwrap().fallback(), Some("minlength"));
    assert_eq!(serde_json::to_value(RawError::new("a")).unwrap().get("fallback"), None);
    assert_eq!(RawError::new("a").with_fallback("b"), RawError::new("a"));
}

#[test]
fn an_app_keeps_a_key_that_is_now_built_in() {
    let ftl = "error-expired = It ran out on { $day }.\nerror-not-found = There is no { $what }.";
    let mapper = stack([en(ftl)]);
    for reader in ["en", "de", "de, en;q=0.5"] {
        assert_eq!(say(&mapper, reader, "expired day=Monday"), "It ran out on Monday.");
        assert_eq!(say(&mapper, reader, "not_found what=user"), "There is no user.");
    }
    let plain = Mapper::new();
    assert_eq!(say(&mapper, "de", "conflict id=7"), say(&plain, "de", "conflict"));
    assert_eq!(say(&mapper, "de", "expired"), say(&plain, "de", "expired"));

    #[cfg(feature = "check")]
    for keys in [&[][..], &["expired <day>", "not_found <what>"]] {
        let report = fluent_error_msg::check::Check::new().keys(keys).run(&mapper);
        assert!(report.is_ok(), "{report}");
    }
}

#[test]
fn an_own_text_can_count_as_the_default_locale() {
    let own = |key: &str| RawError::new(key).with_message("Own text");
    let json = json_layer(json!({"own_messages": "default-locale"}));
    for setting in [Layer::new().own_messages_in_default_locale(), json] {
        let mapper =
            stack([en("error-both = App").ftl("de", "error-both = Beide"), setting.clone()]);
        let said = |mapper: &Mapper, reader, error| {
            let messages = mapper.map(&[error], &lang(reader));
            assert_eq!(messages.unmapped(), []);
            (messages.to_string(), messages[0].locale().to_string())
        };
        let email = say(&mapper, "de", "email");
        for (reader, error, text, locale) in [
            ("en-GB, de", own("both"), "Own text", "en"),
            ("tlh", own("email"), "Own text", "en"),
            ("de", own("both"), "Beide", "de"),
            ("de", own("email"), &email, "de"),
            ("de", own("odd").with_fallback("email"), &email, "de"),
            ("de", own("odd"), "Own text", "en"),
            ("pl", own("both"), "Own text", "en"),
            ("pl, de;q=0.5", own("both"), "Beide", "de"),
        ] {
            assert_eq!(said(&mapper, reader, error), (text.into(), locale.into()), "{reader}");
        }
        let german = stack([setting.default_locale("de")]);
        assert_eq!(said(&german, "de-CH", own("email")), ("Own text".into(), "de".into()));
        assert_eq!(said(&german, "en", own("odd")), ("Own text".into(), "de".into()));
        assert_mentions(said(&german, "en", own("email")).0, &["Enter an email address"]);
    }
}

#[test]
fn an_app_can_offer_only_its_own_languages() {
    for setting in [Layer::new().own_locales(), json_layer(json!({"locales": "own"}))] {
        let mapper = stack([setting, Layer::new().ftl("de", "title = Hallo")]);
        assert_eq!(mapper.locales().map(ToString::to_string).collect::<Vec<_>>(), ["de", "en"]);
        let served =
            |mapper: &Mapper, reader| map(mapper, reader, &["required"])[0].locale().to_string();
        assert_eq!(
            ["pl", "pl, de;q=0.1", "de-AT"].map(|reader| served(&mapper, reader)),
            ["en", "de", "de"]
        );
        assert_eq!(mapper.label("pwd", &lang("pl")), "Password");

        let inner = mapper.scope(Layer::new().ftl("pl-PL", "title = Cześć")).unwrap();
        assert_eq!(served(&inner, "pl"), "pl");
    }
}

#[test]
fn a_stored_choice_comes_before_the_header() {
    let mapper = stack([Layer::new().ftl("de", "error-own = Deutsch")]);
    for (context, expected) in [
        (lang("de").prefer("pl"), "pl"),
        (Context::new().prefer("pl").accept_language("de"), "pl"),
        (lang("de, pl;q=0").prefer("pl"), "pl"),
        (lang("de").prefer(" fr_CA "), "fr"),
        (lang("de").prefer("tlh"), "de"),
        (lang("de").prefer(""), "de"),
        (lang("de").prefer("<script>"), "de"),
    ] {
        assert_eq!(mapper.locale(&context), expected, "{context:?}");
    }
    assert_eq!(say_of(&mapper, &lang("de").prefer("pl"), RawError::new("own")), "Deutsch");
}

#[test]
fn a_regional_reader_leaves_nothing_for_the_next() {
    let mapper = Mapper::new();
    let readers = [
        ("de-CH", "12'345.5"),
        ("de", "12.345,5"),
        ("en-IN", "12,345.5"),
        ("ar-EG", "١٢٬٣٤٥٫٥"),
        ("ar-MA", "12.345,5"),
    ];
    for round in 0..3 {
        for (reader, expected) in readers {
            assert_mentions(say(&mapper, reader, "min 12345.5").replace('’', "'"), &[expected]);
        }
        // More regions than any cache holds.
        for region in 100 + round * 100..200 + round * 100 {
            assert_mentions(say(&mapper, &format!("de-{region}"), "min 12345.5"), &["12.345,5"]);
        }
    }
}
