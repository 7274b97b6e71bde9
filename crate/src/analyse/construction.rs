//! What a linguist would call the reason that an arc is non-projective. It is a reading of tags and
//! labels, and no proof.

use super::Facts;
use crate::named::named;
use crate::sentence::Tagged;
use crate::{Sentence, Word};

named! {
    /// Why an arc is non-projective. The first whose rule applies gives the name.
    Construction {
        Punctuation = "punctuation",
        Particle = "particle",
        Coordination = "coordination",
        Adposition = "adposition",
        Extraposition = "extraposition",
        SplitNounPhrase = "splitNounPhrase",
        MovedLeft = "movedLeft",
        MovedRight = "movedRight",
        Other = "other",
    }
}

impl Construction {
    /// What it is usually called, in lower case and without an article.
    pub fn title(self) -> &'static str {
        match self {
            Self::Punctuation => "punctuation",
            Self::Particle => "intervening particle",
            Self::Coordination => "split coordination",
            Self::Adposition => "split adposition phrase",
            Self::Extraposition => "extraposition",
            Self::SplitNounPhrase => "split noun phrase (hyperbaton)",
            Self::MovedLeft => "fronting or scrambling",
            Self::MovedRight => "delayed complement",
            Self::Other => "other",
        }
    }

    /// When an arc has this name, if no earlier one applies.
    pub fn rule(self) -> &'static str {
        match self {
            Self::Punctuation => {
                "The word is punctuation, or only punctuation cuts it off from its head."
            }
            Self::Particle => {
                "Only particles or conjunctions, such as δέ or enim, cut the word off from its head."
            }
            Self::Coordination => "The word is a conjunct or a conjunction.",
            Self::Adposition => "The word is an adposition, or depends on one.",
            Self::Extraposition => {
                "The word modifies a noun and follows it, and its phrase is a clause of several words or has an adposition."
            }
            Self::SplitNounPhrase => "The word modifies a noun, and is not extraposed.",
            Self::MovedLeft => {
                "The word is a subject, an object or another part of a clause, and precedes its head."
            }
            Self::MovedRight => {
                "The word is a subject, an object or another part of a clause, and follows its head."
            }
            Self::Other => "No other rule applies, or the tree has no labels.",
        }
    }
}

// Each list has a line each for Universal Dependencies, spaCy's English, Perseus and PROIEL.
#[rustfmt::skip]
const MODIFIERS: &[&str] = &[
    "amod", "det", "nummod", "nmod", "acl", "appos", "clf",
    "relcl", "poss",
    "atr", "apos",
    "narg", "part",
];
#[rustfmt::skip]
const CLAUSE_PARTS: &[&str] = &[
    "nsubj", "obj", "iobj", "csubj", "ccomp", "xcomp", "obl", "advmod", "advcl", "expl", "dislocated",
    "nsubjpass", "dobj", "dative", "attr", "prep",
    "sbj", "adv", "pnom", "ocomp", "atv", "atvv", "auxp", "auxc",
    "sub", "xobj", "xadv", "comp", "ag",
];

/// Adverbs that take second position. An acute accent is a tonos in the first line, and an oxia in the second.
#[rustfmt::skip]
const PARTICLES: &[&str] = &[
    "δ\u{3AD}", "γ\u{3AC}ρ", "μ\u{3AD}ν", "δ\u{3AE}",
    "δ\u{1F73}", "γ\u{1F71}ρ", "μ\u{1F73}ν", "δ\u{1F75}",
    "τε", "οὖν", "γε", "ἄν", "enim", "autem", "igitur", "quidem", "que",
];

/// A relation without its subtype.
fn label(relation: &str) -> &str {
    relation.split([':', '_', '@']).next().unwrap_or(relation)
}

/// Perseus marks a conjunct with `_CO`.
fn is_coordinated(relation: &str) -> bool {
    relation.split('_').skip(1).any(|suffix| suffix.starts_with("CO"))
}

fn is_among(label: &str, labels: &[&str]) -> bool {
    labels.iter().any(|known| known.eq_ignore_ascii_case(label))
}

impl Word<'_> {
    /// Whether its relation, without any subtype and in any case, is in a list.
    pub(crate) fn has_label(&self, labels: &str) -> bool {
        labels.split(' ').any(|known| known.eq_ignore_ascii_case(label(&self.deprel)))
    }
}

fn is_particle(words: &impl Tagged, id: usize) -> bool {
    let tags = words.tags(id);
    matches!(tags.upos, "PART" | "CCONJ")
        || matches!(words.relation(id), "discourse" | "AuxY")
        || (tags.upos == "ADV" && PARTICLES.contains(&tags.lemma))
}

fn phrase(words: &impl Tagged, facts: &Facts, word: usize) -> impl Iterator<Item = usize> {
    let covered = facts.blocks(word).iter().flat_map(|&(first, last)| first..=last);
    covered.filter(|&id| words.tags(id).upos != "PUNCT")
}

/// Whether a modifier's phrase has several words, and is a clause or has an adposition.
fn is_heavy(words: &impl Tagged, facts: &Facts, modifier: usize) -> bool {
    phrase(words, facts, modifier).nth(1).is_some()
        && (is_among(label(words.relation(modifier)), &["acl", "relcl"])
            || words.tags(modifier).upos == "VERB"
            || phrase(words, facts, modifier).any(|id| words.tags(id).upos == "ADP"))
}

impl Construction {
    /// Of an arc that is non-projective.
    pub(crate) fn of(words: &impl Tagged, facts: &Facts, arc: usize) -> Self {
        let tree = facts.tree();
        if tree.words().all(|id| words.relation(id) == "_") {
            return Self::Other;
        }
        let relation = words.relation(arc);
        let label = label(relation);
        let head_tag = words.tags(tree.head(arc)).upos;
        let follows = tree.head(arc) < arc;
        let is_word = |&id: &usize| words.tags(id).upos != "PUNCT";
        let mut intervening = super::arc_gap::gap(tree, arc).filter(is_word).peekable();
        if !is_word(&arc) || intervening.peek().is_none() {
            Self::Punctuation
        } else if intervening.all(|id| is_particle(words, id)) {
            Self::Particle
        } else if is_among(label, &["conj", "cc", "coord"]) || is_coordinated(relation) {
            Self::Coordination
        } else if is_among(label, &["case"]) || head_tag == "ADP" {
            Self::Adposition
        } else if is_among(label, MODIFIERS)
            || (is_among(label, &["prep", "auxp"]) && matches!(head_tag, "NOUN" | "PROPN"))
        {
            match follows && is_heavy(words, facts, arc) {
                true => Self::Extraposition,
                false => Self::SplitNounPhrase,
            }
        } else if is_among(label, CLAUSE_PARTS) {
            if follows { Self::MovedRight } else { Self::MovedLeft }
        } else {
            Self::Other
        }
    }
}

impl Sentence<'_> {
    /// A word and its descendants, ascending, without those tagged `PUNCT`. `facts` are those of
    /// this sentence's tree.
    pub fn phrase(&self, facts: &Facts, word: usize) -> Vec<usize> {
        phrase(self, facts, word).collect()
    }

    /// Why an arc is non-projective, or `None` if it is projective. `facts` are those of this
    /// sentence's tree.
    ///
    /// ```
    /// use arcscope::{Construction, Facts};
    /// let text = "1 magnam 3 amod\n2 video 0 root\n3 navem 2 obj";
    /// let sentence = arcscope::read(text, None).next().unwrap();
    /// let facts = Facts::new(sentence.tree.as_ref().unwrap(), true);
    /// assert_eq!(sentence.construction(&facts, 1), Some(Construction::SplitNounPhrase));
    /// ```
    pub fn construction(&self, facts: &Facts, arc: usize) -> Option<Construction> {
        facts.arc_type(arc).map(|_| Construction::of(self, facts, arc))
    }
}
