use fluent_error_msg::{Context, Layer, Mapper, Messages, RawError};

#[test]
fn fields_stay_in_order_and_as_spelled() {
    let mapper =
        Mapper::empty().scope(Layer::new().message("a", "A").message("b", "\"B\"")).unwrap();
    let errors = [("a", "z"), ("a", ""), ("b", "z"), ("a", "c[1].my_id"), ("b", "c[1].myId")]
        .map(|(key, path)| RawError::new(key).at(path));
    let map = mapper.map(&errors, &Context::new()).field_map();
    assert_eq!(
        map.to_json(),
        r#"{"z":["A","\"B\""],"":["A"],"c[1].my_id":["A"],"c[1].myId":["\"B\""]}"#
    );
    assert_eq!(map.iter().map(|(_, texts)| texts.len()).collect::<Vec<_>>(), [2, 1, 1, 1]);
}

#[test]
fn no_messages_have_no_language() {
    let map = Messages::default().field_map();
    assert_eq!(map.to_json(), "{}");
    assert_eq!(
        map.headers().collect::<Vec<_>>(),
        [("content-type", "application/json"), ("vary", "Accept-Language")]
    );
}

#[test]
fn two_keys_with_one_text_show_once_in_each_field() {
    let layer = Layer::new().message("a", "Same").message("b", "Other").message("c", "Same");
    let errors = crate::support::errors(&["x: a", "x: b", "x: c", "y: c"]);
    let messages = Mapper::empty().scope(layer).unwrap().map(&errors, &Context::new());
    assert_eq!(messages.len(), 4);
    assert_eq!(messages.field_map().to_json(), r#"{"x":["Same","Other"],"y":["Same"]}"#);
}
