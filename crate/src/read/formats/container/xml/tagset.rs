//! The tags of Perseus and PROIEL, as universal tags and features.

use crate::sentence::BLANK;
use std::borrow::Cow;

pub(super) fn perseus_upos(postag: &str, relation: &str) -> &'static str {
    // Lifting marks a label with `|` or `%`, which leaves the word what it is.
    if relation.split(['|', '%']).next() == Some("AuxC") {
        return "SCONJ";
    }
    match postag.as_bytes().first() {
        Some(b'n') => "NOUN",
        Some(b'v' | b't') => "VERB",
        Some(b'a') => "ADJ",
        Some(b'd') => "ADV",
        Some(b'l') => "DET",
        Some(b'g') => "PART",
        Some(b'c') => "CCONJ",
        Some(b'r') => "ADP",
        Some(b'p') => "PRON",
        Some(b'm') => "NUM",
        Some(b'i' | b'e') => "INTJ",
        Some(b'u') => "PUNCT",
        _ => "X",
    }
}

pub(super) fn proiel_upos(part_of_speech: &str) -> &'static str {
    match part_of_speech.as_bytes() {
        b"Nb" => "NOUN",
        b"Ne" => "PROPN",
        b"V-" => "VERB",
        b"A-" => "ADJ",
        [b'D', ..] => "ADV",
        b"S-" => "DET",
        [b'M', ..] => "NUM",
        [b'P', ..] => "PRON",
        b"R-" => "ADP",
        b"C-" => "CCONJ",
        b"G-" => "SCONJ",
        b"N-" => "PART",
        b"I-" => "INTJ",
        _ => "X",
    }
}

// The places in a code of morphology. The two treebanks have the same ones, and no letter means one
// thing in Perseus and another in PROIEL.
const PERSON: usize = 0;
const NUMBER: usize = 1;
const TENSE: usize = 2;
const MOOD: usize = 3;
const VOICE: usize = 4;
const GENDER: usize = 5;
const CASE: usize = 6;
const DEGREE: usize = 7;

/// Each feature, the place that it is read from, and the letters there that give each value.
/// CoNLL-U wants features, and the values of one feature, in alphabetical order.
type Feature = (&'static str, usize, &'static [(&'static str, &'static str)]);

#[rustfmt::skip]
const FEATURES: &[Feature] = &[
    ("Aspect", TENSE, &[("i", "Imp"), ("arst", "Perf")]),
    ("Case", CASE, &[
        ("n", "Nom"), ("g", "Gen"), ("d", "Dat"), ("a", "Acc"), ("b", "Abl"), ("v", "Voc"),
        ("l", "Loc"), ("i", "Ins"), ("c", "Dat,Gen"), ("e", "Acc,Dat"),
    ]),
    ("Degree", DEGREE, &[("p", "Pos"), ("c", "Cmp"), ("s", "Sup")]),
    ("Gender", GENDER, &[
        ("m", "Masc"), ("f", "Fem"), ("n", "Neut"),
        ("p", "Fem,Masc"), ("o", "Masc,Neut"), ("r", "Fem,Neut"),
    ]),
    ("Mood", MOOD, &[
        ("i", "Ind"), ("s", "Sub"), ("m", "Imp"), ("o", "Opt"),
        ("e", "Ind,Sub"), ("f", "Imp,Ind"), ("h", "Imp,Sub"),
    ]),
    ("Number", NUMBER, &[("s", "Sing"), ("p", "Plur"), ("d", "Dual")]),
    ("Person", PERSON, &[("1", "1"), ("2", "2"), ("3", "3")]),
    ("Tense", TENSE, &[("p", "Pres"), ("airsu", "Past"), ("l", "Pqp"), ("ft", "Fut")]),
    ("VerbForm", MOOD, &[
        ("ismoefht", "Fin"), ("n", "Inf"), ("p", "Part"), ("d", "Ger"), ("g", "Gdv"), ("u", "Sup"),
    ]),
    ("Voice", VOICE, &[("a", "Act"), ("m", "Mid"), ("p", "Pass"), ("e", "Mid,Pass")]),
];

/// The features in PROIEL's `morphology`, or in a Perseus `postag` after its first letter.
pub(super) fn features(code: &str) -> Cow<'static, str> {
    let mut features = String::new();
    for &(name, place, values) in FEATURES {
        let Some(letter) = code.as_bytes().get(place).filter(|&&letter| letter != b'-') else {
            continue;
        };
        if let Some((_, value)) = values.iter().find(|(of, _)| of.as_bytes().contains(letter)) {
            features.extend([name, "=", value, "|"]);
        }
    }
    if features.pop().is_some() { features.into() } else { BLANK }
}
