//! An app on `validator` 0.18.

extern crate validator_0_18 as validator;

mod shared;
