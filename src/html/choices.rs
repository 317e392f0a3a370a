//! The markup of a field's options: a select, radio buttons or checkboxes.

use std::collections::HashSet;

use super::id;
use super::markup::{Attributes, escape};
use super::part::Part;
use super::render::Html;
use super::words::Choice;

pub(super) fn select(
    attributes: &Attributes,
    choices: &[Choice<'_>],
    chosen: &HashSet<&str>,
) -> String {
    let is_chosen = |choice: &Choice<'_>| chosen.contains(choice.value.as_str());
    let is_answered = attributes.get("required").is_some() && choices.iter().any(is_chosen);
    // Else the browser would choose the first option for the person.
    let has_blank = attributes.get("multiple").is_none() && !is_answered;
    let mut markup =
        String::from(if has_blank { "\n<option value=\"\"></option>\n" } else { "\n" });
    for choice in choices {
        let option = Attributes::default()
            .with("value", &choice.value)
            .with_flag("selected", is_chosen(choice));
        markup += &(option.around("option", &escape(&choice.label)) + "\n");
    }
    attributes.around("select", &markup)
}

/// An input and a label for each option. The first has the field's own id, so that the summary's
/// link gives it the focus.
pub(super) fn boxes(
    html: &Html,
    attributes: &Attributes,
    choices: &[Choice<'_>],
    chosen: &HashSet<&str>,
) -> String {
    let first = attributes.get("id").unwrap_or_default();
    let drawn = choices.iter().enumerate().map(|(at, choice)| {
        let id = id::of_option(first, at);
        let hint = choice.hint.map(|hint| html.hint(&id, hint)).unwrap_or_default();
        let input = attributes
            .clone()
            .with("id", &id)
            .with("value", &choice.value)
            .with_some("aria-describedby", choice.hint.map(|_| id::of_hint(&id)))
            .with_flag("checked", chosen.contains(choice.value.as_str()))
            .start("input");
        let label = html.label_for(&id, &choice.label);
        let outer = html.classed(Attributes::default(), Part::Choice);
        outer.around("div", &format!("\n{input}\n{label}\n{hint}")) + "\n"
    });
    drawn.collect()
}
