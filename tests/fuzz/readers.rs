#![no_main]

#[path = "../../crate/tests/native/common/invariants.rs"]
mod invariants;

use arcscope::{decode, grammar, multidim};
use std::hint::black_box;
use std::time::{Duration, Instant};

const READERS: [(&str, fn(&str)); 5] = [
    ("sentences", |text| _ = black_box(arcscope::read(text, None).count())),
    ("grammar", |text| _ = black_box(grammar::Grammar::read(text))),
    ("matrix", |text| _ = black_box(decode::read_matrix(text))),
    ("flat form", |text| _ = black_box(text.parse::<multidim::Forest>())),
    ("automaton", |text| _ = black_box(text.parse::<multidim::Automaton>())),
];

/// Reading eight times as much may take at most this many times as long. A quadratic reader takes 64.
const MOST_GROWTH: u32 = 24;
/// With this many rows, the work that the limit of words bounds has levelled off.
const REPEATS: usize = 2 * arcscope::MAX_WORDS;

/// Repeats the text's second part after its first, and fails if the time outgrows the length.
fn check_growth(text: &str, cut: usize) {
    let (opening, part) = text.split_at_checked(cut).unwrap_or(("", text));
    let repeated = |times: usize| opening.to_owned() + &part.repeat(times);
    let (short, long) = (repeated(REPEATS), repeated(8 * REPEATS));
    for (name, read) in READERS {
        let time = |text: &str| {
            let start = Instant::now();
            read(text);
            start.elapsed()
        };
        let outgrows = || time(&long) > MOST_GROWTH * time(&short) + Duration::from_millis(20);
        // A busy machine does not slow the same run three times.
        assert!(!(0..3).all(|_| outgrows()), "{name}: the time outgrows {opening:?} + n × {part:?}");
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    // The seeds end in a line feed, which must mean that the format is detected.
    let Some((last, bytes)) = data.split_last() else { return };
    let start = Instant::now();
    invariants::check(bytes, !last);
    assert!(start.elapsed() < Duration::from_secs(20), "a short input took {:?}", start.elapsed());
    // It takes a thousand times as long, so a share of the short inputs get it.
    let sum: usize = data.iter().map(|&byte| usize::from(byte)).sum();
    if bytes.len() < 100 && sum % 128 == 0 {
        check_growth(&String::from_utf8_lossy(bytes), if last & 1 == 0 { 0 } else { sum / 128 % data.len() });
    }
});
