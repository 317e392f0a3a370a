//! When a UI shows a message. It is tied to no UI framework.
//!
//! A [`Form`] holds raw errors from any source and what the person has done to each field. It gives
//! the messages that are due, in whichever language is asked for. With the feature `rules`, a `LiveForm`
//! also holds the model, and validates it on each change.
//!
//! ```
//! use fluent_error_msg::form::Form;
//! use fluent_error_msg::{Context, Mapper, RawError};
//!
//! let (mapper, context) = (Mapper::new(), Context::new());
//! let mut form = Form::new();
//! form.set_errors([RawError::new("required").at("name"), RawError::new("email").at("email")]);
//! assert!(form.messages(&mapper, &context).is_empty());
//!
//! form.touch("name");
//! assert_eq!(form.messages(&mapper, &context).to_string(), "Fill in “Name”.");
//!
//! form.submit();
//! assert_eq!(form.messages(&mapper, &context).len(), 2);
//! ```

mod by_field;
mod cleanup;
#[cfg(feature = "rules")]
mod conditions;
mod errors;
#[cfg(feature = "rules")]
mod event;
mod field;
#[cfg(feature = "rules")]
mod findings;
#[cfg(feature = "rules")]
mod live;
mod paths;
mod state;
#[cfg(feature = "rules")]
mod ticket;
mod types;
mod when;

pub use cleanup::Cleanup;
#[cfg(feature = "rules")]
pub use event::Event;
#[cfg(feature = "rules")]
pub use findings::Answers;
#[cfg(feature = "rules")]
pub use live::LiveForm;
pub use types::{Field, Form, State, When};
