//! Is it only a misattached mark?

use super::Subject;
use crate::draw::marking::Marking;
use crate::{IS_LEAN, Tree};

/// Names a mark that breaks one of the validator's rules, and a head that mends it. With a chosen
/// arc, the mark must be that arc's word or cross it. The lean module cannot mend, and offers no head.
pub(super) fn punctuation(subject: &Subject, chosen: Option<usize>, marking: &mut Marking) {
    let faults = subject.sentence.punctuation_faults();
    let is_faulty = |word: usize| !faults.rules(word).is_empty();
    let crosses = |word: usize, arc: usize| subject.facts.crossed_by(arc).contains(&word);
    let marks =
        subject.those(&|word| is_faulty(word) && chosen.is_none_or(|arc| crosses(word, arc)));
    let Some(mark) = chosen.filter(|&word| is_faulty(word)).or(marks.first().copied()) else {
        return;
    };
    let rules = faults.rules(mark);
    let rules = crate::prose::list(&[0, 1][..rules.len()], &|&place| rules[place].into());
    marking.caption += &format!(" The mark {} is misattached ({rules})", subject.word(mark));
    if !IS_LEAN && let Some(head) = subject.sentence.mending_head(mark) {
        let outcome =
            if is_crossed(subject.tree, mark, head) { "break no rule" } else { "cross nothing" };
        marking.caption += &format!(": from {} its arc would {outcome}", subject.word(head));
        marking.mend = Some((mark, head));
    }
    marking.caption += ".";
}

/// Whether an arc from this head to the mark would cross another. The rules allow a few crossings.
fn is_crossed(tree: &Tree, mark: usize, head: usize) -> bool {
    let left = head.min(mark);
    let right = head.max(mark);
    let is_inside = |end: usize| left < end && end < right;
    tree.words().filter(|&arc| arc != mark).any(|arc| {
        let (first, last) = tree.span(arc);
        (is_inside(first) && last > right) || (is_inside(last) && first < left)
    })
}
