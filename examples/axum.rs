//! A JSON API that answers in the client's language, also when the body fails to deserialize.
//!
//! ```text
//! cargo run --example axum --features axum,serde_path_to_error,validator [-- PORT]
//! curl -i 127.0.0.1:3000/signup -H 'Accept-Language: de' --json '{"email": "x", "newPassword": "y"}'
//! curl -i 127.0.0.1:3000/signup -H 'Accept-Language: pl' --json '{"email": 5}'
//! ```

use std::error::Error;
use std::net::Ipv4Addr;

use axum::extract::State;
use axum::extract::rejection::JsonRejection;
use axum::http::StatusCode;
use axum::routing::post;
use axum::{Json, Router};
use fluent_error_msg::http::ProblemDetails;
use fluent_error_msg::{Context, Mapper, RawError, from};
use validator::Validate;

#[derive(serde::Deserialize, Validate)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct Signup {
    #[validate(email)]
    email: String,
    #[validate(length(min = 8, max = 64))]
    new_password: String,
}

async fn signup(
    State(mapper): State<Mapper>,
    context: Context,
    body: Result<Json<Signup>, JsonRejection>,
) -> Result<StatusCode, ProblemDetails> {
    let Json(signup) = body.map_err(|rejection| {
        let problem = mapper.problem_details(&body_errors(&rejection), &context);
        problem.with_status(rejection.status().as_u16())
    })?;
    signup.validate().map_err(|errors| {
        mapper.problem_details(&from::camel_case(from::validator(&errors)), &context)
    })?;
    Ok(StatusCode::CREATED)
}

/// axum deserializes through `serde_path_to_error`, and keeps that error as a source.
fn body_errors(rejection: &JsonRejection) -> Vec<RawError> {
    std::iter::successors(rejection.source(), |&error| error.source())
        .find_map(|error| error.downcast_ref::<serde_path_to_error::Error<serde_json::Error>>())
        .map(from::serde_error)
        .unwrap_or_default()
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn Error>> {
    let port = std::env::args().nth(1).map_or(Ok(3000), |port| port.parse())?;
    let listener = tokio::net::TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await?;
    println!("Listening on http://{}", listener.local_addr()?);
    let app = Router::new().route("/signup", post(signup)).with_state(Mapper::new());
    Ok(axum::serve(listener, app).await?)
}
