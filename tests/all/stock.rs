//! Our loading changes nothing else: generated Fluent renders as it does in stock fluent-bundle.
//!
//! The generator keeps clear of the documented corrections. Its numbers are small and English, and a
//! term uses no variable behind another term, where fluent-bundle has lost its arguments.

use fastrand::Rng;
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use fluent_error_msg::{Context, Mapper};

use crate::support::*;

const TEXTS: [&str; 12] = [
    "a",
    "two words",
    "é日本",
    "\"q\"",
    "*star",
    "[b]",
    ".dot",
    "#h",
    "x = y",
    "$v -> (z)",
    "\\u00",
    "tab\tbed",
];

struct Generator {
    rng: Rng,
    /// Entries refer only to those before them, so there are no cycles.
    messages: usize,
    terms: usize,
    in_term: bool,
    variables: bool,
    budget: usize,
}

impl Generator {
    fn pick(&mut self, options: &[&str]) -> String {
        options[self.rng.usize(..options.len())].into()
    }

    fn pattern(&mut self, depth: usize) -> String {
        let mut pattern = String::new();
        for _ in 0..self.rng.usize(1..4) {
            if self.rng.u8(..6) == 0 {
                pattern += &format!(
                    "{}{}line",
                    self.pick(&["\n", "\n\n"]),
                    " ".repeat(self.rng.usize(1..6))
                );
            }
            pattern += &self.pick(&["", " "]);
            pattern += &if self.rng.bool() || self.budget == 0 {
                self.pick(&TEXTS)
            } else {
                self.placeable(depth)
            };
        }
        pattern
    }

    fn placeable(&mut self, depth: usize) -> String {
        self.budget -= 1;
        let space = self.pick(&["", " ", "\n  "]);
        let expression = match self.rng.u8(..10) {
            0 => self.pick(&[
                r#""{""#,
                r#""\u00e9\"""#,
                r#""\U01F600 } \\""#,
                r#""""#,
                "7",
                "-3",
                "1.50",
            ]),
            1 | 2 if self.variables => self.pick(if self.in_term {
                &["$arg"]
            } else {
                &["$text", "$n", "$m", "NUMBER($m)"]
            }),
            3 if self.messages > 0 && !self.in_term => {
                format!("m{}{}", self.rng.usize(..self.messages), self.pick(&["", ".a"]))
            }
            4 if self.terms > 0 => {
                format!("-t{}(arg: {})", self.term(), self.pick(&["\"few\"", "1", "5"]))
            }
            5 if self.budget > 0 => self.placeable(depth),
            6..9 if depth < 3 => self.select(depth + 1),
            _ => "\"s\"".into(),
        };
        format!("{{{space}{expression}{space}}}")
    }

    fn term(&mut self) -> usize {
        self.variables &= !self.in_term;
        self.rng.usize(..self.terms)
    }

    fn select(&mut self, depth: usize) -> String {
        let selector = match self.rng.u8(..4) {
            0 if self.terms > 0 => format!("-t{}.a(arg: 1)", self.term()),
            1 | 2 if self.variables => self.pick(if self.in_term {
                &["$arg", "$gone"]
            } else {
                &["$text", "$n", "$m", "NUMBER($n)"]
            }),
            _ => self.pick(&["1", "5", "\"few\"", "\"1\""]),
        };
        let mut keys = ["one", "other", "few", "a", "1", "5"];
        self.rng.shuffle(&mut keys);
        let count = self.rng.usize(1..5);
        let default = self.rng.usize(..count);
        let variant = |(index, key): (usize, &&str)| {
            format!("\n {}[{key}] {}", if index == default { "*" } else { "" }, self.pattern(depth))
        };
        format!(
            "{selector} ->{}\n",
            keys[..count].iter().enumerate().map(variant).collect::<String>()
        )
    }

    fn entry(&mut self) -> String {
        self.in_term = self.rng.u8(..3) == 0;
        let id =
            if self.in_term { format!("-t{}", self.terms) } else { format!("m{}", self.messages) };
        let [value, attribute] = [(); 2].map(|()| {
            (self.variables, self.budget) = (true, 4);
            self.pattern(0)
        });
        *(if self.in_term { &mut self.terms } else { &mut self.messages }) += 1;
        format!(
            "{}{id} = {value}\n  .a = {attribute}\n",
            self.pick(&["", "\n", "# note {\n", "## group\n\n"])
        )
    }
}

/// The same values for both sides.
fn variables(rng: &mut Rng) -> (Context, FluentArgs<'static>) {
    let text = ["few", "a", "one", "other", "{ $n }", "0"][rng.usize(..6)];
    let [n, m] = [(); 2].map(|()| [0, 1, 2, 5, 21][rng.usize(..5)]);
    let args = [("text", text.into()), ("n", n.into()), ("m", FluentValue::from(m))];
    (Context::new().var("text", text).var("n", n).var("m", m), FluentArgs::from_iter(args))
}

#[test]
fn generated_fluent_renders_as_in_stock_fluent_bundle() {
    let base = Mapper::with_locales(&[]);
    let mut compared = 0;
    for seed in 0..600 {
        let mut generator = Generator {
            rng: Rng::with_seed(seed),
            messages: 0,
            terms: 0,
            in_term: false,
            variables: true,
            budget: 0,
        };
        let ftl: String = (0..6).map(|_| generator.entry()).collect();

        let mut stock = FluentBundle::new(vec!["en".parse().unwrap()]);
        stock.set_use_isolating(false);
        stock.add_builtins().unwrap();
        stock
            .add_resource(
                FluentResource::try_new(ftl.clone())
                    .unwrap_or_else(|(_, errors)| panic!("{errors:?}\n{ftl}")),
            )
            .unwrap();
        let ours = base.scope(en(&ftl)).unwrap();
        assert_eq!(ours.problems(), [], "{ftl}");

        // The same mapper answers every round, so later ones meet the templates that earlier ones left.
        for _ in 0..5 {
            let (context, args) = variables(&mut generator.rng);
            for id in (0..generator.messages).map(|number| format!("m{number}")) {
                let message = stock.get_message(&id).unwrap();
                for (name, pattern) in [
                    (id.clone(), message.value().unwrap()),
                    (format!("{id}.a"), message.get_attribute("a").unwrap().value()),
                ] {
                    let mut errors = Vec::new();
                    let expected = stock.format_pattern(pattern, Some(&args), &mut errors);
                    // fluent-bundle also takes two patterns with the same text for a cycle.
                    if errors.is_empty() {
                        assert_eq!(
                            ours.text(&name, &context).as_deref(),
                            Some(&*expected),
                            "{name} with {args:?} in\n{ftl}"
                        );
                        compared += 1;
                    }
                }
            }
        }
    }
    assert!(compared > 20_000, "{compared}");
}

#[test]
fn a_message_with_more_combinations_than_can_be_kept_renders_each() {
    const SELECTORS: usize = 40;
    let select =
        |n| format!("{{ $v{n} ->\n [0] none{n}\n [one] one{n}\n *[other] {{ $v{n} }}x{n}\n}};");
    let mapper = stack([en(&format!("m = {}", (0..SELECTORS).map(select).collect::<String>()))]);
    std::thread::scope(|threads| {
        // Two threads share each seed, and so race for the same templates.
        for seed in [0, 0, 1, 1] {
            let mapper = &mapper;
            threads.spawn(move || {
                let mut rng = Rng::with_seed(seed);
                for _ in 0..25 {
                    let (mut context, mut expected) = (Context::new(), String::new());
                    for n in 0..SELECTORS {
                        let value = rng.u8(..4);
                        context = context.var(format!("v{n}"), value);
                        expected += &match value {
                            0 => format!("none{n};"),
                            1 => format!("one{n};"),
                            _ => format!("{value}x{n};"),
                        };
                    }
                    assert_eq!(mapper.text("m", &context), Some(expected));
                }
            });
        }
    });
}
