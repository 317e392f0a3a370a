//! Which locale serves a reader.

use fluent_error_msg::{Context, Layer, Mapper, builtin};

use crate::support::*;

fn offering(tags: &str) -> Mapper {
    let layer = tags
        .split(' ')
        .fold(en("error-k = en"), |layer, tag| layer.ftl(tag, format!("error-k = {tag}")));
    Mapper::empty().scope(layer).unwrap()
}

#[test]
fn a_reader_gets_the_best_locale() {
    for (header, offered, expected) in [
        ("zh-TW", "zh zh-Hant", "zh-Hant"),
        ("zh-HK", "zh-CN zh-TW", "zh-TW"),
        ("zh-MO", "zh-HK zh-TW", "zh-HK"),
        ("zh-TW", "zh-Hans", "en"),
        ("zh", "zh-Hans zh-Hant", "zh-Hans"),
        ("sr-ME", "sr sr-Latn", "sr-Latn"),
        ("sr-Latn", "sr", "en"),
        ("es-AR", "es es-419 es-MX", "es-419"),
        ("es-ES", "es-419 es-MX", "es-419"),
        ("pt-AO", "pt pt-BR pt-PT", "pt-PT"),
        ("pt", "pt-AO pt-BR pt-PT", "pt-BR"),
        ("de-LU", "de-AT de-DE", "de-DE"),
        ("no", "nb", "nb"),
        ("nb", "nb no", "nb"),
        ("no-NO", "nb no", "no"),
        ("nb-Latn", "no", "no"),
        ("nn", "nb", "nb"),
        ("nn", "nb nn-NO", "nn-NO"),
        ("dv-Thaa", "dv", "dv"),
        ("in", "id", "id"),
        ("tl-PH", "fil", "fil"),
        ("he", "iw", "iw"),
        ("PT_br", "pt-BR pt-PT", "pt-BR"),
        ("de-DE-u-co-phonebk", "de", "de"),
        ("de_AT.ISO-8859-15@euro", "de", "de"),
        ("sr_RS.UTF-8@latin", "sr sr-Latn", "sr-Latn"),
        ("ca_ES@valencia", "ca ca-ES-valencia", "ca-ES-valencia"),
        ("C.UTF-8", "de", "en"),
        ("POSIX", "de", "en"),
        ("fr;q=0.5, de ; Q=0.9", "de fr", "de"),
        ("fr;q=0.5, de;q=0.5", "de fr", "fr"),
        ("*, de;q=0.1", "de", "de"),
        ("de;q=0", "de", "en"),
        ("de-CH, de;q=0, fr;q=0.1", "de fr", "fr"),
        ("de-CH, de;q=0", "de de-CH", "de-CH"),
        ("pt, pt-BR;q=0", "pt-BR pt-PT", "pt-PT"),
        ("de;q=2, de;q=x, de;q=NaN, ;;, é, ,fr;q=0.001", "de fr", "fr"),
        ("ja, de;q=0.2", "de", "de"),
    ] {
        assert_eq!(
            map(&offering(offered), header, &["k"]).to_string(),
            expected,
            "{header} among {offered}"
        );
    }
}

#[test]
fn only_32_entries_of_a_header_are_read() {
    let mapper = offering("de");
    assert_eq!(map(&mapper, &("?,".repeat(31) + "de"), &["k"]).to_string(), "de");
    assert_eq!(map(&mapper, &("?,".repeat(32) + "de"), &["k"]).to_string(), "en");
}

#[test]
fn a_regional_file_may_be_partial() {
    let mapper = stack([Layer::new()
        .ftl("de", "error-a = { -s }\nerror-b = b\n-s = ß")
        .ftl("de-CH", "-s = ss\nerror-b = CH")]);
    assert_eq!(map(&mapper, "de-CH", &["a", "b"]).to_string(), "ss CH");
    assert_eq!(map(&mapper, "de-AT", &["a", "b"]).to_string(), "ß b");
}

#[test]
fn an_app_chooses_what_it_offers() {
    let mapper = stack([Layer::new()
        .ftl("de", "error-email = DE")
        .ftl("de-CH", "error-email = CH")
        .locales(["de", "pt-BR"])
        .default_locale("de")]);
    let served = |header| map(&mapper, header, &["email"])[0].locale().to_string();
    assert_eq!(
        ["fr", "en", "pt-PT", "de-CH", "fr, pt;q=0.1"].map(served),
        ["de", "de", "pt-BR", "de-CH", "pt-BR"]
    );
    assert_eq!(
        mapper.locales().map(ToString::to_string).collect::<Vec<_>>(),
        ["de", "de-CH", "pt-BR"]
    );
    assert_eq!(mapper.locale(&lang("pt")), "pt-BR");

    let per_call = lang("fr").layer(Layer::new().locales(["fr"]));
    assert_eq!(mapper.map(&errors(&["email"]), &per_call)[0].locale(), &"fr");

    let chosen = Mapper::with_locales(&[builtin::PL, builtin::DE]);
    assert_eq!(map(&chosen, "en", &["email"])[0].locale(), &"pl");
    assert_eq!(Mapper::empty().locales().count(), 0);
}

#[test]
fn one_mapper_answers_each_thread_in_its_own_language() {
    let errors = errors(&["a: minlength 22", "b: min 12345.5"]);
    let shared = Mapper::new();
    std::thread::scope(|threads| {
        for tag in ["en", "de", "pl", "ar", "ja", "ru", "pt-PT", "zh-Hant"] {
            let (shared, errors) = (&shared, &errors);
            threads.spawn(move || {
                let context = Context::new().languages([tag.parse().unwrap()]);
                let alone = Mapper::new().map(errors, &context);
                assert!(alone.iter().all(|message| message.locale() == &tag));
                (0..200).for_each(|_| assert_eq!(shared.map(errors, &context), alone));
            });
        }
    });
}
