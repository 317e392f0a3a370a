//! Which fields hold passwords, going by their names and by which fields repeat which.

use std::collections::HashMap;

use super::describe::{FieldInfo, Kind};
use crate::name::{fold, readable};
use crate::raw::{FieldPath, Segment};

/// No other word holds one of these.
const WORDS: [&str; 7] =
    ["password", "passwd", "passphrase", "passcode", "passwort", "pwd", "pswd"];
/// These count only as words of their own, which spares `passport` and `compass`.
const SHORT: [&str; 4] = ["pass", "pw", "psw", "pword"];
/// With one of these, `pass` is a ticket or an exam's result.
const OTHER_PASSES: [&str; 12] = [
    "boarding", "bus", "day", "season", "ski", "travel", "fail", "grade", "mark", "rate", "type",
    "holder",
];
const AGAIN: [&str; 9] =
    ["confirmation", "confirm", "conf", "repeat", "retype", "reenter", "verify", "again", "re"];
/// What is run together with a short word, as in `newpass`.
const WHOSE: [&str; 9] = ["new", "old", "current", "cur", "user", "admin", "login", "db", "my"];

/// For each field, whether it is a secret. `decided` is the app's word on a field, if it gave one.
/// A secret spreads to the fields that must be the same as it.
pub(crate) fn secrets(
    base: &FieldPath,
    fields: &[FieldInfo],
    decided: impl Fn(&FieldInfo) -> Option<bool>,
) -> Vec<bool> {
    let index: HashMap<_, _> = fields.iter().enumerate().map(|(at, f)| (&f.path, at)).collect();
    let mut twins = vec![Vec::new(); fields.len()];
    let mut found = Vec::new();
    for (at, field) in fields.iter().enumerate() {
        let mut is_secret = field.notes.is_secret || is_named(field, &base.join(&field.path));
        for name in &field.same_as {
            match index.get(&field.path.parent().join(name)).or_else(|| index.get(name)) {
                Some(&other) => {
                    twins[at].push(other);
                    twins[other].push(at);
                }
                None => is_secret |= is_named(field, name),
            }
        }
        // A schema cannot say that a field repeats another, but a name such as `confirm` does.
        if at > 0 && field.kind == Kind::Text && last_word_only(field, &AGAIN) {
            twins[at - 1].push(at);
        }
        found.extend(decided(field).unwrap_or(is_secret).then_some(at));
    }
    let mut secrets = vec![false; fields.len()];
    while let Some(at) = found.pop() {
        if !std::mem::replace(&mut secrets[at], true) {
            found.extend(&twins[at]);
        }
    }
    secrets
}

fn last_word_only(field: &FieldInfo, words: &[&str]) -> bool {
    field.path.last_name().is_some_and(|name| words.contains(&fold(&name).as_str()))
}

/// Whether `path`, or a group in it, is named as a password is.
fn is_named(field: &FieldInfo, path: &FieldPath) -> bool {
    match field.kind {
        Kind::Text => {
            path.segments().any(|step| matches!(step, Segment::Name(name) if tells(&name)))
        }
        // `passcode` is a secret, and `password_length` is not.
        Kind::Integer => path.last_name().is_some_and(|name| {
            let name = fold(&name);
            WORDS.iter().any(|word| name.trim_end_matches(char::is_numeric).ends_with(word))
        }),
        _ => false,
    }
}

fn tells(name: &str) -> bool {
    let (folded, spaced) = (fold(name), readable(name).to_lowercase());
    let words = || spaced.split(|c: char| !c.is_alphabetic());
    let is_short = |word: &str| {
        let affixes = || AGAIN.iter().chain(&WHOSE);
        let mut word = word;
        while !SHORT.contains(&word) {
            match affixes().find_map(|affix| word.strip_prefix(affix).or(word.strip_suffix(affix)))
            {
                Some(rest) => word = rest,
                None => return false,
            }
        }
        true
    };
    WORDS.iter().any(|word| folded.contains(word))
        || is_short(&folded)
        || words().any(is_short) && !words().any(|word| OTHER_PASSES.contains(&word))
}
