//! The model and its rules.

use fluent_error_msg::form::{Cleanup, Form, LiveForm};
use fluent_error_msg::rules::Rules;
use send_wrapper::SendWrapper;
use serde::Serialize;

use crate::server;

#[derive(Clone, Default, Serialize)]
pub struct Signup {
    pub username: String,
    pub email: String,
    pub password: String,
    pub budget: Option<f64>,
}

pub fn form() -> LiveForm<Signup> {
    // A rule's future must be `Send`, and a browser's request is not.
    let is_free = |name: &str, _: &Signup| SendWrapper::new(server::is_free(name.to_owned()));
    let rules = Rules::<Signup>::new()
        .field("username", |s| &s.username, |f| f.required().min_length(3).available(is_free))
        .field("email", |s| &s.email, |f| f.required().email())
        .field("password", |s| &s.password, |f| f.required().min_length(8))
        .field("budget", |s| &s.budget, |f| f.min(5).max(20_000));
    let settings = Form::new()
        .cleanups("username", [Cleanup::Trim])
        .cleanups("email", [Cleanup::Trim])
        .cleanups("budget", [Cleanup::Number]);
    LiveForm::new(Signup::default(), rules).with_form(settings)
}
