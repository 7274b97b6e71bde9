//! One model-labelled sentence in every format.

use arcscope::Format;

pub const FORMS: [&str; 7] = ["What", "did", "Zoë", "buy", "today", ",", "exactly"];
pub const HEADS: [usize; 7] = [4, 4, 4, 0, 4, 7, 1];

pub fn sample(format: Format) -> String {
    let path = format!("{}/tests/samples/{}.txt", env!("CARGO_MANIFEST_DIR"), format.name());
    std::fs::read_to_string(path).unwrap().replace("\r\n", "\n")
}

/// Each sentence as `form/head form/head`, followed by its diagnostics as `!line: message`.
pub fn outline(text: &str) -> String {
    let describe = |sentence: arcscope::Sentence| {
        let words = sentence.words.iter().filter(|_| sentence.tree.is_some());
        let words = words.map(|word| format!("{}/{}", word.form, word.head.unwrap()));
        let problems =
            sentence.diagnostics.iter().map(|found| format!("!{}: {}", found.line, found.message));
        words.chain(problems).collect::<Vec<_>>().join(" ")
    };
    arcscope::read(text, None).map(describe).collect::<Vec<_>>().join(" | ")
}
