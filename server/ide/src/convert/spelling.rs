//! How each target notation writes a symbol.

use grammar_syntax::internal::is_surely_a_class;
use grammar_syntax::{Pattern, Spelling, c_quoted, is_compact_name, is_empty_spelling, resembles_empty};
use grammar_theory::Terminal;
use rustc_hash::FxHashSet;

use super::names::{allows_name, rename};
use super::target::Target;
use super::{latex, w3c};
use crate::edit::Lexicon;
use crate::symbols::characters::{ClassSyntax, class_spelling};
use crate::wording::phrases::{clipped, empty_letter};
use crate::{Analysis, Refusal};

pub(super) fn respell(
    analysis: &Analysis,
    target: Target,
    lexicon: &mut Lexicon,
    ascii_only: bool,
) -> Result<(), Refusal> {
    let names = rename(analysis, target)?;
    let taken: FxHashSet<&str> = names.iter().map(String::as_str).collect();
    let is_textbook = names.iter().all(|name| is_compact_name(name) && latex::formula(name).is_some())
        && analysis.terminals().all(|terminal| !analysis.name(terminal).starts_with(char::is_uppercase));
    for (symbol, name) in analysis.named().zip(&names) {
        let written = match target {
            Target::Bnf => format!("<{name}>"),
            Target::Latex if !is_textbook => latex::in_angles(name),
            _ => name.clone(),
        };
        lexicon.set(symbol.into(), name.clone(), written);
    }
    for terminal in analysis.terminals() {
        let mut name = analysis.name(terminal).to_owned();
        if target == Target::Ebnf
            && analysis.pattern(terminal) == Some(Pattern::Opaque)
            && !name.starts_with('?')
        {
            name = format!("? {name} ?");
        }
        let is_free = !taken.contains(name.as_str()) && !is_empty_spelling(&name);
        let written = spell(analysis, target, lexicon, terminal, &name, is_free)?;
        lexicon.set(terminal.into(), name, written);
    }
    lexicon.empty = match target {
        Target::Nltk | Target::Jflap => "",
        Target::Spaced if !ascii_only && !taken.contains("ε") => "ε",
        Target::Spaced | Target::Yacc => "%empty",
        Target::Bnf | Target::Ebnf | Target::Gbnf => "\"\"",
        Target::Latex if empty_letter(analysis) == "λ" => "\\lambda",
        Target::Latex => "\\varepsilon",
    }
    .to_owned();
    Ok(())
}

/// `is_free`: no nonterminal has this name, and it is no spelling of the empty body.
fn spell(
    analysis: &Analysis,
    target: Target,
    lexicon: &Lexicon,
    terminal: Terminal,
    name: &str,
    is_free: bool,
) -> Result<String, Refusal> {
    let impossible = |text: &str| Err(Refusal::Impossible(text.replace("{}", &clipped(name.into()))));
    let is_token = name.len() > 1 && !name.contains(char::is_lowercase) && analysis.written(terminal) == name;
    let has_line_break = name.contains(['\n', '\r']);
    Ok(match target {
        // The keyword of `<while> ::= while …` must not become its own rule.
        Target::Ebnf if !is_free && analysis.is_token(terminal) => lexicon.notation.quote(name, '"'),
        Target::Ebnf | Target::Gbnf => {
            with_operators(analysis, target, lexicon, terminal, name, is_free && is_token)
        }
        Target::Yacc if has_line_break => c_quoted(name),
        _ if has_line_break => {
            return impossible(
                "only EBNF, GBNF and Yacc have a way to write the terminal `{}`, which holds a line break",
            );
        }
        Target::Nltk if name.contains('\'') && name.contains('"') => {
            return impossible("NLTK has no way to write the terminal `{}`, which holds both kinds of quote");
        }
        Target::Nltk => lexicon.notation.quote(name, '\''),
        Target::Spaced if is_free && can_stand_bare(name) => name.to_owned(),
        Target::Yacc if is_free && is_token && allows_name(target, name) => name.to_owned(),
        // Bison takes single quotes only around one byte.
        Target::Yacc if name.len() == 1 && name != "'" => lexicon.notation.quote(name, '\''),
        Target::Yacc => format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\"")),
        Target::Spaced | Target::Bnf => lexicon.notation.quote(name, '"'),
        Target::Jflap
            if name
                .parse()
                .is_ok_and(|c: char| !c.is_uppercase() && !c.is_whitespace() && !c.is_control()) =>
        {
            name.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
        }
        Target::Jflap => {
            return impossible(
                "in JFLAP a terminal is one character, and no capital or space, so `{}` cannot be one",
            );
        }
        Target::Latex => latex::terminal(name),
    })
}

/// `is_token`: it is a bare name in capitals, which a plain file leaves to the lexer too.
fn with_operators(
    analysis: &Analysis,
    target: Target,
    lexicon: &Lexicon,
    terminal: Terminal,
    name: &str,
    is_token: bool,
) -> String {
    let is_same_family = (target == Target::Gbnf) == Target::Gbnf.is_that_of(analysis);
    if let Some(set) = analysis.class(terminal) {
        let has_only_ranges = name.as_bytes()[1..name.len() - 1].chunks(3).all(is_plain_range);
        let syntax = if target == Target::Gbnf { ClassSyntax::Gbnf } else { ClassSyntax::W3c };
        let stays = has_only_ranges && is_surely_a_class(name);
        return if stays { name.to_owned() } else { class_spelling(&set, syntax) };
    }
    let word = analysis.symbols.terminals[terminal];
    let own = analysis.document().names().text(word.name);
    let is_angled = analysis.document().names().spelling(word.name) == Spelling::Angled;
    match analysis.pattern(terminal) {
        Some(_) if target == Target::Ebnf || is_same_family => name.to_owned(),
        _ if target == Target::Gbnf => lexicon.notation.quote(name, '"'),
        _ if analysis.is_token(terminal) && (is_angled || !allows_name(target, own)) => format!("<{own}>"),
        _ if analysis.is_token(terminal) => own.to_owned(),
        _ if is_token && allows_name(target, name) && !resembles_empty(name) => name.to_owned(),
        // A literal that the W3C cannot write is split in a later step.
        _ => w3c::literal(name).unwrap_or_else(|| lexicon.notation.quote(name, '"')),
    }
}

/// `a-z`
fn is_plain_range(bytes: &[u8]) -> bool {
    matches!(bytes, [first, b'-', last] if first.is_ascii_alphanumeric() && last.is_ascii_alphanumeric())
}

fn can_stand_bare(terminal: &str) -> bool {
    let has_syntax = terminal
        .contains(|c: char| c.is_whitespace() || "|'\"‘’“”#\\\u{feff}\u{200b}".contains(c))
        || ["//", "/*", "%%", "->", "→"].iter().any(|sign| terminal.contains(sign));
    let is_mixed =
        terminal.contains(char::is_alphanumeric) && terminal.contains(|c| "()[]{}<>,;.".contains(c));
    !has_syntax && !is_mixed
}
