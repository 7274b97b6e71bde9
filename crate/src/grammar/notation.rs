//! Reading a grammar, one rule a line.

use super::lexer::{Fault, Name, Token, tokens};
use super::rules::{Grammar, Rule, Side, Symbol, UNBOUNDED};
use crate::prose::quote;
use crate::{Diagnostic, Severity};
use rustc_hash::FxHashMap as Map;

/// The longest grammar that is read.
pub const MAX_GRAMMAR_BYTES: usize = 1 << 20;

const SHAPE: &str = "A rule reads A ->L B C, A ->R B C or A -> B.";

/// A grammar before its terminals are known, which takes every line.
#[derive(Default)]
struct Draft {
    starts: Vec<(Name, usize)>,
    rules: Vec<Rule<Name>>,
}

impl Grammar {
    /// The grammar, unless it has errors, and its errors and warnings by line.
    pub fn read(text: &str) -> (Option<Self>, Vec<Diagnostic>) {
        let refusal = |message: &str, hint| (None, vec![Diagnostic::error(1, message, hint)]);
        if text.len() > MAX_GRAMMAR_BYTES {
            return refusal(
                "the grammar is longer than the limit of 1 MiB",
                "Leave some rules out.",
            );
        }
        let (mut draft, mut diagnostics) = (Draft::default(), Vec::new());
        let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n");
        for (line, content) in (1..).zip(text.split(['\n', '\r'])) {
            if let Err((message, hint)) = draft.read_line(content, line) {
                diagnostics.push(Diagnostic::error(line, message, hint));
            }
        }
        if !diagnostics.is_empty() {
            return (None, diagnostics);
        }
        if draft.starts.is_empty() {
            let Some(first) = draft.rules.first() else {
                return refusal("the grammar has no rules", SHAPE);
            };
            draft.starts.push((first.parent.clone(), first.line));
        }
        let grammar = draft.resolve(&mut diagnostics);
        let places: Vec<usize> = (0..diagnostics.len()).collect();
        let by_line = crate::sort::sorted_by(&places, &|place| diagnostics[place].line);
        (Some(grammar), by_line.iter().map(|&place| diagnostics[place].clone()).collect())
    }
}

impl std::str::FromStr for Grammar {
    /// The first error.
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self, Diagnostic> {
        let (grammar, mut diagnostics) = Self::read(text);
        diagnostics.retain(|found| found.severity == Severity::Error);
        grammar.ok_or_else(|| diagnostics.swap_remove(0))
    }
}

impl Draft {
    fn read_line(&mut self, content: &str, line: usize) -> Result<(), Fault> {
        let after_start = content.trim_start().strip_prefix("start").map(str::trim_start);
        if let Some(symbols) = after_start.and_then(|rest| rest.strip_prefix(':')) {
            return self.read_starts(symbols, line);
        }
        let tokens = tokens(content)?;
        match &tokens[..] {
            [] => Ok(()),
            [Token::Name(Name { text, is_quoted: true }), Token::Arrow { .. }, ..] => Err((
                format!("the quoted word {} is on the left side", quote(text)),
                "A quoted symbol is a terminal, and only a nonterminal can have a rule.",
            )),
            [Token::Name(parent), Token::Arrow { left_dominates, bound }, right @ ..] => {
                for choice in right.split(|token| *token == Token::Bar) {
                    let (dominant, dependent) = right_side(choice, *left_dominates)?;
                    let (parent, bound) = (parent.clone(), bound.unwrap_or(UNBOUNDED));
                    self.rules.push(Rule { parent, dominant, dependent, bound, line });
                }
                Ok(())
            }
            _ if tokens.iter().any(|token| matches!(token, Token::Arrow { .. })) => {
                Err(("the left side must be exactly one symbol".into(), SHAPE))
            }
            _ => Err((format!("{} has no arrow", quote(content.trim())), SHAPE)),
        }
    }

    fn read_starts(&mut self, symbols: &str, line: usize) -> Result<(), Fault> {
        const HINT: &str = "List the start symbols alone, as in start: S Q.";
        let before = self.starts.len();
        for token in tokens(symbols)? {
            match token {
                Token::Name(name) if name.is_quoted => self.starts.push((name, line)),
                Token::Name(Name { text, .. }) => {
                    let listed = text.split(',').filter(|part| !part.is_empty());
                    let name = |part: &str| (Name { text: part.into(), is_quoted: false }, line);
                    self.starts.extend(listed.map(name));
                }
                Token::Bar => {}
                Token::Arrow { .. } => return Err(("the start line has an arrow".into(), HINT)),
            }
        }
        if self.starts.len() == before {
            return Err(("the start line names no symbol".into(), HINT));
        }
        Ok(())
    }

    /// Numbers the symbols, merges repeated rules, and warns of what is probably a slip.
    fn resolve(&self, warnings: &mut Vec<Diagnostic>) -> Grammar {
        let mut symbols = Symbols::default();
        for rule in &self.rules {
            symbols.number(&rule.parent.text, false);
        }
        let starts = self.starts.iter().map(|(name, line)| symbols.resolve(name, *line, warnings));
        let starts: Vec<Symbol> = starts.collect();

        let mut rules: Vec<Rule> = Vec::new();
        let mut places = Map::default();
        for Rule { parent, dominant, dependent, bound, line } in &self.rules {
            let mut resolve = |name| symbols.resolve(name, *line, warnings);
            let (parent, dominant) = (resolve(parent), resolve(dominant));
            let dependent = dependent.as_ref().map(|(name, side)| (resolve(name), *side));
            let rule = Rule { parent, dominant, dependent, bound: *bound, line: *line };
            let place = *places.entry((parent, dominant, dependent)).or_insert(rules.len());
            let Some(earlier) = rules.get_mut(place) else {
                rules.push(rule);
                continue;
            };
            let message = format!("this repeats a rule of line {}", earlier.line);
            warnings.push(Diagnostic::warning(
                *line,
                message,
                "It counts once, with the looser bound.",
            ));
            if rule.bound > earlier.bound {
                *earlier = rule;
            }
        }

        let grammar = Grammar::new(symbols.names, symbols.terminals, &starts, rules);
        let mut is_told = grammar.reachable();
        for rule in &grammar.rules {
            if !std::mem::replace(&mut is_told[rule.parent], true) {
                let message = format!("{} is never used", quote(&grammar.names[rule.parent]));
                let hint = "No start symbol leads to it.";
                warnings.push(Diagnostic::warning(rule.line, message, hint));
            }
        }
        grammar
    }
}

/// The dominant symbol, and the dependent one with the side that it stands on.
fn right_side(
    tokens: &[Token],
    left_dominates: Option<bool>,
) -> Result<(Name, Option<(Name, Side)>), Fault> {
    match (tokens, left_dominates) {
        ([Token::Name(only)], _) => Ok((only.clone(), None)),
        ([Token::Name(left), Token::Name(right)], Some(true)) => {
            Ok((left.clone(), Some((right.clone(), Side::Right))))
        }
        ([Token::Name(left), Token::Name(right)], Some(false)) => {
            Ok((right.clone(), Some((left.clone(), Side::Left))))
        }
        ([Token::Name(_), Token::Name(_)], None) => Err((
            "the rule does not say which of its two symbols dominates".into(),
            "Write ->L for the left one, or ->R for the right one.",
        )),
        ([], _) => Err(("a right side is empty".into(), SHAPE)),
        _ if tokens.iter().any(|token| matches!(token, Token::Arrow { .. })) => {
            Err(("the line has more than one arrow".into(), "Put each rule on a line of its own."))
        }
        _ => {
            Err((format!("a right side has {} symbols, and two is the most", tokens.len()), SHAPE))
        }
    }
}

#[derive(Default)]
struct Symbols {
    names: Vec<String>,
    terminals: Map<String, Symbol>,
    nonterminals: Map<String, Symbol>,
}

impl Symbols {
    fn number(&mut self, text: &str, is_terminal: bool) -> Symbol {
        let known = if is_terminal { &mut self.terminals } else { &mut self.nonterminals };
        *known.entry(text.into()).or_insert_with(|| {
            self.names.push(text.into());
            self.names.len() - 1
        })
    }

    fn resolve(&mut self, name: &Name, line: usize, warnings: &mut Vec<Diagnostic>) -> Symbol {
        let Name { text, is_quoted } = name;
        let is_terminal = *is_quoted || !self.nonterminals.contains_key(text);
        let is_doubtful = !is_quoted && text.starts_with(|first: char| first.is_ascii_uppercase());
        if is_terminal && is_doubtful && !self.terminals.contains_key(text) {
            let message = format!("{} has no rule, so it is read as a word", quote(text));
            warnings.push(Diagnostic::warning(
                line,
                message,
                "If that is meant, put it in quotes.",
            ));
        }
        self.number(text, is_terminal)
    }
}
