//! Memory does not grow with the number of distinct requests. This is a binary of its own, because it
//! counts every allocation of its process.

use fluent_error_msg::{Context, Layer, Mapper, RawError, builtin};
use stats_alloc::{INSTRUMENTED_SYSTEM, StatsAlloc};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<std::alloc::System> = &INSTRUMENTED_SYSTEM;

fn in_use() -> usize {
    let stats = ALLOCATOR.stats();
    stats.bytes_allocated - stats.bytes_deallocated
}

/// One test, since two would count each other's memory.
#[test]
fn memory_stops_growing() {
    distinct_headers_leave_nothing_behind();
    only_so_many_combinations_of_variants_are_kept();
}

fn distinct_headers_leave_nothing_behind() {
    let mapper = Mapper::new();
    let errors = [RawError::new("min").param("min", 12345.5).at("price")];
    let answer = |header: &str| mapper.map(&errors, &Context::new().accept_language(header));
    let tags: Vec<_> = builtin::LOCALES.iter().map(|locale| locale.tag()).collect();
    tags.iter().for_each(|tag| assert_eq!(answer(tag)[0].locale(), tag));

    let letter = |n: usize| char::from(b'a' + (n % 26) as u8);
    let send = |numbers: std::ops::Range<usize>| {
        for n in numbers {
            let language = tags[n % tags.len()].split('-').next().unwrap();
            let region = String::from_iter([letter(n / tags.len()), letter(n / tags.len() / 26)]);
            let variant = if n % 2 == 0 { format!("-v{n:06}") } else { String::new() };
            let header =
                format!("{language}-{region}{variant}, q{}{};q=0.5", letter(n), letter(n / 26));
            assert_eq!(answer(&header).len(), 1);
        }
    };
    // These fill the tables of recent readers, whose size is fixed.
    send(0..1000);
    let warm = in_use();
    send(1000..31_000);
    // A regional reader can be the first to need a formatter of a built-in locale. One byte a header would be more.
    let grown = in_use().saturating_sub(warm);
    assert!(grown < 20_000, "grew by {grown} bytes from {warm}");
}

fn only_so_many_combinations_of_variants_are_kept() {
    let select = |bit| format!("{{ $v{bit} ->\n [1] yes\n *[0] no\n}}");
    let ftl = format!("m = {}", (0..14).map(select).collect::<String>());
    let mapper = Mapper::empty().scope(Layer::new().ftl("en", ftl)).unwrap();
    let answer = |bits: u32| {
        let set = |context: Context, bit: u32| context.var(format!("v{bit}"), (bits >> bit) & 1);
        let text = mapper.text("m", &(0..14).fold(Context::new(), set)).unwrap();
        assert_eq!(text.matches("yes").count(), bits.count_ones() as usize);
    };
    (0..2048).for_each(answer);
    let warm = in_use();
    (2048..4096).for_each(answer);
    let grown = in_use().saturating_sub(warm);
    assert!(grown < 2048, "grew by {grown} bytes from {warm}");
}
