//! Make an undefined symbol a terminal: by quotes where the file uses them, in Yacc by `%token`, and else by a pin.

use grammar_syntax::merged;
use grammar_theory::{Nonterminal, Terminal};

use super::{Cursor, Offers};
use crate::edit::intended::with_symbol_replaced;
use crate::edit::{Intent, Lexicon, Repair};
use crate::symbols::new_names::quote_like_the_file;
use crate::wording::phrases::show;
use crate::{Analysis, Code, Edit, Refusal};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    for (symbol, span) in cursor.undefined_uses() {
        let title = format!("Make `{}` a terminal", show(cursor.analysis, symbol));
        offers.mend((Code::UndefinedSymbol, span), title, move |analysis| make_terminal(analysis, symbol));
    }
}

fn make_terminal(analysis: &Analysis, symbol: Nonterminal) -> Result<Vec<Edit>, Refusal> {
    let (grammar, name) = (&analysis.grammar, analysis.name(symbol));
    let text = String::from(analysis.document().text());
    let known =
        (0..grammar.terminal_count()).map(Terminal::new).find(|&terminal| analysis.name(terminal) == name);
    let terminal = known.unwrap_or(Terminal::new(grammar.terminal_count()));
    let is_declared = analysis.file_format().declares_tokens();
    let needs_quotes = !is_declared
        && (analysis.notation().quoted
            || analysis.written(symbol) != name
            || analysis.notation().is_listed(name));
    let written = if needs_quotes { quote_like_the_file(analysis, name) } else { name.to_owned() };
    let edits = if needs_quotes {
        analysis.use_spans(symbol).map(|span| Edit { span, text: written.clone() }).collect()
    } else if is_declared {
        vec![analysis.document().lines(&text).declare(&format!("%token {name}"))]
    } else {
        vec![analysis.document().lines(&text).set_pin(&format!("terminals={name}"))]
    };
    let mut lexicon = Lexicon::new(analysis);
    lexicon.set(terminal.into(), name.to_owned(), written);
    let intended = with_symbol_replaced(grammar, symbol.into(), terminal.into());

    Intent::new(analysis, &intended, &lexicon).check(&text, merged(edits), Repair::WithPins)
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn it_gets_the_files_own_quotes() {
        applied(
            "Make `Noun` a terminal",
            "S -> $0Noun \"runs\"\n",
            expect![[r#"
            S -> "Noun" "runs"
        "#]],
        );
        not_offered("Make `Noun` a terminal", "S -> $0Noun \"runs\"\nNoun -> \"it\"\n");
    }
}
