//! The meaning of a set's pattern, and of the lines that give each word variable its letters.

use grammar_syntax::Span;
use grammar_syntax::internal::{Expression, Item as Written, Node, Operator, Piece, SetError, SetText};
use grammar_theory::Terminal;
use grammar_theory::internal::{Item, Set, Term, Test};

use super::language::Letters;

const MOST_QUANTITIES: usize = 40;
const MOST_HIDDEN_NUMBERS: usize = 2;
const LONGEST_WORD: usize = 1_000;

pub(super) type Lowered<T> = Result<T, SetError>;

pub(super) struct Lowering<'a> {
    pub(super) set: Set,
    pub(super) letters: &'a mut Letters,
    /// For each word variable: its name, and the sign after its alphabet.
    pub(super) words: Vec<(char, Option<char>)>,
    /// For each number variable: its name, its quantity, and its first place.
    numbers: Vec<(char, usize, Span)>,
}

pub(super) fn lower_set(text: &SetText, pattern: &[Written], letters: &mut Letters) -> Lowered<Set> {
    let mut lowering = Lowering { set: Set::default(), letters, words: Vec::new(), numbers: Vec::new() };
    let conditions = with_shared_endings(&text.conditions)?;
    let mut declarations = Vec::new();
    for condition in &conditions {
        find_declarations(condition, &mut declarations);
    }
    if let Some(domain) = &text.domain {
        let [Written { piece: Piece::Letter(name), .. }] = pattern else {
            return Err(SetError::new(
                domain.span,
                "only one word variable can have its letters before the colon",
            ));
        };
        declarations.push((*name, domain));
    }
    for &(name, alphabet) in &declarations {
        lowering.declare(name, alphabet)?;
    }
    for item in pattern {
        lowering.item(item)?;
    }
    for (index, (name, alphabet)) in declarations.into_iter().enumerate() {
        if !lowering.set.pattern.iter().any(|item| matches!(item, Item::Word(used, _) if *used == index)) {
            return Err(SetError::new(alphabet.span, format!("the word `{name}` is not in the pattern")));
        }
    }
    for condition in &conditions {
        let formula = lowering.required(condition)?;
        lowering.set.condition.require(formula);
    }
    lowering.require_bounded_numbers()?;
    Ok(lowering.set)
}

/// `n, m >= 0` is `n >= 0, m >= 0`.
fn with_shared_endings(conditions: &[Expression]) -> Lowered<Vec<Expression>> {
    let mut whole: Vec<Expression> = Vec::new();
    for condition in conditions.iter().rev() {
        if !matches!(condition.node, Node::Name(_) | Node::Length(_) | Node::Count(..)) {
            whole.push(condition.clone());
            continue;
        }
        let lone = || SetError::new(condition.span, "this is no condition");
        let mut model = whole.last().ok_or_else(lone)?;
        while let Node::Binary(first, Operator::And | Operator::Or, _) = &model.node {
            model = first;
        }
        let mut shared = model.clone();
        match &mut shared.node {
            Node::Binary(subject, ..) | Node::Parity(subject, _)
                if !matches!(subject.node, Node::Number(_)) =>
            {
                **subject = condition.clone()
            }
            _ => return Err(lone()),
        }
        whole.push(shared);
    }
    whole.reverse();
    Ok(whole)
}

fn find_declarations<'a>(condition: &'a Expression, found: &mut Vec<(char, &'a Expression)>) {
    match &condition.node {
        Node::Binary(one, Operator::And, other) => {
            find_declarations(one, found);
            find_declarations(other, found);
        }
        Node::Binary(subject, Operator::In, alphabet) => {
            if let (Node::Name(name), Node::Alphabet(..)) = (&subject.node, &alphabet.node) {
                found.push((*name, alphabet));
            }
        }
        _ => {}
    }
}

impl Lowering<'_> {
    fn new_quantity(&mut self, span: Span) -> Lowered<usize> {
        if self.set.quantities == MOST_QUANTITIES {
            return Err(SetError::new(
                span,
                format!("a set may have at most {MOST_QUANTITIES} variables and counts"),
            ));
        }
        self.set.quantities += 1;
        Ok(self.set.quantities - 1)
    }

    pub(super) fn word_called(&self, name: char) -> Option<usize> {
        self.words.iter().position(|&(known, _)| known == name)
    }

    pub(super) fn length_of(&self, word: usize) -> Term {
        self.set.words[word]
            .iter()
            .fold(Term::default(), |sum, &(_, count)| sum.plus(1, &Term::quantity(count)))
    }

    pub(super) fn number_called(&mut self, name: char, span: Span) -> Lowered<Term> {
        if let Some(&(_, quantity, _)) = self.numbers.iter().find(|&&(known, ..)| known == name) {
            return Ok(Term::quantity(quantity));
        }
        let quantity = self.new_quantity(span)?;
        self.numbers.push((name, quantity, span));
        Ok(Term::quantity(quantity))
    }

    fn declare(&mut self, name: char, alphabet: &Expression) -> Lowered<()> {
        let (Node::Alphabet(members, sign), None) = (&alphabet.node, self.word_called(name)) else {
            return Err(SetError::new(alphabet.span, format!("`{name}` has its letters already")));
        };
        let mut letters: Vec<Terminal> = members.iter().map(|member| self.letters.number(member)).collect();
        letters.sort_unstable();
        letters.dedup();
        let counted = letters
            .into_iter()
            .map(|letter| Ok((letter, self.new_quantity(alphabet.span)?)))
            .collect::<Lowered<_>>()?;
        self.set.words.push(counted);
        self.words.push((name, *sign));
        let length = self.length_of(self.words.len() - 1);
        let size = match sign {
            Some('*') => return Ok(()),
            Some(_) => self.set.condition.atom(length, Test::Zero).negated(),
            None => self.set.condition.atom(length.plus(-1, &Term::constant(1)), Test::Zero),
        };
        self.set.condition.require(size);
        Ok(())
    }

    fn item(&mut self, item: &Written) -> Lowered<()> {
        let variable =
            |item: &Written| if let Piece::Letter(name) = item.piece { self.word_called(name) } else { None };
        let (base, exponent) = match &item.piece {
            Piece::Letter(_) if variable(item).is_some() => {
                self.set.pattern.extend(variable(item).map(|word| Item::Word(word, false)));
                return Ok(());
            }
            Piece::Group(branches) if branches.len() == 1 => {
                return branches[0].iter().try_for_each(|inner| self.item(inner));
            }
            Piece::Power(base, Expression { node: Node::Name('R'), .. }) => {
                let word = variable(base).ok_or_else(|| {
                    SetError::new(base.span, "only a word variable can be reversed: say `w in {a,b}*`")
                })?;
                self.set.pattern.push(Item::Word(word, true));
                return Ok(());
            }
            Piece::Power(base, exponent) => (&**base, self.exponent(exponent)?),
            Piece::Repeated(base, sign @ ('*' | '+')) => (
                &**base,
                Term::quantity(self.new_quantity(item.span)?)
                    .plus(i64::from(*sign == '+'), &Term::constant(1)),
            ),
            _ => (item, Term::constant(1)),
        };
        let word = self.fixed_word(base)?;
        if !word.is_empty() {
            self.set.pattern.push(Item::Power(word, exponent));
        }
        Ok(())
    }

    fn exponent(&mut self, written: &Expression) -> Lowered<Term> {
        let term = self.term(written)?;
        if self.set.words.iter().flatten().all(|&(_, count)| term.factor(count) == 0) {
            return Ok(term);
        }
        // `a^|w|` is `a^n` with `n = |w|`.
        let number = Term::quantity(self.new_quantity(written.span)?);
        let is_equal = self.set.condition.atom(number.plus(-1, &term), Test::Zero);
        self.set.condition.require(is_equal);
        Ok(number)
    }

    fn fixed_word(&mut self, item: &Written) -> Lowered<Vec<Terminal>> {
        let not_fixed = || {
            SetError::new(
                item.span,
                "in a set, only a fixed word such as `(ab)` can be repeated; for a choice, say `w in {a,b}*`",
            )
        };
        let word = match &item.piece {
            // By custom these name words. Taken for terminals, they would give a false verdict.
            Piece::Letter(name @ ('u' | 'v' | 'w')) if self.word_called(*name).is_none() => {
                return Err(SetError::new(
                    item.span,
                    format!(
                        "say `{name} in {{a,b}}*` if this is a word, or write `'{name}'` for the terminal"
                    ),
                ));
            }
            Piece::Letter(name) if self.word_called(*name).is_none() => {
                vec![self.letters.number(&name.to_string())]
            }
            Piece::Quoted(name) => vec![self.letters.number(name)],
            Piece::Empty => Vec::new(),
            Piece::Group(branches) if branches.len() == 1 => {
                branches[0].iter().map(|inner| self.fixed_word(inner)).collect::<Lowered<Vec<_>>>()?.concat()
            }
            Piece::Power(base, Expression { node: Node::Number(count), .. }) => {
                self.fixed_word(base)?.repeat(*count as usize)
            }
            _ => return Err(not_fixed()),
        };
        if word.len() > LONGEST_WORD {
            Err(SetError::new(item.span, format!("a word may have at most {LONGEST_WORD} terminals")))
        } else {
            Ok(word)
        }
    }

    /// A sentence must bound each number, or trying their values would never end.
    fn require_bounded_numbers(&self) -> Lowered<()> {
        let hidden = self.set.hidden_numbers();
        for &(name, quantity, span) in &self.numbers {
            let bounds_it = |item: &Item| matches!(item, Item::Power(_, it) if it.factor(quantity) > 0 && it.factors.iter().all(|&factor| factor >= 0));
            let mut terms = self
                .set
                .condition
                .atoms
                .iter()
                .map(|atom| &atom.term)
                .filter(|term| term.factor(quantity) != 0);
            let meets_another =
                terms.any(|term| hidden.iter().any(|&other| other != quantity && term.factor(other) != 0));
            let is_fine = if hidden.contains(&quantity) {
                hidden.len() <= MOST_HIDDEN_NUMBERS && !meets_another
            } else {
                self.set.pattern.iter().any(bounds_it)
            };
            if !is_fine {
                return Err(SetError::new(
                    span,
                    format!("`{name}` must be in an exponent that subtracts no variable"),
                ));
            }
        }
        Ok(())
    }
}
