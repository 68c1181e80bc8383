//! Symbols, bodies and derivations in messages: in the user's own spelling, and of bounded length.

use std::borrow::Cow;

use grammar_theory::{Nonterminal, Production, Recursion, Symbol, Terminal};

use crate::Analysis;

const LONGEST_NAME: usize = 100;
const LONGEST_BODY: usize = 12;
const LONGEST_LIST: usize = 12;
const LONGEST_DERIVATION: usize = 8;

/// `1 rule`, `2 rules`.
pub fn plural(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Control characters are shown as escapes, so that they cannot drive a terminal.
pub(crate) fn clipped(text: Cow<'_, str>) -> Cow<'_, str> {
    if text.len() <= LONGEST_NAME && !text.contains(char::is_control) {
        return text;
    }
    let shown = |c: char| if c.is_control() { c.escape_default().to_string() } else { c.to_string() };
    let start: String = text.chars().take(LONGEST_NAME).map(shown).collect();
    (start + if text.chars().nth(LONGEST_NAME).is_some() { "…" } else { "" }).into()
}

/// The first few items, and how many are left out.
pub(crate) fn listed<T: AsRef<str>>(mut items: impl ExactSizeIterator<Item = T>) -> String {
    let shown: Vec<T> = items.by_ref().take(LONGEST_LIST).collect();
    let shown = shown.iter().map(T::as_ref).collect::<Vec<_>>().join(", ");
    if items.len() == 0 { shown } else { format!("{shown} and {} more", items.len()) }
}

/// A Markdown code span that holds any text as text.
pub(crate) fn code_span(text: &str) -> String {
    let fence = "`".repeat(text.split(|c| c != '`').map(str::len).max().unwrap_or(0) + 1);
    let padding = if fence.len() > 1 { " " } else { "" };
    format!("{fence}{padding}{text}{padding}{fence}")
}

impl Analysis {
    pub(crate) fn show(&self, symbol: impl Into<Symbol>) -> Cow<'_, str> {
        clipped(self.written(symbol))
    }

    pub(crate) fn show_body(&self, body: &[Symbol]) -> String {
        let shown: Vec<_> = body.iter().take(LONGEST_BODY).map(|&symbol| self.show(symbol)).collect();
        let joined = self.notation().join(shown.iter().map(|symbol| &**symbol));
        match body.len() {
            0 => "ε".to_owned(),
            1..=LONGEST_BODY => joined,
            _ => joined + " …",
        }
    }

    pub(crate) fn show_production(&self, production: Production) -> String {
        format!(
            "{} → {}",
            self.show(self.grammar.head(production)),
            self.show_body(self.grammar.body(production))
        )
    }

    /// As a user would type it to be parsed.
    pub(crate) fn show_sentence(&self, sentence: &[Terminal]) -> String {
        let words: Vec<_> = sentence.iter().map(|&terminal| self.name(terminal)).collect();
        self.join_sentence(&words)
    }

    pub(crate) fn join_sentence(&self, words: &[&str]) -> String {
        let is_packed = self.notation().compact && words.iter().all(|word| word.chars().nth(1).is_none());
        if words.is_empty() { "ε".to_owned() } else { words.join(if is_packed { "" } else { " " }) }
    }

    /// `A ⇒ B C ⇒ C ⇒ ε`, with the middle left out if it is long.
    pub(crate) fn show_empty_derivation(&self, nullable: Nonterminal) -> String {
        let mut form = vec![Symbol::from(nullable)];
        let mut steps = vec![self.show_body(&form)];
        while let Some(witness) = form.first().and_then(|first| self.nullable().witness(first.nonterminal()?))
        {
            if steps.len() == LONGEST_DERIVATION {
                return steps.join(" ⇒ ") + " ⇒* ε";
            }
            // Symbols past the first few can come into view, but never to the front, in so few steps.
            let shown = self.grammar.body(witness).iter().take(LONGEST_BODY + LONGEST_DERIVATION + 1);
            form.splice(..1, shown.copied());
            steps.push(self.show_body(&form));
        }
        steps.join(" ⇒ ")
    }

    /// The symbols on a way from `production`'s head back to it, joined by `arrow`.
    pub(crate) fn show_loop(&self, recursion: &Recursion, production: Production, arrow: &str) -> String {
        let head = self.grammar.head(production);
        let next = recursion.next_symbol(production).unwrap_or(head);
        let path = recursion.path(next, head);
        let shown = |symbols: &[Nonterminal]| {
            symbols.iter().map(|&symbol| self.show(symbol)).collect::<Vec<_>>().join(arrow)
        };
        let middle = match path.as_deref() {
            Some(path) if path.len() <= LONGEST_DERIVATION => shown(path),
            long => [&shown(long.map_or(&[next], |path| &path[..3])), "…", &self.show(head)].join(arrow),
        };
        format!("{}{arrow}{middle}", self.show(head))
    }
}
