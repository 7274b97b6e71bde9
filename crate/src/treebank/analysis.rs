//! Everything about each sentence of a text.

use super::Settings;
use crate::analyse::Allowance;
use crate::read::skim::Skim;
use crate::{ArcType, Construction, Diagnostic, Facts, Measures, Reader, Sentence, Witnesses};
use std::borrow::Cow;

#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Analysis<'a> {
    /// The sound sentences.
    pub sentences: Vec<AnalyzedSentence<'a>>,
    pub diagnostics: Vec<Diagnostic>,
}

/// One sentence of a text, sound or broken; or a remark on the whole text, such as a guess at its encoding.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Analyzed<'a> {
    /// Only a tree has one.
    pub sentence: Option<AnalyzedSentence<'a>>,
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct AnalyzedSentence<'a> {
    /// Its `sent_id`.
    pub id: Option<String>,
    /// Where it begins in the input, from 1.
    pub line: usize,
    /// The word ids in canonical projective order.
    pub projective_order: Vec<usize>,
    pub words: Vec<AnalyzedWord<'a>>,
    pub measures: Measures,
    pub witnesses: Witnesses,
    pub punctuation_faults: FaultyMarks,
}

/// The marks that break a rule of the Universal Dependencies validator: word ids, ascending.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct FaultyMarks {
    /// `punct-is-nonproj`
    pub non_projective: Vec<usize>,
    /// `punct-causes-nonproj`
    pub causes: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct AnalyzedWord<'a> {
    pub id: usize,
    pub form: Cow<'a, str>,
    pub lemma: Cow<'a, str>,
    pub upos: Cow<'a, str>,
    pub xpos: Cow<'a, str>,
    pub feats: Cow<'a, str>,
    pub head: usize,
    pub deprel: Cow<'a, str>,
    /// The distance from the root.
    pub level: usize,
    /// The maximal runs `[first, last]` of the word and its descendants.
    pub blocks: Vec<(usize, usize)>,
    /// The arc from its head.
    pub arc: AnalyzedArc,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct AnalyzedArc {
    /// A projective arc has none.
    #[cfg_attr(feature = "serde", serde(rename = "type"))]
    pub arc_type: Option<ArcType>,
    /// The words between its ends that do not descend from its head.
    pub gap: Vec<usize>,
    /// The number of words in the gap whose head is not in the gap.
    pub degree: usize,
    pub crossed_by: Vec<usize>,
    /// The ends that all the arcs crossing it share. 0 is the root.
    pub pencil_points: Vec<usize>,
    /// From 1.
    pub page: usize,
    /// Why it is non-projective, if it is.
    pub construction: Option<Construction>,
}

impl<'a> AnalyzedSentence<'a> {
    fn new(sentence: &Sentence<'a>, facts: &Facts) -> Self {
        let word = |id: usize| {
            let word = sentence.word(id);
            AnalyzedWord {
                id,
                form: word.form.clone(),
                lemma: word.lemma.clone(),
                upos: word.upos.clone(),
                xpos: word.xpos.clone(),
                feats: word.feats.clone(),
                head: facts.tree().head(id),
                deprel: word.deprel.clone(),
                level: facts.tree().level(id),
                blocks: facts.blocks(id).to_vec(),
                arc: AnalyzedArc {
                    arc_type: facts.arc_type(id),
                    gap: facts.gap(id),
                    degree: facts.degree(id),
                    crossed_by: facts.crossed_by(id).to_vec(),
                    pencil_points: facts.pencil_points(id),
                    page: facts.page(id),
                    construction: sentence.construction(facts, id),
                },
            }
        };
        let measures = facts.measures();
        let faults =
            if measures.projective { Default::default() } else { sentence.punctuation_faults() };
        Self {
            id: sentence.id().map(Into::into),
            line: sentence.line,
            projective_order: facts.projective_order().to_vec(),
            words: facts.tree().words().map(word).collect(),
            measures,
            witnesses: facts.witnesses(),
            punctuation_faults: FaultyMarks {
                non_projective: faults.non_projective,
                causes: faults.causes,
            },
        }
    }
}

impl From<Diagnostic> for Analyzed<'_> {
    fn from(remark: Diagnostic) -> Self {
        Self { sentence: None, diagnostics: vec![remark] }
    }
}

/// Analyses the sentences that a reader comes to.
pub(crate) struct Analyst {
    settings: Settings,
    allowance: Option<Allowance>,
    is_spent: bool,
    skim: Skim,
}

impl Analyst {
    pub fn new(settings: Settings, has_budget: bool) -> Self {
        let allowance = has_budget.then(Allowance::default);
        Self { settings, allowance, is_spent: false, skim: Skim::default() }
    }

    pub fn next<'a>(&mut self, reader: &mut Reader<'a>) -> Option<Analyzed<'a>> {
        if self.is_spent {
            return None;
        }
        let sentence = self.settings.apply(reader.next_outline(&mut self.skim)?);
        let facts = sentence.tree.as_ref().map(|tree| Facts::new(tree, self.settings.root_arc));
        if let Some(left) = &mut self.allowance
            && let Err(spent) =
                left.spend(sentence.line, sentence.diagnostics.len(), facts.as_ref())
        {
            self.is_spent = true;
            return Some(spent.into());
        }
        let analyzed = facts.map(|facts| AnalyzedSentence::new(&sentence, &facts));
        Some(Analyzed { sentence: analyzed, diagnostics: sentence.diagnostics })
    }
}

/// Every fact about each sound sentence. Past a budget far above any treebank, an error says where
/// it stopped.
///
/// ```
/// use arcscope::treebank::{Settings, analyze};
/// let analysis = analyze("2 0 1\n1", Settings::default());
/// assert_eq!(analysis.sentences[0].words[2].arc.gap, [2]);
/// assert_eq!(analysis.diagnostics[0].line, 2);
/// ```
pub fn analyze(text: &str, settings: Settings) -> Analysis<'_> {
    let mut reader = crate::read(text, settings.format);
    let mut analyst = Analyst::new(settings, true);
    let mut analysis = Analysis::default();
    while let Some(analyzed) = analyst.next(&mut reader) {
        analysis.sentences.extend(analyzed.sentence);
        analysis.diagnostics.extend(analyzed.diagnostics);
    }
    analysis
}
