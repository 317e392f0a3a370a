//! The command. It lives in the library to share its readers of files, and is not part of the API.

mod check;
mod command;
mod errors;
mod failure;
mod map;
mod output;
mod validate;

pub use command::main;
