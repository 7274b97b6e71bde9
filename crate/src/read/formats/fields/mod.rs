//! The second stage: which column holds which field.

pub(crate) mod compound;
pub(super) mod content;
mod layouts;
pub(super) mod names;
pub(super) mod values;
