//! From bytes to text.

use super::lines::Lines;
use crate::Diagnostic;
use std::borrow::Cow;

/// The text that the bytes hold, in UTF-8, UTF-16, UTF-32 or Windows-1252, and a warning if that is
/// a guess. Bytes that are no text give an empty one, and an error.
///
/// ```
/// let (text, doubt) = arcscope::decode_text(b"\xff\xfe2\0 \00\0");
/// assert_eq!((&*text, doubt), ("2 0", None));
/// ```
pub fn decode_text(bytes: &[u8]) -> (Cow<'_, str>, Option<Diagnostic>) {
    let Decoded { text, doubt, .. } = decode(bytes);
    (text, doubt)
}

#[cfg_attr(feature = "api", apply(js_result))]
pub(crate) struct Decoded<'a> {
    pub text: Cow<'a, str>,
    pub encoding: &'static str,
    /// A warning if the encoding was a guess, or an error if the bytes are no text.
    pub doubt: Option<Diagnostic>,
}

pub(crate) const UTF_8: &str = "UTF-8";

/// How much of the start of a file shows whether it is text, and how wide its units are.
const SAMPLE: usize = 4096;

/// Whether a file that begins like this is read as UTF-8, provided that it is valid.
#[cfg(feature = "treebank")]
pub(crate) fn may_be_utf8(start: &[u8]) -> bool {
    refusal(start).is_none() && wide_units(start).is_none()
}

pub(crate) fn decode(bytes: &[u8]) -> Decoded<'_> {
    if let Some(error) = refusal(bytes) {
        return Decoded { text: "".into(), encoding: "binary", doubt: Some(error) };
    }
    if let Some((encoding, width, is_little)) = wide_units(bytes) {
        let (text, damage) = widened(bytes, width, is_little);
        let is_cut = !bytes.len().is_multiple_of(width);
        let doubt = match damage {
            Some(at) => Some(warning(&text[..at], damaged(encoding))),
            None => is_cut.then(|| warning(&text, "the file ends inside a character".into())),
        };
        return Decoded { text: text.into(), encoding, doubt };
    }
    if let Ok(text) = str::from_utf8(bytes) {
        return Decoded { text: text.into(), encoding: UTF_8, doubt: None };
    }
    let mut chunks = bytes.utf8_chunks().peekable();
    let valid = chunks.peek().map_or("", |chunk| chunk.valid());
    let (mut good, mut bad) = (0, 0);
    for chunk in chunks {
        good += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    let (text, encoding, message) = if good > bad || bytes.starts_with(b"\xEF\xBB\xBF") {
        (String::from_utf8_lossy(bytes), UTF_8, damaged(UTF_8))
    } else {
        let message = "the file is not UTF-8, and was read as Windows-1252".into();
        (bytes.iter().map(|&byte| windows_1252(byte)).collect(), "Windows-1252", message)
    };
    Decoded { text, encoding, doubt: Some(warning(valid, message)) }
}

fn damaged(encoding: &str) -> String {
    format!("the file is {encoding} with damaged bytes, which are shown as �")
}

/// A warning about the bytes that follow the text `before`.
fn warning(before: &str, message: String) -> Diagnostic {
    let mut lines = Lines::new(before);
    lines.advance(before.len());
    let hint = "If letters look wrong, choose another encoding, or save the file as UTF-8.";
    Diagnostic::warning(lines.number(), message, hint)
}

fn refusal(bytes: &[u8]) -> Option<Diagnostic> {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let controls = sample.iter().filter(|byte| matches!(byte, 0..=8 | 14..=25 | 28..=31)).count();
    let is_noise = sample.contains(&0) && controls > 1 && controls * 16 > sample.len();
    let unpack = "Unpack it first.";
    let open = "Unpack it first, or open it in the page or with the command line.";
    let (kind, hint) = match bytes {
        [0x1F, 0x8B, ..] => ("gzipped", open),
        [b'P', b'K', 3, 4, ..] => (
            "a zip archive or a workbook",
            "Unpack it, save the sheet as CSV, or open it in the page or with the command line.",
        ),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => ("an Office document", "Save it as CSV or as plain text."),
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] => ("packed with bzip2", unpack),
        [0xFD, b'7', b'z', b'X', b'Z', ..] => ("packed with xz", unpack),
        _ if sample.starts_with(b"%PDF-") => ("a PDF", "Copy the rows out of it as text."),
        _ if sample.starts_with(b"{\\rtf") => ("rich text", "Save it as plain text."),
        _ if sample.get(257..262) == Some(b"ustar") && sample.contains(&0) => {
            ("a tar archive", open)
        }
        _ if is_noise && wide_units(bytes).is_none() => {
            ("not text", "Open a treebank that is saved as text.")
        }
        _ => return None,
    };
    Some(Diagnostic::error(1, format!("the file is {kind}"), hint))
}

/// The name, the bytes in a unit, and whether the low byte comes first.
fn wide_units(bytes: &[u8]) -> Option<(&'static str, usize, bool)> {
    // Without a mark, the digits and separators that every format has show it.
    let ascii = |low: usize| {
        let units = bytes[..bytes.len().min(SAMPLE)].as_chunks::<2>().0;
        let is_ascii =
            |unit: &&[u8; 2]| unit[1 - low] == 0 && matches!(unit[low], 9..=13 | 32..=126);
        units.iter().filter(is_ascii).count() * 4 > units.len()
    };
    match bytes {
        [0xFF, 0xFE, 0, 0, ..] => Some(("UTF-32LE", 4, true)),
        [0, 0, 0xFE, 0xFF, ..] => Some(("UTF-32BE", 4, false)),
        [0xFF, 0xFE, ..] => Some(("UTF-16LE", 2, true)),
        [0xFE, 0xFF, ..] => Some(("UTF-16BE", 2, false)),
        _ if ascii(0) => Some(("UTF-16LE", 2, true)),
        _ if ascii(1) => Some(("UTF-16BE", 2, false)),
        _ => None,
    }
}

/// The text, and the place in it of the first unit that is no character.
fn widened(bytes: &[u8], width: usize, is_little: bool) -> (String, Option<usize>) {
    let push = |value: u32, &byte: &u8| value << 8 | u32::from(byte);
    let units = bytes
        .chunks_exact(width)
        .map(|unit| if is_little { unit.iter().rfold(0, push) } else { unit.iter().fold(0, push) })
        .skip_while(|&unit| unit == 0xFEFF);
    let (mut text, mut damage) = (String::with_capacity(bytes.len() / width), None);
    let mut add = |letter: Option<char>| {
        damage = damage.or(letter.is_none().then_some(text.len()));
        text.push(letter.unwrap_or('\u{FFFD}'));
    };
    match width {
        4 => units.map(char::from_u32).for_each(add),
        _ => char::decode_utf16(units.map(|unit| unit as u16)).for_each(|letter| add(letter.ok())),
    }
    (text, damage)
}

fn windows_1252(byte: u8) -> char {
    const FROM_80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";
    match byte {
        0x80..=0x9F => FROM_80.chars().nth(usize::from(byte - 0x80)).unwrap_or_default(),
        _ => char::from(byte),
    }
}
