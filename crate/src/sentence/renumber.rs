//! The one renumbering, behind removing, moving and reordering words.

use super::{BLANK, Enhanced, ExtraId, Node, Sentence, Word, comment_value};

const NO_SPACE: &str = "SpaceAfter=No";

/// From old ids to new ones.
struct Numbering {
    /// By word: its new id. One that is removed has that of its nearest ancestor that stays.
    words: Vec<usize>,
    /// Each empty node's old and new id.
    empty: Vec<(Node, Node)>,
}

impl Numbering {
    fn new(sentence: &Sentence, order: &[usize], places: &[usize]) -> Self {
        let mut words = places.to_vec();
        if let Some(tree) = &sentence.tree {
            for &word in tree.queue()[1..].iter().filter(|&&word| places[word] == 0) {
                words[word] = words[tree.head(word)];
            }
        }
        // An empty node stays after its word, or else after the last one before that which stays.
        let mut counts = vec![0; order.len() + 1];
        let mut empty = Vec::new();
        for (id, _) in &sentence.extras {
            if let ExtraId::Empty { after, index } = *id {
                let word = places
                    .iter()
                    .take(after + 1)
                    .rfind(|&&place| place > 0)
                    .map_or(0, |&place| place);
                counts[word] += 1;
                empty
                    .push((Node { word: after, empty: index }, Node { word, empty: counts[word] }));
            }
        }
        Self { words, empty }
    }

    /// An id that names nothing is left as it is.
    fn word(&self, old: usize) -> usize {
        self.words.get(old).copied().unwrap_or(old)
    }

    fn node(&self, old: Node) -> Node {
        let known = self.empty.iter().find(|(id, _)| old.empty > 0 && *id == old);
        known.map_or(Node { word: self.word(old.word), ..old }, |&(_, new)| new)
    }

    /// The row that has the new id `own`, with every id in it renumbered.
    fn row<'a>(&self, old: &Word<'a>, own: Option<Node>, keeps_neighbour: bool) -> Word<'a> {
        let mut row = Word { head: old.head.map(|head| self.word(head)), ..old.clone() };
        let mut entries = old.enhanced();
        if !entries.is_empty() {
            entries
                .iter_mut()
                .for_each(|entry| entry.head = entry.head.map(|head| self.node(head)));
            // The stand-in for a removed head can be the word itself.
            entries.retain(|entry| entry.head.is_none() || entry.head != own);
            if let (true, Some(head)) = (entries.is_empty(), row.head) {
                entries.push(Enhanced {
                    head: Some(Node::word(head)),
                    relation: row.deprel.to_string(),
                });
            }
            row.set_enhanced(entries);
        }
        if old.misc != BLANK {
            let mut misc = String::new();
            for attribute in old.misc.split('|').filter(|&text| keeps_neighbour || text != NO_SPACE)
            {
                misc += &match attribute.strip_prefix("CopyOf=").and_then(Node::parse) {
                    Some(copied) => format!("CopyOf={}|", self.node(copied)),
                    None => format!("{attribute}|"),
                };
            }
            row.misc = if misc.pop().is_some() { misc.into() } else { BLANK };
        }
        row
    }
}

/// Renumbers the words that a `# visual-style` comment names. False if one of them is gone.
fn restyle(comment: &mut std::borrow::Cow<str>, places: &[usize]) -> bool {
    let Some(style) = comment.strip_prefix("# visual-style ") else { return true };
    let mut renumbered = String::from("# visual-style ");
    for part in style.split_inclusive([' ', '\t']) {
        let id = part.trim_end();
        match super::number(id).filter(|&old| old > 0).and_then(|old| places.get(old)) {
            Some(0) => return false,
            Some(new) => renumbered += &format!("{new}{}", &part[id.len()..]),
            None => renumbered += part,
        }
    }
    *comment = renumbered.into();
    true
}

impl Sentence<'_> {
    /// The sentence with just the words in `order`, in that order. Heads, enhanced dependencies and
    /// the `text` comment follow; an empty node stays after its word; a multiword token whose words
    /// part is dropped; and `SpaceAfter=No` holds only between words that are still neighbours.
    /// What hung from a word that is left out goes to its nearest ancestor that stays.
    pub(crate) fn renumbered(&self, order: &[usize]) -> Self {
        let (len, mut changed) = (self.words.len(), self.clone());
        if order.len() == len && order.is_sorted() {
            return changed;
        }
        let mut places = vec![0; len + 2];
        (1..).zip(order).for_each(|(place, &word)| places[word] = place);
        let numbering = Numbering::new(self, order, &places[..=len]);
        // The end of the sentence is the last word's neighbour.
        places[len + 1] = order.len() + 1;
        let keeps_neighbour = |old: usize| places[old] > 0 && places[old + 1] == places[old] + 1;

        let word = |&old: &usize| {
            numbering.row(self.word(old), Some(Node::word(places[old])), keeps_neighbour(old))
        };
        changed.words = order.iter().map(word).collect();
        changed.extras.clear();
        for (id, row) in &self.extras {
            changed.extras.push(match *id {
                ExtraId::Empty { after, index } => {
                    let own = numbering.node(Node { word: after, empty: index });
                    (
                        ExtraId::Empty { after: own.word, index: own.empty },
                        numbering.row(row, Some(own), true),
                    )
                }
                ExtraId::Multiword { first, last } if (first..last).all(keeps_neighbour) => (
                    ExtraId::Multiword { first: places[first], last: places[last] },
                    numbering.row(row, None, keeps_neighbour(last)),
                ),
                ExtraId::Multiword { .. } => continue,
            });
        }
        changed.comments.retain_mut(|comment| restyle(comment, &places[..=len]));
        changed.respell();
        changed.tree = None;
        changed
    }

    /// The sentence without some words. A broken sentence is returned whole.
    pub(crate) fn without(&self, is_removed: &dyn Fn(usize) -> bool) -> Self {
        let Some(tree) = &self.tree else { return self.clone() };
        let mut rest =
            self.renumbered(&tree.words().filter(|&id| !is_removed(id)).collect::<Vec<_>>());
        if rest.tree.is_none() && !rest.words.is_empty() {
            rest.attach();
        }
        rest
    }

    /// The tokens as running text.
    pub(crate) fn spelling(&self) -> String {
        let (mut text, mut id) = (String::new(), 1);
        while id <= self.words.len() {
            let multiword = self.extras.iter().find_map(|(extra, token)| match *extra {
                ExtraId::Multiword { first, last } if first == id => Some((token, last)),
                _ => None,
            });
            let (token, last) = multiword.unwrap_or((self.word(id), id));
            text += &token.form;
            id = last + 1;
            if id <= self.words.len()
                && !token.misc.split('|').any(|attribute| attribute == NO_SPACE)
            {
                text.push(' ');
            }
        }
        text
    }

    /// Brings the `text` comment, if there is one, into line with the tokens.
    pub(crate) fn respell(&mut self) {
        if let Some(place) =
            self.comments.iter().position(|comment| comment_value(comment, "text").is_some())
        {
            self.comments[place] = format!("# text = {}", self.spelling()).into();
        }
    }
}
