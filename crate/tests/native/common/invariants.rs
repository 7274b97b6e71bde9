//! What must hold of any bytes. The property tests and the fuzzer both check it.

use arcscope::edit::{Edit, commit, to_conllu};
use arcscope::treebank::{Filter, Order, Settings, Treebank, summarize};
use arcscope::{Facts, Format, Sentence, Severity, decode_text, read};
use std::collections::BTreeMap;

/// `choice` picks the settings, which are mostly to detect the format.
pub fn check(bytes: &[u8], choice: u8) {
    let (text, _) = decode_text(bytes);
    let format = Format::all().nth(usize::from(choice >> 2));
    let settings = Settings { root_arc: choice & 1 == 0, punctuation: choice & 2 == 0, format };
    let sentences: Vec<Sentence> = read(&text, format).collect();
    for sentence in &sentences {
        let has_error = sentence.diagnostics.iter().any(|found| found.severity == Severity::Error);
        assert!(sentence.tree.is_some() || has_error, "a broken sentence has a cause");
        assert!(1 <= sentence.line && sentence.line <= sentence.last_line);
    }
    assert!(sentences.is_sorted_by(|a, b| a.last_line <= b.line));
    check_counts(&text, &sentences, settings);
    check_lookup(&text, &sentences, settings);
    for (index, sentence) in sentences.iter().enumerate().take(3) {
        let last = sentence.words.len();
        let edits = [
            Edit::Move { word: 1, to: last },
            Edit::Head { word: last, head: 0 },
            Edit::Root { word: last },
        ];
        for edit in edits.iter().filter(|edit| edit.apply(sentence).is_ok()) {
            check_edit(&text, format, &sentences, index, edit);
        }
    }
}

type Arcs = Vec<(String, Option<usize>)>;

fn arcs(sentence: &Sentence) -> Arcs {
    sentence.words.iter().map(|word| (word.form.to_string(), word.head)).collect()
}

/// What an edit asks for, from its definition.
fn asked(mut words: Arcs, edit: &Edit) -> Arcs {
    let last = words.len();
    match edit {
        Edit::Move { .. } => {
            words.rotate_left(1);
            for head in words.iter_mut().filter_map(|(_, head)| head.as_mut()) {
                *head =
                    if *head == 1 { last } else { *head - usize::from((2..=last).contains(head)) };
            }
            return words;
        }
        Edit::Root { .. } => words
            .iter_mut()
            .filter(|(_, head)| *head == Some(0))
            .for_each(|root| root.1 = Some(last)),
        _ => {}
    }
    words[last - 1].1 = Some(0);
    words
}

/// The edited text reads back as asked, with the other sentences as they were. A damaged text may
/// be unable to hold an edit, but a clean one in CoNLL-U never is.
fn check_edit(
    text: &str,
    format: Option<Format>,
    sentences: &[Sentence],
    index: usize,
    edit: &Edit,
) {
    let Ok(edited) = commit(text, format, index, edit) else {
        let is_clean = sentences.iter().map(to_conllu).collect::<String>() == text
            && sentences.iter().all(|sentence| sentence.diagnostics.is_empty());
        return assert!(!is_clean || text.contains('"'), "{edit:?} is refused in {text:?}");
    };
    let mut expected: Vec<Arcs> = sentences.iter().map(arcs).collect();
    expected[index] = asked(arcs(&sentences[index]), edit);
    let mut found: Vec<Arcs> = read(&edited.text, edited.format).map(|read| arcs(&read)).collect();
    // Once it is mended, a sentence in XML loses the words that are no part of its tree.
    if sentences[index].tree.is_none()
        && matches!(sentences[index].format, Some(Format::Perseus | Format::Xml))
    {
        assert!(found.remove(index).len() <= expected.remove(index).len());
    }
    assert_eq!(found, expected, "{edit:?} in {text:?}");
}

/// The summary skims and exits early. It must agree with reading and analysing everything.
fn check_counts(text: &str, sentences: &[Sentence], settings: Settings) {
    let (mut trees, mut projective, mut crossings, mut violations) = (0, 0, 0, 0);
    let (mut relations, mut diagnostics) = (BTreeMap::new(), Vec::new());
    for sentence in sentences {
        let sentence =
            if settings.punctuation { sentence.clone() } else { sentence.without_punctuation() };
        diagnostics.extend(sentence.diagnostics.iter().cloned());
        let Some(tree) = &sentence.tree else { continue };
        let facts = Facts::new(tree, settings.root_arc);
        let measures = facts.measures();
        trees += 1;
        projective += usize::from(measures.projective);
        crossings += measures.crossings as u64;
        violations += measures.omega_violations as u64;
        for arc in tree.words() {
            let (all, marked) =
                relations.entry(sentence.word(arc).deprel.to_string()).or_insert((0, 0));
            *all += 1;
            *marked += usize::from(facts.arc_type(arc).is_some());
        }
    }
    let summary = summarize(text, settings);
    assert_eq!((summary.sentences, summary.refused), (trees, sentences.len() - trees));
    assert_eq!(
        (summary.classes.projective, summary.crossings, summary.omega_violations),
        (projective, crossings, violations)
    );
    let counted = summary
        .relations
        .into_iter()
        .map(|count| (count.relation, (count.arcs, count.non_projective)));
    assert_eq!(counted.collect::<BTreeMap<_, _>>(), relations);
    assert_eq!(summary.errors + summary.warnings, diagnostics.len());
    assert!(diagnostics.len() > 1000 || summary.diagnostics == diagnostics);
}

/// A sentence that is looked up is the one that reading from the start gives.
fn check_lookup(text: &str, sentences: &[Sentence], settings: Settings) {
    let mut treebank = Treebank::new(text.into(), settings);
    while !treebank.advance(100) {}
    assert_eq!(treebank.select(&Filter::default(), Order::Tangled).len(), sentences.len());
    for (index, sentence) in sentences.iter().enumerate() {
        let found = treebank.sentence(index).unwrap();
        assert_eq!((found.line, to_conllu(&found)), (sentence.line, to_conllu(sentence)));
    }
}
