//! Serves one form: blank, checked while it is filled in, and submitted.

use std::sync::Arc;

use axum::extract::{Form, Query, State};
use axum::http::header::{ACCEPT_LANGUAGE, CACHE_CONTROL};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{self, IntoResponse, Response};
use axum::routing::{MethodRouter, get};
use fluent_error_msg::form::LiveForm;
use fluent_error_msg::html::{Html, PlainForm, escape};
use fluent_error_msg::rules::Rules;
use fluent_error_msg::{Context, Mapper};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::LANGUAGES;

pub struct Page<T> {
    /// The Fluent message with the page's words.
    pub id: &'static str,
    pub mapper: Mapper,
    pub rules: Rules<T>,
    pub form: PlainForm,
    /// Cleans up what was posted, and validates it.
    pub live: fn(T, &Rules<T>) -> LiveForm<T>,
    /// Whom to thank.
    pub customer: fn(&T) -> &str,
}

#[derive(Deserialize)]
struct Options {
    /// The choice of the language switch.
    lang: Option<String>,
    /// From `check.js`: the fields that have lost focus. The form is then checked and not submitted.
    touched: Option<String>,
}

impl Options {
    fn language(&self) -> Option<&'static str> {
        LANGUAGES.into_iter().find(|tag| self.lang.as_deref() == Some(tag))
    }

    fn context(&self, headers: &HeaderMap) -> Context {
        let browser = headers.get(ACCEPT_LANGUAGE).and_then(|header| header.to_str().ok());
        Context::new().accept_language(self.language().or(browser).unwrap_or_default())
    }
}

impl<T: Default + DeserializeOwned + Serialize + Send + Sync + 'static> Page<T> {
    pub fn route(self) -> MethodRouter {
        get(Self::blank).post(Self::posted).with_state(Arc::new(self))
    }

    async fn blank(
        State(page): State<Arc<Self>>,
        Query(options): Query<Options>,
        headers: HeaderMap,
    ) -> Response {
        let live = (page.live)(T::default(), &page.rules);
        page.with_form(StatusCode::OK, &live, &options, &options.context(&headers))
    }

    async fn posted(
        State(page): State<Arc<Self>>,
        Query(options): Query<Options>,
        headers: HeaderMap,
        Form(model): Form<T>,
    ) -> Response {
        let context = options.context(&headers);
        let mut live = (page.live)(model, &page.rules);
        let answers = live.check().await;
        live.apply(answers);

        if let Some(touched) = &options.touched {
            // The names come from the request, and no field has a long one.
            touched.split(',').filter(|name| name.len() < 64).for_each(|name| live.touch(name));
            page.with_form(StatusCode::OK, &live, &options, &context)
        } else if live.submit() {
            let context = context.var("name", (page.customer)(live.model()));
            let thanks = format!("<h1>{}</h1>", page.words("done", &context));
            page.document(StatusCode::OK, &thanks, &options, &context)
        } else {
            page.with_form(StatusCode::UNPROCESSABLE_ENTITY, &live, &options, &context)
        }
    }

    fn with_form(
        &self,
        status: StatusCode,
        live: &LiveForm<T>,
        options: &Options,
        context: &Context,
    ) -> Response {
        let form = self.form.clone().state(live).submit(format!("{}.submit", self.id));
        let messages = live.messages(&self.mapper, context);
        match form.render(&Html::new(&self.mapper, context), live.model(), &messages) {
            Ok(form) => {
                let (title, lead) = (self.words("title", context), self.words("lead", context));
                let main = format!("<h1>{title}</h1>\n<p class=\"lead\">{lead}</p>\n{form}");
                self.document(status, &main, options, context)
            }
            Err(error) => (StatusCode::INTERNAL_SERVER_ERROR, error.to_string()).into_response(),
        }
    }

    fn document(
        &self,
        status: StatusCode,
        main: &str,
        options: &Options,
        context: &Context,
    ) -> Response {
        let query = options.language().map(|tag| format!("?lang={tag}")).unwrap_or_default();
        let pages = [("signup", "/"), ("checkout", "/checkout")].map(|(id, path)| {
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
