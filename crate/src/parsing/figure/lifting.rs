//! The round trip: the tree, each lift, each search for a head, and what came back.

use super::{NEW, WRONG, tell};
use crate::draw::layout::{Fit, Layout, arrange, lay_out};
use crate::draw::lens::Subject;
use crate::draw::marking::{Dots, Marking, Rival};
use crate::draw::{Ruler, View};
use crate::figure::text::name;
use crate::figure::{Dash, Stroke, Tone};
use crate::parsing::lifting::{
    Encoding, Label, Labelled, Lifted, Return, labels_of, lifts, returns,
};
use crate::prose::{agree, count, count_with};
use crate::{Facts, Sentence, Tree};

const LIFTED: Stroke = Stroke::bold(Tone::Blue, Dash::Solid);
const ON_PATH: Stroke = Stroke::bold(Tone::Purple, Dash::Dotted);
const RESTORED: Stroke = Stroke::bold(Tone::Green, Dash::Solid);
const ASTRAY: Stroke = Stroke::bold(Tone::Amber, Dash::Mixed);
const ORIGINAL: Stroke = Stroke { dash: Dash::Dashed, ..Stroke::thin(Tone::Soft) };

pub(super) fn step(subject: &Subject, view: &View, ruler: &dyn Ruler) -> Layout {
    let (tree, labels) = (subject.tree, labels_of(subject.sentence));
    let lifts = lifts(tree);
    let still = |caption: String| {
        let marking = Marking { caption, ..Marking::new(tree.len(), Stroke::MUTED) };
        lay_out(subject.sentence, marking, view, ruler)
    };
    if let Err(error) = view.encoding.admit(&labels) {
        return still(format!("Nothing is lifted: {error}."));
    }
    let encoded = Lifted::after(tree, &lifts).encode(&labels, view.encoding);
    let (false, Ok(projective)) = (lifts.is_empty(), Tree::new(&encoded.heads)) else {
        let top = subject.top();
        return still(format!("The tree under {top} is already projective, so no arc is lifted."));
    };
    let marks: Vec<Label> =
        encoded.labels.iter().map(|label| view.encoding.decode(label)).collect();
    let returns = returns(&projective, &marks, view.encoding);
    let trip =
        Trip { subject, encoding: view.encoding, labels, lifts, encoded: &encoded, marks, returns };

    // The start, the top and the end are fitted along with this step, so that the figure holds still.
    let (versions, markings): (Vec<Sentence>, Vec<Marking>) =
        [0, trip.lifts.len(), usize::MAX, view.step]
            .map(|step| trip.scene(step))
            .into_iter()
            .unzip();
    let fit = Fit::of_versions(&versions, &markings, view, ruler);
    let [start, top, _, now] = [0, 1, 2, 3];
    let arranged = |at: usize| arrange(&versions[at], markings[at].clone(), view, &fit, ruler);
    let mut layout = arranged(now);
    if !fit.is_upright() {
        layout.frame.top =
            layout.frame.top.min(arranged(start).frame.top).min(arranged(top).frame.top);
    }
    layout
}

struct Trip<'a> {
    subject: &'a Subject<'a>,
    encoding: Encoding,
    labels: Vec<&'a str>,
    lifts: Vec<usize>,
    /// After the last lift.
    encoded: &'a Labelled,
    /// Its labels, decoded.
    marks: Vec<Label<'a>>,
    returns: Vec<Return>,
}

impl<'a> Trip<'a> {
    fn scene(&self, step: usize) -> (Sentence<'a>, Marking) {
        let (subject, tree) = (self.subject, self.subject.tree);
        let mut marking = Marking::new(tree.len(), Stroke::MUTED);
        marking.steps = self.lifts.len() + self.returns.len() + 2;
        marking.step = step.min(marking.steps - 1);
        marking.kept = subject.those(&|arc| !subject.facts.crossed_by(arc).is_empty());
        marking.kept.extend(self.returns.iter().flat_map(|found| [found.word, found.head]));
        let (shown, caption) = match marking.step.checked_sub(self.lifts.len() + 1) {
            None => self.going_up(marking.step, &mut marking),
            Some(done) => self.coming_down(done, &mut marking),
        };
        tell(subject, caption, &mut marking);
        (shown.over(subject.sentence.clone()), marking)
    }

    fn show_marks(&self, shown: &Labelled, marking: &mut Marking) {
        let mark = |word: usize| self.encoding.decode(&shown.labels[word - 1]);
        let lifted = self.subject.those(&|word| mark(word).sought.is_some());
        let on_path =
            self.subject.those(&|word| mark(word).is_on_path && mark(word).sought.is_none());
        marking.stroke(&on_path, ON_PATH, "on the path, marked %");
        marking.stroke(&lifted, LIFTED, "lifted, marked |");
    }

    fn going_up(&self, step: usize, marking: &mut Marking) -> (Labelled, String) {
        let (subject, tree) = (self.subject, self.subject.tree);
        let shown = Lifted::after(tree, &self.lifts[..step]).encode(&self.labels, self.encoding);
        self.show_marks(&shown, marking);
        let lifted = Tree::new(&shown.heads);
        let crossing =
            lifted.map_or(Vec::new(), |tree| Facts::new(&tree, true).non_projective_arcs());
        marking.stroke(&crossing, WRONG, "non-projective");
        marking.dots = Dots::All;
        let Some((&word, earlier)) = self.lifts[..step].split_last() else {
            let caption = format!(
                "{} {} non-projective. Lifting removes crossings without moving a word: it hands such an arc to its head’s head until nothing crosses.",
                subject.arcs(&crossing),
                agree(crossing.len(), "is", "are")
            );
            return (shown, caption);
        };
        marking.words[word].stroke = if crossing.contains(&word) { WRONG.with_halo() } else { NEW };
        let left = Lifted::after(tree, earlier).heads[word - 1];
        let mut caption = format!(
            "Lift {step} of {}: {} moves up from {} to {}, labelled {}.",
            self.lifts.len(),
            subject.word(word),
            subject.word(left),
            subject.word(shown.heads[word - 1]),
            name(&shown.labels[word - 1])
        );
        if self.encoding.marks_path() {
            caption += &format!(" {} is on the path, and is marked %.", subject.word(left));
        }
        caption += &match crossing.len() {
            0 => " Nothing crosses now, so a projective parser can learn this tree.".into(),
            left => format!(" {} still non-projective.", count_with(left, "arc", "is", "are")),
        };
        (shown, caption)
    }

    /// After the return with this index; or after them all, with no marks left.
    fn coming_down(&self, index: usize, marking: &mut Marking) -> (Labelled, String) {
        let tree = self.subject.tree;
        let (done, current) =
            (&self.returns[..self.returns.len().min(index + 1)], self.returns.get(index));
        let mut shown = self.encoded.clone();
        for &Return { word, head } in done {
            shown.heads[word - 1] = head;
            shown.labels[word - 1] =
                [self.labels[word - 1], if self.marks[word - 1].is_on_path { "%" } else { "" }]
                    .concat();
        }
        if current.is_none() {
            shown.labels = self.labels.iter().map(|&label| label.into()).collect();
        }
        self.show_marks(&shown, marking);
        let (right, wrong): (Vec<usize>, Vec<usize>) = done
            .iter()
            .map(|done| done.word)
            .partition(|&word| shown.heads[word - 1] == tree.head(word));
        marking.stroke(&right, RESTORED, "back at its own head");
        marking.stroke(&wrong, ASTRAY, "at the wrong head");
        let original = |&dependent: &usize| Rival {
            head: tree.head(dependent),
            dependent,
            label: self.labels[dependent - 1].into(),
            stroke: ORIGINAL,
        };
        marking.rivals(wrong.iter().map(original), "the original arc");
        let caption = match current {
            Some(&current) => {
                marking.words[current.word].stroke.halo = true;
                format!("Unlift {} of {}: {}", index + 1, self.returns.len(), self.search(current))
            }
            None => self.outcome(&wrong),
        };
        (shown, caption)
    }

    fn search(&self, Return { word, head }: Return) -> String {
        let (subject, own) = (self.subject, self.subject.tree.head(word));
        let (start, label) = (self.encoded.heads[word - 1], name(self.labels[own - 1]));
        let sought = match self.encoding {
            Encoding::Head => format!("a word labelled {label}"),
            Encoding::Path => "the end of a path of %".into(),
            Encoding::HeadPath => format!("a word labelled {label} on a path of %"),
        };
        let search = format!(
            "{} looks below {} for {sought}, and finds",
            subject.word(word),
            subject.word(start)
        );
        match head {
            _ if head == own => format!("{search} {}, its own head.", subject.word(head)),
            _ if head == start => {
                format!("{search} none, so it stays. That is wrong: {}.", self.cause(word))
            }
            _ => format!("{search} {}. That is wrong: {}.", subject.word(head), self.cause(word)),
        }
    }

    /// Why a word did not get its own head back.
    fn cause(&self, word: usize) -> String {
        let (subject, own) = (self.subject, self.subject.tree.head(word));
        let mut heads = self.encoded.heads.clone();
        for earlier in self.returns.iter().take_while(|earlier| earlier.word != word) {
            heads[earlier.word - 1] = earlier.head;
        }
        let is_on_path = |word: usize| self.marks[word - 1].is_on_path;
        let start = heads[word - 1];
        let may_climb = |&above: &usize| {
            above > 0 && above != word && (!self.encoding.marks_path() || is_on_path(above))
        };
        let is_reached =
            std::iter::successors(Some(own), |above| may_climb(above).then(|| heads[above - 1]))
                .any(|above| above == start);
        let goes_on = |other: usize| other != word && heads[other - 1] == own && is_on_path(other);
        let own = subject.word(own);
        if !is_reached {
            format!(
                "its own head {own} is out of the search’s reach, since another lift took it away"
            )
        } else if subject.tree.words().any(goes_on) {
            format!("its own head is {own}, but another lift’s marks lead the path on past it")
        } else {
            format!(
                "its own head {own} fits the marks too, but the search takes the {}",
                if self.encoding.marks_path() {
                    "nearest"
                } else {
                    "highest, and then the nearest"
                }
            )
        }
    }

    fn outcome(&self, wrong: &[usize]) -> String {
        let lifted = self.returns.len();
        let Some(&Return { word, head }) =
            self.returns.iter().find(|done| wrong.contains(&done.word))
        else {
            let all = if lifted == 1 {
                "The lifted arc is".into()
            } else {
                format!("All {lifted} lifted arcs are")
            };
            return format!(
                "{all} back, so the {} encoding restores this tree.",
                self.encoding.name()
            );
        };
        format!(
            "The {} encoding restores {} of {}. {} is wrong: {}.",
            self.encoding.name(),
            lifted - wrong.len(),
            count(lifted, "lifted arc"),
            self.subject.link(head, word),
            self.cause(word)
        )
    }
}
