//! Order and limit.

use std::cmp::Ordering;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use fastrand::Rng;
use fluent_error_msg::{Context, Layer, Mapper, Mapping, Order, RawError, Unmapped};

use crate::support::*;

const KEYS: [&str; 7] = ["a", "b", "c", "d", "e", "f", "g"];

#[derive(Clone, Debug)]
enum Sort {
    Named(Order),
    First(Vec<&'static str>),
    Descending,
}

#[derive(Debug)]
struct Model {
    /// Each key, and whether it is hidden.
    keys: Vec<(&'static str, bool)>,
    sort: Option<Sort>,
    limit: Option<Option<usize>>,
    total_limit: Option<Option<usize>>,
    separator: Option<&'static str>,
}

fn some_keys(rng: &mut Rng) -> Vec<&'static str> {
    let mut keys = KEYS.to_vec();
    rng.shuffle(&mut keys);
    keys.truncate(rng.usize(..5));
    keys
}

fn random_layer(rng: &mut Rng) -> Model {
    let sort = match rng.usize(..12) {
        named @ 0..4 => Some(Sort::Named(
            [Order::Mappings, Order::MappingsReversed, Order::Errors, Order::ErrorsReversed][named],
        )),
        4 => Some(Sort::First(some_keys(rng))),
        5 => Some(Sort::Descending),
        _ => None,
    };
    let mut limit = |most: usize| (rng.u8(..3) == 0).then(|| rng.usize(..=most).checked_sub(1));
    let (limit, total_limit) = (limit(4), limit(9));
    let separator = rng.choice([None, None, Some("|"), Some("")]).unwrap();
    Model {
        keys: some_keys(rng).into_iter().map(|key| (key, rng.u8(..8) == 0)).collect(),
        sort,
        limit,
        total_limit,
        separator,
    }
}

fn build(model: &Model, depth: usize, as_fluent: bool) -> Layer {
    let pattern = |key: &str| format!("{depth}{key}{{ $n }}");
    let mut layer = if as_fluent && model.keys.iter().all(|(_, hidden)| !hidden) {
        en(&model
            .keys
            .iter()
            .map(|(key, _)| format!("error-{key} = {}\n", pattern(key)))
            .collect::<String>())
    } else {
        let mapping = |key, hidden| if hidden { Mapping::hidden() } else { pattern(key).into() };
        model
            .keys
            .iter()
            .fold(Layer::new(), |layer, &(key, hidden)| layer.message(key, mapping(key, hidden)))
    };
    layer = match model.sort.clone() {
        Some(Sort::Named(order)) => layer.order(order),
        Some(Sort::First(keys)) => layer.order_keys(keys),
        Some(Sort::Descending) => layer.order_by(|a, b| b.key().cmp(a.key())),
        None => layer,
    };
    layer = model.limit.into_iter().fold(layer, Layer::limit);
    layer = model.total_limit.into_iter().fold(layer, Layer::total_limit);
    model.separator.into_iter().fold(layer, Layer::separator)
}

/// Merge, order, limit, render, join. Returns the text and how many were cut.
fn naive(layers: &[Model], errors: &[(usize, &'static str)]) -> (String, usize) {
    let mut merged: Vec<(&str, bool, usize)> = Vec::new();
    for (depth, layer) in layers.iter().enumerate().rev() {
        for &(key, hidden) in &layer.keys {
            if merged.iter().all(|known| known.0 != key) {
                merged.push((key, hidden, depth));
            }
        }
    }
    let closest = || layers.iter().rev();
    let sort =
        closest().find_map(|layer| layer.sort.clone()).unwrap_or(Sort::Named(Order::Mappings));
    let limit = closest().find_map(|layer| layer.limit).flatten().unwrap_or(usize::MAX);
    let total_limit = closest().find_map(|layer| layer.total_limit).flatten().unwrap_or(usize::MAX);

    let (mut fields, mut shown, mut rendered) = (Vec::new(), Vec::new(), 0);
    for &(field, _) in errors {
        if fields.contains(&field) {
            continue;
        }
        fields.push(field);
        let mut of_field: Vec<(usize, &str)> = errors
            .iter()
            .enumerate()
            .filter(|(_, e)| e.0 == field)
            .map(|(n, e)| (n, e.1))
            .collect();
        let by_mappings = merged.iter().map(|known| known.0);
        let given = of_field.iter().map(|error| error.1);
        let wanted: Vec<&str> = match &sort {
            Sort::Named(Order::Errors) => given.collect(),
            Sort::Named(Order::ErrorsReversed) => given.rev().collect(),
            Sort::Named(Order::MappingsReversed) => {
                by_mappings.rev().flat_map(|key| vec![key; errors.len()]).collect()
            }
            Sort::Named(_) => by_mappings.flat_map(|key| vec![key; errors.len()]).collect(),
            Sort::First(keys) => keys
                .iter()
                .copied()
                .chain(by_mappings)
                .flat_map(|key| vec![key; errors.len()])
                .collect(),
            Sort::Descending => {
                KEYS.into_iter().rev().flat_map(|key| vec![key; errors.len()]).collect()
            }
        };
        let mut texts = Vec::new();
        for key in wanted {
            let Some(at) = of_field.iter().position(|error| error.1 == key) else { continue };
            let (n, _) = of_field.remove(at);
            if let Some((_, false, depth)) = merged.iter().find(|known| known.0 == key) {
                texts.push(format!("{depth}{key}{n}"));
            }
        }
        rendered += texts.len();
        shown.extend(texts.into_iter().take(limit));
    }
    shown.truncate(total_limit);
    (shown.join(closest().find_map(|layer| layer.separator).unwrap_or(" ")), rendered - shown.len())
}

#[test]
fn order_and_limit_agree_with_a_naive_model() {
    let mut rng = Rng::with_seed(20);
    let base = Mapper::with_locales(&[]).scope(Layer::new().unmapped(Unmapped::Skip)).unwrap();
    for _ in 0..2000 {
        let layers: Vec<Model> = (0..rng.usize(1..6)).map(|_| random_layer(&mut rng)).collect();
        let given: Vec<_> =
            (0..rng.usize(..25)).map(|_| (rng.usize(..3), KEYS[rng.usize(..KEYS.len())])).collect();
        let errors: Vec<_> = given
            .iter()
            .enumerate()
            .map(|(n, (field, key))| RawError::new(key).at(format!("f{field}")).param("n", n))
            .collect();

        let mut built: Vec<Layer> = layers
            .iter()
            .enumerate()
            .map(|(depth, model)| build(model, depth, rng.bool()))
            .collect();
        let context =
            if rng.bool() { Context::new().layer(built.pop().unwrap()) } else { Context::new() };
        let messages = built
            .into_iter()
            .fold(base.clone(), |mapper, layer| mapper.scope(layer).unwrap())
            .map(&errors, &context);
        assert_eq!(
            (messages.to_string(), messages.cut()),
            naive(&layers, &given),
            "{layers:#?}\n{given:?}"
        );
    }
}

#[test]
fn a_comparator_that_is_no_order_loses_nothing() {
    let calls = AtomicUsize::new(0);
    let erratic = move |_: &RawError, _: &RawError| {
        [Ordering::Less, Ordering::Greater, Ordering::Greater][calls.fetch_add(1, Relaxed) % 3]
    };
    let mapper = stack([Layer::new().message("k", "{ $n }").order_by(erratic)]);
    let errors: Vec<_> = (0..200).map(|n| RawError::new("k").param("n", n)).collect();
    let mut shown: Vec<i32> = mapper
        .map(&errors, &Context::new())
        .iter()
        .map(|message| message.text().parse().unwrap())
        .collect();
    shown.sort_unstable();
    assert_eq!(shown, Vec::from_iter(0..200));
}

#[test]
fn a_translator_cannot_change_which_error_shows() {
    let mapper = stack([Layer::new()
        .ftl("en", "error-a = A\nerror-b = B")
        .ftl("de", "error-only = O\nerror-email = E\nerror-b = B\nerror-a = A")]);
    assert_eq!(
        keys(&map(&mapper, "de", &["only", "email", "b", "required", "a"])),
        ["a", "b", "required", "email", "only"]
    );

    let german_first = mapper.scope(Layer::new().default_locale("de")).unwrap();
    assert_eq!(keys(&map(&german_first, "en", &["a", "b"])), ["b", "a"]);
}

#[test]
fn a_layer_without_the_default_locale_goes_by_its_own() {
    let mapper = stack([Layer::new().ftl("de", "error-email = E")]);
    assert_eq!(keys(&map(&mapper, "de", &["required", "email"])), ["email", "required"]);
}

#[test]
fn regexes_and_field_mappings_move_their_keys_forward() {
    let mapper = stack([Layer::new().field_message("a", "url", "U").message("/^weak/", "W")]);
    let messages = map(
        &mapper,
        "",
        &["a: required", "a: weak2", "a: weak1", "a: url", "b: url", "b: required"],
    );
    assert_eq!(keys(&messages), ["url", "weak2", "weak1", "required", "required", "url"]);
}

#[test]
fn an_unmapped_error_past_the_limit_is_still_listed() {
    let messages = map(&stack([Layer::new().limit(1)]), "", &["odd", "email", "required"]);
    assert_eq!(
        (keys(&messages), messages.cut(), messages.unmapped().len()),
        (vec!["required"], 2, 1)
    );
}
