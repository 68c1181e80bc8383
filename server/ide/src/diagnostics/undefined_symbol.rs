//! `undefined-symbol`

use grammar_syntax::{Span, Spelling};
use grammar_theory::{Nonterminal, Terminal};

use crate::findings::Message;
use crate::report::Report;
use crate::symbols::near_names::{MOST_SUGGESTIONS, suggestion_for};
use crate::wording::phrases::{listed, show};
use crate::{Analysis, Code};

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    // Skip names that count as generating because of an open question, which has its own message.
    let undefined = analysis.without_rule().filter(|&symbol| !analysis.usefulness().is_generating(symbol));
    for (count, symbol) in undefined.enumerate() {
        let declared = (symbol == analysis.grammar.start()).then(|| analysis.span_of(symbol));
        let nearest = if count < MOST_SUGGESTIONS { suggestion_for(analysis, symbol) } else { None };
        for (index, span) in declared.into_iter().chain(analysis.use_spans(symbol)).enumerate() {
            if report.leaves_out(span, || index > 0) {
                continue;
            }
            let message = || describe(analysis, symbol, nearest);
            if analysis.file_format().refuses(Code::UndefinedSymbol) {
                report.add_as_error(span, message)
            } else {
                report.add(span, message)
            }
        }
    }
    super::misspelt_token::check(analysis, report);
    if let Some((span, tokens)) = unlisted_tokens(analysis) {
        report.add_mildly(span, || describe_tokens(analysis, &tokens));
    }
}

fn describe(analysis: &Analysis, symbol: Nonterminal, nearest: Option<Nonterminal>) -> Message {
    let name = show(analysis, symbol);
    let message = Message::about(symbol, format!("`{name}` has no rule"));
    // Any two single letters are one typo apart, so such a suggestion would mean nothing.
    if let Some(nearest) = nearest
        && analysis.name(symbol).chars().count() > 2
    {
        let other = show(analysis, nearest);
        let message = message.related(analysis.span_of(nearest), format!("`{other}` has one"));
        return message.help(format!("write `{other}` if that is meant, or add a rule for `{name}`"));
    }
    if analysis.file_format().has_records() {
        return message.help(format!("add a production for `{name}`"));
    }
    let as_terminal = if analysis.notation().quoted && !analysis.file_format().declares_tokens() {
        "quote it"
    } else if analysis.is_angled(symbol) {
        "leave out the angle brackets"
    } else {
        "list it after `%token`"
    };
    message.help(format!("add a rule for `{name}`, or {as_terminal} if it is a terminal"))
}

/// The names in capitals that stand bare among quoted terminals, and the place of the first.
pub(crate) fn unlisted_tokens(analysis: &Analysis) -> Option<(Span, Vec<Terminal>)> {
    let (notation, document) = (analysis.notation(), analysis.document());
    if !notation.quoted
        || notation.angled
        || !analysis.file_format().judges_names_by_shape()
        || notation.is_pinned("unruled")
    {
        return None;
    }
    let is_token = |&terminal: &Terminal| {
        let (word, name) = (analysis.symbols.word(terminal.into()), analysis.name(terminal));
        document.names().spelling(word.name) == Spelling::Bare
            && name.contains(char::is_uppercase)
            && !notation.is_listed(name)
            && !analysis.symbols.is_in_a_list(word.name)
    };
    let tokens: Vec<_> = (0..analysis.grammar.terminal_count()).map(Terminal::new).filter(is_token).collect();
    Some((analysis.span_of(*tokens.first()?), tokens))
}

fn describe_tokens(analysis: &Analysis, tokens: &[Terminal]) -> Message {
    let names = listed(tokens.iter().map(|&token| format!("`{}`", show(analysis, token))));
    let (text, help) = match tokens {
        [_] => (
            format!("{names} has no rule and no quotes, and is read as a terminal since it is in capitals"),
            "add a rule for it, or list it after `%token` if it is a token",
        ),
        _ => (
            format!(
                "{names} have no rules and no quotes, and are read as terminals since they are in capitals"
            ),
            "add rules for them, or list those that are tokens after `%token`",
        ),
    };
    Message::new(text).help(help)
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn each_use_is_marked_unless_it_is_a_token() {
        reported(
            Code::UndefinedSymbol,
            "S -> Noun 'runs' | Noun\n",
            expect![[r#"
            «Noun» `Noun` has no rule
            «Noun» `Noun` has no rule
        "#]],
        );
        not_reported(Code::UndefinedSymbol, "%token Noun\nS -> Noun 'runs' | Noun\n");
    }
}
