//! A rule: its alternatives, and the actions and directives in them.

use super::builder::{Builder, Unexpected};
use super::code::{CodeToken, Referent, Scanner, referent};
use super::lexer::{Kind, Token, label_at};
use crate::{Alternative, Comment, CommentKind, MarkKind, Mistake, Rule, Span, Spelling, Word};

impl Builder<'_> {
    /// `tokens` start with a head and a colon.
    pub(super) fn rule(&mut self, tokens: &[Token]) -> Result<(), Unexpected> {
        let (first_alternative, first_word) = (self.tree.alternatives.len(), self.tree.words.len());
        let colon = if tokens[1].kind == Kind::Label { 2 } else { 1 };
        let head = self.word(tokens[0]).ok_or((tokens[0], Mistake::NoStatement))?;
        if colon == 2 {
            self.label(tokens[1]);
        }
        // Actions cannot use the name of a symbol that has a label, as in `exp[left]`.
        let visible_head = if colon == 2 { None } else { Some(head) };
        if let Err(unexpected) = self.alternatives(&tokens[colon..], visible_head) {
            self.tree.alternatives.truncate(first_alternative);
            self.tree.words.truncate(first_word);
            return Err(unexpected);
        }
        self.tree.rules.push(Rule {
            span: head.span.to(tokens[tokens.len() - 1].span),
            head,
            arrow: tokens[colon].span,
            alternatives: first_alternative as u32..self.tree.alternatives.len() as u32,
        });
        Ok(())
    }

    /// `tokens` start with the colon. Bison lets a bar come after a `;`.
    fn alternatives(&mut self, tokens: &[Token], head: Option<Word>) -> Result<(), Unexpected> {
        for with_sign in tokens.chunk_by(|_, next| next.kind != Kind::Bar) {
            let length =
                with_sign.iter().position(|token| token.kind == Kind::Semicolon).unwrap_or(with_sign.len());
            self.alternative(with_sign[0].span.end, &with_sign[1..length], head)?;
            if let Some(&stray) = with_sign[length..].iter().find(|token| token.kind != Kind::Semicolon) {
                return Err((stray, Mistake::NoStatement));
            }
        }
        Ok(())
    }

    fn alternative(
        &mut self,
        after_sign: u32,
        tokens: &[Token],
        head: Option<Word>,
    ) -> Result<(), Unexpected> {
        let first_word = self.tree.words.len();
        let mut visible = Vec::from_iter(head);
        // The end of the last symbol, or of `%empty`.
        let mut body_end = None;
        let mut empty = None;
        let mut rest = tokens;
        while let Some(&token) = rest.split_off_first() {
            let next = rest.first().map(|next| next.kind);
            if let Some(word) = self.word(token) {
                self.tree.words.push(word);
                body_end = Some(token.span.end);
                if next != Some(Kind::Label) {
                    visible.push(word);
                }
                continue;
            }
            match token.kind {
                Kind::Label => self.label(token),
                Kind::Code => self.action(token.span, has_more_to_read(self.text, rest), &visible),
                // The type of a mid-rule action, and old Yacc's sign before an action.
                Kind::Tag | Kind::Equals if next == Some(Kind::Code) => {}
                Kind::Directive if token.span.of(self.text) == "%empty" => {
                    self.mark(token.span, MarkKind::Empty);
                    (body_end, empty) = (Some(token.span.end), Some(token));
                }
                Kind::Directive => self.directive_in_rule(token, rest.split_off_first())?,
                _ => return Err((token, Mistake::NotInRule)),
            }
        }
        if let Some(empty) = empty
            && self.tree.words.len() > first_word
        {
            return Err((empty, Mistake::NotEmpty));
        }
        let body = body_end.map_or(Span::at(after_sign), |end| Span { start: tokens[0].span.start, end });
        let end = tokens.last().map_or(after_sign, |last| last.span.end);
        self.tree.alternatives.push(Alternative {
            body,
            end,
            words: first_word as u32..self.tree.words.len() as u32,
        });
        Ok(())
    }

    fn directive_in_rule(&mut self, directive: Token, argument: Option<&Token>) -> Result<(), Unexpected> {
        let no_argument = (directive, Mistake::NoArgument);
        let &argument = argument.ok_or(no_argument)?;
        let kind = match (directive.span.of(self.text), argument.kind) {
            ("%prec", _) => MarkKind::Prec(self.word(argument).ok_or(no_argument)?.name),
            ("%dprec", Kind::Number) | ("%merge", Kind::Tag) => MarkKind::GlrChoice,
            ("%dprec" | "%merge", _) => return Err(no_argument),
            _ => self.expectation(directive, Some(&argument))?,
        };
        self.mark(argument.span, kind);
        Ok(())
    }

    fn label(&mut self, token: Token) {
        if let Some((name, _)) = label_at(token.span.of(self.text)) {
            let name = self.names.intern(name, Spelling::Bare);
            self.mark(token.span, MarkKind::Label(name));
        }
    }

    /// Marks an action and the symbols that it refers to. `visible` holds the symbols that it can name.
    fn action(&mut self, span: Span, is_mid_rule: bool, visible: &[Word]) {
        /// How many symbols are searched for each reference. The limit keeps a very long body linear.
        const MOST_VISIBLE: usize = 1_000;
        let code = span.of(self.text);
        let placed = |range: std::ops::Range<usize>| {
            Span::new(span.start as usize + range.start, span.start as usize + range.end)
        };
        let (mut references, mut has_numbers, mut reaches_outside) = (Vec::new(), false, false);
        for token in Scanner::new(code) {
            match token {
                CodeToken::Comment(range) => {
                    self.tree.comments.push(Comment { span: placed(range), kind: CommentKind::Plain })
                }
                CodeToken::Reference(offset) => match referent(code, offset) {
                    Referent::Named(range) => references.push(placed(range)),
                    Referent::Outside => reaches_outside = true,
                    Referent::Numbered => has_numbers = true,
                    Referent::Other => {}
                },
                CodeToken::Open | CodeToken::Close | CodeToken::EndOfPrologue => {}
            }
        }
        let uses_values = has_numbers || !references.is_empty();
        self.mark(span, MarkKind::Action { is_mid_rule, uses_values, reaches_outside });
        // A `$` inside the `<type>` of another reference is found out of order.
        references.sort_unstable();
        references.dedup();
        for reference in references {
            if let Some(name) = self.names.find(reference.of(self.text), Spelling::Bare)
                && visible.iter().take(MOST_VISIBLE).any(|word| word.name == name)
            {
                self.mark(reference, MarkKind::Reference(name));
            }
        }
    }
}

/// Whether a symbol or another action is among `tokens`, which makes the action before them a mid-rule one.
fn has_more_to_read(text: &str, mut tokens: &[Token]) -> bool {
    while let Some(token) = tokens.split_off_first() {
        match token.kind {
            Kind::Name | Kind::Character | Kind::String | Kind::Code => return true,
            Kind::Directive if token.span.of(text) == "%prec" => tokens = tokens.get(1..).unwrap_or_default(),
            _ => {}
        }
    }
    false
}
