//! What the widget gets of a figure.

use crate::Sentence;
use crate::draw::Figure;
use wasm_bindgen::prelude::*;

/// A figure of a dependency tree, with what the widget's controls need to know of it.
#[apply(js_result)]
pub struct DrawnTree {
    figure: Figure,
    /// Whether the sentence is a tree.
    sound: bool,
    /// The word ids as drawn, from first to last.
    order: Vec<usize>,
    /// By id, from word 1.
    words: Vec<DrawnWord>,
    /// A misattached mark, and the head that the caption offers it.
    mend: Option<Vec<usize>>,
}

#[apply(js_result)]
pub struct DrawnWord {
    form: String,
    head: Option<usize>,
    deprel: String,
    gloss: Option<String>,
    line: usize,
}

impl DrawnTree {
    pub fn new(sentence: &Sentence, figure: Figure) -> Self {
        let word = |word: &crate::Word| DrawnWord {
            form: word.form.to_string(),
            head: word.head,
            deprel: word.deprel.to_string(),
            gloss: word.gloss().map(String::from),
            line: word.line,
        };
        let words = sentence.words.iter().map(word).collect();
        let (sound, mend) =
            (sentence.tree.is_some(), figure.mend.map(|(mark, head)| vec![mark, head]));
        Self { sound, order: figure.order(), words, mend, figure }
    }
}

/// Each tone's name, and its colour on light and on dark paper.
#[wasm_bindgen(unchecked_return_type = "[name: string, light: string, dark: string][]")]
pub fn tones() -> Result<JsValue, JsError> {
    super::to_js(&crate::figure::TONES[..].iter().map(|tone| &tone[..]).collect::<Vec<_>>())
}
