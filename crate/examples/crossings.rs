//! Lists the non-projective arcs of a file, and draws the first sentence that has any.
//!
//! `cargo run --example crossings -- FILE.conllu > tree.svg`

use arcscope::Facts;
use arcscope::draw::{Estimate, Theme, View, scene};
use std::io::Write;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("give the name of a file")?;
    let text = std::fs::read_to_string(path)?;
    let mut is_drawn = false;
    for sentence in arcscope::read(&text, None) {
        let Some(tree) = &sentence.tree else {
            eprintln!("line {}: not a tree", sentence.line);
            continue;
        };
        let facts = Facts::new(tree, true);
        for arc in tree.words() {
            let Some(construction) = sentence.construction(&facts, arc) else { continue };
            let word = sentence.word(arc);
            let head = sentence.word(tree.head(arc));
            eprintln!(
                "line {}: {} → {}: {}",
                word.line,
                head.form,
                word.form,
                construction.title()
            );
        }
        if !is_drawn && !facts.measures().projective {
            let figure = scene(&sentence, &View::default(), &Estimate)?;
            writeln!(std::io::stdout(), "{}", figure.to_svg(Theme::Light, true, &Estimate))?;
            is_drawn = true;
        }
    }
    Ok(())
}
