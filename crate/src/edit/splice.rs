//! Putting what an editor has made of a stretch back into its file.

use std::ops::Range;

/// The file keeps its byte-order mark and its line ends, which an editor drops. A range may end past
/// the text. `None`, with nothing changed, if it does not fall between letters.
pub(crate) fn splice(text: &mut String, range: Range<usize>, new: &str) -> Option<()> {
    const MARK: char = '\u{FEFF}';
    let first = if text.starts_with(MARK) { MARK.len_utf8() } else { 0 };
    let range = range.start.max(first)..range.end.min(text.len());
    let old = text.get(range.clone())?;
    let sample = if old.contains(['\r', '\n']) { old } else { text.as_str() };
    let line_end = match sample.find(['\r', '\n']).map(|at| &sample[at..]) {
        Some(rest) if rest.starts_with("\r\n") => "\r\n",
        Some(rest) if rest.starts_with('\r') => "\r",
        _ => "\n",
    };
    let new = new.trim_start_matches(MARK).replace("\r\n", "\n").replace('\n', line_end);
    text.replace_range(range, &new);
    Some(())
}

#[cfg(test)]
mod tests {
    use super::splice;

    #[test]
    fn the_file_keeps_its_mark_and_line_ends() {
        let mut text = String::from("\u{FEFF}a\r\nb\r\n\r\né\r\n");
        splice(&mut text, 3..7, "a\nc").unwrap();
        assert_eq!(text, "\u{FEFF}a\r\nc\r\n\r\né\r\n");
        assert_eq!(splice(&mut text, 12..13, "x"), None);
        splice(&mut text, 0..usize::MAX, "d\ne\n").unwrap();
        assert_eq!(text, "\u{FEFF}d\r\ne\r\n");
    }
}
