//! Reads the name of a file or folder as a locale.

use crate::locale::Locale;

/// What a name stands for.
pub(super) enum Named {
    Locale(Locale),
    /// A form of a language that no reader can ask for, such as `en@pirate`.
    Modified {
        modifier: String,
    },
    Mistyped,
    Other,
}

/// Everyday folder names that are also the codes of rare languages. With a region or script they still are.
const NOT_LOCALES: [&str; 16] = [
    "api", "app", "bak", "bin", "css", "dev", "doc", "ftl", "img", "lib", "new", "old", "out",
    "src", "tmp", "www",
];

impl Named {
    /// Reads a BCP 47 tag, a POSIX name such as `sr_RS.UTF-8@latin`, or one of Android's.
    pub(super) fn of(name: &str) -> Self {
        let (base, modifier) = split_modifier(name);
        // Only a POSIX name, such as `de_DE.UTF-8`, has a dot in it.
        let plausible = !NOT_LOCALES.contains(&base) && (!base.contains('.') || base.contains('_'));
        let tag = from_android(base);
        let Some(plain) = Locale::from_posix(&tag).filter(|_| plausible) else {
            return if resembles_locale(name) { Self::Mistyped } else { Self::Other };
        };
        let known = match modifier.to_ascii_lowercase().as_str() {
            // The currency does not change the language.
            "" | "@euro" => return Self::Locale(plain),
            "@latin" | "@latn" => "latin",
            "@cyrillic" | "@cyrl" => "cyrillic",
            "@devanagari" | "@deva" => "devanagari",
            "@valencia" => "valencia",
            _ => return Self::Modified { modifier: modifier.to_owned() },
        };
        Locale::from_posix(&format!("{tag}@{known}")).map_or(Self::Mistyped, Self::Locale)
    }
}

/// Splits before POSIX's `@pirate` or BCP 47's `-x-pirate`, which parsing a locale would drop.
fn split_modifier(name: &str) -> (&str, &str) {
    let private_use = || name.to_ascii_lowercase().replace('_', "-").find("-x-");
    name.split_at(name.find('@').or_else(private_use).unwrap_or(name.len()))
}

/// `b+sr+Latn` and `pt-rBR` as tags, with or without `values-` before them. Other names stay.
fn from_android(name: &str) -> String {
    let name = name.strip_prefix("values-").unwrap_or(name);
    if let Some(subtags) = name.strip_prefix("b+").or_else(|| name.strip_prefix("B+")) {
        return subtags.replace('+', "-");
    }
    let is_region = |region: &str| region.len() == 2 || region.parse::<u16>().is_ok();
    match name.split_once(['-', '_']).map(|(first, rest)| (first, rest.strip_prefix(['r', 'R']))) {
        Some((language, Some(region))) if is_region(region) => format!("{language}-{region}"),
        _ => name.to_owned(),
    }
}

fn resembles_locale(name: &str) -> bool {
    const LANGUAGE_NAMES: [&str; 22] = [
        "arabic",
        "chinese",
        "deutsch",
        "dutch",
        "english",
        "espanol",
        "español",
        "francais",
        "français",
        "french",
        "german",
        "hindi",
        "italian",
        "italiano",
        "japanese",
        "korean",
        "polish",
        "polski",
        "portuguese",
        "russian",
        "spanish",
        "turkish",
    ];
    let word = name.trim().split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
    let run_together =
        matches!(word.as_bytes(), [b'a'..=b'z', b'a'..=b'z', b'A'..=b'Z', b'A'..=b'Z']);
    matches!(word.len(), 2 | 3) && !NOT_LOCALES.contains(&word)
        || run_together
        || LANGUAGE_NAMES.contains(&word.to_lowercase().as_str())
}
