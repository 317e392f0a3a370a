//! What a browser posted, as the JSON of the form's model.

use std::collections::HashMap;

use serde_json::{Map, Number, Value as Json};

use super::input::Input;
use super::plan::{Control, Node, Shape};
use super::values::Values;
use crate::raw::{FieldPath, Segment, Value};
use crate::rules::describe::{Blank, Kind};

/// A node's JSON, if it has any, and whether the person put anything into it.
struct Read {
    json: Option<Json>,
    is_filled: bool,
}

pub(super) fn model(form: &Node, values: &Values) -> Json {
    read(form, &FieldPath::root(), values).json.unwrap_or_default()
}

fn read(node: &Node, path: &FieldPath, values: &Values) -> Read {
    let read = match &node.shape {
        Shape::Input(control) => input(node, control, path, values),
        Shape::Group(members) => group(members, path, values),
        Shape::List(item) => {
            let items =
                values.items(path).into_iter().map(|at| read(item, &path.index(at), values));
            list(items.filter(|item| item.is_filled).filter_map(|item| item.json).collect())
        }
    };
    match node.field.notes.blank.filter(|_| !read.is_filled) {
        Some(Blank::Missing) => Read { json: None, ..read },
        Some(Blank::Null) => Read { json: Some(Json::Null), ..read },
        None => read,
    }
}

fn list(items: Vec<Json>) -> Read {
    Read { is_filled: !items.is_empty(), json: Some(items.into()) }
}

fn group(members: &[Node], path: &FieldPath, values: &Values) -> Read {
    let is_at = |(at, member): (usize, &Node)| member.step == FieldPath::root().index(at);
    let is_tuple = !members.is_empty() && members.iter().enumerate().all(is_at);
    let members = members.iter().filter(|member| !member.setting.omitted);
    let members: Vec<_> =
        members.map(|m| (&m.step, read(m, &path.join(&m.step), values))).collect();
    let is_filled = members.iter().any(|(_, member)| member.is_filled);
    let json = if is_tuple {
        members.into_iter().map(|(_, member)| member.json.unwrap_or_default()).collect()
    } else {
        let named = members.into_iter().filter_map(|(step, member)| {
            let name = match step.segments().next()? {
                Segment::Name(name) => name.into_owned(),
                Segment::Index(index) => index.to_string(),
            };
            Some((name, member.json?))
        });
        named.collect::<Map<_, _>>().into()
    };
    Read { json: Some(json), is_filled }
}

fn input(node: &Node, control: &Control, path: &FieldPath, values: &Values) -> Read {
    let kind = node.field.kind;
    let options = control.options.iter().flatten().rev();
    let options: HashMap<_, _> = options.map(|option| (option.to_string(), option)).collect();
    let typed = |text: &str| {
        // A browser's `maxlength` counts a line break once, and a validator would count CRLF twice.
        let text = text.replace("\r\n", "\n");
        let option = options.get(&text).copied();
        // What is not of its type stays text, so that the validator tells the person.
        option.and_then(of_option).or_else(|| of_kind(kind, &text)).unwrap_or_else(|| text.into())
    };
    let text = values.text(path).filter(|text| !text.is_empty());
    match control.input {
        Input::File => Read { json: None, is_filled: false },
        Input::Checkboxes | Input::MultiSelect => {
            list(values.texts(path).into_iter().filter(|t| !t.is_empty()).map(typed).collect())
        }
        // A browser sends nothing for a box that is not ticked.
        Input::Checkbox if kind == Kind::Bool => {
            let is_filled = text.is_some_and(|text| text != "false");
            Read { json: Some(is_filled.into()), is_filled }
        }
        _ => {
            let blank = || (kind == Kind::Text).then(|| "".into());
            Read { json: text.map(typed).or_else(blank), is_filled: text.is_some() }
        }
    }
}

fn of_option(option: &Value) -> Option<Json> {
    match option.as_str() {
        Some(text) => Some(text.into()),
        None => option.to_string().parse().ok(),
    }
}

fn of_kind(kind: Kind, text: &str) -> Option<Json> {
    match kind {
        Kind::Integer | Kind::Number => number(text.trim()).map(Json::from),
        Kind::Bool => text.parse::<bool>().ok().map(Json::from),
        // A browser leaves out seconds that are zero, and date crates want them.
        Kind::Time if text.len() == "14:30".len() => Some(format!("{text}:00").into()),
        Kind::DateTime if text.len() == "2030-03-05T14:30".len() => {
            Some(format!("{text}:00").into())
        }
        _ => None,
    }
}

/// A number input may send `007`, `.5` or `1e3`, which JSON does not read, or not as integers.
fn number(text: &str) -> Option<Number> {
    const EXACT: f64 = (1_u64 << 53) as f64;
    let whole = text.parse::<i64>().map(Number::from).or(text.parse::<u64>().map(Number::from));
    whole.ok().or_else(|| {
        let float = text.parse::<f64>().ok()?;
        let is_whole = float.fract() == 0.0 && float.abs() < EXACT;
        if is_whole { Some((float as i64).into()) } else { Number::from_f64(float) }
    })
}
