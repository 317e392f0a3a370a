//! Reads the arguments, runs a subcommand and sets the exit status.

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use super::failure::Failure;
use super::{check, map, validate};
use crate::builtin;

/// Turns raw validation errors into messages that people can act on, in their language.
#[derive(Parser)]
#[command(name = "fluent-error-msg", version)]
#[command(
    after_help = "Exit status: 0 on success, 1 when `check` finds an error or `validate` an invalid value, \
                        2 for bad usage or input that cannot be read."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Map errors to messages
    Map(map::Map),
    /// Find mistakes in catalogs and layers
    Check(check::Check),
    /// Check JSON against constraints in valdr's format
    Validate(validate::Validate),
    /// List the built-in keys with their parameters
    Keys,
    /// List the built-in locales
    Locales,
}

/// Drops what a reader such as `head` no longer wants, so that the exit status still gives the verdict.
struct Stdout(io::StdoutLock<'static>);

fn unless_closed<T>(written: io::Result<T>, dropped: T) -> io::Result<T> {
    match written {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(dropped),
        written => written,
    }
}

impl Write for Stdout {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        unless_closed(self.0.write(bytes), bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        unless_closed(self.0.flush(), ())
    }
}

/// Runs the command on the process's arguments.
pub fn main() -> ExitCode {
    let mut out = BufWriter::new(Stdout(io::stdout().lock()));
    let passed = match Cli::parse().command {
        Command::Map(map) => map.run(&mut out),
        Command::Check(check) => check.run(&mut out),
        Command::Validate(validate) => validate.run(&mut out),
        Command::Keys => list(&mut out, builtin::KEYS),
        Command::Locales => list(&mut out, builtin::LOCALES.iter().map(builtin::Locale::tag)),
    };
    match passed.and_then(|passed| Ok(out.flush().map(|()| passed)?)) {
        Ok(passed) => ExitCode::from(u8::from(!passed)),
        Err(failure) => {
            _ = writeln!(io::stderr(), "{failure}");
            ExitCode::from(2)
        }
    }
}

fn list(
    out: &mut impl Write,
    items: impl IntoIterator<Item: std::fmt::Display>,
) -> Result<bool, Failure> {
    items.into_iter().try_for_each(|item| writeln!(out, "{item}"))?;
    Ok(true)
}
