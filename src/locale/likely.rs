//! CLDR's likely scripts and regions. Its table of rare languages is 72 KB, which a program links only if
//! it can name one of them.

use icu_locale::subtags::{Language, Region, Script};
use icu_locale::{LanguageIdentifier, LocaleDirectionality, LocaleExpander};

/// Which table is used. Behind a pointer, the linker keeps only those that are named.
#[derive(Clone, Copy)]
pub(super) struct Likely {
    expander: fn() -> LocaleExpander,
    pub(super) has_rare_languages: bool,
}

/// For each first letter, a bit for each second letter of a language that the common table has.
const COMMON_LANGUAGES: [u32; 26] = {
    let codes =
        b"af am ar as az be bg bn bs ca cs cy da de el en es et eu fa fi fr ga gl gu ha he hi \
        hr hu hy id ig is it ja ka kk km kn ko ky lo lt lv mk ml mn mr ms mt my nb ne nl nn \
        no or pa pl ps pt ro ru sd si sk sl so sq sr sv sw ta te th tr uk ur uz vi yo zh zu";
    let (mut bits, mut at) = ([0; 26], 0);
    while at < codes.len() {
        bits[(codes[at] - b'a') as usize] |= 1 << (codes[at + 1] - b'a');
        at += 3;
    }
    bits
};

impl Likely {
    pub(super) const COMMON: Self =
        Self { expander: LocaleExpander::new_common, has_rare_languages: false };
    pub(super) const ALL: Self =
        Self { expander: LocaleExpander::new_extended, has_rare_languages: true };

    /// The table that a tag needs. It is inlined, so that for a constant the compiler knows which.
    #[inline(always)]
    pub(super) fn for_tag(tag: &str) -> Self {
        match *tag.as_bytes() {
            [first @ b'a'..=b'z', second @ b'a'..=b'z']
            | [first @ b'a'..=b'z', second @ b'a'..=b'z', b'-', ..]
                if COMMON_LANGUAGES[usize::from(first - b'a')] >> (second - b'a') & 1 == 1 =>
            {
                Self::COMMON
            }
            _ => Self::ALL,
        }
    }

    pub(super) fn complete(
        self,
        language: Language,
        script: Option<Script>,
        region: Option<Region>,
    ) -> LanguageIdentifier {
        let mut id = LanguageIdentifier::from((language, script, region));
        (self.expander)().maximize(&mut id);
        id
    }

    pub(super) fn is_right_to_left(self, id: &LanguageIdentifier) -> bool {
        LocaleDirectionality::new_with_expander((self.expander)()).is_right_to_left(id)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_common_table_has_all_that_is_known_of_its_languages() {
        let pairs = || {
            (b'a'..=b'z')
                .flat_map(|a| (b'a'..=b'z').map(move |b| String::from_iter([a, b].map(char::from))))
        };
        let listed = pairs().filter(|code| !Likely::for_tag(code).has_rare_languages);
        let built_in = crate::builtin::LOCALES
            .iter()
            .map(|locale| locale.tag().split('-').next().unwrap().to_owned());
        let scripts = ["Arab", "Cyrl", "Deva", "Hant", "Latn", "Mong"]
            .map(|script| (script.parse().ok(), None));
        let rest: Vec<_> = pairs()
            .map(|region| (None, region.parse().ok()))
            .chain(scripts)
            .chain([(None, None)])
            .collect();
        // `nb` is looked up as `no`.
        for language in listed.chain(built_in).map(|code| code.replace("nb", "no").parse().unwrap())
        {
            for &(script, region) in &rest {
                assert_eq!(
                    Likely::COMMON.complete(language, script, region),
                    Likely::ALL.complete(language, script, region)
                );
            }
        }
    }
}
