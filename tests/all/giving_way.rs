//! Text that gives way to other text: a sibling region's, and what is blank.

use fluent_error_msg::{Layer, Mapper, Mapping, ProblemKind};

use crate::support::*;

fn british() -> Layer {
    let ftl = "error-required = British\nerror-own = Only British\nfield-boot = Boot\n\
               field-lift = Lift\noption-fuel-gas = Petrol\noption-fuel-oil = Paraffin";
    Layer::new().ftl("en-GB", ftl)
}

#[test]
fn a_sibling_region_comes_after_the_built_in_text() {
    let mapper = stack([british().ftl("en", "unrelated = x")]);
    for (readers, expected) in [
        (["en", "en-US", "en-PR"], "Fill in this field."),
        (["en-GB", "en_GB", "en-GB,en"], "British"),
    ] {
        assert_eq!(readers.map(|reader| say(&mapper, reader, "required")), [expected; 3]);
    }
}

#[test]
fn a_sibling_region_comes_after_the_outer_layers() {
    let outer = en("error-own = Outer\nfield-boot = Trunk\noption-fuel-gas = Gasoline");
    let mapper = stack([outer, british().ftl("en", "unrelated = x")]);
    let all = |reader| {
        ["own", "boot: min 1", "lift: min 1", "fuel: one_of gas oil"]
            .map(|error| say(&mapper, reader, error))
    };
    assert_eq!(
        all("en-US"),
        [
            "Outer",
            "Trunk must be at least 1.",
            "Lift must be at least 1.",
            "Fuel must be Gasoline or Paraffin."
        ]
    );
    assert_eq!(
        all("en-GB"),
        [
            "Only British",
            "Boot must be at least 1.",
            "Lift must be at least 1.",
            "Fuel must be Petrol or Paraffin."
        ]
    );
}

#[test]
fn a_sibling_region_comes_before_another_language() {
    let german = "error-own = Deutsch\nfield-boot = Kofferraum\noption-fuel-gas = Benzin";
    let mapper = stack([british().ftl("en", "unrelated = x").ftl("de", german)]);
    let reader = "en-US, de;q=0.9";
    assert_eq!(map(&mapper, reader, &["own"])[0].locale(), &"en-GB");
    assert_eq!(mapper.label("boot", &lang(reader)), "Boot");
    assert_eq!(mapper.option("fuel", "gas", &lang(reader)), "Petrol");
}

#[test]
fn a_layer_with_only_the_sibling_serves_it() {
    let mapper = stack([en("field-boot = Trunk\noption-fuel-gas = Gasoline"), british()]);
    assert_eq!(say(&mapper, "en-US", "required"), "British");
    assert_eq!(say(&mapper, "en", "boot: min 1"), "Boot must be at least 1.");
    assert_eq!(mapper.option("fuel", "gas", &lang("en-US")), "Petrol");
}

#[test]
fn a_sibling_does_not_get_in_by_an_id_or_a_reference() {
    let layer = Layer::new()
        .ftl("en", "error-a = { -shop }")
        .ftl("en-GB", "-shop = Chemist\nempty = British")
        .message("required", Mapping::id("empty"));
    let mapper = stack([en("-shop = Drugstore"), layer]);
    let both = |reader| ["a", "required"].map(|error| say(&mapper, reader, error));
    assert_eq!(both("en-US"), ["Drugstore", "Fill in this field."]);
    assert_eq!(both("en-GB"), ["Chemist", "British"]);
}

const BLANKS: [&str; 5] =
    [r#"{""}"#, r#"{"  "}"#, r#"{"\u00a0\u200b"}"#, "{ -nothing }", "{ $empty } { $empty }"];

fn with_blank(id: &str, blank: &str) -> Mapper {
    let english = "error-own = English\nfield-sku = Article\noption-size-s = Small";
    let german = format!("-nothing = {{\"\"}}\n{id} = {blank}");
    stack([en(english).ftl("de", german).var("empty", "")])
}

#[test]
fn a_blank_translation_gives_way_and_is_recorded() {
    for blank in BLANKS {
        for (key, expected) in
            [("required", say(&Mapper::new(), "de", "required")), ("own", "English".into())]
        {
            let messages = map(&with_blank(&format!("error-{key}"), blank), "de", &[key]);
            assert_eq!(texts(&messages), [expected], "{blank}");
            assert_eq!(messages.problems()[0].kind(), ProblemKind::Blank, "{blank}");
        }
    }
}

#[test]
fn a_blank_label_or_option_gives_way() {
    let german = lang("de");
    for blank in BLANKS {
        assert_eq!(with_blank("field-sku", blank).label("sku", &german), "Article");
        assert_eq!(with_blank("field-password", blank).label("password", &german), "Passwort");
        assert_eq!(with_blank("option-size-s", blank).option("size", "s", &german), "Small");
    }
}

#[test]
fn only_the_blank_variant_gives_way() {
    let mapper = stack([en("error-min = { $min ->\n [0] {\"\"}\n *[other] More\n}")]);
    for _ in 0..2 {
        let messages = map(&mapper, "en", &["a: min 0", "b: min 1"]);
        assert_eq!(texts(&messages), ["A must be at least 0.", "More"]);
    }
}
