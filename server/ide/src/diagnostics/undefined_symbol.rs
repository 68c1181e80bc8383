//! `undefined-symbol`

use grammar_syntax::{Family, Span, Spelling};
use grammar_theory::{Nonterminal, Terminal};

use super::{Message, Report};
use crate::Analysis;
use crate::phrases::listed;

/// Looking for a near name costs a pass over the heads.
const MOST_SUGGESTIONS: usize = 20;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    let undefined = analysis.named().skip(analysis.symbols.heads);
    // An open doubt about the reading has its own message.
    let undefined = undefined.filter(|&symbol| !analysis.usefulness().is_generating(symbol));
    for (count, symbol) in undefined.enumerate() {
        let declared = (symbol == analysis.grammar.start()).then(|| analysis.span_of(symbol));
        let nearest = if count < MOST_SUGGESTIONS { nearest_name(analysis, symbol) } else { None };
        for span in declared.into_iter().chain(analysis.use_spans(symbol)) {
            let message = || describe(analysis, symbol, nearest);
            if analysis.notation().kind() == Family::Gbnf {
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
    let name = analysis.show(symbol);
    let message = Message::about(symbol, format!("`{name}` has no rule"));
    // Any two letters are one slip apart.
    if let Some(nearest) = nearest
        && analysis.name(symbol).chars().count() > 2
    {
        let other = analysis.show(nearest);
        let message = message.related(analysis.span_of(nearest), format!("`{other}` has one"));
        return message.help(format!("write `{other}` if that is meant, or add a rule for `{name}`"));
    }
    if matches!(analysis.notation().kind(), Family::Jflap | Family::Counted) {
        return message.help(format!("add a production for `{name}`"));
    }
    let as_terminal = if analysis.notation().quoted && analysis.notation().kind() != Family::Yacc {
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
        || notation.kind() != Family::Plain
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
    let names = listed(tokens.iter().map(|&token| format!("`{}`", analysis.show(token))));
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

/// The defined nonterminal that `undefined` may be a slip for.
pub(crate) fn nearest_name(analysis: &Analysis, undefined: Nonterminal) -> Option<Nonterminal> {
    nearest_head(analysis, analysis.name(undefined))
}

pub(crate) fn nearest_head(analysis: &Analysis, name: &str) -> Option<Nonterminal> {
    const LONGEST_COMPARED: usize = 200;
    let wanted = name.to_lowercase();
    // One slip for every three letters. Past four, it is another word.
    let allowed = (wanted.chars().count() / 3).clamp(1, 4);
    // A slip leaves one end of a long name alone, which spares comparing most names in full.
    let (wanted_bytes, end) = (wanted.as_bytes(), wanted.len() / 4);
    let is_close = |name: &[u8]| {
        name.len().abs_diff(wanted.len()) <= allowed
            && name.len() <= LONGEST_COMPARED
            && (name[..end.min(name.len())].eq_ignore_ascii_case(&wanted_bytes[..end])
                || name[name.len().saturating_sub(end)..]
                    .eq_ignore_ascii_case(&wanted_bytes[wanted.len() - end..]))
            && unmatched_letters(name, wanted_bytes) <= allowed
    };
    let heads = analysis.grammar.nonterminals().take(analysis.symbols.heads);
    let close = heads.filter(|&head| is_close(analysis.name(head).as_bytes()));
    let scored = close.map(|head| (strsim::osa_distance(&wanted, &analysis.name(head).to_lowercase()), head));
    scored.filter(|&(distance, _)| distance <= allowed).min().map(|(_, head)| head)
}

/// How many ASCII characters of `name` have no partner in `wanted`. Each takes a slip, and counting them is
/// far cheaper than the distance.
fn unmatched_letters(name: &[u8], wanted: &[u8]) -> usize {
    let mut spare = [0u8; 256];
    for &byte in wanted {
        spare[usize::from(byte)] = spare[usize::from(byte)].saturating_add(1);
    }
    let mut unmatched = 0;
    for byte in name.iter().filter(|byte| byte.is_ascii()) {
        match &mut spare[usize::from(byte.to_ascii_lowercase())] {
            0 => unmatched += 1,
            count => *count -= 1,
        }
    }
    unmatched
}
