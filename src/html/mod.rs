//! Messages and forms as accessible HTML.
//!
//! [`Html`] draws a field's messages and an error summary, and gives the attributes that tie an input
//! to them. All text and attributes are escaped.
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
//! assert!(page.contains(r##"<a href="#field-email">Email must be filled in.</a>"##));
//! assert!(page.contains(r#"aria-invalid="true" aria-describedby="field-email--messages""#));
//! ```

mod id;
mod markup;
mod part;
mod render;

pub use markup::{Attributes, escape};
pub use part::Part;
pub use render::Html;
