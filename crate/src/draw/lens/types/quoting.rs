//! Runs of words as a caption quotes them. What is quoted must stay in view, so little is.

use crate::draw::lens::Subject;
use crate::figure::text::isolated;
use crate::prose::shortened;

/// A longer run is quoted by its first words, the word in question and its last word.
const LONGEST_RUN: usize = 6;
/// Of more runs than this, the rest are only counted.
const MOST_RUNS: usize = 2;
const LONGEST_WORD: usize = 24;

const PAIRED: [&str; 10] = ["(", ")", "[", "]", "\"", "“", "”", "„", "«", "»"];
const OPENERS: [char; 7] = ['(', '[', '{', '“', '„', '«', '¿'];
const CLOSERS: [char; 11] = [')', ']', '}', '”', '»', ',', '.', ';', ':', '!', '?'];

impl Subject<'_> {
    pub(super) fn is_mark(&self, id: usize) -> bool {
        let word = self.sentence.word(id);
        word.upos == "PUNCT" || word.form.chars().all(crate::sentence::punctuation::is_mark)
    }

    /// The words without the marks at either end, but for a bracket or a quote whose partner stays.
    fn trimmed<'w>(&self, run: &'w [usize]) -> &'w [usize] {
        let is_word = |&id: &usize| !self.is_mark(id);
        let Some(first) = run.iter().position(is_word) else { return run };
        let last = run.iter().rposition(is_word).unwrap_or(first);
        let is_paired = |&&id: &&usize| PAIRED.contains(&&*self.sentence.word(id).form);
        let is_open = run[first..=last].iter().filter(is_paired).count() % 2 == 1;
        let closes = is_open && run.get(last + 1).filter(is_paired).is_some();
        let opens = is_open && !closes && run[..first].last().filter(is_paired).is_some();
        &run[first - usize::from(opens)..=last + usize::from(closes)]
    }

    /// Ascending words as runs. A mark that hangs elsewhere does not part a run.
    fn runs(&self, words: &[usize]) -> Vec<Vec<usize>> {
        let is_next = |a: &usize, b: &usize| (a + 1..*b).all(|id| self.is_mark(id));
        let has_word = words.iter().any(|&id| !self.is_mark(id));
        let mut runs = Vec::new();
        for run in words.chunk_by(is_next) {
            let run = self.trimmed(run);
            if !has_word || run.iter().any(|&id| !self.is_mark(id)) {
                runs.push((run[0]..=run[run.len() - 1]).collect());
            }
        }
        runs
    }

    /// Ascending words as they are written, with an ellipsis for those between that are left out.
    fn spelled(&self, words: &[usize], quoted: &mut Vec<usize>) -> String {
        quoted.extend(words);
        if let [word] = *words {
            return self.word(word);
        }
        let mut text = String::new();
        for (place, &id) in words.iter().enumerate() {
            let form = &self.sentence.word(id).form;
            if place > 0 && words[place - 1] + 1 < id {
                text += " … ";
            } else if place > 0 {
                let before = self.sentence.word(id - 1);
                let is_joined = before.misc.split('|').any(|note| note == "SpaceAfter=No")
                    || (self.is_mark(id - 1) && before.form.starts_with(OPENERS))
                    || (self.is_mark(id) && form.starts_with(CLOSERS));
                text += if is_joined { "" } else { " " };
            }
            text += &shortened(form, LONGEST_WORD);
        }
        format!("“{}”", isolated(&text))
    }

    fn abridged(&self, words: &[usize], own: usize, quoted: &mut Vec<usize>) -> String {
        let own = words.iter().position(|&id| id == own).unwrap_or(0);
        let opening = if own < LONGEST_RUN - 2 { own.max(1) } else { 1 };
        let is_told = |place: usize| {
            words.len() <= LONGEST_RUN
                || place <= opening
                || place == own
                || place + 1 == words.len()
        };
        let told: Vec<usize> =
            (0..words.len()).filter(|&place| is_told(place)).map(|place| words[place]).collect();
        self.spelled(&told, quoted)
    }

    /// A word with its descendants, in one quotation.
    pub(super) fn quote_phrase(&self, word: usize, quoted: &mut Vec<usize>) -> String {
        let runs = self.runs(&self.those(&|id| self.tree.dominates(word, id)));
        self.abridged(&runs.concat(), word, quoted)
    }

    /// Ascending words, in a quotation for each run.
    pub(crate) fn quote_runs(&self, words: &[usize], quoted: &mut Vec<usize>) -> String {
        let runs = self.runs(words);
        let told = runs.len().min(MOST_RUNS);
        let mut text = String::new();
        for (place, run) in runs[..told].iter().enumerate() {
            if place > 0 {
                text += if told == runs.len() { " and " } else { ", " };
            }
            text += &self.abridged(run, 0, quoted);
        }
        if told < runs.len() { text + " and more" } else { text }
    }
}
