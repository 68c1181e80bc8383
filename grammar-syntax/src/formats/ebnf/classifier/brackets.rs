//! Pairing brackets, and telling which pairs are operators.

use rustc_hash::FxHashSet;

use super::{Classifier, Role, is_whole_alternative};
use crate::formats::ebnf::dialect::{Bracket, BracketUse};
use crate::formats::ebnf::lexer::{Kind, Token};
use crate::{DEEPEST_NESTING, FormatNote, FormatNoteKind, Mistake, Times, Unclear};

/// Two brackets that match. `open` and `close` are indices into a body's tokens.
#[derive(Clone, Copy)]
pub(crate) struct Pair {
    pub(crate) bracket: Bracket,
    pub(crate) open: usize,
    pub(crate) close: usize,
    /// It has a bar between two symbols, not counting the bars of inner pairs.
    pub(crate) has_bar: bool,
    /// A `*`, `+`, `?` or count follows its closing bracket.
    pub(crate) has_postfix: bool,
}

/// Pairs the brackets of `body`, inner ones first. In `( [ )` the parentheses pair, and the `[` stays unpaired.
pub(crate) fn pairs(body: &[Token]) -> Vec<Pair> {
    let (mut pairs, mut open) = (Vec::new(), Vec::<Pair>::new());
    let mut open_of_kind = [0usize; 3];
    for (at, token) in body.iter().enumerate() {
        match token.kind {
            Kind::Open(bracket) => {
                open_of_kind[bracket as usize] += 1;
                open.push(Pair { bracket, open: at, close: at, has_bar: false, has_postfix: false });
            }
            Kind::Bar => {
                let is_before_closer =
                    body.get(at + 1).is_some_and(|next| matches!(next.kind, Kind::Close(_)));
                if let Some(pair) = open.last_mut().filter(|pair| pair.open + 1 < at && !is_before_closer) {
                    pair.has_bar = true;
                }
            }
            Kind::Close(bracket) if open_of_kind[bracket as usize] > 0 => {
                while let Some(pair) = open.pop() {
                    open_of_kind[pair.bracket as usize] -= 1;
                    if pair.bracket == bracket {
                        pairs.push(Pair { close: at, has_postfix: has_postfix(body, at), ..pair });
                        break;
                    }
                }
            }
            _ => {}
        }
    }
    pairs
}

fn has_postfix(body: &[Token], close: usize) -> bool {
    let Some(&sign) = body.get(close + 1).filter(|next| matches!(next.kind, Kind::Postfix | Kind::Count))
    else {
        return false;
    };
    let is_before_operand = body.get(close + 2).is_some_and(|&next| next.starts_operand());
    let is_infix = is_before_operand && (!body[close].touches(sign) || sign.touches(body[close + 2]));
    !is_infix
}

/// Whether the pair could be a class: square brackets around words and signs with no space anywhere, as in `[a+b]`.
pub(crate) fn is_like_a_class(body: &[Token], pair: Pair) -> bool {
    let inside = &body[pair.open + 1..pair.close];
    let may_be_member =
        |token: &Token| token.kind == Kind::Name || !(token.starts_operand() || token.kind == Kind::Bar);
    pair.bracket == Bracket::Square
        && inside.iter().all(may_be_member)
        && inside.iter().any(|token| token.kind == Kind::Name)
        && body[pair.open..=pair.close].windows(2).all(|two| two[0].touches(two[1]))
}

impl Classifier<'_> {
    /// The role of each bracket that is an operator or an error. All other tokens get `None`.
    pub(super) fn bracket_roles(&mut self, body: &[Token]) -> Vec<Option<Role>> {
        let mut roles = vec![None; body.len()];
        let mut is_paired = vec![false; body.len()];
        for pair in pairs(body) {
            (is_paired[pair.open], is_paired[pair.close]) = (true, true);
            if self.is_operator(pair, body[pair.open]) {
                self.suspect_a_macro(pair, body);
                self.suspect_a_class(pair, body);
                let times = [Times::ONCE, Times::OPTION, Times::STAR][pair.bracket as usize];
                (roles[pair.open], roles[pair.close]) = (Some(Role::Open(times)), Some(Role::Close));
            }
        }
        let mut depth = 0;
        for (at, token) in body.iter().enumerate() {
            let (bracket, mistake) = match token.kind {
                Kind::Open(bracket) => (bracket, Mistake::UnclosedBracket),
                Kind::Close(bracket) => (bracket, Mistake::UnopenedBracket),
                _ => continue,
            };
            let is_damage = !is_paired[at] && !self.may_stand_alone(bracket, body, at);
            if mistake == Mistake::UnclosedBracket && (is_damage || roles[at].is_some()) {
                depth += 1;
            } else if roles[at].is_some() {
                depth -= 1;
            }
            if depth > DEEPEST_NESTING {
                self.notes.push(FormatNote::new(token.span, FormatNoteKind::TooDeep));
                return vec![Some(Role::Invalid); body.len()];
            }
            if is_damage {
                self.notes.push(FormatNote::new(token.span, FormatNoteKind::Error(mistake)));
                roles[at] = Some(Role::Invalid);
            }
        }
        roles
    }

    fn is_operator(&mut self, pair: Pair, opener: Token) -> bool {
        let dialect = self.dialect;
        let is_needed = pair.has_bar || pair.has_postfix;
        let is_empty = pair.close == pair.open + 1;
        let is_operator = match dialect.brackets[pair.bracket as usize] {
            BracketUse::Operator => !(is_empty && dialect.is_bare),
            BracketUse::Terminal => false,
            BracketUse::WhereNeeded => is_needed,
        };
        if dialect.brackets_in_doubt[pair.bracket as usize] && !is_needed && !is_empty {
            self.doubt(
                opener.span,
                if is_operator { Unclear::ReadAsOperator } else { Unclear::ReadAsTerminal },
            );
        } else if pair.bracket == Bracket::Curly
            && is_operator
            && dialect.has_signs_after_braces
            && !pair.has_postfix
        {
            self.doubt(opener.span, Unclear::BareBraces);
        }
        is_operator
    }

    /// Notes a doubt for `list(x)`: parentheses that touch a name and group nothing may be a macro's.
    fn suspect_a_macro(&mut self, pair: Pair, body: &[Token]) {
        let Some(&name) = body.get(pair.open.wrapping_sub(1)) else { return };
        let touches_name = name.kind == Kind::Name && name.touches(body[pair.open]);
        if touches_name && pair.bracket == Bracket::Round && !pair.has_bar && !pair.has_postfix {
            self.doubt(name.span, Unclear::Call);
        }
    }

    /// Notes a doubt for `[abc]`: square brackets around characters that are all different may be a class.
    fn suspect_a_class(&mut self, pair: Pair, body: &[Token]) {
        if !(self.dialect.letters_are_in_doubt && is_like_a_class(body, pair)) {
            return;
        }
        let (open, close) = (body[pair.open].span, body[pair.close].span);
        let mut seen = FxHashSet::default();
        if open.gap_to(close).of(self.text).chars().all(|letter| seen.insert(letter)) {
            self.doubt(open.to(close), Unclear::LettersAsOption);
        }
    }

    /// Whether an unpaired bracket is a terminal, and no error. Where terminals are bare, it may be a whole
    /// alternative.
    fn may_stand_alone(&self, bracket: Bracket, body: &[Token], at: usize) -> bool {
        let is_alternative = is_whole_alternative(body, at) && body.len() > 1;
        self.dialect.brackets[bracket as usize] == BracketUse::Terminal
            || (self.dialect.is_bare && is_alternative)
    }
}
