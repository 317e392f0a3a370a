//! Imports point one way: no file of `src` leads back to itself, and the core imports no extra.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use regex::Regex;

/// A module's path below the crate's root.
type Module = Vec<String>;

/// Each module with its code, less comments and unit tests.
fn modules(folder: &str, parent: &Module, all: &mut BTreeMap<Module, String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let mut module = parent.clone();
        module.extend((name != "mod" && name != "lib").then(|| name.to_owned()));
        if path.is_dir() {
            modules(path.to_str().unwrap(), &module, all);
        } else {
            let text = fs::read_to_string(&path).unwrap();
            let lines = text.lines().take_while(|line| *line != "mod tests {");
            let code = lines.filter(|line| !line.trim_start().starts_with("//"));
            all.insert(module, code.collect::<Vec<_>>().join("\n"));
        }
    }
}

/// `a::{b, c::d}` as `a::b` and `a::c::d`.
fn expanded(tree: &str) -> Vec<String> {
    let Some(close) = tree.find('}') else {
        return vec![tree.split(" as ").next().unwrap().trim().to_owned()];
    };
    let open = tree[..close].rfind('{').unwrap();
    let start = tree[..open].rfind([',', '{']).map_or(0, |at| at + 1);
    let items = tree[open + 1..close].split(',').filter(|item| !item.trim().is_empty());
    let items: Vec<_> =
        items.map(|item| [tree[start..open].trim(), item.trim()].concat()).collect();
    match start {
        0 => items.iter().flat_map(|item| expanded(item)).collect(),
        _ => expanded(&[&tree[..start], &items.join(","), &tree[close + 1..]].concat()),
    }
}

struct Source {
    code: BTreeMap<Module, String>,
    /// Each module's `use` paths, and whether they are passed on with `pub`.
    uses: BTreeMap<Module, Vec<(String, bool)>>,
}

impl Source {
    fn read() -> Self {
        let mut code = BTreeMap::new();
        modules("src", &Module::new(), &mut code);
        let used = Regex::new(r"(?m)^\s*(pub(?:\([a-z: ]+\))? )?use ([^;]+);").unwrap();
        let inline = Regex::new(r"\b\w+(?:::\w+)+").unwrap();
        let uses = code.iter().map(|(module, code)| {
            let rest = used.replace_all(code, "");
            let inline = inline.find_iter(&rest).map(|path| (path.as_str().to_owned(), false));
            let named = used.captures_iter(code).flat_map(|found| {
                let passed_on = found.get(1).is_some();
                expanded(&found[2]).into_iter().map(move |path| (path, passed_on))
            });
            (module.clone(), named.chain(inline).collect())
        });
        Self { uses: uses.collect(), code }
    }

    /// The module that defines what `path` names in `from`. What `lib.rs` passes on counts as its own.
    fn definer(&self, from: &Module, path: &str) -> Option<Module> {
        let mut module = from.clone();
        for (place, name) in path.split("::").enumerate() {
            let child = [&module[..], &[name.to_owned()]].concat();
            match name {
                "crate" => module.clear(),
                "super" => _ = module.pop(),
                "self" => {}
                _ if self.code.contains_key(&child) => module = child,
                _ if place == 0 => return None,
                _ => {
                    let is_it = |(path, passed_on): &&(String, bool)| {
                        *passed_on && !module.is_empty() && path.ends_with(&format!("::{name}"))
                    };
                    return match self.uses[&module].iter().find(is_it) {
                        Some((path, _)) => self.definer(&module, path),
                        None => Some(module),
                    };
                }
            }
        }
        Some(module)
    }

    fn imports(&self, from: &Module) -> BTreeSet<Module> {
        let own = self.uses[from].iter().filter(|(_, passed_on)| !passed_on || from.is_empty());
        own.filter_map(|(path, _)| self.definer(from, path)).filter(|to| to != from).collect()
    }
}

#[test]
fn no_imports_run_in_a_circle() {
    let source = Source::read();
    let imports: BTreeMap<_, _> =
        source.code.keys().map(|from| (from, source.imports(from))).collect();
    assert!(imports.values().map(BTreeSet::len).sum::<usize>() > 500);
    let mut circles = Vec::new();
    for &start in imports.keys() {
        let (mut seen, mut ways) =
            (BTreeSet::new(), std::collections::VecDeque::from([vec![start]]));
        while let Some(way) = ways.pop_front() {
            let next = &imports[way[way.len() - 1]];
            if next.contains(start) {
                circles.push(
                    way.iter().map(|module| module.join("::")).collect::<Vec<_>>().join(" > "),
                );
                break;
            }
            ways.extend(
                next.iter()
                    .filter(|to| *to > start && seen.insert(*to))
                    .map(|to| [&way[..], &[to]].concat()),
            );
        }
    }
    assert!(circles.is_empty(), "{circles:#?}");
}

#[test]
fn nothing_imports_through_the_root_and_the_core_imports_no_extra() {
    let extras = ["bin", "check", "cli", "form", "from", "html", "http", "rules"];
    let is_extra = |module: &Module| extras.contains(&module[0].as_str());
    let (source, mut wrong) = (Source::read(), Vec::new());
    for from in source.code.keys().filter(|module| !module.is_empty()) {
        for to in source.imports(from) {
            if to.is_empty() || is_extra(&to) && !is_extra(from) {
                wrong.push(format!("{} > crate::{}", from.join("::"), to.join("::")));
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}
