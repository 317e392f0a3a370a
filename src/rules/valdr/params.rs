//! Reads the parameters of valdr's built-in validators.

use std::cell::RefCell;
use std::cmp::Ordering;

use super::constraint::{Test, UrlParts};
use super::data;
use crate::input::{Fault, Json, Member, RegexBudget};
use crate::name::{closest, unknown};
use crate::raw::Value;
use crate::rules::checks::{Exact, compare};
use crate::rules::pattern::{Options, Pattern};

type Read = fn(&Params<'_>) -> Result<Test, Fault>;

/// Each validator's name, its parameters, and how to read them.
pub(super) const BUILT_IN: &[(&str, &[&str], Read)] = &[
    ("required", &[], |_| Ok(Test::Required)),
    ("size", &["min", "max"], |p| p.size()),
    ("minLength", &["number", "value"], |p| Ok(Test::Size { min: Some(p.length()?), max: None })),
    ("maxLength", &["number", "value"], |p| Ok(Test::Size { min: None, max: Some(p.length()?) })),
    ("min", &["value", "inclusive"], |p| match p.inclusive()? {
        true => p.bound("min", Ordering::is_ge),
        false => p.bound("greater_than", Ordering::is_gt),
    }),
    ("max", &["value", "inclusive"], |p| match p.inclusive()? {
        true => p.bound("max", Ordering::is_le),
        false => p.bound("less_than", Ordering::is_lt),
    }),
    ("digits", &["integer", "fraction"], |p| {
        Ok(Test::Digits([count(p.needed("integer")?)?, count(p.needed("fraction")?)?]))
    }),
    ("past", &[], |_| Ok(Test::Clock { key: "past", wanted: Ordering::Less })),
    ("future", &[], |_| Ok(Test::Clock { key: "future", wanted: Ordering::Greater })),
    ("email", &[], |_| Ok(Test::Email { labels: 2, pattern: None })),
    ("hibernateEmail", &["regexp", "flags"], |p| {
        Ok(Test::Email { labels: 1, pattern: p.regexp()? })
    }),
    ("url", &[], |_| Ok(Test::Url(UrlParts::default()))),
    ("hibernateUrl", &["protocol", "host", "port", "regexp", "flags"], |p| p.url()),
    ("pattern", &["value", "flags"], |p| Ok(Test::Pattern(p.pattern(p.needed("value")?)?))),
];

pub(super) struct Params<'a> {
    pub(super) validator: &'a Member,
    pub(super) members: &'a [Member],
    pub(super) budget: &'a RefCell<RegexBudget>,
}

impl Params<'_> {
    pub(super) fn get(&self, name: &str) -> Option<&Member> {
        self.members.iter().find(|member| member.name == name && member.value != Json::Null)
    }

    /// Other parameters are there for messages, but a near miss would silently drop a limit.
    pub(super) fn refuse_typos(&self, known: &[&str]) -> Result<(), Fault> {
        let known = [known, &["message"]].concat();
        let is_typo = |member: &&Member| {
            !known.contains(&member.name.as_str())
                && closest(&member.name, known.iter().copied()).is_some()
        };
        match self.members.iter().find(is_typo) {
            Some(typo) => Err(typo.fault(unknown("parameter", &typo.name, &known))),
            None => Ok(()),
        }
    }

    fn needed(&self, name: &str) -> Result<&Member, Fault> {
        let missing = || self.validator.fault(format!("`{}` needs `{name}`", self.validator.name));
        self.get(name).ok_or_else(missing)
    }

    fn size(&self) -> Result<Test, Fault> {
        let limit = |name| self.get(name).map(count).transpose();
        match (limit("min")?, limit("max")?) {
            (Some(min), Some(max)) if compare(&min, &max) == Some(Ordering::Greater) => {
                Err(self.validator.fault(format!("`min` is {min}, which is above `max`, {max}")))
            }
            (min, max) => Ok(Test::Size { min, max }),
        }
    }

    /// valdr reads `number`, and its manual says `value`.
    fn length(&self) -> Result<Value, Fault> {
        count(self.needed("number").or_else(|missing| self.get("value").ok_or(missing))?)
    }

    fn inclusive(&self) -> Result<bool, Fault> {
        self.get("inclusive").map_or(Ok(true), Member::flag)
    }

    fn bound(&self, key: &'static str, holds: fn(Ordering) -> bool) -> Result<Test, Fault> {
        let member = self.needed("value")?;
        let text = data::text(&member.value).unwrap_or_default().trim();
        let shown = match member.value {
            Json::Number(_) => Some(Value::from_json(&member.value)),
            _ => Value::decimal(text).ok().or_else(|| Value::parse_number(text)),
        };
        let (limit, shown) = Exact::parse(text).zip(shown).ok_or_else(|| member.not("a number"))?;
        Ok(Test::Bound { key, limit, shown, holds })
    }

    /// Java writes an unset protocol or host as `""`, and an unset port as -1.
    fn url(&self) -> Result<Test, Fault> {
        let part = |name| {
            let text = self.get(name).map(Member::text).transpose()?;
            Ok(text.filter(|text| !text.is_empty()).map(str::to_owned))
        };
        let port = self.get("port").filter(|port| data::text(&port.value) != Some("-1"));
        let port = port.map(|port| {
            let number = data::text(&port.value).and_then(|text| text.parse().ok());
            number.ok_or_else(|| port.fault("`port` must be from 0 to 65535, or -1 for any"))
        });
        let (protocol, host) = (part("protocol")?, part("host")?);
        Ok(Test::Url(UrlParts { protocol, host, port: port.transpose()?, pattern: self.regexp()? }))
    }

    fn regexp(&self) -> Result<Option<Pattern>, Fault> {
        self.get("regexp").map(|regexp| self.pattern(regexp)).transpose()
    }

    fn pattern(&self, member: &Member) -> Result<Pattern, Fault> {
        let source = member.text()?;
        let literal = source.strip_prefix('/').and_then(|rest| rest.rsplit_once('/'));
        let literal = literal.filter(|(_, flags)| flags.chars().all(|c| "dgimsuvy".contains(c)));
        let (body, flags) = literal.unwrap_or((source, ""));
        let mut options = Options {
            whole: literal.is_none(),
            lenient: !flags.contains(['u', 'v']),
            ignore_case: flags.contains('i'),
            multiline: flags.contains('m'),
            dot_all: flags.contains('s'),
            sticky: flags.contains('y'),
        };
        if let Some(list) = self.get("flags") {
            for flag in list.texts()? {
                match flag {
                    "CASE_INSENSITIVE" | "i" => options.ignore_case = true,
                    "MULTILINE" | "m" => options.multiline = true,
                    "DOTALL" | "s" => options.dot_all = true,
                    // Case is always folded by Unicode's rules.
                    "UNICODE_CASE" => {}
                    _ => {
                        let known = ["CASE_INSENSITIVE", "MULTILINE", "DOTALL", "UNICODE_CASE"];
                        return Err(list.fault(unknown("flag", flag, &known)));
                    }
                }
            }
        }
        Pattern::compile(source, body, options, &mut self.budget.borrow_mut()).map_err(|cause| {
            member.fault(format!("`{}` is not a valid pattern: {cause}", member.name))
        })
    }
}

/// A count, which may be in quotes.
fn count(member: &Member) -> Result<Value, Fault> {
    let number = data::text(&member.value).and_then(|text| Value::parse_number(text.trim()));
    match number.and_then(|number| number.as_i64()) {
        Some(count @ 0..) => Ok(count.into()),
        _ => Err(member.fault(format!("`{}` must be a whole number from 0 up", member.name))),
    }
}
