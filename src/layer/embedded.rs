//! A layer from files that are compiled into a program.

use std::collections::BTreeMap;
use std::ops::Deref;
use std::path::{Path, PathBuf};

use super::tree::{Held, has_extension, is_hidden};
use super::{Content, Layer, discover};
use crate::problem::{Error, Problem, ProblemKind};

impl Layer {
    /// Reads pairs of a relative path and bytes, as [`load`](Self::load) reads a folder:
    /// `<locale>/**/*.ftl` and `<locale>.ftl`, which may all lie in one folder such as `locales`.
    ///
    /// The pairs can be those of `rust-embed` or `include_dir`, in any order.
    ///
    /// ```
    /// use fluent_error_msg::{Context, Layer, Mapper};
    /// use include_dir::{Dir, include_dir};
    ///
    /// static LOCALES: Dir = include_dir!("$CARGO_MANIFEST_DIR/examples/locales");
    ///
    /// let files = LOCALES.dirs().flat_map(Dir::files).map(|file| (file.path(), file.contents()));
    /// let mapper = Mapper::new().scope(Layer::from_files(files)?)?;
    /// assert_eq!(mapper.label("terms", &Context::new().accept_language("pl")), "Regulamin");
    /// # Ok::<(), fluent_error_msg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a catalog cannot be decoded, is too large or is given twice, or if there is none.
    // rust-embed's `Cow<str>` is not `AsRef<Path>`, but it points to something that is.
    pub fn from_files<P, B>(files: impl IntoIterator<Item = (P, B)>) -> Result<Self, Error>
    where
        P: Deref<Target: AsRef<Path>>,
        B: AsRef<[u8]>,
    {
        let files: Vec<(P, B)> = files.into_iter().collect();
        let files = files.iter().map(|(path, bytes)| ((**path).as_ref(), bytes.as_ref()));
        Ok(Self { content: content(files.collect())?, ..Self::default() })
    }
}

fn content(files: Vec<(&Path, &[u8])>) -> Result<Content, Error> {
    let mut catalogs = BTreeMap::new();
    for (path, bytes) in files {
        // The paths may have been listed on another system than this one.
        let path = path.to_string_lossy();
        let path: PathBuf =
            path.split(['/', '\\']).filter(|name| !matches!(*name, "" | "." | "..")).collect();
        let is_catalog = has_extension(&path, "ftl") && !path.iter().any(is_hidden);
        if is_catalog && catalogs.insert(path.clone(), bytes).is_some() {
            let problem = Problem::new(ProblemKind::Duplicate, "this path is given twice");
            return Err(problem.in_file(&path.display().to_string()).into());
        }
    }
    discover::load_held(&Held(catalogs))
}
