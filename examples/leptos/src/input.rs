//! Binds an input to a field of any live form.

use fluent_error_msg::Messages;
use fluent_error_msg::form::{LiveForm, State};
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::reader::Reader;

/// An input with its label and messages.
#[component]
pub fn Input<T: Send + Sync + 'static>(
    form: RwSignal<LiveForm<T>>,
    name: &'static str,
    set: fn(&mut T, String),
    #[prop(default = "text")] kind: &'static str,
    #[prop(default = "off")] autocomplete: &'static str,
    #[prop(optional)] inputmode: Option<&'static str>,
) -> impl IntoView {
    let reader: Reader = expect_context();
    let messages = Memo::new(move |_| reader.with(|m, c| form.read().field(name).messages(m, c)));
    let typed =
        move |text: String| reader.with(|m, c| form.write().input_in(name, &text, m, c, set));
    let input = NodeRef::<leptos::html::Input>::new();
    // Text that is no number in one language may be one in the next. A number that was read stays as it is.
    let read_again = move || {
        let is_unread = form.read_untracked().field(name).has_error("number");
        input.get_untracked().filter(|_| is_unread).map(|input| untrack(|| typed(input.value())))
    };
    Effect::watch(move || reader.language(), move |_, _, _| read_again(), false);
    view! {
        <label for=name>{move || reader.with(|m, c| m.label(name, c))}</label>
        <input
            node_ref=input
            id=name
            name=name
            type=kind
            autocomplete=autocomplete
            inputmode=inputmode
            readonly=move || form.read().field(name).is(State::ReadOnly)
            aria-describedby=format!("{name}-messages")
            aria-invalid=move || (!messages.read().is_empty()).then_some("true")
            on:input=move |event| _ = typed(event_target_value(&event))
            on:blur=move |_| {
                // A browser may blur an input as it goes, after the form has gone.
                form.try_update(|form| form.touch(name));
                spawn_local(check(form));
            }
        />
        <Alert id=format!("{name}-messages") messages />
    }
}

/// It is there even when empty, so that a screen reader announces what appears in it.
#[component]
pub fn Alert(#[prop(into)] id: String, messages: Memo<Messages>) -> impl IntoView {
    let lines = move || {
        let lines = messages.get().into_iter().map(|message| {
            let direction = if message.is_right_to_left() { "rtl" } else { "ltr" };
            view! { <p lang=message.locale().to_string() dir=direction>{message.text().to_owned()}</p> }
        });
        lines.collect_view()
    };
    view! { <div id=id role="alert">{lines}</div> }
}

/// Asks the async rules that have not answered. No guard is held while they do, so typing goes on.
pub async fn check<T: Send + Sync + 'static>(form: RwSignal<LiveForm<T>>) {
    let Some(answers) = form.try_with_untracked(LiveForm::check) else { return };
    let answers = answers.await;
    form.try_update(|form| form.apply(answers));
}
