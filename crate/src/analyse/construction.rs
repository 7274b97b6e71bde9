//! What a linguist would call the reason that an arc is non-projective. It is a reading of tags and
//! labels, and no proof.

use super::Facts;
use crate::named::named;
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

// Each list has the labels of Universal Dependencies, spaCy's English, Perseus and PROIEL, in that order.
const MODIFIERS: &str = "amod det nummod nmod acl appos clf relcl poss atr apos narg part";
const CLAUSE_PARTS: &str = "nsubj obj iobj csubj ccomp xcomp obl advmod advcl expl dislocated \
    nsubjpass dobj dative attr prep sbj adv pnom ocomp atv atvv auxp auxc sub xobj xadv comp ag";

/// Adverbs that take second position. Those with an acute are here with the tonos and with the oxia.
const PARTICLES: &str = "δ\u{3AD} δ\u{1F73} γ\u{3AC}ρ γ\u{1F71}ρ μ\u{3AD}ν μ\u{1F73}ν δ\u{3AE} δ\u{1F75} \
    τε οὖν γε ἄν enim autem igitur quidem que";

impl Word<'_> {
    /// Whether its relation, without any subtype and in any case, is in a list.
    pub(crate) fn has_label(&self, labels: &str) -> bool {
        let label = self.deprel.split([':', '_', '@']).next().unwrap_or_default();
        labels.split(' ').any(|known| known.eq_ignore_ascii_case(label))
    }

    fn is_particle(&self) -> bool {
        matches!(&*self.upos, "PART" | "CCONJ")
            || matches!(&*self.deprel, "discourse" | "AuxY")
            || (self.upos == "ADV" && PARTICLES.split(' ').any(|lemma| lemma == self.lemma))
    }
}

impl Sentence<'_> {
    /// A word and its descendants, ascending, without those tagged `PUNCT`. `facts` are those of
    /// this sentence's tree.
    pub fn phrase(&self, facts: &Facts, word: usize) -> Vec<usize> {
        let covered = facts.blocks(word).iter().flat_map(|&(first, last)| first..=last);
        covered.filter(|&id| self.word(id).upos != "PUNCT").collect()
    }

    /// Why an arc is non-projective, or `None` if it is projective. `facts` are those of this
    /// sentence's tree.
    ///
    /// ```
    /// use arcscope::{Construction, Facts};
    /// let sentence = arcscope::read("1 magnam 3 amod\n2 video 0 root\n3 navem 2 obj").next().unwrap();
    /// let facts = Facts::new(sentence.tree.as_ref().unwrap(), true);
    /// assert_eq!(sentence.construction(&facts, 1), Some(Construction::SplitNounPhrase));
    /// ```
    pub fn construction(&self, facts: &Facts, arc: usize) -> Option<Construction> {
        facts.arc_type(arc)?;
        let word = self.word(arc);
        let head = self.word(facts.tree().head(arc));
        let follows = facts.tree().head(arc) < arc;
        let intervening = || {
            let gap = super::arc_gap::gap(facts.tree(), arc).map(|id| self.word(id));
            gap.filter(|word| word.upos != "PUNCT")
        };
        let is_modifier = || {
            word.has_label(MODIFIERS)
                || (word.has_label("prep auxp") && matches!(&*head.upos, "NOUN" | "PROPN"))
        };
        Some(if self.words.iter().all(|word| word.deprel == "_") {
            Construction::Other
        } else if word.upos == "PUNCT" || intervening().next().is_none() {
            Construction::Punctuation
        } else if intervening().all(Word::is_particle) {
            Construction::Particle
        } else if word.has_label("conj cc coord") || word.deprel.contains("_CO") {
            Construction::Coordination
        } else if word.has_label("case") || head.upos == "ADP" {
            Construction::Adposition
        } else if is_modifier() {
            match follows && self.is_heavy(facts, arc) {
                true => Construction::Extraposition,
                false => Construction::SplitNounPhrase,
            }
        } else if word.has_label(CLAUSE_PARTS) {
            if follows { Construction::MovedRight } else { Construction::MovedLeft }
        } else {
            Construction::Other
        })
    }

    /// Whether a modifier's phrase has several words, and is a clause or has an adposition.
    fn is_heavy(&self, facts: &Facts, modifier: usize) -> bool {
        let word = self.word(modifier);
        let phrase = self.phrase(facts, modifier);
        phrase.len() > 1
            && (word.has_label("acl relcl")
                || word.upos == "VERB"
                || phrase.iter().any(|&id| self.word(id).upos == "ADP"))
    }
}
