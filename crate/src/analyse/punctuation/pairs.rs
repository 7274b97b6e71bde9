//! Which bracket or quotation mark closes which.

/// Each opening mark with a closing one, as some language writes them.
const PAIRS: &str =
    "()[]{}<>（）［］｛｝〔〕【】〈〉《》「」『』⟨⟩\"\"''«»»«»»‹››‹“”„“„”””‘’‚‘‚’’’`'¿?¡!";

/// The one character that a form is, or stands for in the Penn Treebank's spelling.
fn character(form: &str) -> Option<char> {
    Some(match form.as_bytes() {
        b"``" => '“',
        b"''" => '”',
        b",," => '„',
        b"-LRB-" => '(',
        b"-RRB-" => ')',
        b"-LSB-" => '[',
        b"-RSB-" => ']',
        b"-LCB-" => '{',
        b"-RCB-" => '}',
        _ => form.chars().next().filter(|first| first.len_utf8() == form.len())?,
    })
}

fn pairs() -> impl Iterator<Item = (char, char)> {
    let mut characters = PAIRS.chars();
    std::iter::from_fn(move || characters.next().zip(characters.next()))
}

/// By word id, up to `len`: its partner among the marks. A mark closes the nearest open one that it can.
pub(super) fn partners(
    len: usize,
    marks: &mut dyn Iterator<Item = (usize, &str)>,
) -> Vec<Option<usize>> {
    let mut partners = vec![None; len + 1];
    let mut open: Vec<(usize, char)> = Vec::new();
    for (mark, form) in marks {
        let Some(own) = character(form) else { continue };
        let is_closed = |&(_, opening): &(usize, char)| pairs().any(|pair| pair == (opening, own));
        if let Some(place) = open.iter().rposition(is_closed) {
            let (partner, _) = open.remove(place);
            partners[mark] = Some(partner);
            partners[partner] = Some(mark);
        } else if pairs().any(|(opening, _)| opening == own) {
            open.push((mark, own));
        }
    }
    partners
}
