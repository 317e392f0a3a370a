//! The two requests that the form makes.

use fluent_error_msg::RawError;
use fluent_error_msg::http::ProblemDetails;
use gloo_net::http::Request;
use serde::Serialize;

/// With no answer the name passes, since the server checks it again when the form is sent.
pub async fn is_free(name: String) -> bool {
    match Request::get("/api/available").query([("username", name)]).send().await {
        Ok(response) => response.json().await.unwrap_or(true),
        Err(_) => true,
    }
}

/// Sends the form. A failure always has at least one error.
pub async fn sign_up(model: &impl Serialize, language: &str) -> Result<(), Vec<RawError>> {
    let not_sent = || vec![RawError::new("not_sent")];
    let request = Request::post("/api/signup").header("accept-language", language);
    let request = request.json(model).map_err(|_| not_sent())?;
    let response = request.send().await.map_err(|_| not_sent())?;
    if response.ok() {
        return Ok(());
    }
    let errors = response.json::<ProblemDetails>().await.ok().map(|problem| problem.to_errors());
    Err(errors.filter(|errors| !errors.is_empty()).unwrap_or_else(not_sent))
}
