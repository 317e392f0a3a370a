//! Swapping in edited files.

use std::fs;
use std::sync::atomic::{AtomicBool, Ordering};

use fluent_error_msg::{Context, Layer, LiveMapper};

use crate::support::*;

fn text(live: &LiveMapper) -> String {
    live.map(&errors(&["a", "b"]), &Context::new()).to_string()
}

#[test]
fn a_reload_reaches_every_scope_or_none() {
    let files =
        folder(&[("app/en.ftl", "error-a = a1\nerror-b = b1"), ("screen/en.ftl", "error-b = s1")]);
    let write = |name: &str, bytes: &[u8]| fs::write(files.path().join(name), bytes).unwrap();
    let app =
        LiveMapper::new(stack([Layer::load(files.path().join("app")).unwrap().separator("+")]));
    let panel = app
        .scope(Layer::load(files.path().join("screen")).unwrap().strict(true))
        .unwrap()
        .scope(Layer::new().separator("/"))
        .unwrap();
    let before = panel.current();

    write("app/en.ftl", b"error-a = a2\nerror-b = b2");
    write("app/de.ftl", b"error-a = neu");
    write("screen/en.ftl", b"error-b = s2");
    assert_eq!((text(&app), text(&panel)), ("a1+b1".into(), "s1/a1".into()));
    panel.reload().unwrap();
    assert_eq!((text(&app), text(&panel)), ("a2+b2".into(), "s2/a2".into()));
    assert_eq!(panel.map(&errors(&["a"]), &lang("de")).to_string(), "neu");
    assert_eq!(map(&before, "", &["a"]).to_string(), "a1");

    write("app/en.ftl", b"error-a = a3");
    for (broken, cause) in [(&b"error-b = \xE9"[..], "UTF-8"), (b"error-b = { $a", "never closed")]
    {
        write("screen/en.ftl", broken);
        assert_mentions(app.reload().unwrap_err(), &["en.ftl:1", cause]);
        assert_eq!((text(&app), text(&panel)), ("a2+b2".into(), "s2/a2".into()));
    }
}

#[test]
fn a_call_sees_one_version_while_files_are_reloaded() {
    let files = folder(&[("en.ftl", "error-a = a0\nerror-b = b0")]);
    let live = LiveMapper::new(stack([Layer::load(files.path()).unwrap()]));
    let done = AtomicBool::new(false);
    std::thread::scope(|threads| {
        threads.spawn(|| {
            while !done.load(Ordering::Relaxed) {
                let text = text(&live);
                let (a, b) = text.split_once(' ').unwrap();
                assert_eq!(a[1..], b[1..]);
            }
        });
        let reloads: Result<Vec<()>, Box<dyn std::error::Error>> = (1..=30)
            .map(|n| {
                Ok(fs::write(
                    files.path().join("en.ftl"),
                    format!("error-a = a{n}\nerror-b = b{n}"),
                )
                .map(|()| live.reload())??)
            })
            .collect();
        done.store(true, Ordering::Relaxed);
        reloads.unwrap();
    });
    assert_eq!(text(&live), "a30 b30");
}
