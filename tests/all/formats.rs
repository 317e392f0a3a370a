//! Plurals, numbers, dates, lists and direction.

use fluent_error_msg::{Isolate, Layer, RawError, Value};

use crate::support::*;

fn render(locale: &str, reader: &str, ftl: &str, value: impl Into<Value>) -> String {
    let mapper = stack([Layer::new().ftl(locale, format!("error-k = {ftl}"))]);
    let messages = mapper.map(&[RawError::new("k").param("v", value)], &lang(reader));
    assert_eq!((messages.problems(), mapper.problems()), (&[][..], &[][..]));
    messages.to_string()
}

fn categories(selector: &str) -> String {
    format!(
        "{{ {selector} ->\n [zero] zero\n [one] one\n [two] two\n [few] few\n [many] many\n *[other] other\n}}"
    )
}

fn decimal(text: &str) -> Value {
    Value::decimal(text).unwrap()
}

#[test]
fn plurals_follow_current_cldr() {
    for (locale, number, expected) in [
        ("ar", "103", "few"),
        ("ar", "255", "many"),
        ("lt", "22", "few"),
        ("be", "22", "few"),
        ("ro", "102", "few"),
        ("lv", "111", "zero"),
        ("he", "20", "other"),
        ("iw", "2", "two"),
        ("fr", "1000000", "many"),
        ("sr-Latn", "22", "few"),
        ("sr-ME", "21", "one"),
        ("pt-BR", "0", "one"),
        ("pt-AO", "0", "other"),
        ("en", "-1", "one"),
        ("en", "1.0", "other"),
        ("ru", "9007199254740993", "few"),
        ("ru", "100000000000000000000000000021", "one"),
        ("tlh", "1", "other"),
    ] {
        assert_eq!(
            render(locale, locale, &categories("$v"), decimal(number)),
            expected,
            "{locale} {number}"
        );
    }
}

#[test]
fn plurals_hold_in_terms_references_and_ordinals() {
    let select = categories("$v");
    assert_eq!(
        render(
            "ar",
            "ar",
            &format!("{{ inner }} {{ -term(v: 255) }}\ninner = {select}\n-term = {select}"),
            103
        ),
        "few many"
    );
    assert_eq!(render("ar", "ar", &categories("103"), 0), "few");
    let ordinal = categories("NUMBER($v, type: \"ordinal\")");
    assert_eq!(
        [1, 2, 3, 11, 23].map(|n| render("en", "en", &ordinal, n)),
        ["one", "two", "few", "other", "few"]
    );
    assert_eq!(render("en", "en", &categories("NUMBER($v, maximumFractionDigits: 0)"), 1.2), "one");

    // A message from the default locale keeps the plurals of its own language.
    let mapper = stack([en(&format!("inner = {select}")).ftl("pl", "error-k = { inner }")]);
    assert_eq!(map(&mapper, "pl", &["k v=3"]).to_string(), "other");
}

#[test]
fn exact_keys_match_numbers_and_not_text() {
    let select = "{ $v ->\n [0] none\n [1.50] fraction\n [9007199254740993] big\n [one] one\n [true] yes\n *[other] other\n}";
    for (value, expected) in [
        (Value::from(0), "none"),
        ((-0.0).into(), "none"),
        (decimal("0.00"), "none"),
        (1.5.into(), "fraction"),
        (9007199254740993_u64.into(), "big"),
        (9007199254740992_u64.into(), "other"),
        (1.into(), "one"),
        ("0".into(), "other"),
        ("one".into(), "one"),
        (true.into(), "yes"),
        (f64::NAN.into(), "other"),
    ] {
        assert_eq!(render("en", "en", select, &value), expected, "{value:?}");
    }
}

#[test]
fn numbers_keep_every_digit() {
    for (value, expected) in [
        (Value::from(i64::MIN), "-9,223,372,036,854,775,808"),
        (u64::MAX.into(), "18,446,744,073,709,551,615"),
        (i128::MAX.into(), "170,141,183,460,469,231,731,687,303,715,884,105,727"),
        (decimal("0.10000000000000000000010"), "0.10000000000000000000010"),
        (300_072.3_f32.into(), "300,072.3"),
        (1e21.into(), "1,000,000,000,000,000,000,000"),
        (8.0.into(), "8"),
        (9999.into(), "9999"),
        (10_000.into(), "10,000"),
        (f64::NAN.into(), "NaN"),
        (f64::NEG_INFINITY.into(), "-∞"),
        ("12345".into(), "12345"),
    ] {
        assert_eq!(render("en", "en", "{ $v }", value), expected);
    }
}

#[test]
fn number_takes_ecma_402_options() {
    for (options, value, expected) in [
        ("", "1234.56789", "1,234.56789"),
        ("maximumFractionDigits: 2", "2.345", "2.35"),
        ("maximumFractionDigits: 0", "-2.5", "-3"),
        ("maximumFractionDigits: 2", "1.999", "2"),
        ("minimumFractionDigits: 2", "1.5", "1.50"),
        ("minimumFractionDigits: 1", "1.500", "1.500"),
        ("minimumFractionDigits: 1, maximumFractionDigits: 2", "1.999", "2.0"),
        ("maximumSignificantDigits: 2", "12345", "12,000"),
        ("maximumSignificantDigits: 2", "0.012345", "0.012"),
        ("minimumSignificantDigits: 3", "1", "1.00"),
        ("minimumSignificantDigits: 2", "12345", "12,345"),
        ("minimumSignificantDigits: 2, maximumSignificantDigits: 2", "9.99", "10"),
        ("minimumIntegerDigits: 3", "7", "007"),
        ("useGrouping: \"false\"", "123456", "123456"),
        ("useGrouping: \"min2\"", "1234", "1234"),
        (
            "style: \"currency\", currency: \"EUR\"",
            "5",
            if cfg!(feature = "money") { "€5.00" } else { "5" },
        ),
    ] {
        let call = format!("{{ NUMBER($v, {options}) }}");
        assert_eq!(render("en", "en", &call, decimal(value)), expected, "{options}");
        assert_eq!(render("en", "en", &call, value), expected, "{options} on text");
    }
    assert_eq!(
        render(
            "en",
            "en",
            "{ NUMBER($v) } { NUMBER($v, maximumFractionDigits: 1) }",
            f64::INFINITY
        ),
        "∞ ∞"
    );
    assert_eq!(render("en", "en", "{ NUMBER($v) }", "many"), "many");
}

#[test]
fn grouping_can_be_forced_where_a_language_leaves_it_out() {
    let number =
        |tag, options: &str| render(tag, tag, &format!("{{ NUMBER($v, {options}) }}"), 1234);
    assert_eq!(number("es", ""), "1234");
    assert_eq!(number("es", "useGrouping: \"auto\""), "1234");
    assert_eq!(number("es", "useGrouping: \"always\""), "1.234");
    assert_eq!(number("pl", "useGrouping: \"always\""), "1\u{a0}234");
    assert_eq!(number("en", "useGrouping: \"always\""), "1,234");
}

#[test]
fn the_languages_of_asia_and_africa_have_their_plurals() {
    for (tags, expected) in [
        ("am as gu kn pa si zu", ["one", "one", "other", "other"]),
        ("ha ky ml mn ne or ps sd so uz", ["other", "one", "other", "other"]),
        ("ig km lo my yo", ["other"; 4]),
    ] {
        for tag in tags.split(' ') {
            let forms = [0, 1, 2, 21].map(|count| render(tag, tag, &categories("$v"), count));
            assert_eq!(forms, expected, "{tag}");
        }
    }
}

#[test]
fn values_follow_the_readers_region_only_in_their_language() {
    assert_eq!(render("de", "de", "{ $v } { 1.50 }", 12345.5), "12.345,5 1,50");
    assert_eq!(render("en", "en-IN", "{ $v } { NUMBER($v) }", 1234567), "12,34,567 12,34,567");
    assert_eq!(render("en-IN", "en", "{ $v }", 1234567), "12,34,567");
    assert_eq!(render("en", "de-DE", "{ $v }", 12345.5), "12,345.5");
    assert_eq!(render("ar", "ar-EG", "{ $v }", 25), "٢٥");
    assert_eq!(render("bn", "bn", "{ $v }", 25), "২৫");
}

#[test]
fn lists_join_as_the_language_does() {
    assert_eq!(render("en", "en", "{ $v }", ["a", "b", "c"]), "a, b, and c");
    assert_eq!(render("en", "en-GB", "{ LIST($v, type: \"or\") }", ["a", "b", "c"]), "a, b or c");
    assert_eq!(render("de", "de", "{ LIST($v, 3) }", [1.5, 12345.0]), "1,5, 12.345 und 3");
    assert_eq!(render("en", "en", "<{ LIST($v) }>", "one"), "<one>");
    assert_eq!(render("en", "en", "<{ $v }>", Vec::<i32>::new()), "<>");
}

#[cfg(feature = "dates")]
#[test]
fn dates_have_four_styles_and_never_shift() {
    let style = |style: &str, value: &str| {
        render("en", "en", &format!("{{ DATETIME($v, dateStyle: \"{style}\") }}"), value)
    };
    let styles = ["full", "long", "medium", "short"].map(|name| style(name, "2030-03-05"));
    assert_eq!(styles, ["Tuesday, March 5, 2030", "March 5, 2030", "Mar 5, 2030", "3/5/30"]);
    assert_eq!(style("long", "2030-03-05T23:59:00-11:00"), "March 5, 2030");
    assert_eq!(style("long", "2030-02-30"), "2030-02-30");
    assert_eq!(render("de", "de", "{ $v }", Value::date(2030, 3, 5).unwrap()), "5. März 2030");
    assert_eq!(
        render("en", "en", "{ $v }", Value::date(i32::MAX, 3, 5).unwrap()),
        "+2147483647-03-05"
    );
}

#[cfg(feature = "dates")]
#[test]
fn long_dates_are_right_where_icu4x_derives_them_wrongly() {
    for (locale, expected) in [
        ("et", "5. märts 2030"),
        ("ga", "5 Márta 2030"),
        ("mk", "5 март 2030\u{202f}г."),
        ("sl", "5. marec 2030"),
        ("sr", "5. март 2030."),
        ("sr-Latn", "5. mart 2030."),
        ("te", "5 మార్చి, 2030"),
        ("vi", "5 tháng 3, 2030"),
    ] {
        assert_eq!(render(locale, locale, "{ DATETIME($v) }", "2030-03-05"), expected);
    }
}

#[cfg(not(feature = "dates"))]
#[test]
fn without_the_feature_dates_are_iso_8601() {
    assert_eq!(
        render("de", "de", "{ $v } { DATETIME($v) }", Value::date(2030, 3, 5).unwrap()),
        "2030-03-05 2030-03-05"
    );
}

#[cfg(all(feature = "chrono", feature = "jiff", feature = "time"))]
#[test]
fn other_crates_dates_convert() {
    let late = chrono::NaiveDate::from_ymd_opt(2030, 3, 5).unwrap().and_hms_opt(23, 30, 0).unwrap();
    let day = time::Date::from_calendar_date(2030, time::Month::March, 5).unwrap();
    for value in [
        Value::from(late.date()),
        late.and_local_timezone(chrono::FixedOffset::west_opt(11 * 3600).unwrap()).unwrap().into(),
        jiff::civil::date(2030, 3, 5).into(),
        jiff::civil::date(2030, 3, 5)
            .at(23, 30, 0, 0)
            .to_zoned_datetime(jiff::tz::TimeZone::fixed(jiff::tz::offset(-11)))
            .unwrap()
            .into(),
        day.into(),
        day.midnight().assume_offset(time::UtcOffset::from_hms(13, 0, 0).unwrap()).into(),
    ] {
        assert_eq!(value.as_date(), Some((2030, 3, 5)));
    }
}

#[test]
fn text_is_isolated_only_when_it_would_disturb() {
    for (locale, value, expected) in [
        ("en", "plain é 日本", "plain é 日本"),
        ("en", "שלום", "\u{2068}שלום\u{2069}"),
        ("en", "a\u{202e}b", "\u{2068}a\u{202e}b\u{2069}"),
        ("en", "a\u{2069}\u{2067}b", "\u{2068}\u{2068}a\u{2069}\u{2067}b\u{2069}\u{2069}"),
        ("he", "שלום 12", "שלום 12"),
        ("he", "abc", "\u{2068}abc\u{2069}"),
    ] {
        assert_eq!(render(locale, locale, "({ $v })", value), format!("({expected})"));
        assert_eq!(render(locale, locale, "({ LIST($v) })", [value]), format!("({expected})"));
    }
    let with = |isolate| {
        map(
            &stack([en("error-k = { $a } { $n } { \"x\" }").isolate(isolate)]),
            "",
            &["k a=שלום n=1"],
        )
        .to_string()
    };
    assert_eq!(with(Isolate::Never), "שלום 1 x");
    assert_eq!(with(Isolate::Always), "\u{2068}שלום\u{2069} \u{2068}1\u{2069} x");
}
