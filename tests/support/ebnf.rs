//! Random EBNF grammars, their text in each dialect, and their sentences by the definition of each operator.

use std::collections::BTreeSet;

use grammar_ide::Family;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

const NAMES: [&str; 3] = ["root", "item", "part"];

#[derive(Clone, Debug)]
pub(crate) enum Expression {
    Letter(char),
    /// `[a-b]`
    Class,
    Name(usize),
    /// Its branches, and the least and most times that one is taken.
    Construct(Vec<Vec<Expression>>, usize, Option<usize>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialect {
    W3c,
    Iso,
    Wirth,
    Bnf,
    Lox,
    Gbnf,
}

#[derive(Clone, Debug)]
pub(crate) struct File {
    pub(crate) dialect: Dialect,
    /// The alternatives of each of `NAMES`.
    rules: Vec<Vec<Vec<Expression>>>,
    /// One line for each alternative.
    is_wrapped: bool,
}

pub(crate) fn ebnf_files() -> impl Strategy<Value = File> {
    use Dialect::*;
    let leaf = prop_oneof![
        5 => select(&['a', 'b', 'c'][..]).prop_map(Expression::Letter),
        1 => Just(Expression::Class),
        4 => (0..NAMES.len()).prop_map(Expression::Name),
    ];
    let times = [
        (1, Some(1)),
        (0, Some(1)),
        (0, Some(1)),
        (0, None),
        (0, None),
        (1, None),
        (2, Some(2)),
        (3, Some(3)),
        (1, Some(3)),
    ];
    let expression = leaf.prop_recursive(2, 3, 2, move |inner| {
        (vec(vec(inner, 1..3), 1..3), select(times.to_vec()))
            .prop_map(|(branches, (least, most))| Expression::Construct(branches, least, most))
    });
    let alternative = prop_oneof![9 => vec(expression, 1..3), 1 => Just(Vec::new())];
    let rules = vec(vec(alternative, 1..3), NAMES.len());
    (select(vec![W3c, Iso, Wirth, Bnf, Lox, Gbnf]), rules, any::<bool>())
        .prop_map(|(dialect, rules, is_wrapped)| File { dialect, rules, is_wrapped })
}

type Texts = BTreeSet<String>;

fn joined(left: &Texts, right: &Texts, limit: usize) -> Texts {
    let pairs = left.iter().flat_map(|first| right.iter().map(move |second| format!("{first}{second}")));
    pairs.filter(|text| text.len() <= limit).collect()
}

fn texts_of(branches: &[Vec<Expression>], known: &[Texts], limit: usize) -> Texts {
    let of_row = |row: &Vec<Expression>| {
        row.iter().fold(Texts::from([String::new()]), |so_far, part| {
            joined(&so_far, &part.texts(known, limit), limit)
        })
    };
    branches.iter().flat_map(of_row).collect()
}

impl Expression {
    fn texts(&self, known: &[Texts], limit: usize) -> Texts {
        match self {
            Expression::Letter(letter) => Texts::from([letter.to_string()]),
            Expression::Class => Texts::from(["a".to_owned(), "b".to_owned()]),
            Expression::Name(index) => known[*index].clone(),
            Expression::Construct(branches, least, most) => {
                let once = texts_of(branches, known, limit);
                let (mut all, mut power) = (Texts::new(), Texts::from([String::new()]));
                for count in 0..=most.unwrap_or(least + limit) {
                    if count >= *least {
                        all.extend(power.clone());
                    }
                    power = joined(&power, &once, limit);
                }
                all
            }
        }
    }
}

impl File {
    /// Every sentence of at most `limit` letters.
    pub(crate) fn sentences(&self, limit: usize) -> Texts {
        let mut known = vec![Texts::new(); NAMES.len()];
        loop {
            let next: Vec<_> = self.rules.iter().map(|rule| texts_of(rule, &known, limit)).collect();
            if next == known {
                return known.swap_remove(0);
            }
            known = next;
        }
    }

    pub(crate) fn claim(&self) -> Option<Family> {
        Some(if self.dialect == Dialect::Gbnf { Family::Gbnf } else { Family::Ebnf })
    }

    /// Each rule has a comment above it, and each line of a wrapped one has a comment beside it.
    pub(crate) fn text(&self) -> String {
        let (arrow, end) = match self.dialect {
            Dialect::Iso => ("=", " ;"),
            Dialect::Wirth => ("=", " ."),
            Dialect::Lox => ("→", " ;"),
            _ => ("::=", ""),
        };
        let beside = self.comment("note beside");
        let bar = match (self.is_wrapped, self.dialect) {
            (false, _) => " | ".to_owned(),
            (true, Dialect::Gbnf) => format!(" |  {beside}\n  "),
            (true, _) => format!("  {beside}\n  | "),
        };
        let rule = |(index, alternatives): (usize, &Vec<Vec<Expression>>)| {
            let (above, head) = (self.comment("note above"), self.name(index));
            format!("{above}\n{head} {arrow} {}{end}\n", self.branches(alternatives, &bar))
        };
        self.rules.iter().enumerate().map(rule).collect()
    }

    fn comment(&self, words: &str) -> String {
        match self.dialect {
            Dialect::Iso | Dialect::Wirth => format!("(* {words} *)"),
            Dialect::W3c => format!("/* {words} */"),
            Dialect::Lox => format!("// {words}"),
            Dialect::Bnf | Dialect::Gbnf => format!("# {words}"),
        }
    }

    fn name(&self, index: usize) -> String {
        if self.dialect == Dialect::Bnf { format!("<{}>", NAMES[index]) } else { NAMES[index].to_owned() }
    }

    fn joint(&self) -> &'static str {
        if self.dialect == Dialect::Iso { ", " } else { " " }
    }

    fn branches(&self, branches: &[Vec<Expression>], bar: &str) -> String {
        let row = |row: &Vec<Expression>| {
            let parts: Vec<_> = row.iter().map(|part| self.part(part)).collect();
            if parts.is_empty() { "\"\"".to_owned() } else { parts.join(self.joint()) }
        };
        branches.iter().map(row).collect::<Vec<_>>().join(bar)
    }

    fn part(&self, part: &Expression) -> String {
        let has_signs = matches!(self.dialect, Dialect::W3c | Dialect::Lox | Dialect::Gbnf);
        let (branches, least, most) = match part {
            Expression::Letter(letter) => return format!("\"{letter}\""),
            Expression::Class if has_signs => return "[a-b]".to_owned(),
            Expression::Class => return "( \"a\" | \"b\" )".to_owned(),
            Expression::Name(index) => return self.name(*index),
            Expression::Construct(branches, least, most) => (branches, *least, *most),
        };
        let inside = self.branches(branches, " | ");
        let is_one_word = matches!(&branches[..], [row] if matches!(row[..], [ref only] if !matches!(only, Expression::Construct(..))));
        let operand = if is_one_word { inside.clone() } else { format!("( {inside} )") };
        match (least, most) {
            // As a whole alternative, `( name )` could as well be three symbols.
            (1, Some(1)) => operand,

            (0, Some(1)) if has_signs => format!("{operand}?"),
            (0, None) if has_signs => format!("{operand}*"),
            (1, None) if has_signs => format!("{operand}+"),
            (_, Some(most)) if has_signs => format!("{operand}{{{least},{most}}}"),
            (2.., _) if self.dialect == Dialect::Iso => format!("{least} * {operand}"),
            _ => {
                let mut parts = vec![operand; least];
                match most {
                    Some(most) => parts.extend(vec![format!("[ {inside} ]"); most - least]),
                    None => parts.push(format!("{{ {inside} }}")),
                }
                parts.join(self.joint())
            }
        }
    }
}
