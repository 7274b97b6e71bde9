//! The tests that run natively, as one program, so that the crate is linked once.
#![cfg(not(target_arch = "wasm32"))]

mod common;

mod analyse;
#[cfg(feature = "export")]
mod author;
mod captions;
#[cfg(feature = "parsing")]
mod compare;
#[cfg(feature = "treebank")]
mod constructions;
#[cfg(feature = "decode")]
mod decode;
#[cfg(feature = "export")]
mod draw;
#[cfg(feature = "edit")]
mod edit;
#[cfg(feature = "draw")]
mod fit;
#[cfg(feature = "grammar")]
mod grammar;
#[cfg(feature = "grammar")]
mod grammar_notation;
#[cfg(feature = "edit")]
mod mend;
#[cfg(feature = "multidim")]
mod multidim;
#[cfg(feature = "multidim")]
mod multidim_dependency;
#[cfg(feature = "multidim")]
mod multidim_figure;
#[cfg(feature = "parsing")]
mod parsing;
#[cfg(all(feature = "treebank", feature = "draw"))]
mod punctuation;
mod read;
#[cfg(all(feature = "treebank", feature = "export"))]
mod read_pasted;
#[cfg(feature = "treebank")]
mod read_printouts;
mod read_round_trip;
#[cfg(feature = "edit")]
mod read_write;
#[cfg(feature = "treebank")]
mod treebank;
