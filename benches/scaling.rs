//! How the time of a call changes with threads, scopes, catalogs and errors.

#[path = "common/floor.rs"]
mod floor;
#[path = "common/form.rs"]
mod form;
#[cfg(all(feature = "form", feature = "rules"))]
#[path = "common/form_scaling.rs"]
mod form_scaling;
#[cfg(all(feature = "html", feature = "rules"))]
#[path = "common/html_scaling.rs"]
mod html_scaling;
#[path = "common/sizes.rs"]
mod sizes;
#[path = "common/timing.rs"]
mod timing;

use std::hint::black_box;
use std::time::Instant;

use fluent_error_msg::{Layer, Mapper};

use crate::timing::{Job, job};

/// Makes the job for a form of so many fields.
type Maker = fn(usize) -> Job<'static>;

fn compare(name: &str, first: Job<'_>, second: Job<'_>, rounds: usize, times: u32) {
    let samples = timing::rounds(&[&first, &second], rounds, times);
    println!("ratio {name} {:.2}", timing::ratio(&samples[0], &samples[1]));
}

/// Shares the runs among threads. Each makes its own work, as each would have its own request.
fn threaded<'a, T, W: Fn() -> T>(threads: u32, make: impl Fn() -> W + Sync + 'a) -> Job<'a> {
    Box::new(move |times| {
        let start = Instant::now();
        std::thread::scope(|scope| {
            (0..threads).for_each(|_| _ = scope.spawn(|| job(make())(times / threads)))
        });
        start.elapsed()
    })
}

fn mapping(mapper: &Mapper) -> impl Fn() -> fluent_error_msg::Messages {
    let (errors, context) = (form::errors(), form::context());
    move || mapper.map(black_box(&errors), black_box(&context))
}

fn catalog(messages: usize) -> Mapper {
    let filler = (0..messages / 2 - 5)
        .map(|n| format!("error-k{n} = {{ $field }} {n}\nfield-f{n} = Pole {n}\n"));
    form::mapper(&(filler.collect::<String>() + form::FTL), 2)
}

fn main() {
    let (mapper, errors, context) = (form::mapper(form::FTL, 2), form::errors(), form::context());

    compare(
        "two-threads-throughput",
        threaded(1, || mapping(&mapper)),
        threaded(2, || mapping(&mapper)),
        41,
        40_000,
    );
    // Threads that share nothing show what the machine allows for this very work.
    let apart = || {
        let (own, errors, context) = (form::mapper(form::FTL, 2), form::errors(), form::context());
        move || own.map(black_box(&errors), black_box(&context))
    };
    compare(
        "two-threads-throughput-on-two-mappers",
        threaded(1, apart),
        threaded(2, apart),
        41,
        40_000,
    );
    compare(
        "two-threads-throughput-of-format!",
        threaded(1, || floor::formatted),
        threaded(2, || floor::formatted),
        41,
        80_000,
    );

    let (deep, shallow) = (form::mapper(form::FTL, 20), form::mapper(form::FTL, 1));
    compare("20-scopes/1", job(mapping(&deep)), job(mapping(&shallow)), 401, 500);
    let (large, small) = (catalog(10_000), catalog(100));
    compare("10000-messages/100", job(mapping(&large)), job(mapping(&small)), 401, 500);

    for (name, distinct) in [("one-field", false), ("distinct-fields", true)] {
        let (more, fewer) = (sizes::many(100_000, distinct), sizes::many(10_000, distinct));
        let name = format!("100000-errors/10000-on-{name}");
        compare(
            &name,
            job(|| mapper.map(&more, &context)),
            job(|| mapper.map(&fewer, &context)),
            21,
            2,
        );
    }

    let with_layer = || {
        let layer = Layer::new().message("required", black_box("Podaj: { $field }."));
        mapper.map(&errors, &context.clone().layer(layer))
    };
    assert_eq!(with_layer()[0].text(), "Podaj: Imię.");
    compare("per-call-layer/plain", job(with_layer), job(mapping(&mapper)), 401, 500);

    let with_header = || {
        mapper.map(
            &errors,
            &fluent_error_msg::Context::new().accept_language(black_box("pl-PL,pl;q=0.9,en;q=0.8")),
        )
    };
    compare("reading-a-header-too/plain", job(with_header), job(mapping(&mapper)), 401, 500);
    compare(
        "new-mapper-and-first-call/plain",
        job(|| Mapper::new().map(&errors, &context)),
        job(mapping(&mapper)),
        101,
        20,
    );

    let of_forms: &[&[(&str, Maker)]] = &[
        #[cfg(all(feature = "form", feature = "rules"))]
        &form_scaling::JOBS,
        #[cfg(all(feature = "html", feature = "rules"))]
        &html_scaling::JOBS,
    ];
    for (name, make) in of_forms.concat() {
        compare(&format!("2000-fields/200-{name}"), make(2000), make(200), 21, 2);
    }
}
