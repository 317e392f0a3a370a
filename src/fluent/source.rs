//! A Fluent file or an inline pattern: its text, and where its sound patterns are.

use std::ops::Range;
use std::sync::Arc;

use fluent_syntax::ast;

use super::ast::{Inline, Pattern, offset_in};
use super::flaw::Flaw;
use super::walk::{Reference, walk};
use super::{guard, options, plain, size, syntax};
use crate::locale::Locale;
use crate::problem::{Document, Problem, ProblemKind, Problems, Spot};

#[derive(Debug)]
pub(crate) struct Source {
    document: Document,
    /// `None` for an inline pattern, which holds in every language.
    locale: Option<Locale>,
    inline: Option<Anchor>,
    built_in: bool,
    units: Vec<Unit>,
    problems: Vec<Problem>,
}

/// Where an inline pattern was written.
#[derive(Debug)]
struct Anchor {
    key: smol_str::SmolStr,
    spot: Option<Spot>,
}

/// The value or one attribute of an entry. Both are written `name = pattern`, and so parse alone.
#[derive(Debug)]
struct Unit {
    text: Range<u32>,
    id: Range<u32>,
    /// Where the attribute's name ends. It starts the text.
    attribute_end: Option<u32>,
    term: bool,
    refers: bool,
}

const INLINE_PREFIX: &str = "m = ";

impl Source {
    /// A broken entry costs only itself, and is among the source's problems.
    pub(crate) fn file(document: Document, locale: Locale) -> Self {
        let mut units = Vec::new();
        let mut problems = Problems::default();
        for stretch in guard::stretches(&document.text) {
            let text = &document.text[stretch.clone()];
            if let Err(Flaw { kind, cause, at }) =
                guard::scan(text).and_then(|_| read_entry(&document.text, text, &mut units))
            {
                problems.error(|| document.place(Problem::new(kind, cause), stretch.start + at));
            }
        }
        units.shrink_to_fit();
        Self {
            document,
            locale: Some(locale),
            inline: None,
            built_in: false,
            units,
            problems: problems.finish(),
        }
    }

    /// The pattern given for `key`, in code or at `spot` of a JSON layer.
    pub(crate) fn inline(
        pattern: &str,
        key: &str,
        spot: Option<Spot>,
    ) -> Result<OwnedDefinition, Problem> {
        let anchor = Anchor { key: key.into(), spot };
        let mut source = Self {
            document: Document::new("", &[INLINE_PREFIX, pattern].concat()),
            locale: None,
            inline: Some(anchor),
            built_in: false,
            units: Vec::new(),
            problems: Vec::new(),
        };
        if plain::elements(pattern, drop).is_some() {
            let text = 0..source.document.text.len() as u32;
            source.units =
                vec![Unit { text, id: 0..1, attribute_end: None, term: false, refers: false }];
            return Ok(OwnedDefinition { source: Arc::new(source), index: 0 });
        }
        let read = source.continue_lines().and_then(|()| {
            let text = &source.document.text;
            read_entry(text, text, &mut source.units)
        });
        match read {
            Ok(()) => Ok(OwnedDefinition { source: Arc::new(source), index: 0 }),
            Err(Flaw { kind, cause, at }) => {
                let (before, _) = source.document.text.split_at_checked(at).unwrap_or_default();
                let line = before.rsplit('\n').next().unwrap_or_default();
                let line = line.strip_prefix(INLINE_PREFIX).unwrap_or(line).trim_start();
                let tail = line.char_indices().rev().nth(29).map_or(line, |(at, _)| &line[at..]);
                let cause =
                    if tail.is_empty() { cause } else { format!("after `{tail}`: {cause}") };
                Err(source.problem(kind, cause, at))
            }
        }
    }

    /// Makes every line of an inline pattern continue it, however that line starts.
    fn continue_lines(&mut self) -> Result<(), Flaw> {
        let text = &self.document.text;
        let outside = guard::scan(text)?;
        if text.contains('\n') {
            let mut indented = String::new();
            for line in text.split_inclusive('\n') {
                let start = offset_in(text, line);
                let words = line.trim_start_matches(' ');
                indented.push_str(if start == 0 { "" } else { " " });
                indented.push_str(&line[..line.len() - words.len()]);
                if words.starts_with(['[', '*', '.'])
                    && outside.binary_search(&start.saturating_sub(1)).is_ok()
                {
                    indented.push_str(r#"{""}"#);
                }
                indented.push_str(words);
            }
            self.document = Document::new("", &indented);
        }
        Ok(())
    }

    pub(crate) fn locale(&self) -> Option<&Locale> {
        self.locale.as_ref()
    }

    pub(crate) fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// Marks this as a built-in file, and drops the entries whose ids do not start with `prefix`.
    pub(super) fn built_in(mut self, prefix: &str) -> Self {
        self.built_in = true;
        self.units.retain(|unit| slice(&self.document.text, &unit.id).starts_with(prefix));
        self
    }

    pub(super) fn definitions(self: &Arc<Self>) -> impl Iterator<Item = Definition<'_>> {
        (0..self.units.len()).map(|index| Definition { source: self, index })
    }

    fn problem(&self, kind: ProblemKind, cause: String, offset: usize) -> Problem {
        match &self.inline {
            Some(Anchor { key, spot }) => {
                Problem::new(kind, format!("in the message for `{key}`: {cause}")).at(spot.as_ref())
            }
            None => self.document.place(Problem::new(kind, cause), offset),
        }
    }
}

fn slice<'a>(text: &'a str, range: &Range<u32>) -> &'a str {
    text.get(range.start as usize..range.end as usize).unwrap_or_default()
}

/// Adds the units of the entry in `stretch`, a guarded part of `text`. Offsets of flaws count from the stretch.
fn read_entry(text: &str, stretch: &str, units: &mut Vec<Unit>) -> Result<(), Flaw> {
    let (entry, error) = syntax::parse(stretch);
    let syntax_error = error.map_or(Ok(()), |error| Err(syntax::diagnose(stretch, &error)));
    let (term, id, value, attributes) = match &entry {
        Some(ast::Entry::Message(message)) => {
            (false, message.id.name, message.value.as_ref(), &message.attributes)
        }
        Some(ast::Entry::Term(term)) => (true, term.id.name, Some(&term.value), &term.attributes),
        _ => return syntax_error,
    };
    // The size limit on files keeps every offset within 32 bits.
    let span =
        |part: &str| offset_in(text, part) as u32..(offset_in(text, part) + part.len()) as u32;
    let named = attributes.iter().map(|attribute| (attribute.id.name, &attribute.value, true));
    let first = units.len();
    for (name, pattern, is_attribute) in
        value.map(|value| (id, value, false)).into_iter().chain(named)
    {
        let refers = vet(stretch, pattern).inspect_err(|_| units.truncate(first))?;
        let name = span(name);
        if let Some(previous) = units[first..].last_mut() {
            previous.text.end = name.start - 1;
        }
        let attribute_end = is_attribute.then_some(name.end);
        units.push(Unit {
            text: name.start..span(stretch).end,
            id: span(id),
            attribute_end,
            term,
            refers,
        });
    }
    syntax_error
}

/// Refuses what parses but cannot be resolved. Returns whether the pattern has references.
fn vet(stretch: &str, pattern: &Pattern<'_>) -> Result<bool, Flaw> {
    let (mut refers, mut flaw) = (false, None);
    walk(pattern, &mut |inline, _| {
        refers |= Reference::of(inline).is_some();
        let (kind, found) = match inline {
            Inline::FunctionReference { id, arguments } => {
                (ProblemKind::Limit, options::out_of_range(id.name, arguments))
            }
            // Fluent's grammar has only literals here, though this parser lets more through.
            Inline::TermReference { arguments: Some(arguments), .. } => {
                let other =
                    arguments.named.iter().find(|named| options::literal(&named.value).is_none());
                (
                    ProblemKind::Syntax,
                    other.map(|named| {
                        (named.name.name, "a named argument must be a string or a number".into())
                    }),
                )
            }
            _ => return,
        };
        flaw = flaw.take().or(found.map(|(name, cause)| Flaw {
            kind,
            cause,
            at: offset_in(stretch, name),
        }));
    });
    let too_large =
        || size::alone(pattern).err().map(|cause| Flaw { kind: ProblemKind::Limit, cause, at: 0 });
    flaw.or_else(too_large).map_or(Ok(refers), Err)
}

/// One pattern of a source: a message's or term's value, or one of its attributes.
#[derive(Clone, Copy)]
pub(crate) struct Definition<'a> {
    pub(super) source: &'a Arc<Source>,
    pub(super) index: usize,
}

impl<'a> Definition<'a> {
    fn unit(self) -> &'a Unit {
        &self.source.units[self.index]
    }

    pub(super) fn text(self) -> &'a str {
        slice(&self.source.document.text, &self.unit().text)
    }

    pub(super) fn pattern(self) -> Pattern<'a> {
        let mut elements = Vec::new();
        let inline = self.text().strip_prefix(INLINE_PREFIX).filter(|_| self.is_inline());
        match inline.and_then(|pattern| plain::elements(pattern, |element| elements.push(element)))
        {
            Some(()) => Pattern { elements },
            None => syntax::pattern(self.text()),
        }
    }

    pub(crate) fn refers(self) -> bool {
        self.unit().refers
    }

    pub(crate) fn name(self) -> Reference<'a> {
        let (unit, text) = (self.unit(), &self.source.document.text);
        let attribute = unit.attribute_end.map(|end| slice(text, &(unit.text.start..end)));
        Reference { term: unit.term, id: slice(text, &unit.id), attribute }
    }

    /// The same for two definitions only if they are one.
    pub(crate) fn key(self) -> (usize, usize) {
        (Arc::as_ptr(self.source).addr(), self.index)
    }

    /// Whether both are the value or attributes of one entry.
    pub(crate) fn same_entry(self, other: Definition<'_>) -> bool {
        Arc::ptr_eq(self.source, other.source) && self.unit().id == other.unit().id
    }

    pub(crate) fn locale(self) -> Option<&'a Locale> {
        self.source.locale()
    }

    pub(crate) fn is_built_in(self) -> bool {
        self.source.built_in
    }

    pub(crate) fn is_inline(self) -> bool {
        self.source.inline.is_some()
    }

    /// The file and line, unless this is an inline pattern.
    pub(crate) fn place(self) -> Option<(&'a str, usize)> {
        let document = &self.source.document;
        (!self.is_inline())
            .then(|| (document.name.as_str(), document.line(self.unit().text.start as usize)))
    }

    pub(crate) fn problem(self, kind: ProblemKind, cause: String) -> Problem {
        self.problem_at(self.text(), kind, cause)
    }

    /// A problem at `part`, which was cut from this definition's text.
    pub(crate) fn problem_at(self, part: &str, kind: ProblemKind, cause: String) -> Problem {
        let text = &self.source.document.text;
        let offset = offset_in(text, part);
        let sigil = text.get(..offset).is_some_and(|before| before.ends_with(['$', '-']));
        self.source.problem(kind, cause, offset - usize::from(sigil))
    }

    pub(crate) fn to_owned(self) -> OwnedDefinition {
        OwnedDefinition { source: Arc::clone(self.source), index: self.index }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct OwnedDefinition {
    source: Arc<Source>,
    index: usize,
}

impl OwnedDefinition {
    pub(crate) fn get(&self) -> Definition<'_> {
        Definition { source: &self.source, index: self.index }
    }
}
