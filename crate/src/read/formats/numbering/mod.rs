//! The third stage: what the heads count. Every numbering is tried, and the one is chosen under
//! which the rows are trees and agree with their ids and root labels.

mod cuts;
mod words;

use crate::{MAX_WORDS, Tree};
use std::ops::Range;

/// The number of a sentence's first word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum First {
    One,
    Zero,
    /// The id on its row, as where ids run through a document.
    Id,
    /// The words before it in the document, and this many more.
    Running(i64),
    /// None: a head is a distance from its dependent.
    Distance,
    /// None: a head is a word.
    Word,
}

/// The root's head.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Root {
    Zero,
    Itself,
    MinusOne,
    Empty,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Numbering {
    pub first: First,
    pub root: Root,
}

impl Numbering {
    pub const STANDARD: Self = Self::new(First::One, Root::Zero);
    pub const WORDS: Self = Self::new(First::Word, Root::Itself);

    pub const fn new(first: First, root: Root) -> Self {
        Self { first, root }
    }

    /// The likelier first.
    fn all() -> impl Iterator<Item = Self> {
        let firsts = [First::Zero, First::One, First::Id, First::Running(0), First::Running(1)];
        let counted = [Root::Zero, Root::Itself, Root::MinusOne, Root::Empty]
            .into_iter()
            .flat_map(move |root| firsts.map(|first| Self::new(first, root)));
        counted
            .filter(|it| {
                it.root != Root::Zero || !matches!(it.first, First::Zero | First::Running(0))
            })
            .chain([Self::new(First::Distance, Root::Itself)])
    }

    /// What the heads are, as the end of a sentence about them.
    pub fn description(self) -> String {
        let start = match self.first {
            First::Word => return "given as words".into(),
            First::Distance => {
                return "distances from their dependents, as in spaCy's arrays".into();
            }
            First::Zero if self.root == Root::Itself => {
                return "numbered from 0, as spaCy does, with the root as its own head".into();
            }
            First::Id if self.root == Root::Itself => return "numbered through the document, as spaCy does, with the root as its own head".into(),
            First::One => "from 1",
            First::Zero => "from 0",
            First::Id => "through the document, as the ids are",
            First::Running(0) => "from 0 through the document",
            First::Running(_) => "from 1 through the document",
        };
        let root = match self.root {
            Root::Zero => "0 for the root",
            Root::Itself => "the root as its own head",
            Root::MinusOne => "−1 for the root",
            Root::Empty => "no head for the root",
        };
        format!("numbered {start}, with {root}")
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Head {
    Number(i64),
    /// Nothing, where that may mean the root.
    Empty,
    /// Nothing yet.
    Unattached,
    Text,
}

/// What the numbering needs of a word's row.
pub(crate) struct Link<'r> {
    pub id: Option<i64>,
    pub head: Head,
    pub has_root_label: bool,
    pub form: &'r str,
    /// Each is empty if no column gives it.
    pub head_word: &'r str,
    pub children: &'r str,
}

/// Rows that are known to begin and end with a sentence. They may hold several.
pub(crate) struct Group {
    pub rows: Range<usize>,
    /// The words before it in its document.
    pub offset: usize,
}

pub(crate) struct Rows<'r> {
    pub links: Vec<Link<'r>>,
    pub groups: Vec<Group>,
    /// Whether the groups are named, and so are sentences.
    pub is_keyed: bool,
    /// Whether there are ids that number the words, and not merely the rows.
    pub has_ids: bool,
    /// Whether more rows follow, so that the last sentence may be unfinished.
    pub is_cut_short: bool,
}

/// Why a sentence's tree is one of several that fit.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Doubt {
    /// The row's head is a word that stands more than once.
    Head,
    /// The row may belong to the sentence beside it.
    End,
}

/// A sentence's rows, and its heads from 1.
#[derive(PartialEq)]
pub(crate) struct Part {
    pub rows: Range<usize>,
    pub heads: Vec<Option<usize>>,
}

/// What speaks against a reading, the gravest first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Faults {
    /// Words in sentences that are no trees.
    pub broken: usize,
    /// Words at odds with their label or their head's word.
    pub at_odds: usize,
    defies_ids: bool,
}

pub(crate) struct Reading {
    pub numbering: Numbering,
    pub parts: Vec<Part>,
    pub faults: Faults,
    extra_roots: usize,
    /// Whether nothing speaks for it but that its heads happen to make trees.
    is_far_fetched: bool,
    /// Whether the heads alone show where some sentences end.
    pub is_cut: bool,
    /// A row at which a sentence with several roots could be cut.
    pub possible_cut: Option<usize>,
    /// The rows that could be read otherwise.
    pub unsure: Vec<(usize, Doubt)>,
    /// Another numbering that fits as well, and gives other trees.
    pub rival: Option<Numbering>,
}

/// A head that is before the first word.
pub(crate) const OUTSIDE: usize = usize::MAX;

fn is_tree(heads: &[Option<usize>]) -> bool {
    heads.len() <= MAX_WORDS
        && heads
            .iter()
            .copied()
            .collect::<Option<Vec<usize>>>()
            .is_some_and(|heads| Tree::new(&heads).is_ok())
}

fn roots(heads: &[Option<usize>]) -> usize {
    heads.iter().filter(|&&head| head == Some(0)).count()
}

impl Part {
    fn has_one_root(&self) -> bool {
        roots(&self.heads) == 1 && is_tree(&self.heads)
    }
}

impl Link<'_> {
    /// Its head from 1, if it is at `place` from 0 in a sentence whose first word has number `first`.
    fn head_at(&self, place: usize, first: i64, root: Root) -> Option<usize> {
        match (self.head, root) {
            (Head::Number(0), Root::Zero)
            | (Head::Number(-1), Root::MinusOne)
            | (Head::Empty, Root::Empty) => Some(0),
            (Head::Number(head), Root::Itself) if head - first == place as i64 => Some(0),
            (Head::Number(head), _) => {
                Some(usize::try_from(head - first).map_or(OUTSIDE, |place| place + 1))
            }
            _ => None,
        }
    }
}

impl Rows<'_> {
    /// The best of the numberings that are allowed. `favoured` is that of the table before.
    pub fn choose(
        &self,
        is_allowed: &dyn Fn(Numbering) -> bool,
        favoured: Option<Numbering>,
    ) -> Reading {
        let count =
            |kind: fn(Head) -> bool| self.links.iter().filter(|link| kind(link.head)).count();
        let is_worded =
            count(|head| head == Head::Text) > count(|head| matches!(head, Head::Number(_)));
        if is_allowed(Numbering::WORDS) && (is_worded || !Numbering::all().any(is_allowed)) {
            return self.read(Numbering::WORDS);
        }
        let has = |head| self.links.iter().any(|link| link.head == head);
        let is_possible = |it: &Numbering| match (it.first, it.root) {
            (First::Id, _)
                if self
                    .groups
                    .iter()
                    .all(|group| self.links[group.rows.start].id.is_none_or(|id| id <= 1)) =>
            {
                false
            }
            (First::Running(_), _) if self.groups.iter().all(|group| group.offset == 0) => false,
            (_, Root::Zero) => has(Head::Number(0)),
            (_, Root::MinusOne) => has(Head::Number(-1)),
            (_, Root::Empty) => has(Head::Empty),
            (First::Distance, _) => has(Head::Number(0)),
            (_, Root::Itself) => true,
        };
        let mut readings: Vec<Reading> = Numbering::all()
            .filter(|&it| is_allowed(it))
            .filter(is_possible)
            .map(|it| self.read(it))
            .filter(|it| !it.is_far_fetched)
            .collect();
        // The standard numbering allows several roots, and gives way only to a better fit.
        readings.sort_by_key(|it| {
            let is_standard = it.numbering == Numbering::STANDARD;
            let is_usual_base =
                it.numbering.root != Root::Empty || it.numbering.first != First::Zero;
            (
                it.faults,
                if is_standard { 0 } else { it.extra_roots },
                Some(it.numbering) != favoured || it.extra_roots > 0,
                !is_standard,
                it.parts.len(),
                !is_usual_base,
            )
        });
        let mut readings = readings.into_iter();
        let Some(mut best) = readings.next() else {
            return self
                .read(Numbering::all().find(|&it| is_allowed(it)).unwrap_or(Numbering::STANDARD));
        };
        let is_rival = |other: &Reading| {
            other.faults == best.faults
                && other.faults.broken == 0
                && other.extra_roots == 0
                && other.parts.len() <= best.parts.len()
                && other.parts != best.parts
                && other.numbering.first != First::Distance
        };
        best.rival = readings
            .find(is_rival)
            .map(|other| other.numbering)
            .filter(|_| favoured != Some(best.numbering));
        best
    }

    fn read(&self, numbering: Numbering) -> Reading {
        let mut reading = Reading {
            numbering,
            parts: Vec::new(),
            faults: Faults::default(),
            extra_roots: 0,
            is_far_fetched: false,
            is_cut: false,
            possible_cut: None,
            unsure: Vec::new(),
            rival: None,
        };
        for group in &self.groups {
            match numbering.first {
                First::Word => words::read(self, group.rows.clone(), &mut reading),
                _ => self.read_group(group, &mut reading),
            }
        }
        reading.is_cut = reading.parts.len() > self.groups.len();
        if self.is_cut_short {
            // A sentence that begins this late is read with the next rows.
            let late = self.links.len().saturating_sub(MAX_WORDS).max(1);
            reading.parts.retain(|part| part.rows.start < late);
        }
        let has_labels = self.links.iter().any(|link| link.has_root_label);
        // The trees whose root is not the word with the root's label, and their words.
        let mut misrooted = (0, 0);
        for Part { rows, heads } in &reading.parts {
            let links = &self.links[rows.clone()];
            let is_root_labelled =
                links.iter().zip(heads).any(|(link, &head)| link.has_root_label && head == Some(0));
            if has_labels && !is_root_labelled && is_tree(heads) {
                misrooted = (misrooted.0 + 1, misrooted.1 + rows.len());
            }
            reading.faults.broken += if is_tree(heads) { 0 } else { rows.len() };
            reading.extra_roots += roots(heads).saturating_sub(1);
            for (link, head) in links.iter().zip(heads) {
                let named = head.and_then(|head| links.get(head.checked_sub(1)?));
                let is_misnamed = !link.head_word.is_empty()
                    && named.is_some_and(|head| head.form != link.head_word);
                reading.faults.at_odds += usize::from(
                    is_misnamed || (has_labels && link.has_root_label != (*head == Some(0))),
                );
            }
        }
        // One slip under the right numbering must not lose to many trees that are such by chance.
        if misrooted.0 > 2 && 2 * misrooted.0 > reading.parts.len() {
            reading.faults.broken += misrooted.1;
        }
        // Only the labels can show that the heads count otherwise than ids from 1 do.
        let is_shown = has_labels && reading.faults.at_odds == 0;
        let is_gainsaid =
            matches!(numbering.first, First::Running(_)) && reading.faults.at_odds > 0;
        let is_defiant = reading.faults.defies_ids && (self.links[0].id == Some(1) || is_gainsaid);
        // A lone word that is its own head shows no numbering.
        let is_lone =
            self.links.len() == 1 && numbering.root == Root::Itself && self.links[0].id != Some(0);
        // Ids that are taken for heads make every word a root.
        let is_scattered = numbering.root != Root::Zero && reading.extra_roots > 0 && !has_labels;
        reading.is_far_fetched = is_scattered || ((is_defiant || is_lone) && !is_shown);
        reading
    }

    fn read_group(&self, group: &Group, reading: &mut Reading) {
        let (Numbering { first, root }, links) =
            (reading.numbering, &self.links[group.rows.clone()]);
        let number = |place: usize| match first {
            First::One | First::Word => 1,
            First::Zero => 0,
            First::Id => links[0].id.unwrap_or(1),
            First::Running(more) => group.offset as i64 + more,
            First::Distance => -(place as i64),
        };
        let defies_ids = self.has_ids && links[0].id != Some(number(0));
        reading.faults.defies_ids |= defies_ids;
        let heads: Vec<Option<usize>> = links
            .iter()
            .enumerate()
            .map(|(place, link)| link.head_at(place, number(place), root))
            .collect();
        let is_whole = is_tree(&heads);
        let may_restart = matches!(first, First::One | First::Zero)
            && (!self.has_ids || links[0].id == Some(0) && defies_ids);
        let is_one = is_whole
            && roots(&heads) == 1
            && links.iter().filter(|link| link.has_root_label).count() < 2;
        let is_open = self.is_cut_short && group.rows.end == self.links.len();
        let rows = cuts::Uncut { links, heads: &heads, is_open };
        let cut =
            (!self.is_keyed && !is_one).then(|| rows.cut(may_restart.then_some((number(0), root))));
        let shifted = |Part { rows, heads }| Part {
            rows: group.rows.start + rows.start..group.rows.start + rows.end,
            heads,
        };
        if let Some(cuts::Cut { parts, unsure }) = cut.flatten().filter(|cut| cut.parts.len() > 1) {
            let is_marked = cuts::is_punctuated(links, &parts);
            let is_plausible = is_marked
                || parts.iter().all(|part| part.rows.len() > 1)
                || links.iter().any(|link| link.has_root_label);
            if is_marked || (is_plausible && !(is_whole && root == Root::Zero)) {
                let ends = unsure.into_iter().flat_map(|row| [row - 1, row]);
                reading.unsure.extend(ends.map(|row| (group.rows.start + row, Doubt::End)));
                return reading.parts.extend(parts.into_iter().map(shifted));
            } else if is_whole && !self.has_ids {
                reading.possible_cut.get_or_insert(group.rows.start + parts[1].rows.start);
            }
        }
        reading.parts.push(Part { rows: group.rows.clone(), heads });
    }
}

/// The sentences in heads that count from 1 through all of them, if each has one root.
pub(crate) fn sentences_in(heads: &[Option<usize>]) -> Option<Vec<Part>> {
    Some(cuts::running(heads)).filter(|parts| parts.iter().all(Part::has_one_root))
}
