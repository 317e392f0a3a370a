//! The items of a list in a live form.

use std::future::ready;

use fluent_error_msg::form::LiveForm;
use fluent_error_msg::form::State::{self, Disabled, Pending, ReadOnly};
use fluent_error_msg::rules::Rules;

use super::{NONE, answered, held};

#[derive(Default)]
struct Model {
    tags: Vec<String>,
    open: bool,
}

fn tagged(tags: &[&str]) -> Model {
    Model { tags: tags.iter().map(|&tag| tag.into()).collect(), open: false }
}

fn remove(form: &mut LiveForm<Model>, index: usize) {
    form.remove_item("tags", index, |m| _ = m.tags.remove(index));
}

fn items_in(form: &LiveForm<Model>, state: State) -> Vec<usize> {
    (0..form.model().tags.len()).filter(|i| form.field(format!("tags[{i}]")).is(state)).collect()
}

#[test]
fn a_disabled_item_neither_holds_back_its_lists_rule_nor_is_asked_about() {
    let is_free = |tag: &str, _: &Model| {
        assert_eq!(tag, "a");
        ready(true)
    };
    let rules = Rules::<Model>::new().field(
        "tags",
        |m| &m.tags,
        |f| f.each(|tag| tag.lowercase().available(is_free)).check_async(|_, _| ready(false)),
    );
    let mut form = LiveForm::new(tagged(&["a", "B", "c"]), rules);
    form.set_disabled("tags[1]", true);
    form.set_disabled("tags[2]", true);
    assert!(!form.submit());
    form.apply(answered(form.check()));
    assert_eq!(held(&form), ["tags: invalid"]);

    form.set_disabled("tags[1]", false);
    assert_eq!(held(&form), ["tags[1]: lowercase"]);
}

#[test]
fn a_condition_moves_and_goes_with_its_item() {
    let mut form = LiveForm::new(tagged(&["a", "b", "c", "d"]), Rules::new())
        .enabled_when("tags[1]", |m| m.open)
        .enabled_when("tags[3]", |_| false)
        .read_only_when("tags[2]", |m| !m.open);
    remove(&mut form, 0);
    assert_eq!((items_in(&form, Disabled), items_in(&form, ReadOnly)), (vec![0, 2], vec![1]));
    form.change("open", |m| m.open = true);
    assert_eq!((items_in(&form, Disabled), items_in(&form, ReadOnly)), (vec![2], vec![]));
    form.change("open", |m| m.open = false);
    remove(&mut form, 0);
    assert_eq!((items_in(&form, Disabled), items_in(&form, ReadOnly)), (vec![1], vec![0]));
}

#[test]
fn conditions_from_a_loop_over_the_indices_stay_at_them() {
    let form = LiveForm::new(tagged(&["on", "off", "on", "off"]), Rules::new());
    let mut form = (0..4).fold(form, |form, i| {
        form.enabled_when(format!("tags[{i}]"), move |m| m.tags.get(i).is_some_and(|t| t == "on"))
    });
    remove(&mut form, 0);
    assert_eq!(items_in(&form, Disabled), [0, 2]);
    remove(&mut form, 0);
    assert_eq!(items_in(&form, Disabled), [1]);
}

#[test]
fn answers_move_with_their_items() {
    let rules = Rules::<Model>::new().field(
        "tags",
        |m| &m.tags,
        |f| f.each(|tag| tag.available(|tag, _| ready(tag != "admin"))),
    );
    let mut form = LiveForm::new(tagged(&["a", "b", "admin", "c"]), rules);
    let on_its_way = form.check();
    remove(&mut form, 0);
    form.apply(answered(on_its_way));
    assert_eq!(held(&form), ["tags[1]: taken"]);
    remove(&mut form, 0);
    assert_eq!(held(&form), ["tags[0]: taken"]);
    remove(&mut form, 0);
    assert_eq!(held(&form), NONE);
    assert!(!form.is(Pending));
}
