//! A gold sentence, with the arcs that the parser gives it instead under the words.

use super::{WRONG, tell};
use crate::draw::layout::lay_out;
use crate::draw::lens::Subject;
use crate::draw::marking::{Marking, Rival};
use crate::draw::{Figure, Ruler, View};
use crate::figure::text::name;
use crate::figure::{Dash, Stroke, Swatch, Tone};
use crate::parsing::compare::{Comparison, GOLD, Query, SYSTEM, Test};
use crate::prose::{agree, count};
use std::ops::Range;

const MISSED: Stroke = Stroke::thin(Tone::Blue);
const RELABELLED: Stroke = Stroke { dash: Dash::Mixed, ..Stroke::thin(Tone::Amber) };
const FOUND: Stroke = Stroke::bold(Tone::Green, Dash::Solid);
/// More arcs than this are not told one by one.
const MOST_TOLD: usize = 2;

/// `subject` is the gold sentence with this index. The arcs that the query counts are lit.
pub(crate) fn sentence(
    comparison: &Comparison,
    index: usize,
    subject: &Subject,
    query: &Query,
    view: &View,
    ruler: &dyn Ruler,
) -> Figure {
    let pair = Pair { comparison, subject, words: comparison.sides[GOLD].words_of(index) };
    let is_counted = |word: usize| match query.side {
        GOLD => comparison.matches(query, pair.index(word)),
        _ => pair.partner(word).is_some_and(|partner| comparison.matches(query, partner)),
    };
    let (counted, mut marking) =
        (subject.those(&is_counted), Marking::new(subject.tree.len(), Stroke::MUTED));
    let (right, missed): (Vec<usize>, Vec<usize>) =
        subject.tree.words().partition(|&word| pair.passes(word, Test::Head));
    marking.stroke(&right, Stroke::MUTED, "gold, with the parser’s head");
    marking.stroke(&missed, MISSED, "gold, missed");
    let found: Vec<usize> =
        counted.iter().copied().filter(|&word| pair.passes(word, Test::Head)).collect();
    if matches!(query.test, Test::Head) && query.passes != Some(false) {
        marking.stroke(&found, FOUND, "gold, found");
    }

    let differing = subject.those(&|word| !pair.passes(word, Test::HeadAndRelation));
    marking.rivals =
        differing.iter().filter_map(|&word| pair.rival(word, is_counted(word))).collect();
    for (stroke, label) in
        [(WRONG, "the parser’s arc"), (RELABELLED, "the parser’s label, on the right head")]
    {
        if marking.rivals.iter().any(|rival| rival.stroke.tone == stroke.tone) {
            marking.key(Swatch::Line(stroke), label);
        }
    }
    marking.highlight(&counted, "counted in this number");
    let unaligned = subject.those(&|word| pair.partner(word).is_none());
    marking.rings(&unaligned, Tone::Purple, "cut differently by the parser");

    let heads = count(subject.tree.len(), "head");
    let mut caption = format!("The parser gets {} of {heads} right.", right.len());
    counted.iter().take(MOST_TOLD).for_each(|&word| caption += &pair.verdict(word));
    match counted.len().saturating_sub(MOST_TOLD) {
        0 if counted.is_empty() => {
            caption += " The word that is counted is not one of gold’s: the parser cuts the text differently."
        }
        0 => {}
        more => caption += &format!(" {more} more {} lit.", agree(more, "is", "are")),
    }
    tell(subject, caption, &mut marking);
    lay_out(subject.sentence, marking, view, ruler).figure()
}

/// A gold sentence among all the words of the comparison. Its own words count from 1.
struct Pair<'a> {
    comparison: &'a Comparison,
    subject: &'a Subject<'a>,
    words: Range<usize>,
}

impl Pair<'_> {
    fn index(&self, word: usize) -> usize {
        self.words.start + word - 1
    }

    fn partner(&self, word: usize) -> Option<usize> {
        self.comparison.partners[GOLD][self.index(word)]
    }

    fn passes(&self, word: usize, test: Test) -> bool {
        self.comparison.passes(GOLD, self.index(word), test)
    }

    /// The parser's arc into a word, if both its ends are words of this sentence.
    fn rival(&self, dependent: usize, is_lit: bool) -> Option<Rival> {
        let theirs = &self.comparison.sides[SYSTEM].words[self.partner(dependent)?];
        let head = match theirs.head {
            Some(head) => {
                self.comparison.partners[SYSTEM][head].filter(|head| self.words.contains(head))?
                    - self.words.start
                    + 1
            }
            None => 0,
        };
        let stroke = if self.passes(dependent, Test::Head) { RELABELLED } else { WRONG };
        let label = self.comparison.relations.label(theirs.relation).into();
        Some(Rival { head, dependent, label, stroke: Stroke { halo: is_lit, ..stroke } })
    }

    fn verdict(&self, word: usize) -> String {
        let (subject, system) = (self.subject, &self.comparison.sides[SYSTEM]);
        let (gold, own) = (subject.arc(word), subject.word(word));
        let Some(partner) = self.partner(word) else {
            return format!(" It has no word {own}, and so misses {gold}.");
        };
        match self.rival(word, false) {
            _ if self.passes(word, Test::HeadAndRelation) => format!(" It finds {gold}."),
            Some(rival) if self.passes(word, Test::Head) => {
                let [theirs, own] = [&*rival.label, &subject.sentence.word(word).deprel].map(name);
                format!(" It finds {gold}, but labels it {theirs} for {own}.")
            }
            Some(rival) => format!(" For {gold} it has {}.", subject.link(rival.head, word)),
            None => {
                let head = name(system.words[partner].head.map_or("", |head| system.form(head)));
                format!(
                    " It misses {gold}: it attaches {own} to {head}, which is no word of this gold sentence."
                )
            }
        }
    }
}
