//! The mapper. `stack` holds what is built once, and `call` what runs for each call.

mod api;
mod call;
mod context;
#[cfg(feature = "reload")]
mod live;
pub(crate) mod stack;
mod words;

pub use api::Mapper;
pub use context::Context;
#[cfg(feature = "reload")]
pub use live::LiveMapper;
pub(crate) use words::TracedText;
