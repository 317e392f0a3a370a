//! Calls with very many errors.

use fluent_error_msg::RawError;

/// `count` errors of three keys, on one field or each on its own.
pub fn many(count: usize, distinct: bool) -> Vec<RawError> {
    let error = |n: usize| {
        let path = format!("items[{}].name", if distinct { n } else { 0 });
        RawError::new(["maxlength", "required", "email"][n % 3])
            .param("required_length", 22)
            .at(path)
    };
    (0..count).map(error).collect()
}
