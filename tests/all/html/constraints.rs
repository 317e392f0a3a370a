use fluent_error_msg::Severity;
use fluent_error_msg::html::constraints;
use fluent_error_msg::rules::{Date, Field, Pattern, Rules};

fn of<V: 'static>(rules: impl FnOnce(Field<V, V>) -> Field<V, V>) -> String {
    let attributes = constraints(&Rules::<V>::new().field("a", |a| a, rules), "a");
    attributes.to_string().replace('"', "")
}

#[test]
fn attributes_follow_the_rules() {
    let day = |day| Date::new(2030, 3, day).unwrap();
    let pattern = Pattern::new("[a-z]<").unwrap();
    for (actual, expected) in [
        (of::<String>(|f| f), "type=text"),
        (of::<String>(|f| f.required().email()), "type=email required"),
        (of::<String>(|f| f.url()), "type=url"),
        (of::<String>(|f| f.phone()), "type=tel"),
        (of::<String>(|f| f.date()), "type=date"),
        (of::<String>(|f| f.integer().max_length(3)), "type=number"),
        (
            of::<String>(|f| f.length(4).numeric()),
            "type=text minlength=4 maxlength=4 inputmode=numeric",
        ),
        (
            of::<String>(|f| f.min_length(3).length_range(2, 9).max_length(7)),
            "type=text minlength=3 maxlength=7",
        ),
        (of::<String>(|f| f.pattern(pattern)), "type=text pattern=[a-z]&lt;"),
        (of::<String>(|f| f.read_only(|a| a)), "type=text readonly"),
        (of::<Option<u64>>(|f| f.range(1, u64::MAX)), "type=number min=1 max=18446744073709551615"),
        (of::<i32>(|f| f.greater_than(-1).less_than(10)), "type=number min=0 max=9"),
        (of::<i32>(|f| f.min(-2.5).less_than(1)), "type=number min=-2 max=0"),
        (of::<i32>(|f| f.min(10).min(3).multiple_of(5)), "type=number min=10 step=5"),
        (of::<i32>(|f| f.min(3).multiple_of(5)), "type=number min=3"),
        (of::<i32>(|f| f.multiple_of(5)), "type=number"),
        (of::<f64>(|f| f.multiple_of(0.5)), "type=number step=any"),
        (of::<f64>(|f| f.positive().max(f64::INFINITY)), "type=number min=0 step=any"),
        (of::<f64>(|f| f.min(0.3).multiple_of(0.1)), "type=number min=0.3 step=0.1"),
        (of::<Date>(|f| f.date_range(day(1), day(9))), "type=date min=2030-03-01 max=2030-03-09"),
        (of::<Date>(|f| f.after(day(1)).before(day(1))), "type=date min=2030-03-02 max=2030-02-28"),
        (of::<bool>(|f| f.required()), "type=checkbox"),
        (of::<bool>(|f| f.required_true()), "type=checkbox required"),
    ] {
        assert_eq!(actual, expected);
    }
}

#[test]
fn a_rule_that_may_pass_gives_no_attribute() {
    assert_eq!(of::<String>(|f| f.required_if(|_| true)), "type=text");
    assert_eq!(of::<String>(|f| f.min_length(3).severity(Severity::Warning)), "type=text");
    assert_eq!(of::<u8>(|f| f.max(|a: &u8| *a)), "type=number");
}

#[test]
fn fields_are_found_loosely_and_inside_groups() {
    let inner = Rules::<String>::new().field("newPassword", |a| a, |f| f.required());
    let rules = Rules::<String>::new().field("user", |a| a, |f| f.nested(inner));
    assert_eq!(constraints(&rules, "user.new_password").to_string(), r#"type="password" required"#);
    assert_eq!(constraints(&rules, "other").to_string(), "");
    let rules = rules.field("other", |a| a, |f| f.email());
    assert_eq!(constraints(&rules, "other").get("type"), Some("email"));
}
