//! One form, and one whole request, through this crate and through its peers. docs/performance.md has the method.

#[path = "common/floor.rs"]
mod floor;
#[path = "common/form.rs"]
mod form;
#[path = "common/request.rs"]
mod request;
#[path = "common/timing.rs"]
mod timing;

use std::borrow::Cow;
use std::collections::HashMap;
use std::hint::black_box;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use fluent_error_msg::Layer;
use fluent_templates::Loader;
use rust_i18n::t;
use unic_langid::LanguageIdentifier;

use crate::timing::job;

rust_i18n::i18n!("benches/i18n");

fluent_templates::static_loader! {
    static TEMPLATES = {
        locales: "./benches/fluent",
        fallback_language: "pl",
        customise: |bundle| bundle.set_use_isolating(false),
    };
}

/// The ids of a label and a message, and the parameters. The peers need not work the ids out.
type Row = (&'static str, &'static str, &'static [(&'static str, i64)]);

const ROWS: [Row; 5] = [
    ("field-name", "error-required", &[]),
    ("field-email", "error-email", &[]),
    ("field-password", "error-minlength", &[("required_length", 8)]),
    ("field-username", "error-maxlength", &[("required_length", 22)]),
    ("field-age", "error-range", &[("min", 18), ("max", 130)]),
];

fn with_bundle(bundle: &FluentBundle<FluentResource>) -> Vec<String> {
    let pattern =
        |id: &str| bundle.get_message(id).and_then(|message| message.value()).expect("a message");
    let row = |&(label, id, params): &Row| {
        let mut errors = Vec::new();
        let mut args = FluentArgs::new();
        args.set("field", bundle.format_pattern(pattern(label), None, &mut errors));
        params.iter().for_each(|&(name, value)| args.set(name, value));
        bundle.format_pattern(pattern(id), Some(&args), &mut errors).into_owned()
    };
    black_box(&ROWS).iter().map(row).collect()
}

fn with_templates(polish: &LanguageIdentifier) -> Vec<String> {
    let row = |&(label, id, params): &Row| {
        let mut args = HashMap::from([(
            Cow::from("field"),
            FluentValue::from(TEMPLATES.lookup(polish, label)),
        )]);
        args.extend(params.iter().map(|&(name, value)| (name.into(), value.into())));
        TEMPLATES.lookup_with_args(polish, id, &args)
    };
    black_box(&ROWS).iter().map(row).collect()
}

fn with_i18n() -> Vec<String> {
    let label = |id: &'static str| t!(id, locale = "pl");
    let [shortest, longest, min, max] = black_box([8, 22, 18, 130]);
    vec![
        t!("error-required", locale = "pl", field = label("field-name")).into_owned(),
        t!("error-email", locale = "pl", field = label("field-email")).into_owned(),
        t!(
            "error-minlength",
            locale = "pl",
            field = label("field-password"),
            required_length = shortest
        )
        .into_owned(),
        t!(
            "error-maxlength",
            locale = "pl",
            field = label("field-username"),
            required_length = longest
        )
        .into_owned(),
        t!("error-range", locale = "pl", field = label("field-age"), min = min, max = max)
            .into_owned(),
    ]
}

fn main() {
    forms();
    requests();
}

fn forms() {
    let (mapper, errors, context) = (form::mapper(form::FTL, 2), form::errors(), form::context());
    let ours = || mapper.map(black_box(&errors), black_box(&context));

    let polish: LanguageIdentifier = "pl".parse().expect("a tag");
    let bundle = request::bundle("pl", form::FTL);

    let peers: [(&str, &dyn Fn() -> Vec<String>); 4] = [
        ("fluent-bundle", &|| with_bundle(&bundle)),
        ("fluent-templates", &|| with_templates(&polish)),
        ("rust-i18n", &with_i18n),
        ("format!", &floor::formatted),
    ];
    let expected: Vec<String> = ours().iter().map(ToString::to_string).collect();
    peers.iter().for_each(|(name, peer)| assert_eq!(peer(), expected, "{name}"));

    let jobs: Vec<_> =
        [job(ours)].into_iter().chain(peers.iter().map(|(_, peer)| job(peer))).collect();
    let samples = timing::rounds(&jobs.iter().collect::<Vec<_>>(), 401, 500);
    for (name, samples) in
        ["fluent-error-msg"].into_iter().chain(peers.map(|(name, _)| name)).zip(&samples)
    {
        println!("{name:<17} {:>6.0} ns a form", timing::median(samples.iter().copied()));
    }
    for ((name, _), theirs) in peers.iter().zip(&samples[1..]) {
        println!("ratio {name} {:.2}", timing::ratio(&samples[0], theirs));
    }
}

fn requests() {
    const GERMAN: &str = include_str!("fluent/de/form.ftl");
    const JAPANESE: &str = include_str!("fluent/ja/form.ftl");
    let layer = Layer::new().ftl("de", GERMAN).ftl("ja", JAPANESE);
    let mapper = form::mapper(form::FTL, 2).scope(layer).expect("a layer");
    let catalogs = [("pl", form::FTL), ("de", GERMAN), ("ja", JAPANESE)];
    let (tags, bundles) =
        (catalogs.map(|(tag, _)| tag), catalogs.map(|(tag, ftl)| request::bundle(tag, ftl)));
    let header = |first: &str, second: &str| format!("{first},{second};q=0.9,en-US;q=0.8,en;q=0.7");

    let (swiss, german) = (header("de-CH", "de"), header("de", "fr"));
    for (name, header, rows) in [
        ("sign-up", header("pl-PL", "pl"), &request::SIGN_UP),
        ("order", swiss.clone(), &request::ORDER),
        ("order-no-plurals", header("ja-JP", "ja"), &request::ORDER),
        ("order-no-plurals-one-tag", "ja".into(), &request::ORDER),
    ] {
        let ours = || request::with_mapper(&mapper, &header, rows);
        let theirs = || request::by_hand(&tags, &bundles, &header, rows);
        assert_eq!(ours(), theirs());
        let samples = timing::rounds(&[&job(ours), &job(theirs)], 401, 300);
        let [ours, theirs] = [0, 1].map(|job| timing::median(samples[job].iter().copied()));
        println!("request {name:<24} {ours:>6.0} ns, by hand {theirs:.0} ns");
        println!("ratio request-{name} {:.2}", timing::ratio(&samples[0], &samples[1]));
    }

    assert!(request::with_mapper(&mapper, &swiss, &request::LARGE_BOUNDS).contains("250'000"));
    for (name, rows) in [("order", &request::ORDER[..]), ("large-bounds", &request::LARGE_BOUNDS)] {
        let jobs =
            [&swiss, &german].map(|header| job(|| request::with_mapper(&mapper, header, rows)));
        let samples = timing::rounds(&jobs.each_ref(), 401, 300);
        println!("ratio regional/bare-{name} {:.2}", timing::ratio(&samples[0], &samples[1]));
    }
}
