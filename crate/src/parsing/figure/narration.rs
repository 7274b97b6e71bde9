//! Why a move is made, why one cannot be, and why a parser sticks, in the sentence's own words.

use crate::draw::lens::Subject;
use crate::parsing::transitions::{Configuration, Illegal, Move, Oracle, System};
use crate::prose::count;

pub(super) fn opening(system: System) -> &'static str {
    match system {
        System::ArcStandard => {
            "The words to come wait in the buffer, and the stack holds only the root. Arc-standard joins the last two words of the stack, and drops the dependent."
        }
        System::ArcEager => {
            "Arc-eager joins the top of the stack to the front of the buffer, as early as it can. All the words wait in the buffer."
        }
        System::SwapEager => {
            "SWAP adds one move to arc-standard, which exchanges two words. It sorts the sentence into Havelka’s projective order, as early as it can. The “sorted” row gives each word’s place there, in colour until it is reached."
        }
        System::SwapLazy => {
            "Swap sends the second word of the stack back to the buffer. The “sorted” row gives each word’s place in projective order, where no arcs cross. Each piece is built first, and then moves as one word."
        }
        System::TwoPlanar => {
            "The 2-planar system has a stack for each page. Only the active one builds arcs, so arcs of different pages may cross."
        }
    }
}

/// It follows another sentence, and so begins with a space.
pub(super) fn closing(system: System, moves: &[Move]) -> String {
    let swaps = moves.iter().filter(|&&made| made == Move::Swap).count();
    let built = format!(" The tree is built, in {}", count(moves.len(), "move"));
    match swaps {
        0 => built + ".",
        1 if system == System::TwoPlanar => built + " with 1 switch.",
        _ if system == System::TwoPlanar => format!("{built} with {swaps} switches."),
        _ => format!(
            "{built} with {}, and the words stand in projective order.",
            count(swaps, "swap")
        ),
    }
}

/// Why the oracle makes this move here.
pub(super) fn reason(
    subject: &Subject,
    oracle: &Oracle,
    now: &Configuration,
    next: Move,
) -> String {
    let (top, front) = (subject.word(now.top()), subject.word(now.front().unwrap_or(0)));
    let behind = |stack: Option<usize>| {
        let is_on = |&arc: &usize| stack.is_none() || oracle.stack_for(now, arc) == stack;
        let nearest = now.pending_behind().filter(is_on).max_by_key(|&arc| now.tree.span(arc).0);
        nearest.map(|arc| subject.arc(arc)).unwrap_or_default()
    };
    let why = match (now.system, next, now.arc(next)) {
        (system, _, Some((head, dependent))) => {
            let (head, dependent) = (subject.word(head), subject.word(dependent));
            let rest = match (system, next) {
                (System::TwoPlanar, _) => {
                    format!(". The arc goes on page {}, and no word moves", now.active + 1)
                }
                (System::ArcEager, Move::RightArc) => {
                    ", and goes on the stack to collect its own dependents".into()
                }
                _ => " and waits for no dependent of its own, so it leaves the stack".into(),
            };
            format!("{dependent} depends on {head}{rest}")
        }
        (System::TwoPlanar, Move::Shift, _) => {
            format!(
                "{front} has no arc left to build with an earlier word, so it goes on both stacks"
            )
        }
        (System::TwoPlanar, Move::Reduce, _) => {
            format!(
                "{top} leaves stack {}, to clear the way for {}",
                now.active + 1,
                behind(Some(now.active))
            )
        }
        (System::TwoPlanar, ..) => {
            format!(
                "{} goes on page {page}, so stack {page} becomes active",
                behind(Some(1 - now.active)),
                page = 2 - now.active
            )
        }
        (_, Move::Reduce, _) => format!(
            "{top} has its head, and leaves the stack to clear the way for {}",
            behind(None)
        ),
        (_, Move::Swap, _) => {
            let below = subject.word(now.pair().map_or(0, |(below, _)| below));
            format!(
                "{top} comes before {below} in projective order, so {below} goes back to the buffer"
            )
        }
        _ => format!("{}, so {front} goes on the stack", against_an_arc(subject, oracle, now)),
    };
    format!("{}: {why}.", next.title(now.system))
}

/// Why nothing but a shift will do.
fn against_an_arc(subject: &Subject, oracle: &Oracle, now: &Configuration) -> String {
    let Some((left, right)) = now.pair() else { return "the stack holds only the root".into() };
    let tree = now.tree;
    let linked = [(left, right), (right, left)]
        .into_iter()
        .find(|&(head, word)| word > 0 && tree.head(word) == head);
    if oracle.is_inverted(now) {
        let [left, right] = [left, right].map(|word| subject.word(word));
        return format!("{right} must pass {left}, but the swap waits until its piece is whole");
    }
    let Some((head, dependent)) = linked else {
        return format!("no arc joins {} and {}", subject.word(left), subject.word(right));
    };
    let awaited: Vec<usize> = now.pending(dependent).filter(|&arc| arc != dependent).collect();
    format!(
        "{} depends on {} but must first collect {}",
        subject.word(dependent),
        subject.word(head),
        subject.words(&awaited)
    )
}

/// An arc that the oracle cannot build, and the word in its way.
pub(super) struct Obstacle {
    pub arc: usize,
    pub word: Option<usize>,
    pub caption: String,
}

/// `now` is where the oracle has stopped.
pub(super) fn obstacle(subject: &Subject, now: &Configuration) -> Option<Obstacle> {
    let tree = now.tree;
    let (arc, word, why) = match now.system {
        System::TwoPlanar => {
            let arc = now.pending_behind().next()?;
            let rivals: Vec<usize> =
                subject.facts.crossed_by(arc).iter().copied().filter(|&arc| now.has(arc)).collect();
            let why = format!(
                "{} has left both stacks, to clear the way for {}. The tree needs more than two pages",
                subject.word(tree.span(arc).0),
                subject.arcs(&rivals)
            );
            (arc, None, why)
        }
        System::ArcEager => {
            let (arc, top) = (now.pending_behind().max_by_key(|&arc| tree.span(arc).0)?, now.top());
            match now.pending(top).find(|&other| other != arc) {
                // The top's own arc is next, but it would take the top away from its dependents.
                Some(other) if arc == top => {
                    let why = format!(
                        "it would take {} off the stack, where it is still needed for {}",
                        subject.word(top),
                        subject.arc(other)
                    );
                    (arc, Some(top), why)
                }
                other => {
                    // A word above the arc's left end waits for a word beyond the front.
                    let mut above = now.stack().iter().rev().copied();
                    let (word, other) = other.map(|other| (top, other)).or_else(|| {
                        above.find_map(|word| Some((word, now.pending(word).next()?)))
                    })?;
                    let why = format!(
                        "{} is in the way, and cannot leave the stack before {} is built",
                        subject.word(word),
                        subject.arc(other)
                    );
                    (arc, Some(word), why)
                }
            }
        }
        _ => {
            let stranger = |arc: usize| {
                let ((left, right), head) = (tree.span(arc), tree.head(arc));
                let is_in_gap =
                    |&word: &usize| left < word && word < right && !tree.dominates(head, word);
                now.stack().iter().copied().filter(is_in_gap).min_by_key(|&word| tree.level(word))
            };
            let blocked = tree
                .words()
                .filter(|&arc| !now.has(arc))
                .filter_map(|arc| Some((arc, stranger(arc)?)));
            let (arc, word) = blocked
                .min_by_key(|&(arc, _)| (!now.is_done(arc), arc.abs_diff(tree.head(arc))))?;
            let why = format!(
                "only neighbours on the stack can be joined, and {} is in the way. It does not descend from {}, so it cannot be attached and removed first",
                subject.word(word),
                subject.word(tree.head(arc))
            );
            (arc, Some(word), why)
        }
    };
    Some(Obstacle {
        arc,
        word,
        caption: format!("Stuck. {} cannot be built: {why}.", subject.arc(arc)),
    })
}

/// What a move does, whoever chose it.
pub(super) fn effect(subject: &Subject, now: &Configuration, next: Move) -> String {
    let what = match (next, now.arc(next)) {
        (_, Some((head, dependent))) => format!("it builds {}", subject.link(head, dependent)),
        (Move::Shift, _) => {
            let place = if now.system == System::TwoPlanar { "both stacks" } else { "the stack" };
            format!("{} goes on {place}", subject.word(now.front().unwrap_or(0)))
        }
        (Move::Reduce, _) => format!("{} leaves the stack", subject.word(now.top())),
        _ if now.system == System::TwoPlanar => format!("stack {} is active", 2 - now.active),
        _ => format!(
            "{} goes back to the buffer",
            subject.word(now.pair().map_or(0, |(below, _)| below))
        ),
    };
    format!("{}: {what}.", next.title(now.system))
}

pub(super) fn refusal(
    subject: &Subject,
    now: &Configuration,
    next: Move,
    illegal: Illegal,
) -> String {
    let (left, right) = now.pair().unwrap_or_default();
    let [left, right] = [left, right].map(|word| subject.word(word));
    let why = match (illegal, next) {
        (Illegal::NotInSystem, _) => "this system has no such move".into(),
        (Illegal::EmptyBuffer, _) => "it takes a word from the buffer, which is empty".into(),
        (Illegal::BareStack, _) => {
            "it needs two words on the stack, which holds only the root".into()
        }
        (Illegal::Root, Move::LeftArc) => {
            format!("it would make the root depend on {right}, and the root has no head")
        }
        (Illegal::Root, _) => "the root never leaves the stack".into(),
        (Illegal::HasHead(word), _) => {
            format!(
                "{} has a head already, {}",
                subject.word(word),
                subject.word(now.head(word).unwrap_or(0))
            )
        }
        (Illegal::NoHead(word), _) => {
            format!("{} has no head yet, and would never get one", subject.word(word))
        }
        (Illegal::Cycle, _) => format!("an arc between {left} and {right} would close a cycle"),
        (Illegal::SwappedBefore, _) => {
            format!(
                "{left} and {right} have changed places once, and swapping them back could go on for ever"
            )
        }
    };
    format!("{} is not allowed here: {why}.", next.title(now.system))
}

/// Why the tree is lost by this move.
pub(super) fn loss(subject: &Subject, now: &Configuration, next: Move) -> String {
    match (now.forfeit(next), now.arc(next)) {
        (Some(arc), Some((head, dependent))) if arc == dependent => {
            format!(
                "{} depends on {}, not on {}",
                subject.word(arc),
                subject.word(now.tree.head(arc)),
                subject.word(head)
            )
        }
        (Some(arc), _)
            if next == Move::Shift || (next == Move::RightArc && now.system.joins_buffer()) =>
        {
            format!(
                "{} left the buffer before {} was built",
                subject.word(now.front().unwrap_or(0)),
                subject.arc(arc)
            )
        }
        (Some(arc), made) => {
            let gone = made.map_or(now.top(), |(_, dependent)| dependent);
            format!("{} left the stack before {} was built", subject.word(gone), subject.arc(arc))
        }
        _ if now.system == System::TwoPlanar => {
            format!(
                "without {} on stack {}, two crossing arcs would have to share a page",
                subject.word(now.top()),
                now.active + 1
            )
        }
        _ if now.system.swaps() => {
            "no swaps that are still allowed bring each word next to its head".into()
        }
        _ => {
            let dependent =
                |(left, right)| if left > 0 && now.tree.head(left) == right { left } else { right };
            let missed = subject.arc(now.pair().map_or(1, dependent));
            let front = subject.word(now.front().unwrap_or(0));
            format!("{missed} had to be built before {front} came on top of it")
        }
    }
}
