//! The edge: JavaScript bindings, and the TypeScript types that are generated from them.
//! Each wasm module is this crate with other features on (scripts/wasm-modules.mjs).

mod js;
mod options;

#[cfg(target_arch = "wasm32")]
mod allocator;
#[cfg(feature = "api")]
mod api;
#[cfg(feature = "draw")]
mod canvas;
#[cfg(any(feature = "api", feature = "treebank"))]
mod catalogue;
#[cfg(feature = "widget")]
mod drawn;
#[cfg(feature = "api")]
mod editing;
#[cfg(feature = "draw")]
mod figure;
#[cfg(feature = "treebank")]
mod packed;
#[cfg(feature = "api")]
mod plot;
#[cfg(feature = "widget")]
mod reading;
#[cfg(feature = "treebank")]
mod report;
#[cfg(feature = "api")]
mod teaching;
#[cfg(feature = "api")]
mod verdicts;
#[cfg(any(feature = "widget", feature = "decode", feature = "parsing-api"))]
mod view;

#[cfg(feature = "decode")]
mod decode;
#[cfg(feature = "grammar")]
mod grammar;
#[cfg(feature = "multidim")]
mod multidim;
#[cfg(feature = "parsing-api")]
mod parsing;
#[cfg(feature = "treebank")]
mod treebank;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A plain object, with `null` for `None`.
fn to_js(value: &impl Serialize) -> Result<JsValue, JsError> {
    value
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .map_err(|_| JsError::new("the result is too large"))
}

/// A result whose TypeScript type is made from `T`, so that the two cannot part.
type Typed<T> = Result<Ts<T>, JsError>;

fn typed<T: Serialize + Tsify>(value: &T) -> Typed<T> {
    to_js(value).map(Ts::new_unchecked)
}

type TypedList<T> = Result<Vec<Ts<T>>, JsError>;

fn typed_list<T: Serialize + Tsify>(items: &[T]) -> TypedList<T> {
    items.iter().map(typed).collect()
}
