//! Rules that produce raw errors.
