//! The errors of fields that are picked and not typed. A validator does not know the input, so it
//! asks to fill in radio buttons.

use super::input::Input;
use super::plan::{Node, Shape};
use super::render::Html;
use crate::raw::{RawError, Value};

/// The error under the key that suits its input, unless the app has words for the key that it has.
pub(super) fn suited(html: &Html, form: &Node, error: &RawError) -> RawError {
    let is_built_in = || {
        let messages = html.mapper.map(std::slice::from_ref(error), &html.context);
        messages.first().is_some_and(|message| message.layer() == "built-in")
    };
    match key(form, error).filter(|_| is_built_in()) {
        Some(key) => error.clone().with_key(key).with_fallback(error.key()),
        None => error.clone(),
    }
}

fn key(form: &Node, error: &RawError) -> Option<&'static str> {
    let node = error.path().segments().try_fold(form, |node, step| node.at(&step))?;
    let Shape::Input(control) = &node.shape else { return None };
    let keys: &[_] = match control.input {
        Input::Select | Input::Radios => &[("required", "required_choice")],
        Input::Checkboxes | Input::MultiSelect => &[
            ("required", "required_choice"),
            ("min_items", "min_choices"),
            ("max_items", "max_choices"),
        ],
        Input::File => &[("required", "required_file"), ("max_items", "max_files")],
        Input::Checkbox if error.get("expected").and_then(Value::as_bool) == Some(true) => {
            &[("equal", "required_true")]
        }
        _ => &[],
    };
    keys.iter().find(|(general, _)| error.has_key(general)).map(|(_, suited)| *suited)
}
