//! How wide text is, and which way it runs.

use crate::prose::{LONGEST_QUOTE, shortened};
use crate::sentence::punctuation::is_mark;

/// The fonts that a standalone drawing asks for.
pub(crate) const FONT_FAMILY: &str =
    "system-ui, 'Segoe UI', Roboto, 'Noto Sans', Helvetica, Arial, sans-serif";

/// Measures text in the font that it will be drawn in.
pub trait Ruler {
    /// The width in pixels at a font size in pixels.
    fn width(&self, text: &str, size: i32) -> i32;
}

/// For where no font can be asked. It errs on the wide side, so that text does not collide in any
/// common sans-serif font.
#[derive(Clone, Copy, Debug, Default)]
pub struct Estimate;

impl Ruler for Estimate {
    fn width(&self, text: &str, size: i32) -> i32 {
        let hundredths =
            text.chars().fold(0_i32, |sum, letter| sum.saturating_add(advance(letter)));
        hundredths.saturating_mul(size) / 100 + 1
    }
}

/// The most that text of this width takes in bold, which a ruler does not measure.
pub(crate) fn in_bold(width: i32) -> i32 {
    width + width / 7
}

/// In hundredths of an em.
fn advance(letter: char) -> i32 {
    match letter {
        '\u{300}'..='\u{36F}'
        | '\u{591}'..='\u{5BD}'
        | '\u{64B}'..='\u{65F}'
        | '\u{1DC0}'..='\u{1DFF}' => 0,
        '\u{200B}'..='\u{200F}' | '\u{2066}'..='\u{2069}' | '\u{FE00}'..='\u{FE0F}' => 0,
        ' ' | 'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | ';' | '\'' | '|' => 32,
        'f' | 'r' | 't' | '-' | '!' | '(' | ')' | '[' | ']' | '/' => 41,
        'm' | 'w' | 'M' | 'W' | '@' | '%' | 'æ' | 'œ' | 'Æ' | 'Œ' | 'ж' | 'ш' | 'щ' | 'ю' | 'ф'
        | 'Ж' | 'Ш' | 'Щ' | 'Ю' => 100,
        'a'..='z' | '0'..='9' => 63,
        'ß'..='ÿ' | 'ά'..='χ' | 'а'..='я' | '\u{1E00}'..='\u{1EFF}' => 66,
        '\0'..='\u{8FF}' | '\u{1F00}'..='\u{1FFF}' => 80,
        '\u{900}'..='\u{FFFF}' => 102,
        _ => 130,
    }
}

pub(crate) fn is_right_to_left(letter: char) -> bool {
    matches!(letter, '\u{590}'..='\u{8FF}' | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}' | '\u{10800}'..='\u{10FFF}' | '\u{1E800}'..='\u{1EFFF}')
}

/// Whether most of the words begin in a right-to-left script. Numbers and punctuation have no vote.
pub(crate) fn runs_right_to_left<'a>(forms: impl Iterator<Item = &'a str>) -> bool {
    let is_letter =
        |&letter: &char| letter.is_ascii_alphabetic() || (letter >= 'À' && !is_mark(letter));
    let votes = forms.filter_map(|form| form.chars().find(is_letter));
    votes.map(|letter| if is_right_to_left(letter) { 1 } else { -1 }).sum::<i32>() > 0
}

/// Keeps right-to-left text from reordering the English around it.
pub(crate) fn isolated(text: &str) -> String {
    if text.chars().any(is_right_to_left) { format!("\u{2068}{text}\u{2069}") } else { text.into() }
}

/// The user's text in quotation marks, for a caption.
pub(crate) fn name(text: &str) -> String {
    format!("“{}”", isolated(&shortened(text, LONGEST_QUOTE)))
}

/// A word as a caption names it: with its number, if the sentence has that form twice.
pub(crate) fn word_name<'a>(forms: impl Iterator<Item = &'a str> + Clone, id: usize) -> String {
    let Some(form) = id.checked_sub(1).and_then(|index| forms.clone().nth(index)) else {
        return "the root".into();
    };
    let is_repeated = forms.filter(|&other| other == form).count() > 1;
    if is_repeated { format!("{}\u{A0}({id})", name(form)) } else { name(form) }
}

/// An arc as a caption names it, given the names of the words.
pub(crate) fn arc_name(head: usize, dependent: usize, name: &dyn Fn(usize) -> String) -> String {
    let head = if head == 0 { "root".into() } else { name(head) };
    format!("{head}\u{A0}→\u{A0}{}", name(dependent))
}

/// The text, cut short with an ellipsis if it is too long to be one word of a drawing.
pub(crate) fn clipped(text: &str) -> String {
    shortened(text, 120)
}

/// Lines no wider than `width`, broken at spaces.
pub(crate) fn wrap(text: &str, size: i32, width: i32, ruler: &dyn Ruler) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if ruler.width(&format!("{line} {word}"), size) <= width => {
                *line += &format!(" {word}")
            }
            _ => lines.push(word.into()),
        }
    }
    lines
}
