//! What a lens wants shown, with no geometry yet.

use crate::figure::{Stroke, Swatch, Tone};
use std::ops::RangeInclusive;

#[derive(Clone, Debug)]
pub(crate) struct Marking {
    /// The word ids from first to last.
    pub order: Vec<usize>,
    /// By word id, for the word and the arc that it names.
    pub words: Vec<Mark>,
    pub bands: Vec<Band>,
    /// Arcs that are not the tree's, drawn under the words.
    pub rivals: Vec<Rival>,
    /// Words that are never folded, besides those that are ringed or have a bold arc.
    pub kept: Vec<usize>,
    /// Whether rings and bold arcs cover whole subtrees or levels, and so may be folded after all.
    pub is_broad: bool,
    /// The words that the caption names, which are folded last.
    pub named: Vec<usize>,
    /// A misattached mark, and the head that the caption offers it.
    pub mend: Option<(usize, usize)>,
    /// The title of a row that holds each word's `note`.
    pub note_title: &'static str,
    pub dots: Dots,
    pub legend: Vec<(Swatch, String)>,
    pub caption: String,
    pub step: usize,
    pub steps: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Mark {
    pub stroke: Stroke,
    /// Whether the arc goes under the sentence.
    pub below: bool,
    pub tone: Tone,
    pub ring: bool,
    pub note: String,
    pub note_tone: Tone,
}

/// A run of words, by their places in the order, from 1.
#[derive(Clone, Debug)]
pub(crate) struct Band {
    pub places: RangeInclusive<usize>,
    pub tone: Tone,
    /// Dashed for a gap, filled for a block.
    pub is_gap: bool,
}

/// An arc of another analysis of the same words.
#[derive(Clone, Debug)]
pub(crate) struct Rival {
    pub head: usize,
    pub dependent: usize,
    pub label: String,
    pub stroke: Stroke,
}

/// The crossings that get a dot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dots {
    None,
    All,
    /// Those on one arc.
    On(usize),
    /// Those between two arcs with a halo.
    Haloed,
}

impl Marking {
    /// Words in written order, under arcs of one stroke.
    pub fn new(len: usize, stroke: Stroke) -> Self {
        let mark = Mark {
            stroke,
            below: false,
            tone: Tone::Ink,
            ring: false,
            note: String::new(),
            note_tone: Tone::Soft,
        };
        Self {
            order: (1..=len).collect(),
            words: vec![mark; len + 1],
            bands: Vec::new(),
            rivals: Vec::new(),
            kept: Vec::new(),
            is_broad: false,
            named: Vec::new(),
            mend: None,
            note_title: "",
            dots: Dots::None,
            legend: Vec::new(),
            caption: String::new(),
            step: 0,
            steps: 1,
        }
    }

    /// Whether the word, or the arc into it, is part of the answer.
    pub fn is_about(&self, word: usize) -> bool {
        let Mark { stroke, ring, .. } = self.words[word];
        stroke.halo || (!self.is_broad && (ring || stroke.bold))
    }

    pub fn key(&mut self, swatch: Swatch, label: &str) {
        self.legend.push((swatch, label.into()));
    }

    /// Draws the arcs in a stroke, and explains it in the legend if there are any.
    pub fn stroke(&mut self, arcs: &[usize], stroke: Stroke, label: &str) {
        arcs.iter().for_each(|&arc| self.words[arc].stroke = stroke);
        if !arcs.is_empty() {
            self.key(Swatch::Line(stroke), label);
        }
    }

    /// Draws arcs of another analysis, and explains them in the legend if there are any.
    pub fn rivals(&mut self, rivals: impl Iterator<Item = Rival>, label: &str) {
        let first = self.rivals.len();
        self.rivals.extend(rivals);
        if let Some(rival) = self.rivals.get(first) {
            self.key(Swatch::Line(rival.stroke), label);
        }
    }

    /// Gives the arcs a halo over whatever stroke they have.
    pub fn highlight(&mut self, arcs: &[usize], label: &str) {
        arcs.iter().for_each(|&arc| self.words[arc].stroke.halo = true);
        if !arcs.is_empty() {
            self.key(Swatch::Line(Stroke::thin(Tone::Ink).with_halo()), label);
        }
    }

    pub fn ring(&mut self, word: usize, tone: Tone) {
        (self.words[word].ring, self.words[word].tone) = (true, tone);
    }

    /// Rings the words, and explains that in the legend if there are any.
    pub fn rings(&mut self, words: &[usize], tone: Tone, label: &str) {
        words.iter().for_each(|&word| self.ring(word, tone));
        if !words.is_empty() {
            self.key(Swatch::Ring(tone), label);
        }
    }

    /// The key goes again if the layout has no dot.
    pub fn dot_crossings(&mut self) {
        self.dots = Dots::All;
        self.key(Swatch::Dot, "crossing");
    }

    /// Shades the words that stand in the way.
    pub fn gap(&mut self, is_in_gap: &dyn Fn(usize) -> bool, label: &str) {
        self.shade(is_in_gap, Tone::Amber, true);
        self.key(Swatch::Gap(Tone::Amber), label);
    }

    /// Puts a band behind each maximal run of the chosen words, in the present order.
    pub fn shade(&mut self, is_chosen: &dyn Fn(usize) -> bool, tone: Tone, is_gap: bool) {
        let mut place = 1;
        for run in self.order.chunk_by(|&a, &b| is_chosen(a) == is_chosen(b)) {
            if is_chosen(run[0]) {
                self.bands.push(Band { places: place..=place + run.len() - 1, tone, is_gap });
            }
            place += run.len();
        }
    }
}
