//! Numbers as people type them.

use fluent_error_msg::form::{Cleanup, Form};
use fluent_error_msg::{Context, Isolate, Layer, Mapper, Value, builtin};

fn read(mapper: &Mapper, language: &str, text: &str) -> Option<String> {
    Cleanup::Number.apply_in(text, mapper, &Context::new().accept_language(language)).ok()
}

#[test]
fn a_number_is_read_as_its_reader_writes_it() {
    let mapper = Mapper::new();
    for (language, text, expected) in [
        ("en", " 1,234,567.50 ", "1234567.50"),
        ("en", "1,234", "1234"),
        ("en", "-.5", "-0.5"),
        ("en", "+5.", "5"),
        ("en", " \t", ""),
        ("de", "1.234,5", "1234.5"),
        ("de", "1.234", "1234"),
        ("de", "1,234", "1.234"),
        ("de", "1 234,5", "1234.5"),
        ("de-AT", "1.234,5", "1234.5"),
        ("de-CH", "1'234.5", "1234.5"),
        ("de-CH", "1’234,5", "1234.5"),
        ("fr", "1\u{202f}234,5", "1234.5"),
        ("fr", "1 234 567", "1234567"),
        ("fr", "1.5", "1.5"),
        ("fr", "0.125", "0.125"),
        ("sv", "\u{2212}12,5", "-12.5"),
        ("en-IN", "12,34,567.8", "1234567.8"),
        ("en-IN", "1,234,567", "1234567"),
        ("ar-EG", "١٢٣", "123"),
        ("ar-EG", "\u{61c}-١٬٢٣٤٫٥", "-1234.5"),
        ("ar-EG", "١.٥", "1.5"),
        ("ar-EG", "1,234.5", "1234.5"),
        ("fa", "\u{200e}\u{2212}۱۲۳٫۴", "-123.4"),
        ("en", "١٢٣٫٥", "123.5"),
        ("ja", "１２３", "123"),
        ("ja", "ー１，２３４。５\u{3000}", "-1234.5"),
        ("th", "๑๒๙", "129"),
        ("en", "𝟘𝟫𝟗", "099"),
    ] {
        assert_eq!(read(&mapper, language, text).as_deref(), Some(expected), "{language} {text}");
    }
}

#[test]
fn text_that_means_no_number_or_could_mean_two_is_refused() {
    let mapper = Mapper::new();
    for (language, texts) in [
        ("en", &["1,5", "1,23", "1,2345", "0,123", "1234,567", "1.234,5", "1,23,456", ",123"][..]),
        ("en", &["1 2", "1,234 567", "1.2.3", "5'300", "1-2", "5-", "--5", "-", ".", "1e5"]),
        ("en", &["2²", "½", "$5", "5%", "NaN", "一", "1\u{200f} 234", "\u{202e}12", "1x234"]),
        ("de", &["1.5", "12.34", "0.123", "1,234.5", "1234.567", "1,234,567"]),
        ("de-CH", &["1,234"]),
        ("fr", &["1.234", "1234.567", "1,234.5", "1.2.3"]),
        ("ar-EG", &["1,234", "١.٢٣٤", "١٬٥", "١/٥"]),
    ] {
        for text in texts {
            assert_eq!(read(&mapper, language, text), None, "{language} {text}");
        }
    }
}

#[test]
fn a_reader_whose_language_is_not_offered_types_what_the_page_shows() {
    let english = Mapper::with_locales(&[builtin::EN]);
    assert_eq!(read(&english, "de", "1,234.5").unwrap(), "1234.5");
}

#[test]
fn the_error_is_at_the_field_and_prints_nothing_typed() {
    let form = Form::new().cleanups("rows.price", [Cleanup::Number]);
    let german = Context::new().accept_language("de");
    let error = form.clean_in("rows[1].price", "47.11", &Mapper::new(), &german).unwrap_err();
    assert_eq!(error.to_string(), "rows[1].price: number");
    assert!(!format!("{error:?}").contains("47"));
    assert_eq!(form.clean("rows[1].price", "4,711"), "4711");
    assert_eq!(form.clean("rows[1].price", "47,11"), "47,11");
}

#[test]
fn what_is_printed_reads_back_as_the_same_number() {
    let regional =
        ["de-CH", "de-AT", "ar-EG", "ar-MA", "en-IN", "en-ZA", "fr-CH", "es-MX", "ur-IN"];
    let ftl = "bare = { $n }\n\
        grouped = { NUMBER($n, useGrouping: \"always\") }\n\
        ungrouped = { NUMBER($n, useGrouping: \"false\") }";
    let layer = builtin::LOCALES.iter().fold(Layer::new(), |layer, l| layer.ftl(l.tag(), ftl));
    let plain = Mapper::new().scope(layer).unwrap();
    let isolating = plain.scope(Layer::new().isolate(Isolate::Always)).unwrap();
    let mut random = fastrand::Rng::with_seed(16);
    for reader in builtin::LOCALES.iter().map(builtin::Locale::tag).chain(regional) {
        let context = Context::new().accept_language(reader);
        for _ in 0..60 {
            let (sign, size) = (random.choice(["", "-"]).unwrap(), random.u32(1..16));
            let mut number = format!("{sign}{}", random.u64(..10_u64.pow(size)) / 4);
            number.extend((number.ends_with('0') || random.bool()).then(|| {
                format!(".{:01$}{2}", random.u8(..10), random.usize(1..4), random.u8(1..10))
            }));
            let mapper = if random.bool() { &plain } else { &isolating };
            let id = random.choice(["bare", "grouped", "ungrouped"]).unwrap();
            let with_number = context.clone().var("n", Value::decimal(&number).unwrap());
            let printed = mapper.text(id, &with_number).unwrap();
            let read = Cleanup::Number.apply_in(&printed, mapper, &context);
            assert_eq!(read, Ok(number), "{reader} {printed:?}");
        }
    }
}

#[cfg(feature = "rules")]
#[test]
fn a_live_form_keeps_the_error_until_the_field_changes() {
    use fluent_error_msg::form::LiveForm;
    use fluent_error_msg::rules::Rules;

    use super::held;

    let rules = Rules::<Vec<String>>::new().field(
        "prices",
        |prices| prices,
        |f| f.each(|price| price.required().number()),
    );
    let mut form = LiveForm::new(vec!["1".to_owned(); 3], rules)
        .with_form(Form::new().cleanups("prices", [Cleanup::Number]));
    let (mapper, german) = (Mapper::new(), Context::new().accept_language("de"));
    let typed = |form: &mut LiveForm<Vec<String>>, i: usize, text| {
        form.input_in(format!("prices[{i}]"), text, &mapper, &german, |m, text| m[i] = text);
    };
    typed(&mut form, 1, "1.5");
    typed(&mut form, 2, "2,5");
    assert_eq!(*form.model(), ["1", "", "2.5"]);
    assert_eq!(held(&form), ["prices[1]: number"]);
    form.remove_item("prices", 0, |m| _ = m.remove(0));
    assert_eq!(held(&form), ["prices[0]: number"]);
    typed(&mut form, 0, " ");
    assert_eq!(held(&form), ["prices[0]: required"]);
    typed(&mut form, 0, "1,5");
    assert!(form.submit());
}
