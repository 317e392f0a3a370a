//! How a sentence fits its label, and the items of lists.

use fluent_error_msg::{Context, Layer, Mapper};

use crate::support::*;

fn labelled(mapper: &Mapper, reader: &str, label: &str, error: &str) -> String {
    say_of(mapper, &lang(reader).field(label), error.parse().unwrap())
}

#[test]
fn a_built_in_sentence_starts_with_a_capital() {
    let mapper = Mapper::new();
    for (reader, label, expected) in [
        ("en", "nickname", "Nickname must"),
        ("en", "éclair", "Éclair must"),
        ("en", "eSIM", "eSIM must"),
        ("en", "iPhone model", "iPhone model must"),
        ("en", "3d model", "3d model must"),
        ("tr", "isim", "İsim"),
        ("nl", "ijssmaak", "IJssmaak"),
        ("de", "größe", "„Größe“ muss"),
        ("ka", "სახელი", "სახელი"),
    ] {
        assert_mentions(labelled(&mapper, reader, label, "minlength 3"), &[expected]);
    }
    assert_eq!(labelled(&mapper, "en", "nickname", "required"), "Fill in “nickname”.");
}

#[test]
fn a_built_in_sentence_drops_a_colon_or_a_star() {
    for label in
        ["Name:", "Name *", "Name: *", "Name*:", "Name\u{a0}:", "Name：", "Name＊", "Name﹕ "]
    {
        assert_eq!(labelled(&Mapper::new(), "en", label, "required"), "Fill in “Name”.", "{label}");
        let mapper = stack([Layer::new().label("a", label)]);
        assert_eq!(say(&mapper, "en", "b: same_as a"), "B must be the same as “Name”.");
        assert_eq!(mapper.label("a", &Context::new()), label);
    }
    assert_eq!(labelled(&Mapper::new(), "en", "Ratio 1:2", "required"), "Fill in “Ratio 1:2”.");
    assert_eq!(labelled(&Mapper::new(), "en", " * ", "required"), "Fill in this field.");
}

#[test]
fn a_question_is_not_the_subject_of_a_sentence() {
    let mapper = Mapper::new();
    for question in ["Where do you live?", "お名前は？", "¿Dónde vive?", "Πού μένετε;"]
    {
        assert_eq!(
            labelled(&mapper, "en", &format!("{question} *"), "minlength 3"),
            format!("The answer to “{question}” must be at least 3 characters.")
        );
        assert_eq!(
            labelled(&mapper, "en", question, "required"),
            format!("Answer the question “{question}”")
        );
    }
}

#[test]
fn field_in_an_apps_message_is_unchanged() {
    let mapper = stack([en("error-k = { $field } is wrong\nfield-tags = your tags:")]);
    assert_eq!(labelled(&mapper, "en", "name: *", "k"), "name: * is wrong");
    assert_eq!(say(&mapper, "en", "tags[2]: k"), "your tags: is wrong");
}

#[test]
fn an_app_can_change_the_first_letter() {
    for (tag, label, upper, lower) in [
        ("en", "email address", "Email address", "email address"),
        ("en", "Email address", "Email address", "email address"),
        ("en", "E-mail", "E-mail", "e-mail"),
        ("en", "VAT number", "VAT number", "VAT number"),
        ("en", "eSIM", "eSIM", "eSIM"),
        ("en", "PayPal account", "PayPal account", "PayPal account"),
        ("en", "Wi-Fi name", "Wi-Fi name", "Wi-Fi name"),
        ("en", "Your ID", "Your ID", "your ID"),
        ("en", "I agree", "I agree", "I agree"),
        ("de", "Straße", "Straße", "Straße"),
        ("tr", "il", "İl", "il"),
        ("tr", "Işık", "Işık", "ışık"),
        ("nl", "IJssmaak", "IJssmaak", "ijssmaak"),
        ("es", "¿Dónde?", "¿Dónde?", "¿dónde?"),
        ("ru", "Имя", "Имя", "имя"),
    ] {
        let ftl = "error-k = { CAPITALIZE($field) }|{ UNCAPITALIZE($field) }";
        let mapper = stack([Layer::new().ftl(tag, ftl)]);
        assert_eq!(labelled(&mapper, tag, label, "k"), format!("{upper}|{lower}"));
    }
}

#[test]
fn an_item_is_not_its_list() {
    let mapper = stack([en("field-guests = Guest { $position }\nfield-links = Web links:")]);
    for (field, label) in [
        ("tags", "Tags"),
        ("tags[2]", "Item 3 of Tags"),
        ("links[0]", "Item 1 of Web links"),
        ("grid[1][2]", "Item 3 of Item 2 of Grid"),
        ("[3]", "Item 4"),
        ("guests[1]", "Guest 2"),
        ("rows[1].size", "Size"),
    ] {
        assert_eq!(
            say(&mapper, "en", &format!("{field}: min 3")),
            format!("{label} must be at least 3.")
        );
    }
    let error = || "tags[2]: required".parse().unwrap();
    for (path, expected) in
        [("tags[2]", "Fill in “Topic”."), ("tags", "Fill in “Item 3 of Topic”.")]
    {
        assert_eq!(say_of(&mapper, &Context::new().label(path, "Topic"), error()), expected);
    }
}

#[test]
fn a_place_tells_like_fields_apart() {
    let ftl = "field-guests = Guest { $position }\nfield-rows-note = Note on row { $position }";
    let mapper = stack([en(ftl)]);
    for (field, expected) in [
        ("rows[0].size", "Item 1 of Rows, Size"),
        ("rows[1].size", "Item 2 of Rows, Size"),
        ("orders[0].rows[1].qty", "Item 1 of Orders, Item 2 of Rows, Quantity"),
        ("guests[1].dob", "Guest 2, Date of birth"),
        ("rows[1].note", "Note on row 2"),
        ("[1].size", "Item 2, Size"),
        ("billing.city", "City"),
        ("", "This field"),
    ] {
        assert_eq!(mapper.place(field, &Context::new()), expected);
    }
    assert_mentions(mapper.place("tags[1].pwd", &lang("pl")), &["Tagi", "2", "Hasło"]);
    assert!(mapper.place("a[0].".repeat(2000) + "b", &Context::new()).len() < 1000);
}

#[test]
fn a_minimum_length_of_one_asks_to_fill_the_field_in() {
    for reader in ["en", "pl", "ja"] {
        let messages = map(&Mapper::new(), reader, &["city: minlength 1"]);
        assert_eq!(keys(&messages), ["minlength"]);
        assert_eq!(texts(&messages), texts(&map(&Mapper::new(), reader, &["city: required"])));
    }
    let own = stack([en("error-minlength = { $required_length } or more")]);
    assert_eq!(say(&own, "en", "minlength 1"), "1 or more");
}
