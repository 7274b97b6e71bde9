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

fn on(kind: ExerciseKind, text: &str) -> Result<Exercise, Unfit> {
    Exercise::on(kind, &crate::read(text, None).next().unwrap())
}

#[test]
fn a_sentence_that_makes_no_question_is_passed_over_with_the_reason() {
    use ExerciseKind::*;
    let chain = Vec::from_iter((0..=MOST_WORDS).map(|head| head.to_string())).join(" ");
    for (kind, heads, unfit) in [
        (Projective, "2 0 2", None),
        (Find, "2 0 2", Some(Unfit::Projective)),
        (Pages, "2 0 2", Some(Unfit::Projective)),
        (Pages, "2 0 1", None),
        (Pages, "3 3 0 1 2", Some(Unfit::ManyPages)),
        (Projective, "2 1", Some(Unfit::Broken)),
        (Build, "1 a 0 root", Some(Unfit::Short)),
        (Build, &chain, Some(Unfit::Long)),
        (Construction, "2 0 1", Some(Unfit::Unnamed)),
    ] {
        assert_eq!(on(kind, heads).err(), unfit, "{kind:?} on {heads}");
    }
}

#[test]
fn one_construction_is_right() {
    let text = "# text_en = I see a big ship.\n1 magnam 3 amod\n2 video 0 root\n3 navem 2 obj";
    let exercise = on(ExerciseKind::Construction, text).unwrap();
    about(&exercise.sentence, |subject| {
        assert!(exercise.question(subject).ends_with("means: “I see a big ship.”"));
        for (index, choice) in exercise.choices().iter().enumerate() {
            let mark = exercise.mark(subject, &[index]);
            assert_eq!(mark.correct, choice.contains("hyperbaton"));
            assert!(mark.explanation.contains(Construction::SplitNounPhrase.rule()));
        }
    })
    .unwrap();
}

#[test]
fn a_hint_is_true_of_the_right_head_and_false_of_the_chosen_one() {
    for_seeds(ExerciseKind::Build, |_, subject, mark| {
        for word in subject.tree.words() {
            let head = subject.tree.head(word);
            for chosen in (0..=subject.tree.len()).filter(|&it| it != word && it != head) {
                let mut heads = subject.tree.heads().to_vec();
                heads[word - 1] = chosen;
                let other = subject.word(chosen);
                let ending = match (head, chosen) {
                    (0, _) => " is the main word.".into(),
                    (_, 0) if head < word => "comes before it.".into(),
                    (_, 0) => "comes after it.".into(),
                    _ if head < chosen => format!("comes before {other}."),
                    _ => format!("comes after {other}."),
                };
                let said = mark(&heads).explanation;
                assert!(said.ends_with(&ending), "{said}");
            }
        }
    });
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
