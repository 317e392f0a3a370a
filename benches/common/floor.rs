//! The form's text from `format!`: no lookup and no plurals.

use std::hint::black_box;

pub fn formatted() -> Vec<String> {
    let [name, email, password, username, age] =
        black_box(["Imię", "Adres e-mail", "Hasło", "Nazwa użytkownika", "Wiek"]);
    let [shortest, longest, min, max] = black_box([8, 22, 18, 130]);
    vec![
        format!("Uzupełnij pole „{name}”."),
        format!("Pole „{email}” musi zawierać prawidłowy adres e-mail."),
        format!("Pole „{password}” musi zawierać co najmniej {shortest} znaków."),
        format!("Pole „{username}” może zawierać najwyżej {longest} znaki."),
        format!("Wartość pola „{age}” musi wynosić od {min} do {max}."),
    ]
}
