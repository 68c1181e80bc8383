//! Symbols, the empty body, directives and pins.

use grammar_syntax::{Span, pin_keys};
use grammar_theory::{Symbol, Terminal};

use crate::{Analysis, Code, plural};

const MOST_ITEMS: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CompletionKind {
    Nonterminal,
    Terminal,
    Keyword,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Completion {
    pub text: String,
    pub kind: CompletionKind,
    pub detail: String,
    /// What typing matches it, where that is not the text: `epsilon` for `ε`.
    pub filter: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Completions {
    /// What has been typed of the item, and is to be replaced.
    pub span: Span,
    pub items: Vec<Completion>,
    /// More would match: ask again as the user types.
    pub is_partial: bool,
}

fn keyword(text: impl Into<String>, detail: &str) -> Completion {
    Completion { text: text.into(), kind: CompletionKind::Keyword, detail: detail.to_owned(), filter: None }
}

impl Analysis {
    pub fn completions(&self, offset: u32) -> Completions {
        let rope = self.document().text();
        let line_start = rope.line_to_byte(rope.byte_to_line(offset as usize));
        let line = self.document().slice(Span::new(line_start, offset as usize));
        let after = |is_edge: &dyn Fn(char) -> bool| line.rsplit(is_edge).next().unwrap_or_default();
        let comment = self
            .tree()
            .comments
            .iter()
            .find(|comment| comment.span.start < offset && offset <= comment.span.end);
        let (typed, mut items) = match comment {
            Some(comment) if self.document().slice(comment.span).starts_with("/*") => ("", Vec::new()),
            Some(comment) => {
                let text = self.document().slice(Span { end: offset, ..comment.span });
                (
                    after(&|c| c.is_whitespace() || "#/%,=:".contains(c)),
                    self.in_comment(text.trim_start_matches(['#', '/', '%', ' '])),
                )
            }
            None if line.trim_start().starts_with('%') && !line.trim_start().contains(' ') => {
                (line.trim_start(), directives())
            }
            None => {
                let word = after(&|c| c.is_whitespace() || "|→=:()[]{}".contains(c));
                let word = word.rsplit("->").next().unwrap_or(word);
                // In `aSb` the letters before the last capital are other symbols.
                let word = if self.notation().compact {
                    &word[word
                        .rfind(char::is_uppercase)
                        .filter(|&at| grammar_syntax::is_compact_name(&word[at..]))
                        .unwrap_or(word.len())..]
                } else {
                    word
                };
                let is_in_body = !line[..line.len() - word.len()].trim().is_empty()
                    && !line.trim_start().starts_with("%start");
                (word, self.in_rule(word, offset, is_in_body))
            }
        };
        let is_partial = items.len() > MOST_ITEMS;
        items.truncate(MOST_ITEMS);
        Completions { span: Span { start: offset - typed.len() as u32, end: offset }, items, is_partial }
    }

    fn in_rule(&self, typed: &str, offset: u32, is_in_body: bool) -> Vec<Completion> {
        let grammar = &self.grammar;
        let terminals = (0..if is_in_body { grammar.terminal_count() } else { 0 })
            .map(|index| Symbol::from(Terminal::new(index)));
        let wanted = typed.trim_matches(['\'', '"', '<', '>']).to_lowercase();
        // The word being typed is a symbol too, but no suggestion.
        let is_other = |&symbol: &Symbol| {
            symbol.nonterminal().is_some_and(|s| grammar.is_defined(s))
                || !self.span_of(symbol).touches(Span::at(offset))
        };
        let candidates = grammar.nonterminals().map(Symbol::from).chain(terminals).filter(is_other);
        let mut matching: Vec<_> = candidates
            .filter_map(|symbol| Some((self.name(symbol).to_lowercase().find(&wanted)? > 0, symbol)))
            .collect();
        matching.sort_by_key(|&(is_inside, _)| is_inside);
        let item = |&(_, symbol): &(bool, Symbol)| {
            let (kind, detail) = match symbol.nonterminal().map(|head| grammar.productions_of(head).len()) {
                Some(0) => (CompletionKind::Nonterminal, "no rule yet".to_owned()),
                Some(count) => (CompletionKind::Nonterminal, plural(count, "alternative")),
                None => (CompletionKind::Terminal, "terminal".to_owned()),
            };
            Completion { text: self.written(symbol).into_owned(), kind, detail, filter: None }
        };
        let empty = self
            .notation()
            .empty
            .as_deref()
            .or(self.notation().admits_epsilon().then_some("ε"))
            .filter(|_| is_in_body);
        let empty = empty.map(|text| Completion {
            filter: Some(format!("epsilon {text} lambda")),
            ..keyword(text, "the empty body")
        });
        let directives = if is_in_body || !typed.is_empty() { Vec::new() } else { directives() };
        empty.into_iter().chain(matching.iter().take(MOST_ITEMS + 1).map(item)).chain(directives).collect()
    }

    /// `text` is the comment so far, without its sign.
    fn in_comment(&self, text: &str) -> Vec<Completion> {
        let Some(pins) = text.strip_prefix("cfgls:") else {
            let openings = [
                ("cfgls:", "a pin"),
                ("accept:", "a sentence that the grammar must derive"),
                ("reject:", "a sentence that it must not"),
            ];
            return openings
                .into_iter()
                .filter(|(word, _)| word.starts_with(text))
                .map(|(word, detail)| keyword(word, detail))
                .collect();
        };
        let last = pins.rsplit(' ').next().unwrap_or_default();
        match last.split_once('=') {
            _ if pins.trim_start().starts_with("allow") && pins.trim_start().contains(' ') => {
                Code::ALL.iter().map(|code| keyword(code.name(), "diagnostic")).collect()
            }
            Some(("terminals" | "nonterminals", _)) => self
                .in_rule("", 0, true)
                .into_iter()
                .filter(|item| item.kind != CompletionKind::Keyword)
                .collect(),
            Some((key, _)) => pin_keys()
                .into_iter()
                .filter(|(known, _)| *known == key)
                .flat_map(|(_, values)| values)
                .map(|value| keyword(value, key))
                .collect(),
            None => {
                let allows = [
                    keyword("allow", "silence a diagnostic for the rule below"),
                    keyword("allow-file", "silence it everywhere"),
                ];
                pin_keys()
                    .into_iter()
                    .map(|(key, values)| keyword(format!("{key}="), &values.join(" | ")))
                    .chain(allows)
                    .collect()
            }
        }
    }
}

fn directives() -> Vec<Completion> {
    vec![
        keyword("%start", "name the start symbol"),
        keyword("%token", "list terminals"),
        keyword("%nterm", "list nonterminals"),
    ]
}
