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

fn copied(ftl: &str) -> Layer {
    with(ftl, "de", ftl)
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
            with("error-k = x", "de", r#"error-k = {""}"#),
            Kind::Blank,
            Error,
            &["<de>:1:1", "`error-k`"],
        ),
        (en(r#"field-a = {" "}{"\u00A0\u200B"}"#), Kind::Blank, Error, &["`field-a`"]),
        (en("error-k = { a } { -b }\na = { -b }\n-b = {\"\"}"), Kind::Blank, Error, &["`error-k`"]),
        (en("error-k = { $n ->\n [a] {\"\"}\n *[b] x\n}"), Kind::Blank, Error, &["variants"]),
        (
            en("error-k = { -t(c: \"a\") }\n-t = { $c ->\n [a] {\"\"}\n *[b] x\n}"),
            Kind::Blank,
            Error,
            &["`error-k`"],
        ),
        (with("title = x", "de", r#"title = {""}"#), Kind::Blank, Error, &["`title`"]),
        (en(r#"a = {""}"#).message("k", Mapping::id("a")), Kind::Blank, Error, &["`a`"]),
        (Layer::new().message("k", r#"{" "}"#), Kind::Blank, Error, &["for `k`"]),
        (
            copied("error-k = { $field } is needed."),
            Kind::Untranslated,
            Warning,
            &["<de>:1:1", "`en`"],
        ),
        (copied("error-k = Required."), Kind::Untranslated, Warning, &["`error-k`"]),
        (copied("hint = We never share it"), Kind::Untranslated, Warning, &["`hint`"]),
        (
            with(
                "error-k = Pick { $n } more",
                "ru",
                "error-k = { $n ->\n [one] Pick { $n } more\n [few] Pick { $n } more\n *[many] Pick { $n }\n  more\n}",
            ),
            Kind::Untranslated,
            Warning,
            &["<ru>"],
        ),
        (
            only("de", "error-unauthorized = Sign in to continue."),
            Kind::Untranslated,
            Warning,
            &["`en`"],
        ),
        (
            copied("error-k = Try once more.").default_locale("de"),
            Kind::Untranslated,
            Warning,
            &["`de`", "<en>"],
        ),
        (
            only("sr", "error-k = Obavezno polje."),
            Kind::WrongScript,
            Warning,
            &["<sr>", "`sr-Latn`"],
        ),
        (
            only("sr-CS", "field-a = Korisničko ime\nfield-b = Lozinka"),
            Kind::WrongScript,
            Warning,
            &["`sr-Latn`"],
        ),
        (only("uz", "error-k = Майдонни тўлдиринг."), Kind::WrongScript, Warning, &["`uz-Cyrl`"]),
        (only("sr-Latn", "error-k = Попуните поље."), Kind::WrongScript, Warning, &["`sr-Cyrl`"]),
        (only("zh", "error-k = 請填寫這個欄位。"), Kind::WrongScript, Warning, &["`zh-Hant`"]),
        (
            with("error-expired = { $on }", "de", "error-expired = { $on }{ $no }"),
            Kind::UnknownVariable,
            Error,
            &["`$no`"],
        ),
        (with("option-size-s = x", "de", ""), Kind::MissingTranslation, Error, &["option-size-s"]),
        (
            with("option-a-b = x", "de", "option-a-b = { $min }"),
            Kind::UnknownVariable,
            Error,
            &["`$min`"],
        ),
        (en("option-a-b = { $min }"), Kind::UnknownVariable, Warning, &["`$min`"]),
        (en("option-a-XL = x\noption-a-xl = y"), Kind::Duplicate, Warning, &[":2:1"]),
        (en("field-a = A\n .bound = { $bond } kg"), Kind::UnknownVariable, Error, &["`$bound`"]),
        (en("field-a = A\n .case = { $bound }"), Kind::UnknownVariable, Error, &["`$bound`"]),
        (en("builtin-item = { $lst }"), Kind::UnknownVariable, Warning, &["`$list`"]),
        (
            with("builtin-item = x", "de", "builtin-item = { $lst }"),
            Kind::UnknownVariable,
            Error,
            &["`$list`"],
        ),
        (
            en("field-a = A\n .bound = { $bound } kg\nerror-min = { $field_bound }"),
            Kind::UnknownVariable,
            Error,
            &["`$field_bound`"],
        ),
        (with("field-name = x", "de", ""), Kind::MissingTranslation, Error, &["field-name"]),
        (
            with("error-only-one = { $field }{ $fields }", "de", "error-only-one = { $field }"),
            Kind::DroppedVariable,
            Warning,
            &["`$fields`"],
        ),
        (
            en("a = { NUMBER(1, style: \"unusual\") }"),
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
        // Blank parts, and selects that take turns.
        en("error-k = Pick{ rest }.\nrest = { $a ->\n [a] x\n *[b] {\"\"}\n}\nfield-a = A\n .article = {\"\"}"),
        en("error-k = { $a ->\n [a] x\n *[b] {\"\"}\n}{ $a ->\n [a] {\"\"}\n *[b] y\n}"),
        en("error-k = { -t(c: \"b\") }\n-t = { $c ->\n *[a] {\"\"}\n [b] x\n}"),
        copied("suffix = {\"\"}"),
        with("builtin-for-field = {\"\"}", "de", ""),
        // What two languages may well share.
        copied("field-a = Social media account\noption-a-b = Fish and chips\nsize = { $size } MB\n-t = The new store"),
        copied("builtin-summary-line = { $place }: { $message }\nerror-k = IBAN\nerror-max = Maximum { $max }.\nname = Acme Cloud Drive"),
        with("error-k = Fill it in.", "en-GB", "error-k = Fill it in."),
        only("ru", "error-k = Введите email или login в Google Play, например name@example.com.\n-b = acme online store"),
        only("ru", "field-a = IBAN\nfield-b = PayPal\nfield-c = Google Play Store\n .gender = masculine\nurl = https://example.com/help"),
        only("ja", "error-k = 有効なemail addressを入力してください。"),
        only("zh-TW", "error-k = 不可使用 admin or root。"),
        only("sr-ME", "error-k = Obavezno polje."),
        // Open keys are the app's, and so are their neighbours.
        with("error-expired = { $on }\nerror-expires = x\nerror-slugs = x", "de", "error-expired = { $on }\nerror-expires = x\nerror-slugs = x"),
        en("a = { $what }").message("not_found", Mapping::id("a")).message("conflict", "{ $with }").message("conflicts", "x"),
        with("error-rate-limited = x", "de", "error-rate-limited = { $wait } { $wait_unit } { $seconds }"),
        with("option-shirtSize-S = { $app }", "de", "option-shirt-size-s = { $app }").var("app", 1),
        en("field-a = A\n .bound = { $bound } { $unit }").var("unit", "kg"),
        with("error-email = x", "de", "error-email = { $is_question ->\n [true] a\n *[false] b\n}{ $has_other ->\n *[a] c\n}"),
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
fn a_declared_open_key_has_only_the_declared_parameters() {
    let mapper =
        stack([en("error-expired = { $dya }\nerror-rate-limited = { $retry }{ $seconds }")]);
    let report = Check::new().keys(["expired <day>", "rate_limited <retry>"]).run(&mapper);
    let [day, seconds] = report.findings() else { panic!("{report}") };
    assert_mentions(day, &["`$dya`", "`$day`"]);
    assert_mentions(seconds, &["`$seconds`"]);
    assert_eq!(Check::new().keys(["expired", "rate_limited"]).run(&mapper).findings(), []);
}

#[test]
fn a_copy_of_the_built_in_files_may_leave_out_one_label() {
    let english = include_str!("../../locales/en.ftl");
    let missing = |id: &str| {
        let without = english.replace(&format!("\n{id} ="), "\nunused =");
        let report = Check::new().run(&stack([with(english, "eo", &without)]));
        report.errors().map(|error| error.kind()).collect::<Vec<_>>()
    };
    assert_eq!(missing("field-name"), []);
    assert_eq!(missing("field-city"), [Kind::MissingTranslation]);
    assert_eq!(missing("builtin-quoted"), [Kind::MissingTranslation]);
}

#[test]
fn an_app_declares_its_fields() {
    let english = "field-hull-width = W\nfield-masts = M\nfield-masts-height = H\nfield-rig = R\nfield-keel =\n .error-k = x\n .error-l = y";
    let layer =
        with(english, "de", "field-hull-widht = B").label("sail_area", "A").label("oars", "O");
    let mapper = stack([layer.field_message("flag", "k", "x").locales(["en"])]);
    let fields = ["hullWidth", "masts[0].height", "masts[0].rig", "sailArea", "draught"];
    let report = Check::new().fields(fields).run(&mapper);
    let found: Vec<_> = report.errors().map(|error| (error.kind(), error.to_string())).collect();
    let expected = [
        (
            Kind::UnknownField,
            "<de>:1:1: `field-hull-widht` is for no known field; did you mean `hullWidth`?",
        ),
        (Kind::UnknownField, "<en>:6:3: `field-keel` is for no known field"),
        (Kind::UnknownField, "layer `global`: the label of `oars` is for no known field"),
        (Kind::UnknownField, "layer `global`: the mapping of `flag` is for no known field"),
        (Kind::MissingLabel, "the field `draught` has no label in `en`"),
    ];
    assert_eq!(found, expected.map(|(kind, text)| (kind, text.to_owned())));
    assert_eq!(Check::new().run(&mapper).findings(), []);
}

#[test]
fn a_built_in_label_and_one_under_the_apps_id_count() {
    let layer =
        en("boat-keel = Keel\nwho = Skipper").label_ids("boat-{field}").label_id("cox", "who");
    let report = Check::new().fields(["keel", "cox", "owner.email", "oars"]).run(&stack([layer]));
    let causes: Vec<_> = report.findings().iter().map(|finding| finding.cause()).collect();
    assert_eq!(causes, ["the field `oars` has no label in `en`"]);
}

#[test]
fn the_examples_catalogs_are_sound() {
    let report = Check::new().run(&stack([Layer::load("examples/locales").unwrap()]));
    assert_eq!(report.findings(), [], "{report}");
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
