//! No catalog can panic, overflow a 2 MiB stack or exhaust memory, and each limit is named.

use fluent_error_msg::{Layer, Mapper, ProblemKind};

use crate::support::*;

/// The text for the key `k` or else the first problem, with the catalog checked too.
fn outcome(ftl: String) -> Result<String, String> {
    let run = move || {
        let mapper = stack([en(&ftl)]);
        #[cfg(feature = "check")]
        assert!(
            fluent_error_msg::check::Check::new().run(&mapper).findings().len()
                >= mapper.problems().len()
        );
        let messages = map(&mapper, "", &["k n=1"]);
        match mapper.problems().first() {
            Some(problem) if !messages.unmapped().is_empty() => Err(problem.to_string()),
            _ => Ok(messages.to_string()),
        }
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(run).unwrap().join().unwrap()
}

fn nested(open: &str, close: &str, depth: usize, inner: &str) -> String {
    format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
}

fn chain(length: usize, link: impl Fn(&str) -> String) -> String {
    let links: String =
        (1..length).map(|n| format!("m{n} = {}\n", link(&format!("m{}", n + 1)))).collect();
    format!("error-k = {}\n{links}m{length} = end", link("m1"))
}

#[test]
fn what_is_at_a_limit_renders() {
    for (ftl, expected) in [
        (format!("error-k = {}", nested("{", "}", 32, "$n")), "1".into()),
        (format!("error-k = {}", nested("{ $n ->\n *[other] ", "\n}", 32, "x")), "x".into()),
        (format!("error-k = {{ {} }}", nested("NUMBER(", ")", 31, "$n")), "1".into()),
        (format!("error-k = {}", "{ $n }".repeat(100)), "1".repeat(100)),
        (chain(32, |next| format!("{{ {next} }}")), "end".into()),
        (
            chain(32, |next| nested("{ $n ->\n *[other] ", "\n}", 2, &format!("{{ {next} }}"))),
            "end".into(),
        ),
        (chain(3, |next| format!("{{ {} }}", nested("LIST(", ")", 31, next))), "end".into()),
        (
            format!("error-k = {{ $n ->\n{} *[other] x\n}}", " [a] { $n }{ $n }\n".repeat(5000)),
            "x".into(),
        ),
        (format!("error-k = {}", "(\"[".repeat(1000)), "(\"[".repeat(1000)),
    ] {
        assert_eq!(outcome(ftl), Ok(expected));
    }
}

#[test]
fn what_is_past_a_limit_is_a_broken_entry() {
    let wide = |next: &str| {
        format!("{{ $n ->\n{} *[other] x\n}}", format!(" [a] {{ {next} }}\n").repeat(20))
    };
    let big = "x".repeat(1 << 20);
    for (ftl, limit) in [
        (format!("error-k = {}", nested("{", "}", 33, "$n")), "limit of 32"),
        (format!("error-k = {}", "{".repeat(100_000)), "limit of 32"),
        (format!("error-k = {{ {}", "F(".repeat(100_000)), "limit of 32"),
        (format!("error-k = {{ F({}", "a: F(".repeat(100_000)), "limit of 32"),
        (format!("error-k = {}", "{ \"}\" ->\n *[a] \"".repeat(10_000)), "limit of 32"),
        (chain(33, |next| format!("{{ {next} }}")), "limit of 32"),
        (chain(20_000, |next| format!("{{ {next} }}")), "limit of 32"),
        (format!("error-k = {}", "{ $n }".repeat(101)), "100 placeables"),
        (chain(9, |next| format!("{{ {{ {next} }} }}").repeat(10)), "100 placeables"),
        (chain(30, |next| format!("{{ {} }}", nested("LIST(", ")", 31, next))), "100 placeables"),
        (chain(30, wide), "limit of 10000"),
        (format!("error-k = {}\nbig = {big}", "{ big }".repeat(9)), "8 MiB"),
        (format!("error-k = {{ -t(a: \"{big}\") }}\n-t = {}", "{ $a }".repeat(9)), "8 MiB"),
        (format!("error-k = a{}", "\n b".repeat(100_001)), "limit of 100000"),
        (
            format!(
                "error-k = {{ F({}) }}",
                (0..101).map(|n| format!("a{n}: 1,")).collect::<String>()
            ),
            "100 named arguments",
        ),
        ("error-k = { a }\na = { -b }\n-b = { error-k }".into(), "cycle"),
    ] {
        assert_mentions(outcome(ftl).unwrap_err(), &[limit]);
    }
}

#[test]
fn a_file_of_junk_lists_a_thousand_problems() {
    let mapper = stack([en(&"a = {\n".repeat(5000))]);
    assert_eq!(mapper.problems().len(), 1001);
    assert_mentions(&mapper.problems()[1000], &["4000 more"]);
}

#[test]
fn a_large_or_deep_file_fails_to_load() {
    let full = " ".repeat(8 << 20);
    let deep =
        |levels: usize| format!("{{\"context\": {{\"a\": {}}}}}", nested("[", "]", levels - 2, ""));
    let files = folder(&[
        ("a/en.ftl", full.clone()),
        ("b/en.ftl", full.clone() + " "),
        ("128.json", deep(128)),
        ("129.json", deep(129)),
    ]);
    assert!(
        Layer::load(files.path().join("a")).is_ok()
            && Layer::load(files.path().join("128.json")).is_ok()
    );
    assert_mentions(Layer::load(files.path().join("b")).unwrap_err(), &["en.ftl", "8 MiB"]);
    assert_mentions(
        Layer::load(files.path().join("129.json")).unwrap_err(),
        &["129.json", "128 levels"],
    );
    assert_eq!(
        Mapper::new().scope(en(&(full + " "))).unwrap_err().problems()[0].kind(),
        ProblemKind::Limit
    );
}

#[test]
fn json_has_a_limit_on_its_values() {
    // The layer and the list are values too.
    let read = |values: usize| {
        let json = format!("{{\"$schema\": [{}[]]}}", "[],".repeat(values - 3));
        serde_json::from_str::<Layer>(&json)
    };
    assert!(read(1 << 22).is_ok());
    assert_mentions(read((1 << 22) + 1).unwrap_err(), &["limit of 4194304 values"]);
}

#[test]
fn regex_keys_share_a_budget() {
    let with = |count: usize, regex: &str| {
        let keys = (0..count).map(|n| format!("/^{regex}{n}$/"));
        Mapper::new().scope(keys.fold(Layer::new(), |layer, key| layer.message(key, "Found.")))
    };
    assert_eq!(map(&with(2000, "k").unwrap(), "", &["k1999"]).to_string(), "Found.");
    assert_eq!(map(&with(1, r"\w{3}").unwrap(), "", &["żyć0"]).to_string(), "Found.");
    assert_mentions(with(2100, "k").unwrap_err(), &["/^k2048$/", "128 MiB"]);
    assert_mentions(with(1, "(?:a{999}){999}").unwrap_err(), &["10 MiB"]);
}
