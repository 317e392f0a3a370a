//! Reads `Accept-Language` headers and POSIX locale names.

use super::Locale;

const MAX_ENTRIES: usize = 32;

/// The languages that a reader wants, best first, and those with `q=0`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Preferences {
    pub(crate) wanted: Vec<Locale>,
    pub(crate) refused: Vec<Locale>,
}

impl Preferences {
    /// Adds a header's languages behind those already there. Junk is skipped, and so is `*`,
    /// since the default locale ends every list.
    pub(crate) fn add_header(&mut self, header: &str) {
        let mut entries: Vec<(f32, Locale)> =
            header.split(',').take(MAX_ENTRIES).filter_map(entry).collect();
        entries.sort_by(|a, b| b.0.total_cmp(&a.0));
        for (quality, locale) in entries {
            let list = if quality > 0.0 { &mut self.wanted } else { &mut self.refused };
            list.push(locale);
        }
    }
}

fn entry(text: &str) -> Option<(f32, Locale)> {
    let mut parts = text.split(';').map(str::trim);
    let tag = parts.next()?;
    let weight = parts
        .filter_map(|part| part.split_once('='))
        .find(|(name, _)| name.trim().eq_ignore_ascii_case("q"));
    let quality = match weight {
        Some((_, quality)) => {
            quality.trim().parse().ok().filter(|quality| (0.0..=1.0).contains(quality))?
        }
        None => 1.0,
    };
    Some((quality, Locale::from_posix(tag)?))
}

impl Locale {
    /// Reads a tag, or a name such as `sr_RS.UTF-8@latin`. `C` and `POSIX` are no language.
    pub(crate) fn from_posix(name: &str) -> Option<Self> {
        let (name, modifier) = name.split_once('@').unwrap_or((name, ""));
        let (tag, _encoding) = name.split_once('.').unwrap_or((name, ""));
        let (language, region) = tag.split_at(tag.find(['_', '-']).unwrap_or(tag.len()));
        match modifier.to_ascii_lowercase().as_str() {
            "latin" => Self::parse(&format!("{language}-Latn{region}")),
            "cyrillic" => Self::parse(&format!("{language}-Cyrl{region}")),
            "devanagari" => Self::parse(&format!("{language}-Deva{region}")),
            "valencia" => Self::parse(&format!("{tag}-valencia")),
            _ => Self::parse(tag),
        }
    }
}
