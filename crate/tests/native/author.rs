//! An author's figure: quiet, emphasized, captioned, or of a span.

use crate::common::{head_vector, seeded, trees};
use arcscope::draw::{Caption, Estimate, Lens, Shape, Theme, View, choose, scene};
use arcscope::export;
use proptest::prelude::*;

const GLOSSED: &str = "# text_en = 100% of birds sing
1\tPtáci\t_\t_\t_\t_\t2\tnsubj\t_\tGloss=birds
2\tzpívají\t_\t_\t_\t_\t0\troot\t_\tGloss=sing";

fn view(set: impl FnOnce(&mut View)) -> View {
    let mut view = View::default();
    set(&mut view);
    view
}

fn quiet() -> View {
    view(|view| view.quiet = true)
}

fn svg(text: &str, view: &View) -> String {
    let (_, sentence) = choose(arcscope::read(text, None), 0, view).unwrap();
    scene(&sentence, view, &Estimate).unwrap().to_svg(Theme::Light, true, &Estimate)
}

fn texts(svg: &str) -> Vec<&str> {
    svg.split("</text>")
        .filter_map(|part| Some(part.rsplit_once("<text")?.1.split_once('>')?.1))
        .collect()
}

fn tags<'s>(svg: &'s str, mark: &str) -> Vec<&'s str> {
    svg.split('<').filter(|tag| tag.contains(mark)).collect()
}

fn attribute<'s>(tag: &'s str, name: &str) -> &'s str {
    tag.split_once(&format!(" {name}=\"")).unwrap().1.split('"').next().unwrap()
}

/// Each line as `HEAD>DEPENDENT`, with a `!` if it is emphasized.
fn lines(svg: &str) -> String {
    let line = |tag: &&str| {
        let stress = if tag.contains("data-emphasis") { "!" } else { "" };
        format!("{}>{}{stress}", attribute(tag, "data-from"), attribute(tag, "data-to"))
    };
    let mut lines: Vec<String> = tags(svg, "data-from=").iter().map(line).collect();
    lines.sort();
    lines.join(" ")
}

#[test]
fn a_quiet_figure_has_its_words_labels_glosses_and_translation_alone() {
    let drawn = svg(GLOSSED, &quiet());
    assert_eq!(
        texts(&drawn),
        ["nsubj", "root", "Ptáci", "birds", "zpívají", "sing", "100% of birds sing"]
    );
    assert!(drawn.contains("<title>Ptáci (birds) zpívají (sing) — 100% of birds sing</title>"));
    let sentence = arcscope::read(GLOSSED, None).next().unwrap();
    assert!(export::tikz(&sentence, &quiet()).unwrap().contains(r"\itshape 100\% of birds sing"));
    let bold = |text| svg(text, &quiet()).matches("stroke-width=\"2.6\"").count();
    assert_eq!([bold("2 0 2"), bold("2 0 1")], [0, 1]);
}

#[test]
fn the_rows_of_numbers_and_the_caption_are_the_authors_to_choose() {
    let bare = |numbers, levels| {
        view(|view| {
            view.caption = Caption::None;
            view.numbers = numbers;
            view.levels = levels;
        })
    };
    let text = "1 a 2\n2 b 0";
    assert_eq!(texts(&svg(text, &bare(Some(false), Some(false)))), ["a", "b"]);
    assert_eq!(texts(&svg(text, &bare(None, Some(false)))), ["a", "1", "b", "2"]);
    let mut levelled = bare(Some(false), Some(true));
    assert_eq!(texts(&svg(text, &levelled)), ["a", "2", "b", "1", "level"]);
    levelled.quiet = true;
    assert_eq!(texts(&svg(text, &levelled)), ["a", "2", "b", "1"]);
    let mut captioned = quiet();
    captioned.caption = Caption::Text("Mine & <yours>".into());
    assert_eq!(texts(&svg(text, &captioned)), ["a", "b", "Mine &amp; &lt;yours&gt;"]);
}

#[test]
fn examples_are_read_as_the_guidelines_write_them() {
    for (text, expected) in [
        ("a b c\n\nx(a, b)", "1>2"),
        ("a b .\n\nx(a-1, b-2)", "1>2"),
        ("a b\nx (a, b)", "1>2"),
        ("a b\nx(a, b)\nroot(ROOT, a)", "0>1 1>2"),
        ("a b c\nx(c, b)\ny(a, b)\nz(a, c)", "1>2 1>3 3>2"),
        ("boy who lived\nnsubj(lived, boy)\nacl:relcl(boy, lived)\nref(boy, who)", "1>2 1>3 3>1"),
        ("got COVID-19 now\nobj(got, COVID-19)", "1>2"),
        ("a ( b ) :\nx(a, b)", "1>3"),
        ("a , b c d\nacl:relcl(a, c)\nnsubj(c, b)", "1>4 4>3"),
        ("1\ta\t_\t_\t_\t_\t0\t_\t_\t_\n2\tb\t_\t_\t_\t_\t0\t_\t_\t_", ""),
        ("a, b c\nx(a, , b)", "1>2"),
        ("x and\\/OR y\ncc(y, and\\/OR)", "3>2"),
        ("a b . \\n c d .\nx(a-1, b-2)", "1>2"),
    ] {
        assert_eq!(lines(&svg(text, &quiet())), expected, "{text}");
    }
    let second = arcscope::read("a b c\nx(c, b)\ny(a, b)\nz(a, c)", None).next().unwrap();
    assert_eq!(second.word(2).head, Some(3));
    assert_eq!(second.guess(), None);
    let forms = |text| arcscope::read(text, None).map(|it| it.words.len()).collect::<Vec<_>>();
    assert_eq!(forms("a b\nx(a, b)\nc ( d )\ny(c, d)"), [2, 4]);
}

#[test]
fn visual_style_emphasizes_words_and_arcs() {
    let rows = "1\ta\t_\t_\t_\t_\t2\tx\t3:y\t_\n2\tb\t_\t_\t_\t_\t0\troot\t_\t_\n3\tc\t_\t_\t_\t_\t2\tz\t_\t_";
    for (style, arcs, words) in [
        ("2 1 x\tcolor:blue", "0>2 2>1! 2>3", ""),
        ("3 1 y color:red", "0>2 2>1 2>3 3>1!", ""),
        ("3\tbgColor:blue", "0>2 2>1 2>3", "3"),
        ("nodes yellow", "0>2 2>1 2>3", "123"),
        ("arcs blue", "0>2! 2>1! 2>3!", ""),
        ("99 bgColor:blue", "0>2 2>1 2>3", ""),
    ] {
        let drawn = svg(&format!("# visual-style {style}\n{rows}"), &quiet());
        let stressed =
            tags(&drawn, "data-emphasis").into_iter().filter(|tag| tag.starts_with("text"));
        assert_eq!(stressed.map(|tag| attribute(tag, "data-word")).collect::<String>(), words);
        assert_eq!(lines(&drawn), arcs, "{style}");
    }
}

#[test]
fn visual_style_follows_its_words_when_they_are_renumbered() {
    let text = "# visual-style 3 bgColor:blue\n# visual-style 3 1 punct\tcolor:blue\n1 , 3 punct\n2 a 3 x\n3 b 0 root";
    let sentence = arcscope::read(text, None).next().unwrap().without_punctuation();
    assert_eq!(sentence.comments, ["# visual-style 2 bgColor:blue"]);
}

#[test]
fn partial_trees_count_when_quiet_or_alone() {
    let partial = "a b c\nx(a, b)\n\n";
    let place = |text: &str, index, view: &View| {
        choose(arcscope::read(text, None), index, view)
            .map(|(place, _)| place)
            .map_err(|it| it.to_string())
    };
    let mixed = format!("{partial}2 0");
    assert_eq!(place(&mixed, 0, &View::default()), Ok(1));
    assert_eq!(place(&mixed, 1, &quiet()), Ok(1));
    assert!(place(&mixed, 1, &View::default()).is_err());
    assert_eq!(place(&partial.repeat(2), 1, &View::default()), Ok(1));
    assert!(place("Just some words", 0, &quiet()).unwrap_err().contains("no heads"));
    let beyond = view(|view| view.emphasize_arcs = vec![3]);
    assert!(place("2 0", 0, &beyond).unwrap_err().starts_with("there is no word 3"));
}

#[test]
#[cfg(not(feature = "parsing"))]
fn a_lens_without_its_feature_says_so() {
    let sentence = arcscope::read("2 0 1", None).next().unwrap();
    let figure = scene(&sentence, &view(|view| view.lens = Lens::Lifting), &Estimate).unwrap();
    assert!(figure.to_svg(Theme::Light, false, &Estimate).contains("needs the Cargo"));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn emphasis_is_never_folded(tree in trees(60), word in 0..60_usize, arc in 0..60_usize) {
        let word = word % tree.len() + 1;
        let arc = arc % tree.len() + 1;
        let view = view(|view| {
            view.lens = Lens::Gaps;
            view.width = Some(320);
            view.emphasize_words = vec![word];
            view.emphasize_arcs = vec![arc];
        });
        let text = head_vector(&tree);
        let folded = scene(&arcscope::read(&text, None).next().unwrap(), &view, &Estimate).unwrap().folded();
        prop_assert!([word, arc, tree.head(arc)].iter().all(|id| !folded.contains(id)));
        prop_assert_eq!(svg(&text, &view).matches("data-emphasis").count(), 2);
    }

    #[test]
    fn a_span_has_the_arcs_that_touch_it_and_their_crossings(tree in trees(14), from in 0..14_usize, length in 0..8_usize, upright: bool) {
        let first = from % tree.len() + 1;
        let span = first..=tree.len().min(first + length);
        let mut view = quiet();
        view.span = Some((first, first + length));
        view.shape = if upright { Shape::Upright } else { Shape::Arcs };
        let drawn = svg(&head_vector(&tree), &view);
        let words: Vec<usize> = tags(&drawn, "data-word=").iter().map(|tag| attribute(tag, "data-word").parse().unwrap()).collect();
        prop_assert_eq!(words, span.clone().collect::<Vec<_>>());
        let arcs: Vec<usize> = tree.words().filter(|&id| span.contains(&id) || span.contains(&tree.head(id))).collect();
        let mut expected: Vec<String> = arcs.iter().map(|&id| format!("{}>{id}", tree.head(id))).collect();
        expected.sort();
        prop_assert_eq!(lines(&drawn), expected.join(" "));
        let ends = |id: usize| (id.min(tree.head(id)), id.max(tree.head(id)));
        let pairs = arcs.iter().flat_map(|&a| arcs.iter().map(move |&b| (ends(a), ends(b))));
        let crossings = pairs.filter(|(a, b)| a.0 < b.0 && b.0 < a.1 && a.1 < b.1).count();
        prop_assert_eq!(drawn.matches("<circle").count(), crossings);
    }
}
