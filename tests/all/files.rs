//! Catalogs and JSON layers as people save them.

use fluent_error_msg::{Layer, Mapper, ProblemKind, Severity};

use crate::support::*;

fn load(path: impl AsRef<std::path::Path>) -> Mapper {
    stack([Layer::load(path).unwrap()])
}

#[test]
fn every_way_of_saving_gives_the_same_messages() {
    let ftl = "error-a = Größe 😀\n    zweite Zeile\n# Kommentar\nerror-b = { $n ->\n    [one] eins\n   *[other] viele\n}\nbroken = {\n";
    let json = "{\n  \"ftl\": \"app\",\n  \"messages\": {\"c\": \"Maß 😀 { $n }\"},\n  \"separator\": \"|\"\n}\n";
    for ((name, ftl), (_, json)) in resaved(ftl).into_iter().zip(resaved(json)) {
        let files = folder(&[("app/de/a.ftl", ftl), ("layer.json", json)]);
        let mapper = load(files.path().join("layer.json"));
        assert_eq!(
            map(&mapper, "de", &["a", "b n=1", "c n=2"]).to_string(),
            "Maß 😀 2|Größe 😀\nzweite Zeile|eins",
            "{name}"
        );
        assert_eq!(
            mapper
                .problems()
                .iter()
                .map(|problem| (problem.line(), problem.column()))
                .collect::<Vec<_>>(),
            [(Some(8), Some(11))],
            "{name}"
        );
    }
    assert_eq!(
        map(&stack([en("\u{feff}error-a = a\r\n  b\rerror-b = c")]), "", &["a", "b"]).to_string(),
        "a\nb c"
    );
}

#[test]
fn another_encoding_is_refused_with_its_line() {
    let utf16: Vec<u8> = "a = b".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for (bytes, line) in [
        (&b"a = b\r\nc = Gr\xF6\xDFe"[..], 2),
        (b"\xEF\xBB\xBFa = b\r\rc = \xC3", 3),
        (&utf16, 1),
        (b"\xFF\xFE\0\0a\0\0\0", 1),
        (b"\xFF\xFEa\0\n\0\0\xD8a\0", 2),
        (b"\xFE\xFF\0a\0", 1),
    ] {
        for name in ["de.ftl", "layer.json"] {
            let files = folder(&[(name, bytes)]);
            assert_mentions(
                Layer::load(files.path().join(name)).unwrap_err(),
                &[&format!("{name}:{line}:"), "save it as UTF-8"],
            );
        }
    }
}

#[test]
fn layouts_and_spellings_are_found() {
    for (file, path) in [
        ("l/pt-BR.ftl", "l"),
        ("l/PT_br.FTL", "l"),
        ("l/pt_BR/a/b/c.ftl", "l"),
        ("l/pt_BR.UTF-8/a.ftl", "l"),
        ("l/pt_BR@euro.ftl", "l"),
        ("l/pt-rBR/a.ftl", "l"),
        ("l/values-pt-rBR/a.ftl", "l"),
        ("l/b+pt+BR.ftl", "l"),
        ("l/b+pt+BR/app.ftl", "l/b+pt+BR/app.ftl"),
        ("l/pt-rBR/app.ftl", "l/{locale}/app.ftl"),
        ("l/pt_BR/app.ftl", "l/{locale}/app.ftl"),
        ("l/pt_BR/forms/a.ftl", "l/{locale}/forms"),
        ("l/app.pt-br.ftl", "l/app.{locale}.ftl"),
        ("l/pt-BR/pt-BR.ftl", "l/{locale}/{locale}.ftl"),
        ("l/pt-BR/app.ftl", "l/pt-BR/app.ftl"),
        ("l/pt-BR/ui.ftl", "l/pt-BR/ui.ftl"),
        ("l/pt-BR/id.ftl", "l/pt-BR/id.ftl"),
    ] {
        let junk = "\0error-k = junk";
        let files = folder(&[
            (file, "error-k = sim"),
            ("l/pt-BR/.a.ftl", junk),
            ("l/.git/a.ftl", junk),
            ("l/templates/a.ftl", junk),
            ("l/old/a.ftl", junk),
            ("l/pt-BR/a.ftl~", junk),
            ("l/de/a.ftl", ""),
            ("l/css/a.css", junk),
        ]);
        let mapper = load(files.path().join(path));
        assert_eq!(
            (map(&mapper, "pt-BR", &["k"]).to_string().as_str(), mapper.problems()),
            ("sim", &[][..]),
            "{file}"
        );
    }
}

#[test]
fn files_are_read_in_the_order_of_their_names() {
    let files = folder(&[
        ("en/b.ftl", "error-b = b\nerror-a = later"),
        ("en/c/a.ftl", "error-c = c"),
        ("en/a.ftl", "error-a = a"),
    ]);
    let mapper = load(files.path());
    assert_eq!(map(&mapper, "", &["c", "b", "a"]).to_string(), "a b c");
    assert_mentions(&mapper.problems()[0], &["b.ftl:2:1", "duplicate", "a.ftl:1"]);
}

#[cfg(unix)]
#[test]
fn links_are_followed_but_not_in_circles() {
    let files = folder(&[
        ("l/de/a.ftl", "error-k = de"),
        ("l/fr/a.ftl", "error-k = fr\nerror-f = fr"),
        ("common/b.ftl", "error-s = common"),
        ("l/shared.ftl", "-brand = Acme"),
    ]);
    for (target, link) in [
        ("..", "l/de/up"),
        (".", "l/de/here"),
        ("loop", "l/de/loop"),
        ("../../common", "l/de/common"),
        ("de", "l/it"),
        ("../shared.ftl", "l/de/shared.ftl"),
    ] {
        std::os::unix::fs::symlink(target, files.path().join(link)).unwrap();
    }
    let mapper = load(files.path().join("l"));
    assert_eq!(mapper.problems(), []);
    assert_eq!(map(&mapper, "it", &["k", "s"]).to_string(), "de common");
    assert_eq!(map(&mapper, "de", &["f"]).unmapped().len(), 1);
}

#[test]
fn a_mistyped_locale_is_reported() {
    for name in ["jp", "en_USA_", "pt BR", "ptBR", "German", "de.old"] {
        let files = folder(&[("en/a.ftl", "a = b"), (&format!("{name}/a.ftl"), "a = b")]);
        let mapper = stack([Layer::load(files.path()).unwrap().strict(true)]);
        let [problem] = mapper.problems() else { panic!("{name}: {:?}", mapper.problems()) };
        assert_eq!(
            (problem.kind(), problem.severity()),
            (ProblemKind::MistypedLocale, Severity::Warning)
        );
        assert_mentions(problem, &[name]);
    }
}

#[test]
fn a_name_with_a_script_or_region_is_that_locale() {
    for (name, tag) in [
        ("b+sr+Latn", "sr-Latn"),
        ("values-b+es+419", "es-419"),
        ("zh-rTW", "zh-TW"),
        ("ru-RU", "ru-RU"),
        ("sr@latin", "sr-Latn"),
        ("sr_RS@Latn", "sr-Latn-RS"),
        ("ca@valencia", "ca-valencia"),
    ] {
        let layer = Layer::from_files([(format!("{name}/a.ftl"), "error-k = x")]).unwrap();
        let mapper = stack([layer]);
        assert_eq!(map(&mapper, tag, &["k"])[0].locale().to_string(), tag);
        assert_eq!(mapper.problems(), []);
    }
}

#[test]
fn what_is_not_loaded_is_named() {
    for (file, path, kind, named) in [
        ("en@pirate.ftl", "", ProblemKind::MistypedLocale, "en@pirate"),
        ("en_US.UTF-8@quot/en.ftl", "", ProblemKind::MistypedLocale, "`@quot`"),
        ("en-x-owo.ftl", "{locale}.ftl", ProblemKind::MistypedLocale, "en-x-owo"),
        ("shared.ftl", "", ProblemKind::Skipped, "shared.ftl"),
        ("app.ftl", "{locale}.ftl", ProblemKind::Skipped, "app.ftl"),
        ("common/brands.ftl", "", ProblemKind::Skipped, "brands.ftl"),
    ] {
        let files = folder(&[("de.ftl", "a = b"), ("notes.txt", ""), (file, "error-k = Arr!")]);
        let mapper = stack([Layer::load(files.path().join(path)).unwrap().strict(true)]);
        assert_eq!(map(&mapper, "en-US", &["k"]).unmapped().len(), 1, "{file}");
        let [problem] = mapper.problems() else { panic!("{file}: {:?}", mapper.problems()) };
        assert_eq!((problem.kind(), problem.severity()), (kind, Severity::Warning));
        assert_mentions(problem, &[named]);
    }
}

#[test]
fn held_files_give_what_their_folder_gives() {
    let utf16 = resaved("error-b = ż\nerror-a = later\nbroken = {\n").pop().unwrap().1;
    let files: [(&str, &[u8]); 10] = [
        ("pl/c/a.ftl", b"error-c = c"),
        ("pl/b.FTL", &utf16),
        ("pl.ftl", b"error-d = d\nerror-c = later"),
        ("pl/a.ftl", b"error-a = a"),
        ("pl/.a.ftl", b"\0"),
        ("pl/flag.png", b"\0"),
        ("templates/a.ftl", b"\0"),
        ("shared.ftl", b"-a = b"),
        ("German/a.ftl", b"a = b"),
        ("en@pirate.ftl", b"a = b"),
    ];
    let on_disk = folder(&files);
    let outcome = |mapper: Mapper, root: &str| {
        let problems = mapper.problems().iter();
        let problems =
            problems.map(|problem| problem.to_string().replace(root, "").replace('\\', "/"));
        (map(&mapper, "pl", &["d", "c", "b", "a"]).to_string(), problems.collect::<Vec<_>>())
    };
    let root = on_disk.path().join("").display().to_string();
    let expected = outcome(load(on_disk.path()), &root);
    assert_eq!((expected.0.as_str(), expected.1.len()), ("a ż c d", 6));

    let held = |path: fn(&str) -> String| {
        stack([Layer::from_files(files.map(|(name, bytes)| (path(name), bytes))).unwrap()])
    };
    assert_eq!(outcome(held(str::to_owned), &root), expected);
    assert_eq!(outcome(held(|name| format!("./{name}").replace('/', "\\")), &root), expected);
    let inside = format!("locales{}", std::path::MAIN_SEPARATOR);
    assert_eq!(outcome(held(|name| format!("locales/{name}")), &inside), expected);
}

#[test]
fn held_files_come_in_the_types_of_the_crates_that_embed_them() {
    use std::borrow::Cow;

    use include_dir::{Dir, include_dir};

    static LOCALES: Dir = include_dir!("$CARGO_MANIFEST_DIR/examples/locales");
    let files = || LOCALES.dirs().flat_map(Dir::files).map(|file| (file.path(), file.contents()));
    let as_in_rust_embed = files().map(|(path, bytes)| (path.to_string_lossy(), Cow::from(bytes)));
    for layer in [Layer::from_files(files()), Layer::from_files(as_in_rust_embed)] {
        let mapper = stack([layer.unwrap().strict(true)]).reloaded().unwrap();
        assert_eq!(mapper.label("terms", &lang("de")), "Nutzungsbedingungen");
    }
}

#[test]
fn held_files_that_cannot_be_used_fail() {
    let large = vec![b' '; (8 << 20) + 1];
    for (files, mentions) in [
        (vec![], &["no catalog"][..]),
        (vec![("messages.ftl", &b"a = b"[..])], &["no catalog", "messages.ftl"]),
        (vec![("de.ftl", b"a = b\nc = \xF6")], &["de.ftl:2:", "UTF-8"]),
        (vec![("de.ftl", &large)], &["de.ftl", "8 MiB"]),
        (vec![("de.ftl", b"a = b"), ("./de.ftl", b"c = d")], &["de.ftl", "twice"]),
    ] {
        assert_mentions(Layer::from_files(files).unwrap_err(), mentions);
    }
}

#[test]
fn a_path_with_no_catalog_fails() {
    let files = folder(&[("l/de/a.txt", ""), ("l/messages.ftl", "a = b")]);
    for (path, cause) in [
        ("gone", "cannot be read"),
        ("gone.json", "cannot be read"),
        ("l", "no catalog"),
        ("l/{locale}/a.ftl", "no catalog"),
        ("l/de/a.txt", "no catalog"),
        ("l/messages.ftl", "no catalog"),
    ] {
        assert_mentions(Layer::load(files.path().join(path)).unwrap_err(), &[path, cause]);
    }
}

#[test]
fn a_broken_entry_costs_only_itself_and_is_named_plainly() {
    for (entry, line, column, cause) in [
        ("x = é { $min\u{a0}}", 1, 13, "no-break space"),
        ("x\u{a0}= a", 1, 2, "no-break space"),
        ("x = { $n ->\n\u{a0} [one] a\n *[other] b\n}", 2, 1, "no-break space"),
        ("x = { $n ->\n  [one] a\n \u{a0}*[other] b\n}", 3, 2, "no-break space"),
        ("x = { $n ->\n\t*[other] b\n}", 2, 1, "tab"),
        ("x =\n\ttext", 2, 1, "tab"),
        ("x = a\n\t.b = c", 2, 1, "tab"),
        ("x = { F(a: “b”) }", 1, 12, "curly quote"),
        ("x = { \"b” }", 1, 9, "curly quote"),
        ("x = {\u{200f}$n}", 1, 6, "invisible"),
        ("x ＝ a", 1, 3, "full-width"),
        ("x = a\n  .b = { $c\u{a0}}", 2, 12, "no-break space"),
        ("x = {", 1, 6, "expected a $variable"),
        ("x = { $a", 1, 9, "never closed"),
        ("x = a }", 1, 7, "closes nothing"),
        ("x = a\n  * b", 2, 3, "cannot start with"),
        ("x = a\nmore words", 2, 6, "indented"),
        ("x = { $n ->\n [one] a\n}", 3, 1, "default variant"),
        ("x = {\"\\u00é\"}", 1, 7, "bad escape"),
        ("x = { -t(a: b) }", 1, 10, "string or a number"),
        ("x = { NUMBER(1, minimumFractionDigits: 99999999999) }", 1, 17, "0 to 100"),
    ] {
        let layer = || en(&format!("{entry}\nerror-k = sound\n"));
        let mapper = stack([layer()]);
        assert_eq!(map(&mapper, "", &["k"]).to_string(), "sound", "{entry}");
        let [problem] = mapper.problems() else { panic!("{entry}: {:?}", mapper.problems()) };
        assert_eq!((problem.line(), problem.column()), (Some(line), Some(column)), "{problem:#}");
        assert_mentions(problem, &[cause]);
        assert_eq!(
            Mapper::new().scope(layer().strict(true)).unwrap_err().problems(),
            mapper.problems()
        );
    }
}

/// This text is the stored format, so it must keep being read.
#[test]
fn a_json_layer_has_every_kind_of_member() {
    let json = r#"{
        "$schema": "any", "ftl": "l/{locale}/app.ftl",
        "messages": {
            "required": "{ $field } for { $app }", "minlength": {"id": "short", "vars": {"count": "required_length"}},
            "taken": {"text": "{ braces }"}, "/^password_/": "stronger", "weak": null
        },
        "fields": {"email": {"label": "Work email", "messages": {"url": "own url"}}},
        "context": {"app": "Acme"}, "order": ["url"], "limit": -1, "total_limit": 5, "separator": "|", "unmapped": "skip",
        "own_messages": false, "locales": ["de"], "default_locale": "de", "isolate": "never", "strict": true
    }"#;
    let files = folder(&[("layer.json", json), ("l/de/app.ftl", "short = ab { $count }")]);
    let errors = ["odd", "weak", "password_x", "taken", "minlength 3", "required", "url", "uuid"]
        .map(|error| format!("email: {error}"));
    let absolute = json.replace(
        "l/{locale}",
        &files.path().join("l/{locale}").display().to_string().replace('\\', "/"),
    );
    for mapper in
        [load(files.path().join("layer.json")), stack([serde_json::from_str(&absolute).unwrap()])]
    {
        let messages = map(&mapper, "fr", &errors.each_ref().map(String::as_str));
        assert_eq!(messages.to_string(), "own url|Work email for Acme|ab 3|{ braces }|stronger");
    }
}

#[test]
fn a_bad_json_layer_names_the_place_and_cause() {
    for (json, place, cause) in [
        ("{\n  \"limt\": 1}", ":2:3", "did you mean `limit`"),
        ("{\"é\\\"\": [1, \"x\"],}", ":1:18", "trailing comma"),
        ("{“limit”: 1}", ":1:2", "curly quote"),
        ("{\"limit\": \"1\"}", ":1:2", "a whole number, not a string"),
        ("{\"limit\": 1.5}", ":1:2", "a whole number"),
        ("{\"order\": \"error\"}", ":1:2", "did you mean `errors`"),
        ("{\"locales\": [\"german\"]}", ":1:2", "`german` is not a locale"),
        (
            "{\"context\": {\"n\": -1.5e3}, \"messages\": {\"k\": 1}}",
            ":1:41",
            "`k` must be a pattern",
        ),
        ("{\"messages\": {\"k\": {\"id\": \"a\", \"text\": \"b\"}}}", ":1:15", "either `id`"),
        ("{\"messages\": {\"k\": \"{ $\"}}", ":1:15", "in the message for `k`"),
        ("{\"fields\": {\"a\": {\"lable\": \"x\"}}}", ":1:19", "did you mean `label`"),
        (r#"{"labels": "None"}"#, ":1:2", "did you mean `none`"),
        (r#"{"labels": false}"#, ":1:2", r#""all", "translated" or "none""#),
        (r#"{"label_ids": "a-{name}"}"#, ":1:2", "needs `{field}` once"),
        (r#"{"label_ids": "{field}-{field}"}"#, ":1:2", "needs `{field}` once"),
        (r#"{"label_ids": "a {field}"}"#, ":1:2", "no message can have the id"),
        (r#"{"label_ids": "-{field}"}"#, ":1:2", "no message can have the id"),
        (r#"{"label_ids": "{field}."}"#, ":1:2", "no message can have the id"),
        (r#"{"fields": {"a": {"label": {"text": "x"}}}}"#, ":1:19", "`id` alone"),
        (r#"{"locales": "de"}"#, ":1:2", r#""own" or a list of locales, not "de""#),
        (r#"{"locales": ["own"]}"#, ":1:2", r#"write `"locales": "own"`"#),
        (r#"{"own_messages": "true"}"#, ":1:2", "with no quotes"),
        (r#"{"own_messages": "default_locale"}"#, ":1:2", "did you mean `default-locale`"),
        ("[]", "", "must be an object"),
        ("", ":1:1", "EOF"),
    ] {
        let files = folder(&[("layer.json", json)]);
        let error = Layer::load(files.path().join("layer.json"))
            .and_then(|layer| Mapper::new().scope(layer))
            .unwrap_err();
        assert_mentions(error, &[&format!("layer.json{place}: "), cause]);
    }
}

#[test]
fn a_json_layer_finds_labels_under_its_own_ids() {
    let json = r#"{"ftl": "{locale}.ftl", "label_ids": "boat-{field}.label", "labels": "translated",
"locales": "own", "own_messages": "default-locale",
"fields": {"skipper": {"label": {"id": "who"}}, "port": {"label": {"id": "gone"}}}}"#;
    let german = "boat-hull-width =\n .label = Breite\nwho = Kapitän\nerror-odd = { $field }?";
    let files = folder(&[("layer.json", json), ("en.ftl", "who = Captain"), ("de.ftl", german)]);
    let mapper = load(files.path().join("layer.json"));

    let messages = map(&mapper, "fr, de;q=0.5", &["hullWidth: odd", "skipper: odd", "keel: odd"]);
    assert_eq!(texts(&messages), ["Breite?", "Kapitän?", "Dieses Feld?"]);
    let [undefined] = mapper.problems() else { panic!("{:?}", mapper.problems()) };
    assert_mentions(undefined, &["layer.json:3:68: ", "`gone`"]);
}
