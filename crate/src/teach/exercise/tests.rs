use super::marks::Mark;
use super::*;
use crate::teach::about;

fn for_seeds(kind: ExerciseKind, check: impl Fn(&Exercise, &Subject, &dyn Fn(&[usize]) -> Mark)) {
    for seed in 0..100 {
        let exercise = Exercise::seeded(kind, seed);
        about(&exercise.sentence, |subject| {
            check(&exercise, subject, &|answer| exercise.mark(subject, answer))
        })
        .unwrap();
    }
}

#[test]
fn only_the_non_projective_arcs_are_right() {
    for_seeds(ExerciseKind::Find, |_, subject, mark| {
        let right = subject.those(&|arc| !subject.facts.gap(arc).is_empty());
        assert!(mark(&right).correct);
        for arc in subject.tree.words() {
            let wrong = mark(&subject.those(&|other| right.contains(&other) != (other == arc)));
            assert!(!wrong.correct && wrong.explanation.contains(&subject.arc(arc)));
        }
    });
}

#[test]
fn one_type_is_right_and_each_comes_up() {
    let seen = std::cell::Cell::new(0);
    for_seeds(ExerciseKind::Name, |exercise, subject, mark| {
        for (index, &kind) in ArcType::ALL.iter().enumerate() {
            assert_eq!(mark(&[index]).correct, subject.facts.arc_type(exercise.arc) == Some(kind));
            seen.set(seen.get() | usize::from(mark(&[index]).correct) << index);
        }
        assert!(!mark(&[]).correct && !mark(&[3]).correct);
    });
    assert_eq!(seen.get(), 0b111);
}

#[test]
fn either_way_up_is_a_right_pair_of_pages() {
    for_seeds(ExerciseKind::Pages, |_, subject, mark| {
        assert!(
            [1, 2]
                .iter()
                .all(|&page| mark(&subject.those(&|arc| subject.facts.page(arc) == page)).correct)
        );
        assert!(!mark(&[]).correct && !mark(&subject.those(&|_| true)).correct);
    });
}

#[test]
fn any_projective_order_is_right() {
    for_seeds(ExerciseKind::Reorder, |_, subject, mark| {
        let mut order = subject.facts.projective_order().to_vec();
        assert!(mark(&order).correct);
        order.reverse();
        assert!(mark(&order).correct);
        assert!(!mark(&subject.those(&|_| true)).correct && !mark(&order[1..]).correct);
    });
}

#[test]
fn every_missing_arc_is_counted_and_every_wrong_pick_is_named() {
    for_seeds(ExerciseKind::Find, |exercise, subject, mark| {
        let right = exercise.solution(subject);
        let wrong = subject.those(&|arc| !right.contains(&arc));
        let said = mark(&wrong).explanation;
        assert!(
            wrong.iter().all(|&arc| said.contains(&format!("{} is projective", subject.arc(arc))))
        );
        let missing =
            if right.len() == 1 { "One is".into() } else { format!("{} are", right.len()) };
        assert!(said.contains(&format!("{missing} missing")), "{said}");
    });
}

#[test]
fn the_key_is_right_and_no_answer_is_not() {
    use ExerciseKind::*;
    for kind in [Find, Name, Pages, Reorder, Projective, Build] {
        for_seeds(kind, |exercise, subject, mark| {
            assert!(mark(&exercise.solution(subject)).correct && !mark(&[]).correct);
        });
    }
}

#[test]
fn about_half_the_trees_asked_about_are_projective() {
    let projective = std::cell::Cell::new(0);
    for_seeds(ExerciseKind::Projective, |_, subject, mark| {
        assert_eq!(mark(&[0]).correct, subject.facts.measures().projective);
        projective.set(projective.get() + usize::from(mark(&[0]).correct));
    });
    assert!((35..65).contains(&projective.get()));
}

#[test]
fn a_sentence_that_makes_no_question_is_passed_over() {
    let on = |kind, heads| Exercise::on(kind, &crate::read(heads, None).next().unwrap()).is_some();
    assert!(on(ExerciseKind::Projective, "2 0 2") && !on(ExerciseKind::Find, "2 0 2"));
    assert!(on(ExerciseKind::Pages, "2 0 1") && !on(ExerciseKind::Pages, "3 3 0 1 2"));
    assert!(!on(ExerciseKind::Projective, "2 1"));
}

#[test]
fn a_seed_gives_the_tree_that_it_gave_in_the_first_release() {
    for (kind, trees) in [
        (ExerciseKind::Find, "362034 2051771 302523 3301611"),
        (ExerciseKind::Name, "302221 350314 2011743 0163271"),
        (ExerciseKind::Pages, "5072471 051633 7022723 4145022"),
        (ExerciseKind::Reorder, "6540455 5046426 4110411 012112"),
    ] {
        let heads = |seed| {
            let tree = Exercise::seeded(kind, seed).sentence.tree.unwrap();
            tree.heads().iter().map(usize::to_string).collect::<String>()
        };
        assert_eq!([1, 2, 77, u32::MAX].map(heads).join(" "), trees);
    }
}
