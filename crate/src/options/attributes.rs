//! Options as the element's attributes have them, which is how Python and a fenced block give them:
//! a value is a text, and is whatever the option that asks for it can read it as.

use std::collections::BTreeMap;

#[derive(Clone, Debug)]
pub(crate) enum Value {
    Text(String),
    /// By the names that JavaScript has for them.
    Options(BTreeMap<String, String>),
}

impl Value {
    fn text(&self) -> Option<&str> {
        let Self::Text(text) = self else { return None };
        Some(text)
    }

    pub fn as_string(&self) -> Option<String> {
        self.text().map(Into::into)
    }

    pub fn as_f64(&self) -> Option<f64> {
        self.text()?.parse().ok()
    }

    /// A switch's name alone turns it on.
    pub fn as_bool(&self) -> Option<bool> {
        let text = self.text()?;
        if text.is_empty() { Some(true) } else { text.parse().ok() }
    }
}

/// A message. Like JavaScript's error, it is made from any other.
#[derive(Debug)]
pub(crate) struct Error(pub String);

impl Error {
    pub fn new(message: &str) -> Self {
        Self(message.into())
    }
}

impl<E: std::error::Error> From<E> for Error {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

/// `3:4,2,3 7:7,5,6` has the fields 3 and 7.
fn pairs(text: &str) -> impl Iterator<Item = Option<(&str, &str)>> {
    text.split_whitespace().map(|pair| pair.split_once(':'))
}

pub(super) fn field(object: &Value, name: &str) -> Option<Value> {
    let text = match object {
        Value::Options(options) => options.get(name)?,
        Value::Text(text) => pairs(text).flatten().find(|&(key, _)| key == name)?.1,
    };
    Some(Value::Text(text.into()))
}

pub(super) fn keys(object: &Value) -> Option<Vec<String>> {
    pairs(object.text()?).map(|pair| Some(pair?.0.into())).collect()
}

/// The items between spaces and commas, if `item` takes them all.
pub(crate) fn array<T>(value: &Value, item: fn(&Value) -> Option<T>) -> Option<Vec<T>> {
    let items = value.text()?.split(|letter: char| letter.is_whitespace() || letter == ',');
    items.filter(|text| !text.is_empty()).map(|text| item(&Value::Text(text.into()))).collect()
}
