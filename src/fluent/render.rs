//! One rendering of a linked pattern: make its choices, and fill the holes of their template.

use super::expression::{Argument, Call, Input, Selector, Supply, Usage};
use super::flaw::{Failure, missing_variable};
use super::functions::{call_built_in, call_own, set_option, takes_words};
use super::link::Linked;
use super::operand::Operand;
use super::template::{Step, Template, resolve};
use crate::locale::Style;
use crate::raw::Value;

pub(super) struct Rendering<'r, S> {
    pub(super) linked: &'r Linked<'r>,
    /// How many templates each of the patterns may keep.
    pub(super) templates: usize,
    /// Whether the pattern is built in. An app's text is printed as it was written.
    pub(super) built_in: bool,
    /// Whether to write `ss` for the pattern's own `ß`.
    pub(super) swiss: bool,
    pub(super) supply: &'r S,
    pub(super) style: Style<'r>,
}

impl<S: Supply> Rendering<'_, S> {
    /// Appends the text of the pattern with this index.
    #[inline]
    pub(super) fn write(&self, pattern: usize, out: &mut String) -> Result<(), Failure> {
        let mut branch = &self.linked.patterns[pattern].1;
        loop {
            match branch.get() {
                Some(Step::Fill(template)) => return self.fill(template, out),
                Some(Step::Select(selector, branches)) if !branches.is_empty() => {
                    branch = &branches[self.choose(&self.linked.selectors[*selector])?];
                }
                _ => return self.resolve_and_write(pattern, out),
            }
        }
    }

    /// Goes the same way as [`write`](Self::write), and has what is not there yet resolved.
    #[cold]
    fn resolve_and_write(&self, pattern: usize, out: &mut String) -> Result<(), Failure> {
        let Linked { patterns, numerals, selectors, .. } = self.linked;
        let (tree, mut branch) = (&patterns[pattern].0, Some(&patterns[pattern].1));
        let (mut choices, mut room) = (Vec::new(), self.templates);
        loop {
            let branches = |selector: usize| {
                Some(selectors[selector].selection.len()).filter(|&len| len <= room).unwrap_or(0)
            };
            let kept = branch
                .map(|branch| branch.get_or_init(|| resolve(tree, numerals, &choices, &branches)));
            let unkept;
            let step = match kept {
                Some(step) => step,
                None => {
                    unkept = resolve(tree, numerals, &choices, &|_| 0);
                    &unkept
                }
            };
            let selector = match step {
                Step::Fill(template) => return self.fill(template, out),
                Step::Fail(failure) => return Err(failure.clone()),
                Step::Select(selector, _) => *selector,
            };
            let variant = self.choose(&selectors[selector])?;
            choices.push((selector, variant));
            branch = match kept {
                Some(Step::Select(_, branches)) => {
                    room /= branches.len().max(1);
                    branches.get(variant)
                }
                _ => None,
            };
        }
    }

    /// A selector with no value takes the default variant.
    #[inline]
    fn choose(&self, Selector { input, selection }: &Selector) -> Result<usize, Failure> {
        Ok(match input {
            Input::Variable(variable) => match self.supply.get(*variable, Usage::Value) {
                Some(Argument::Value(value)) => {
                    // A count that came in quotes still needs its plural form.
                    let text = value.as_str().filter(|_| self.built_in);
                    selection.of_value(text.and_then(Value::parse_number).as_ref().unwrap_or(value))
                }
                Some(Argument::Flag(flag)) => selection.of_flag(flag),
                Some(Argument::Text(text)) => selection.of_text(&text),
                Some(Argument::Made(value)) => selection.of_value(&value),
                None => selection.default,
            },
            Input::Pattern(_) => selection.of_operand(&self.operand(input, Usage::Value)?),
            _ => self
                .operand(input, Usage::Value)
                .map_or(selection.default, |operand| selection.of_operand(&operand)),
        })
    }

    #[inline]
    fn fill(&self, template: &Template, out: &mut String) -> Result<(), Failure> {
        let mut usage = if template.starts_with_hole { Usage::FirstWords } else { Usage::Words };
        for (text, hole) in &template.holes {
            self.text(text, out);
            match &self.linked.holes[*hole] {
                Input::Variable(variable) => match self.supply.get(*variable, usage) {
                    Some(Argument::Text(text)) => self.style.text(&text, out),
                    Some(Argument::Value(value)) => self.style.value(value, out),
                    Some(argument) => self.style.value(&argument.into_value(), out),
                    None => return Err(self.missing(*variable)),
                },
                input => self.operand(input, usage)?.print(self.style, out),
            }
            usage = Usage::Words;
        }
        let end = template.end.as_str();
        // The full stop of "p.m." or "2030 г." also ends the sentence.
        if !(self.built_in && end == "." && !template.holes.is_empty() && self.ends_in_stop(out)) {
            self.text(end, out);
        }
        Ok(())
    }

    /// In a right-to-left sentence, an isolated value's full stop shows at the wrong end.
    #[inline]
    fn ends_in_stop(&self, text: &str) -> bool {
        text.ends_with('.') || text.ends_with(".\u{2069}") && !self.style.locale.is_right_to_left()
    }

    #[inline]
    fn text(&self, text: &str, out: &mut String) {
        if self.swiss { push_without_sharp_s(text, out) } else { out.push_str(text) }
    }

    fn missing(&self, variable: usize) -> Failure {
        missing_variable(&self.linked.variables[variable].name.text)
    }

    fn operand(&self, input: &Input, usage: Usage) -> Result<Operand, Failure> {
        Ok(Operand::Bare(match input {
            Input::Variable(variable) => self
                .supply
                .get(*variable, usage)
                .ok_or_else(|| self.missing(*variable))?
                .into_value(),
            Input::Constant(value) => value.clone(),
            Input::Pattern(pattern) => {
                let mut text = String::new();
                self.write(*pattern, &mut text)?;
                text.into()
            }
            Input::Call(call) => return self.call(call, usage),
            Input::Missing(failure) => return Err(failure.clone()),
        }))
    }

    fn call(&self, call: &Call, usage: Usage) -> Result<Operand, Failure> {
        let usage =
            if call.own.is_none() && takes_words(&call.name) { usage } else { Usage::Value };
        let positional = call.positional.iter().map(|input| self.operand(input, usage));
        let value = |(name, input): &(smol_str::SmolStr, Input)| {
            Ok((name.clone(), self.operand(input, Usage::Value)?.into_value()))
        };
        let named = call.named.iter().map(value).collect::<Result<Vec<_>, Failure>>()?;
        if let Some(own) = &call.own {
            return call_own(
                &call.name,
                own,
                &call.locale,
                positional.collect::<Result<_, _>>()?,
                named,
            );
        }
        let mut options = call.options;
        named
            .iter()
            .try_for_each(|(name, value)| set_option(&mut options, &call.name, name, value))?;
        call_built_in(
            &call.name,
            &mut { positional },
            &options,
            Style { locale: &call.locale, ..self.style },
        )
    }
}

fn push_without_sharp_s(text: &str, out: &mut String) {
    for (number, part) in text.split('ß').enumerate() {
        out.push_str(if number == 0 { "" } else { "ss" });
        out.push_str(part);
    }
}
