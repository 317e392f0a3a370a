use fluent_error_msg::http::ProblemDetails;
use fluent_error_msg::{Layer, Mapper};

use crate::support::*;

fn problem(mapper: &Mapper, header: &str) -> ProblemDetails {
    mapper.problem_details(&[], &lang(header))
}

#[test]
fn the_title_follows_the_last_status() {
    let mut problem = problem(&Mapper::new(), "en");
    for (status, title) in [
        (404, "Not found"),
        (503, "Something went wrong on our side"),
        (422, "Some of the information is not valid"),
        (418, "The request could not be completed"),
        (7, "Something went wrong on our side"),
    ] {
        problem = problem.with_status(status);
        assert_eq!(problem.title(), title);
    }
}

#[test]
fn a_title_that_the_app_gave_stays() {
    let general = || en("builtin-problem-title = Oops");
    assert_eq!(problem(&stack([general()]), "en").with_status(409).title(), "Oops");
    let in_call = Mapper::new().problem_details(&[], &lang("en").layer(general()));
    assert_eq!(in_call.with_status(409).title(), "Oops");
    assert_eq!(problem(&Mapper::new(), "en").with_title("Mine").with_status(409).title(), "Mine");

    let polish = stack([Layer::new().ftl("pl", "builtin-problem-title = Ups")]);
    assert_eq!(problem(&polish, "en").with_status(404).title(), "Not found");
}

#[test]
fn an_app_words_each_status() {
    let mapper =
        stack([en("builtin-problem-title = Oops\nbuiltin-status-title = { $app } { $status }")]);
    let problem = mapper.problem_details(&[], &lang("en").var("app", "Acme"));
    assert_eq!(problem.title(), "Oops");
    assert_eq!(problem.with_status(502).title(), "Acme 500");
}

#[test]
fn problem_details_can_cross_threads_and_panics() {
    fn holds<T: Send + Sync + std::panic::UnwindSafe + std::panic::RefUnwindSafe>(_: T) {}
    holds(problem(&Mapper::new(), "en"));
}
