//! `check`.

use std::io::Write;
use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::failure::Failure;
use super::output;
use crate::layer::Layer;
use crate::mapper::Mapper;

#[derive(Args)]
pub(super) struct Check {
    /// The layers of one stack, outermost first
    #[arg(value_name = "PATH", required = true)]
    layers: Vec<PathBuf>,
    /// A key that the app produces, with any parameters, such as `weak <score>`; repeatable
    #[arg(long = "key", value_name = "SIGNATURE")]
    keys: Vec<String>,
    /// A field that the app has, to find labels that are missing or for no field; repeatable
    #[arg(long = "field", value_name = "NAME")]
    fields: Vec<String>,
    /// A variable that the app passes in its calls; repeatable
    #[arg(long = "var", value_name = "NAME")]
    vars: Vec<String>,
    /// A function that the app registers; repeatable
    #[arg(long = "function", value_name = "NAME")]
    functions: Vec<String>,
    /// The locale that the others are compared with [default: the layers', or en]
    #[arg(long, value_name = "TAG")]
    default_locale: Option<String>,
    /// The shape of the output
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    /// Findings with their source lines, and a table of coverage
    #[default]
    Text,
    /// {"ok", "findings", "coverage"}
    Json,
}

impl Check {
    pub(super) fn run(self, out: &mut impl Write) -> Result<bool, Failure> {
        let mut mapper = Mapper::new();
        for path in &self.layers {
            mapper = mapper.scope_despite_faults(Layer::load(path)?);
        }
        // A check only looks functions up, and never calls them.
        let of_app = self
            .functions
            .iter()
            .fold(Layer::new().name("arguments"), |layer, name| layer.function(name, |_| None));
        let mapper =
            mapper.scope(self.default_locale.iter().fold(of_app, Layer::default_locale))?;

        let vars = self.vars.iter().filter_map(|var| var.split('=').next());
        let report = crate::check::Check::new()
            .keys(&self.keys)
            .fields(&self.fields)
            .vars(vars)
            .run(&mapper);
        match self.format {
            Format::Text => writeln!(out, "{report}")?,
            Format::Json => output::write_json(out, &report)?,
        }
        Ok(report.is_ok())
    }
}
