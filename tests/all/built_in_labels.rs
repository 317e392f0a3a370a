//! The labels of common fields, and the setting `labels`.

use fluent_error_msg::{Context, Labels, Layer, Mapper, builtin};
use serde_json::json;

use crate::support::*;

#[test]
fn an_alias_has_its_fields_label() {
    let (mapper, polish) = (Mapper::new(), lang("pl"));
    for (field, aliases) in [
        ("last_name", "surname lastName LAST_NAME user.family-name people[2].lname"),
        ("password", "pwd passwd"),
        ("confirm_password", "password_confirmation passwordConfirm password2"),
        ("postal_code", "zip zipCode postcode"),
        ("date_of_birth", "dob birth_date birthday"),
        ("quantity", "qty"),
        ("email", "email_address e-mail"),
        ("address_line1", "address1 address_line_1"),
    ] {
        let label = mapper.label(field, &polish);
        assert_ne!(label, Mapper::empty().label(field, &polish));
        for alias in aliases.split(' ') {
            assert_eq!(mapper.label(alias, &polish), label, "{alias}");
        }
    }
    assert_mentions(say(&mapper, "pl", "pwd: minlength 8"), &["„Hasło”"]);
}

#[test]
fn a_name_with_two_meanings_keeps_its_guess() {
    let labels = ["state", "title", "number", "password_hint"];
    assert_eq!(
        labels.map(|field| Mapper::new().label(field, &lang("de"))),
        ["State", "Title", "Number", "Password hint"]
    );
}

#[test]
fn in_english_only_abbreviations_are_mended() {
    for (field, expected) in [
        ("dob", "Date of birth"),
        ("api_key", "API key"),
        ("qty", "Quantity"),
        ("iban", "IBAN"),
        ("vatNumber", "VAT number"),
        ("surname", "Surname"),
        ("postcode", "Postcode"),
        ("email_address", "Email address"),
    ] {
        assert_eq!(Mapper::new().label(field, &lang("en-GB")), expected);
    }
}

#[test]
fn an_apps_label_wins_in_any_language() {
    let error = "password: required";
    for layer in [en("field-password = Passphrase"), Layer::new().label("password", "Passphrase")] {
        assert_mentions(say(&stack([layer]), "pl", error), &["„Passphrase”"]);
    }
    let mapper = stack([Layer::new().ftl("de", "field-password = Kennwort")]);
    assert_mentions(say(&mapper, "pl, de;q=0.5", error), &["„Kennwort”"]);
    for context in [lang("pl").field("PIN"), lang("pl").label("password", "PIN")] {
        assert_mentions(say_of(&mapper, &context, error.parse().unwrap()), &["„PIN”"]);
    }
}

#[test]
fn a_label_is_in_the_language_of_its_message() {
    let mapper = stack([en("error-own = Mend { $field }.").ftl("de", "error-eigen = { $field }!")]);
    assert_eq!(say(&mapper, "de", "pwd: own"), "Mend Password.");
    assert_eq!(say(&mapper, "de", "pwd: eigen"), "Passwort!");
}

#[test]
fn a_mapper_has_only_the_labels_of_its_built_in_locales() {
    let empty = Mapper::empty().scope(Layer::new().ftl("pl", "error-k = { $field }")).unwrap();
    assert_eq!(texts(&map(&empty, "pl", &["password: k", "dob: k"])), ["Password", "Dob"]);
    let polish = Mapper::with_locales(&[builtin::EN, builtin::PL]);
    assert_eq!(["pl", "de"].map(|tag| polish.label("pwd", &lang(tag))), ["Hasło", "Password"]);
}

#[test]
fn a_built_in_label_is_left_out_where_it_repeats_the_message() {
    let mapper = stack([en("field-iban = Account")]);
    for (error, expected) in [
        ("phone: phone", "Enter a valid phone number."),
        ("card_number: credit_card", "Enter a valid card number."),
        ("billing.zip: postal_code", "Enter a valid postal code."),
        ("file: required_file", "Choose a file."),
        ("file: max_file_size 2000", "The file must be 2 KB or smaller."),
        ("mobile_phone: phone", "Mobile phone must be a valid phone number."),
        ("phone[1]: phone", "Item 2 of Phone must be a valid phone number."),
        ("iban: iban", "Account must be a valid IBAN."),
    ] {
        assert_eq!(say(&mapper, "en", error), expected);
    }
}

#[test]
fn translated_shows_a_guess_only_in_the_default_locale() {
    let plain = Mapper::new();
    for setting in
        [Layer::new().labels(Labels::Translated), json_layer(json!({"labels": "translated"}))]
    {
        let mapper = stack([en("field-sku = Article"), setting.clone()]);
        assert_eq!(say(&mapper, "en-GB", "shoe_size: min 3"), "Shoe size must be at least 3.");
        assert_eq!(say(&mapper, "pl", "shoe_size: min 3"), say(&plain, "pl", "min 3"));
        assert_eq!(say(&mapper, "pl", "a: same_as shoe_size"), say(&plain, "pl", "same_as"));
        assert_eq!(say(&mapper, "pl", "shoes[1]: min 3"), say(&plain, "pl", "[1]: min 3"));
        assert_mentions(say(&mapper, "pl", "pwd: required"), &["Hasło"]);
        assert_mentions(say(&mapper, "pl", "sku: required"), &["Article"]);

        let polish = stack([setting.default_locale("pl")]);
        assert_mentions(say(&polish, "pl", "rozmiar: min 3"), &["Rozmiar"]);
        assert_eq!(say(&polish, "en", "rozmiar: min 3"), "This field must be at least 3.");
    }
}

#[test]
fn none_is_for_messages_beside_their_input() {
    let app = || en("field-sku = Article\nerror-own = { $field }: { $has_label }");
    for setting in [Layer::new().labels(Labels::None), json_layer(json!({"labels": "none"}))] {
        let mapper = stack([app(), setting.clone()]);
        for field in ["sku", "password", "shoe_size", "tags[2]"] {
            assert_eq!(say(&mapper, "en", &format!("{field}: required")), "Fill in this field.");
        }
        assert_eq!(say(&mapper, "en", "sku: own"), "This field: false");
        assert_eq!(
            say(&mapper, "en", "a: same_as sku"),
            "This field must be the same as “Article”."
        );
        assert_eq!(mapper.label("sku", &Context::new()), "Article");

        let all = mapper.scope(json_layer(json!({"labels": "all"}))).unwrap();
        assert_eq!(say(&all, "en", "sku: required"), "Fill in “Article”.");
        let call = Context::new().layer(setting);
        assert_eq!(say_of(&all, &call, "sku: required".parse().unwrap()), "Fill in this field.");
    }
    let typo = serde_json::from_value::<Layer>(json!({"labels": "transalted"}));
    assert_mentions(typo.unwrap_err(), &["did you mean `translated`"]);
}

#[test]
fn fields_print_as_the_labels_of_siblings() {
    let mapper = stack([en("field-contact-fax = Telefax:\nerror-only-one = One of { $fields }")]);
    assert_eq!(
        say(&mapper, "en", "contact.email: required_any email tel fax pager_id"),
        "Fill in “Email”, “Phone”, “Telefax”, or “Pager id”."
    );
    assert_eq!(say(&mapper, "en", "only_one dob age"), "One of Date of birth and Age");
    assert_mentions(say(&mapper, "de", "required_any pwd city"), &["„Passwort“ oder „"]);
    // The call's label is for the field of the error alone.
    let error = "required_any email tel".parse().unwrap();
    assert_eq!(
        say_of(&mapper, &Context::new().field("Contact"), error),
        "Fill in “Email” or “Phone”."
    );
}
