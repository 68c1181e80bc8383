//! Every statement that is not a rule.

use super::builder::{Builder, Unexpected};
use super::lexer::{Kind, Token};
use crate::{Aside, AsideKind, Grouping, MarkKind, Mistake, Span, Word};

/// The directives of Bison and Berkeley Yacc that say nothing about symbols or conflicts.
const SETTINGS: [&str; 25] = [
    "code",
    "debug",
    "defines",
    "error-verbose",
    "file-prefix",
    "fixed-output-files",
    "header",
    "ident",
    "initial-action",
    "language",
    "lex-param",
    "locations",
    "name-prefix",
    "no-lines",
    "nondeterministic-parser",
    "output",
    "param",
    "parse-param",
    "pure-parser",
    "require",
    "skeleton",
    "token-table",
    "union",
    "verbose",
    "yacc",
];

/// The setting's name, and its older one.
const KEEP_UNREACHABLE_STATES: [&str; 2] = ["lr.keep-unreachable-state", "lr.keep-unreachable-states"];

#[derive(Clone, Copy, PartialEq)]
enum List {
    Tokens,
    Level(Grouping),
    Types,
    Nonterminals,
    /// `%destructor` and `%printer`
    WithCode,
}

impl Builder<'_> {
    pub(super) fn declaration(&mut self, tokens: &[Token]) -> Result<(), Unexpected> {
        let first = tokens[0];
        let length = tokens.iter().position(|token| token.kind == Kind::Semicolon).unwrap_or(tokens.len());
        let mut taken = 1;
        match first.kind {
            Kind::Separator => self.mark(first.span, MarkKind::Separator),
            Kind::Prologue => self.mark(first.span, MarkKind::ForTheParser),
            Kind::Epilogue => {
                let code = Span { start: first.span.start + 2, ..first.span };
                self.mark(Span { end: code.start, ..first.span }, MarkKind::Separator);
                if !code.of(self.text).trim().is_empty() {
                    self.mark(code, MarkKind::ForTheParser);
                }
            }
            Kind::Directive => {
                let last = tokens.get(length).unwrap_or(&tokens[length - 1]);
                self.directive(first, &tokens[1..length], first.span.to(last.span))?;
                taken = length;
            }
            _ => taken = 0,
        }
        match tokens[taken..].iter().find(|token| token.kind != Kind::Semicolon) {
            Some(&stray) => Err((stray, Mistake::NoStatement)),
            None => Ok(()),
        }
    }

    fn directive(&mut self, directive: Token, arguments: &[Token], whole: Span) -> Result<(), Unexpected> {
        let name = directive.span.of(self.text)[1..].replace('_', "-");
        if !matches!(name.as_str(), "start" | "token" | "nterm") {
            self.mark(whole, MarkKind::ForTheParser);
        }
        let list = match name.as_str() {
            "start" => return self.start(directive, arguments),
            "token" | "term" => List::Tokens,
            "left" => List::Level(Grouping::Left),
            "right" => List::Level(Grouping::Right),
            "nonassoc" | "binary" => List::Level(Grouping::NonAssociative),
            "precedence" => List::Level(Grouping::Undeclared),
            "type" => List::Types,
            "nterm" => List::Nonterminals,
            "destructor" | "printer" => List::WithCode,
            _ => return self.setting(&name, directive, arguments, whole),
        };
        match list {
            List::Level(grouping) => self.mark(directive.span, MarkKind::Level(grouping)),
            List::Types | List::Nonterminals | List::WithCode => self.mark(whole, MarkKind::Listing),
            List::Tokens => {}
        }
        let words = self.symbols(list, arguments)?;
        if arguments.is_empty() {
            return Err((directive, Mistake::NoArgument));
        }
        self.tree.asides.push(Aside { span: whole, kind: AsideKind::List, words });
        Ok(())
    }

    /// Reads `%start`. Each symbol that it names becomes a statement of its own in the tree.
    fn start(&mut self, directive: Token, arguments: &[Token]) -> Result<(), Unexpected> {
        if let Some(&stray) = arguments.iter().find(|token| token.kind != Kind::Name) {
            return Err((stray, Mistake::NotInDeclaration));
        }
        let words: Vec<Word> = arguments.iter().filter_map(|&token| self.word(token)).collect();
        for (index, &word) in words.iter().enumerate() {
            let span = if index == 0 { directive.span.to(word.span) } else { word.span };
            self.tree.asides.push(Aside { span, kind: AsideKind::Start, words: vec![word] });
        }
        if words.is_empty() { Err((directive, Mistake::NoArgument)) } else { Ok(()) }
    }

    fn symbols(&mut self, list: List, arguments: &[Token]) -> Result<Vec<Word>, Unexpected> {
        let (mut words, mut is_typed) = (Vec::new(), list == List::WithCode);
        // The last token declared, to which a following number or alias belongs.
        let mut latest = None;
        for &token in arguments {
            let Some(word) = self.word(token) else {
                match (token.kind, latest) {
                    (Kind::Tag, _) => (is_typed, latest) = (true, None),
                    (Kind::Number, Some(name)) if self.number(token) == Some(0) => {
                        self.mark(token.span, MarkKind::EndOfInput(name))
                    }
                    (Kind::Number | Kind::Translate, Some(_)) | (Kind::EndOfTranslate, None) => {}
                    (Kind::Code, _) if list == List::WithCode => {}
                    _ => return Err((token, Mistake::NotInDeclaration)),
                }
                continue;
            };
            words.push(word);
            if list == List::Tokens
                && token.kind == Kind::String
                && let Some(name) = latest.take()
            {
                self.mark(word.span, MarkKind::Alias { string: word.name, token: name });
                continue;
            }
            if matches!(list, List::Tokens | List::Level(_)) {
                self.mark(word.span, MarkKind::Token(word.name));
                latest = Some(word.name);
            }
            if let List::Level(_) = list {
                self.mark(word.span, MarkKind::Ranked(word.name));
            }
            if list == List::Nonterminals {
                self.mark(word.span, MarkKind::Nonterminal(word.name));
            }
            if is_typed {
                self.mark(word.span, MarkKind::Typed(word.name));
            }
        }
        Ok(words)
    }

    fn setting(
        &mut self,
        name: &str,
        directive: Token,
        arguments: &[Token],
        whole: Span,
    ) -> Result<(), Unexpected> {
        let is_foreign = |token: &&Token| matches!(token.kind, Kind::Error | Kind::Colon | Kind::Bar);
        if let Some(&stray) = arguments.iter().find(is_foreign) {
            return Err((stray, Mistake::NotInDeclaration));
        }
        let argument =
            |index: usize| Some(arguments.get(index)?.span.of(self.text).trim_matches(['"', '{', '}', ' ']));
        let kind = match name {
            "expect" | "expect-rr" => self.expectation(directive, arguments.first())?,
            "glr-parser" => MarkKind::Glr,
            "default-prec" => MarkKind::DefaultPrecedence(true),
            "no-default-prec" => MarkKind::DefaultPrecedence(false),
            "define" => match (argument(0), argument(1)) {
                (Some("lr.type"), Some("ielr")) => MarkKind::Ielr,
                (Some("lr.type"), Some("canonical-lr")) => MarkKind::CanonicalLr,
                (Some(key), None | Some("true"))
                    if KEEP_UNREACHABLE_STATES.contains(&&*key.replace('_', "-")) =>
                {
                    MarkKind::KeepsUnreachableStates
                }
                _ => return Ok(()),
            },
            _ if SETTINGS.contains(&name) => return Ok(()),
            _ => return Err((directive, Mistake::UnknownDirective)),
        };
        self.mark(whole, kind);
        Ok(())
    }

    pub(super) fn expectation(
        &self,
        directive: Token,
        argument: Option<&Token>,
    ) -> Result<MarkKind, Unexpected> {
        let count = argument.and_then(|&token| self.number(token)).ok_or((directive, Mistake::NoArgument))?;
        let is_shift_reduce = directive.span.of(self.text) == "%expect";
        Ok(if is_shift_reduce {
            MarkKind::ShiftReduceExpected(count)
        } else {
            MarkKind::ReduceReduceExpected(count)
        })
    }
}
