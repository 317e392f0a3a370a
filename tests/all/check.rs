//! Checks of catalogs.

use fluent_error_msg::check::Check;
use fluent_error_msg::{Layer, Mapping, ProblemKind as Kind, Severity};

use crate::support::*;

fn with(english: &str, locale: &str, translation: &str) -> Layer {
    en(english).ftl(locale, translation)
}

fn plural(keys: &str) -> String {
    format!(
        "error-min = {{ $min ->\n{}}}",
        keys.split(' ').map(|key| format!(" {key} x\n")).collect::<String>()
    )
}

fn only(locale: &str, ftl: &str) -> Layer {
    Layer::new().ftl(locale, ftl)
}

#[test]
fn each_mistake_is_one_finding() {
    use Severity::{Error, Warning};
    for (layer, kind, severity, mentions) in [
        (en("a = { $b\u{a0}}"), Kind::Syntax, Error, &["<en>:1:9", "no-break space"][..]),
        (en("a = x\n .b = y\n .b = z"), Kind::Duplicate, Error, &[":3:", "`a.b`"]),
        (
            en("error-minLength = x\nerror-min-length = y"),
            Kind::Duplicate,
            Error,
            &[":2:1", "as `error-minLength`"],
        ),
        (en("field-firstName = x\nfield-first_name = y"), Kind::Duplicate, Error, &[":2:1"]),
        (
            Layer::new().message("my_key", "a").message("myKey", "b"),
            Kind::Duplicate,
            Error,
            &["`myKey`"],
        ),
        (
            en("-brand = x\na = { -barnd }"),
            Kind::UnknownReference,
            Error,
            &[":2:7", "did you mean `-brand`"],
        ),
        (
            Layer::new().message("k", "{ gone }"),
            Kind::UnknownReference,
            Error,
            &["for `k`", "`gone`"],
        ),
        (
            Layer::new().message("k", Mapping::id("gone")),
            Kind::UnknownReference,
            Error,
            &["`gone`"],
        ),
        (with("a = { b }\nb = x", "de", "a = { b }"), Kind::UnknownReference, Error, &["<de>:1:7"]),
        (with("a = x\n-b = x", "de", "a = { -b }"), Kind::UnknownReference, Warning, &["`-b`"]),
        (en("a = { NUMBR(1) }"), Kind::UnknownFunction, Error, &["did you mean `NUMBER`"]),
        (en("a = { a }"), Kind::Cycle, Error, &["cycle"]),
        (
            en("error-min = é { $mni }"),
            Kind::UnknownVariable,
            Error,
            &[":1:17", "did you mean `$min`"],
        ),
        (
            en("error-range = { part }\npart = { $mx ->\n *[a] x\n}"),
            Kind::UnknownVariable,
            Error,
            &[":2:10", "`$max`"],
        ),
        (
            with("error-k = x", "de", "error-k = { $score }"),
            Kind::UnknownVariable,
            Error,
            &["<de>", "$score"],
        ),
        (with("hi = x", "de", "hi = { $name }"), Kind::UnknownVariable, Error, &["<de>", "$name"]),
        (en("error-email = { $field_gendr }"), Kind::UnknownVariable, Error, &["`$field_gender`"]),
        (en("field-a = { $postion }"), Kind::UnknownVariable, Error, &["`$position`"]),
        (en("error-min = { -t }\n-t = { $min }"), Kind::UnknownVariable, Error, &["passed to it"]),
        (
            en("a = { $count }").message("min", Mapping::id("a")),
            Kind::UnknownVariable,
            Error,
            &["$count"],
        ),
        (
            Layer::new().message("max", "{ $min }"),
            Kind::UnknownVariable,
            Error,
            &["for `max`", "`$max`"],
        ),
        (
            with("error-a = x\nerror-b = x", "de", "error-a = x"),
            Kind::MissingTranslation,
            Error,
            &["<en>:2:1", "`de`", "error-b"],
        ),
        (with("field-a = x", "pt-BR", ""), Kind::MissingTranslation, Error, &["field-a"]),
        (
            with("field-a = x\n .error-k = y", "de", "field-a = x"),
            Kind::MissingTranslation,
            Error,
            &["field-a.error-k"],
        ),
        (
            with("a = x", "de", "").ftl("de-AT", "").ftl("de-CH", "a = x"),
            Kind::MissingTranslation,
            Error,
            &["`de`"],
        ),
        (
            only("pl", &plural("[one] *[other]")),
            Kind::MissingPlural,
            Error,
            &["`few` (as for 2)", "`many`"],
        ),
        (only("pl", &plural("[1] *[other]")), Kind::MissingPlural, Error, &["`few`"]),
        (
            only("ru", &plural("[1] [few] *[many]")),
            Kind::MissingPlural,
            Error,
            &["`one` (as for 21)"],
        ),
        (
            with(&plural("[one] *[other]"), "pl", &plural("*[other]")),
            Kind::MissingPlural,
            Error,
            &["<pl>"],
        ),
        (
            en("a = { NUMBER($n, type: \"ordinal\") ->\n [one] x\n *[other] y\n}"),
            Kind::MissingPlural,
            Error,
            &["`two`"],
        ),
        (
            en(&plural("[zero] [one] *[other]")),
            Kind::UnusedPlural,
            Warning,
            &[":2:3", "write `[0]`"],
        ),
        (
            with("error-min = { $min }", "de", "error-min = x"),
            Kind::DroppedVariable,
            Warning,
            &["<de>", "$min"],
        ),
        (en("error-requierd = x"), Kind::MistypedKey, Warning, &["`error-required`"]),
        (
            en("a = { NUMBER(1, style: \"percent\") }"),
            Kind::IgnoredOption,
            Warning,
            &[":1:17", "style"],
        ),
    ] {
        let report = Check::new().run(&stack([layer]));
        let [finding] = report.findings() else { panic!("{mentions:?}: {report}") };
        assert_eq!(
            (finding.kind(), finding.severity(), report.is_ok()),
            (kind, severity, severity == Warning),
            "{report}"
        );
        assert_mentions(finding, mentions);
    }
}

#[test]
fn sound_catalogs_have_no_findings() {
    for layer in [
        with("error-k = { $score }\nfield-firstName = x", "de", "error-K = { $Score }\nfield-first-name = x\n .gender = m"),
        with("error-a = x\nerror-b = x", "de", "error-a = x\nerror-b = x").ftl("de-CH", "error-a = y").ftl("en-GB", ""),
        with("error-min = { $field } { part }\npart = { $min }", "pl", "error-min = { $field_case } { $min }\nfield-a = A\n .case = a"),
        en("error-minlength = { $actual_length } { $value } { $app } { $position } { OWN(1, any: 2) }").var("app", 1).function("OWN", |_| None),
        en("a = { $count }").message("min", Mapping::id_with_vars("a", [("count", "min")])),
        en("a = { -t(case: \"x\") }\n-t = { $case }{ $other ->\n *[a] b\n}"),
        only("pl", &plural("[one] [few] *[other]")),
        only("pl", &plural("[0] *[other]")),
        only("pl", &plural("[male] *[other]")),
        only("ja", &plural("*[other]")),
        only("cs", &plural("[1] [2] [3] [4] *[other]")),
        with("error-a = x", "de", "").locales(["en"]),
    ] {
        let report = Check::new().run(&stack([layer]));
        assert_eq!(report.findings(), [], "{report}");
    }
}

#[test]
fn a_stack_is_checked_as_a_whole() {
    let mapper = stack([
        with("error-a = x\n-brand = A", "de", "error-a = x\n-brand = A"),
        en("error-a = { -brand }\nerror-b = y"),
    ]);
    let report = Check::new().run(&mapper);
    let found: Vec<_> = report
        .findings()
        .iter()
        .map(|finding| (finding.line(), finding.severity(), finding.layer()))
        .collect();
    assert_eq!(
        found,
        [
            (Some(1), Severity::Warning, Some("scope 1")),
            (Some(2), Severity::Error, Some("scope 1"))
        ]
    );
}

#[test]
fn an_app_declares_its_keys_and_variables() {
    let mapper =
        stack([en("error-weak = { $scor }\nerror-email = { $shop }").message("/^pw_/", "x")]);
    let report = Check::new()
        .keys(["weak <score>", "minLength", "pw_old", "banned"])
        .vars(["shop"])
        .run(&mapper);
    let causes: Vec<_> = report.findings().iter().map(|finding| finding.cause()).collect();
    assert_eq!(
        causes,
        [
            "nothing supplies the variable `$scor`; did you mean `$score`?",
            "the key `banned` has no mapping in `en`"
        ]
    );
}

#[test]
fn a_report_prints_in_the_manner_of_rustc() {
    let report = Check::new().run(&stack([with(
        "error-min = x\nfield-a = A",
        "de",
        "\nerror-min = Über { $mni }",
    )]));
    let expected = "\
error: nothing supplies the variable `$mni`; did you mean `$min`?
 --> <de>:2:20
  |
2 | error-min = Über { $mni }
  |                    ^

error: `de` has no translation of `field-a`
 --> <en>:2:1
  |
2 | field-a = A
  | ^

locale       translated   total coverage
de                    1       2      50%
en                    2       2     100%
2 errors, 0 warnings";
    assert_eq!(report.to_string(), expected);
}
