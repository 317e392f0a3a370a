//! Bounds the memory of one file's regexes. Ten bytes of one can compile to megabytes.

const TOTAL_MIB: usize = 128;
const MOST_MIB: usize = 10;
/// The engines tell only whether a regex fits a size, so each of these is tried in turn.
const SIZES: [usize; 6] = [64 << 10, 256 << 10, 1 << 20, 2 << 20, 4 << 20, MOST_MIB << 20];

#[derive(Clone, Default)]
pub(crate) struct RegexBudget {
    spent: usize,
}

impl RegexBudget {
    /// Pays for the last size that is tried, for each of a regex's separately compiled `parts`.
    /// `compile` gives `None` if the regex does not fit.
    pub(crate) fn compile<T>(
        &mut self,
        parts: usize,
        mut compile: impl FnMut(usize) -> Result<Option<T>, String>,
    ) -> Result<T, String> {
        let before = self.spent;
        for size in SIZES {
            self.spent = before.saturating_add(size.saturating_mul(parts));
            if self.spent > TOTAL_MIB << 20 {
                return Err(format!(
                    "together with those before it, it is past the limit of {TOTAL_MIB} MiB for compiled regexes"
                ));
            }
            if let Some(regex) = compile(size)? {
                return Ok(regex);
            }
        }
        Err(format!("it is past the limit of {MOST_MIB} MiB for one compiled regex"))
    }
}
