//! Says where a field is, so that a summary can tell like fields apart.

use std::borrow::Cow;

use super::field::Field;
use super::fit::{MAX_ITEMS, fitted};
use super::label::{self, Label};
use super::state::Call;
use super::words;
use crate::raw::{FieldPath, Segment};
#[cfg(feature = "html")]
use crate::{layer::Labels, messages::Message};

/// The items that hold a field, outermost first, and then the field itself if it has a label.
fn parts<'c>(call: &'c Call<'c>, path: &FieldPath) -> (Vec<Cow<'c, str>>, Option<Cow<'c, str>>) {
    let language = &call.languages[0];
    let name = |field: Field<'_>| {
        let label = label::find(call, &field, language);
        let has_position = label.as_ref().is_some_and(Label::has_position);
        let shown = label
            .filter(|label| !(field.path.ends_in_index() && label.is_untranslated(call, language)));
        (fitted(call, language, &field, shown.as_ref()), has_position)
    };
    let (own, has_position) = name(Field::new(path, &mut String::new()));
    let segments: Vec<_> = path.segments().collect();
    let ends = (1..segments.len())
        .rev()
        .filter(|&end| matches!(segments[end - 1..=end], [Segment::Index(_), Segment::Name(_)]));
    // A label such as "Size of row 2" has said which is the innermost item.
    let ends = ends.skip(usize::from(has_position && !path.ends_in_index())).take(MAX_ITEMS);
    let item = |end| {
        name(Field::sibling(&segments[..end].iter().cloned().collect(), &mut String::new())).0
    };
    let mut items: Vec<_> = ends.filter_map(item).collect();
    items.reverse();
    (items, own)
}

fn joined<'c>(
    call: &'c Call<'c>,
    parts: impl Iterator<Item = Cow<'c, str>>,
) -> Option<Cow<'c, str>> {
    parts.reduce(|outer, inner| {
        let variables = [("outer", &outer.as_ref().into()), ("inner", &inner.as_ref().into())];
        words::piece(call, &call.languages[0], "builtin-place", &variables)
            .unwrap_or_else(|| format!("{outer}, {inner}").into())
    })
}

pub(crate) fn place<'c>(call: &'c Call<'c>, path: &FieldPath) -> String {
    let (items, own) = parts(call, path);
    joined(call, items.into_iter().chain(own))
        .unwrap_or_else(|| label::this_field(call, &call.languages[0]))
        .into_owned()
}

/// A message with as much of its place in front as its text leaves out.
#[cfg(feature = "html")]
pub(crate) fn summary_line<'c>(call: &'c Call<'c>, message: &Message) -> String {
    let (path, text) = (message.path(), message.text());
    let needs_own = path.ends_in_index() || call.labels == Labels::None && !path.is_root();
    if !needs_own && path.last_index().is_none() {
        return text.to_owned();
    }
    let (items, own) = parts(call, path);
    let is_said = |own: &str| text.to_lowercase().contains(&own.to_lowercase());
    let Some(place) =
        joined(call, items.into_iter().chain(own.filter(|own| needs_own && !is_said(own))))
    else {
        return text.to_owned();
    };
    let variables = [("place", &place.as_ref().into()), ("message", &text.into())];
    words::piece(call, &call.languages[0], "builtin-summary-line", &variables)
        .map_or_else(|| format!("{place}: {text}"), Cow::into_owned)
}
