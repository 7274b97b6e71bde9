//! A text as a table with a row for each arc.

use super::Settings;
use crate::analyse::Projectivity;
use crate::named::named;
use crate::read::skim::Skim;
use crate::{ArcType, Construction, Diagnostic, Facts, Reader, Sentence};
use std::borrow::Cow;

/// The bytes that one call may list. A row counts as its text and `ROW_BYTES`, so this is about 2 million.
const BUDGET: usize = 500_000_000;
const ROW_BYTES: usize = 120;

named! {
    /// The side of its head that a word is on. The root is left of every word.
    ArcDirection {
        Left = "left",
        Right = "right",
    }
}

/// An arc. What is not said to be its head's or its gap's is its dependent's.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct ArcRow<'a> {
    /// Among the sound sentences, from 0.
    pub sentence: usize,
    pub sentence_id: Option<String>,
    /// The word's place in the work, or else its sentence's.
    pub citation: Option<String>,
    pub word: usize,
    pub head: usize,
    pub relation: Cow<'a, str>,
    pub direction: ArcDirection,
    /// The distance between its ends.
    pub length: usize,
    /// A projective arc has no type, no construction and nothing in its gap.
    #[cfg_attr(feature = "serde", serde(rename = "type"))]
    pub arc_type: Option<ArcType>,
    pub degree: usize,
    pub construction: Option<Construction>,
    pub form: Cow<'a, str>,
    pub lemma: Cow<'a, str>,
    pub upos: Cow<'a, str>,
    pub xpos: Cow<'a, str>,
    pub feats: Cow<'a, str>,
    /// The root has no form, lemma or tag.
    pub head_form: Option<Cow<'a, str>>,
    pub head_lemma: Option<Cow<'a, str>>,
    pub head_upos: Option<Cow<'a, str>>,
    /// The number of words in its gap.
    pub gap_size: usize,
    /// The word of its gap that is nearest the root. The form, lemma and tag below are that word's.
    pub gap_top: Option<usize>,
    pub gap_form: Option<Cow<'a, str>>,
    pub gap_lemma: Option<Cow<'a, str>>,
    pub gap_upos: Option<Cow<'a, str>>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct ArcList<'a> {
    /// In the order of the text.
    pub arcs: Vec<ArcRow<'a>>,
    pub diagnostics: Vec<Diagnostic>,
}

/// Makes the rows of one sound sentence.
pub(super) struct Rows<'s, 'a> {
    /// Among the sound sentences.
    index: usize,
    sentence: &'s Sentence<'a>,
    facts: &'s Facts<'s>,
    id: Option<&'s str>,
    citation: Option<Cow<'s, str>>,
}

impl<'s, 'a> Rows<'s, 'a> {
    pub fn new(index: usize, sentence: &'s Sentence<'a>, facts: &'s Facts<'s>) -> Self {
        Self { index, sentence, facts, id: sentence.id(), citation: sentence.citation() }
    }

    pub fn of(&self, arc: usize) -> ArcRow<'a> {
        let Self { sentence, facts, .. } = *self;
        let word = sentence.word(arc);
        let head = facts.tree().head(arc);
        let head_word = (head > 0).then(|| sentence.word(head));
        let gap_top = facts.gap_top(arc);
        let gap_word = gap_top.map(|id| sentence.word(id));
        ArcRow {
            sentence: self.index,
            sentence_id: self.id.map(Into::into),
            citation: word.citation().or(self.citation.as_deref()).map(Into::into),
            word: arc,
            head,
            relation: word.deprel.clone(),
            direction: if arc < head { ArcDirection::Left } else { ArcDirection::Right },
            length: arc.abs_diff(head),
            arc_type: facts.arc_type(arc),
            degree: facts.degree(arc),
            construction: sentence.construction(facts, arc),
            form: word.form.clone(),
            lemma: word.lemma.clone(),
            upos: word.upos.clone(),
            xpos: word.xpos.clone(),
            feats: word.feats.clone(),
            head_form: head_word.map(|word| word.form.clone()),
            head_lemma: head_word.map(|word| word.lemma.clone()),
            head_upos: head_word.map(|word| word.upos.clone()),
            gap_size: facts.gap(arc).len(),
            gap_top,
            gap_form: gap_word.map(|word| word.form.clone()),
            gap_lemma: gap_word.map(|word| word.lemma.clone()),
            gap_upos: gap_word.map(|word| word.upos.clone()),
        }
    }
}

impl ArcRow<'_> {
    /// A head's text is repeated for each dependent, so rows can be far larger than the input.
    fn bytes(&self) -> usize {
        let own = [&self.relation, &self.form, &self.lemma, &self.upos, &self.xpos, &self.feats];
        let head = [&self.head_form, &self.head_lemma, &self.head_upos];
        let gap = [&self.gap_form, &self.gap_lemma, &self.gap_upos];
        let words = own.into_iter().chain(head.into_iter().chain(gap).flatten());
        let places = [&self.sentence_id, &self.citation].into_iter().flatten();
        ROW_BYTES + words.map(|text| text.len()).chain(places.map(String::len)).sum::<usize>()
    }
}

/// Lists the arcs of the sentences that a reader comes to.
pub(crate) struct Lister {
    settings: Settings,
    all: bool,
    /// The sound sentences so far.
    passed: usize,
    /// The bytes listed so far.
    spent: usize,
    skim: Skim,
    projectivity: Projectivity,
}

impl Lister {
    pub fn new(settings: Settings, all: bool) -> Self {
        let skim = Skim::default();
        Self { settings, all, passed: 0, spent: 0, skim, projectivity: Projectivity::default() }
    }

    /// For a caller that does not keep the rows. A budget that has run out stays so.
    pub fn renew_budget(&mut self) {
        if self.spent <= BUDGET {
            self.spent = 0;
        }
    }

    /// Adds the next sentence to the list. False if there is none.
    pub fn next<'a>(&mut self, reader: &mut Reader<'a>, list: &mut ArcList<'a>) -> bool {
        if self.spent > BUDGET {
            return false;
        }
        // Without its punctuation, a sentence may have no word left, and so not be counted.
        let may_pass = !self.all && self.settings.punctuation;
        if may_pass && reader.skim(&mut self.skim) && self.projectivity.holds(&self.skim.heads) {
            reader.pass(&self.skim);
            self.passed += 1;
            return true;
        }
        let Some(sentence) = reader.next_outline(&mut self.skim) else { return false };
        let mut sentence = self.settings.apply(sentence);
        self.spent += ROW_BYTES * sentence.diagnostics.len();
        list.diagnostics.append(&mut sentence.diagnostics);
        let before = list.arcs.len();
        self.add(&sentence, &mut list.arcs);
        if self.spent > BUDGET {
            list.arcs.truncate(before);
            list.diagnostics.push(Diagnostic::error(
                sentence.line,
                "the rest is not listed: one call has a budget of 500 MB, or about 2 million arcs",
                "Split the file, or use the command arcscope arcs.",
            ));
        }
        true
    }

    fn add<'a>(&mut self, sentence: &Sentence<'a>, arcs: &mut Vec<ArcRow<'a>>) {
        let Some(tree) = &sentence.tree else { return };
        self.passed += 1;
        if !self.all && self.projectivity.holds(tree.heads()) {
            return;
        }
        let facts = Facts::new(tree, true);
        let rows = Rows::new(self.passed - 1, sentence, &facts);
        for arc in tree.words().filter(|&arc| self.all || facts.arc_type(arc).is_some()) {
            let row = rows.of(arc);
            self.spent = self.spent.saturating_add(row.bytes());
            if self.spent > BUDGET {
                return;
            }
            arcs.push(row);
        }
    }
}

/// The non-projective arcs of a text, or with `all` every arc.
///
/// ```
/// use arcscope::treebank::{Settings, list_arcs};
/// let list = list_arcs("1 magnam 3 amod\n2 video 0 root\n3 navem 2 obj", Settings::default(), false);
/// assert_eq!(list.arcs[0].form, "magnam");
/// assert_eq!(list.arcs[0].gap_form.as_deref(), Some("video"));
/// ```
pub fn list_arcs(text: &str, settings: Settings, all: bool) -> ArcList<'_> {
    let mut reader = crate::read(text, settings.format);
    let mut lister = Lister::new(settings, all);
    let mut list = ArcList::default();
    while lister.next(&mut reader, &mut list) {}
    list
}
