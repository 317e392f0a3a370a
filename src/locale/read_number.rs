//! Reads a number as a person typed it.

use fixed_decimal::Decimal;
use icu_properties::CodePointMapData;
use icu_properties::props::GeneralCategory;

use super::data::Locale;
use super::number::Grouping;

/// These two mean the same in every language.
const ARABIC_DECIMAL: char = '\u{66b}';
const ARABIC_GROUP: char = '\u{66c}';

impl Locale {
    /// The number in ASCII digits, with a `.` and no grouping. `None` unless the text means exactly one.
    pub(crate) fn read_number(&self, text: &str) -> Option<String> {
        let (negative, digits) = without_sign(text);
        let notation = Notation::of(self);
        let (whole, fraction) = notation.split(&digits)?;
        let is_number = fraction.bytes().all(|byte| byte.is_ascii_digit())
            && notation.is_whole(whole)
            && !(whole.is_empty() && fraction.is_empty());
        is_number.then(|| {
            let mut number = String::from(if negative { "-" } else { "" });
            number.extend(whole.chars().filter(char::is_ascii_digit));
            number.push_str(if whole.is_empty() { "0" } else { "" });
            number.push_str(if fraction.is_empty() { "" } else { "." });
            number + fraction
        })
    }
}

/// How a locale writes numbers, in [`plain`] characters.
struct Notation {
    decimal: char,
    group: char,
    /// The digits in each group but the last, which has three: 2 in India.
    group_size: usize,
}

impl Notation {
    /// Taken from a number that we print, so that reading cannot differ from writing.
    fn of(locale: &Locale) -> Self {
        let mut sample = Decimal::from(12_345_678_905_u64);
        sample.absolute.multiply_pow10(-1);
        let mut printed = String::new();
        locale.formatters().number(&sample, Grouping::Min2, &mut printed);
        let (_, printed) = without_sign(&printed);
        let mut marks = printed.chars().rev().filter(|&c| is_mark(c));
        Self {
            decimal: marks.next().unwrap_or('.'),
            group: marks.next().unwrap_or(' '),
            group_size: printed.rsplit(is_mark).nth(2).map_or(3, str::len),
        }
    }

    /// What stands before and behind the decimal separator.
    fn split<'t>(&self, text: &'t str) -> Option<(&'t str, &'t str)> {
        if let Some(parts) = text.split_once([self.decimal, ARABIC_DECIMAL]) {
            return Some(parts);
        }
        // A keypad may have only a point or a comma, of which the locale makes no use.
        let last = text.chars().rfind(|&c| is_mark(c));
        let foreign = last.filter(|&mark| matches!(mark, '.' | ',') && mark != self.group);
        match foreign.and_then(|mark| text.split_once(mark)) {
            Some((whole, fraction)) if !fraction.contains(is_mark) => {
                // To a French reader `1.234` may be a little over one, or over a thousand.
                let may_group = fraction.len() == 3
                    && !whole.contains(is_mark)
                    && whole.starts_with(|digit| digit != '0');
                (!may_group).then_some((whole, fraction))
            }
            _ => Some((text, "")),
        }
    }

    /// Whether it is digits, with one kind of separator at the places where groups part. A German's
    /// `1.5` is not, and may mean 1.5 or 15.
    fn is_whole(&self, text: &str) -> bool {
        let Some(mark) = text.chars().find(|&c| is_mark(c)) else { return true };
        let is_grouped_by = |size: usize| {
            let mut groups = text.split(mark);
            let (first, last) = (groups.next().unwrap_or(""), groups.next_back().unwrap_or(""));
            (1..=size).contains(&first.len())
                && last.len() == 3
                && groups.all(|group| group.len() == size)
        };
        (mark == self.group || matches!(mark, ' ' | '.' | ',' | ARABIC_GROUP))
            && text.chars().all(|c| c == mark || !is_mark(c))
            && !text.starts_with('0')
            && (is_grouped_by(3) || is_grouped_by(self.group_size))
    }
}

fn is_mark(c: char) -> bool {
    !c.is_ascii_digit()
}

/// Whether it is negative, and the rest in [`plain`] characters.
fn without_sign(text: &str) -> (bool, String) {
    // Between digits, a bidi mark can change the order that the person sees, so there it is refused.
    let is_padding = |c: char| matches!(c, ' ' | '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202c}' | '\u{2066}'..='\u{2069}');
    let text: String = text.chars().map(plain).collect();
    let text = text.trim_matches(is_padding);
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    (text.starts_with('-'), unsigned.trim_start_matches(is_padding).to_owned())
}

/// One character for all that keyboards and typography give in its place. Unicode's compatibility
/// forms would not do: they turn `2²` into `22`.
fn plain(c: char) -> char {
    match c {
        '．' | '。' => '.',
        '，' | '、' | '،' => ',',
        // A Japanese keyboard's minus key gives the mark for a long vowel.
        '−' | '－' | '‐' | '‑' | '–' | 'ー' => '-',
        '＋' => '+',
        '’' => '\'',
        _ if c.is_whitespace() => ' ',
        _ => ascii_digit(c).unwrap_or(c),
    }
}

/// Unicode keeps the digits of each script in a row, from zero to nine.
fn ascii_digit(c: char) -> Option<char> {
    let categories = CodePointMapData::<GeneralCategory>::new();
    let is_digit = |&c: &char| categories.get(c) == GeneralCategory::DecimalNumber;
    let place = ('\0'..=c).rev().take_while(is_digit).count().checked_sub(1)?;
    char::from_digit((place % 10) as u32, 10)
}
