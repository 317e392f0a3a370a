//! Escaping, attributes and elements. All markup is made here.

use std::fmt;

/// Text made safe for an element's content or a quoted attribute.
///
/// ```
/// assert_eq!(fluent_error_msg::html::escape("<b>Q&A</b>"), "&lt;b&gt;Q&amp;A&lt;/b&gt;");
/// ```
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\'' => escaped.push_str("&#39;"),
            // HTML has no way to write it.
            '\0' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// The attributes of an element. They print escaped, for a template, and [`iter`](Self::iter) gives
/// them as they are, for a framework that sets attributes itself.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Attributes {
    list: Vec<(String, String)>,
}

impl Attributes {
    /// The value of one, not escaped. That of a flag such as `required` is empty.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.iter().find(|(known, _)| *known == name).map(|(_, value)| value)
    }

    /// Each name with its value, not escaped.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.list.iter().map(|(name, value)| (name.as_str(), value.as_str()))
    }

    pub(super) fn with(mut self, name: &str, value: impl Into<String>) -> Self {
        match self.list.iter_mut().find(|(known, _)| known == name) {
            Some((_, old)) => *old = value.into(),
            None => self.list.push((name.to_owned(), value.into())),
        }
        self
    }

    pub(super) fn with_some(self, name: &str, value: Option<impl Into<String>>) -> Self {
        match value {
            Some(value) => self.with(name, value),
            None => self,
        }
    }

    #[cfg(feature = "rules")]
    pub(super) fn with_flag(self, name: &str, set: bool) -> Self {
        self.with_some(name, set.then_some(""))
    }

    #[cfg(feature = "rules")]
    pub(super) fn without(mut self, name: &str) -> Self {
        self.list.retain(|(known, _)| known != name);
        self
    }

    #[cfg(feature = "rules")]
    pub(super) fn has_type(&self, name: &str) -> bool {
        self.get("type").is_some_and(|kind| kind.eq_ignore_ascii_case(name))
    }

    /// These and then `others`, which win.
    #[cfg(feature = "rules")]
    pub(super) fn and(self, others: &Self) -> Self {
        others.iter().fold(self, |all, (name, value)| all.with(name, value))
    }

    pub(super) fn with_language(self, tag: &impl fmt::Display, right_to_left: bool) -> Self {
        self.with("lang", tag.to_string()).with("dir", if right_to_left { "rtl" } else { "ltr" })
    }

    /// The start tag of an element with these attributes.
    pub(super) fn start(&self, tag: &str) -> String {
        if self.list.is_empty() { format!("<{tag}>") } else { format!("<{tag} {self}>") }
    }

    /// An element with these attributes around markup that is already escaped.
    pub(super) fn around(&self, tag: &str, markup: &str) -> String {
        format!("{}{markup}</{tag}>", self.start(tag))
    }
}

#[cfg(feature = "rules")]
pub(super) fn hidden(name: &str, value: &str) -> String {
    let attributes = Attributes::default().with("type", "hidden").with("name", name);
    attributes.with("value", value).start("input") + "\n"
}

/// As in `id="field-email" required`, with no space at either end.
impl fmt::Display for Attributes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, (name, value)) in self.iter().enumerate() {
            write!(f, "{}{name}", if index == 0 { "" } else { " " })?;
            if !value.is_empty() {
                write!(f, "=\"{}\"", escape(value))?;
            }
        }
        Ok(())
    }
}
