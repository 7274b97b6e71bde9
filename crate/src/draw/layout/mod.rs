//! From a marking to a layout: all the geometry.

mod arcs;
mod fit;
mod folding;
mod items;
mod levels;
mod links;
mod placed;
mod spacing;
mod upright;
mod words;

pub(crate) use fit::Fit;
#[cfg(feature = "parsing")]
pub(crate) use fit::LEAST_SCALE;
pub(crate) use placed::{Arc, Column, Layout};

use super::marking::{Dots, Marking};
use super::{Direction, Selection, Shape, View};
use crate::figure::text::{clipped, runs_right_to_left};
use crate::figure::{Fitting, Point, Rect, Ruler, RunningWord, Swatch, Text, Tone};
use crate::{ExtraId, Sentence};
use arcs::Side;
use links::{Link, enhanced_links, rival_links, shows_enhanced, tree_links};
use spacing::Spacing;
use words::{TOP, Words};

const FORM_SIZE: i32 = 18;
const SMALL_SIZE: i32 = 13;
const MARGIN: i32 = 12;
/// Past this many, dots would blot the drawing out, and none is drawn.
const MOST_DOTS: usize = 400;

/// A multiword token: its first and last column, and its form.
type Token = (usize, usize, String);

/// The marking, fitted to the view.
pub(crate) fn lay_out(
    sentence: &Sentence,
    marking: Marking,
    view: &View,
    ruler: &dyn Ruler,
) -> Layout {
    let fit = Fit::new(sentence, std::slice::from_ref(&marking), view, ruler);
    arrange(sentence, marking, view, &fit, ruler)
}

pub(crate) fn arrange(
    sentence: &Sentence,
    mut marking: Marking,
    view: &View,
    fit: &Fit,
    ruler: &dyn Ruler,
) -> Layout {
    let levelled = sentence.tree.as_ref().filter(|_| view.shape == Shape::Levels);
    let shows_notes = match marking.note_title {
        "level" => levelled.is_none() && view.levels.unwrap_or(!view.quiet),
        _ => !view.quiet,
    };
    if !shows_notes {
        marking.note_title = "";
    }
    let (mut words, sources) = Words::new(sentence, &marking, view, fit, ruler);
    let mut links = tree_links(sentence, &marking, view, &words);
    if shows_enhanced(sentence, view, &words)
        && levelled.is_none()
        && links.iter().all(|link| !link.below)
    {
        links.extend(enhanced_links(sentence, &sources, &words));
    }
    links.append(&mut rival_links(&marking, &words));
    if links.iter().all(|link| link.label_width == 0) {
        // With no labels to hold short words apart, the arcs would be too cramped to follow.
        (0..words.columns.len()).for_each(|column| words.widen(column, fit.spacing.space - 2));
    }
    let tokens = multiword_tokens(sentence, &mut words);
    let mut layout = Layout {
        step: marking.step,
        steps: marking.steps,
        is_upright: fit.is_upright(),
        margin: fit.spacing.margin(),
        fitting: fitting(sentence, &marking.order, view, fit),
        mend: marking.mend,
        heads: sentence.words.iter().map(|word| word.head.unwrap_or(0)).collect(),
        ..Layout::default()
    };
    if let Some(Selection::Word(word)) = view.selection {
        layout.chosen = Some(word);
    }

    if fit.is_upright() {
        super::lens::pages::turn(&mut marking);
        upright::draw(&links, tokens, marking.dots, view.root_arc, &mut words, &mut layout);
    } else {
        let token_y = if tokens.is_empty() { 0 } else { words.open_row("token") + 3 };
        words.bottom = words.bottom.max(token_y);
        if let Some(tree) = levelled {
            levels::draw(tree, &links, &mut words, &mut layout);
        } else {
            let start = place_titles(Vec::new(), &words, &mut layout);
            let edges = [start, TOP - 3, words.bottom + 9];
            draw_arcs(&links, edges, marking.dots, view.root_arc, &mut words, &mut layout);
        }
        for (first, last, text) in tokens {
            let (left, right) =
                (words.columns[first].place().left, words.columns[last].place().right);
            layout.rules.push([(left, token_y - 14), (right, token_y - 14)]);
            layout.texts.push(Text::new(
                ((left + right) / 2, token_y),
                text,
                SMALL_SIZE,
                Tone::Soft,
            ));
        }
        layout.frame.right = MARGIN + words.columns.last().map_or(0, |last| last.place().right);
    }

    for band in &marking.bands {
        let place =
            |place: &usize| words.columns[words.column_of[marking.order[place - 1]]].place();
        let rect = place(band.places.start()).union(place(band.places.end()));
        let swatch = if band.is_gap { Swatch::Gap(band.tone) } else { Swatch::Block(band.tone) };
        layout.bands.push((rect.grown(layout.margin, i32::from(!fit.is_upright())), swatch));
    }
    if marking.words[0].ring && levelled.is_none() {
        ring_root(marking.words[0].tone, ruler, &mut layout);
    }
    marking.legend.retain(|(swatch, _)| !(matches!(swatch, Swatch::Dot) && layout.dots.is_empty()));
    (layout.columns, layout.legend, layout.caption) =
        (words.columns, marking.legend, marking.caption);
    // What matters is drawn last, on top.
    let mut bold: Vec<Arc> = layout.arcs.extract_if(.., |arc| arc.stroke.bold).collect();
    layout.arcs.append(&mut bold);

    let forms = sentence.words.iter().map(|word| &*word.form);
    if view.direction == Direction::Rtl
        || (view.direction == Direction::Auto && runs_right_to_left(forms))
    {
        layout.mirror();
    }
    layout
}

fn fitting(sentence: &Sentence, order: &[usize], view: &View, fit: &Fit) -> Fitting {
    let mut fitting = Fitting {
        width: view.width,
        running: Vec::new(),
        can_fold: fit.can_fold,
        is_squeezed: fit.is_strained || fit.spacing == Spacing::TIGHT,
    };
    // A quiet figure repeats its sentence only for the words that it folds.
    if fit.is_strained && (!view.quiet || fit.folded.contains(&true)) {
        let mut is_marked = vec![false; order.len() + 1];
        if let Some(tree) = sentence.tree.as_ref().filter(|_| view.lens != super::Lens::Plain) {
            let crossed = tree.crossed();
            for arc in tree.words().filter(|&arc| crossed[arc]) {
                (is_marked[arc], is_marked[tree.head(arc)]) = (true, true);
            }
        }
        let span = view.drawn(order.len());
        for &id in order.iter().filter(|id| span.contains(id)) {
            let form = clipped(&sentence.word(id).form);
            fitting.running.push(RunningWord {
                id,
                form,
                crosses: is_marked[id],
                folded: fit.hides(id),
            });
        }
    }
    fitting
}

/// The root is no word, so its ring goes around the far end of each of its marked arcs.
fn ring_root(tone: Tone, ruler: &dyn Ruler, layout: &mut Layout) {
    for arc in layout.arcs.iter().filter(|arc| arc.is_from_root && arc.stroke.tone == tone) {
        let (middle, half) = match arc.label.as_ref().filter(|_| !layout.is_upright) {
            Some(label) => {
                ((label.at.0, label.at.1 - 4), ruler.width(&label.text, label.size) / 2 + 5)
            }
            None => (arc.path[0], 6),
        };
        layout.bands.push((Rect::around(middle, half, half.min(10)), Swatch::Ring(tone)));
    }
}

/// The multiword tokens whose words still stand together, unfolded.
fn multiword_tokens(sentence: &Sentence, words: &mut Words) -> Vec<Token> {
    let mut tokens = Vec::new();
    for (id, token) in &sentence.extras {
        let ExtraId::Multiword { first, last } = *id else { continue };
        let Some(columns) = words
            .column_of
            .get(first..=last)
            .filter(|columns| columns.windows(2).all(|pair| pair[0] + 1 == pair[1]))
            .filter(|columns| columns.iter().all(|&column| words.columns[column].word.is_some()))
        else {
            continue;
        };
        let (left, right, form) = (columns[0], columns[last - first], clipped(&token.form));
        let half = words.ruler.width(&form, SMALL_SIZE) / (2 * columns.len() as i32);
        (left..=right).for_each(|column| words.widen(column, half));
        tokens.push((left, right, form));
    }
    tokens
}

/// Sets the rows' titles, and any others, flush against the words. Returns where the words start.
fn place_titles(mut titles: Vec<(String, i32)>, words: &Words, layout: &mut Layout) -> i32 {
    let (size, ruler) = (SMALL_SIZE - 2, words.ruler);
    titles.extend(words.titles.iter().map(|&(title, y)| (title.into(), y)));
    let Some(widest) = titles.iter().map(|(title, _)| ruler.width(title, size)).max() else {
        return MARGIN;
    };
    for (text, y) in titles {
        let x = 4 + widest - ruler.width(&text, size) / 2;
        layout.texts.push(Text::new((x, y), text, size, Tone::Soft));
    }
    4 + widest + words.spacing.space
}

/// The words begin at `start`, and the arcs stand on `top` and hang from `bottom`.
fn draw_arcs(
    links: &[Link],
    [start, top, bottom]: [i32; 3],
    dots: Dots,
    root_arc: bool,
    words: &mut Words,
    layout: &mut Layout,
) {
    let [above, below] = [false, true].map(|below| {
        Side::new(links.iter().filter(|link| link.below == below).collect(), root_arc, words)
    });
    words.space_out(start);
    above.make_room(words);
    below.make_room(words);
    (layout.frame.top, layout.frame.bottom) =
        (top - above.height() - 4, bottom + below.height() + 4);

    let is_dotted = |(a, b, _): &(&Link, &Link, Point)| match dots {
        _ if a.word.is_none() => false,
        Dots::None => false,
        Dots::All => true,
        Dots::On(arc) => a.word == Some(arc) || b.word == Some(arc),
        Dots::Haloed => a.stroke.halo && b.stroke.halo,
    };
    for (side, foot, up) in [(above, top, -1), (below, bottom, 1)] {
        layout.arcs.extend(side.arcs(foot, up, words));
        layout.dots.extend(
            side.crossings(foot, up, words)
                .filter(is_dotted)
                .map(|(.., point)| point)
                .take(MOST_DOTS + 1),
        );
    }
    if layout.dots.len() > MOST_DOTS {
        layout.dots.clear();
    }
}

/// A straight line in the form that every arc's path has.
fn straight(from: Point, to: Point) -> [Point; 10] {
    [from, from, from, from, from, to, to, to, to, to]
}
