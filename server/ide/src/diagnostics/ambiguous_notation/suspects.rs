//! Symbols that look like a misreading once the whole grammar is known.

use grammar_syntax::{Spelling, is_name};
use grammar_theory::{Production, Symbol, Terminal};

use crate::Analysis;
use crate::question::{Question, Remedy};

/// Beside one letter, `0` may be half of the alphabet. Beside two it is the odd one out.
const FEWEST_TERMINALS_WITH_ZERO: usize = 3;

/// A terminal that looks like `|`, or `/` or `^` in a grammar that has no alternatives otherwise.
pub(super) fn false_bar(analysis: &Analysis) -> Option<Question> {
    let has_no_choice = analysis.grammar.production_count() == analysis.symbols.heads;
    let stand_ins: &[&str] = if has_no_choice { &["/", "^"] } else { &[] };
    let signs = ["∣", "│", "¦", "｜"].iter().chain(stand_ins);
    let mut unsettled = signs.filter(|sign| !analysis.notation().is_listed(sign));
    let symbol = unsettled.find_map(|sign| {
        analysis.symbols.of(analysis.document().names().find(sign, Spelling::Bare)?)?.terminal()
    })?;
    let sign = analysis.name(symbol);
    let reading = ("a terminal".to_owned(), format!("terminals={sign}"));
    Some(Question::misspelt(
        analysis.span_of(symbol),
        &format!("`{sign}`"),
        reading,
        "a bar between alternatives, which is written `|`",
    ))
}

/// A word such as `aSb` or `E+T` in a spaced file, which has no rule but holds a symbol that has.
pub(super) fn fused_symbols(analysis: &Analysis) -> Option<Question> {
    let (notation, names) = (analysis.notation(), analysis.document().names());
    if notation.compact || notation.quoted || notation.angled {
        return None;
    }
    let is_settled =
        |text: &str| notation.is_listed(text) || (text.contains(',') && notation.is_pinned("symbols"));
    let is_head = |text: &str| {
        let symbol =
            names.find(text, Spelling::Bare).and_then(|name| analysis.symbols.of(name)?.nonterminal());
        symbol.is_some_and(|symbol| analysis.grammar.is_defined(symbol))
    };
    let is_fused = |&symbol: &Symbol| {
        let text = analysis.name(symbol);
        let mut capitals = text.matches(char::is_uppercase).peekable();
        let is_packed = notation.compact_heads && capitals.peek().is_some() && capitals.all(is_head);
        let is_punctuated = !is_name(text.trim_end_matches('`'))
            && text.split(|c: char| c.is_ascii_punctuation() && !"_'`".contains(c)).any(is_head);
        let is_bare = names.spelling(analysis.symbols.word(symbol).name) == Spelling::Bare;
        is_bare
            && ((is_packed && !grammar_syntax::is_compact_name(text)) || is_punctuated)
            && !is_settled(text)
            && !analysis.symbols.is_in_a_list(analysis.symbols.word(symbol).name)
            && !text.ends_with(['*', '+', '?'])
    };
    let terminals = (0..analysis.grammar.terminal_count()).map(|index| Symbol::from(Terminal::new(index)));
    let undefined = analysis.grammar.nonterminals().skip(analysis.symbols.heads).map(Symbol::from);
    let symbol =
        terminals.chain(undefined).filter(is_fused).min_by_key(|&symbol| analysis.span_of(symbol))?;
    let list = if symbol.terminal().is_some() { "terminals" } else { "nonterminals" };
    let name = analysis.name(symbol);
    let keep = if name.contains(',') { "symbols=spaced".to_owned() } else { format!("{list}={name}") };
    let (span, subject) = (analysis.span_of(symbol), format!("`{}`", analysis.show(symbol)));
    let whole = ("one symbol".to_owned(), keep);
    Some(if notation.compact_heads {
        Question::between(
            span,
            &subject,
            [whole, ("one symbol a character".to_owned(), "symbols=compact".to_owned())],
        )
    } else {
        Question::between(
            span,
            &subject,
            [whole, ("several symbols".to_owned(), "symbols=touching".to_owned())],
        )
    })
}

/// `0` in `B → b | 0`, where no other terminal is a digit.
pub(super) fn lone_zero(analysis: &Analysis) -> Option<Question> {
    let (notation, grammar) = (analysis.notation(), &analysis.grammar);
    let zero = analysis.find_terminal("0")?;
    if analysis.written(zero) != "0"
        || notation.empty.is_some()
        || notation.is_listed("0")
        || grammar.terminal_count() < FEWEST_TERMINALS_WITH_ZERO
    {
        return None;
    }
    // Among words, one `0` is as likely a constant of the language.
    let is_only_zero = |&production: &Production| grammar.body(production) == [zero.into()];
    if !notation.compact && grammar.productions().filter(is_only_zero).count() < 2 {
        return None;
    }
    let is_letter = |index| analysis.name(Terminal::new(index)).chars().all(char::is_alphabetic);
    let is_only_alone = grammar
        .productions()
        .map(|p| grammar.body(p))
        .all(|body| body.len() == 1 || !body.contains(&zero.into()));
    if !is_only_alone || !(0..grammar.terminal_count()).all(|index| index == zero.index() || is_letter(index))
    {
        return None;
    }
    let readings = [("a terminal", "terminals=0"), ("the empty body", "empty=0")];
    Some(
        Question::between(
            analysis.span_of(zero),
            "`0`",
            readings.map(|(meaning, pin)| (meaning.into(), pin.into())),
        )
        .mild(),
    )
}

/// `" Text "` among bare terminals, where `Text` has a rule.
pub(super) fn head_between_quotes(analysis: &Analysis) -> Option<Question> {
    if analysis.notation().quoted {
        return None;
    }
    let has_rule =
        |name: &str| analysis.symbols.head_spelt(analysis.document(), name, Spelling::Bare).is_some();
    let padded_head =
        |terminal| analysis.name(terminal).strip_prefix(' ')?.strip_suffix(' ').filter(|name| has_rule(name));
    let (terminal, head) =
        analysis.terminals().find_map(|terminal| Some((terminal, padded_head(terminal)?)))?;
    let text = format!(
        "`{}` is read as one terminal, but may be meant as `{head}` between two quotes",
        analysis.show(terminal)
    );
    let question = Question::new(analysis.span_of(terminal), text, Vec::new()).mild();
    Some(question.advising("write a quote that is a terminal between quotes of the other kind, as `'\"'`"))
}

/// `Tail -> ; Epsilon`, in a file where that word alone is the empty body.
pub(super) fn empty_word_among_symbols(analysis: &Analysis) -> Option<Question> {
    let notation = analysis.notation();
    let word = notation.empty.as_deref().filter(|word| word.len() > 2 && !notation.compact)?;
    let terminal =
        analysis.symbols.of(analysis.document().names().find(word, Spelling::Bare)?)?.terminal()?;
    let text = format!("`{word}` is read as a terminal here, but as the empty body where it stands alone");
    let everywhere =
        (format!("Read `{word}` as a terminal everywhere"), Remedy::Pins(format!("terminals={word}")));
    let question = Question::new(analysis.span_of(terminal), text, vec![everywhere]);
    Some(question.advising("leave it out here if it stands for nothing, or quote it").mild())
}
