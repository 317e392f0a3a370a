//! Finds a field's label, and that label's gender, case forms and unit.

use std::borrow::Cow;

use super::field::Field;
use super::language::Language;
use super::precedence::pick_label;
use super::state::Call;
use super::words::{self, Given};
use crate::layer::Labels;
use crate::locale::Style;
use crate::mapper::stack::{Body, LabelEntry};
use crate::name::readable;
use crate::raw::{FieldPath, Value};

pub(super) struct Label<'c> {
    pub(super) text: Cow<'c, str>,
    pub(super) source: Source<'c>,
}

#[derive(Clone, Copy)]
pub(super) enum Source<'c> {
    /// The call gave it for this very path, or for all of its errors.
    CallForPath,
    /// The call gave it for the field's names.
    CallForName,
    /// With its language and depth.
    Layer(&'c Language<'c>, usize, &'c LabelEntry),
    /// A layer's variable `field`.
    Variable,
    /// With the name that the built-in files know the field by.
    BuiltIn(&'static str),
    /// The field's name made readable.
    Guess,
}

impl Label<'_> {
    /// Whether it names one item, and not the list that holds it.
    pub(super) fn tells_the_position(&self) -> bool {
        matches!(self.source, Source::CallForPath | Source::Variable) || self.has_position()
    }

    /// Whether it is made with `$position`.
    pub(super) fn has_position(&self) -> bool {
        let Source::Layer(language, _, label) = self.source else { return false };
        match &label.entry.ready(&language.stack.namespace).body {
            Body::Program(_, variables) => {
                variables.iter().any(|variable| variable.folded == "position")
            }
            _ => false,
        }
    }

    /// Whether it is a guess that the setting `labels` keeps from a reader of `language`.
    #[inline]
    pub(super) fn is_untranslated(&self, call: &Call<'_>, language: &Language<'_>) -> bool {
        call.labels == Labels::Translated
            && matches!(self.source, Source::Guess)
            && !language.locale().same_language(&call.stack.default_locale)
    }
}

/// The label for a message in `language`. The app's own is in the reader's best language that has one.
#[inline]
pub(super) fn find<'c>(
    call: &'c Call<'c>,
    field: &Field<'_>,
    language: &'c Language<'c>,
) -> Option<Label<'c>> {
    if let label @ Some(_) = of_call(call, field) {
        return label;
    }
    for language in call.languages {
        let label = pick_label(call, language, field.names, "", |depth, label| {
            Some(Label {
                text: words::of_field(call, language, &label.entry, field.path)?,
                source: Source::Layer(language, depth, label),
            })
        });
        if let Some(label) = label {
            // Empty plain text asks for no label.
            return Some(label).filter(|label| !label.text.is_empty());
        }
    }
    without_the_apps(call, field, language).filter(|label| !label.text.is_empty())
}

#[inline]
fn of_call<'c>(call: &Call<'c>, field: &Field<'_>) -> Option<Label<'c>> {
    let context = call.context;
    let for_this_field = || {
        let last = || Some(FieldPath::root().name(&field.path.last_name()?));
        let by_name = || {
            context
                .labels
                .get(&field.path.without_indices())
                .or_else(|| context.labels.get(&last()?))
        };
        let by_path =
            context.labels.get(field.path).map(|text| (text.as_str(), Source::CallForPath));
        by_path.or_else(|| Some((by_name()?.as_str(), Source::CallForName)))
    };
    let for_all = || {
        Some((
            context.field.as_deref().or_else(|| call.own_var("field")?.as_str())?,
            Source::CallForPath,
        ))
    };
    let own = if context.labels.is_empty() { None } else { for_this_field() };
    let (text, source) =
        own.or_else(|| field.is_subject.then(for_all)?).filter(|(text, _)| !text.is_empty())?;
    Some(Label { text: text.into(), source })
}

fn without_the_apps<'c>(
    call: &'c Call<'c>,
    field: &Field<'_>,
    language: &'c Language<'c>,
) -> Option<Label<'c>> {
    if let Some(text) =
        call.stack.vars.get("field").and_then(Value::as_str).filter(|_| field.is_subject)
    {
        return Some(Label { text: text.into(), source: Source::Variable });
    }
    let (whole, last) = field.names;
    let common = language.stack.common_label(whole).or_else(|| language.stack.common_label(last?));
    let text = common.and_then(|(_, entry)| words::text(call, language, entry?, Given::default()));
    Some(Label {
        text: text.or_else(|| Some(readable(&field.path.last_name()?).into()))?,
        source: common.map_or(Source::Guess, |(name, _)| Source::BuiltIn(name)),
    })
}

/// The language's words for "This field".
pub(super) fn this_field<'c>(call: &'c Call<'c>, language: &'c Language<'c>) -> Cow<'c, str> {
    words::piece(call, language, "builtin-this-field", &[]).unwrap_or("This field".into())
}

/// The text for an input's own `<label>`, which needs one whatever the setting `labels` says.
pub(crate) fn for_input<'c>(call: &'c Call<'c>, path: &FieldPath) -> String {
    let language = &call.languages[0];
    find(call, &Field::new(path, &mut String::new()), language)
        .map_or_else(|| this_field(call, language), |label| label.text)
        .into_owned()
}

/// Whether the call or one of the app's layers says what a field is called.
#[cfg(all(feature = "html", feature = "rules"))]
pub(crate) fn is_given<'c>(call: &'c Call<'c>, path: &FieldPath) -> bool {
    find(call, &Field::new(path, &mut String::new()), &call.languages[0])
        .is_none_or(|label| !matches!(label.source, Source::BuiltIn(_) | Source::Guess))
}

/// An attribute of the label, such as `gender`. It comes from the label's own language and id, layer
/// by layer. Plain text is another word than the one it overrides, so it takes nothing from further out.
pub(super) fn attribute<'c>(
    call: &'c Call<'c>,
    field: &Field<'_>,
    language: &'c Language<'c>,
    name: &str,
) -> Option<Cow<'c, str>> {
    let (language, names, outermost) = match find(call, field, language).map(|label| label.source) {
        Some(Source::Layer(language, depth, label)) => (
            language,
            (label.field.as_str(), None),
            if label.entry.is_plain_label() { depth } else { 0 },
        ),
        Some(Source::CallForPath | Source::CallForName) => return None,
        _ => (language, field.names, 0),
    };
    pick_label(call, language, names, name, |depth, label| {
        (depth >= outermost).then(|| words::of_field(call, language, &label.entry, field.path))?
    })
}

/// A bound as the attribute `.bound` writes it. The unit belongs to the field, whichever label it gets.
pub(super) fn with_unit<'c>(
    call: &'c Call<'c>,
    field: &Field<'_>,
    style: Style<'_>,
    variables: &[(&str, &Value)],
) -> Option<Cow<'c, str>> {
    let given = Given { path: Some(field.path), variables, style: Some(style) };
    call.languages.iter().find_map(|language| {
        pick_label(call, language, field.names, "bound", |_, label| {
            words::text(call, language, &label.entry, given)
        })
    })
}
