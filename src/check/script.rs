//! Files whose text is in another script than their locale stands for.

use std::collections::BTreeMap;

use icu_locale::{LocaleCanonicalizer, LocaleExpander};
use icu_properties::props::Script;
use icu_properties::{CodePointMapData, PropertyNamesShort};
use rustc_hash::FxHashSet;

use super::language::{Language, Usage};
use super::words::{texts, words};
use crate::fluent::Definition;
use crate::fluent::outline::Outline;
use crate::locale::Locale;
use crate::problem::{ProblemKind, Problems, Severity};

/// What a word counts for, unless it may be a name.
const WORD: usize = 3;
/// The least that is reported: two words, or five that may be names.
const ENOUGH: usize = 5;
/// How many times the other script must outweigh the locale's own.
const MARGIN: usize = 4;

/// Unicode has one script for all Chinese, so these everyday characters tell its two forms apart.
const SIMPLIFIED: &str = "请输这个须为码选择间时错误邮电栏长过资项对发该没设账户称验证词确认";
const TRADITIONAL: &str = "請輸這個須為碼選擇間時錯誤郵電欄長過資項對發該沒設帳戶稱驗證詞確認";
const EITHER_FORM: &str = "Hans or Hant";

/// The scripts of one catalog's files, as ISO 15924 codes.
pub(super) struct Scripts<'a> {
    locale: &'a Locale,
    expected: Option<icu_locale::subtags::Script>,
    files: BTreeMap<&'a str, Tally<'a>>,
}

#[derive(Default)]
struct Tally<'a> {
    expected: usize,
    /// Chinese characters that both forms have. They outweigh any script but the other form.
    either_form: usize,
    /// Each other script's weight, and the first definition that has it.
    others: BTreeMap<&'static str, (usize, Definition<'a>)>,
}

impl<'a> Scripts<'a> {
    pub(super) fn new(locale: &'a Locale) -> Self {
        let expected =
            icu_locale::Locale::try_from_str(&locale.to_string()).ok().and_then(|mut tag| {
                LocaleCanonicalizer::new_common().canonicalize(&mut tag);
                LocaleExpander::new_extended().maximize(&mut tag.id);
                tag.id.script
            });
        Self { locale, expected, files: BTreeMap::new() }
    }

    /// Words that the `originals` have too are names or were not translated, and say nothing of the file.
    pub(super) fn add(
        &mut self,
        definition: Definition<'a>,
        language: &Language<'a>,
        originals: &[Definition<'_>],
    ) {
        let (Some(expected), Some((file, _))) = (self.expected, definition.place()) else { return };
        let (name, usage) = (definition.name(), language.usage(definition));
        // Terms are brands, and attributes hold codes such as `feminine`.
        if name.term || name.attribute.is_some() && usage == Usage::Part {
            return;
        }
        let originals: Vec<_> = originals.iter().map(|original| Outline::of(*original)).collect();
        let kept: FxHashSet<_> =
            originals.iter().flat_map(|original| texts(&original.parts)).flat_map(words).collect();
        let tally = self.files.entry(file).or_default();
        let outline = language.outline(definition);
        for (index, word) in texts(&outline.parts).into_iter().flat_map(words).enumerate() {
            let scripts = || word.chars().filter_map(|c| script(c, expected.as_str()));
            let own = scripts().filter(|script| writes(expected.as_str(), script)).count();
            tally.expected += own;
            tally.either_form += scripts().filter(|script| *script == EITHER_FORM).count();
            let other = scripts().find(|script| *script != EITHER_FORM);
            if let Some(other) = other.filter(|_| own == 0 && !kept.contains(word)) {
                let weight = match (word.starts_with(char::is_uppercase), index) {
                    _ if other != "Latn" => {
                        WORD * scripts().filter(|script| *script == other).count().min(2)
                    }
                    (false, _) => WORD,
                    (true, 0) if usage == Usage::Sentence => WORD,
                    (true, 0) => 1,
                    (true, _) => 0,
                };
                tally.others.entry(other).or_insert((0, definition)).0 += weight;
            }
        }
    }

    pub(super) fn report(self, found: &mut Problems) {
        let (Some(expected), locale) = (self.expected, self.locale) else { return };
        for tally in self.files.into_values() {
            let most = tally.others.into_iter().max_by_key(|(_, (weight, _))| *weight);
            if let Some((script, (weight, first))) = most
                && weight >= ENOUGH
                && weight > tally.expected * MARGIN
                && (script.starts_with("Han") || weight > tally.either_form * MARGIN)
            {
                let cause = || {
                    format!(
                        "this file is written in the script `{script}`, but `{locale}` is served to readers of `{expected}`; if its language is right, name it `{}-{script}`",
                        locale.id().language
                    )
                };
                found.add(Severity::Warning, || first.problem(ProblemKind::WrongScript, cause()));
            }
        }
    }
}

/// `None` for what many scripts share.
fn script(c: char, expected: &str) -> Option<&'static str> {
    match CodePointMapData::<Script>::new().get(c) {
        Script::Common | Script::Inherited | Script::Unknown => None,
        Script::Han if matches!(expected, "Hans" | "Hant") => {
            let simplified = SIMPLIFIED.contains(c).then_some("Hans");
            simplified.or(TRADITIONAL.contains(c).then_some("Hant")).or(Some(EITHER_FORM))
        }
        script => PropertyNamesShort::<Script>::new().get(script),
    }
}

/// Whether the script of a tag, which may be a mix or a style, uses one of Unicode's.
fn writes(expected: &str, script: &str) -> bool {
    match expected {
        "Jpan" | "Hrkt" => matches!(script, "Hani" | "Hira" | "Kana"),
        "Kore" => matches!(script, "Hang" | "Hani"),
        "Hanb" => matches!(script, "Bopo" | "Hani"),
        "Aran" => script == "Arab",
        "Cyrs" => script == "Cyrl",
        "Latf" | "Latg" => script == "Latn",
        _ => script == expected,
    }
}
