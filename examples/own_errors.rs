//! An app's own error enum becomes raw errors through `From`.

use fluent_error_msg::{Context, Error, Layer, Mapper, RawError, Severity};

enum SignupError {
    NameTaken,
    TooYoung { min: u8 },
    BreachedPassword { count: u32 },
}

impl From<SignupError> for RawError {
    fn from(error: SignupError) -> Self {
        match error {
            SignupError::NameTaken => Self::new("taken").at("username"),
            SignupError::TooYoung { min } => Self::new("min").param("min", min).at("age"),
            SignupError::BreachedPassword { count } => Self::new("breached")
                .param("count", count)
                .at("password")
                .with_severity(Severity::Warning),
        }
    }
}

fn main() -> Result<(), Error> {
    // `taken` and `min` are built in, so only the app's own key needs words.
    let mapper = Mapper::new()
        .scope(Layer::new().message("breached", "Known leaks of this password: { $count }."))?;

    let found = [
        SignupError::NameTaken,
        SignupError::TooYoung { min: 16 },
        SignupError::BreachedPassword { count: 52_000 },
    ];
    for message in &mapper.map(&found.map(RawError::from), &Context::new()) {
        println!("{} in {}: {}", message.severity(), message.path(), message.text());
    }
    Ok(())
}
