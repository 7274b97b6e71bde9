//! What JavaScript passes: the types of the options that `crate::options` reads, and the input.

pub(super) use crate::options::{Fields, Settings, all_named, array, whole, wrong};
use crate::{Diagnostic, MAX_BYTES, Severity, decode_text};
use js_sys::{Array, JsString, Uint8Array};
use wasm_bindgen::prelude::*;

/// The length of an array, by which too long a one is refused before it is copied.
pub(super) fn length(value: &JsValue) -> Option<usize> {
    Array::is_array(value).then(|| value.unchecked_ref::<Array>().length() as usize)
}

#[wasm_bindgen(typescript_custom_section)]
const OPTIONS: &str = r#"
/** How to read and measure a text. */
export interface Options {
    /** Whether arcs from the root count in crossings, pencils and pages. Default: true. */
    rootArc?: boolean;
    /** False removes punctuation and renumbers the words. Default: true. */
    punctuation?: boolean;
    /** Default: detected. */
    format?: string;
}"#;

impl Settings {
    pub(super) fn from_js(value: &JsValue) -> Result<Self, JsError> {
        Self::from_options(value)
    }
}

#[cfg(full_reader)]
#[wasm_bindgen(typescript_custom_section)]
const INPUT: &str = "/** Text, or a file's bytes. The encoding and the format are detected. */\nexport type Input = string | Uint8Array;";

/// What a function is given to read, still on JavaScript's side.
pub(super) enum Input<'a> {
    Text(&'a JsString),
    Bytes(Uint8Array),
}

impl<'a> Input<'a> {
    /// Too large an input is refused before it is copied.
    pub fn from_js(input: &'a JsValue) -> Result<Self, Diagnostic> {
        let fits = |length: usize| {
            if length <= MAX_BYTES { Ok(()) } else { Err(crate::read::too_large()) }
        };
        if let Some(text) = input.dyn_ref::<JsString>() {
            return fits(text.length() as usize).map(|()| Self::Text(text));
        }
        // `instanceof` would turn away the arrays of another frame or context.
        if !js_sys::ArrayBuffer::is_view(input) {
            let message = "the input is neither a string nor a Uint8Array";
            return Err(Diagnostic::error(1, message, "Pass a file's text or bytes."));
        }
        // As a float, because a length of 4 GiB would wrap around.
        let length = Fields(input).get("byteLength").and_then(|length| whole(&length)).unwrap_or(0);
        fits(length)?;
        let array: &Uint8Array = input.unchecked_ref();
        Ok(Self::Bytes(match length {
            0 => Uint8Array::new_with_length(0),
            _ => Uint8Array::new_with_byte_offset_and_length(
                &array.buffer(),
                array.byte_offset(),
                length as u32,
            ),
        }))
    }
}

/// The input's text, with a warning if its encoding is a guess.
pub(super) fn text_of(input: &JsValue) -> Result<(String, Option<Diagnostic>), Diagnostic> {
    let within_limit = |text: String, doubt| {
        if text.len() > MAX_BYTES { Err(crate::read::too_large()) } else { Ok((text, doubt)) }
    };
    let bytes = match Input::from_js(input)? {
        Input::Text(text) => return within_limit(text.into(), None),
        Input::Bytes(array) => array.to_vec(),
    };
    match decode_text(&bytes) {
        (_, Some(error)) if error.severity == Severity::Error => Err(error),
        (text, doubt) => within_limit(text.into_owned(), doubt),
    }
}
