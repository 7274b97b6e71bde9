//! Random trees, written in each container and numbering, and read back.

use crate::common::seeded;
use arcscope::{Severity, Tree, read};
use proptest::prelude::*;

/// Trees with one root: each word in a random order hangs from one before it.
fn sentences() -> impl Strategy<Value = Vec<Vec<usize>>> {
    let tree = prop::collection::vec((any::<u16>(), any::<u16>()), 2..12).prop_map(|choices| {
        let mut order: Vec<usize> = (0..choices.len()).collect();
        order.sort_by_key(|&word| choices[word].0);
        let mut heads = vec![0; order.len()];
        for (place, &word) in order.iter().enumerate().skip(1) {
            heads[word] = order[usize::from(choices[word].1) % place] + 1;
        }
        heads
    });
    prop::collection::vec(tree, 1..4)
}

/// The first word's number, whether it runs through the document, and how the root is written.
const NUMBERINGS: [(usize, bool, &str); 13] = [
    (1, false, "0"),
    (1, true, "0"),
    (1, false, "self"),
    (1, true, "self"),
    (1, false, "-1"),
    (1, false, "NA"),
    (1, true, "NA"),
    (0, false, "self"),
    (0, true, "self"),
    (0, false, "-1"),
    (0, true, "-1"),
    (0, false, "NA"),
    (1, false, "words"),
];

const NAMES: [&str; 5] = ["sent_id", "id", "text", "head", "dep"];

fn form(sentence: usize, word: usize) -> String {
    format!("w{}{}", char::from(b'a' + sentence as u8), char::from(b'a' + word as u8))
}

/// By sentence: its rows, in the order of `NAMES`.
fn rows(trees: &[Vec<usize>], (first, runs, root): (usize, bool, &str)) -> Vec<Vec<Vec<String>>> {
    let mut before = 0;
    let sentence = |(index, heads): (usize, &Vec<usize>)| {
        let start = first + if runs { before } else { 0 };
        before += heads.len();
        let row = |(word, &head): (usize, &usize)| {
            let target = head.checked_sub(1).unwrap_or(word);
            let written = match root {
                "words" => form(index, target),
                _ if head > 0 || root == "self" => (start + target).to_string(),
                mark => mark.into(),
            };
            let label = if head == 0 { "ROOT" } else { "obj" };
            vec![
                format!("s{index}"),
                (start + word).to_string(),
                form(index, word),
                written,
                label.into(),
            ]
        };
        heads.iter().enumerate().map(row).collect()
    };
    trees.iter().enumerate().map(sentence).collect()
}

/// The sentences in every container, with the columns from `skip` on.
fn containers(sentences: &[Vec<Vec<String>>], skip: usize) -> Vec<String> {
    let names = &NAMES[skip..];
    let each = |write: &dyn Fn(&[String]) -> String, within: &str, between: &str| {
        let sentence = |rows: &Vec<Vec<String>>| {
            rows.iter().map(|row| write(&row[skip..])).collect::<Vec<_>>().join(within)
        };
        sentences.iter().map(sentence).collect::<Vec<_>>().join(between)
    };
    let literal = |cell: &String| match &**cell {
        "NA" => "None".into(),
        _ if cell.parse::<i64>().is_ok() => cell.clone(),
        _ => format!("'{cell}'"),
    };
    let pairs = |row: &[String], write: &dyn Fn(&str, &String) -> String, between: &str| {
        names
            .iter()
            .zip(row)
            .map(|(name, cell)| write(name, cell))
            .collect::<Vec<_>>()
            .join(between)
    };
    let record = |row: &[String]| {
        format!("{{{}}}", pairs(row, &|name, cell| format!("'{name}': {}", literal(cell)), ", "))
    };
    let padded = |row: &[String]| pairs(row, &|_, cell| format!("{cell:>8}"), "");
    let header: Vec<String> = names.iter().map(|name| name.to_string()).collect();
    let indexed = |first: usize| {
        each(&padded, "\n", "\n")
            .lines()
            .zip(first..)
            .map(|(row, index)| format!("\n{index:<3}{row}"))
            .collect::<String>()
    };
    let column = |(at, name): (usize, &&str)| {
        format!("'{name}': [{}]", each(&|row| literal(&row[at]), ", ", ", "))
    };
    vec![
        format!("{}\n{}", names.join(","), each(&|row| row.join(","), "\n", "\n")),
        format!(
            "\"{}\"\n{}",
            names.join("\"\t\""),
            each(&|row| format!("\"{}\"", row.join("\"\t\"")), "\n", "\n")
        ),
        format!(
            "| {} |\n|---|---|\n{}",
            names.join(" | "),
            each(&|row| format!("| {} |", row.join(" | ")), "\n", "\n")
        ),
        format!("   {}{}", padded(&header), indexed(0)),
        format!("   {}{}", padded(&header), indexed(1)),
        format!(
            "<s>\n{}\n</s>",
            each(&|row| row[usize::from(skip == 0)..].join("\t"), "\n", "\n</s>\n<s>\n")
        ),
        each(&|row| row[usize::from(skip == 0)..].join(" "), "\n", "\n\n"),
        each(&|row| pairs(row, &|name, cell| format!("{name}: {cell}"), "\t"), "\n", "\n"),
        format!("[[{}]]", each(&record, ",\n  ", "],\n [")),
        each(&|row| record(row).replace('\'', "\"").replace("None", "null"), "\n", "\n"),
        format!(
            "[[{}]]",
            each(&|row| format!("({})", pairs(row, &|_, cell| literal(cell), ", ")), ", ", "], [")
        ),
        format!("{{{}}}", names.iter().enumerate().map(column).collect::<Vec<_>>().join(",\n ")),
    ]
}

/// Writes a text once for each word, with its id, word, head, label and governor for `$i` and so on.
type Template<'a> = &'a dyn Fn(&str) -> String;

/// The notations and XML, which each have one numbering.
fn notations(sentences: &[Vec<Vec<String>>]) -> Vec<String> {
    let all = |write: &dyn Fn(Template) -> String| {
        let sentence = |rows: &Vec<Vec<String>>| {
            let fill = |template: &str, row: &Vec<String>| {
                let head = row[3]
                    .parse::<usize>()
                    .unwrap()
                    .checked_sub(1)
                    .map_or("ROOT", |head| &rows[head][2]);
                template
                    .replace("$i", &row[1])
                    .replace("$w", &row[2])
                    .replace("$h", &row[3])
                    .replace("$l", &row[4])
                    .replace("$g", head)
            };
            write(&|template| rows.iter().map(|row| fill(template, row)).collect())
        };
        sentences.iter().map(sentence).collect::<Vec<_>>().join("\n")
    };
    vec![
        all(&|rows| rows("\"<$w>\"\n\t\"$w\" N @$l #$i->$h\n")),
        all(&|rows| {
            format!(
                "Sentence #1 (9 tokens):\n{}\n{}\n{}",
                rows("$w "),
                rows("[Text=$w]\n"),
                rows("$l($g-$h, $w-$i)\n")
            )
        }),
        all(&|rows| {
            let edges = rows("\\depedge{$h}{$i}{$l}\n").replace("depedge{0}", "deproot");
            format!(
                "\\begin{{dependency}}\\begin{{deptext}}\n{}\\\\\n\\end{{deptext}}\n{edges}\\end{{dependency}}",
                rows("$w \\& ")
            )
        }),
        all(&|rows| {
            format!(
                "<sentence>{}</sentence>",
                rows("<word id='$i' form='$w' head='$h' deprel='$l'/>")
            )
        }),
        all(&|rows| {
            format!(
                "<sentence>{}</sentence>",
                rows("<token id='9$i' form='$w' head-id='9$h' relation='$l'/>")
                    .replace(" head-id='90'", "")
            )
        }),
        all(&|rows| {
            let arcs = rows(
                "<dep type='$l'><governor idx='$h'>$g</governor><dependent idx='$i'>$w</dependent></dep>",
            );
            format!(
                "<sentence><tokens>{}</tokens><dependencies>{arcs}</dependencies></sentence>",
                rows("<token id='$i'><word>$w</word></token>")
            )
        }),
        all(&|rows| {
            format!(
                "{{'tokens': [{}], 'basicDependencies': [{}]}}",
                rows("{'word': '$w'},"),
                rows("{'dep': '$l', 'governor': $h, 'dependent': $i},")
            )
        }),
    ]
}

/// Without ids, other trees may fit as well. They `may_differ` if a warning says so.
fn assert_reads_back(
    text: &str,
    trees: &[Vec<usize>],
    may_differ: bool,
) -> Result<(), TestCaseError> {
    let sentences: Vec<_> = read(text, None).collect();
    let diagnostics: Vec<_> = sentences.iter().flat_map(|sentence| &sentence.diagnostics).collect();
    prop_assert!(
        diagnostics.iter().all(|found| found.severity == Severity::Warning),
        "{text}\n{diagnostics:?}"
    );
    let forms = trees
        .iter()
        .enumerate()
        .flat_map(|(index, heads)| (0..heads.len()).map(move |word| form(index, word)));
    prop_assert!(
        sentences
            .iter()
            .flat_map(|sentence| &sentence.words)
            .map(|word| word.form.to_string())
            .eq(forms),
        "{text}"
    );
    let found: Vec<&[usize]> =
        sentences.iter().filter_map(|sentence| sentence.tree.as_ref()).map(Tree::heads).collect();
    let is_told = diagnostics.iter().any(|found| {
        found.message.contains("two ") || found.message.contains("cut into sentences")
    });
    prop_assert!(found == trees || (may_differ && is_told), "{text}\n{found:?}\n{diagnostics:?}");
    Ok(())
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_container_reads_back_in_every_numbering(trees in sentences()) {
        for numbering in NUMBERINGS {
            let rows = rows(&trees, numbering);
            // Ids that run on from 1 with 0 for the roots are one sentence, unless a column names several.
            let skips: &[usize] = if numbering == (1, true, "0") { &[0, 2] } else { &[0, 1, 2] };
            for &skip in skips {
                for text in containers(&rows, skip) {
                    assert_reads_back(&text, &trees, skip == 2)?;
                }
            }
        }
    }

    #[test]
    fn every_notation_reads_back(trees in sentences()) {
        for text in notations(&rows(&trees, NUMBERINGS[0])) {
            assert_reads_back(&text, &trees, false)?;
        }
    }
}
