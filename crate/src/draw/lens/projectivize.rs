//! How does Algorithm 3 make the tree projective? Each step is one state of its sweep.

use super::Subject;
use crate::draw::View;
use crate::draw::marking::{Dots, Marking};
use crate::figure::{Dash, Stroke, Swatch, Tone};
use crate::havelka::{FamilyError, Sweep};
use crate::prose::{agree, count, count_with};
use crate::sort::places;
use crate::{Facts, Tree};

const FAMILY: Stroke = Stroke::bold(Tone::Blue, Dash::Solid);
const UNRESOLVED: Stroke = Stroke::bold(Tone::Red, Dash::Dashed);

/// Families whose moves one caption tells.
const TOLD: usize = 2;

pub(super) fn mark(
    subject: &Subject,
    view: &View,
    chosen: Option<usize>,
) -> Result<Marking, FamilyError> {
    let (mut marking, tree) = (subject.levels(), subject.tree);
    let mut sweep = Sweep::with_families(tree, &view.families)?;
    marking.is_broad = true;
    if let Some(word) = chosen {
        marking.ring(word, Tone::Ink);
    }
    if view.families.is_empty() && subject.facts.projective_order().is_sorted() {
        let top = subject.top();
        marking.caption =
            format!("The tree under {top} is already projective, so there is nothing to do.");
        return Ok(marking);
    }

    // The deepest level heads no family, so it is step 0. A lone word under the root cannot move.
    marking.steps = tree.height() + usize::from(tree.dependents(0).len() > 1);
    marking.step = view.step.min(marking.steps - 1);
    for _ in 0..marking.step {
        sweep.step();
    }
    let before = sweep.order();
    sweep.step();
    marking.order = sweep.order();

    let crossings = show_unresolved(tree, view.root_arc, &mut marking);
    marking.caption = match marking.step {
        0 => format!(
            "The written order, with {}. This projectivizes by moving words, and lifts no arc: from the deepest level up, each head will gather its dependents’ subtrees around itself.",
            count(crossings, "crossing")
        ),
        step => {
            let moves = show_level(subject, view, tree.height() - step, &before, &mut marking);
            match crossings {
                0 if step + 1 == marking.steps => {
                    format!("{moves} No crossing is left: the order is projective.")
                }
                0 => format!("{moves} No crossing is left."),
                left => format!("{moves} {}.", count_with(left, "crossing", "remains", "remain")),
            }
        }
    };
    Ok(marking)
}

/// The same tree with its words in another order, numbered by their new places.
pub(crate) fn reordered(tree: &Tree, order: &[usize]) -> Option<Tree> {
    let places = places(order);
    Tree::new(&order.iter().map(|&word| places[tree.head(word)]).collect::<Vec<_>>()).ok()
}

/// Marks the arcs that are still non-projective in the marking's order, and counts the crossings.
fn show_unresolved(tree: &Tree, root_arc: bool, marking: &mut Marking) -> usize {
    let places = places(&marking.order);
    let Some(reordered) = reordered(tree, &marking.order) else { return 0 };
    let facts = Facts::new(&reordered, root_arc);
    let unresolved: Vec<usize> =
        tree.words().filter(|&arc| facts.arc_type(places[arc]).is_some()).collect();
    marking.stroke(&unresolved, UNRESOLVED, "still non-projective");
    marking.dots = Dots::All;
    reordered.words().map(|arc| facts.crossed_by(arc).len()).sum::<usize>() / 2
}

/// Lights the families of one level that changed, and tells what moved.
fn show_level(
    subject: &Subject,
    view: &View,
    level: usize,
    before: &[usize],
    marking: &mut Marking,
) -> String {
    let (tree, was) = (subject.tree, places(before));
    let heads = if level == 0 { vec![0] } else { subject.heads_on(level) };
    heads.iter().for_each(|&head| marking.words[head].note_tone = Tone::Blue);

    let is_between = |word: usize, a: usize, b: usize| {
        (was[a].min(was[b])..was[a].max(was[b])).contains(&was[word])
    };
    let mut moves = Vec::new();
    let mut lit = Vec::new();
    for &head in &heads {
        let strangers = |dependent: usize| {
            subject.those(&|word| !tree.dominates(head, word) && is_between(word, head, dependent))
        };
        let mut cut_off = tree.dependents(head).to_vec();
        cut_off.retain(|&dependent| !strangers(dependent).is_empty());
        if let Some((_, order)) = view.families.iter().find(|(chosen, _)| *chosen == head) {
            moves.push(format!(
                "the family of {} takes the chosen order: {}",
                subject.word(head),
                subject.words(order)
            ));
        } else if let (Some(&first), Some(&last)) = (cut_off.first(), cut_off.last()) {
            let (left, right) = (strangers(first), strangers(last));
            let passed = subject.those(&|word| {
                left.binary_search(&word).is_ok() || right.binary_search(&word).is_ok()
            });
            let has_subtree = cut_off.iter().any(|&word| !tree.dependents(word).is_empty());
            moves.push(format!(
                "{}{} {} head {}, past {}, which {} not descend from it",
                subject.words(&cut_off),
                if has_subtree {
                    agree(cut_off.len(), ", with its subtree,", ", with their subtrees,")
                } else {
                    ""
                },
                agree(cut_off.len(), "joins its", "join their"),
                subject.word(head),
                subject.words(&passed),
                agree(passed.len(), "does", "do"),
            ));
        } else {
            continue;
        }
        lit.extend(tree.dependents(head));
        marking.words[head].tone = Tone::Blue;
        marking.shade(&|word| tree.dominates(head, word), Tone::Blue, false);
    }

    if moves.is_empty() {
        // Deeper heads are not named, since a long sentence may have folded them away.
        let block = "already in one block with its descendants";
        let subtrees = match (level, heads.len()) {
            (0, _) => "the subtrees under the root are already in order".into(),
            (1, 1) => format!("{} is {block}", subject.word(heads[0])),
            (_, 1) => format!("its one head is {block}"),
            (_, many) => format!("each of its {many} heads is {block}"),
        };
        return format!("Level {level}: nothing moves, as {subtrees}.");
    }
    marking.stroke(&lit, FAMILY, "family gathered in this step");
    marking.key(Swatch::Block(Tone::Blue), "its subtree, now one block");
    let untold = moves.len().saturating_sub(TOLD);
    moves.truncate(TOLD);
    if untold > 0 {
        moves.push(format!(
            "{untold} more {} likewise",
            agree(untold, "family gathers", "families gather")
        ));
    }
    format!("Level {level}: {}.", moves.join("; "))
}
