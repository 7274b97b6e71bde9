//! Reading options, once for every language. Serde would do it too, but its messages bring float
//! formatting into the widget.
//!
//! A module is built for one host, which says what a `Value` and an `Error` are.

#[cfg(not(feature = "wasm"))]
mod attributes;
#[cfg(feature = "wasm")]
mod javascript;
#[cfg(any(feature = "widget", feature = "decode", feature = "parsing-api", feature = "python"))]
pub(crate) mod view;

#[cfg(not(feature = "wasm"))]
use attributes as host;
#[cfg(feature = "wasm")]
use javascript as host;

use crate::named::Named;
pub(crate) use crate::read::settings::Settings;
use crate::{ArcType, Format};
pub(crate) use host::{Error, Value, array};

pub(crate) struct Fields<'a>(pub &'a Value);

pub(crate) fn wrong(name: &str, expected: &str) -> Error {
    Error::new(&format!("the option {name} must be {expected}"))
}

/// A whole number from 0 up. Infinity is the largest.
pub(crate) fn whole(value: &Value) -> Option<usize> {
    value
        .as_f64()
        .filter(|number| *number >= 0.0 && number.trunc() == *number)
        .map(|number| number as usize)
}

impl Fields<'_> {
    /// The option's value, if it has one.
    pub fn get(&self, name: &str) -> Option<Value> {
        host::field(self.0, name)
    }

    /// The option's value as `read` takes it, which is what `expected` says.
    pub fn read<T>(
        &self,
        name: &str,
        expected: &str,
        read: fn(&Value) -> Option<T>,
    ) -> Result<Option<T>, Error> {
        self.get(name).map(|value| read(&value).ok_or_else(|| wrong(name, expected))).transpose()
    }

    pub fn text(&self, name: &str) -> Option<String> {
        self.get(name)?.as_string()
    }

    pub fn flag(&self, name: &str) -> Result<Option<bool>, Error> {
        self.read(name, "true or false", Value::as_bool)
    }

    pub fn index(&self, name: &str) -> Result<usize, Error> {
        Ok(self.read(name, "a whole number, counted from 0", whole)?.unwrap_or(0))
    }

    /// A bound or a limit. A missing one, like Infinity, is none.
    pub fn bound(&self, name: &str) -> Result<Option<usize>, Error> {
        self.read(name, "a whole number from 0 up, or Infinity", whole)
    }

    pub fn pixels(&self, name: &str) -> Result<Option<u32>, Error> {
        let pixels = |value: &Value| Some(value.as_f64().filter(|&size| size >= 1.0)? as u32);
        self.read(name, "a number of pixels, from 1", pixels)
    }

    /// The place among `names` of the option's value.
    pub fn choice(&self, name: &str, names: &[&str]) -> Result<Option<usize>, Error> {
        self.get(name).map(|value| place(name, &value, names)).transpose()
    }

    /// The same, for an option that must be given.
    pub fn required(&self, name: &str, names: &[&str]) -> Result<usize, Error> {
        self.choice(name, names)?
            .ok_or_else(|| wrong(name, &format!("one of {}", names.join(", "))))
    }

    pub fn named<T: Named>(&self, name: &str) -> Result<Option<T>, Error> {
        Ok(self.choice(name, T::NAMES)?.map(|place| T::ALL[place]))
    }

    /// Lifting's scheme of labels. `encoding` gives it too, where it is no encoding of bytes.
    #[cfg(feature = "parsing")]
    pub fn scheme(&self) -> Result<Option<crate::parsing::Encoding>, Error> {
        Ok(self.named("scheme")?.or(self.named("encoding").unwrap_or_default()))
    }

    pub fn required_named<T: Named>(&self, name: &str) -> Result<T, Error> {
        Ok(T::ALL[self.required(name, T::NAMES)?])
    }
}

fn place(name: &str, value: &Value, names: &[&str]) -> Result<usize, Error> {
    let text = value.as_string().unwrap_or_default();
    let unknown =
        || wrong(name, &format!("one of {}, not {}", names.join(", "), crate::prose::quote(&text)));
    names.iter().position(|&known| known == text).ok_or_else(unknown)
}

/// What the items of the option `name` are the names of.
pub(crate) fn all_named<T: Named>(name: &str, value: &Value) -> Result<Vec<T>, Error> {
    let items = array(value, |item| Some(item.clone())).ok_or_else(|| wrong(name, "an array"))?;
    items.iter().map(|item| Ok(T::ALL[place(name, item, T::NAMES)?])).collect()
}

impl Named for ArcType {
    const ALL: &[Self] = &Self::ALL;
    const NAMES: &[&str] = &[Self::Lower.name(), Self::Level.name(), Self::Upper.name()];
}

impl Settings {
    pub(crate) fn from_options(value: &Value) -> Result<Self, Error> {
        let fields = Fields(value);
        let names: Vec<&str> = Format::all().map(Format::name).chain(["auto"]).collect();
        Ok(Self {
            root_arc: fields.flag("rootArc")?.unwrap_or(true),
            punctuation: fields.flag("punctuation")?.unwrap_or(true),
            format: fields.choice("format", &names)?.and_then(|place| Format::all().nth(place)),
        })
    }
}
