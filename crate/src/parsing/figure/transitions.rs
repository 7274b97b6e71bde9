//! A configuration: the arcs built so far over the sentence, and the stack and the buffer under it.

use super::narration::{self, Obstacle};
use super::{NEW, WRONG, tell, trays};
use crate::draw::layout::{Fit, LEAST_SCALE, Layout, arrange};
use crate::draw::lens::{Subject, pages};
use crate::draw::marking::{Dots, Marking, Rival};
use crate::draw::{Figure, Ruler, Shape, View};
use crate::figure::{Dash, Rect, Stroke, Swatch, Tone};
use crate::parsing::transitions::{Attempt, Configuration, Move, Oracle, Outcome, System};
use crate::{Tree, havelka};

const BUILT: Stroke = Stroke::thin(Tone::Ink);
/// A student must be able to read the arcs that are still to be built.
const UNBUILT: Stroke = Stroke { dash: Dash::Dashed, ..Stroke::MUTED };
/// Under this many pixels, a whole upright sentence is better than folds that change at every move.
const NARROW: u32 = 900;

/// The view's step of the oracle's run. If that sticks, one more step says why.
pub(super) fn oracle_step(subject: &Subject, view: &View, ruler: &dyn Ruler) -> Layout {
    let (tree, system) = (subject.tree, view.system);
    let (oracle, mut end) = (Oracle::new(tree, system), Configuration::new(tree, system));
    let run = oracle.run(&mut end);
    let steps = run.moves.len() + 1 + usize::from(!run.complete);
    let step = view.step.min(steps - 1);
    let (before, last, now) = replay(tree, system, &run.moves[..step.min(run.moves.len())]);
    let is_stuck = step > run.moves.len();

    let mut scene = Scene { subject, oracle: &oracle, marked: Vec::new() };
    let mut marking =
        scene.mark(&now, last.and_then(|last| before.arc(last)).filter(|_| !is_stuck));
    (marking.step, marking.steps) = (step, steps);
    let caption = match last {
        _ if is_stuck => narration::obstacle(subject, &now)
            .map_or("Stuck.".into(), |obstacle| scene.show(obstacle, &now, &mut marking)),
        None => narration::opening(system).into(),
        Some(last) => {
            let reason = narration::reason(subject, &oracle, &before, last);
            if now.is_built() { reason + &narration::closing(system, &run.moves) } else { reason }
        }
    };
    tell(subject, caption, &mut marking);
    scene.lay_out(&now, marking, &end, view, ruler)
}

/// Where a student's moves have led. The caption explains the first that is illegal.
pub(crate) fn own_moves(
    subject: &Subject,
    moves: &[Move],
    attempt: Attempt,
    view: &View,
    ruler: &dyn Ruler,
) -> Figure {
    let (tree, system, made) = (subject.tree, view.system, &moves[..attempt.made]);
    let (before, last, now) = replay(tree, system, made);
    let oracle = Oracle::new(tree, system);
    let scene = Scene { subject, oracle: &oracle, marked: Vec::new() };
    let mut marking = scene.mark(&now, last.and_then(|last| before.arc(last)));

    let refused = moves.get(made.len()).and_then(|&next| Some((next, now.check(next).err()?)));
    let news = match (refused, last) {
        (Some((next, illegal)), _) => narration::refusal(subject, &now, next, illegal),
        (_, Some(last)) => narration::effect(subject, &before, last),
        _ => "Choose moves that build the dashed arcs.".into(),
    };
    let mut lose = |before: &Configuration, fatal: Move| {
        marking.stroke(before.forfeit(fatal).as_slice(), lost(system), "can no longer be built");
        narration::loss(subject, before, fatal)
    };
    let verdict = match attempt.lost_after {
        Some(0) => match last.filter(|&last| refused.is_none() && before.forfeit(last).is_some()) {
            Some(last) => format!(" That loses an arc: {}.", lose(&before, last)),
            None => " No moves of this system build the whole tree: see how far you get.".into(),
        },
        Some(count) => {
            let why =
                lose(&Configuration::after(tree, system, &made[..count - 1]), made[count - 1]);
            let when =
                if count == made.len() { "Now".into() } else { format!("Since move {count}") };
            format!(" {when} the tree can no longer be built: {why}.")
        }
        None if attempt.outcome == Outcome::Built => narration::closing(system, made),
        None => String::new(),
    };
    tell(subject, news + &verdict, &mut marking);
    scene.lay_out(&now, marking, &Configuration::new(tree, system), view, ruler).figure()
}

/// The configuration before the last move, that move, and the configuration after it.
fn replay<'a>(
    tree: &'a Tree,
    system: System,
    moves: &[Move],
) -> (Configuration<'a>, Option<Move>, Configuration<'a>) {
    let before = Configuration::after(tree, system, &moves[..moves.len().saturating_sub(1)]);
    let mut now = before.clone();
    moves.last().into_iter().for_each(|&last| now.apply(last));
    (before, moves.last().copied(), now)
}

/// Red is taken where it is the second page's.
fn lost(system: System) -> Stroke {
    Stroke { tone: if system == System::TwoPlanar { Tone::Amber } else { WRONG.tone }, ..WRONG }
}

/// The words of the stack and the buffer as they stand, each with what has been attached to it.
fn order(now: &Configuration) -> Option<Vec<usize>> {
    let heads: Vec<usize> = now.tree.words().map(|word| now.head(word).unwrap_or(0)).collect();
    let forest = Tree::new(&heads).ok()?;
    let finished = now.tree.words().filter(|&word| now.head(word) == Some(0));
    let loose = now.stack()[1..].iter().chain(now.buffer.iter().rev()).copied();
    havelka::projectivize_with(&forest, &[(0, finished.chain(loose).collect())]).ok()
}

/// The frame, grown to the room at the scale that it will be shown at. With folds that is the least.
fn filled(mut frame: Rect, room: (u32, u32), has_folds: bool, is_upright: bool) -> Rect {
    let [width, height] = [room.0, room.1].map(|pixels| pixels.clamp(1, 1 << 14) as i32);
    let least = LEAST_SCALE as i32;
    let scale = match (has_folds, is_upright) {
        (true, _) => least,
        (_, true) => (height * 100 / frame.height().max(1)).clamp(least, 100),
        _ => return frame,
    };
    if has_folds && is_upright {
        frame.top -= (height * 100 / scale - frame.height()).max(0);
    }
    frame.grown((width * 100 / scale - frame.width()).max(0) / 2, 0)
}

struct Scene<'a> {
    subject: &'a Subject<'a>,
    oracle: &'a Oracle<'a>,
    /// The words that stand out in the trays.
    marked: Vec<(usize, Tone)>,
}

impl Scene<'_> {
    /// What decides the geometry: the words' order, their notes, and each arc's side.
    fn skeleton(&self, now: &Configuration) -> Marking {
        let mut marking = Marking::new(now.tree.len(), UNBUILT);
        if now.system.swaps() {
            marking.order = order(now).unwrap_or(marking.order);
            marking.note_title = "sorted";
            for (place, &word) in (1..).zip(&marking.order) {
                let (goal, mark) = (self.oracle.places[word], &mut marking.words[word]);
                mark.note = goal.to_string();
                mark.note_tone = if goal == place { Tone::Soft } else { Tone::Purple };
            }
        }
        for arc in now.tree.words().filter(|_| now.system == System::TwoPlanar) {
            let page = now.page(arc).filter(|_| now.has(arc));
            marking.words[arc].below =
                page.unwrap_or_else(|| self.subject.facts.page(arc)).is_multiple_of(2);
        }
        marking
    }

    /// `newest` is the head and the dependent of the arc that the last move built.
    fn mark(&self, now: &Configuration, newest: Option<(usize, usize)>) -> Marking {
        let (subject, mut marking) = (self.subject, self.skeleton(now));
        let newest = newest.map(|(_, dependent)| dependent).filter(|&arc| now.has(arc));
        if now.system == System::TwoPlanar {
            for page in [1, 2] {
                let arcs = subject.those(&|arc| now.has(arc) && now.page(arc) == Some(page));
                marking.stroke(
                    &arcs,
                    pages::stroke(page),
                    &format!("page {page}, built on stack {page}"),
                );
            }
            newest.into_iter().for_each(|arc| marking.words[arc].stroke.halo = true);
        } else {
            marking.stroke(
                &subject.those(&|arc| now.has(arc) && Some(arc) != newest),
                BUILT,
                "built",
            );
            marking.stroke(newest.as_slice(), NEW, "just built");
        }
        marking.stroke(&subject.those(&|arc| !now.has(arc)), UNBUILT, "still to build");

        let wrong = |dependent: usize| {
            let head = now.head(dependent).filter(|_| !now.has(dependent))?;
            Some(Rival {
                head,
                dependent,
                label: "_".into(),
                stroke: Stroke::bold(Tone::Purple, Dash::Dotted),
            })
        };
        marking.rivals(now.tree.words().filter_map(wrong), "built, but not in the tree");

        if let Some((left, right)) = now.pair() {
            let names = if now.system.joins_buffer() { "s0 and b0" } else { "s1 and s0" };
            let words = subject.those(&|word| word == left || word == right);
            marking.rings(&words, Tone::Ink, &format!("{names}, which an arc would join"));
        }
        marking.kept.extend(now.front());
        marking
    }

    fn show(&mut self, obstacle: Obstacle, now: &Configuration, marking: &mut Marking) -> String {
        marking.words.iter_mut().for_each(|mark| mark.ring = false);
        marking.legend.retain(|(swatch, _)| !matches!(swatch, Swatch::Ring(_)));
        marking.stroke(&[obstacle.arc], lost(now.system).with_halo(), "cannot be built");
        marking.dots = Dots::On(obstacle.arc);
        if let Some(word) = obstacle.word {
            marking.rings(&[word], Tone::Amber, "in the way");
            self.marked.push((word, Tone::Amber));
        }
        self.marked.extend(
            [obstacle.arc, now.tree.head(obstacle.arc)].map(|end| (end, lost(now.system).tone)),
        );
        obstacle.caption
    }

    /// The start and the `end` are fitted along with this step, so that the figure holds still.
    fn lay_out(
        &self,
        now: &Configuration,
        marking: Marking,
        end: &Configuration,
        view: &View,
        ruler: &dyn Ruler,
    ) -> Layout {
        let sentence = self.subject.sentence;
        let taken =
            view.width.map_or(0, |width| trays::height(now.system, width) * LEAST_SCALE / 100);
        let view = View {
            height: view.height.map(|height| height.saturating_sub(taken).max(height / 2)),
            ..view.clone()
        };
        let markings =
            [marking, self.skeleton(&Configuration::new(now.tree, now.system)), self.skeleton(end)];
        let mut fit = Fit::new(sentence, &markings, &view, ruler);
        if fit.is_strained
            && view.width.is_some_and(|width| width < NARROW)
            && view.shape == Shape::Arcs
        {
            fit = Fit::new(
                sentence,
                &markings,
                &View { shape: Shape::Upright, ..view.clone() },
                ruler,
            );
        }
        // Folds open and close as the parser passes, so the frame is that of the whole room.
        let has_folds = fit.folded.contains(&true);
        let unfolded = Fit { folded: Vec::new(), ..fit.clone() };
        let [marking, ends @ ..] = markings;
        let mut layout = arrange(sentence, marking, &view, &fit, ruler);
        for end in ends {
            let frame = arrange(
                sentence,
                end,
                &view,
                if fit.is_upright() { &fit } else { &unfolded },
                ruler,
            )
            .frame;
            let across = if has_folds { layout.frame } else { frame };
            layout.frame =
                layout.frame.union(Rect { left: across.left, right: across.right, ..frame });
        }
        if let (Some(width), Some(height)) = (view.width, view.height) {
            layout.frame = filled(layout.frame, (width, height), has_folds, fit.is_upright());
        }
        trays::add(&mut layout, sentence, now, &self.marked, view.width, ruler);
        layout
    }
}
