//! Keys that are written `/regex/` or `/regex/i`. This is the mapper's only use of the regex engine.

use std::sync::Arc;

use regex::RegexBuilder;

use crate::input::RegexBudget;

/// Whether a key matches. Behind a pointer, the engine's code is linked only where one is compiled.
pub(crate) type KeyRegex = Arc<dyn Fn(&str) -> bool + Send + Sync>;

/// `None` for a key that is no regex.
#[inline(never)]
pub(super) fn compile(key: &str, budget: &mut RegexBudget) -> Result<Option<KeyRegex>, String> {
    let mut builder = match key.strip_prefix('/').and_then(|key| key.rsplit_once('/')) {
        Some((pattern, "")) => RegexBuilder::new(pattern),
        Some((pattern, flags)) if flags.chars().all(|flag| "imsux".contains(flag)) => {
            RegexBuilder::new(&format!("(?{flags}){pattern}"))
        }
        _ => return Ok(None),
    };
    let regex = budget.compile(1, |size| match builder.size_limit(size).build() {
        Ok(regex) => Ok(Some(regex)),
        Err(regex::Error::CompiledTooBig(_)) => Ok(None),
        // The crate's error draws the regex over several lines, and ends with the cause.
        Err(error) => Err(error.to_string().rsplit("error: ").next().unwrap_or_default().into()),
    })?;
    Ok(Some(Arc::new(move |key| regex.is_match(key))))
}
