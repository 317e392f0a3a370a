//! Spells a JavaScript regex for our engine, where `\d` is any script's digit, `\a` is a bell and
//! `[a&&b]` is an intersection. Also spells it for HTML, whose `v` flag wants more escapes.

use std::fmt::Write;

const WORD: &str = "[0-9A-Za-z_]";

pub(crate) struct Translated {
    pub(super) engine: String,
    /// Missing if the pattern uses something that browsers lack.
    pub(crate) html: Option<String>,
}

pub(crate) fn translate(pattern: &str, lenient: bool) -> Result<Translated, String> {
    let (engine, html) = (String::new(), String::new());
    let mut reader = Reader { rest: pattern, lenient, engine, html, portable: true };
    reader.pattern()?;
    Ok(Translated { engine: reader.engine, html: reader.portable.then_some(reader.html) })
}

/// A pattern that is spelled for HTML and may match anywhere, as one that matches the whole value.
pub(crate) fn anywhere(html: String) -> String {
    let (mut depth, mut in_class, mut has_branches, mut ends) = (0_usize, false, false, false);
    let mut chars = html.chars();
    while let Some(c) = chars.next() {
        ends = c == '$';
        match c {
            '\\' => _ = chars.next(),
            '[' | ']' => in_class = c == '[',
            _ if in_class => {}
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            '|' => has_branches |= depth == 0,
            _ => {}
        }
    }
    let is_anchored = html.starts_with('^') && ends && !has_branches;
    if is_anchored { html } else { format!(".*(?:{html}).*") }
}

struct Reader<'a> {
    rest: &'a str,
    lenient: bool,
    engine: String,
    html: String,
    portable: bool,
}

enum Atom {
    Char(char),
    /// Spelled for the engine, and for HTML.
    Other(String, String),
}

impl<'a> Reader<'a> {
    fn pattern(&mut self) -> Result<(), String> {
        let (mut depth, mut repeated) = (0_usize, false);
        while let Some(c) = self.next() {
            // `a++` is possessive in the engine, and an error in a browser.
            self.portable &= !(repeated && c == '+');
            repeated = matches!(c, '*' | '+' | '?');
            match c {
                '\\' => {
                    let atom = self.escape(false)?;
                    self.write(atom, false);
                }
                '[' => self.class()?,
                '{' => match self.bounds()? {
                    Some(bounds) => {
                        self.both(&format!("{{{bounds}}}"));
                        repeated = true;
                    }
                    None => self.write(Atom::Char(c), false),
                },
                '(' => {
                    depth += 1;
                    let special = self.rest.strip_prefix('?');
                    self.portable &= special.is_none_or(|s| s.starts_with([':', '=', '!', '<']));
                    self.both("(");
                }
                ')' => {
                    // Left to the engine, it would close the group that anchors the pattern.
                    depth = depth.checked_sub(1).ok_or("a `)` has no `(`")?;
                    self.both(")");
                }
                ']' | '}' => self.write(Atom::Char(c), false),
                _ => self.both(c.encode_utf8(&mut [0; 4])),
            }
        }
        if depth == 0 { Ok(()) } else { Err("a `(` has no `)`".into()) }
    }

    /// The `2,5` of `{2,5}`. Anything else after a brace is text.
    fn bounds(&mut self) -> Result<Option<&'a str>, String> {
        let after = self.rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == ',');
        let bounds = &self.rest[..self.rest.len() - after.len()];
        let (min, max) = bounds.split_once(',').unwrap_or((bounds, ""));
        let Some(after) = after.strip_prefix('}').filter(|_| !min.is_empty() && !max.contains(','))
        else {
            return Ok(None);
        };
        if min.parse::<u64>().ok().zip(max.parse().ok()).is_some_and(|(min, max)| min > max) {
            return Err(format!("the numbers of `{{{bounds}}}` are out of order"));
        }
        self.rest = after;
        Ok(Some(bounds))
    }

    fn class(&mut self) -> Result<(), String> {
        let negated = self.take("^");
        if self.take("]") {
            self.both(if negated { r"[\s\S]" } else { r"[^\s\S]" });
            return Ok(());
        }
        self.both(if negated { "[^" } else { "[" });
        while !self.take("]") {
            let rest = self.rest;
            let is_posix = rest.strip_prefix("[:").is_some_and(|name| {
                name.trim_start_matches(|c: char| c.is_ascii_lowercase()).starts_with(":]")
            });
            if !self.lenient && (is_posix || rest.starts_with("&&[")) {
                return Err("JavaScript's syntax has no class inside a class".into());
            }
            let first = self.member()?;
            if self.rest.starts_with("-]") || !self.take("-") {
                self.write(first, true);
                continue;
            }
            match (first, self.member()?) {
                (Atom::Char(from), Atom::Char(to)) if from > to => {
                    return Err(format!("the range `{from}-{to}` is out of order"));
                }
                (from @ Atom::Char(_), to @ Atom::Char(_)) => {
                    self.write(from, true);
                    self.both("-");
                    self.write(to, true);
                }
                // Beside a class, as in `[\w-.]`, a hyphen is itself.
                (a, b) => [a, Atom::Char('-'), b].into_iter().for_each(|x| self.write(x, true)),
            }
        }
        self.both("]");
        Ok(())
    }

    fn member(&mut self) -> Result<Atom, String> {
        match self.next().ok_or("a `[` has no `]`")? {
            '\\' => self.escape(true),
            c => Ok(Atom::Char(c)),
        }
    }

    fn escape(&mut self, in_class: bool) -> Result<Atom, String> {
        let c = self.next().ok_or("it ends in a backslash")?;
        let other = |engine: &str| Atom::Other(engine.to_owned(), format!("\\{c}"));
        let same = |text: String| Atom::Other(text.clone(), text);
        let boundary = |after_word, after_other| {
            other(&format!(
                "(?:(?<={WORD})(?{after_word}{WORD})|(?<!{WORD})(?{after_other}{WORD}))"
            ))
        };
        let known = match c {
            'd' => Some(other("[0-9]")),
            'D' => Some(other("[^0-9]")),
            'w' => Some(other(WORD)),
            'W' => Some(other("[^0-9A-Za-z_]")),
            's' => Some(other(r"[\t-\r\p{Z}\x{feff}]")),
            'S' => Some(other(r"[^\t-\r\p{Z}\x{feff}]")),
            'b' if in_class => Some(Atom::Char('\u{8}')),
            'b' => Some(boundary('!', '=')),
            'B' if !in_class => Some(boundary('=', '!')),
            't' => Some(Atom::Char('\t')),
            'n' => Some(Atom::Char('\n')),
            'v' => Some(Atom::Char('\u{b}')),
            'f' => Some(Atom::Char('\u{c}')),
            'r' => Some(Atom::Char('\r')),
            '1'..='9' if !in_class => Some(other(&format!("\\{c}"))),
            '0'..='7' => Some(Atom::Char(self.octal(c))),
            'x' | 'u' => self.code_point(if c == 'x' { 2 } else { 4 })?.map(Atom::Char),
            'c' if self.rest.starts_with(|c: char| c.is_ascii_alphabetic()) => {
                self.next().map(|letter| Atom::Char(char::from(letter as u8 % 32)))
            }
            'k' if !in_class => self.enclosed('<', '>')?.map(|name| same(format!("\\k<{name}>"))),
            'p' | 'P' => self.enclosed('{', '}')?.map(|name| {
                // Browsers know a script only as `Script=Greek`.
                self.portable &= name.len() <= 2 || name.contains('=');
                same(format!("\\{c}{{{name}}}"))
            }),
            'A' | 'z' if !self.lenient && !in_class => {
                self.portable = false;
                Some(same(format!("\\{c}")))
            }
            _ => None,
        };
        match known {
            Some(atom) => Ok(atom),
            None if self.lenient || !c.is_ascii_alphanumeric() => Ok(Atom::Char(c)),
            None => Err(format!("`\\{c}` is not an escape of JavaScript's syntax")),
        }
    }

    fn octal(&mut self, first: char) -> char {
        let mut code = first as u8 - b'0';
        for _ in 0..2 {
            let Some(digit @ b'0'..=b'7') = self.rest.bytes().next().filter(|_| code < 32) else {
                break;
            };
            code = code * 8 + (digit - b'0');
            self.next();
        }
        char::from(code)
    }

    fn code_point(&mut self, digits: usize) -> Result<Option<char>, String> {
        let code = match self.enclosed('{', '}')? {
            Some(hex) => u32::from_str_radix(hex, 16).ok(),
            None => self.hex(digits),
        };
        let Some(mut code) = code else { return Ok(None) };
        if (0xD800..0xDC00).contains(&code)
            && self.take(r"\u")
            && let Some(low @ 0xDC00..0xE000) = self.hex(4)
        {
            code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
        }
        char::from_u32(code).map(Some).ok_or_else(|| format!("U+{code:X} is not a character"))
    }

    fn hex(&mut self, digits: usize) -> Option<u32> {
        let (hex, rest) = self.rest.split_at_checked(digits)?;
        let code = u32::from_str_radix(hex, 16).ok().filter(|_| !hex.starts_with('+'))?;
        self.rest = rest;
        Some(code)
    }

    fn enclosed(&mut self, open: char, close: char) -> Result<Option<&'a str>, String> {
        let Some(rest) = self.rest.strip_prefix(open) else { return Ok(None) };
        let (inside, rest) =
            rest.split_once(close).ok_or_else(|| format!("a `{open}` has no `{close}`"))?;
        self.rest = rest;
        Ok(Some(inside))
    }

    fn write(&mut self, atom: Atom, in_class: bool) {
        let c = match atom {
            Atom::Char(c) => c,
            Atom::Other(engine, html) => {
                self.engine.push_str(&engine);
                return self.html.push_str(&html);
            }
        };
        _ = write!(self.engine, "\\x{{{:x}}}", u32::from(c));
        let special = if in_class {
            let doubled = self.html.ends_with(c) && "&!#$%*+,.:;<=>?@`~".contains(c);
            doubled || r"()[]{}/-\|^".contains(c)
        } else {
            r"^$\.*+?()[]{}|".contains(c)
        };
        if c.is_control() {
            _ = write!(self.html, "\\x{:02x}", u32::from(c));
        } else {
            self.html.extend(special.then_some('\\').into_iter().chain([c]));
        }
    }

    fn both(&mut self, text: &str) {
        self.engine.push_str(text);
        self.html.push_str(text);
    }

    fn next(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.rest = &self.rest[c.len_utf8()..];
        Some(c)
    }

    fn take(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }
}
