//! One side of a comparison: its characters, and each word's place in them.

use super::rows::{Role, Row, read_next, rows, skimmed_rows};
use crate::analyse::Projectivity;
use crate::read::Bookmarks;
use crate::read::skim::Skim;
use crate::{ArcType, Diagnostic, Facts, Sentence, Tree};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// The labels of both sides, numbered.
#[derive(Default)]
pub(crate) struct Relations {
    numbers: FxHashMap<String, usize>,
    /// Each label, and its length without a subtype.
    labels: Vec<(String, usize)>,
}

impl Relations {
    fn number(&mut self, label: &str) -> usize {
        if let Some(&number) = self.numbers.get(label) {
            return number;
        }
        self.numbers.insert(label.into(), self.labels.len());
        self.labels.push((label.into(), label.find(':').unwrap_or(label.len())));
        self.labels.len() - 1
    }

    pub fn label(&self, number: usize) -> &str {
        &self.labels[number].0
    }

    /// Without its subtype.
    pub fn universal(&self, number: usize) -> &str {
        &self.label(number)[..self.labels[number].1]
    }
}

pub(crate) struct Word {
    /// Its token's bytes in the characters.
    pub span: Range<usize>,
    /// In a multiword token: its own form's bytes in the parts.
    part: Option<Range<usize>>,
    /// Among all the words. `None` is the root.
    pub head: Option<usize>,
    pub relation: usize,
    /// The type and the degree of its arc, if that is non-projective.
    pub class: Option<(ArcType, usize)>,
    pub line: usize,
}

impl Word {
    pub fn is_multiword(&self) -> bool {
        self.part.is_some()
    }
}

pub(crate) struct Corpus {
    /// The tokens, joined without their spaces.
    pub characters: String,
    parts: String,
    pub words: Vec<Word>,
    /// By sentence: its first word, and its place among the bookmarks.
    starts: Vec<(usize, usize)>,
    bookmarks: Bookmarks,
}

/// Unicode's category Zs.
fn is_space(letter: char) -> bool {
    letter.is_whitespace() && !letter.is_control() && !matches!(letter, '\u{2028}' | '\u{2029}')
}

impl Corpus {
    pub fn read(text: &str, relations: &mut Relations) -> Result<Self, Diagnostic> {
        let mut corpus = Self {
            characters: String::new(),
            parts: String::new(),
            words: Vec::new(),
            starts: Vec::new(),
            bookmarks: Bookmarks::new(None),
        };
        let (mut reader, mut skim) = (crate::read(text, None), Skim::default());
        let mut projectivity = Projectivity::default();
        for place in 0.. {
            // A projective sentence needs no tree.
            let skimmed = reader.skim(&mut skim).then(|| match projectivity.holds(&skim.heads) {
                true => Ok(None),
                false => Tree::new(&skim.heads).map(Some),
            });
            if let Some(Ok(tree)) = skimmed {
                let rows = skimmed_rows(&skim, reader.lines.clone());
                corpus.add(place, rows, tree.as_ref(), relations)?;
                reader.pass(&skim);
            } else {
                let Some(sentence) = read_next(&mut reader) else { break };
                sentence.error().cloned().map_or(Ok(()), Err)?;
                if let Some(tree) = sentence.tree.as_ref().filter(|tree| !tree.is_empty()) {
                    corpus.add(place, rows(&sentence), Some(tree), relations)?;
                }
            }
            corpus.bookmarks.push(text, &reader);
        }
        if corpus.words.is_empty() {
            return Err(Diagnostic::error(
                1,
                "it holds no tree",
                "Give a parsed file, such as CoNLL-U.",
            ));
        }
        Ok(corpus)
    }

    /// `tree` may be left out if it is projective.
    fn add<'a>(
        &mut self,
        place: usize,
        rows: impl Iterator<Item = Row<'a>>,
        tree: Option<&Tree>,
        relations: &mut Relations,
    ) -> Result<(), Diagnostic> {
        let (before, facts) = (self.words.len(), tree.map(|tree| Facts::new(tree, true)));
        self.starts.push((before, place));
        // The span of the latest token, and the last word of the latest multiword one.
        let (mut span, mut covered) = (0..0, 0);
        for Row { line, form, role } in rows {
            let id = self.words.len() - before + 1;
            let (head, label) = match role {
                Role::Word { head, label } => (head, label),
                Role::Multiword { last } => {
                    (span, covered) = (self.spell(form, line)?, last);
                    continue;
                }
            };
            let mut part = None;
            if id <= covered {
                part = Some(self.parts.len()..self.parts.len() + form.len());
                self.parts += form;
            } else {
                span = self.spell(form, line)?;
            }
            self.words.push(Word {
                span: span.clone(),
                part,
                head: head.checked_sub(1).map(|index| before + index),
                relation: relations.number(label),
                class: facts
                    .as_ref()
                    .and_then(|facts| Some((facts.arc_type(id)?, facts.degree(id)))),
                line,
            });
        }
        Ok(())
    }

    fn spell(&mut self, form: &str, line: usize) -> Result<Range<usize>, Diagnostic> {
        let start = self.characters.len();
        self.characters.extend(form.split(is_space));
        if self.characters.len() == start {
            return Err(Diagnostic::error(line, "the token has no characters", "Give it a form."));
        }
        Ok(start..self.characters.len())
    }

    pub fn form(&self, word: usize) -> &str {
        let Word { span, part, .. } = &self.words[word];
        part.clone().map_or(&self.characters[span.clone()], |part| &self.parts[part])
    }

    pub fn sentences(&self) -> usize {
        self.starts.len()
    }

    pub fn words_of(&self, sentence: usize) -> Range<usize> {
        self.starts[sentence].0
            ..self.starts.get(sentence + 1).map_or(self.words.len(), |next| next.0)
    }

    /// Where a sentence begins in the characters. The one after the last begins at their end.
    pub fn start_of(&self, sentence: usize) -> usize {
        self.starts
            .get(sentence)
            .map_or(self.characters.len(), |&(word, _)| self.words[word].span.start)
    }

    pub fn sentence_at(&self, offset: usize) -> usize {
        self.starts.partition_point(|&(word, _)| self.words[word].span.start <= offset) - 1
    }

    /// The first word whose token ends after this offset.
    pub fn word_at(&self, offset: usize) -> usize {
        self.words.partition_point(|word| word.span.end <= offset)
    }

    /// Reads a sentence again from the text that the corpus was made of.
    pub fn sentence<'a>(&self, text: &'a str, index: usize) -> Option<Sentence<'a>> {
        read_next(&mut self.bookmarks.reader(text, self.starts.get(index)?.1))
    }
}
