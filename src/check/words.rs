//! The words that a translator wrote in a pattern.

use crate::fluent::outline::Part;

/// The words of one text, without addresses, code, acronyms and names such as "PayPal".
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    let tokens = text.split_whitespace().filter(|token| !token.contains(['<', '>', '=']));
    // Scripts with no spaces set a Latin name or address right beside their own words.
    let runs = tokens.flat_map(|token| token.split(|c: char| !c.is_ascii() && is_punctuation(c)));
    runs.map(|run| run.trim_matches(|c: char| c.is_ascii_punctuation())).filter(|word| {
        let is_code = word.contains(['@', '/', '.', '_', '\\'])
            || word.contains(|c: char| c.is_ascii_digit())
            || word.chars().skip(1).any(char::is_uppercase);
        let has_no_case = |c: char| c.is_alphabetic() && !c.is_lowercase() && !c.is_uppercase();
        word.contains(has_no_case)
            || !is_code && word.chars().filter(|c| c.is_alphabetic()).count() > 1
    })
}

fn is_punctuation(c: char) -> bool {
    "“”„«»‹›「」『』（）、。，：；！？…–—".contains(c)
}

/// Every text of a pattern, in all its variants.
pub(super) fn texts<'p>(parts: &'p [Part<'_>]) -> Vec<&'p str> {
    let of_part = |part: &'p Part<'_>| match part {
        Part::Text(text) => vec![text.as_ref()],
        Part::Select { branches, .. } => {
            branches.iter().flat_map(|branch| texts(&branch.parts)).collect()
        }
        Part::Value | Part::Reference(..) => Vec::new(),
    };
    parts.iter().flat_map(of_part).collect()
}

/// The words of a pattern in its longest variants.
pub(super) fn longest<'p>(parts: &'p [Part<'_>]) -> Vec<&'p str> {
    let of_part = |part: &'p Part<'_>| match part {
        Part::Text(text) => words(text).collect(),
        Part::Select { branches, .. } => {
            let each = branches.iter().map(|branch| longest(&branch.parts));
            each.max_by_key(Vec::len).unwrap_or_default()
        }
        Part::Value | Part::Reference(..) => Vec::new(),
    };
    parts.iter().flat_map(of_part).collect()
}
