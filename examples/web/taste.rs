//! A form that is declared once: its inputs and its validation both come from the model's schema.

use std::error::Error;
use std::sync::Arc;

use axum::extract::{Form, Query, State};
use axum::http::{HeaderMap, StatusCode};
use axum::response::Response;
use axum::routing::{MethodRouter, get};
use fluent_error_msg::html::{Html, Input, PlainForm};
use fluent_error_msg::{Mapper, from};
use schemars::JsonSchema;

use crate::frame::{Frame, Options};

#[derive(JsonSchema)]
#[allow(dead_code, reason = "the example stores nothing")]
struct Taste {
    #[validate(length(min = 1, max = 40))]
    name: String,
    tea: Tea,
    #[validate(length(max = 2))]
    extras: Vec<Extra>,
    times: Vec<Time>,
    #[schemars(extend("multipleOf" = 15))]
    steep: Option<i32>,
}

#[derive(JsonSchema)]
#[serde(rename_all = "lowercase")]
#[allow(dead_code, reason = "the example stores nothing")]
enum Tea {
    Black,
    Green,
    Herbal,
}

#[derive(JsonSchema)]
#[serde(rename_all = "lowercase")]
#[allow(dead_code, reason = "the example stores nothing")]
enum Extra {
    Milk,
    Lemon,
    Honey,
}

#[derive(JsonSchema)]
#[serde(rename_all = "lowercase")]
#[allow(dead_code, reason = "the example stores nothing")]
enum Time {
    Morning,
    Afternoon,
    Evening,
}

struct Page {
    frame: Frame,
    form: PlainForm,
    validator: jsonschema::Validator,
}

pub fn route(mapper: Mapper) -> Result<MethodRouter, Box<dyn Error>> {
    let schema = schemars::schema_for!(Taste);
    let form = PlainForm::from_schema(&schema)?
        .input("tea", Input::Radios)
        .input("times", Input::MultiSelect)
        .submit("taste.submit");
    let validator = jsonschema::validator_for(schema.as_value())?;
    let page = Page { frame: Frame { id: "taste", mapper }, form, validator };
    Ok(get(blank).post(posted).with_state(Arc::new(page)))
}

async fn blank(
    State(page): State<Arc<Page>>,
    Query(options): Query<Options>,
    headers: HeaderMap,
) -> Response {
    let context = options.context(&headers);
    let form = page.form.render(&Html::new(&page.frame.mapper, &context), &(), &[]);
    page.frame.with_form(StatusCode::OK, form, &options, &context)
}

async fn posted(
    State(page): State<Arc<Page>>,
    Query(options): Query<Options>,
    headers: HeaderMap,
    Form(posted): Form<Vec<(String, String)>>,
) -> Response {
    let (Page { frame, form, validator }, context) = (&*page, options.context(&headers));
    let values = match form.read(&posted) {
        Ok(values) => values,
        Err(error) => return crate::frame::failure(&error),
    };
    let errors = from::jsonschema(validator.iter_errors(&values));
    let status = match options.touched {
        Some(_) => StatusCode::OK,
        None if errors.is_empty() => {
            return frame.thanks(values["name"].as_str().unwrap_or_default(), &options, context);
        }
        None => StatusCode::UNPROCESSABLE_ENTITY,
    };
    let html = Html::new(&frame.mapper, &context);
    let form = form.render(&html, &values, &form.messages(&html, &errors));
    frame.with_form(status, form, &options, &context)
}
