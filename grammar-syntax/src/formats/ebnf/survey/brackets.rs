//! Whether each kind of bracket is an operator or a terminal.

use super::decision::Decision;
use super::tally::{Body, BracketTally, Tally};
use crate::characters::{SHORTEST_WORD, is_number};
use crate::formats::ebnf::classifier::{Pair, is_like_a_class, pairs};
use crate::formats::ebnf::dialect::{Bracket, BracketUse, Dialect};
use crate::formats::ebnf::lexer::Kind;

impl BracketTally {
    fn like_operators(&self) -> usize {
        self.with_bar + self.with_postfix + self.extending_previous
    }
}

impl Tally {
    pub(super) fn count_brackets(&mut self, body: &Body, dialect: &Dialect) {
        for (at, token) in body.tokens.iter().enumerate() {
            for bracket in Bracket::ALL {
                let tally = &mut self.brackets[bracket as usize];
                if token.kind == Kind::Open(bracket) && !dialect.terminals.contains(bracket.opener()) {
                    tally.written += 1;
                } else if !tally.is_spelt_otherwise {
                    tally.is_spelt_otherwise = spells(body, at, bracket);
                }
            }
        }
        for pair in
            pairs(body.tokens).into_iter().filter(|pair| !dialect.terminals.contains(pair.bracket.opener()))
        {
            self.is_other_format |= is_weight(body, pair) || is_feature_structure(body, pair);
            let (tally, inside) = (&mut self.brackets[pair.bracket as usize], pair.open + 1..pair.close);

            tally.padded += usize::from(!body.tokens[pair.open].touches(body.tokens[pair.open + 1]));
            tally.with_bar += usize::from(pair.has_bar);
            tally.with_postfix +=
                usize::from(pair.has_postfix && !inside.is_empty() && !is_only_own_head(body, pair));
            tally.extending_previous += usize::from(extends_previous(body, pair));
            tally.like_terminals +=
                usize::from(!pair.has_bar && !pair.has_postfix && is_like_a_terminal(body, pair));
            let is_one_token = inside.len() == 1
                && body.tokens[inside.start].kind == Kind::Name
                && !body.is_head(inside.start);
            if inside.is_empty() || is_one_token {
                continue;
            }
            tally.around_symbols += 1;
            tally.like_classes +=
                usize::from(is_like_a_class(body.tokens, pair) && !inside.clone().any(|at| body.is_head(at)));
        }
    }

    pub(super) fn bracket_use(&self, bracket: Bracket, is_bare: bool) -> Decision<BracketUse> {
        let tally = &self.brackets[bracket as usize];
        let may_be_terminal = tally.like_terminals > 0 && !tally.is_spelt_otherwise;
        if tally.is_spelt_otherwise || (!is_bare && (bracket != Bracket::Round || !may_be_terminal)) {
            return Decision::sure(BracketUse::Operator);
        }
        if bracket == Bracket::Round {
            let is_in_doubt = !is_bare || (self.bare_signs == 0 && !may_be_terminal);
            return Decision { value: BracketUse::WhereNeeded, is_in_doubt };
        }
        let other = &self.brackets
            [if bracket == Bracket::Square { Bracket::Curly } else { Bracket::Square } as usize];
        if tally.like_operators() > 0 || (self.bare_signs == 0 && self.postfixes == 0) {
            Decision { value: BracketUse::Operator, is_in_doubt: may_be_terminal }
        } else if !may_be_terminal
            && (other.like_operators() > 0 || self.brackets.iter().any(|kind| kind.is_spelt_otherwise))
        {
            Decision::sure(BracketUse::Operator)
        } else {
            // A file that writes `x?` or `x*` has no need of `[ ]` or `{ }` as operators.
            let has_own_sign =
                if bracket == Bracket::Square { self.question_marks > 0 } else { self.stars > 0 };
            let is_in_doubt = !has_own_sign && (self.postfixes == 0 || !may_be_terminal);
            Decision { value: BracketUse::Terminal, is_in_doubt }
        }
    }
}

fn spells(body: &Body, at: usize, bracket: Bracket) -> bool {
    const WORDS: [&[&str]; 3] = [&["paren", "lpar", "rpar"], &["brack", "square"], &["brace", "curl"]];
    let (token, written) = (body.tokens[at], body.written(at));
    if token.is_literal() {
        return written.contains(bracket.opener());
    }
    let is_token = token.kind == Kind::Name
        && written.len() >= SHORTEST_WORD
        && written.contains(char::is_uppercase)
        && !body.is_head(at);
    is_token && WORDS[bracket as usize].iter().any(|word| written.to_lowercase().contains(word))
}

/// `[0.5]`
fn is_weight(body: &Body, pair: Pair) -> bool {
    let inside =
        &body.text[body.tokens[pair.open].span.end as usize..body.tokens[pair.close].span.start as usize];
    pair.bracket != Bracket::Curly
        && is_number(inside.trim())
        && (inside.contains('.') || inside.trim() == "1")
}

/// `NP[NUM=?n]` and `V[+AUX]`
fn is_feature_structure(body: &Body, pair: Pair) -> bool {
    let (tokens, first) = (body.tokens, pair.open + 1);
    let follows_name = pair.open > 0
        && tokens[pair.open - 1].kind == Kind::Name
        && tokens[pair.open - 1].touches(tokens[pair.open]);
    let is_feature = matches!(body.written(first), "+" | "-")
        || (tokens[first].kind == Kind::Name && body.written(first + 1) == "=");
    pair.bracket == Bracket::Square && follows_name && is_feature
}

/// Whether the pair holds only the rule's head. In `R -> (R)*`, a grammar of regular expressions, the signs are
/// terminals.
fn is_only_own_head(body: &Body, pair: Pair) -> bool {
    pair.close == pair.open + 2 && body.written(pair.open + 1) == body.head
}

/// Whether the pair repeats or extends what stands before it, as in `x { , x }` or `if c then x [ else x ]`.
fn extends_previous(body: &Body, pair: Pair) -> bool {
    if pair.bracket == Bracket::Round || pair.open == 0 || pair.close == pair.open + 1 {
        return false;
    }
    let (before, last) = (pair.open - 1, pair.close - 1);
    let repeats = body.written(before) == body.written(last) && body.tokens[before].is_name();
    let has_at_most_a_separator = last <= pair.open + 2;
    let is_short = has_at_most_a_separator || matches!(body.tokens[pair.open + 1].kind, Kind::Open(_));
    // The rule's own head does not count: `S -> S { S } S` nests braces, and `E -> E [ E ]` indexes an array.
    let is_list = repeats
        && is_short
        && body.written(last) != body.head
        && (pair.bracket == Bracket::Curly || last > pair.open + 1);
    let joins =
        matches!(body.written(pair.open + 1), "," | "else" | "ELSE" | "=" | ":=") && last > pair.open + 1;
    is_list || joins
}

fn is_like_a_terminal(body: &Body, pair: Pair) -> bool {
    let (first, length) = (pair.open + 1, pair.close - pair.open - 1);
    let is_alternative = body.is_edge(pair.open.wrapping_sub(1)) && body.is_edge(pair.close + 1);
    let mentions = |text: &str, words: &[&str]| words.iter().any(|word| text.to_lowercase().contains(word));
    length == 0
        || match pair.bracket {
            Bracket::Round => {
                let is_whole_body = pair.open == 0 && pair.close + 1 == body.tokens.len();
                is_alternative && length == 1 && body.tokens[first].is_name() && !is_whole_body
            }
            Bracket::Square => {
                let follows_name = pair.open > 0 && body.tokens[pair.open - 1].is_name();
                let is_variable = mentions(body.written(pair.open.wrapping_sub(1)), &["id", "name", "var"]);
                length == 1
                    && follows_name
                    && is_variable
                    && mentions(body.written(first), &["exp", "index", "num", "int", "size"])
            }
            Bracket::Curly => {
                let is_doubled = body.tokens[first].kind == Kind::Open(Bracket::Curly);
                let has_own_repetition = body.tokens[pair.close - 1].kind == Kind::Postfix;
                is_doubled
                    || has_own_repetition
                    || (is_alternative && mentions(body.head, &["block", "compound", "body"]))
            }
        }
}
