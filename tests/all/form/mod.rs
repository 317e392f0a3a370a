//! Form state, and when messages show.

#[cfg(feature = "rules")]
mod asking;
mod cleanup;
#[cfg(feature = "rules")]
mod items;
#[cfg(feature = "rules")]
mod live;
mod number;
mod state;

use fluent_error_msg::form::Form;
use fluent_error_msg::{Context, Mapper, Messages, RawError};

fn errors(texts: &[&str]) -> Vec<RawError> {
    texts.iter().map(|text| text.parse().unwrap()).collect()
}

fn keys(messages: &Messages) -> Vec<String> {
    messages.iter().map(|message| format!("{}: {}", message.path(), message.key())).collect()
}

fn shown(form: &Form) -> Vec<String> {
    keys(&form.messages(&Mapper::new(), &Context::new()))
}

fn held(form: &Form) -> Vec<String> {
    form.errors().map(|error| format!("{}: {}", error.path(), error.key())).collect()
}

#[cfg(feature = "rules")]
fn answered<T>(future: impl Future<Output = T>) -> T {
    use std::task::{Context, Poll, Waker};
    match std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(answers) => answers,
        Poll::Pending => panic!("these rules answer at once"),
    }
}

const NONE: [&str; 0] = [];
