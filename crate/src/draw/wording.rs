//! What stands under a drawing: the translation, and the lens's caption or the author's.

use super::layout::Layout;
use super::{Caption, Lens, Row, View};
use crate::{IS_LEAN, Sentence};

/// The comments that hold a translation.
const TRANSLATIONS: [&str; 4] = ["text_en", "translation", "text_eng", "text[en]"];

pub(super) fn settle(sentence: &Sentence, view: &View, layout: &mut Layout) {
    if view.shows(Row::Translation) {
        let given = |key: &&str| sentence.comment(key).filter(|text| !text.is_empty());
        layout.translation = TRANSLATIONS.iter().find_map(given).map(String::from);
    }
    layout.caveat = caveat(sentence, view);
    // What is wrong with a sentence is said whatever the view.
    let is_broken = sentence.tree.is_none() && !sentence.is_unfinished();
    if !is_broken {
        layout.is_bare = view.caption == Caption::None;
        if view.quiet || layout.is_bare {
            layout.legend.clear();
            layout.title = std::mem::take(&mut layout.caption);
        }
        if let Caption::Text(text) = &view.caption {
            layout.caption.clone_from(text);
        }
    }
    if view.quiet && !IS_LEAN {
        layout.title = recital(sentence, view, layout.translation.as_deref());
    }
    if let Some(caveat) = &layout.caveat {
        layout.caption = match layout.caption.as_str() {
            "" => caveat.clone(),
            caption => format!("{caveat} {caption}"),
        };
    }
}

/// What must be said even where there is no caption.
fn caveat(sentence: &Sentence, view: &View) -> Option<String> {
    let guess = sentence.guess().map(|cause| format!("This tree is a guess: {cause}."));
    let takes_parsing = matches!(view.lens, Lens::Transitions | Lens::Lifting);
    if IS_LEAN || cfg!(feature = "parsing") || !takes_parsing {
        return guess;
    }
    let lens = view.lens.name();
    let missing =
        format!("This is the plain tree: the {lens} lens needs the Cargo feature “parsing”.");
    Some(guess.map_or(missing.clone(), |guess| format!("{missing} {guess}")))
}

/// The words with their glosses, and the translation, for a screen reader.
fn recital(sentence: &Sentence, view: &View, translation: Option<&str>) -> String {
    let spoken = |id: usize| match sentence.word(id) {
        word if word.gloss().is_none() => word.form.to_string(),
        word => format!("{} ({})", word.form, word.gloss().unwrap_or_default()),
    };
    let words: Vec<String> = view.drawn(sentence.words.len()).map(spoken).collect();
    let words = words.join(" ");
    translation.map_or(words.clone(), |translation| format!("{words} — {translation}"))
}
