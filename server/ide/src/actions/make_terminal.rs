//! Make an undefined symbol a terminal: by quotes where the file uses them, in Yacc by `%token`, and else by a pin.

use grammar_syntax::Family;
use grammar_syntax::merged;
use grammar_theory::{Nonterminal, Terminal};

use super::{Cursor, Offers};
use crate::edit::{Intent, Lexicon, Repair};
use crate::intended::with_symbol_replaced;
use crate::{Analysis, Code, Edit, Refusal};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    for (symbol, span) in cursor.undefined_uses() {
        let title = format!("Make `{}` a terminal", cursor.analysis.show(symbol));
        offers.mend((Code::UndefinedSymbol, span), title, move |analysis| make_terminal(analysis, symbol));
    }
}

fn make_terminal(analysis: &Analysis, symbol: Nonterminal) -> Result<Vec<Edit>, Refusal> {
    let (grammar, name) = (&analysis.grammar, analysis.name(symbol));
    let text = String::from(analysis.document().text());
    let known =
        (0..grammar.terminal_count()).map(Terminal::new).find(|&terminal| analysis.name(terminal) == name);
    let terminal = known.unwrap_or(Terminal::new(grammar.terminal_count()));
    let is_yacc = analysis.notation().kind() == Family::Yacc;
    let needs_quotes = !is_yacc
        && (analysis.notation().quoted
            || analysis.written(symbol) != name
            || analysis.notation().is_listed(name));
    let written = if needs_quotes { analysis.quote(name) } else { name.to_owned() };
    let edits = if needs_quotes {
        analysis.use_spans(symbol).map(|span| Edit { span, text: written.clone() }).collect()
    } else if is_yacc {
        vec![analysis.document().lines(&text).declare(&format!("%token {name}"))]
    } else {
        vec![analysis.document().lines(&text).set_pin(&format!("terminals={name}"))]
    };
    let mut lexicon = Lexicon::new(analysis);
    lexicon.set(terminal.into(), name.to_owned(), written);
    let intended = with_symbol_replaced(grammar, symbol.into(), terminal.into());

    Intent::new(analysis, &intended, &lexicon).check(&text, merged(edits), Repair::WithPins)
}

impl Analysis {
    /// In the quotes that the file's first quoted terminal has.
    pub(crate) fn quote(&self, terminal: &str) -> String {
        let terminals = (0..self.grammar.terminal_count()).map(Terminal::new);
        let own = terminals
            .filter_map(|terminal| self.written(terminal).chars().next())
            .find(|c| matches!(c, '\'' | '"'));
        self.notation().quote(terminal, own.unwrap_or('\''))
    }
}
