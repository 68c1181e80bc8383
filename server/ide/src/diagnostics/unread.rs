//! `not-a-grammar`, `too-large` and `unsupported-notation`: why a file gives no grammar.

use grammar_syntax::{Document, Foreign, MOST_BYTES, Span, Unsupported};

use super::{Message, syntax_error};
use crate::phrases::clipped;
use crate::{Code, Diagnostic, Severities, Severity, Unread};

fn error(code: Code, span: Span, message: Message) -> Diagnostic {
    message.into_diagnostic(code, Severity::Error, span, None)
}

impl Unread {
    pub fn too_large(bytes: u64) -> Self {
        let message =
            Message::new(format!("the file has {bytes} bytes, and the limit is {MOST_BYTES} (64 MiB)"));
        Self { is_other_content: false, diagnostics: vec![error(Code::TooLarge, Span::default(), message)] }
    }

    pub fn binary() -> Self {
        Self::other_content(Message::new("this is a binary file, not a grammar"))
    }

    /// Its diagnostics, at the user's severities.
    pub fn at(self, severities: &Severities) -> Vec<Diagnostic> {
        let adjusted = |diagnostic: Diagnostic| {
            Some(Diagnostic { severity: severities.of(diagnostic.code)?, ..diagnostic })
        };
        self.diagnostics.into_iter().filter_map(adjusted).collect()
    }

    fn other_content(message: Message) -> Self {
        Self { is_other_content: true, diagnostics: vec![error(Code::NotAGrammar, Span::default(), message)] }
    }

    pub(crate) fn because(document: &Document, foreign: Foreign) -> Self {
        let errors =
            document.tree().problems.iter().filter(|problem| syntax_error::is_error(problem)).take(10);
        let diagnostics = match foreign {
            Foreign::TooLarge => return Self::too_large(document.text().len_bytes() as u64),
            Foreign::Configuration => {
                let message = Message::new("this looks like configuration or other text, not a grammar");
                return Self::other_content(
                    message.help("if it is a grammar, add the line `# cfgls: symbols=spaced`"),
                );
            }
            Foreign::Blank => errors
                .map(|p| error(Code::SyntaxError, p.span, syntax_error::describe(document, p)))
                .collect(),
            Foreign::Unsupported(form, span) => {
                vec![error(
                    Code::UnsupportedNotation,
                    span,
                    unsupported(form, &clipped(document.slice(span))),
                )]
            }
        };
        if diagnostics.is_empty() {
            return Self::other_content(
                Message::new("the file has no rules").help("a rule looks like `S -> a S b | ε`"),
            );
        }
        Self { is_other_content: false, diagnostics }
    }
}

fn unsupported(form: Unsupported, found: &str) -> Message {
    let (what, help) = match form {
        Unsupported::Ebnf => (
            format!("EBNF operators or actions, as in `{found}`"),
            "write repetitions, options and groups as rules of their own; if this is a terminal, quote it",
        ),
        Unsupported::FeatureStructures => (
            format!("feature structures, as in `{found}`"),
            "give each combination of features a nonterminal of its own",
        ),
        Unsupported::SymbolLists => (
            "counted or headed lists of symbols".to_owned(),
            "keep only the rules, each as `head -> body`: the symbols are found from them",
        ),
        Unsupported::NoArrows => {
            ("rules with no arrow".to_owned(), "put `->` between each head and its alternatives")
        }
        Unsupported::UnknownArrow => (format!("the arrow of `{found}`"), "write `->` or `→` after each head"),
        Unsupported::Title => (
            format!("a title line such as `{found}`"),
            "start it with `#`; if it is a rule, add the line `%start` with the start symbol",
        ),
        Unsupported::CommentedRules => (
            "rules that start with `#`, which makes them comments".to_owned(),
            "remove the `#` before each rule",
        ),
        Unsupported::ForeignComments => (
            "comments written with `--` or `(* *)`".to_owned(),
            "write comments with `#`, `//`, `%%` or `/* */`",
        ),
        Unsupported::SemicolonWeights => (
            format!("weights after a semicolon, as in `{found}`"),
            "write each weight in brackets, as in `[0.5]`",
        ),
        Unsupported::MostlyOtherText => (
            "this notation: most lines are not a name, an arrow and alternatives".to_owned(),
            "write each rule as `head -> body | body`, and start other lines with `#`",
        ),
    };
    Message::new(format!("cfgls does not read {what}")).help(help)
}
