//! Why a file is read as it is.

use grammar_syntax::internal::{Choice, decisions};
use grammar_syntax::{AsideKind, Family};

use crate::Analysis;
use crate::reading::start;

impl Analysis {
    /// One clause for each choice that could have gone another way.
    pub fn reasons(&self) -> Vec<String> {
        let mut reasons: Vec<String> = self.reason_for_symbols().into_iter().collect();
        for decision in decisions(self.document()) {
            let (subject, meaning) = (decision.subject(self.document().text()), decision.taken.meaning());
            reasons.push(format!("{subject} is read as {meaning}, since {}", decision.reason));
        }
        let notation = self.notation();
        if notation.written_arrow() != notation.arrow && !notation.is_latex() {
            reasons.push(format!("`{}` is the arrow, since it follows every head", notation.written_arrow()));
        }
        for list in &self.document().frame().lists {
            let kind = if list.is_of_terminals { "terminals" } else { "nonterminals" };
            reasons.push(format!("line {} lists the {kind}", self.line_number(list.items[0].span.start)));
        }
        reasons.push(self.reason_for_start());
        reasons
    }

    fn reason_for_symbols(&self) -> Option<String> {
        let notation = self.notation();
        match notation.kind() {
            Family::Plain => {}
            _ if notation.is_pinned("format") => return Some("a pin names the format".to_owned()),
            _ if self.document().claim() == Some(notation.kind()) => {
                return Some("the name of the file says its format".to_owned());
            }
            Family::Yacc => return Some("it has what only Yacc has".to_owned()),
            Family::Ebnf => return Some("it has operators, so a name without a rule is a token".to_owned()),
            _ => return None,
        }
        let decides_spacing = |choice: &Choice| {
            matches!(choice, Choice::Symbols(_) | Choice::Quotes(_) | Choice::MarksAsTerminals(_))
        };
        let reason = if decisions(self.document()).any(|decision| decides_spacing(&decision.taken)) {
            return None;
        } else if notation.is_pinned("symbols") || notation.is_pinned("quotes") {
            "a pin says how symbols are written"
        } else if notation.compact {
            "every head is one capital, and most bodies have no spaces"
        } else if notation.quoted {
            "some terminals are in quotes, so a bare name is a nonterminal"
        } else if notation.angled {
            "most heads are in angle brackets, so a bare word is a terminal"
        } else if notation.compact_heads {
            "most bodies have spaces between their symbols"
        } else {
            "some heads are longer than one capital, so spaces part the symbols"
        };
        Some(reason.to_owned())
    }

    fn reason_for_start(&self) -> String {
        let start = self.show(self.grammar.start());
        let directive = self.tree().asides.iter().rfind(|aside| aside.kind == AsideKind::Start);
        match directive.map(|aside| aside.span).or(self.document().frame().start.map(|word| word.span)) {
            _ if self.has_chosen_start => format!("`{start}` was asked for as the start symbol"),
            Some(span) => {
                format!("line {} names `{start}` as the start symbol", self.line_number(span.start))
            }
            None if self.notation().kind() == Family::Gbnf && start == "root" => {
                "GBNF starts at `root`".to_owned()
            }
            None if start::is_not_the_first_head(self) => {
                format!("`{start}` is the start symbol, since it reaches more than the first rule does")
            }
            None => format!("`{start}` is the start symbol, since its rule comes first"),
        }
    }

    /// From 1.
    pub(crate) fn line_number(&self, offset: u32) -> usize {
        self.document().text().byte_to_line(offset as usize) + 1
    }
}
