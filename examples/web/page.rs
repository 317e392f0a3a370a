//! Serves one form that has rules: blank, checked while it is filled in, and submitted.

use std::sync::Arc;

use axum::extract::{Form, Query, State};
use axum::http::{HeaderMap, StatusCode};
use axum::response::Response;
use axum::routing::{MethodRouter, get};
use fluent_error_msg::Context;
use fluent_error_msg::form::LiveForm;
use fluent_error_msg::html::{Html, PlainForm};
use fluent_error_msg::rules::Rules;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::frame::{Frame, Options};

pub struct Page<T> {
    pub frame: Frame,
    pub rules: Rules<T>,
    pub form: PlainForm,
    /// Cleans up what was posted, and validates it.
    pub live: fn(T, &Rules<T>) -> LiveForm<T>,
    /// Whom to thank.
    pub customer: fn(&T) -> &str,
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
            page.frame.thanks((page.customer)(live.model()), &options, context)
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
        let Frame { id, mapper } = &self.frame;
        let form = self.form.clone().state(live).submit(format!("{id}.submit"));
        let messages = live.messages(mapper, context);
        let form = form.render(&Html::new(mapper, context), live.model(), &messages);
        self.frame.with_form(status, form, options, context)
    }
}
