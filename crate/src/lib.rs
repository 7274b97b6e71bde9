#![doc = include_str!("../README.md")]
// Each wasm module uses a part of the shared helpers; the build with every feature checks them all.
#![cfg_attr(
    not(all(feature = "api", feature = "parsing-api")),
    allow(dead_code, unused_imports, unused_macros)
)]

#[cfg(feature = "serde")]
#[macro_use(apply)]
extern crate macro_rules_attribute;

/// Gives a type the shape that other languages get it in, and declares that shape for TypeScript.
#[cfg(feature = "serde")]
macro_rules! js_result {
    ($item:item) => {
        #[derive(serde::Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
        #[serde(rename_all = "camelCase")]
        $item
    };
}

mod analyse;
mod diagnostic;
#[cfg(feature = "widget")]
mod document;
#[cfg(feature = "api")]
mod dot_plot;
#[cfg(feature = "draw")]
mod figure;
mod named;
#[cfg(any(feature = "wasm", feature = "python"))]
mod options;
mod prose;
mod read;
mod sentence;
mod sort;
mod tree;

#[cfg(feature = "export")]
pub mod export;
#[cfg(feature = "api")]
mod teach;

#[cfg(feature = "decode")]
pub mod decode;
#[cfg(feature = "draw")]
pub mod draw;
#[cfg(feature = "edit")]
pub mod edit;
#[cfg(feature = "grammar")]
pub mod grammar;
#[cfg(feature = "multidim")]
pub mod multidim;
#[cfg(feature = "parsing")]
pub mod parsing;
#[cfg(feature = "treebank")]
pub mod treebank;

#[cfg(all(feature = "python", not(feature = "wasm")))]
mod python;
#[cfg(feature = "wasm")]
mod wasm;

/// The widget's first module draws sound and partial trees, under the lenses of its toolbar. For
/// editing, errors and rarer views, the element loads the core module.
const IS_LEAN: bool = cfg!(all(feature = "widget", not(feature = "api")));

pub use analyse::{
    ArcType, Class, Construction, Facts, Measure, Measures, Property, PunctuationFaults, Verdict,
    Witnesses, havelka,
};
pub use diagnostic::{Diagnostic, Severity};
pub use read::{MAX_BYTES, Reader, decode_text, read};
pub use sentence::{ExtraId, Format, MAX_WORDS, Sentence, Word};
pub use tree::{Tree, TreeError};
