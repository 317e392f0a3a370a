//! `map`, and the options that `validate` shares with it.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::Args;

use super::errors;
use super::failure::Failure;
use super::output::{self, Format};
use crate::layer::{Layer, Order, Unmapped};
use crate::locale::Isolate;
use crate::mapper::{Context, Mapper};
use crate::problem::{Error, ProblemKind};
use crate::raw::{RawError, Value};

#[derive(Args)]
pub(super) struct Map {
    /// Errors in the text form, such as 'password: minlength 8'
    #[arg(value_name = "ERROR", required_unless_present = "input")]
    errors: Vec<String>,
    /// JSON: a list of {key, params, path, message}, or Angular's errors; - is standard input
    #[arg(long, value_name = "FILE")]
    input: Option<PathBuf>,
    #[command(flatten)]
    options: Options,
}

impl Map {
    pub(super) fn run(self, out: &mut impl Write) -> Result<bool, Failure> {
        let (mut errors, warnings) =
            self.input.as_deref().map(errors::read_errors).transpose()?.unwrap_or_default();
        for warning in warnings {
            _ = writeln!(io::stderr(), "warning: {warning}");
        }
        for (number, text) in (1..).zip(&self.errors) {
            let place = |error| Error::new(ProblemKind::Syntax, format!("ERROR {number}, {error}"));
            errors.push(text.parse().map_err(place)?);
        }
        self.options.print(&errors, out)?;
        Ok(true)
    }
}

#[derive(Args)]
pub(super) struct Options {
    /// Languages, as in Accept-Language [default: LC_ALL, LC_MESSAGES or LANG]
    #[arg(long, value_name = "TAGS")]
    lang: Option<String>,
    /// A folder, a path with {locale} or a JSON layer; repeat it, outermost first
    #[arg(long = "layer", value_name = "PATH")]
    layers: Vec<PathBuf>,
    /// Leave out the built-in messages
    #[arg(long)]
    no_builtin: bool,
    /// Fail if a catalog has a broken entry
    #[arg(long)]
    strict: bool,
    /// The label for every error of this call
    #[arg(long, value_name = "LABEL", allow_hyphen_values = true)]
    field: Option<String>,
    /// A variable for the messages; repeatable
    #[arg(long = "var", value_name = "NAME=VALUE", value_parser = variable)]
    vars: Vec<(String, Value)>,
    /// The most messages for each field; negative for no limit
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    limit: Option<isize>,
    /// The most messages in all; negative for no limit
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    total_limit: Option<isize>,
    /// mappings, errors, either with -reversed, or keys with commas between them
    #[arg(long, value_parser = order)]
    order: Option<Result<Order, Vec<String>>>,
    /// What joins messages [default: one space]
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    separator: Option<String>,
    /// What an unknown key gives: generic or skip
    #[arg(long, value_name = "HOW")]
    unmapped: Option<Unmapped>,
    /// When values get bidi isolation marks: auto, always or never
    #[arg(long, value_name = "WHEN")]
    isolate: Option<Isolate>,
    /// The shape of the output
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Show where each message came from, and what it overrode
    #[arg(long)]
    explain: bool,
}

impl Options {
    pub(super) fn print(&self, errors: &[RawError], out: &mut impl Write) -> Result<(), Failure> {
        let (mapper, context) = (self.mapper()?, self.context());
        let messages = mapper.map(errors, &context);

        let mut diagnostics = io::BufWriter::new(io::stderr().lock());
        let of_call =
            messages.problems().iter().filter(|problem| !mapper.problems().contains(problem));
        for problem in mapper.problems().iter().chain(of_call) {
            _ = writeln!(diagnostics, "warning: {problem}");
        }
        if self.format != Format::Json {
            for error in messages.unmapped() {
                let field = if error.path().is_root() {
                    String::new()
                } else {
                    format!(" of `{}`", error.path())
                };
                _ = writeln!(
                    diagnostics,
                    "warning: no message for the key `{}`{field}",
                    error.key()
                );
            }
        }
        drop(diagnostics);
        Ok(output::write(out, self.format, self.explain, &messages, &mapper, &context)?)
    }

    fn mapper(&self) -> Result<Mapper, Error> {
        self.layers.iter().try_fold(
            if self.no_builtin { Mapper::empty() } else { Mapper::new() },
            |mapper, path| {
                let layer = Layer::load(path)?;
                mapper.scope(if self.strict { layer.strict(true) } else { layer })
            },
        )
    }

    fn context(&self) -> Context {
        fn set<T>(layer: Layer, value: Option<T>, set: impl FnOnce(Layer, T) -> Layer) -> Layer {
            match value {
                Some(value) => set(layer, value),
                None => layer,
            }
        }
        let mut layer =
            set(Layer::new(), self.limit.map(|limit| usize::try_from(limit).ok()), Layer::limit);
        layer = set(
            layer,
            self.total_limit.map(|limit| usize::try_from(limit).ok()),
            Layer::total_limit,
        );
        layer = set(layer, self.separator.as_ref(), Layer::separator);
        layer = set(layer, self.unmapped, Layer::unmapped);
        layer = set(layer, self.isolate, Layer::isolate);
        layer = set(layer, self.order.clone(), |layer, order| match order {
            Ok(order) => layer.order(order),
            Err(keys) => layer.order_keys(keys),
        });

        let from_environment = || {
            ["LC_ALL", "LC_MESSAGES", "LANG"]
                .iter()
                .find_map(|name| std::env::var(name).ok().filter(|value| !value.is_empty()))
        };
        let languages = self.lang.clone().or_else(from_environment).unwrap_or_default();
        let context = Context::new().accept_language(languages).layer(layer).explain(self.explain);
        let context =
            self.vars.iter().fold(context, |context, (name, value)| context.var(name, value));
        self.field.iter().fold(context, Context::field)
    }
}

/// A named order, or else keys. One word alone must be a built-in key, so that a typo is not taken for one.
fn order(text: &str) -> Result<Result<Order, Vec<String>>, Error> {
    if text.contains(',') || crate::builtin::Signature::find(text).is_some() {
        return Ok(Err(text.split(',').map(|key| key.trim().to_owned()).collect()));
    }
    text.parse().map(Ok)
}

/// As in the text form, a value that reads as a number is one, unless it is quoted.
fn variable(text: &str) -> Result<(String, Value), &'static str> {
    let (name, value) =
        text.split_once('=').filter(|(name, _)| !name.is_empty()).ok_or("expected NAME=VALUE")?;
    let unquoted = value.strip_prefix('"').and_then(|value| value.strip_suffix('"'));
    Ok((
        name.to_owned(),
        unquoted
            .map(Value::from)
            .or_else(|| Value::parse_number(value))
            .unwrap_or_else(|| value.into()),
    ))
}
