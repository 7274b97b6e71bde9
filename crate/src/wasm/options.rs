//! Reading options from a JavaScript object. Serde would do it too, but its messages bring float
//! formatting into the widget.

use crate::named::Named;
pub(super) use crate::read::settings::Settings;
use crate::{ArcType, Diagnostic, Format, MAX_BYTES, Severity, decode_text};
use js_sys::{Array, JsString, Uint8Array};
use wasm_bindgen::prelude::*;

pub(super) struct Fields<'a>(pub &'a JsValue);

pub(super) fn wrong(name: &str, expected: &str) -> JsError {
    JsError::new(&format!("the option {name} must be {expected}"))
}

/// A whole number from 0 up. Infinity is the largest.
pub(super) fn whole(value: &JsValue) -> Option<usize> {
    value
        .as_f64()
        .filter(|number| *number >= 0.0 && number.trunc() == *number)
        .map(|number| number as usize)
}

/// The length of an array, by which too long a one is refused before it is copied.
pub(super) fn length(value: &JsValue) -> Option<usize> {
    Array::is_array(value).then(|| value.unchecked_ref::<Array>().length() as usize)
}

/// The items of an array, if `item` takes them all.
pub(super) fn array<T>(value: &JsValue, item: fn(&JsValue) -> Option<T>) -> Option<Vec<T>> {
    length(value)?;
    value.unchecked_ref::<Array>().to_vec().iter().map(item).collect()
}

impl Fields<'_> {
    /// The option's value, unless it is missing, `undefined` or `null`.
    pub fn get(&self, name: &str) -> Option<JsValue> {
        js_sys::Reflect::get(self.0, &name.into())
            .ok()
            .filter(|value| !value.is_undefined() && !value.is_null())
    }

    /// The option's value as `read` takes it, which is what `expected` says.
    pub fn read<T>(
        &self,
        name: &str,
        expected: &str,
        read: fn(&JsValue) -> Option<T>,
    ) -> Result<Option<T>, JsError> {
        self.get(name).map(|value| read(&value).ok_or_else(|| wrong(name, expected))).transpose()
    }

    pub fn text(&self, name: &str) -> Option<String> {
        self.get(name)?.as_string()
    }

    pub fn flag(&self, name: &str) -> Result<Option<bool>, JsError> {
        self.read(name, "true or false", JsValue::as_bool)
    }

    pub fn index(&self, name: &str) -> Result<usize, JsError> {
        Ok(self.read(name, "a whole number, counted from 0", whole)?.unwrap_or(0))
    }

    /// A bound or a limit. A missing one, like Infinity, is none.
    pub fn bound(&self, name: &str) -> Result<Option<usize>, JsError> {
        self.read(name, "a whole number from 0 up, or Infinity", whole)
    }

    pub fn pixels(&self, name: &str) -> Result<Option<u32>, JsError> {
        let pixels = |value: &JsValue| Some(value.as_f64().filter(|&size| size >= 1.0)? as u32);
        self.read(name, "a number of pixels, from 1", pixels)
    }

    /// The place among `names` of the option's value.
    pub fn choice(&self, name: &str, names: &[&str]) -> Result<Option<usize>, JsError> {
        self.get(name).map(|value| place(name, &value, names)).transpose()
    }

    /// The same, for an option that must be given.
    pub fn required(&self, name: &str, names: &[&str]) -> Result<usize, JsError> {
        self.choice(name, names)?
            .ok_or_else(|| wrong(name, &format!("one of {}", names.join(", "))))
    }

    pub fn named<T: Named>(&self, name: &str) -> Result<Option<T>, JsError> {
        Ok(self.choice(name, T::NAMES)?.map(|place| T::ALL[place]))
    }

    /// Lifting's scheme of labels. `encoding` gives it too, where it is no encoding of bytes.
    #[cfg(feature = "parsing")]
    pub fn scheme(&self) -> Result<Option<crate::parsing::Encoding>, JsError> {
        Ok(self.named("scheme")?.or(self.named("encoding").unwrap_or_default()))
    }

    pub fn required_named<T: Named>(&self, name: &str) -> Result<T, JsError> {
        Ok(T::ALL[self.required(name, T::NAMES)?])
    }
}

fn place(name: &str, value: &JsValue, names: &[&str]) -> Result<usize, JsError> {
    let text = value.as_string().unwrap_or_default();
    let unknown =
        || wrong(name, &format!("one of {}, not {}", names.join(", "), crate::prose::quote(&text)));
    names.iter().position(|&known| known == text).ok_or_else(unknown)
}

/// What the items of the option `name` are the names of.
pub(super) fn all_named<T: Named>(name: &str, value: &JsValue) -> Result<Vec<T>, JsError> {
    let items = array(value, |item| Some(item.clone())).ok_or_else(|| wrong(name, "an array"))?;
    items.iter().map(|item| Ok(T::ALL[place(name, item, T::NAMES)?])).collect()
}

impl Named for ArcType {
    const ALL: &[Self] = &Self::ALL;
    const NAMES: &[&str] = &[Self::Lower.name(), Self::Level.name(), Self::Upper.name()];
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
        let fields = Fields(value);
        let names: Vec<&str> = Format::all().map(Format::name).chain(["auto"]).collect();
        Ok(Self {
            root_arc: fields.flag("rootArc")?.unwrap_or(true),
            punctuation: fields.flag("punctuation")?.unwrap_or(true),
            format: fields.choice("format", &names)?.and_then(|place| Format::all().nth(place)),
        })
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
