//! Add a rule for an undefined symbol, with a terminal for the user to replace.

use grammar_theory::{Nonterminal, Terminal};

use super::{Cursor, Offers};
use crate::edit::intended::with_rule_added;
use crate::edit::{Intent, Lexicon, Repair};
use crate::symbols::new_names::quote_like_the_file;
use crate::wording::phrases::show;
use crate::{Analysis, Code, Edit, Refusal};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    for (symbol, span) in cursor.undefined_uses() {
        let title = format!("Add a rule for `{}`", show(cursor.analysis, symbol));
        offers.mend((Code::UndefinedSymbol, span), title, move |analysis| add_rule(analysis, symbol));
    }
}

fn add_rule(analysis: &Analysis, head: Nonterminal) -> Result<Vec<Edit>, Refusal> {
    let (grammar, notation) = (&analysis.grammar, analysis.notation());
    let name = if notation.compact {
        analysis.name(head).chars().take(1).flat_map(char::to_lowercase).collect()
    } else {
        "todo".to_owned()
    };
    let is_taken = grammar.nonterminals().any(|symbol| analysis.name(symbol) == name);
    let written =
        if notation.quoted || is_taken { quote_like_the_file(analysis, &name) } else { name.clone() };
    let known =
        (0..grammar.terminal_count()).map(Terminal::new).find(|&terminal| analysis.name(terminal) == name);
    let terminal = known.unwrap_or(Terminal::new(grammar.terminal_count()));

    let text = String::from(analysis.document().text());
    let edits = analysis.document().append_rule(&text, &analysis.written(head), &written);
    let mut lexicon = Lexicon::new(analysis);
    lexicon.set(terminal.into(), name, written);
    let intended = with_rule_added(grammar, head, terminal.into());
    Intent::new(analysis, &intended, &lexicon).check(&text, edits, Repair::WithPins)
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn the_new_rule_has_a_placeholder() {
        applied(
            "Add a rule",
            "S -> $0Noun 'runs'\n",
            expect![[r#"
            S -> Noun 'runs'
            Noun -> 'todo'
        "#]],
        );
        not_offered("Add a rule", "S -> $0Noun 'runs'\nNoun -> 'it'\n");
    }
}
