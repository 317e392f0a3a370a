//! Finds the Fluent files under a path, and the locale of each.

use std::collections::HashSet;
use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Content;
use crate::fluent::Source;
use crate::input::{MAX_FILE_MIB, read_file, unreadable};
use crate::locale::Locale;
use crate::problem::{Error, Problem, ProblemKind};

const PLACEHOLDER: &str = "{locale}";

pub(super) fn is_json(path: &Path) -> bool {
    has_extension(path, "json") && !path.is_dir()
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

pub(super) fn load(path: &Path) -> Result<Content, Error> {
    let mut found = Found::default();
    if path.to_string_lossy().contains(PLACEHOLDER) {
        found.pattern(path)?;
    } else if fs::metadata(path).map_err(|error| unreadable(path, &error))?.is_dir() {
        found.folder(path)?;
    } else if has_extension(path, "ftl") {
        found.single(path);
    }
    if found.files.is_empty() {
        let cause = "no catalog here: expected `<locale>/*.ftl`, `<locale>.ftl`, a path with `{locale}` in it, or a `.json` layer";
        found.notes.insert(
            0,
            Problem::new(ProblemKind::Unreadable, cause).in_file(&path.display().to_string()),
        );
        return Error::unless_empty(found.notes).map(|()| Content::default());
    }
    let mut content = Content { notes: found.notes, ..Content::default() };
    for (locale, file) in found.files {
        content.sources.push(Arc::new(Source::file(read_file(&file, MAX_FILE_MIB)?, locale)));
    }
    Ok(content)
}

#[derive(Default)]
struct Found {
    files: Vec<(Locale, PathBuf)>,
    notes: Vec<Problem>,
}

impl Found {
    fn folder(&mut self, folder: &Path) -> Result<(), Problem> {
        for entry in entries(folder)? {
            let name = if entry.is_dir() { entry.file_name() } else { entry.file_stem() };
            self.add(&name.map(OsStr::to_string_lossy).unwrap_or_default(), &entry, folder)?;
        }
        Ok(())
    }

    fn pattern(&mut self, pattern: &Path) -> Result<(), Problem> {
        let holds_placeholder = |path: &&Path| path.to_string_lossy().contains(PLACEHOLDER);
        let varying = pattern.ancestors().take_while(holds_placeholder).last().unwrap_or(pattern);
        let folder = varying.parent().unwrap_or(Path::new(""));
        let template = varying.file_name().map(OsStr::to_string_lossy).unwrap_or_default();
        let (prefix, suffix) = template.split_once(PLACEHOLDER).unwrap_or_default();
        let rest = pattern.strip_prefix(varying).unwrap_or(Path::new("")).to_string_lossy();
        for entry in entries(folder)? {
            let name = entry.file_name().map(OsStr::to_string_lossy).unwrap_or_default();
            let (tag, end) =
                name.split_at_checked(name.len().saturating_sub(suffix.len())).unwrap_or_default();
            if let Some(tag) = tag.strip_prefix(prefix).filter(|_| end.eq_ignore_ascii_case(suffix))
            {
                let path = if rest.is_empty() {
                    entry.clone()
                } else {
                    entry.join(rest.replace(PLACEHOLDER, tag))
                };
                self.add(tag, &path, folder)?;
            }
        }
        Ok(())
    }

    /// One file lies in a folder that is named after its locale, or is named after it itself.
    fn single(&mut self, file: &Path) {
        let names = file.parent().and_then(Path::file_name).into_iter().chain(file.file_stem());
        let locale = names.filter_map(|name| locale_of(name.to_str()?)).find(Locale::is_known);
        self.files.extend(locale.map(|locale| (locale, file.to_owned())));
    }

    /// Adds the catalogs at `path`, which lies in `root`, if `name` is a locale.
    fn add(&mut self, name: &str, path: &Path, root: &Path) -> Result<(), Problem> {
        let locale = locale_of(name);
        if locale.is_none() && !resembles_locale(name) {
            return Ok(());
        }
        let files = catalogs(path, root)?;
        let cause = match &locale {
            Some(locale) if locale.is_known() => None,
            Some(_) => {
                Some(format!("`{name}` is not a known language, and may be a mistyped locale"))
            }
            None => Some(format!(
                "`{name}` is skipped: it looks like a mistyped locale; write it as in `de` or `pt-BR`"
            )),
        };
        if let Some(cause) = cause.filter(|_| !files.is_empty()) {
            self.notes.push(
                Problem::new(ProblemKind::MistypedLocale, cause)
                    .warning()
                    .in_file(&path.display().to_string()),
            );
        }
        if let Some(locale) = locale {
            self.files.extend(files.into_iter().map(|file| (locale.clone(), file)));
        }
        Ok(())
    }
}

/// Everyday folder names that are also the codes of rare languages. With a region or script they still are.
const NOT_LOCALES: [&str; 16] = [
    "api", "app", "bak", "bin", "css", "dev", "doc", "ftl", "img", "lib", "new", "old", "out",
    "src", "tmp", "www",
];

/// Only a POSIX name, such as `de_DE.UTF-8`, has a dot in it.
fn locale_of(name: &str) -> Option<Locale> {
    Locale::from_posix(name)
        .filter(|_| !NOT_LOCALES.contains(&name) && (!name.contains('.') || name.contains('_')))
}

fn resembles_locale(name: &str) -> bool {
    const LANGUAGE_NAMES: [&str; 22] = [
        "arabic",
        "chinese",
        "deutsch",
        "dutch",
        "english",
        "espanol",
        "español",
        "francais",
        "français",
        "french",
        "german",
        "hindi",
        "italian",
        "italiano",
        "japanese",
        "korean",
        "polish",
        "polski",
        "portuguese",
        "russian",
        "spanish",
        "turkish",
    ];
    let word = name.trim().split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
    let run_together =
        matches!(word.as_bytes(), [b'a'..=b'z', b'a'..=b'z', b'A'..=b'Z', b'A'..=b'Z']);
    matches!(word.len(), 2 | 3) && !NOT_LOCALES.contains(&word)
        || run_together
        || LANGUAGE_NAMES.contains(&word.to_lowercase().as_str())
}

/// What is in a folder and not hidden, sorted by name so that the file system's order does not matter.
fn entries(folder: &Path) -> Result<Vec<PathBuf>, Problem> {
    let listed = fs::read_dir(if folder.as_os_str().is_empty() { Path::new(".") } else { folder });
    let names = listed.and_then(|entries| {
        entries.map(|entry| Ok(entry?.file_name())).collect::<Result<Vec<_>, _>>()
    });
    let mut names = names.map_err(|error| unreadable(folder, &error))?;
    names.retain(|name| !name.as_encoded_bytes().starts_with(b"."));
    names.sort();
    Ok(names.into_iter().map(|name| folder.join(name)).collect())
}

/// The Fluent files at or under `path`. Links are followed, but nothing is visited twice, and no
/// link leads back up to `root` and from there into other locales.
fn catalogs(path: &Path, root: &Path) -> Result<Vec<PathBuf>, Problem> {
    let root = Path::new(".").join(root).canonicalize().unwrap_or_default();
    let (mut files, mut seen, mut pending) = (Vec::new(), HashSet::new(), vec![path.to_owned()]);
    while let Some(path) = pending.pop() {
        match path.canonicalize() {
            Ok(real) if root.starts_with(&real) || !seen.insert(real.clone()) => {}
            Ok(real) if real.is_dir() => pending.extend(entries(&path)?.into_iter().rev()),
            Ok(real) if real.is_file() && has_extension(&path, "ftl") => files.push(path),
            Err(error) if has_extension(&path, "ftl") && path.is_symlink() => {
                return Err(unreadable(&path, &error));
            }
            _ => {}
        }
    }
    Ok(files)
}
