//! Changes to what was typed, made before it is checked.

use icu_normalizer::{ComposingNormalizerBorrowed, DecomposingNormalizerBorrowed};
use icu_properties::props::{ChangesWhenTitlecased, GeneralCategory, Script};
use icu_properties::{CodePointMapData, CodePointSetData};

use crate::locale::Locale;
use crate::mapper::{Context, Mapper};
use crate::raw::RawError;

/// A change to what was typed. [`Form::cleanups`](super::Form::cleanups) sets them for a field.
///
/// ```
/// use fluent_error_msg::form::Cleanup;
///
/// assert_eq!(Cleanup::RemoveAccents.apply("Łódź"), "Lodz");
/// assert_eq!(Cleanup::CapitalizeWords.apply("jean-luc mcCoy"), "Jean-Luc McCoy");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cleanup {
    /// Removes white space from both ends.
    Trim,
    /// Makes the first letter a capital, and leaves the rest.
    Capitalize,
    /// Does so for each word. White space and hyphens part words.
    CapitalizeWords,
    /// Removes accents and strokes from Latin and Greek letters. Other scripts need their marks, and keep them.
    RemoveAccents,
    /// Reads a number as the reader writes it, in any script's digits, and gives it as `-1234.5`. Blank
    /// text becomes empty. See [`apply_in`](Self::apply_in).
    Number,
}

impl Cleanup {
    /// The text after this change. With no reader to go by, [`Number`](Self::Number) reads English, and
    /// leaves what it cannot read as it is.
    pub fn apply(self, text: &str) -> String {
        self.apply_by(text, &Locale::english).unwrap_or_else(|_| text.to_owned())
    }

    /// The text after this change, for the reader of a context. Numbers are read as the mapper's
    /// messages print them for that reader.
    ///
    /// ```
    /// use fluent_error_msg::form::Cleanup;
    /// use fluent_error_msg::{Context, Mapper};
    ///
    /// let (mapper, german) = (Mapper::new(), Context::new().accept_language("de"));
    /// assert_eq!(Cleanup::Number.apply_in("1.234,5", &mapper, &german).unwrap(), "1234.5");
    /// assert_eq!(Cleanup::Number.apply_in("1.5", &mapper, &german).unwrap_err().key(), "number");
    /// ```
    ///
    /// # Errors
    ///
    /// `number`, from [`Number`](Self::Number), for text that means no number or could mean two.
    pub fn apply_in(
        self,
        text: &str,
        mapper: &Mapper,
        context: &Context,
    ) -> Result<String, RawError> {
        self.apply_by(text, &|| mapper.formats(context))
    }

    pub(super) fn apply_by(
        self,
        text: &str,
        locale: &dyn Fn() -> Locale,
    ) -> Result<String, RawError> {
        Ok(match self {
            Self::Trim => text.trim().to_owned(),
            Self::Capitalize => capitalized(text),
            Self::CapitalizeWords => text
                .split_inclusive(|c: char| c.is_whitespace() || c == '-')
                .map(capitalized)
                .collect(),
            Self::RemoveAccents => without_accents(text),
            Self::Number if text.trim().is_empty() => String::new(),
            Self::Number => locale()
                .read_number(text)
                .ok_or_else(|| RawError::new("number").with_value(text))?,
        })
    }
}

fn capitalized(text: &str) -> String {
    let (before, word) = text.split_at(text.find(char::is_alphanumeric).unwrap_or(text.len()));
    let mut letters = word.chars();
    // Georgian has capitals, but starts no word with one.
    let changes = |c: &char| CodePointSetData::new::<ChangesWhenTitlecased>().contains(*c);
    let Some(first) = letters.next().filter(changes) else { return text.to_owned() };
    // A ligature such as `ﬁ` has two capitals, of which only the first is wanted.
    let mut capitals = first.to_uppercase();
    let start = capitals.next().into_iter().chain(capitals.flat_map(char::to_lowercase));
    before.chars().chain(start).chain(letters).collect()
}

fn without_accents(text: &str) -> String {
    let mut on_plain_letter = false;
    let is_kept = |c: &char| {
        if CodePointMapData::<GeneralCategory>::new().get(*c) == GeneralCategory::NonspacingMark {
            return !on_plain_letter;
        }
        let script = CodePointMapData::<Script>::new().get(*c);
        on_plain_letter = script == Script::Latin || script == Script::Greek;
        true
    };
    let apart = DecomposingNormalizerBorrowed::new_nfd().normalize_iter(text.chars());
    let plain = apart.filter(is_kept).map(without_stroke);
    ComposingNormalizerBorrowed::new_nfc().normalize_iter(plain).collect()
}

/// Unicode does not take these letters apart.
fn without_stroke(letter: char) -> char {
    let mut pairs = "ŁłØøĐđĦħŦŧ".chars().zip("LlOoDdHhTt".chars());
    pairs.find(|(stroked, _)| *stroked == letter).map_or(letter, |(_, plain)| plain)
}
