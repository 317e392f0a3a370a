//! Where catalogs are looked for: on disk, or among files that a program holds.

use std::collections::{BTreeMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use crate::input::{MAX_FILE_MIB, read, read_file, unreadable};
use crate::problem::{Document, Problem};

pub(super) trait Tree {
    /// What is in a folder and not hidden, sorted by name so that the source's order does not matter.
    fn entries(&self, folder: &Path) -> Result<Vec<PathBuf>, Problem>;

    fn is_folder(&self, path: &Path) -> bool;

    /// Where the links in a path lead, or `None` if that is to no file or folder.
    fn resolve(&self, path: &Path) -> Result<Option<PathBuf>, Problem>;

    fn read(&self, file: &Path) -> Result<Document, Problem>;

    /// The Fluent files at or under `path`. Links are followed, but nothing is visited twice, and no
    /// link leads back up to `root` and from there into other locales.
    fn catalogs(&self, path: &Path, root: &Path) -> Result<Vec<PathBuf>, Problem> {
        let root = self.resolve(root)?.unwrap_or_default();
        let (mut files, mut seen, mut pending) =
            (Vec::new(), HashSet::new(), vec![path.to_owned()]);
        while let Some(path) = pending.pop() {
            match self.resolve(&path)? {
                Some(real) if root.starts_with(&real) || !seen.insert(real.clone()) => {}
                Some(_) if self.is_folder(&path) => {
                    pending.extend(self.entries(&path)?.into_iter().rev());
                }
                Some(_) if has_extension(&path, "ftl") => files.push(path),
                _ => {}
            }
        }
        Ok(files)
    }
}

pub(super) fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

pub(super) fn is_hidden(name: &std::ffi::OsStr) -> bool {
    name.as_encoded_bytes().starts_with(b".")
}

pub(super) struct Disk;

/// The folder of a bare file name is the empty path, which the system does not know.
fn or_current(path: &Path) -> &Path {
    if path.as_os_str().is_empty() { Path::new(".") } else { path }
}

impl Tree for Disk {
    fn entries(&self, folder: &Path) -> Result<Vec<PathBuf>, Problem> {
        let names = fs::read_dir(or_current(folder)).and_then(|entries| {
            entries.map(|entry| Ok(entry?.file_name())).collect::<Result<Vec<_>, _>>()
        });
        let mut names = names.map_err(|error| unreadable(folder, &error))?;
        names.retain(|name| !is_hidden(name));
        names.sort();
        Ok(names.into_iter().map(|name| folder.join(name)).collect())
    }

    fn is_folder(&self, path: &Path) -> bool {
        path.is_dir()
    }

    fn resolve(&self, path: &Path) -> Result<Option<PathBuf>, Problem> {
        match or_current(path).canonicalize() {
            Err(error) if has_extension(path, "ftl") && path.is_symlink() => {
                Err(unreadable(path, &error))
            }
            real => Ok(real.ok().filter(|real| real.is_dir() || real.is_file())),
        }
    }

    fn read(&self, file: &Path) -> Result<Document, Problem> {
        read_file(file, MAX_FILE_MIB)
    }
}

/// Files by their relative paths, none of them hidden. A folder is what their paths start with.
pub(super) struct Held<'a>(pub(super) BTreeMap<PathBuf, &'a [u8]>);

impl Held<'_> {
    fn under(&self, folder: &Path) -> impl Iterator<Item = &Path> {
        let later = self.0.range(folder.to_owned()..);
        later.map_while(move |(path, _)| path.strip_prefix(folder).ok())
    }
}

impl Tree for Held<'_> {
    fn entries(&self, folder: &Path) -> Result<Vec<PathBuf>, Problem> {
        let mut names: Vec<_> = self.under(folder).filter_map(|rest| rest.iter().next()).collect();
        names.dedup();
        Ok(names.into_iter().map(|name| folder.join(name)).collect())
    }

    fn is_folder(&self, path: &Path) -> bool {
        self.under(path).any(|rest| !rest.as_os_str().is_empty())
    }

    fn resolve(&self, path: &Path) -> Result<Option<PathBuf>, Problem> {
        Ok(Some(path.to_owned()))
    }

    fn read(&self, file: &Path) -> Result<Document, Problem> {
        let bytes = self.0.get(file).copied().unwrap_or_default();
        read(&file.display().to_string(), bytes, MAX_FILE_MIB)
    }
}
