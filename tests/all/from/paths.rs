use fluent_error_msg::{Context, FieldPath, Layer, Mapper, RawError, from};

fn path_after(rewrite: fn([RawError; 1]) -> Vec<RawError>, path: &str) -> String {
    rewrite([RawError::new("required").at(path)])[0].path().to_string()
}

#[test]
fn camel_case_agrees_with_serde() {
    macro_rules! check {
        ($($field:ident),*) => {$({
            #[allow(non_snake_case)]
            #[derive(serde::Serialize)]
            #[serde(rename_all = "camelCase")]
            struct One { $field: u8 }
            let ours = path_after(from::camel_case, stringify!($field));
            assert_eq!(serde_json::to_string(&One { $field: 0 }).unwrap(), format!("{{\"{ours}\":0}}"));
        })*};
    }
    check!(name, first_name, address_line_2, _id, type_, a__b, userID, URL, x_y_z, na_żółto);
}

#[test]
fn indices_and_odd_names_survive() {
    for (path, expected) in
        [("", ""), ("[3][0].a_b", "[3][0].aB"), (r#"my_files["a.txt"]"#, r#"myFiles["a.txt"]"#)]
    {
        assert_eq!(path_after(from::camel_case, path), expected);
    }
    let dotted = |errors| from::rename_fields(errors, |name| format!("x.{name}"));
    assert_eq!(path_after(dotted, "a[1]"), r#"["x.a"][1]"#);
}

#[test]
fn all_but_the_path_is_kept() {
    let error = RawError::new("min").param("min", 3).with_message("Own").with_value(2).at("a");
    let moved = from::rewrite_paths([error.clone()], |_| "b".into());
    assert_eq!(moved, [error.at("b")]);
    assert_eq!(moved[0].value(), Some(&2.into()));
}

#[test]
fn the_other_field_is_rewritten_and_keeps_its_label() {
    let mapper = Mapper::new().scope(Layer::new().label("login.password", "Passphrase")).unwrap();
    for (path, other) in [("login.again", "pw"), ("again", "login.pw")] {
        let errors = [RawError::new("same_as").param("other", other).at(path)];
        let errors = from::rename_fields(errors, |name| name.replace("pw", "password"));
        assert_eq!(
            mapper.map(&errors, &Context::new()).to_string(),
            "Again must be the same as “Passphrase”."
        );
    }
    let errors = [RawError::new("same_as").param("other", "pw").at("again")];
    let errors = from::rewrite_paths(errors, |path| FieldPath::from("data").join(path));
    assert_eq!(errors[0].to_string(), r#"data.again: same_as other="pw""#);
}

#[test]
fn the_fields_of_a_group_rule_are_rewritten_too() {
    let error =
        RawError::new("required_any").param("fields", ["home_phone", "a_b.c_d"]).at("e_f.g");
    assert_eq!(from::camel_case([error])[0].get("fields"), Some(&["homePhone", "aB.cD"].into()));
}

#[test]
fn only_the_named_lists_count_items() {
    let errors = ["rows[1].tags: maxlength 2", "rows[1].tags[0]: maxlength 2", "name: maxlength 2"];
    let errors = from::count_items(crate::support::errors(&errors), ["rows.tags"]);
    assert_eq!(
        errors.iter().map(RawError::key).collect::<Vec<_>>(),
        ["max_items", "maxlength", "maxlength"]
    );
}
