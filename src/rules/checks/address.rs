//! Email and web addresses, and the host names in them.

use email_address::{EmailAddress, Options};
use icu_properties::props::{
    CanonicalCombiningClass, DefaultIgnorableCodePoint, GeneralCategory, GeneralCategoryGroup,
    JoiningType,
};
use icu_properties::{CodePointMapData, CodePointSetData};
use url::{Host, Position, Url};

use super::format::{category, is_letter_or_digit};

pub(crate) fn email(text: &str) -> bool {
    email_with_labels(text, 2)
}

/// An address whose domain has at least `labels` parts.
pub(crate) fn email_with_labels(text: &str, labels: usize) -> bool {
    let Some((local, domain)) = text.rsplit_once('@') else { return false };
    // The grammar of mail headers allows `!` and `/` in a domain, and DNS does not.
    let is_host = domain.split('.').all(|label| is_label(label, is_letter_or_digit));
    if !is_host || has_gaps(text) || has_invisible(text) {
        return false;
    }
    // The parser would measure UTF-8, and refuse a label that ends in a mark, as Indic ones do.
    let domain = match domain.is_ascii() {
        true => Ok(domain.to_owned()),
        false => Host::parse(domain).map(|host| host.to_string()),
    };
    let options = Options::default()
        .without_display_text()
        .without_domain_literal()
        .with_minimum_sub_domains(labels);
    domain.is_ok_and(|domain| {
        EmailAddress::parse_with_options(&format!("{local}@{domain}"), options).is_ok()
    })
}

pub(crate) fn url(text: &str) -> bool {
    parse_url(text).is_some_and(|url| is_web_scheme(url.scheme()))
}

pub(crate) fn is_web_scheme(scheme: &str) -> bool {
    matches!(scheme, "http" | "https" | "ftp")
}

/// A URL with a host. The parser repairs `http:a`, spaces and backslashes as a browser does, but
/// the app goes on to use the text as it was submitted.
pub(crate) fn parse_url(text: &str) -> Option<Url> {
    let rest = text.split_once(':')?.1.strip_prefix("//")?;
    let repaired = rest.starts_with('/') || text.contains('\\') || has_gaps(text);
    let url = Url::parse(text).ok().filter(|_| !repaired)?;
    let authority = rest.split(['/', '?', '#']).next()?;
    let written = authority.rsplit('@').next()?.split(':').next()?;
    let is_name = !matches!(url.host()?, Host::Domain(_)) || {
        let parsed = &url[Position::BeforeHost..Position::AfterHost];
        // As written too, since Punycode hides what is not ASCII.
        is_domain(written) && (!is_web_scheme(url.scheme()) || is_domain(parsed))
    };
    is_name.then_some(url)
}

/// The parser takes nearly any character as part of a host, and DNS does not.
fn is_domain(host: &str) -> bool {
    const DOTS: [char; 4] = ['.', '。', '．', '｡'];
    // Hosts with `_` or an emoji exist, and Catalan, Japanese and Hebrew words hold the other marks.
    let is_part = |c: char| match c.is_ascii() {
        true => c.is_ascii_alphanumeric() || c == '_',
        false => !GeneralCategoryGroup::Punctuation.contains(category(c)) || "·・׳״".contains(c),
    };
    let says_something =
        |c: char| c.is_alphanumeric() || category(c) == GeneralCategory::OtherSymbol;
    let mut labels = host.strip_suffix(DOTS).unwrap_or(host).split(DOTS);
    !has_invisible(&host.replace('\u{fe0f}', ""))
        && labels.all(|label| is_label(label, is_part) && label.contains(says_something))
}

fn is_label(label: &str, is_part: impl Fn(char) -> bool) -> bool {
    !label.is_empty()
        && label.trim_matches('-') == label
        && label.chars().all(|c| c == '-' || is_part(c))
}

fn has_gaps(text: &str) -> bool {
    text.contains(|c: char| c.is_whitespace() || c.is_control())
}

/// Whether a character shows as nothing. A joiner shows where it changes the shape of the letters
/// around it, as in Persian and Sinhala (RFC 5892, A.1 and A.2).
fn has_invisible(text: &str) -> bool {
    use JoiningType as Joins;
    let joins = |c: char| CodePointMapData::<JoiningType>::new().get(c);
    let is_virama = |c: char| {
        CodePointMapData::<CanonicalCombiningClass>::new().get(c) == CanonicalCombiningClass::Virama
    };
    text.char_indices().filter(|(_, c)| !c.is_ascii()).any(|(at, c)| {
        let (before, after) = (&text[..at], &text[at + c.len_utf8()..]);
        let parts_letters = || {
            let shows = |joins: &Joins| *joins != Joins::Transparent;
            let left = before.chars().rev().map(joins).find(shows);
            let right = after.chars().map(joins).find(shows);
            matches!(left, Some(Joins::DualJoining | Joins::LeftJoining))
                && matches!(right, Some(Joins::DualJoining | Joins::RightJoining))
        };
        match c {
            '\u{200c}' => !before.ends_with(is_virama) && !parts_letters(),
            '\u{200d}' => !before.ends_with(is_virama),
            // The blank Braille pattern, and the mark that stands for a pasted object.
            '\u{2800}' | '\u{fffc}' => true,
            _ => {
                category(c) == GeneralCategory::Format
                    || CodePointSetData::new::<DefaultIgnorableCodePoint>().contains(c)
            }
        }
    })
}
