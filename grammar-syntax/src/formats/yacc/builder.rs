//! Building the tree from blocks of tokens.

use super::blocks::is_head;
use super::lexer::{Kind, Token};
use super::literal::without_c_escapes;
use crate::characters::starts_line;
use crate::pins::{kind_of_any_comment, pins_at};
use crate::{
    Aside, AsideKind, Comment, CommentKind, FormatNote, FormatNoteKind, Mark, MarkKind, Mistake, Names,
    Problem, ProblemKind, Span, Spelling, Tree, Word,
};

pub(super) struct Builder<'a> {
    pub(super) text: &'a str,
    pub(super) names: &'a mut Names,
    pub(super) tree: Tree,
}

/// The token at which a statement stops making sense.
pub(super) type Unexpected = (Token, Mistake);

pub(super) fn build(text: &str, blocks: &[&[Token]], names: &mut Names) -> Tree {
    let mut builder = Builder { text, names, tree: Tree::default() };
    let mut statement = Vec::new();
    for (index, block) in blocks.iter().enumerate() {
        builder.tree.blocks.push(if index == 0 { 0 } else { block[0].span.start });
        statement.clear();
        for &token in *block {
            if token.kind == Kind::Comment {
                builder.comment(token.span);
            } else {
                statement.push(token);
            }
        }
        builder.statement(&statement);
    }
    // Comments inside code, and a statement's errors, were added out of order.
    builder.tree.comments.sort_by_key(|comment| comment.span);
    builder.tree.problems.sort_by_key(|problem| problem.span);
    builder.tree
}

impl Builder<'_> {
    fn statement(&mut self, tokens: &[Token]) {
        let (Some(first), Some(last)) = (tokens.first(), tokens.last()) else { return };
        let (known_marks, known_comments) = (self.tree.marks.len(), self.tree.comments.len());
        let is_rule = is_head(tokens);
        let Err((unexpected, mistake)) = (if is_rule { self.rule(tokens) } else { self.declaration(tokens) })
        else {
            return;
        };
        // A broken declaration keeps its marks, since otherwise each use of its tokens would be reported too.
        if is_rule {
            self.tree.marks.truncate(known_marks);
            self.tree.comments.truncate(known_comments);
        }
        self.complain(unexpected, mistake);
        let words = tokens.iter().filter_map(|&token| self.word(token)).collect();
        let kind = if is_rule { AsideKind::BrokenRule } else { AsideKind::StrayLine };
        self.tree.asides.push(Aside { span: first.span.to(last.span), kind, words });
    }

    fn complain(&mut self, token: Token, mistake: Mistake) {
        let (span, written) = (token.span, token.span.of(self.text));
        let opener =
            ["/*", "%{", "%?", "{", "'", "\""].into_iter().find(|&opener| written.starts_with(opener));
        let mut note =
            |span, mistake| self.tree.notes.push(FormatNote::new(span, FormatNoteKind::Error(mistake)));
        let Some(opener) = opener else { return note(span, mistake) };
        let start = Span { end: span.start + opener.len() as u32, ..span };
        match (token.kind, opener) {
            (Kind::Error, "'" | "\"") => {
                self.tree.problems.push(Problem { span, kind: ProblemKind::UnclosedQuote })
            }
            (Kind::Error, _) => note(start, Mistake::NeverClosed),
            (Kind::Code, _) => note(start, mistake),
            _ => note(span, mistake),
        }
    }

    fn comment(&mut self, span: Span) {
        let starts_line = starts_line(self.text, span.start);
        let kind = kind_of_any_comment(span.of(self.text));
        if kind == CommentKind::Pin && !starts_line {
            self.tree.problems.push(Problem { span, kind: ProblemKind::TrailingPin });
        } else if kind == CommentKind::Pin {
            for pin in pins_at(self.text, span).filter(|pin| !pin.is_known()) {
                self.tree.problems.push(Problem { span: pin.span, kind: ProblemKind::UnknownPin });
            }
        }
        self.tree.comments.push(Comment { span, kind: if starts_line { kind } else { CommentKind::Plain } });
    }

    /// The symbol that `token` writes, if it writes one.
    pub(super) fn word(&mut self, token: Token) -> Option<Word> {
        let written = token.span.of(self.text);
        let name = match token.kind {
            Kind::Name => self.names.intern(written, Spelling::Bare),
            Kind::Character | Kind::String => {
                let spelling =
                    if token.kind == Kind::String { Spelling::YACC_STRING } else { Spelling::Quoted };
                self.names.intern(&without_c_escapes(&written[1..written.len() - 1]), spelling)
            }
            _ => return None,
        };
        Some(Word { span: token.span, name })
    }

    pub(super) fn mark(&mut self, span: Span, kind: MarkKind) {
        self.tree.marks.push(Mark { span, kind });
    }

    pub(super) fn number(&self, token: Token) -> Option<u32> {
        let written = token.span.of(self.text);
        match written.strip_prefix("0x").or(written.strip_prefix("0X")) {
            Some(digits) => u32::from_str_radix(digits, 16).ok(),
            None => written.parse().ok(),
        }
    }
}
