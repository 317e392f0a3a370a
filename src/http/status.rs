//! What a status means.

/// 422 Unprocessable Content.
pub(super) const STATUS: u16 = 422;

/// A number outside 200 to 599 cannot end a request, so it is the server's fault.
pub(super) fn sendable(status: u16) -> u16 {
    if (200..600).contains(&status) { status } else { 500 }
}

/// The built-in key that says what a status means.
pub(super) fn key_of(status: u16) -> &'static str {
    match status {
        401 => "unauthorized",
        403 => "forbidden",
        404 => "not_found",
        409 => "conflict",
        410 => "expired",
        413 => "too_large",
        415 => "unsupported_media_type",
        422 => "invalid",
        429 => "rate_limited",
        500.. => "server_error",
        _ => "bad_request",
    }
}
