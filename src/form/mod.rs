//! When a UI shows a message.
