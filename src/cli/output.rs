//! Prints messages in each format.

use std::io::{self, Write};

use clap::ValueEnum;
use serde_json::json;

use crate::html::Html;
use crate::http::ProblemDetails;
use crate::mapper::{Context, Mapper};
use crate::messages::{Message, Messages, texts_once};

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub(super) enum Format {
    /// A line for each field
    #[default]
    Text,
    /// {"joined", "messages", "unmapped", "cut"}
    Json,
    /// RFC 9457 problem details
    Problem,
    /// An error summary that links to each field
    Html,
}

pub(super) fn write(
    out: &mut impl Write,
    format: Format,
    explain: bool,
    messages: &Messages,
    mapper: &Mapper,
    context: &Context,
) -> io::Result<()> {
    match format {
        Format::Text if explain => {
            messages.iter().try_for_each(|message| explained(out, message, messages))
        }
        Format::Text => {
            messages.by_field().try_for_each(|(_, of_field)| line(out, of_field, messages))
        }
        Format::Json if explain => write_json(out, &with_origins(messages)?),
        Format::Json => write_json(out, messages),
        Format::Problem => write_json(out, &ProblemDetails::new(messages.clone(), mapper, context)),
        Format::Html => match Html::new(mapper, context).summary(messages).trim_end() {
            "" => Ok(()),
            summary => writeln!(out, "{summary}"),
        },
    }
}

pub(super) fn write_json(out: &mut impl Write, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut *out, value)?;
    writeln!(out)
}

fn line(out: &mut impl Write, of_field: &[Message], messages: &Messages) -> io::Result<()> {
    if let Some(path) = of_field.first().map(Message::path).filter(|path| !path.is_root()) {
        write!(out, "{path}: ")?;
    }
    let mut joined = String::new();
    _ = messages.join(texts_once(of_field), &mut joined);
    writeln!(out, "{joined}")
}

fn explained(out: &mut impl Write, message: &Message, messages: &Messages) -> io::Result<()> {
    line(out, std::slice::from_ref(message), messages)?;
    writeln!(
        out,
        "    key {}, locale {}, from {}",
        message.key(),
        message.locale(),
        message.origin()
    )?;
    message.overrode().iter().try_for_each(|other| writeln!(out, "    overrode {other}"))
}

fn with_origins(messages: &Messages) -> serde_json::Result<serde_json::Value> {
    let mut value = serde_json::to_value(messages)?;
    let listed =
        value.get_mut("messages").and_then(|listed| listed.as_array_mut()).into_iter().flatten();
    for (members, message) in listed.filter_map(|listed| listed.as_object_mut()).zip(messages) {
        let origin = [
            ("layer", json!(message.layer())),
            ("file", json!(message.file())),
            ("line", json!(message.line())),
            ("id", json!(message.id())),
            ("overrode", json!(message.overrode())),
        ];
        members.extend(origin.map(|(name, value)| (name.to_owned(), value)));
    }
    Ok(value)
}
