//! How each target notation writes a symbol.

use grammar_syntax::{Pattern, Spelling, c_quoted, is_compact_name, is_empty_spelling, resembles_empty};
use grammar_theory::Terminal;
use rustc_hash::FxHashSet;

use super::names::{allows_name, rename};
use super::target::Target;
use crate::edit::Lexicon;
use crate::symbols::characters::{Characters, class_text};
use crate::wording::escaping::latex_character;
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
    let is_textbook = names.iter().all(|name| is_compact_name(name) && name.is_ascii())
        && analysis.terminals().all(|terminal| !analysis.name(terminal).starts_with(char::is_uppercase));
    for (symbol, name) in analysis.named().zip(&names) {
        let written = match target {
            Target::Bnf => format!("<{name}>"),
            Target::Latex if !is_textbook => {
                format!("\\langle \\text{{{}}} \\rangle", latex_with_spaces_kept(name))
            }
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
        Target::Latex
            if name.len() == 1
                && name.starts_with(|c: char| c.is_ascii_lowercase() || c.is_ascii_digit()) =>
        {
            name.to_owned()
        }
        Target::Latex => format!("\\texttt{{{}}}", latex_with_spaces_kept(name)),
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
        let is_range = |bytes: &[u8]| match bytes {
            [first, b'-', last] => first.is_ascii_alphanumeric() && last.is_ascii_alphanumeric(),
            _ => false,
        };
        let has_only_ranges = name.as_bytes()[1..name.len() - 1].chunks(3).all(is_range);
        return if has_only_ranges && name.len() > 2 {
            name.to_owned()
        } else if target == Target::Gbnf {
            class_text(&set)
        } else {
            class_spelling(&set)
        };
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
        _ => lexicon.notation.quote(name, '"'),
    }
}

/// Spells a class so that no dialect mistakes it for an option such as `[ab]`, adding an escape if needed.
pub(super) fn class_spelling(set: &Characters) -> String {
    let text = class_text(set);
    let is_plain_range = |range: &regex_syntax::hir::ClassUnicodeRange| {
        let is_alone = set.ranges().len() == 1 && range.len() > 1;
        let is_of_one_kind = |test: fn(&char) -> bool| test(&range.start()) && test(&range.end());
        let is_simple = [char::is_ascii_lowercase, char::is_ascii_uppercase, char::is_ascii_digit]
            .into_iter()
            .any(is_of_one_kind);
        (is_alone && is_simple)
            || matches!((range.start(), range.end()), ('a', 'z') | ('A', 'Z') | ('0' | '1', '9'))
    };
    let is_clear = text.starts_with("[^")
        || (!text.contains(['"', '\'', ' ']) && (text.contains('\\') || set.iter().any(is_plain_range)));
    if is_clear {
        return text;
    }
    let escaped =
        |c: char| if c.is_ascii() { format!("\\x{:02X}", c as u32) } else { format!("\\U{:08X}", c as u32) };
    let mut letters = text[1..].chars();
    let first = letters
        .next()
        .map_or(String::new(), |first| if first == '\\' { first.to_string() } else { escaped(first) });
    format!("[{first}{}", letters.as_str().replace('"', "\\x22").replace('\'', "\\x27").replace(' ', "\\x20"))
}

fn can_stand_bare(terminal: &str) -> bool {
    let has_syntax = terminal
        .contains(|c: char| c.is_whitespace() || "|'\"‘’“”#\\\u{feff}\u{200b}".contains(c))
        || ["//", "/*", "%%", "->", "→"].iter().any(|sign| terminal.contains(sign));
    let is_mixed =
        terminal.contains(char::is_alphanumeric) && terminal.contains(|c| "()[]{}<>,;.".contains(c));
    !has_syntax && !is_mixed
}

fn latex_with_spaces_kept(text: &str) -> String {
    text.chars().map(|c| if c == ' ' { "\\ ".to_owned() } else { latex_character(c) }).collect()
}
