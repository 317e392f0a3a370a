//! The blocks in the manual that are not Rust. Those that are run as doctests.

use std::fs;
use std::process::Command;

use fluent_error_msg::{Context, Layer, RawError};
use serde_json::Value;

use crate::support::*;

/// The blocks of one language on a page.
fn blocks(page: &str, language: &str) -> Vec<String> {
    let text = fs::read_to_string(page).unwrap().replace("\r\n", "\n");
    let fenced = text.split("```").skip(1).step_by(2);
    fenced
        .filter_map(|block| Some(block.strip_prefix(language)?.strip_prefix('\n')?.into()))
        .collect()
}

fn pages() -> Vec<String> {
    let docs =
        fs::read_dir("docs").unwrap().map(|entry| entry.unwrap().path().display().to_string());
    docs.filter(|path| path.ends_with(".md")).chain(["README.md".into()]).collect()
}

/// What a command line prints, beside the files that the manual speaks of.
fn output(line: &str) -> String {
    let files = folder(&[
        ("locales/de/app.ftl", "field-age = Alter\nerror-min = Mindestens { $mni }\n"),
        ("app/en.ftl", "error-email = { $shop }\n"),
        ("person.json", r#"{"firstName": "A"}"#),
        ("constraints.json", r#"{"Person": {"firstName": {"size": {"min": 2}}}}"#),
    ]);
    let args = line.split('\'').enumerate().flat_map(|(n, part)| match n % 2 {
        0 => part.split_whitespace().collect(),
        _ => vec![part],
    });
    let mut command = Command::new(env!("CARGO_BIN_EXE_fluent-error-msg"));
    let output = command.args(args).current_dir(files.path()).output().unwrap();
    String::from_utf8(output.stdout).unwrap().replace('\\', "/")
}

#[test]
fn commands_print_what_the_manual_shows() {
    let examples: Vec<_> = pages().iter().flat_map(|page| blocks(page, "console")).collect();
    assert!(examples.len() >= 4);
    for example in examples {
        let (line, shown) = example.split_once('\n').unwrap();
        let printed = output(line.strip_prefix("$ fluent-error-msg ").unwrap());
        assert!(printed.starts_with(shown), "{line} prints\n{printed}");
    }
}

#[test]
fn the_json_output_is_as_shown() {
    let json = |text: &String| serde_json::from_str::<Value>(text).unwrap();
    let printed = [
        output("map --lang en --format json --limit 1 'age: min 18' 'age: odd'"),
        output("check app --format json"),
    ];
    let shown: Vec<_> = blocks("docs/cli.md", "json").iter().map(json).collect();
    assert_eq!(shown, printed.each_ref().map(json));
}

#[test]
fn the_files_shown_load() {
    let error: RawError = serde_json::from_str(&blocks("docs/errors.md", "json")[0]).unwrap();
    assert_eq!((error.key(), error.message()), ("min", Some("Own text")));

    let files = folder(&[
        ("layer.json", blocks("docs/layers.md", "json").remove(0)),
        ("locales/en/app.ftl", "app-too-short = Give { $count }.".into()),
        ("readme/en.ftl", blocks("README.md", "ftl").remove(0)),
    ]);
    let load = |path| stack([Layer::load(files.path().join(path)).unwrap().strict(true)]);
    let messages =
        map(&load("layer.json"), "en", &["email: required", "a: minlength 3", "b: weak"]);
    assert_eq!(texts(&messages), ["Fill in Work email.", "Give 3."]);

    let errors = errors(&["zip: required", "zip: pattern"]);
    assert_eq!(
        texts(&load("readme").map(&errors, &Context::new().var("shop", "Acme"))),
        ["Enter a postcode such as SW1A 1AA.", "Acme needs your Postcode."]
    );
}

fn definitions(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.lines().filter_map(|line| line.strip_prefix('[')?.split_once("]: "))
}

#[test]
fn every_page_is_in_rustdoc_with_links_that_lead_there() {
    let [modules, links] = ["mod.rs", "links.md"]
        .map(|file| fs::read_to_string(format!("src/manual/{file}")).unwrap());
    for page in pages().iter().filter(|page| page.starts_with("docs")) {
        assert_mentions(&modules, &[&format!(" {} [", &page[5..page.len() - 3])]);
        let text = fs::read_to_string(page).unwrap();
        for link in text.split("](").skip(1) {
            assert!(
                link.starts_with('#') || link.starts_with("https://"),
                "{page}: write a reference for {link:.30}"
            );
        }
        for (name, link) in definitions(&text) {
            let module = if link.contains(".md") {
                format!("::{}", link.replace(".md", ""))
            } else {
                "#files".into()
            };
            assert_mentions(&links, &[&format!("[{name}]: crate::manual{module}\n")]);
        }
    }
}

#[test]
fn links_lead_to_files_and_headings() {
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.replace(|c: char| !c.is_alphanumeric() && c != '-' && c != '_', "")
    };
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        let prose: String = text.split("```").step_by(2).collect();
        let inline = prose.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
        for link in inline.chain(definitions(&prose).map(|(_, link)| link)) {
            if link.starts_with("https://") {
                continue;
            }
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let mut path = std::path::PathBuf::from(&page);
            if !file.is_empty() {
                path.set_file_name(file);
            }
            assert!(path.exists(), "{page}: {link}");
            if !heading.is_empty() {
                let target = fs::read_to_string(path).unwrap();
                let mut headings = target.lines().filter(|line| line.starts_with('#'));
                assert!(headings.any(|line| anchor(line) == heading), "{page}: {link}");
            }
        }
    }
}
