//! Tests of `from`.
