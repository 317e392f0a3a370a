//! What ends the command with the exit status 2.

use std::io;

use crate::problem::Error;

/// Why a command could not do its work.
#[derive(Debug, thiserror::Error)]
pub(super) enum Failure {
    #[error("{0:#}")]
    Input(#[from] Error),
    #[error("error: cannot write the output: {0}")]
    Output(#[from] io::Error),
}
