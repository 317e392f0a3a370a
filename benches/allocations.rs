//! What a call allocates. It stands apart from the timed benchmarks, which counting would slow.

#[path = "common/form.rs"]
mod form;
#[path = "common/sizes.rs"]
mod sizes;

use std::alloc::System;

use fluent_error_msg::RawError;
use stats_alloc::{INSTRUMENTED_SYSTEM, Region, Stats, StatsAlloc};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

fn main() {
    let (mapper, context) = (form::mapper(form::FTL, 2), form::context());
    let measure = |errors: &[RawError]| -> Stats {
        let warm = mapper.map(errors, &context);
        let region = Region::new(ALLOCATOR);
        let messages = mapper.map(errors, &context);
        let stats = region.change();
        assert_eq!(messages, warm);
        stats
    };

    let form = measure(&form::errors());
    println!(
        "a form of five errors: {} allocations, {} bytes",
        form.allocations + form.reallocations,
        form.bytes_allocated
    );
    for (name, distinct) in [("one-field", false), ("distinct-fields", true)] {
        let [more, fewer] = [100_000, 10_000]
            .map(|count| measure(&sizes::many(count, distinct)).bytes_allocated as f64);
        println!("ratio bytes-for-100000-errors/10000-on-{name} {:.2}", more / fewer);
    }
}
