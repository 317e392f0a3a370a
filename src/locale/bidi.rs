//! Keeps a value's direction from disturbing the sentence around it.

use icu_properties::CodePointMapData;
use icu_properties::props::BidiClass;

/// When a value is wrapped in the invisible marks U+2068 and U+2069.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Isolate {
    /// Only text that holds bidi controls, or letters of the opposite direction to the message.
    #[default]
    Auto,
    /// Every value.
    Always,
    /// No value.
    Never,
}

const OPEN: char = '\u{2068}';
const CLOSE: char = '\u{2069}';

impl Isolate {
    #[inline]
    pub(super) fn wraps(self, text: &str, right_to_left: bool) -> bool {
        match self {
            Self::Always => true,
            Self::Never => false,
            // Nothing below U+0580, whose first byte is 0xD6, runs right to left.
            Self::Auto if !right_to_left && text.bytes().fold(0, u8::max) < 0xD6 => false,
            Self::Auto => {
                text.chars().any(|c| !is_at_home(c, right_to_left) && disturbs(c, right_to_left))
            }
        }
    }
}

/// The blocks that most labels of a direction are written in. They need no look at Unicode's tables.
#[inline]
fn is_at_home(c: char, right_to_left: bool) -> bool {
    match right_to_left {
        true => matches!(c, '\u{620}'..='\u{6ff}' | '\u{590}'..='\u{5ff}' | ' '),
        false => matches!(c, '\u{3000}'..='\u{d7ff}' | '\u{900}'..='\u{1fff}' | ..'\u{590}'),
    }
}

fn disturbs(c: char, right_to_left: bool) -> bool {
    let control = matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    control
        || match CodePointMapData::<BidiClass>::new().get(c) {
            BidiClass::LeftToRight => right_to_left,
            BidiClass::RightToLeft | BidiClass::ArabicLetter => !right_to_left,
            _ => false,
        }
}

/// `text` between the marks. Marks of its own that lack a partner get one, so that it can
/// neither end its isolation early nor leave it open.
pub(super) fn isolated(text: &str) -> String {
    let (mut unclosed, mut unopened) = (0, 0);
    for c in text.chars() {
        match c {
            '\u{2066}'..=OPEN => unclosed += 1,
            CLOSE if unclosed > 0 => unclosed -= 1,
            CLOSE => unopened += 1,
            _ => {}
        }
    }
    let mut out = String::from_iter(std::iter::repeat_n(OPEN, unopened + 1));
    out.push_str(text);
    out.extend(std::iter::repeat_n(CLOSE, unclosed + 1));
    out
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_character_disturbs_where_it_is_at_home() {
        for right_to_left in [false, true] {
            let mut at_home = ('\0'..=char::MAX).filter(|&c| is_at_home(c, right_to_left));
            assert_eq!(at_home.find(|&c| disturbs(c, right_to_left)), None);
        }
    }
}
