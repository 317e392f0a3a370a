use fluent_error_msg::rules::Pattern;

use super::errors;

fn matches(pattern: &Pattern, text: &str) -> bool {
    errors(text.to_owned(), |f| f.pattern(pattern.clone())).is_empty()
}

#[test]
fn whole_values_in_javascripts_syntax() {
    for (pattern, valid, invalid) in [
        ("a|b", "b", "ax"),
        ("a|b", "a", "xb"),
        ("^a|b$", "a", "ax"),
        ("a|ab", "ab", "ab\n"),
        (r"\d+", "12", "٣"),
        (r"[\w-.]+", "a-._", "é"),
        (r"[^\D]\W", "1é", "1a"),
        (r"é\ba", "éa", "ea"),
        (r"\p{Lu}\s\S", "É\u{a0}x", "é x"),
        (r"(?=.*\d)(?!.*x).+", "a1", "x1"),
        (r"(?<q>['x])a\k<q>\1", "'a''", "'axx"),
        ("[a&&b~~[]+", "a&~[", "c"),
        ("[^]a{,2}}", "\na{,2}}", "\naa}"),
        ("a[]?.", "ab", "a\r"),
        (r"\u00e9\x41\uD83D\uDE00\u{1F600}\/\cJ", "éA😀😀/\n", "é"),
        (r"(?i)[a-c]\x64{2,3}", "BDD", "bd"),
    ] {
        let compiled = Pattern::new(pattern).unwrap();
        assert!(matches(&compiled, valid) && !matches(&compiled, invalid), "{pattern}");
    }
}

#[test]
fn anywhere_and_negated() {
    let digit = Pattern::anywhere(r"\d").unwrap();
    assert!(matches(&digit, "a1b"));
    assert_eq!(errors("ab", |f| f.not_pattern(digit.clone())), "");
    assert_eq!(
        errors("a1", |f| f.not_pattern(digit)),
        r#"pattern required_pattern="\\d" negated=true"#
    );
}

#[test]
fn bad_patterns_are_refused_with_a_cause() {
    for (pattern, cause) in [
        ("a)|(b", "a `)` has no `(`"),
        ("(a", "a `(` has no `)`"),
        ("[a", "a `[` has no `]`"),
        ("a\\", "ends in a backslash"),
        ("[z-a]", "out of order"),
        ("a{3,2}", "out of order"),
        (r"\q", "not an escape"),
        ("[[:alpha:]]", "no class inside a class"),
        ("*a", "not a valid pattern"),
        (r"\p{Nope}", "not a valid pattern"),
        (&format!("{}a{}", "(".repeat(5000), ")".repeat(5000)), "not a valid pattern"),
    ] {
        let error = Pattern::new(pattern).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn past_a_limit_the_value_fails_either_way() {
    let exponential = Pattern::new(r"(a|aa)+\1(?=b)").unwrap();
    let quadratic = Pattern::anywhere("(?=.*b)c").unwrap();
    for (pattern, length) in [(exponential, 100), (quadratic, 1 << 20)] {
        let rules =
            |text| errors(text, |f| f.pattern(pattern.clone()).not_pattern(pattern.clone()));
        assert_eq!(rules("aaa".to_owned()).lines().count(), 1);
        assert_eq!(rules("a".repeat(length)).lines().count(), 2, "{pattern:?}");
    }
}

#[test]
fn a_leading_lookahead_takes_a_long_value() {
    let pattern = Pattern::new(r"^(?=.*\d)(?=.*a).+$").unwrap();
    assert!(matches(&pattern, &format!("{}1", "a".repeat(100_000))));
}

#[test]
fn no_pattern_panics() {
    let pieces: Vec<_> =
        r"\ [ ] ( ) { } ^ - ? < > = , 1 7 u x k p c b é * | D83D".split(' ').collect();
    let mut random = fastrand::Rng::with_seed(6);
    let mut compiled = 0;
    for _ in 0..2000 {
        let pattern: String = (0..6).map(|_| pieces[random.usize(..pieces.len())]).collect();
        if let Ok(pattern) = Pattern::new(&pattern) {
            compiled += 1;
            matches(&pattern, "é1-x");
        }
    }
    assert!(compiled > 100);
}
