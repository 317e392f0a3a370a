//! Which mapping wins, and what each kind gives.

use fluent_error_msg::{
    Context, Layer, Mapper, Mapping, ProblemKind, RawError, Severity, Unmapped,
};

use crate::support::*;

#[test]
fn each_place_beats_those_behind_it() {
    let layer = |text: &str| Layer::new().message("required", text);
    let plain = RawError::new("required");
    let own = plain.clone().with_message("own text");
    let global = stack([layer("global")]);
    let scope = global.scope(layer("scope")).unwrap();
    let winner = |mapper: &Mapper, error: &RawError, context: Context| {
        let messages = mapper.map(std::slice::from_ref(error), &context);
        format!("{} from {}", messages[0].text(), messages[0].layer())
    };

    assert_eq!(winner(&scope, &own, Context::new().layer(layer("call"))), "call from call");
    assert_eq!(
        winner(&scope, &own, Context::new().layer(en("error-required = call"))),
        "call from call"
    );
    assert_eq!(winner(&scope, &own, Context::new()), "own text from error");
    assert_eq!(
        winner(&scope, &own, Context::new().layer(Layer::new().own_messages(false))),
        "scope from scope 1"
    );
    assert_eq!(winner(&global, &plain, Context::new()), "global from global");
    assert_eq!(winner(&Mapper::new(), &plain, Context::new()), "Fill in this field. from built-in");
}

#[test]
fn within_a_layer_the_field_and_the_exact_key_come_first() {
    let layer = Layer::new()
        .message("/^re/", "regex")
        .message("required", "exact")
        .field_message("number", "required", "last name")
        .field_message("cards.number", "/^REQ/i", "whole path");
    let mapper = stack([layer]);
    let all =
        ["cards[3].number: required", "house.number: required", "name: required", "nick: reused"];
    assert_eq!(texts(&map(&mapper, "", &all)), ["whole path", "last name", "exact", "regex"]);

    let closer = mapper.scope(Layer::new().message("/./", "closer")).unwrap();
    assert_eq!(texts(&map(&closer, "", &all)), ["closer"; 4]);
}

#[test]
fn language_comes_before_layer_but_region_does_not() {
    let mapper = stack([
        Layer::new().ftl("pl", "error-a = outer pl").ftl("de-CH", "error-a = outer de-CH"),
        Layer::new()
            .ftl("en", "error-a = inner en\nerror-email = inner en")
            .ftl("de", "error-a = inner de"),
    ]);
    assert_eq!(map(&mapper, "pl", &["a"]).to_string(), "outer pl");
    assert_eq!(map(&mapper, "de-CH", &["a"]).to_string(), "inner de");
    assert_eq!(map(&mapper, "fr", &["a"]).to_string(), "inner en");
    assert_eq!(map(&mapper, "fr", &["email"])[0].layer(), "built-in");
}

#[test]
fn closures_see_the_label_language_and_variables_and_can_pass() {
    let describe = Mapping::from_fn(|error, context| {
        let plan = context.var("Plan")?;
        Some(format!(
            "{} {} {} {plan} {}",
            error.key(),
            context.field(),
            context.locale(),
            error.get("min")?
        ))
    });
    let mapper = stack([
        Layer::new().ftl("de", "field-age = Alter").message("min", "passed"),
        Layer::new().message("min", describe),
    ]);
    let errors = errors(&["age: min 18"]);
    assert_eq!(
        mapper.map(&errors, &lang("de-AT").var("plan", "pro")).to_string(),
        "min Alter de pro 18"
    );
    assert_eq!(mapper.map(&errors, &lang("de-AT")).to_string(), "passed");
}

#[test]
fn variables_come_from_the_error_then_the_call_then_the_layers() {
    let vars = |names: &str, value: &str| {
        names.chars().fold(Layer::new(), |layer, name| layer.var(name.to_string(), value))
    };
    let mapper = stack([
        vars("abcde", "global").message("k", "{$a} {$b} {$c} {$d} {$E}"),
        vars("abcd", "scope"),
    ]);
    let context = Context::new().var("a", "call").var("b", "call").layer(vars("abc", "layer"));
    assert_eq!(
        mapper.map(&errors(&["k a=error"]), &context).to_string(),
        "error call layer scope global"
    );
}

#[test]
fn an_own_message_is_an_id_or_text() {
    let mapper = stack([Layer::new()
        .ftl("en", "short = from id { $n }\nsize-message = loose\nform = x\n  .hint = attribute\nerror-k = mapped")
        .ftl("de", "nur = nur deutsch")]);
    for (own, expected) in [
        ("short", "from id 1"),
        ("{short}", "from id 1"),
        ("form.hint", "attribute"),
        ("{Size.message}", "loose"),
        ("nur", "mapped"),
        ("no.such.id", "mapped"),
        ("{no_such_id}", "mapped"),
        ("", "mapped"),
        ("Required.", "Required."),
        ("Say { $n }", "Say { $n }"),
        ("必須.です", "必須.です"),
    ] {
        let error = RawError::new("k").param("n", 1).with_message(own);
        assert_eq!(mapper.map(&[error], &Context::new()).to_string(), expected, "{own:?}");
    }
}

#[test]
fn a_mapping_by_id_holds_in_the_languages_that_have_it() {
    let mapper = stack([en("short = At least { $count }")
        .message("minlength", Mapping::id_with_vars("short", [("count", "requiredLength")]))
        .message("email", Mapping::id("nowhere"))]);
    assert_eq!(map(&mapper, "en", &["minlength 3"]).to_string(), "At least 3");

    let polish = map(&mapper, "pl", &["minlength 3"]);
    assert_eq!((polish[0].layer(), polish.problems()), ("built-in", &[][..]));

    let undefined = map(&mapper, "en", &["email"]);
    assert_eq!(undefined[0].layer(), "built-in");
    assert_mentions(&undefined.problems()[0], &["nowhere", "global"]);
}

#[test]
fn a_message_that_would_print_something_missing_falls_through() {
    for (broken, kind, mention) in [
        ("{ $mni }", ProblemKind::UnknownVariable, "$mni"),
        ("{ NUMBER($mni) }", ProblemKind::UnknownVariable, "$mni"),
        ("{ -term }", ProblemKind::UnknownVariable, "$min"),
        ("{ gone }", ProblemKind::UnknownReference, "gone"),
        ("{ -gone }", ProblemKind::UnknownReference, "-gone"),
        ("{ ok.gone }", ProblemKind::UnknownReference, "ok.gone"),
        ("{ GONE($min) }", ProblemKind::UnknownFunction, "GONE"),
    ] {
        let mapper = stack([
            en("error-min = outer\nok = ok\n-term = { $min }"),
            en(&format!("\nerror-min = a {broken}")),
        ]);
        let messages = map(&mapper, "", &["a: min 3", "b: min 4"]);
        assert_eq!(texts(&messages), ["outer"; 2], "{broken}");
        let [problem] = messages.problems() else { panic!("{broken}: {:?}", messages.problems()) };
        assert_eq!(
            (problem.kind(), problem.line(), problem.layer()),
            (kind, Some(2), Some("scope 1"))
        );
        assert_mentions(problem, &[mention]);
    }
}

#[test]
fn what_is_missing_but_not_printed_does_no_harm() {
    for selector in ["$gone", "NUMBER($gone)", "-gone.gender", "GONE()"] {
        let mapper = stack([en(&format!(
            "error-k = {{ {selector} ->\n [one] {{ $gone }}{{ gone }}\n *[other] default\n}}"
        ))]);
        let messages = map(&mapper, "", &["k"]);
        assert_eq!(
            (messages.to_string().as_str(), messages.problems()),
            ("default", &[][..]),
            "{selector}"
        );
    }
}

#[test]
fn the_closest_definition_of_a_reference_wins() {
    let app = stack([en(
        "error-k = { -email } { email } { email.a } { email.b }\n-email = term\nemail = message\n .a = a\n .b = b",
    )]);
    let scope = app.scope(en("-email = TERM\nemail = MESSAGE\n .a = A")).unwrap();
    assert_eq!(map(&scope, "", &["k"]).to_string(), "TERM MESSAGE A b");
    assert_eq!(map(&app, "", &["k"]).to_string(), "term message a b");
    assert_eq!(
        app.map(&errors(&["k"]), &Context::new().layer(en("-email = call"))).to_string(),
        "call message a b"
    );
}

#[test]
fn a_language_can_use_the_default_locales_terms() {
    let mapper = stack([en("-brand = Acme").ftl("de", "error-k = Bei { -brand }")]);
    assert_eq!(map(&mapper, "de", &["k"]).to_string(), "Bei Acme");
}

/// fluent-bundle forgets a term's arguments after an inner term, and then shows it the message's.
#[test]
fn a_term_keeps_its_arguments() {
    let mapper = stack([en("-in = in\n-out = { -in } { $x }\nerror-k = { -out(x: \"own\") }")]);
    assert_eq!(map(&mapper, "", &["k x=leaked"]).to_string(), "in own");
}

#[test]
fn unknown_keys_are_never_lost() {
    let mut all = errors(&["a: odd", "a: email", "a: strange", "b: odd", "c: invalid", "c: odd"]);
    all[0] = all[0].clone().with_severity(Severity::Info);
    let generic = Mapper::new().map(&all, &Context::new());
    assert_eq!(keys(&generic), ["email", "odd", "odd", "invalid"]);
    assert_eq!(
        (generic[1].text(), generic[1].severity()),
        ("Check “A” and try again.", Severity::Error)
    );
    assert_eq!(generic.unmapped().len(), 4);

    let skipped = stack([Layer::new().unmapped(Unmapped::Skip)]).map(&all, &Context::new());
    assert_eq!(
        (keys(&skipped), skipped.unmapped()),
        (vec!["email", "invalid"], generic.unmapped())
    );

    assert_eq!(texts(&map(&Mapper::empty(), "", &["odd", "odd", "required"])), ["odd", "required"]);
}

#[test]
fn a_broken_layer_fails_a_scope_but_not_a_call() {
    let broken = || {
        Layer::new()
            .name("checkout")
            .message("required", "Say { $")
            .message("/(/", "x")
            .message("email", "fine")
    };
    let error = Mapper::new().scope(broken()).unwrap_err();
    assert_eq!(
        error.to_string(),
        "layer `checkout`: in the message for `required`: after `Say { $`: expected a name that starts with a letter from a to z\n\
         layer `checkout`: the key `/(/` is not a valid regex: unclosed group"
    );

    let messages =
        Mapper::new().map(&errors(&["required", "email"]), &Context::new().layer(broken()));
    assert_eq!(texts(&messages), ["fine", "Fill in this field."]);
    assert_eq!(messages.problems(), error.problems());

    for layer in [
        Layer::new().ftl("german", ""),
        Layer::new().default_locale("?"),
        Layer::new().function("lower", |_| None),
    ] {
        assert_eq!(
            Mapper::new().scope(layer).unwrap_err().problems()[0].kind(),
            ProblemKind::Invalid
        );
    }
}

#[test]
fn an_inline_pattern_can_hold_any_lines() {
    for (pattern, expected) in [
        ("", ""),
        (" spaces stay ", " spaces stay "),
        ("* { $n }", "* 1"),
        ("[{ $n }]", "[1]"),
        ("{ $n }:\n* a\n.b\n# c\nd = e", "1:\n* a\n.b\n# c\nd = e"),
        ("{ $n ->\n[one] one\n*[other] more\n}", "one"),
        ("{ $n ->\r\n  [one] one\r\n *[other] more\r\n}!", "one!"),
    ] {
        assert_eq!(
            map(&stack([Layer::new().message("k", pattern)]), "", &["k n=1"]).to_string(),
            expected
        );
    }
}

#[test]
fn a_message_knows_where_it_came_from_and_what_it_overrode() {
    let files = folder(&[
        ("en/a.ftl", "\nerror-required = outer"),
        ("screen.json", "{\"messages\": {\n\n\"required\": \"inner\"}}"),
    ]);
    let app = stack([Layer::load(files.path()).unwrap().name("app")]);
    let message = &map(&app, "", &["Required"])[0];
    assert_eq!(
        (message.key(), message.layer(), message.line(), message.id()),
        ("Required", "app", Some(2), Some("error-required"))
    );
    assert!(message.file().unwrap().ends_with("a.ftl"));

    let screen = app.scope(Layer::load(files.path().join("screen.json")).unwrap()).unwrap();
    assert!(map(&screen, "", &["required"])[0].overrode().is_empty());
    let explained = screen.map(&errors(&["required"]), &Context::new().explain(true));
    assert_eq!(explained[0].line(), Some(3));
    let [first, second] = explained[0].overrode() else { panic!("{:?}", explained[0].overrode()) };
    assert_mentions(first, &["`error-required` in layer app", "a.ftl:2"]);
    assert_mentions(second, &["built-in", "en.ftl"]);
}

#[test]
fn messages_can_be_queried() {
    let messages = map(
        &Mapper::new(),
        "",
        &[
            "cards[0].cvc: required",
            "cardsExtra: email",
            "cards[0].cvc: numeric",
            "cards: minItems 2",
        ],
    );
    assert_eq!(messages.under("cards").count(), 3);
    assert_eq!(messages.for_field("/cards/0/CVC").count(), 2);
    assert_eq!(messages.for_key("min_items").count(), 1);
    let grouped: Vec<_> =
        messages.by_field().map(|(path, messages)| (path.as_str(), messages.len())).collect();
    assert_eq!(grouped, [("cards[0].cvc", 2), ("cardsExtra", 1), ("cards", 1)]);
}

#[test]
fn an_apps_functions_work_in_placeables_and_selectors() {
    let app = stack([en("error-k = { JOIN($a, NUMBER($n, maximumFractionDigits: 0), by: 7) } { HALF($n) ->\n [one] one\n *[other] other\n}")
        .function("HALF", |args| Some((args.positional()[0].as_f64()? / 2.0).into()))
        .function("JOIN", |args| Some(format!("{:?} {} {}", args.positional(), args.named("by")?, args.locale()).into()))]);
    assert_eq!(map(&app, "", &["k a=x n=2"]).to_string(), "[\"x\", 2] 7 en one");

    let scope = app.scope(Layer::new().function("JOIN", |_| None)).unwrap();
    assert_mentions(&map(&scope, "", &["k a=x n=2"]).problems()[0], &["`JOIN` gave no value"]);
}
