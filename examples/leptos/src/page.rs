//! The screen: a language switch, the form, and what happens when it is sent.

use fluent_error_msg::form::LiveForm;
use fluent_error_msg::{Context, Mapper, RawError};
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsCast;
use web_sys::{HtmlInputElement, SubmitEvent};

use crate::input::{Alert, Input, check};
use crate::reader::{LANGUAGES, Reader};
use crate::server;
use crate::signup::{self, Signup};

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Editing,
    Sending,
    Done,
}

#[component]
pub fn Page() -> impl IntoView {
    let reader = Reader::new().expect("the catalogs are compiled in, and the test loads them");
    provide_context(reader);
    let stage = RwSignal::new(Stage::Editing);
    view! {
        <LanguageSwitch />
        <main>
            <h1>{reader.text("signup")}</h1>
            <Show when=move || stage.get() == Stage::Done fallback=move || view! { <SignupForm stage /> }>
                <p role="status">{reader.text("signup.done")}</p>
            </Show>
        </main>
    }
}

#[component]
fn LanguageSwitch() -> impl IntoView {
    let reader: Reader = expect_context();
    Effect::new(move |_| {
        let (tag, _, direction) = LANGUAGES.into_iter().find(|l| l.0 == reader.language())?;
        let html = document().document_element()?;
        html.set_attribute("lang", tag).and(html.set_attribute("dir", direction)).ok()
    });
    let buttons = LANGUAGES.map(|(tag, name, _)| {
        let pressed = move || (reader.language() == tag).to_string();
        view! { <button lang=tag aria-pressed=pressed on:click=move |_| reader.switch_to(tag)>{name}</button> }
    });
    view! { <nav>{buttons}</nav> }
}

#[component]
fn SignupForm(stage: RwSignal<Stage>) -> impl IntoView {
    let reader: Reader = expect_context();
    let form = RwSignal::new(signup::form());
    let of_no_field = Memo::new(move |_| reader.with(|m, c| form.read().field("").messages(m, c)));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        if stage.get() == Stage::Editing {
            stage.set(Stage::Sending);
            spawn_local(async move { stage.set(send(form, reader).await) });
        }
    };
    view! {
        <form novalidate on:submit=submit aria-busy=move || (stage.get() == Stage::Sending).to_string()>
            <Alert id="form-messages" messages=of_no_field />
            <Input form name="username" set=|s, text| s.username = text autocomplete="username" />
            <Input form name="email" set=|s, text| s.email = text kind="email" autocomplete="email" />
            <Input form name="password" set=|s, text| s.password = text kind="password" autocomplete="new-password" />
            <Input form name="budget" set=|s, text| s.budget = text.parse().ok() inputmode="decimal" />
            <button type="submit">{reader.text("signup.submit")}</button>
        </form>
    }
}

async fn send(form: RwSignal<LiveForm<Signup>>, reader: Reader) -> Stage {
    // What is known shows at once, and what the async rules say follows.
    form.write().submit();
    // The answers are about these values, so they must not change meanwhile.
    form.write().set_read_only("", true);
    check(form).await;
    if form.read_untracked().is_valid() {
        let model = form.read_untracked().model().clone();
        let Err(errors) = server::sign_up(&model, &untrack(|| reader.language())).await else {
            return Stage::Done;
        };
        let placed = errors.into_iter().map(|error| match input_of(&error) {
            Some(_) => untrack(|| reader.with(|m, c| in_own_words(error, m, c))),
            // With no input to stand under, it shows above the form.
            None => error.at(""),
        });
        form.write().set_server_errors(placed);
    }
    form.write().set_read_only("", false);
    if let Some(first) = form.with_untracked(|form| form.errors().find_map(input_of)) {
        _ = first.focus();
    }
    Stage::Editing
}

fn input_of(error: &RawError) -> Option<HtmlInputElement> {
    document().get_element_by_id(error.path().as_str())?.dyn_into().ok()
}

/// The server's sentence cannot follow a switch of language, so it is kept only for an error that
/// this app has no words for.
fn in_own_words(error: RawError, mapper: &Mapper, context: &Context) -> RawError {
    let bare = error.clone().with_message("");
    let is_known = mapper.map(std::slice::from_ref(&bare), context).unmapped().is_empty();
    if is_known { bare } else { error }
}
