//! The two isolated crossing regions that an arc and its pencil point define (Pitler et al., Lemma 1).

use crate::Facts;
use crate::draw::lens::{Subject, pencils};
use crate::draw::marking::Marking;
use crate::figure::{Swatch, Tone};

/// Each region's first and last word and its exterior point, if the lemma applies to the arc.
fn regions(facts: &Facts, arc: usize) -> Option<[[usize; 3]; 2]> {
    let point =
        facts.pencil_points(arc).pop().filter(|_| facts.measures().one_endpoint_crossing)?;
    let mut points = [arc, facts.tree().head(arc), point];
    points.sort_unstable();
    let [left, middle, right] = points;
    Some([[left, middle, right], [middle, right, left]])
}

/// The arc's pencil, with the inside of each region shaded.
pub(crate) fn mark(subject: &Subject, chosen: Option<usize>) -> Marking {
    let mut marking = pencils::mark(subject, chosen);
    let Some(regions) = chosen.and_then(|arc| regions(subject.facts, arc)) else { return marking };
    for (region, (tone, is_dashed)) in
        regions.into_iter().zip([(Tone::Blue, false), (Tone::Purple, true)])
    {
        let inside = subject.those(&|word| region[0] < word && word < region[1]);
        let [first, last, exterior] = region.map(|word| subject.word(word));
        if inside.is_empty() {
            continue;
        }
        marking.shade(&|word| inside.contains(&word), tone, is_dashed);
        let label = format!("inside {first} … {last}, with {exterior} outside");
        marking.key(if is_dashed { Swatch::Gap(tone) } else { Swatch::Block(tone) }, &label);
        marking.caption += &format!(
            " The words between {first} and {last} reach no word beyond those two but {exterior}."
        );
    }
    if marking.bands.is_empty() {
        marking.caption += " No word lies inside either of its regions.";
    }
    marking
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_region_meets_both_conditions_of_definition_9() {
        let mut seen = 0;
        for tree in crate::teach::all_trees(6) {
            let facts = Facts::new(&tree, true);
            for [first, last, exterior] in
                tree.words().filter_map(|arc| regions(&facts, arc)).flatten()
            {
                let is_inside = |word: usize| first < word && word < last;
                for arc in tree.words() {
                    let ends = [arc, tree.head(arc)];
                    let leaves = ends.iter().find(|end| !(first..=last).contains(end));
                    if let (Some(&end), true) = (leaves, ends.into_iter().any(is_inside)) {
                        assert_eq!(end, exterior);
                        let is_interior =
                            |&other: &usize| is_inside(other) && is_inside(tree.head(other));
                        assert!(!facts.crossed_by(arc).iter().any(is_interior));
                        seen += 1;
                    }
                }
            }
        }
        assert!(seen > 1000);
    }
}
