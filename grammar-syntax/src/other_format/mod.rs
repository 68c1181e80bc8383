//! Naming the formats of other tools, so that a refusal can say what a file is.

mod not_context_free;
mod signs;

pub(crate) use self::not_context_free::is_set_builder;
use self::signs::{SIGNS, SURE_SIGNS, recognise};
use crate::choice::MOST_BYTES_JUDGED;
use crate::parsed::Parsed;
use crate::syntax_error::SyntaxError;
use crate::{AsideKind, Family, Foreign, FormatNoteKind, Pattern, Span, Spelling};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OtherFormat {
    Antlr,
    Lark,
    Abnf,
    Peg,
    JflapAutomaton,
    JflapGrammar,
    Lemon,
    Happy,
    Racc,
    Jison,
    Coco,
    /// Menhir or ocamlyacc.
    Menhir,
    Lalrpop,
    Nearley,
    Gold,
    Grmtools,
    /// `{ a^n b^n | n >= 0 }`
    SetNotation,
    /// `aB → ab`
    HeadOfSeveralSymbols,
}

impl OtherFormat {
    /// Whether the tool's files can be taken for Yacc's. In a Yacc file only these are looked for, since the other
    /// tools' signs can be lines of C.
    pub fn is_like_yacc(self) -> bool {
        use OtherFormat::*;
        matches!(self, Lemon | Happy | Racc | Jison | Menhir | Grmtools)
    }

    /// The tool that the ending of a file's name belongs to.
    pub(crate) fn of_file(file_name: &str) -> Option<Self> {
        Some(match file_name.rsplit_once('.')?.1.to_ascii_lowercase().as_str() {
            "g4" => OtherFormat::Antlr,
            "lark" => OtherFormat::Lark,
            "abnf" => OtherFormat::Abnf,
            "peg" | "pegjs" | "peggy" | "pest" | "ohm" => OtherFormat::Peg,
            "mly" => OtherFormat::Menhir,
            "lalrpop" => OtherFormat::Lalrpop,
            "ne" => OtherFormat::Nearley,
            "lemon" => OtherFormat::Lemon,
            "atg" => OtherFormat::Coco,
            _ => return None,
        })
    }
}

/// The other tool or notation that the file is written for, if any. `by_name` is the tool that its name suggests.
pub(crate) fn find(
    parsed: &Parsed,
    by_name: Option<OtherFormat>,
    foreign: Option<Foreign>,
) -> Option<(OtherFormat, Span)> {
    // JFLAP, GBNF and counted lists cannot be mistaken for another tool's files.
    if !matches!(parsed.notation.kind, Family::Plain | Family::Ebnf | Family::Yacc) {
        return None;
    }
    certain(parsed, by_name, foreign).or_else(|| likely(parsed, foreign))
}

/// Looks for the weaker signs. They count only if the file does not read cleanly, or is in a notation that resembles
/// other tools'.
fn likely(parsed: &Parsed, foreign: Option<Foreign>) -> Option<(OtherFormat, Span)> {
    let notation = &parsed.notation;
    let is_yacc = notation.kind == Family::Yacc;
    let is_telling = |(_, error): (Span, SyntaxError)| is_yacc || matches!(error, SyntaxError::Common(_));
    let has_trouble = foreign.is_some() || parsed.syntax_errors().any(is_telling);
    let resembles_others = notation.kind == Family::Ebnf
        || notation.written_arrow() != notation.arrow
        || (notation.arrow == "=" && notation.quoted);
    if !(has_trouble || resembles_others) || matches!(foreign, Some(Foreign::TooLarge | Foreign::Blank)) {
        return None;
    }
    suspected(parsed)
        .filter(|&(format, _)| !is_yacc || format.is_like_yacc())
        // If the file reads without errors, what looks like an action of Coco/R is inside a comment.
        .filter(|&(format, _)| format != OtherFormat::Coco || has_trouble)
}

/// The first line that looks like another tool's.
pub(crate) fn suspected(parsed: &Parsed) -> Option<(OtherFormat, Span)> {
    let is_possible = |&(format, _): &(OtherFormat, Span)| {
        format != OtherFormat::Grmtools || parsed.notation.kind == Family::Yacc
    };
    recognise(&parsed.text, &SIGNS).filter(is_possible)
}

fn certain(
    parsed: &Parsed,
    by_name: Option<OtherFormat>,
    foreign: Option<Foreign>,
) -> Option<(OtherFormat, Span)> {
    let is_declared = parsed.notation.is_pinned("format") || foreign == Some(Foreign::Blank);
    if is_declared {
        return None;
    }
    if let Some(format) = by_name
        && let Some(span) = first_sign_of_misreading(parsed, format).or(foreign.map(|_| Span::default()))
    {
        return Some((format, span));
    }
    // The remaining checks are too slow to run at each keystroke in a large file.
    if parsed.text.len_bytes() > MOST_BYTES_JUDGED {
        return None;
    }
    let is_in_a_comment = |line: Span| {
        let comments = &parsed.tree.comments;
        let before = comments[..comments.partition_point(|it| it.span.start < line.end)].last();
        before.is_some_and(|comment| comment.span.end >= line.end)
    };
    let is_possible = |&(format, line): &(OtherFormat, Span)| {
        (parsed.notation.kind != Family::Yacc || format.is_like_yacc()) && !is_in_a_comment(line)
    };
    recognise(&parsed.text, &SURE_SIGNS).filter(is_possible).or_else(|| not_context_free::find(parsed))
}

/// The first place at which cfgls would misread a file that is named for `format`. These tools quote or name each
/// terminal, so a bare sign is their own syntax.
fn first_sign_of_misreading(parsed: &Parsed, format: OtherFormat) -> Option<Span> {
    let (tree, names) = (&parsed.tree, &parsed.names);
    let is_bare_sign = |name| {
        let text = names.text(name);
        let is_pattern = parsed.notation.kind == Family::Ebnf && Pattern::of(text, Family::Ebnf).is_some();
        names.spelling(name) == Spelling::Bare
            && !is_pattern
            && text.contains(|c: char| !c.is_alphanumeric() && !"_-".contains(c))
    };
    let signs = tree.words.iter().filter(|word| is_bare_sign(word.name)).map(|word| word.span);
    let unread = tree.asides.iter().filter(|aside| !matches!(aside.kind, AsideKind::Start | AsideKind::List));
    let errors =
        tree.notes.iter().filter(|note| matches!(note.kind, FormatNoteKind::Error(_))).map(|note| note.span);
    // In Menhir a leading bar makes no empty alternative, and in a PEG the alternatives are ordered.
    let differs = tree.rules.iter().filter(|rule| match format {
        OtherFormat::Menhir => tree.alternatives[rule.alternatives()].iter().any(|it| it.span().is_empty()),
        OtherFormat::Peg => rule.alternatives().len() > 1 || !tree.nodes.is_empty(),
        _ => false,
    });
    signs.chain(unread.map(|aside| aside.span)).chain(errors).chain(differs.map(|rule| rule.span)).min()
}
