//! Blocks of tokens to rules, in a known dialect.

mod comments;
mod expression;
mod rule;

use super::classifier::{Classifier, Role};
use super::dialect::Dialect;
use super::lexer::{Kind, Token};
use super::statements::{Statement, statements};
use crate::{Aside, AsideKind, Expected, Names, Problem, ProblemKind, Span, Tree, Word};

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, unreachable_pub, unused)]
    grammar,
    "/formats/ebnf/parser/grammar.rs"
);

pub(super) fn parse(text: &str, blocks: &[(u32, &[Token])], dialect: &Dialect, names: &mut Names) -> Tree {
    let mut builder = Builder { text, dialect, names, tree: Tree::default() };
    for &(start, tokens) in blocks {
        builder.tree.blocks.push(start);
        builder.comments(tokens);
        let statements = statements(text, tokens, dialect);
        for statement in &statements {
            match &statement.rule_start {
                Some(rule_start) => builder.rule(statement, rule_start),
                None => builder.line(statement),
            }
        }
        if dialect.is_gbnf {
            super::gbnf::check(text, start, tokens, &statements, &mut builder.tree.notes);
        }
    }
    let mut tree = builder.tree;
    tree.asides.sort_by_key(|aside| aside.span);
    tree.problems.sort_by_key(|problem| problem.span);
    tree.notes.sort_by_key(|note| note.span);
    tree
}

struct Builder<'a> {
    text: &'a str,
    dialect: &'a Dialect,
    names: &'a mut Names,
    tree: Tree,
}

impl Builder<'_> {
    fn classifier(&mut self) -> Classifier<'_> {
        Classifier { text: self.text, dialect: self.dialect, names: self.names, notes: &mut self.tree.notes }
    }

    fn problem(&mut self, span: Span, kind: ProblemKind) {
        self.tree.problems.push(Problem { span, kind });
    }

    /// Records a directive, or a line that is not a rule.
    fn line(&mut self, statement: &Statement) {
        let tokens = &statement.tokens;
        let mut words = Vec::new();
        for &token in tokens.iter().filter(|token| token.is_name()) {
            if let Role::Symbol(name) = self.classifier().symbol(token) {
                words.push(Word { span: token.span, name });
            }
        }
        let kind = match tokens[0].span.of(self.text) {
            "%start" if words.len() == 1 && tokens.len() == 2 => AsideKind::Start,
            "%token" | "%nterm" => AsideKind::List,
            _ => AsideKind::StrayLine,
        };
        if kind == AsideKind::StrayLine {
            let after_head = tokens.get(1).map_or(Span::at(tokens[0].span.end), |token| token.span);
            match tokens[0].kind {
                Kind::Directive => self.problem(tokens[0].span, ProblemKind::UnknownDirective),
                Kind::Name | Kind::Angled => {
                    self.problem(after_head, ProblemKind::Expected(vec![Expected::Arrow]))
                }
                _ => self.problem(tokens[0].span, ProblemKind::Expected(vec![Expected::Head])),
            }
        }
        self.tree.asides.push(Aside { span: statement.span(), kind, words });
    }
}
