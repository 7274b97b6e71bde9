//! Why an arc is non-projective, in a linguist's words.

use crate::Construction::{self, *};
use crate::draw::lens::Subject;
use crate::prose::{self, agree};

/// Those that say most about the sentence come first.
const BY_INTEREST: [Construction; 9] = [
    Extraposition,
    SplitNounPhrase,
    MovedLeft,
    MovedRight,
    Coordination,
    Adposition,
    Other,
    Particle,
    Punctuation,
];

/// The non-projective arcs of one construction.
#[cfg_attr(feature = "wasm", apply(js_result))]
pub struct ConstructionGroup {
    pub construction: Construction,
    /// Such as "2 extrapositions".
    pub label: String,
    pub arcs: Vec<usize>,
}

fn counted(construction: Construction, count: usize, is_alone: bool) -> String {
    let (noun, gloss) = match construction {
        Punctuation => ("arc", " through punctuation"),
        SplitNounPhrase => ("split noun phrase", " (hyperbaton)"),
        MovedLeft => ("fronted or scrambled phrase", ""),
        Other if is_alone => ("non-projective arc", ""),
        Other => ("other arc", ""),
        _ => (construction.title(), ""),
    };
    prose::count(count, noun) + gloss
}

pub(crate) fn groups(subject: &Subject) -> Vec<ConstructionGroup> {
    let names: Vec<Option<Construction>> =
        subject.tree.words().map(|arc| subject.sentence.construction(subject.facts, arc)).collect();
    let is_alone = names.iter().flatten().all(|&name| name == Other);
    let mut groups = Vec::new();
    for construction in BY_INTEREST {
        let arcs = subject.those(&|arc| names[arc - 1] == Some(construction));
        if !arcs.is_empty() {
            let label = counted(construction, arcs.len(), is_alone);
            groups.push(ConstructionGroup { construction, label, arcs });
        }
    }
    groups
}

/// What the arc's phrase belongs to, what stands between, and the name for that.
pub(super) fn account(subject: &Subject, arc: usize, quoted: &mut Vec<usize>) -> String {
    let word = subject.sentence.word(arc);
    let construction = subject.sentence.construction(subject.facts, arc).unwrap_or(Other);
    let gap = subject.facts.gap(arc);
    let phrase = subject.quote_phrase(arc, quoted);
    let head = subject.word(subject.tree.head(arc));
    let between = subject.quote_runs(&gap, quoted);
    let is_relative = word.deprel.split(':').any(|part| part == "relcl");
    let opening = match construction {
        Punctuation if subject.is_mark(arc) => {
            return format!("The mark {phrase} hangs from {head}, across {between}.");
        }
        Punctuation => {
            let verb = agree(gap.len(), "hangs", "hang");
            return format!(
                "{phrase} belongs to {head}, and is parted from it only by punctuation: {between} {verb} elsewhere."
            );
        }
        Coordination if word.has_label("conj") => format!("{phrase} is coordinated with {head}"),
        _ if is_relative => format!("The relative clause {phrase} belongs to {head}"),
        _ => format!("{phrase} belongs to {head}"),
    };
    let place = match construction {
        Extraposition | MovedRight => "comes later, after",
        MovedLeft => "comes earlier, before",
        Particle => "is parted from it only by",
        _ => "is parted from it by",
    };
    let name = match construction {
        Extraposition => "extraposition",
        SplitNounPhrase => "a split noun phrase, or hyperbaton",
        MovedLeft => "fronting or scrambling",
        MovedRight => "a delayed complement",
        Coordination => "split coordination",
        Adposition => "a split adposition phrase, or stranding",
        Particle => "an intervening particle",
        Punctuation | Other => return format!("{opening} but {place} {between}."),
    };
    format!("{opening} but {place} {between}. The labels suggest {name}.")
}
