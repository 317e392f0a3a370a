//! A sign-up form that runs in the browser. `.ci/leptos serve` builds and serves it.

mod input;
mod page;
mod reader;
mod server;
mod signup;

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
    leptos::mount::mount_to_body(page::Page);
}
