//! The document around a form, in the reader's language.

use axum::http::header::{ACCEPT_LANGUAGE, CACHE_CONTROL};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{self, IntoResponse, Response};
use fluent_error_msg::html::{Html, escape};
use fluent_error_msg::{Context, Error, Mapper};
use serde::Deserialize;

pub const LANGUAGES: [&str; 4] = ["en", "pl", "de", "ar"];

#[derive(Deserialize)]
pub struct Options {
    /// The choice of the language switch.
    lang: Option<String>,
    /// From `check.js`: the fields that have lost focus. The form is then checked and not submitted.
    pub touched: Option<String>,
}

impl Options {
    fn language(&self) -> Option<&'static str> {
        LANGUAGES.into_iter().find(|tag| self.lang.as_deref() == Some(tag))
    }

    pub fn context(&self, headers: &HeaderMap) -> Context {
        let browser = headers.get(ACCEPT_LANGUAGE).and_then(|header| header.to_str().ok());
        Context::new().accept_language(self.language().or(browser).unwrap_or_default())
    }
}

pub fn failure(error: &Error) -> Response {
    (StatusCode::INTERNAL_SERVER_ERROR, error.to_string()).into_response()
}

pub struct Frame {
    /// The Fluent message with the page's words.
    pub id: &'static str,
    pub mapper: Mapper,
}

impl Frame {
    pub fn with_form(
        &self,
        status: StatusCode,
        form: Result<String, Error>,
        options: &Options,
        context: &Context,
    ) -> Response {
        let (title, lead) = (self.words("title", context), self.words("lead", context));
        match form.map(|form| format!("<h1>{title}</h1>\n<p class=\"lead\">{lead}</p>\n{form}")) {
            Ok(main) => self.document(status, &main, options, context),
            Err(error) => failure(&error),
        }
    }

    pub fn thanks(&self, name: &str, options: &Options, context: Context) -> Response {
        let context = context.var("name", name);
        let thanks = format!("<h1>{}</h1>", self.words("done", &context));
        self.document(StatusCode::OK, &thanks, options, &context)
    }

    fn document(
        &self,
        status: StatusCode,
        main: &str,
        options: &Options,
        context: &Context,
    ) -> Response {
        let query = options.language().map(|tag| format!("?lang={tag}")).unwrap_or_default();
        let pages =
            [("signup", "/"), ("checkout", "/checkout"), ("taste", "/taste")].map(|(id, path)| {
                let current = if id == self.id { r#" aria-current="page""# } else { "" };
                format!(r#"<a href="{path}{query}"{current}>{}</a>"#, self.text(id, context))
            });
        let shown = self.mapper.locale(context);
        let languages = LANGUAGES.map(|tag| {
            let current = if shown == tag { r#" aria-current="true""# } else { "" };
            let name = self.text("language-name", &Context::new().accept_language(tag));
            format!(r#"<a href="?lang={tag}" hreflang="{tag}" lang="{tag}"{current}>{name}</a>"#)
        });
        let document = format!(
            include_str!("page.html"),
            language = Html::new(&self.mapper, context).language(),
            title = self.words("title", context),
            pages = pages.concat(),
            switch = self.text("languages", context),
            languages = languages.concat(),
            main = main,
        );
        (status, [(CACHE_CONTROL, "no-store")], response::Html(document)).into_response()
    }

    /// One attribute of the page's own message, escaped.
    fn words(&self, attribute: &str, context: &Context) -> String {
        self.text(&format!("{}.{attribute}", self.id), context)
    }

    fn text(&self, id: &str, context: &Context) -> String {
        escape(self.mapper.text(id, context).as_deref().unwrap_or(id))
    }
}
