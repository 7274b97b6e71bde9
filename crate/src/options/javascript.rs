//! Options as a JavaScript object has them.

use js_sys::{Array, Object, Reflect};
use wasm_bindgen::JsCast;
pub(crate) use wasm_bindgen::{JsError as Error, JsValue as Value};

/// `undefined` and `null` are no value.
pub(super) fn field(object: &Value, name: &str) -> Option<Value> {
    Reflect::get(object, &name.into())
        .ok()
        .filter(|value| !value.is_undefined() && !value.is_null())
}

/// The names of an object's fields.
pub(super) fn keys(object: &Value) -> Option<Vec<String>> {
    let keys = object.is_object().then(|| Object::keys(object.unchecked_ref::<Object>()))?;
    array(&keys, Value::as_string)
}

/// The items of an array, if `item` takes them all.
pub(crate) fn array<T>(value: &Value, item: fn(&Value) -> Option<T>) -> Option<Vec<T>> {
    let items = Array::is_array(value).then(|| value.unchecked_ref::<Array>().to_vec())?;
    items.iter().map(item).collect()
}
