//! As much of TeX as a figure's words and labels need.

/// Each accent's command, its combining mark, and pairs of a letter and its accented form.
const ACCENTS: &[(&str, char, &str)] = &[
    ("'", '\u{301}', "aáeéiíoóuúyýcćnńsśzźAÁEÉIÍOÓUÚ"),
    ("`", '\u{300}', "aàeèiìoòuùAÀEÈ"),
    ("^", '\u{302}', "aâeêiîoôuû"),
    ("\"", '\u{308}', "aäeëiïoöuüyÿAÄOÖUÜ"),
    ("~", '\u{303}', "aãnñoõ"),
    ("=", '\u{304}', "aāeēiīoōuū"),
    ("v", '\u{30C}', "cčdďeěnňrřsštťzžCČRŘSŠZŽ"),
    ("c", '\u{327}', "cçsşCÇ"),
    ("r", '\u{30A}', "aåuůAÅ"),
    ("H", '\u{30B}', "oőuű"),
    ("u", '\u{306}', "aăgğ"),
    ("k", '\u{328}', "aąeę"),
    (".", '\u{307}', "cċeėgġmṁnṅzżIİZŻ"),
    ("d", '\u{323}', "aạdḍeẹhḥiịlḷmṃnṇoọrṛsṣtṭuụzẓHḤSṢTṬ"),
    ("b", '\u{331}', "dḏhẖkḵlḻnṉrṟtṯ"),
];

/// Pairs of a command and what it prints.
const SYMBOLS: &str = "textbackslash \\ textasciicircum ^ textasciitilde ~ textless < textgreater > \
    textbar | ss ß o ø O Ø ae æ AE Æ aa å AA Å oe œ OE Œ l ł L Ł i ı j ȷ dh ð DH Ð th þ TH Þ dj đ DJ Đ \
    ng ŋ ldots … dots … textquotedbl \" textquoteleft ‘ textquoteright ’ textendash – textemdash — \
    emptyset ∅ varnothing ∅ langle ⟨ rangle ⟩";

/// Commands without an argument that print nothing.
const SWITCHES: &str = "bf it rm sc sf sl tt em bfseries mdseries itshape scshape slshape upshape \
    rmfamily sffamily ttfamily normalfont selectfont tiny scriptsize footnotesize small normalsize \
    large Large LARGE huge Huge strut mathstrut relax protect xspace centering hfill quad qquad";

/// Commands whose first argument is not printed.
const SETTERS: &str = "textcolor color colorbox hspace vspace phantom hphantom vphantom raisebox \
    scalebox foreignlanguage label";

fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

/// Printed text, and the accents that wait for its next letter, the innermost last.
#[derive(Default)]
struct Output {
    text: String,
    accents: Vec<(char, &'static str)>,
}

impl Output {
    fn print(&mut self, text: &str) {
        for mut letter in text.chars() {
            let mut marks = String::new();
            while let Some((mark, pairs)) = self.accents.pop() {
                letter = if letter == 'ı' { 'i' } else { letter };
                let accented = pairs.chars().skip_while(|&known| known != letter).nth(1);
                match accented.filter(|_| letter.is_ascii() && marks.is_empty()) {
                    Some(accented) => letter = accented,
                    None => marks.push(mark),
                }
            }
            self.text.push(letter);
            self.text += &marks;
        }
    }
}

/// The text without its comments. Lines stay as they are.
pub(super) fn uncommented(line: &str) -> &str {
    let mut is_escaped = false;
    let is_comment = |letter| {
        letter == '%' && !is_escaped || {
            is_escaped = letter == '\\' && !is_escaped;
            false
        }
    };
    line.find(is_comment).map_or(line, |at| &line[..at])
}

/// Takes the group between `open` and `close` that the text begins with. Braces inside it nest.
pub(super) fn group<'a>(text: &mut &'a str, open: char, close: char) -> Option<&'a str> {
    let inside = text.trim_start().strip_prefix(open)?;
    let (mut depth, mut is_escaped) = (0usize, false);
    for (at, letter) in inside.char_indices() {
        match letter {
            _ if std::mem::take(&mut is_escaped) => {}
            '\\' => is_escaped = true,
            _ if letter == close && depth == 0 => {
                *text = &inside[at + 1..];
                return Some(&inside[..at]);
            }
            '{' => depth += 1,
            '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    // To look for its end again from each later group would take quadratic time.
    *text = "";
    None
}

/// What TeX would print, without fonts, colours and spacing.
pub(super) fn printed(source: &str) -> String {
    let (mut out, mut rest) = (Output::default(), source.trim());
    // The options of a cell.
    if rest.starts_with("|[") || rest.starts_with("|(") {
        rest = rest[1..].split_once('|').map_or(rest, |(_, after)| after);
    }
    while let Some(at) = rest.find(['\\', '{', '}', '$', '~']) {
        out.print(&rest[..at]);
        let (mark, after) = rest[at..].split_at(1);
        rest = after;
        match mark {
            "~" => out.print(" "),
            "\\" => command(&mut rest, &mut out),
            _ => {}
        }
    }
    out.print(rest);
    out.text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Takes the command that follows a backslash, and prints it. One that is not known gives way to its
/// argument, or else stays as it is written.
fn command(rest: &mut &str, out: &mut Output) {
    let letters = rest.find(|letter: char| !letter.is_ascii_alphabetic()).unwrap_or(rest.len());
    let (name, after) = rest.split_at(letters.max(rest.chars().next().map_or(0, char::len_utf8)));
    *rest = if letters > 0 { after.trim_start() } else { after };
    if let Some(&(_, mark, pairs)) = ACCENTS.iter().find(|accent| accent.0 == name) {
        let is_base = |first: char| first.is_alphabetic() || first == '\\';
        return match rest.trim_start_matches('{').starts_with(is_base) {
            true => out.accents.push((mark, pairs)),
            false => out.print(name),
        };
    }

    match name {
        "symbol" => {
            let letter = group(rest, '{', '}').and_then(|code| char::from_u32(code.parse().ok()?));
            out.print(&String::from_iter(letter));
        }
        _ if is_among(SETTERS, name) => {
            *rest = rest.trim_start_matches('*');
            group(rest, '[', ']');
            group(rest, '{', '}');
        }
        "kern" => {
            *rest = rest
                .trim_start_matches(|letter: char| letter.is_ascii_digit() || "-.".contains(letter))
                .get(2..)
                .unwrap_or("")
        }
        "," | ";" | "\\" => out.print(" "),
        "-" | "/" | "!" => {}
        _ if letters == 0 => out.print(name),
        _ if is_among(SWITCHES, name) => {}
        _ => match symbol(name) {
            Some(symbol) => out.print(symbol),
            None if reaches_argument(rest) => {}
            None => out.print(&format!("\\{name}{{}}")),
        },
    }
}

/// Whether an argument comes next. The options before it are taken.
fn reaches_argument(rest: &mut &str) -> bool {
    // The bracket may be text, so `group` would search to the end once for each command.
    let options = rest
        .strip_prefix('[')
        .and_then(|inside| inside[inside.find(['[', ']', '\\'])?..].strip_prefix(']'));
    let after = options.map_or(*rest, str::trim_start);
    let has_argument = after.starts_with('{') && !after.starts_with("{}");
    if has_argument {
        *rest = after;
    }
    has_argument
}

fn symbol(name: &str) -> Option<&'static str> {
    let symbols: Vec<&str> = SYMBOLS.split(' ').collect();
    symbols.chunks(2).find(|pair| pair[0] == name).map(|pair| pair[1])
}
