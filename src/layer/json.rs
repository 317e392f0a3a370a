//! JSON layers. docs/layers.md describes the format.

use std::path::Path;
use std::str::FromStr;
use std::sync::Arc;

use smol_str::SmolStr;

use super::content::{Content, not_a_locale};
use super::discover;
use super::id_pattern::IdPattern;
use super::mapping::Mapping;
use super::settings::{Offer, OwnMessages, Sorting};
use crate::input::{Fault, Json, MAX_FILE_MIB, Member, read_file};
use crate::locale::Locale;
use crate::name::{Name, unknown};
use crate::problem::{Document, Error, Spot};
use crate::raw::{FieldPath, flatten};

const MEMBERS: [&str; 17] = [
    "ftl",
    "messages",
    "fields",
    "context",
    "order",
    "limit",
    "total_limit",
    "separator",
    "unmapped",
    "own_messages",
    "labels",
    "label_ids",
    "locales",
    "default_locale",
    "isolate",
    "strict",
    "$schema",
];

pub(super) fn load(path: &Path) -> Result<Content, Error> {
    let document = Arc::new(read_file(path, MAX_FILE_MIB)?);
    let json = Json::parse(&document)?;
    let mut reader = Reader { document: Some(&document), content: Content::default(), ftl: None };
    reader.layer(&json).map_err(|fault| fault.in_document(&document))?;
    if let Some(ftl) = reader.ftl {
        reader.content.append(discover::load(&path.parent().unwrap_or(Path::new("")).join(ftl))?);
    }
    Ok(reader.content)
}

/// What a layer with no file of its own holds, and its member `ftl`.
pub(super) fn read(json: &Json) -> Result<(Content, Option<&str>), Fault> {
    let mut reader = Reader { document: None, content: Content::default(), ftl: None };
    reader.layer(json)?;
    Ok((reader.content, reader.ftl))
}

struct Reader<'a> {
    document: Option<&'a Arc<Document>>,
    content: Content,
    ftl: Option<&'a str>,
}

impl<'a> Reader<'a> {
    fn layer(&mut self, json: &'a Json) -> Result<(), Fault> {
        let Json::Object(members) = json else {
            return Err(Fault::new(format!("a layer must be an object, not {}", json.kind())));
        };
        for member in members {
            let settings = &mut self.content.settings;
            match member.name.as_str() {
                name if member.value == Json::Null && MEMBERS.contains(&name) => {}
                "ftl" => self.ftl = Some(member.text()?),
                "messages" => self.messages(None, member)?,
                "fields" => member.members()?.iter().try_for_each(|field| self.field(field))?,
                "context" => {
                    let vars = flatten(member.members()?).into_iter();
                    self.content.vars.extend(vars.map(|(name, value)| (Name::new(&name), value)));
                }
                "order" if matches!(member.value, Json::List(_)) => {
                    settings.order = Some(Sorting::keys(member.texts()?))
                }
                "order" => settings.order = Some(Sorting::Named(named(member)?)),
                "limit" => settings.limit = Some(limit(member)?),
                "total_limit" => settings.total_limit = Some(limit(member)?),
                "separator" => settings.separator = Some(member.text()?.into()),
                "unmapped" => settings.unmapped = Some(named(member)?),
                "own_messages" => settings.own_messages = Some(own_messages(member)?),
                "labels" if !matches!(member.value, Json::Text(_)) => {
                    return Err(member.not("\"all\", \"translated\" or \"none\""));
                }
                "labels" => settings.labels = Some(named(member)?),
                "label_ids" => {
                    settings.label_ids = Some(
                        IdPattern::parse(member.text()?).map_err(|cause| member.fault(cause))?,
                    )
                }
                "locales" => settings.locales = Some(offer(member)?),
                "default_locale" => settings.default_locale = Some(locale(member, member.text()?)?),
                "isolate" => settings.isolate = Some(named(member)?),
                "strict" => settings.strict = Some(member.flag()?),
                "$schema" => {}
                other => {
                    return Err(member.fault(unknown(
                        "setting",
                        other,
                        &MEMBERS[..MEMBERS.len() - 1],
                    )));
                }
            }
        }
        Ok(())
    }

    fn field(&mut self, field: &Member) -> Result<(), Fault> {
        let path = FieldPath::from(field.name.as_str());
        for member in field.members()? {
            match member.name.as_str() {
                "label" => self.label(path.lookup_name(), member)?,
                "messages" => self.messages(Some(&path), member)?,
                other => {
                    return Err(member.fault(unknown("member", other, &["label", "messages"])));
                }
            }
        }
        Ok(())
    }

    fn label(&mut self, field: SmolStr, label: &Member) -> Result<(), Fault> {
        match &label.value {
            Json::Text(text) => self.content.labels.push((field, text.into())),
            Json::Object(members) => match members.as_slice() {
                [id] if id.name == "id" => {
                    self.content.label_ids.push((field, id.text()?.into(), self.spot(id)))
                }
                _ => return Err(label.fault("a label that is an object needs `id` alone")),
            },
            _ => return Err(label.not("text, or an object with `id`")),
        }
        Ok(())
    }

    fn spot(&self, member: &Member) -> Option<Spot> {
        Some(Spot { document: Arc::clone(self.document?), offset: member.at? })
    }

    fn messages(&mut self, field: Option<&FieldPath>, messages: &Member) -> Result<(), Fault> {
        /// Placing a fault takes time in proportion to its line, which can be the whole file.
        const MAX_FAULTS: usize = 100;

        for member in messages.members()? {
            if self.content.faults.len() < MAX_FAULTS {
                let spot = self.spot(member);
                self.content.add_rule(field, &member.name, mapping(member)?, spot);
            }
        }
        Ok(())
    }
}

fn mapping(key: &Member) -> Result<Mapping, Fault> {
    let members = match &key.value {
        Json::Null => return Ok(Mapping::hidden()),
        Json::Text(pattern) => return Ok(pattern.into()),
        Json::Object(members) => members,
        _ => return Err(key.not("a pattern, an object with `id` or `text`, or null")),
    };
    let (mut id, mut text, mut vars) = (None, None, Vec::new());
    for member in members {
        match member.name.as_str() {
            "id" => id = Some(member.text()?),
            "text" => text = Some(member.text()?),
            "vars" => {
                for var in member.members()? {
                    vars.push((var.name.as_str(), var.text()?));
                }
            }
            other => return Err(member.fault(unknown("member", other, &["id", "vars", "text"]))),
        }
    }
    match (id, text) {
        (Some(id), None) => Ok(Mapping::id_with_vars(id, vars)),
        (None, Some(text)) if vars.is_empty() => Ok(Mapping::text(text)),
        _ => Err(key.fault(format!(
            "`{}` needs either `id`, with or without `vars`, or `text` alone",
            key.name
        ))),
    }
}

fn offer(member: &Member) -> Result<Offer, Fault> {
    match &member.value {
        Json::Text(text) if text == "own" => Ok(Offer::Own),
        Json::Text(text) => {
            Err(member
                .fault(format!("`locales` must be \"own\" or a list of locales, not \"{text}\"")))
        }
        Json::List(_) => {
            let locales = member.texts()?.into_iter().map(|tag| match tag {
                // It has the shape of a language's code.
                "own" => Err(member.fault("`own` is not a locale; write `\"locales\": \"own\"`")),
                _ => locale(member, tag),
            });
            locales.collect::<Result<_, _>>().map(Offer::Listed)
        }
        _ => Err(member.not("\"own\" or a list of locales")),
    }
}

fn own_messages(member: &Member) -> Result<OwnMessages, Fault> {
    match &member.value {
        Json::Bool(used) => Ok((*used).into()),
        Json::Text(text) if text == "default-locale" => Ok(OwnMessages::DefaultLocale),
        Json::Text(text) if text.to_lowercase().parse::<bool>().is_ok() => {
            Err(member.not("true or false with no quotes"))
        }
        Json::Text(text) => Err(member.fault(unknown(
            "value of `own_messages`",
            text,
            &["true", "false", "default-locale"],
        ))),
        _ => Err(member.not("true, false or \"default-locale\"")),
    }
}

fn named<T: FromStr<Err = Error>>(member: &Member) -> Result<T, Fault> {
    member.text()?.parse().map_err(|error: Error| member.fault(error.to_string()))
}

fn locale(member: &Member, tag: &str) -> Result<Locale, Fault> {
    Locale::parse(tag).ok_or_else(|| member.fault(not_a_locale(tag)))
}

/// A negative limit is none, as in ngx-error-msg.
fn limit(member: &Member) -> Result<usize, Fault> {
    let Json::Number(number) = &member.value else { return Err(member.not("a whole number")) };
    match number.parse::<f64>() {
        Ok(limit) if limit.fract() == 0.0 => {
            Ok(if limit < 0.0 { usize::MAX } else { limit as usize })
        }
        _ => Err(member.fault(format!("`{}` must be a whole number", member.name))),
    }
}
