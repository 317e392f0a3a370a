//! Messages as answers to HTTP clients.
