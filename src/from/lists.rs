//! Lengths that count items, for libraries that report a list's length as they do a text's.

use std::collections::HashSet;

use crate::raw::{FieldPath, RawError};

/// Turns `minlength` and `maxlength` of these fields into `min_items` and `max_items`. `garde` and
/// Angular do not tell a list from text. A field is a path, with or without indices.
///
/// ```
/// use fluent_error_msg::{Context, Mapper, from};
///
/// let errors = from::count_items(["tags: minlength 2".parse()?], ["tags"]);
/// assert_eq!(Mapper::new().map(&errors, &Context::new()).to_string(), "Tags must have at least 2 items.");
/// # Ok::<(), fluent_error_msg::Error>(())
/// ```
#[must_use]
pub fn count_items(
    errors: impl IntoIterator<Item = RawError>,
    fields: impl IntoIterator<Item = impl Into<FieldPath>>,
) -> Vec<RawError> {
    let fields: HashSet<FieldPath> = fields.into_iter().map(Into::into).collect();
    // `tags[0]` is an item of the list `tags`, and no list itself.
    let is_list = |path: &FieldPath| {
        fields.contains(path) || (!path.ends_in_index() && fields.contains(&path.without_indices()))
    };
    let errors = errors.into_iter();
    errors.map(|error| if is_list(error.path()) { of_items(error) } else { error }).collect()
}

fn of_items(error: RawError) -> RawError {
    let sides = [("minlength", "min_items", "min"), ("maxlength", "max_items", "max")];
    let side = sides.into_iter().find(|(of_text, ..)| error.has_key(of_text));
    match side.zip(error.get("required_length").cloned()) {
        Some(((_, key, name), bound)) => error.with_key(key).param(name, bound),
        None => error,
    }
}
