//! Messages and forms as accessible HTML.
//!
//! [`Html`] draws a field's messages and an error summary, and gives the attributes that tie an input
//! to them. All text and attributes are escaped. With the feature `rules`, `constraints` gives an
//! input's attributes from its rules, and `PlainForm` draws a whole form from rules, a JSON Schema
//! or valdr's constraints.
//!
//! ```
//! use fluent_error_msg::html::Html;
//! use fluent_error_msg::{Context, Mapper, RawError};
//!
//! let (mapper, context) = (Mapper::new(), Context::new());
//! let messages = mapper.map(&[RawError::new("required").at("email")], &context);
//!
//! let html = Html::new(&mapper, &context);
//! let page = format!(
//!     "{}{}<input {}>{}",
//!     html.summary(&messages),
//!     html.label("email"),
//!     html.attributes("email", &messages),
//!     html.messages("email", &messages),
//! );
//! assert!(page.contains(r##"<a href="#field-email">Fill in “Email”.</a>"##));
//! assert!(page.contains(r#"aria-invalid="true" aria-describedby="field-email--messages""#));
//! ```

#[cfg(feature = "rules")]
mod choices;
#[cfg(feature = "rules")]
mod draw;
#[cfg(feature = "rules")]
mod grouped;
mod id;
#[cfg(feature = "rules")]
mod input;
#[cfg(feature = "rules")]
mod limits;
mod markup;
mod part;
#[cfg(feature = "rules")]
mod picked;
#[cfg(feature = "rules")]
mod plain;
#[cfg(feature = "rules")]
mod plan;
#[cfg(feature = "rules")]
mod posted;
mod render;
#[cfg(feature = "rules")]
mod request;
#[cfg(feature = "rules")]
mod schema;
#[cfg(feature = "rules")]
mod setting;
#[cfg(feature = "rules")]
mod slot;
#[cfg(feature = "rules")]
mod values;
#[cfg(feature = "rules")]
mod words;

#[cfg(feature = "rules")]
pub use input::{Input, constraints};
pub use markup::{Attributes, escape};
pub use part::Part;
#[cfg(feature = "rules")]
pub use plain::PlainForm;
pub use render::Html;
#[cfg(feature = "rules")]
pub use slot::Slot;
