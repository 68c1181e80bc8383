//! `not-a-grammar`, `too-large` and `unsupported-notation`: why a file gives no grammar.

use grammar_syntax::internal::{other_tool, syntax_errors};
use grammar_syntax::{
    DEEPEST_NESTING, Document, Foreign, FormatNote, FormatNoteKind, MOST_BYTES, MOST_COPIES, OtherFormat,
    Span, Unsupported,
};

use crate::findings::Message;
use crate::marking::task::Task;
use crate::symbols::lowering::MOST_COPIED_SYMBOLS;
use crate::wording::phrases::clipped;
use crate::wording::syntax_error;
use crate::{Code, Diagnostic, Severities, Severity, Unread, formats};

fn error(code: Code, span: Span, message: Message) -> Diagnostic {
    message.into_diagnostic(code, Severity::Error, span, None)
}

impl Unread {
    pub fn too_large(bytes: u64) -> Self {
        let message =
            Message::new(format!("the file has {bytes} bytes, and the limit is {MOST_BYTES} (64 MiB)"));
        Self { is_other_content: false, diagnostics: vec![error(Code::TooLarge, Span::default(), message)] }
    }

    pub(crate) fn past_a_limit(document: &Document) -> Option<Self> {
        let (span, message) = excess(document)?;
        Some(Self { is_other_content: false, diagnostics: vec![error(Code::TooLarge, span, message)] })
    }

    pub(crate) fn too_many_copies(count: Span) -> Self {
        let message = Message::new(format!(
            "with this one, the file's counts add more than the limit of {MOST_COPIED_SYMBOLS} symbols"
        ));
        Self { is_other_content: false, diagnostics: vec![error(Code::TooLarge, count, message)] }
    }

    pub fn binary() -> Self {
        Self::other_content(Message::new("this is a binary file, not a grammar"))
    }

    /// Its diagnostics, at the user's severities.
    pub fn at(self, severities: &Severities) -> Vec<Diagnostic> {
        let adjusted = |diagnostic: Diagnostic| {
            Some(Diagnostic {
                severity: severities.of(diagnostic.code)?.max(diagnostic.severity),
                ..diagnostic
            })
        };
        self.diagnostics.into_iter().filter_map(adjusted).collect()
    }

    fn other_content(message: Message) -> Self {
        Self { is_other_content: true, diagnostics: vec![error(Code::NotAGrammar, Span::default(), message)] }
    }

    /// For a file that is written for another tool, or that an editor has decoded wrongly.
    pub(crate) fn for_other_tool(document: &Document, foreign: Option<Foreign>) -> Option<Self> {
        if let Some((format, span)) = other_tool(document, foreign) {
            return Some(Self::unsupported(span, other_format(format)));
        }
        if matches!(foreign, Some(Foreign::Configuration | Foreign::Unsupported(..))) {
            return Some(Self::unsupported(undecoded_arrow(document)?, undecoded()));
        }
        None
    }

    /// A file with a task and no rule yet. That is no error, but a faulty pin is.
    fn exercise(document: &Document, task: Task) -> Self {
        let faulty = task
            .errors
            .into_iter()
            .map(|(span, message)| error(Code::SyntaxError, span, Message::new(message)));
        let mut diagnostics: Vec<_> = faulty.collect();
        if let Some(pin) = task.language.map(|(span, _)| span).or(task.forms.first().map(|&(span, _)| span)) {
            let help = formats::of(document.notation().kind()).advice_without_rules(document);
            let message = Message::new("this exercise has no rule yet").help(help);
            diagnostics.push(message.into_diagnostic(Code::WrongLanguage, Severity::Hint, pin, None));
        }
        Self { is_other_content: false, diagnostics }
    }

    fn unsupported(span: Span, message: Message) -> Self {
        Self { is_other_content: false, diagnostics: vec![error(Code::UnsupportedNotation, span, message)] }
    }

    pub(crate) fn because(document: &Document, foreign: Foreign) -> Self {
        let diagnostics = match foreign {
            Foreign::TooLarge => return Self::too_large(document.text().len_bytes() as u64),
            Foreign::Configuration => {
                let message = Message::new("this looks like configuration or other text, not a grammar");
                let pin =
                    if document.notation().operators().is_some() { "format=ebnf" } else { "symbols=spaced" };
                return Self::other_content(
                    message.help(format!("if it is a grammar, add the line `# cfgls: {pin}`")),
                );
            }
            Foreign::Blank => syntax_errors(document)
                .take(1)
                .map(|(span, found)| {
                    error(Code::SyntaxError, span, syntax_error::describe(document, span, found))
                })
                .collect(),
            Foreign::Unsupported(form, span) => {
                vec![error(
                    Code::UnsupportedNotation,
                    span,
                    unsupported(form, &clipped(document.slice(span))),
                )]
            }
        };
        let task = Task::of(document);
        if diagnostics.is_empty() && (task.is_set() || !task.errors.is_empty()) {
            return Self::exercise(document, task);
        }
        if diagnostics.is_empty() {
            let help = formats::of(document.notation().kind()).advice_without_rules(document);
            return Self::other_content(Message::new("the file has no rules").help(help));
        }
        Self { is_other_content: false, diagnostics }
    }
}

fn other_format(format: OtherFormat) -> Message {
    let as_ebnf = "write it as EBNF: only the rules, with `|` between alternatives and `?`, `*` and `+` after their operands";
    let as_yacc = "write it as Yacc: declarations, `%%`, and rules such as `sum : sum '+' term | term ;`";
    let (what, help) = match format {
        OtherFormat::Antlr => ("ANTLR grammars", as_ebnf),
        OtherFormat::Lark => ("Lark grammars", as_ebnf),
        OtherFormat::Abnf => ("ABNF", as_ebnf),
        OtherFormat::Peg => (
            "parsing expression grammars (PEG)",
            "their ordered choice and lookahead have no counterpart in a context-free grammar",
        ),
        OtherFormat::JflapAutomaton => {
            ("a JFLAP automaton", "convert it to a grammar in JFLAP, and save that")
        }
        OtherFormat::JflapGrammar => {
            ("JFLAP's XML with other text before it", "start the file with `<?xml` or `<structure>`")
        }
        OtherFormat::Coco => (
            "Coco/R's actions between `(.` and `.)`",
            "remove them, or write them as comments between `(*` and `*)`",
        ),
        OtherFormat::Lemon => ("Lemon grammars", as_yacc),
        OtherFormat::Menhir => ("Menhir or ocamlyacc grammars", as_yacc),
        OtherFormat::Grmtools => ("the grammars of grmtools, whose rules have types", as_yacc),
        OtherFormat::Lalrpop => ("LALRPOP grammars", as_ebnf),
        OtherFormat::Nearley => ("nearley grammars", as_ebnf),
        OtherFormat::Gold => ("GOLD grammars", as_ebnf),
        OtherFormat::SetNotation => (
            "set notation, which describes a language and is no grammar",
            "write rules for it, as `S -> aSb | ε` is for `{ a^n b^n | n >= 0 }`",
        ),
        OtherFormat::HeadOfSeveralSymbols => (
            "a head of several symbols, which no context-free rule has",
            "give each rule one nonterminal as its head; if this is one name, write it in angle brackets",
        ),
        OtherFormat::Happy => ("Happy grammars", as_yacc),
        OtherFormat::Racc => ("Racc grammars", as_yacc),
        OtherFormat::Jison => ("Jison's `%lex` section", "move it to a file of its own"),
        _ => ("this format", as_ebnf),
    };
    Message::new(format!("cfgls does not read {what}")).help(help)
}

/// The first U+FFFD that stands where the arrow of a rule would.
fn undecoded_arrow(document: &Document) -> Option<Span> {
    const MOST_LINES: usize = 20;
    let follows_head = |line: &&grammar_syntax::Aside| {
        let text = document.slice(line.span);
        text.split_once('\u{fffd}').is_some_and(|(head, _)| grammar_syntax::is_name(head.trim_end()))
    };
    let mut lines = document.tree().asides.iter().take(MOST_LINES).filter(follows_head);
    let (first, _second) = (lines.next()?, lines.next()?);
    Some(first.span)
}

fn undecoded() -> Message {
    Message::new("the arrows of this file were lost when it was decoded")
        .help("open it again in its own encoding, such as GBK or Shift JIS, and do not save it before that")
}

fn unsupported(form: Unsupported, found: &str) -> Message {
    let (what, help) = match form {
        Unsupported::Ebnf => (
            format!("`{found}` among plain rules"),
            "if it is a terminal, quote it; if the file is EBNF, add the line `# cfgls: format=ebnf` at its top",
        ),
        Unsupported::FeatureStructures => (
            format!("feature structures, as in `{found}`"),
            "give each combination of features a nonterminal of its own",
        ),
        Unsupported::SymbolLists => (
            "these lists of symbols".to_owned(),
            "it reads counted terminals, counted nonterminals, the start symbol and counted productions, each on a line; check the counts, and that the productions begin within the first 32 KiB",
        ),
        Unsupported::NoArrows => {
            ("rules with no arrow".to_owned(), "put `->` between each head and its alternatives")
        }
        Unsupported::UnknownArrow => (format!("the arrow of `{found}`"), "write `->` or `→` after each head"),
        _ => (
            "this notation: most lines are not a name, an arrow and alternatives".to_owned(),
            "write each rule as `head -> body | body`, and start other lines with `#`",
        ),
    };
    Message::new(format!("cfgls does not read {what}")).help(help)
}

/// The first place that is past a limit.
fn excess(document: &Document) -> Option<(Span, Message)> {
    let describe = |note: &FormatNote| match note.kind {
        FormatNoteKind::TooDeep => {
            Some(format!("the nesting here is deeper than the limit of {DEEPEST_NESTING}"))
        }
        FormatNoteKind::TooManyCopies => {
            Some(format!("the counts here multiply to more than the limit of {MOST_COPIES}"))
        }
        _ => None,
    };
    document.tree().notes.iter().find_map(|note| Some((note.span, Message::new(describe(note)?))))
}
