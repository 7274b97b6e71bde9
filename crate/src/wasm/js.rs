//! Parameters under their TypeScript types. To Rust, each is a `JsValue` that has yet to be checked.

use wasm_bindgen::prelude::*;

macro_rules! typed {
    ($($name:ident = $typescript:literal,)*) => {
        #[wasm_bindgen]
        extern "C" { $(#[wasm_bindgen(typescript_type = $typescript)] pub type $name;)* }
    };
}

typed! {
    Input = "Input",
    Options = "Options",
    View = "Options & ViewOptions",
    Paper = "Options & ViewOptions & PaperOptions",
    Copy = "Options & ViewOptions & PaperOptions & { folded?: number[] }",
    Export = "'svg' | 'animation' | 'tikz'",
    Setting = "Options & Setting",
    Heads = "readonly number[]",
    Scores = "readonly ArrayLike<number>[]",
    DecodeOptions = "DecodeOptions",
    Labelled = "Labelled",
    LiftOptions = "SchemeOptions | LiftOptions",
    LiftText = "(SchemeOptions | LiftOptions) & { format?: string }",
    Run = "{ system: System; moves?: readonly Move[] }",
    Query = "Query",
    ScoreQuery = "ScoreQuery",
    DrView = "DrView",
    Search = "object",
}
