//! What keeps a text from being released: broken sentences, misattached marks, and trees outside a class.

use super::mend::unchecked;
use super::pass::Pass;
use crate::analyse::is_punct;
use crate::prose::quote;
use crate::{
    Class, Diagnostic, Facts, Format, PunctuationFaults, Sentence, Severity, Tree, TreeError,
};

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Problem {
    pub line: usize,
    pub sentence_id: Option<String>,
    /// The id of a misattached mark.
    pub word: Option<usize>,
    /// The Universal Dependencies validator's names; or `unreadable`; or the names of the classes
    /// that the tree is outside.
    pub rules: Vec<&'static str>,
    pub message: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Checked {
    /// The broken ones included.
    pub sentences: usize,
    /// The words labelled `punct`. If there are none, a warning says so.
    pub punctuation_marks: usize,
    /// The problems of each kind.
    pub broken_sentences: usize,
    pub misattached_marks: usize,
    pub outside_class: usize,
    /// In the order of the text.
    pub problems: Vec<Problem>,
    /// What the reader says of the sentences that are trees. None of it is a problem.
    pub warnings: Vec<Diagnostic>,
}

/// Every tree must be in each `required` class. `root_arc` is as in [`Facts::new`].
///
/// ```
/// use arcscope::{Class, edit::check};
/// let checked = check("2 0 2\n2 0 1\n", None, &[Class::Projective], true);
/// assert_eq!((checked.outside_class, checked.problems[0].line), (1, 2));
/// ```
pub fn check(text: &str, format: Option<Format>, required: &[Class], root_arc: bool) -> Checked {
    let missed = |tree: &Tree| {
        let mut classes = required.to_vec();
        if !classes.is_empty() {
            let measures = Facts::new(tree, root_arc).measures();
            classes.retain(|class| !class.holds(&measures));
        }
        classes
    };
    let mut checked = Checked::default();
    let mut pass = Pass::new(text, format);
    loop {
        pass.skim_while(|tree, is_mark| {
            let is_clean =
                PunctuationFaults::new(tree, is_mark).is_empty() && missed(tree).is_empty();
            if is_clean {
                checked.sentences += 1;
                checked.punctuation_marks += tree.words().filter(|&word| is_mark(word)).count();
            }
            is_clean
        });
        let Some((sentence, _)) = pass.next() else { break };
        match (sentence.error(), &sentence.tree) {
            (_, Some(tree)) => checked.add_sound(&sentence, &missed(tree)),
            (Some(error), None) => checked.add_broken(&sentence, error),
            (None, None) => {}
        }
    }
    if checked.punctuation_marks == 0 && checked.sentences > checked.broken_sentences {
        checked.warnings.insert(0, unchecked());
    }
    checked
}

impl Checked {
    fn add_broken(&mut self, sentence: &Sentence, error: &Diagnostic) {
        self.sentences += 1;
        self.broken_sentences += 1;
        let message = format!("{}. {}", error.message, error.hint);
        self.problems.push(problem(sentence, error.line, vec![broken_rule(sentence)], message));
    }

    fn add_sound(&mut self, sentence: &Sentence, missed: &[Class]) {
        self.sentences += 1;
        let warning =
            |found: &Diagnostic| Diagnostic { severity: Severity::Warning, ..found.clone() };
        self.warnings.extend(sentence.diagnostics.iter().map(warning));
        if !missed.is_empty() {
            self.outside_class += 1;
            let titles: Vec<&str> = missed.iter().map(|class| class.title()).collect();
            let names = missed.iter().map(|class| class.name()).collect();
            let message = format!("the tree is outside the required class: {}", titles.join("; "));
            self.problems.push(problem(sentence, sentence.line, names, message));
        }
        let faults = sentence.punctuation_faults();
        for (id, word) in (1..).zip(&sentence.words).filter(|(_, word)| is_punct(&word.deprel)) {
            self.punctuation_marks += 1;
            let rules = faults.rules(id);
            if rules.is_empty() {
                continue;
            }
            self.misattached_marks += 1;
            let head = match word.head.unwrap_or(0) {
                0 => "the root".into(),
                head => format!("{} (word {head})", quote(&sentence.word(head).form)),
            };
            let message =
                format!("the mark {} (word {id}) is misattached to {head}", quote(&word.form));
            let found = problem(sentence, word.line, rules.to_vec(), message);
            self.problems.push(Problem { word: Some(id), ..found });
        }
    }
}

fn problem(sentence: &Sentence, line: usize, rules: Vec<&'static str>, message: String) -> Problem {
    Problem { line, sentence_id: sentence.id().map(String::from), word: None, rules, message }
}

/// The validator's name for what is wrong with the heads, if that is where the fault is.
fn broken_rule(sentence: &Sentence) -> &'static str {
    let heads: Option<Vec<usize>> = sentence.words.iter().map(|word| word.head).collect();
    match heads.map(|heads| Tree::new(&heads)) {
        _ if sentence.unread_line.is_some() => "unreadable",
        None => "invalid-head",
        Some(Err(TreeError::HeadOutOfRange { .. })) => "unknown-head",
        Some(Err(TreeError::Cycle(words))) if words.len() == 1 => "head-self-loop",
        Some(Err(TreeError::Cycle(_))) => "non-tree",
        Some(Ok(_)) => "unreadable",
    }
}
