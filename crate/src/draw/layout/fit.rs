//! Fitting a sentence to a width: whole, then tighter, then folded, then upright.

use super::folding::{self, PREVIEW};
use super::{Spacing, arrange};
use crate::draw::emphasis::Emphasis;
use crate::draw::marking::Marking;
use crate::draw::{Lens, Shape, View};
use crate::figure::Ruler;
use crate::sort::sorted_by;
use crate::{IS_LEAN, Sentence};

/// The hundredths of its size down to which a figure may be shown. Words are then 12.6 pixels.
pub(crate) const LEAST_SCALE: u32 = 70;
/// Pixels, where the view gives no height.
const HEIGHT: u32 = 640;
/// Under this many pixels, a figure goes upright sooner than lose its folds' text or scroll sideways.
const NARROW: u32 = 500;
/// No word takes less room than this, across or down.
const LEAST_PITCH: usize = 16;

/// The way that a sentence is drawn. The steps of an animation share one.
#[derive(Clone, Debug)]
pub(crate) struct Fit {
    pub spacing: Spacing,
    /// By word id. It is empty if nothing is folded.
    pub folded: Vec<bool>,
    /// How many of its words a fold shows.
    pub preview: usize,
    /// Whether the sentence is not simply there to be read along one line.
    pub is_strained: bool,
    /// Whether it has words that could be folded.
    pub can_fold: bool,
}

impl Fit {
    fn whole(spacing: Spacing) -> Self {
        Self { spacing, folded: Vec::new(), preview: PREVIEW, is_strained: false, can_fold: false }
    }

    pub fn is_upright(&self) -> bool {
        self.spacing == Spacing::UPRIGHT
    }

    pub fn hides(&self, word: usize) -> bool {
        self.folded.get(word) == Some(&true)
    }

    /// The first way in which all the markings fit the view's width.
    pub fn new(sentence: &Sentence, markings: &[Marking], view: &View, ruler: &dyn Ruler) -> Self {
        Self::of_versions(std::slice::from_ref(sentence), markings, view, ruler)
    }

    /// Where heads change between steps, each marking has its own version of the sentence. The first
    /// decides what may be folded, so a marking must keep the new heads.
    pub fn of_versions(
        versions: &[Sentence],
        markings: &[Marking],
        view: &View,
        ruler: &dyn Ruler,
    ) -> Self {
        let sentence = &versions[0];
        let is_upright = view.shape == Shape::Upright;
        let Some(width) = view.width else {
            return Self::whole(if is_upright { Spacing::UPRIGHT } else { Spacing::ROOMY });
        };
        let room = Room { versions, markings, view, ruler, width };
        let roomy = Self::whole(Spacing::ROOMY);
        let whole = Self::whole(if is_upright { Spacing::UPRIGHT } else { Spacing::TIGHT });
        if let Some(folded) = view.folded.as_ref().filter(|_| !IS_LEAN) {
            let kept: Vec<bool> =
                (0..=sentence.words.len()).map(|word| !folded.contains(&word)).collect();
            if kept.contains(&false) {
                return room.copy(whole.spacing, &kept);
            }
        }
        if !is_upright && room.holds(&roomy, 100) {
            return roomy;
        }
        if view.folded.is_some() || room.holds(&whole, LEAST_SCALE) {
            return whole;
        }
        let mut stressed = markings.to_vec();
        let emphasis = Emphasis::new(sentence, view);
        stressed[0].kept.extend((1..=sentence.words.len()).filter(|&word| emphasis.touches(word)));
        let kept = folding::kept(sentence, &stressed, view);
        let is_whole = view.lens == Lens::Plain || view.quiet || view.span.is_some();
        let folds = view.fold.unwrap_or(!is_whole);
        let mut fit = room.strain(folds.then_some(&kept));
        for &word in view.opened.iter().filter(|&&word| word < kept.len()) {
            folding::open(sentence, word, &mut fit.folded);
        }
        Self { is_strained: true, can_fold: kept.contains(&false), ..fit }
    }

    /// Whole, and no wider than it need be.
    #[cfg(feature = "export")]
    pub fn tight() -> Self {
        Self::whole(Spacing::TIGHT)
    }
}

struct Room<'a> {
    versions: &'a [Sentence<'a>],
    markings: &'a [Marking],
    view: &'a View,
    ruler: &'a dyn Ruler,
    width: u32,
}

impl Room<'_> {
    /// Whether every marking fits, shown at so many hundredths of its size.
    fn holds(&self, fit: &Fit, scale: u32) -> bool {
        let Self { versions, markings, view, ruler, width } = *self;
        let units = |pixels: u32| (pixels.min(1 << 20) * 100 / scale) as i32;
        // Folding makes a tree of levels no lower.
        let height =
            if view.shape == Shape::Levels { u32::MAX } else { view.height.unwrap_or(HEIGHT) };
        let (width, height) = (units(width), units(height));
        let shown = view.drawn(versions[0].words.len()).filter(|&word| !fit.hides(word)).count();
        if shown * LEAST_PITCH > if fit.is_upright() { height } else { width } as usize {
            return false;
        }
        let mut all = None;
        markings.iter().zip(versions.iter().cycle()).all(|(marking, sentence)| {
            let frame = arrange(sentence, marking.clone(), view, fit, ruler).frame;
            let all = all.insert(frame.union(all.unwrap_or(frame)));
            all.width() <= width && all.height() <= height
        })
    }

    /// With every word folded that is not kept.
    fn folded(spacing: Spacing, kept: &[bool], preview: usize) -> Fit {
        Fit { folded: kept.iter().map(|kept| !kept).collect(), preview, ..Fit::whole(spacing) }
    }

    /// With the same folds as a figure on a screen, each showing as many words as there is room for.
    fn copy(&self, spacing: Spacing, kept: &[bool]) -> Fit {
        let fit = |preview| Self::folded(spacing, kept, preview);
        let fitting = [PREVIEW, 1, 0].into_iter().map(fit).find(|fit| self.holds(fit, LEAST_SCALE));
        Fit { is_strained: true, can_fold: true, ..fitting.unwrap_or_else(|| fit(1)) }
    }

    /// Folds the fewest runs that it must, the longest first. `None` if all are too few.
    fn fold(&self, spacing: Spacing, kept: &[bool], preview: usize) -> Option<Fit> {
        let mut best = Self::folded(spacing, kept, preview);
        if !self.holds(&best, LEAST_SCALE) {
            return None;
        }
        let ids: Vec<usize> = (0..kept.len()).collect();
        let runs: Vec<&[usize]> =
            ids.chunk_by(|&a, &b| kept[a] == kept[b]).filter(|run| !kept[run[0]]).collect();
        let longest = sorted_by(&ids[..runs.len()], &|run| kept.len() - runs[run].len());
        let (mut least, mut enough) = (0, runs.len());
        while least < enough {
            let (count, mut fit) = ((least + enough) / 2, best.clone());
            for &run in &longest[count..] {
                runs[run].iter().for_each(|&word| fit.folded[word] = false);
            }
            if self.holds(&fit, LEAST_SCALE) {
                (enough, best) = (count, fit);
            } else {
                least = count + 1;
            }
        }
        Some(best)
    }

    /// For a sentence that does not fit as it is. Without `kept`, nothing may be folded.
    fn strain(&self, kept: Option<&[bool]>) -> Fit {
        let (view, is_narrow) = (self.view, self.width < NARROW);
        let everything = vec![true; self.versions[0].words.len() + 1];
        let needed = kept.unwrap_or(&everything);
        let (tight, upright) = (Spacing::TIGHT, Spacing::UPRIGHT);
        let is_offered = |spacing: Spacing, preview: usize| match view.shape {
            Shape::Upright => spacing == upright,
            Shape::Levels => spacing == tight,
            Shape::Arcs => spacing == upright || (kept.is_some() && (preview > 0 || !is_narrow)),
        };
        for (spacing, preview) in [(tight, PREVIEW), (tight, 1), (tight, 0), (upright, PREVIEW)] {
            if is_offered(spacing, preview)
                && let Some(fit) = self.fold(spacing, needed, preview)
            {
                return fit;
            }
        }
        // It scrolls. A phone scrolls down more readily than across, and paper only goes down.
        let goes_down = is_narrow || view.height.is_none();
        if view.shape == Shape::Upright || (view.shape == Shape::Arcs && goes_down) {
            Self::folded(upright, needed, PREVIEW)
        } else {
            // A lone word takes hardly more room than its fold.
            let is_lone = |word: usize| needed[word - 1] && needed.get(word + 1) != Some(&false);
            let kept: Vec<bool> =
                (0..needed.len()).map(|word| needed[word] || is_lone(word)).collect();
            Self::folded(tight, &kept, 1)
        }
    }
}
