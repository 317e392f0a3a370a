use fluent_error_msg::form::Cleanup::{Capitalize, CapitalizeWords, RemoveAccents, Trim};
use fluent_error_msg::form::Form;

#[test]
fn each_cleanup() {
    for (cleanup, text, expected) in [
        (Trim, "\u{a0} a  b\t\n", "a  b"),
        (Trim, "", ""),
        (Capitalize, "élan vital", "Élan vital"),
        (Capitalize, " ¿qué?", " ¿Qué?"),
        (Capitalize, "mcCoy", "McCoy"),
        (Capitalize, "3rd floor", "3rd floor"),
        (Capitalize, "ﬁsh", "Fish"),
        (Capitalize, "თბილისი", "თბილისი"),
        (Capitalize, "", ""),
        (CapitalizeWords, "anne-marie  d'arcy's", "Anne-Marie  D'arcy's"),
        (RemoveAccents, "Zażółć gęślą jaźń", "Zazolc gesla jazn"),
        (RemoveAccents, "Đặng Søren İpek", "Dang Soren Ipek"),
        (RemoveAccents, "e\u{301}", "e"),
        (RemoveAccents, "Αθήνα", "Αθηνα"),
        (RemoveAccents, "йод हिन्दी がぎ 한글 น้ำ ≠ ❤️ ß", "йод हिन्दी がぎ 한글 น้ำ ≠ ❤️ ß"),
    ] {
        assert_eq!(cleanup.apply(text), expected, "{cleanup:?} of {text:?}");
    }
}

#[test]
fn the_closest_setting_cleans_a_field() {
    let form = Form::new()
        .cleanups("", [Trim])
        .cleanups("cards.holder", [Trim, RemoveAccents, CapitalizeWords])
        .cleanups("password", []);
    assert_eq!(form.clean("city", " łódź "), "łódź");
    assert_eq!(form.clean("cards[3].holder", " éva kovács "), "Eva Kovacs");
    assert_eq!(form.clean("password", " é "), " é ");
}
