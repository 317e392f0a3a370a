//! `validate`.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;

use super::errors;
use super::failure::Failure;
use super::map::Options;
use crate::rules::valdr::Constraints;

#[derive(Args)]
pub(super) struct Validate {
    /// The JSON object to check; - is standard input
    #[arg(value_name = "DATA.json")]
    data: PathBuf,
    /// Constraints in valdr's format
    #[arg(long, value_name = "FILE")]
    constraints: PathBuf,
    /// Which of the file's types the data has
    #[arg(long = "type", value_name = "NAME")]
    type_name: String,
    #[command(flatten)]
    options: Options,
}

impl Validate {
    pub(super) fn run(self, out: &mut impl Write) -> Result<bool, Failure> {
        let constraints = Constraints::load(&self.constraints)?.of_type(&self.type_name)?;
        let (data, _) = errors::read_json(&self.data)?;
        let report = constraints.validate_json(&data);
        self.options.print(&report, out)?;
        Ok(report.is_valid())
    }
}
