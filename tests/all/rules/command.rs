use std::process::{Command, Stdio};

const CONSTRAINTS: &str = r#"{"Person": {"name": {"size": {"min": 8}}}}"#;

fn command(folder: &tempfile::TempDir, data: &str, constraints: &[u8], name: &str) -> Command {
    std::fs::write(folder.path().join("data.json"), data).unwrap();
    std::fs::write(folder.path().join("c.json"), constraints).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_fluent-error-msg"));
    command.current_dir(folder).args(["validate", "data.json", "--constraints", "c.json"]);
    command.args(["--lang", "en", "--type", name]);
    command
}

#[test]
fn exit_status_and_output() {
    let folder = tempfile::tempdir().unwrap();
    let plain = CONSTRAINTS.as_bytes();
    let utf16: Vec<_> =
        format!("\u{feff}{CONSTRAINTS}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let short = "name: Name must be at least 8 characters.\n";
    for (data, constraints, name, status, out, err) in [
        ("{}", plain, "Person", 0, "", ""),
        (r#"{"name": "hunter2"}"#, plain, "Person", 1, short, ""),
        (r#"{"name": "hunter2"}"#, &utf16, "Person", 1, short, ""),
        (r#"{"name": "hunter2",}"#, plain, "Person", 2, "", "data.json:1:20"),
        ("{}", plain, "Pet", 2, "", "unknown type `Pet`"),
        ("{}", br#"{"Person": {"age": {"odd": {}}}}"#, "Person", 2, "", "in `Person.age`"),
    ] {
        let output = command(&folder, data, constraints, name).output().unwrap();
        let stderr = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(status), "{stderr}");
        assert_eq!(String::from_utf8(output.stdout).unwrap(), out);
        assert!(stderr.contains(err) && !stderr.contains("hunter2"), "{stderr}");
    }
}

#[test]
fn invalid_data_fails_even_if_nobody_reads_the_output() {
    let folder = tempfile::tempdir().unwrap();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = command(&folder, r#"{"name": "a"}"#, CONSTRAINTS.as_bytes(), "Person");
    assert_eq!(command.stdout(Stdio::from(writer)).status().unwrap().code(), Some(1));
}
