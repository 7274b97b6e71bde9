//! Enums whose variants have names in options, attributes and results.

/// For code that reads any of them.
pub(crate) trait Named: Copy + 'static {
    const ALL: &[Self];
    const NAMES: &[&str];
}

macro_rules! named {
    ($(#[$doc:meta])* $name:ident { $($(#[$attribute:meta])* $variant:ident = $text:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize))]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[non_exhaustive]
        pub enum $name { $($(#[$attribute])* #[cfg_attr(feature = "serde", serde(rename = $text))] $variant,)* }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),*];
            pub const NAMES: &[&str] = &[$($text),*];

            pub fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }

            pub fn named(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|value| value.name() == name)
            }
        }

        impl $crate::named::Named for $name {
            const ALL: &[Self] = Self::ALL;
            const NAMES: &[&str] = Self::NAMES;
        }
    };
}

pub(crate) use named;
