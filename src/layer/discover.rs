//! Finds the Fluent files under a path, and the locale of each.

use std::borrow::Cow;
use std::collections::HashSet;
use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Content;
use super::locale_name::Named;
use super::tree::{Disk, Held, Tree, has_extension};
use crate::fluent::Source;
use crate::input::unreadable;
use crate::locale::Locale;
use crate::problem::{Error, Problem, ProblemKind};

const PLACEHOLDER: &str = "{locale}";

/// Folders whose names say that their files are meant to be used, unlike `templates` or `old`.
const FOR_ALL_LOCALES: [&str; 6] = ["base", "common", "core", "default", "global", "shared"];

pub(super) fn is_json(path: &Path) -> bool {
    has_extension(path, "json") && !path.is_dir()
}

pub(super) fn load(path: &Path) -> Result<Content, Error> {
    let mut found = Found::new(&Disk);
    if path.to_string_lossy().contains(PLACEHOLDER) {
        found.pattern(path)?;
    } else if fs::metadata(path).map_err(|error| unreadable(path, &error))?.is_dir() {
        found.folder(path)?;
    } else if has_extension(path, "ftl") {
        found.single(path);
    }
    let cause = "no catalog here: expected `<locale>/*.ftl`, `<locale>.ftl`, a path with `{locale}` in it, or a `.json` layer";
    found.read(Problem::new(ProblemKind::Unreadable, cause).in_file(&path.display().to_string()))
}

/// Reads the files as one folder, from inside any folders that hold them all and are no locale.
pub(super) fn load_held(files: &Held<'_>) -> Result<Content, Error> {
    let mut root = PathBuf::new();
    while let [only] = &files.entries(&root)?[..]
        && files.is_folder(only)
        && matches!(Named::of(&text(only.file_name())), Named::Other)
    {
        root.clone_from(only);
    }
    let mut found = Found::new(files);
    found.folder(&root)?;
    let cause = "no catalog among the files: expected `<locale>/*.ftl` or `<locale>.ftl`";
    found.read(Problem::new(ProblemKind::Unreadable, cause))
}

fn text(name: Option<&OsStr>) -> Cow<'_, str> {
    name.map(OsStr::to_string_lossy).unwrap_or_default()
}

struct Found<'a, T> {
    tree: &'a T,
    files: Vec<(Locale, PathBuf)>,
    /// Fluent files of no locale.
    strays: Vec<PathBuf>,
    notes: Vec<Problem>,
}

impl<'a, T: Tree> Found<'a, T> {
    fn new(tree: &'a T) -> Self {
        Self { tree, files: Vec::new(), strays: Vec::new(), notes: Vec::new() }
    }

    fn folder(&mut self, folder: &Path) -> Result<(), Problem> {
        for entry in self.tree.entries(folder)? {
            let name =
                if self.tree.is_folder(&entry) { entry.file_name() } else { entry.file_stem() };
            self.add(&text(name), &entry, folder)?;
        }
        Ok(())
    }

    fn pattern(&mut self, pattern: &Path) -> Result<(), Problem> {
        let holds_placeholder = |path: &&Path| path.to_string_lossy().contains(PLACEHOLDER);
        let varying = pattern.ancestors().take_while(holds_placeholder).last().unwrap_or(pattern);
        let folder = varying.parent().unwrap_or(Path::new(""));
        let template = text(varying.file_name());
        let (prefix, suffix) = template.split_once(PLACEHOLDER).unwrap_or_default();
        let rest = pattern.strip_prefix(varying).unwrap_or(Path::new("")).to_string_lossy();
        for entry in self.tree.entries(folder)? {
            let name = text(entry.file_name());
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
        for name in [file.parent().and_then(Path::file_name), file.file_stem()].map(text) {
            match Named::of(&name) {
                Named::Locale(locale) if locale.is_known() => {
                    return self.files.push((locale, file.to_owned()));
                }
                named @ Named::Modified { .. } => self.notes.extend(doubt(&name, &named, file)),
                _ => {}
            }
        }
    }

    /// Adds the catalogs at `path`, which lies in `root`, if `name` is a locale.
    fn add(&mut self, name: &str, path: &Path, root: &Path) -> Result<(), Problem> {
        let named = Named::of(name);
        if let Named::Other = named {
            let beside_locales = path.parent() == Some(root) && !self.tree.is_folder(path);
            if beside_locales || FOR_ALL_LOCALES.contains(&name.to_lowercase().as_str()) {
                // What is not loaded cannot make loading fail.
                self.strays.extend(self.tree.catalogs(path, root).unwrap_or_default());
            }
            return Ok(());
        }
        let files = self.tree.catalogs(path, root)?;
        self.notes.extend(doubt(name, &named, path).filter(|_| !files.is_empty()));
        if let Named::Locale(locale) = named {
            self.files.extend(files.into_iter().map(|file| (locale.clone(), file)));
        }
        Ok(())
    }

    /// Names the files of no locale, but for those that a locale links to.
    fn note_strays(&mut self) {
        let real = |file: &PathBuf| self.tree.resolve(file).ok().flatten();
        let loaded: HashSet<_> = self.files.iter().map(|(_, file)| real(file)).collect();
        for stray in self.strays.iter().filter(|stray| !loaded.contains(&real(stray))) {
            let cause = "this file is not loaded, since it belongs to no locale; move what all languages share into the default locale";
            self.notes.push(warning(ProblemKind::Skipped, cause, stray));
        }
    }

    fn read(mut self, if_none: Problem) -> Result<Content, Error> {
        self.note_strays();
        if self.files.is_empty() {
            self.notes.insert(0, if_none);
            return Error::unless_empty(self.notes).map(|()| Content::default());
        }
        let mut content = Content { notes: self.notes, ..Content::default() };
        for (locale, file) in self.files {
            content.sources.push(Arc::new(Source::file(self.tree.read(&file)?, locale)));
        }
        Ok(content)
    }
}

/// The warning for catalogs whose name is almost a locale.
fn doubt(name: &str, named: &Named, path: &Path) -> Option<Problem> {
    let cause = match named {
        Named::Locale(locale) if !locale.is_known() => {
            format!("`{name}` is not a known language, and may be a mistyped locale")
        }
        Named::Modified { modifier } => {
            format!("`{name}` is skipped: `{modifier}` is not a known script or variant")
        }
        Named::Mistyped => format!(
            "`{name}` is skipped: it looks like a mistyped locale; write it as in `de` or `pt-BR`"
        ),
        Named::Locale(_) | Named::Other => return None,
    };
    Some(warning(ProblemKind::MistypedLocale, &cause, path))
}

fn warning(kind: ProblemKind, cause: &str, path: &Path) -> Problem {
    Problem::new(kind, cause).warning().in_file(&path.display().to_string())
}
