//! Projection as a sequence of markings. Above two dimensions, nodes give way to their local yields
//! one by one, from the root down.

use super::{Mark, Marking};
use crate::multidim::Forest;
use crate::multidim::project::Spliced;
use crate::prose::{agree, count, list, quote};
use crate::sort::sorted_by;

/// With more nodes than this to replace in a dimension, a step takes several.
const MOST_STEPS: usize = 16;
const MOST_QUOTED_WORDS: usize = 40;

pub(crate) struct Projection {
    /// The forest in each dimension, descending.
    stages: Vec<Marking>,
}

impl Projection {
    pub fn new(forest: Forest) -> Self {
        let lower = |above: &Marking| (above.forest.dimension() > 1).then(|| above.spliced(None).0);
        Self { stages: std::iter::successors(Some(Marking::new(forest)), lower).collect() }
    }

    pub fn steps(&self) -> usize {
        1 + self.stages.iter().map(|stage| steps_down(&stage.forest)).sum::<usize>()
    }

    /// A step past the end is the last.
    pub fn step(&self, step: usize) -> Marking {
        let mut left = step.min(self.steps() - 1);
        for stage in &self.stages {
            let steps = steps_down(&stage.forest);
            if (1..=steps).contains(&left) {
                return stage.after(left);
            }
            left = left.saturating_sub(steps);
        }
        let mut marking = self.stages[0].clone();
        marking.mark_heads();
        marking.caption = introduction(&marking.forest);
        marking
    }
}

/// The nodes that projection replaces, level by level.
fn sites(forest: &Forest) -> Vec<usize> {
    let (parents, mut levels) = (forest.parents(), vec![0; forest.len()]);
    for node in forest.ids() {
        levels[node] = parents[node].map_or(0, |parent| levels[parent] + 1);
    }
    let is_site = |&node: &usize| forest.successor(node, forest.dimension()).is_some();
    sorted_by(&forest.ids().filter(is_site).collect::<Vec<_>>(), &|node| levels[node])
}

fn steps_down(forest: &Forest) -> usize {
    match forest.dimension() {
        ..2 => 0,
        2 => 1,
        _ => sites(forest).len().clamp(1, MOST_STEPS),
    }
}

impl Marking {
    /// The marking with nodes replaced, and by new node the old one that it is.
    fn spliced(&self, only: Option<&[bool]>) -> (Self, Vec<usize>) {
        let Spliced { forest, origins, places } = self.forest.splice(only);
        let marking = Self {
            origins: origins.iter().map(|&node| self.origins[node]).collect(),
            places: places.iter().map(|&node| self.places[node]).collect(),
            is_word: origins.iter().map(|&node| self.is_word[node]).collect(),
            marks: vec![None; forest.len()],
            states: Vec::new(),
            right_to_left: self.right_to_left,
            caption: String::new(),
            forest,
        };
        (marking, origins)
    }

    /// The marking after this many of the steps to the next dimension down.
    fn after(&self, step: usize) -> Self {
        let (forest, top) = (&self.forest, self.forest.dimension());
        let (sites, steps) = (sites(forest), steps_down(forest));
        let [earlier, done] = [step - 1, step].map(|step| sites.len() * step / steps);
        let mut chosen = vec![false; forest.len()];
        sites[..done].iter().for_each(|&site| chosen[site] = true);
        let (mut marking, origins) = self.spliced((step < steps).then_some(&chosen));
        if top == 2 {
            marking.caption = format!(
                "In one dimension only the leaves remain. This is the string yield: {}.",
                sentence(&marking.forest)
            );
            return marking;
        }
        marking.mark_heads();
        sites[..earlier].iter().for_each(|&site| chosen[site] = false);
        let parents = forest.parents();
        for (mark, &node) in marking.marks.iter_mut().zip(&origins) {
            if parents[node].is_some_and(|parent| chosen[parent]) {
                *mark = Some(Mark::Arrived);
            }
        }
        marking.caption = match sites[earlier..done] {
            [] => String::new(),
            [site] => self.replacement(site),
            ref several => format!("{} nodes give way to their local yields. ", several.len()),
        };
        if step == steps {
            marking.caption +=
                &format!("No link of dimension {top} is left: {} dimensions remain.", top - 1);
        }
        marking.caption.truncate(marking.caption.trim_end().len());
        marking
    }

    fn replacement(&self, site: usize) -> String {
        let (forest, top) = (&self.forest, self.forest.dimension());
        let (name, children) =
            (|node: &usize| quote(forest.label(*node)), forest.children(site, top));
        let words: Vec<_> = children.iter().copied().filter(|&node| self.is_word[node]).collect();
        let mut text = format!("{} gives way to its local yield", name(&site));
        if !words.is_empty() {
            text += &format!(", which holds {}", list(&words, &name));
        }
        // A foot that is itself replaced passes on the children that it was given.
        let parents = forest.parents();
        let is_foot_of = |&node: &usize| {
            parents[node].filter(|&parent| {
                forest.successor(parent, top).is_some_and(|root| forest.foot(root) == node)
            })
        };
        let mut holders = std::iter::successors(Some(site), is_foot_of);
        if holders.any(|node| forest.successor(node, top - 1).is_some()) {
            text += &format!(
                ". This is adjunction: what hung under {} now hangs under the foot, {}",
                name(&site),
                name(&forest.foot(children[0]))
            );
        }
        text + ". "
    }
}

fn introduction(forest: &Forest) -> String {
    let (top, nodes) = (forest.dimension(), count(forest.len(), "node"));
    let kind = if forest.is_tree() { "tree" } else { "forest" };
    let article = if top == 8 { "An" } else { "A" };
    let yields = forest.ids().filter(|&node| forest.place(node) == 3).count();
    let plates = match yields {
        0 => String::new(),
        _ => format!(
            " {} shaded tree is the local yield of the node that points to it.",
            agree(yields, "The", "Each")
        ),
    };
    match top {
        0 => "The empty forest.".into(),
        1 => format!("A tree of one dimension is a string: {}.", sentence(forest)),
        _ => format!(
            "{article} {top}-dimensional {kind} of {nodes}.{plates} It projects to {}.",
            sentence(forest)
        ),
    }
}

fn sentence(forest: &Forest) -> String {
    let words = forest.string_yield();
    let shown = words.iter().take(MOST_QUOTED_WORDS).map(|word| crate::figure::text::clipped(word));
    let more = if words.len() > MOST_QUOTED_WORDS { " …" } else { "" };
    // Isolated, so that a right-to-left script does not carry off the punctuation around it.
    format!("“\u{2068}{}{more}\u{2069}”", shown.collect::<Vec<_>>().join(" "))
}
