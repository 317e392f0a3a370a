//! A sign-up page, a checkout page that overrides some messages, and a page drawn from a schema.
//!
//! Run `cargo run --example web --all-features` and open the URL that it prints. `PORT` sets the port,
//! and 0 picks a free one.

mod forms;
mod frame;
mod page;
mod taste;

use std::error::Error;
use std::net::Ipv4Addr;

use axum::Router;
use axum::http::header::CONTENT_TYPE;
use axum::routing::get;
use fluent_error_msg::{Layer, Mapper};
use tokio::net::TcpListener;

use crate::frame::LANGUAGES;

/// One Fluent file in each language, as a layer.
macro_rules! layer {
    ($file:literal) => {
        layer!($file, "en", "pl", "de", "ar")
    };
    ($file:literal, $($tag:literal),*) => {
        Layer::new()$(.ftl($tag, include_str!(concat!("locales/", $tag, "/", $file))))*
    };
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn Error>> {
    let app = Mapper::new().scope(layer!("app.ftl").locales(LANGUAGES).limit(1).strict(true))?;
    let checkout = app.scope(layer!("checkout.ftl"))?;

    let file = |kind, text: &'static str| get(([(CONTENT_TYPE, kind)], text));
    let router = Router::new()
        .route("/taste", taste::route(app.clone())?)
        .route("/", forms::signup(app).route())
        .route("/checkout", forms::checkout(checkout).route())
        .route("/style.css", file("text/css", include_str!("style.css")))
        .route("/check.js", file("text/javascript", include_str!("check.js")));

    let port = std::env::var("PORT").unwrap_or_else(|_| "3000".into());
    let port: u16 = port.parse().map_err(|_| format!("PORT is `{port}`, not 0 to 65535"))?;
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))
        .await
        .map_err(|cause| format!("cannot listen on port {port}: {cause}; set PORT to another"))?;
    println!("http://{}/", listener.local_addr()?);
    Ok(axum::serve(listener, router).await?)
}
