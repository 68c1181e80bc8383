//! Comments, and the pins in them.

use super::Builder;
use crate::formats::ebnf::lexer::{Kind, Token};
use crate::pins::{kind_of_any_comment, pins_at};
use crate::{Aside, AsideKind, Comment, CommentKind, ProblemKind, Span, Spelling, Word};

impl Builder<'_> {
    pub(super) fn comments(&mut self, block: &[Token]) {
        for (index, &token) in block.iter().enumerate().filter(|(_, token)| token.is_comment()) {
            let span = token.span;
            let starts_line = index == 0 || block[index - 1].kind == Kind::Newline;
            let mut kind = kind_of_any_comment(span.of(self.text));
            if token.kind == Kind::UnclosedComment {
                self.problem(Span { end: span.start + 2, ..span }, ProblemKind::UnclosedComment);
                kind = CommentKind::Plain;
            } else if !starts_line {
                if kind == CommentKind::Pin {
                    self.problem(span, ProblemKind::TrailingPin);
                }
                kind = CommentKind::Plain;
            } else if kind == CommentKind::Pin {
                self.pins(span);
            }
            self.tree.comments.push(Comment { span, kind });
        }
    }

    fn pins(&mut self, comment: Span) {
        for pin in pins_at(self.text, comment) {
            let span = pin.span;
            if !pin.is_known_in_ebnf() {
                self.problem(span, ProblemKind::UnknownPin);
            } else if pin.key == "start" {
                let name = match pin.value.strip_prefix('<').and_then(|name| name.strip_suffix('>')) {
                    Some(name) => self.names.intern(name, Spelling::Angled),
                    None => self.names.intern(pin.value, Spelling::Bare),
                };
                self.tree.asides.push(Aside {
                    span: comment,
                    kind: AsideKind::Start,
                    words: vec![Word { span, name }],
                });
            }
        }
    }
}
