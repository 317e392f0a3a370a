//! Validates an accountant, who is an employee with a pension fund, credit cards and a password,
//! and prints the result in English and German.
//!
//! `cargo run --example employee --features rules`

use fluent_error_msg::rules::{Date, Pattern, Rules, from_today};
use fluent_error_msg::{Context, Error, Layer, Mapper, Severity};

struct Employee {
    name: String,
    email: String,
    password: String,
    /// A real app would keep hashes.
    previous_passwords: Vec<String>,
    pension_fund: Option<PensionFund>,
    cards: Vec<Card>,
}

struct PensionFund {
    member_number: String,
    contribution_percent: f64,
}

struct Card {
    number: String,
    valid_through: Date,
}

struct Accountant {
    employee: Employee,
    is_chartered: bool,
    licence: Option<String>,
}

fn employee_rules() -> Result<Rules<Employee>, Error> {
    let strong = Pattern::new(r"(?=.*\p{Ll})(?=.*\p{Lu})(?=.*\d).+")?;
    let fund = Rules::<PensionFund>::new()
        .field("member_number", |p| &p.member_number, |f| f.required().numeric().length(8))
        .field(
            "contribution_percent",
            |p| &p.contribution_percent,
            |f| f.range(0, 20).multiple_of(0.1).min(3).severity(Severity::Warning),
        );
    let card =
        Rules::<Card>::new().field("number", |c| &c.number, |f| f.required().credit_card()).field(
            "valid_through",
            |c| &c.valid_through,
            |f| f.min_date(from_today(|today, _| today)).key("expired"),
        );

    Ok(Rules::<Employee>::new()
        .field("name", |e| &e.name, |f| f.not_blank().max_length(80))
        .field("email", |e| &e.email, |f| f.required().email())
        .field(
            "password",
            |e| &e.password,
            |f| {
                let f = f.required().min_length(10).pattern(strong).key("weak");
                f.check(|new, e| e.previous_passwords.iter().all(|old| old != new))
                    .key("used_before")
            },
        )
        .field("pension_fund", |e| &e.pension_fund, |f| f.required_some().nested(fund))
        .field("cards", |e| &e.cards, |f| f.max_items(3).each(|item| item.nested(card))))
}

const ENGLISH: &str = "
error-weak = { $field } needs a small letter, a capital letter and a digit.
error-used-before = Choose a password that you have not used before.
error-expired = Card { $position } has expired.
field-cards-number = Card number { $position }
field-contribution-percent = Contribution
    .error-min = We recommend a contribution of at least { $min }%.
";

const GERMAN: &str = "
error-weak = Das Passwort braucht einen Kleinbuchstaben, einen Großbuchstaben und eine Ziffer.
error-used-before = Wählen Sie ein Passwort, das Sie noch nicht verwendet haben.
error-expired = Karte { $position } ist abgelaufen.
field-name = Name
field-email = E-Mail-Adresse
field-password = Passwort
field-pension-fund = Pensionskasse
field-member-number = Mitgliedsnummer
field-cards = Karten
field-cards-number = Kartennummer { $position }
field-contribution-percent = Beitrag
    .error-min = Wir empfehlen einen Beitrag von mindestens { $min } %.
field-licence = Zulassung
";

fn main() -> Result<(), Error> {
    let rules = Rules::<Accountant>::new().include(|a| &a.employee, employee_rules()?).field(
        "licence",
        |a| &a.licence,
        |f| f.required_if(|a| a.is_chartered).alphanumeric(),
    );

    let accountant = Accountant {
        employee: Employee {
            name: "A. N. Example".into(),
            email: "accounts at example.com".into(),
            password: "ledger2020".into(),
            previous_passwords: vec!["ledger2020".into()],
            pension_fund: Some(PensionFund {
                member_number: "4711".into(),
                contribution_percent: 2.3,
            }),
            cards: vec![
                Card { number: "4111 1111 1111 1111".into(), valid_through: "2020-01-31".parse()? },
                Card { number: "4111 1111 1111 1112".into(), valid_through: "2099-12-31".parse()? },
            ],
        },
        is_chartered: true,
        licence: None,
    };
    let report = rules.validate(&accountant);

    let mapper = Mapper::new().scope(Layer::new().ftl("en", ENGLISH).ftl("de", GERMAN))?;
    for language in ["en", "de"] {
        println!("[{language}]");
        for message in &mapper.map(&report, &Context::new().accept_language(language)) {
            println!("{:8}{:35}{}", message.severity(), message.path(), message.text());
        }
    }
    Ok(())
}
