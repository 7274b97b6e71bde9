//! A step of a derivation in words.

use super::name;
use crate::decode::{Case, Kind, Step, SubProblem};
use crate::figure::text::arc_name;
use crate::prose::list;

/// What the sub-problem asks for, and then how it splits.
pub(super) fn explain(forms: &[&str], step: &Step, parts: &[&[Step]]) -> String {
    let name = |position: usize| name(forms, position);
    format!("{} {}", task(&step.problem, &name), split(step, parts, &name))
}

fn task(problem: &SubProblem, name: &dyn Fn(usize) -> String) -> String {
    let (left, right) = (name(problem.left), name(problem.right));
    let mut needy = list(&problem.attached, &|&point| name(point));
    if problem.right - problem.left > 1 {
        let also = if needy.is_empty() { "" } else { ", and for " };
        needy = format!("each word between {left} and {right}{also}{needy}");
    }
    if needy.is_empty() {
        return format!("{problem} has no word between its ends.");
    }
    let mut text = format!("{problem} finds a head for {needy}");
    if let Some(ancestor) = problem.ancestor {
        text += &format!(", which must descend from {}", name(ancestor));
    }
    let Some(exterior) = problem.exterior.map(name) else { return text + "." };
    let crossers = match problem.kind {
        Kind::L => format!("Only arcs of {left}"),
        Kind::R => format!("Only arcs of {right}"),
        Kind::LR => format!("Only arcs of {left} or {right}"),
        Kind::N | Kind::Int => "No arc here".into(),
    };
    format!("{text}. {crossers} may cross those of {exterior}.")
}

fn split(step: &Step, parts: &[&[Step]], name: &dyn Fn(usize) -> String) -> String {
    let start = name(step.start);
    let exterior = step.problem.exterior.map(name).unwrap_or_default();
    let point = step.pencil_point.map(name).unwrap_or_default();
    let (head, dependent) = step.arc.unwrap_or_default();
    let arc = arc_name(head, dependent, name);
    let cut = parts.first().map(|part| name(part[0].problem.right)).unwrap_or_default();
    let longest = format!("The longest arc from {start} here is {arc}");
    match step.case {
        Case::Empty => "There is nothing left to do.".into(),
        Case::Bare => format!("No arc here touches {start}, so the interval shrinks by a word."),
        Case::EndToEnd => format!("The arc {arc} joins the two ends."),
        Case::Uncrossed => {
            format!("{longest}. Nothing crosses it, so the interval splits at {cut}.")
        }
        Case::PointBeyond => {
            format!("{longest}. Every arc that crosses it has an end at {point}, beyond it.")
        }
        Case::PointUnder => {
            format!("{longest}. Every arc that crosses it has an end at {point}, under it.")
        }
        Case::OneSided => "At most one end has such arcs, so a simpler type will do.".into(),
        Case::TwoSided => {
            format!("No arc within the interval passes over {cut}, so each end takes its side.")
        }
        Case::Detached => format!("No arc of {exterior} is left, so a plain interval remains."),
        Case::ToEnd => format!("The arc {arc} joins the exterior point to an end."),
        Case::ToInterior => {
            format!("Of those, {arc} lands furthest from {start}, so the interval splits at {cut}.")
        }
    }
}
