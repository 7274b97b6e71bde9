//! The drawing, read back from its SVG.

use crate::common;
#[allow(dead_code)]
use crate::common::terms;
use arcscope::draw::{Estimate, Theme};
use arcscope::multidim::{Error, Forest};
use proptest::prelude::*;

fn draw(forest: &Forest, step: usize) -> String {
    forest.to_svg(step, Theme::Light, &Estimate).unwrap()
}

/// The numbers in the first attribute of this name.
fn numbers(markup: &str, attribute: &str) -> Vec<f64> {
    let value =
        markup.split(&format!(" {attribute}=\"")).nth(1).unwrap().split('"').next().unwrap();
    value
        .split(|letter: char| letter.is_alphabetic() || letter == ' ')
        .flat_map(str::parse)
        .collect()
}

/// Each node's left, top, right and bottom.
fn boxes(svg: &str) -> Vec<[f64; 4]> {
    let bounds = |node: &str| {
        let [x, y, width, height] =
            ["x", "y", "width", "height"].map(|name| numbers(node, name)[0]);
        [x, y, x + width, y + height]
    };
    svg.split("data-node=").skip(1).map(bounds).collect()
}

fn overlap(a: &[f64; 4], b: &[f64; 4]) -> bool {
    a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3]
}

/// Points along each line. A curve's control polygon stands in for the curve.
fn lines(svg: &str) -> Vec<(f64, f64)> {
    let mut points = Vec::new();
    for line in svg.split("data-dimension=").skip(1) {
        for piece in numbers(line, "d").windows(4).step_by(2) {
            let at = |t: f64, axis: usize| piece[axis] + t * (piece[axis + 2] - piece[axis]);
            points.extend((0..=24).map(|t| f64::from(t) / 24.0).map(|t| (at(t, 0), at(t, 1))));
        }
    }
    points
}

#[test]
fn each_dimension_has_its_own_line_style() {
    let svg = draw(&Forest::full(8, 2).unwrap(), 0);
    let style = |dimension: usize| {
        let line = svg.split(&format!("data-dimension=\"{dimension}\"")).nth(1).unwrap();
        line.split("stroke-dasharray=").nth(1).unwrap().split('/').next().unwrap()
    };
    assert_eq!((1..=8).map(style).collect::<std::collections::BTreeSet<_>>().len(), 8);
}

#[test]
fn the_spine_alone_is_doubled() {
    let figure_14 = "A(~,~,B[2](~,C[1](D(~,E(F(~,~,~),~,~),~),~,~),~))".parse().unwrap();
    let svg = draw(&figure_14, 0);
    let groups = svg.split("data-key=\"").filter(|group| group.contains(r#"stroke-width="4.8""#));
    // The lines down to D and to E.
    assert!(groups.map(|group| &group[..2]).eq(["e3", "e4"]));
}

#[test]
fn labels_stay_text_and_size_is_limited() {
    let svg = draw(&r#""<script>&"(~,~)"#.parse().unwrap(), 0);
    assert!(svg.contains("&lt;script&gt;&amp;") && !svg.contains("<script"));
    let large = Forest::full(5, 3).unwrap();
    assert_eq!(large.to_svg(0, Theme::Dark, &Estimate), Err(Error::DrawingLimit(33_674)));
}

#[test]
fn a_right_to_left_string_is_mirrored() {
    let lefts = |flat: &str| {
        boxes(&draw(&flat.parse().unwrap(), 0)).iter().map(|rect| rect[0]).collect::<Vec<_>>()
    };
    assert!(lefts("a(b(c(~)))").is_sorted());
    assert!(lefts("א(ב(ג(~)))").iter().rev().is_sorted());
}

proptest! {
    #![proptest_config(common::seeded(300))]

    #[test]
    fn nothing_runs_into_a_label(term in terms::terms(), step in 0..12_usize) {
        let svg = draw(&term.build(), step.saturating_sub(4));
        let (boxes, points, frame) = (boxes(&svg), lines(&svg), numbers(&svg, "viewBox"));
        for (index, &[left, top, right, bottom]) in boxes.iter().enumerate() {
            prop_assert!(left >= 0.0 && top >= 0.0 && right <= frame[2] && bottom <= frame[3]);
            prop_assert!(!boxes[..index].iter().any(|other| overlap(&boxes[index], other)));
            // A label has a margin of 3 within its box.
            let is_inside = |&(x, y): &(f64, f64)| left + 3.0 < x && x < right - 3.0 && top + 3.0 < y && y < bottom - 3.0;
            prop_assert!(!points.iter().any(is_inside));
        }
    }

    #[test]
    fn shaded_local_yields_stay_apart(term in terms::terms()) {
        let svg = draw(&term.build(), 0);
        // The control points of the first and third curve are opposite corners.
        let corners = |card: &str| {
            let path = numbers(card, "d");
            [path[13], path[4], path[3], path[14]]
        };
        let cards: Vec<_> = svg.split("data-key=\"c").skip(1).map(corners).collect();
        for (index, card) in cards.iter().enumerate() {
            prop_assert!(card[0] < card[2] && card[1] < card[3]);
            prop_assert!(!cards[..index].iter().any(|other| overlap(card, other)));
        }
    }

    #[test]
    fn the_last_step_is_the_string(term in terms::terms()) {
        let forest = term.build();
        let boxes = boxes(&draw(&forest, usize::MAX));
        prop_assert_eq!(boxes.len(), forest.string_yield().len());
        prop_assert!(boxes.iter().all(|rect| rect[1] == boxes[0][1]));
    }
}
