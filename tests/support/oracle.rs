//! Slow, obvious definitions to check cfgls against. They share no code with it.

use std::collections::{BTreeMap, BTreeSet};

use grammar_ide::Analysis;
use serde_json::Value;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Symbol {
    Terminal(String),
    Nonterminal(String),
}

pub(crate) type Sentence = Vec<String>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Grammar {
    pub(crate) start: String,
    pub(crate) productions: BTreeSet<(String, Vec<Symbol>)>,
    /// How many heads stand for constructs of EBNF.
    pub(crate) helpers: usize,
}

fn nonterminals(body: &[Symbol]) -> impl Iterator<Item = &String> {
    body.iter().filter_map(|symbol| match symbol {
        Symbol::Nonterminal(name) => Some(name),
        Symbol::Terminal(_) => None,
    })
}

fn closure(step: impl Fn(&BTreeSet<String>) -> Vec<String>) -> BTreeSet<String> {
    let mut set = BTreeSet::new();
    loop {
        let before = set.len();
        set.extend(step(&set));
        if set.len() == before {
            return set;
        }
    }
}

pub(crate) fn info(text: &str) -> Value {
    serde_json::to_value(
        Analysis::of_text(text).unwrap_or_else(|unread| panic!("{text:?}: {unread:?}")).info(false),
    )
    .unwrap()
}

impl Grammar {
    /// As cfgls reads `text`.
    pub(crate) fn read(text: &str) -> Self {
        Self::from_info(&info(text))
    }

    pub(crate) fn of(analysis: &Analysis) -> Self {
        Self::from_info(&serde_json::to_value(analysis.info(false)).unwrap())
    }

    fn from_info(info: &Value) -> Self {
        let name = |value: &Value| value.as_str().unwrap().to_owned();
        let symbol = |value: &Value| {
            value.get("terminal").map_or_else(
                || Symbol::Nonterminal(name(&value["nonterminal"])),
                |t| Symbol::Terminal(name(t)),
            )
        };
        let production = |value: &Value| {
            (name(&value["head"]), value["body"].as_array().unwrap().iter().map(symbol).collect())
        };
        Self {
            start: name(&info["start"]),
            helpers: info["helpers"].as_array().map_or(0, Vec::len),
            productions: info["productions"].as_array().unwrap().iter().map(production).collect(),
        }
    }

    fn heads_where(&self, holds: impl Fn(&[Symbol]) -> bool) -> Vec<String> {
        self.productions.iter().filter(|(_, body)| holds(body)).map(|(head, _)| head.clone()).collect()
    }

    pub(crate) fn terminals(&self) -> BTreeSet<&Symbol> {
        let symbols = self.productions.iter().flat_map(|(_, body)| body);
        symbols.filter(|symbol| matches!(symbol, Symbol::Terminal(_))).collect()
    }

    fn symbols(&self) -> BTreeSet<String> {
        self.productions.iter().flat_map(|(head, body)| nonterminals(body).chain([head])).cloned().collect()
    }

    pub(crate) fn nullable(&self) -> BTreeSet<String> {
        closure(|set| {
            self.heads_where(|body| {
                body.iter().all(|symbol| matches!(symbol, Symbol::Nonterminal(name) if set.contains(name)))
            })
        })
    }

    pub(crate) fn non_generating(&self) -> BTreeSet<String> {
        &self.symbols()
            - &closure(|set| self.heads_where(|body| nonterminals(body).all(|name| set.contains(name))))
    }

    pub(crate) fn unreachable(&self) -> BTreeSet<String> {
        let dead = self.non_generating();
        let reached = closure(|set| {
            let live = self.productions.iter().filter(|(head, body)| {
                set.contains(head) && nonterminals(body).all(|name| !dead.contains(name))
            });
            live.flat_map(|(_, body)| nonterminals(body)).chain([&self.start]).cloned().collect()
        });
        &(&self.symbols() - &dead) - &reached
    }

    /// The symbols that derive a form starting with themselves, or with `alone` just themselves.
    pub(crate) fn recursive(&self, alone: bool) -> BTreeSet<String> {
        let nullable = self.nullable();
        let vanish = |symbols: &[Symbol]| {
            symbols
                .iter()
                .all(|symbol| matches!(symbol, Symbol::Nonterminal(name) if nullable.contains(name)))
        };
        let mut next: BTreeMap<&String, Vec<String>> = BTreeMap::new();
        for (head, body) in &self.productions {
            let exposed =
                (0..body.len()).filter(|&at| vanish(&body[..at]) && (!alone || vanish(&body[at + 1..])));
            next.entry(head)
                .or_default()
                .extend(exposed.flat_map(|at| nonterminals(&body[at..=at])).cloned());
        }
        let returns = |head: &String| {
            closure(|set| {
                set.iter().chain([head]).filter_map(|from| next.get(from)).flatten().cloned().collect()
            })
            .contains(head)
        };
        self.symbols().into_iter().filter(returns).collect()
    }

    /// Every sentence of at most `limit` terminals.
    pub(crate) fn sentences(&self, limit: usize) -> BTreeSet<Sentence> {
        let mut known: BTreeMap<&String, BTreeSet<Vec<&str>>> = BTreeMap::new();
        let mut grew = true;
        while std::mem::take(&mut grew) {
            for (head, body) in &self.productions {
                let mut prefixes = BTreeSet::from([Vec::new()]);
                for symbol in body {
                    let endings = match symbol {
                        Symbol::Terminal(name) => &BTreeSet::from([vec![name.as_str()]]),
                        Symbol::Nonterminal(name) => &*known.entry(name).or_default(),
                    };
                    let pairs =
                        prefixes.iter().flat_map(|prefix| endings.iter().map(move |ending| (prefix, ending)));
                    prefixes = pairs
                        .filter(|(prefix, ending)| prefix.len() + ending.len() <= limit)
                        .map(|(p, e)| [&p[..], e].concat())
                        .collect();
                }
                for sentence in prefixes {
                    grew |= known.entry(head).or_default().insert(sentence);
                }
            }
        }
        known
            .remove(&self.start)
            .unwrap_or_default()
            .into_iter()
            .map(|words| words.into_iter().map(str::to_owned).collect())
            .collect()
    }

    /// The number of trees, or `None` for infinitely many. Counts trees of growing height until no
    /// tree without a repeated (symbol, span) is left out; if there are taller ones, there is no end.
    pub(crate) fn trees(&self, sentence: &[String]) -> Option<u128> {
        type Counts<'a> = BTreeMap<(&'a String, usize, usize), u128>;
        fn ways(body: &[Symbol], words: &[String], from: usize, to: usize, lower: &Counts) -> u128 {
            match body.split_first() {
                None => u128::from(from == to),
                Some((Symbol::Terminal(name), rest)) if from < to && words[from] == *name => {
                    ways(rest, words, from + 1, to, lower)
                }
                Some((Symbol::Terminal(_), _)) => 0,
                Some((Symbol::Nonterminal(name), rest)) => (from..=to)
                    .filter_map(|middle| {
                        Some(
                            lower
                                .get(&(name, from, middle))?
                                .saturating_mul(ways(rest, words, middle, to, lower)),
                        )
                    })
                    .fold(0, u128::saturating_add),
            }
        }
        let height = self.symbols().len() * (sentence.len() + 1) + 1;
        let mut counts = Counts::new();
        let mut totals = Vec::new();
        for _ in 0..3 * height {
            let mut taller = Counts::new();
            for (head, body) in &self.productions {
                for (from, to) in
                    (0..=sentence.len()).flat_map(|from| (from..=sentence.len()).map(move |to| (from, to)))
                {
                    let more = ways(body, sentence, from, to, &counts);
                    if more > 0 {
                        let count = taller.entry((head, from, to)).or_default();
                        *count = count.saturating_add(more);
                    }
                }
            }
            counts = taller;
            totals.push(counts.get(&(&self.start, 0, sentence.len())).copied().unwrap_or(0));
        }
        Some(totals[height]).filter(|total| totals.last() == Some(total) && *total != u128::MAX)
    }

    /// Whether the grammar has the form that the transformation `name` promises.
    pub(crate) fn has_form(&self, name: &str) -> bool {
        let shape = |body: &[Symbol]| {
            body.iter()
                .map(|symbol| if matches!(symbol, Symbol::Terminal(_)) { 't' } else { 'n' })
                .collect::<String>()
        };
        let all = |holds: fn(&str) -> bool| self.productions.iter().all(|(_, body)| holds(&shape(body)));
        let start_is_used =
            self.productions.iter().any(|(_, body)| nonterminals(body).any(|name| *name == self.start));
        let is_clean = || self.has_form("remove-useless") && self.has_form("remove-epsilon");
        let firsts: Vec<_> =
            self.productions.iter().filter_map(|(head, body)| Some((head, body.first()?))).collect();
        match name {
            "remove-useless" => self.non_generating().is_empty() && self.unreachable().is_empty(),
            "remove-epsilon" => {
                self.heads_where(<[_]>::is_empty).iter().all(|head| *head == self.start && !start_is_used)
            }
            "remove-units" => all(|shape| shape != "n"),
            "simplify" => is_clean() && self.has_form("remove-units"),
            "cnf" => is_clean() && !start_is_used && all(|shape| ["", "t", "nn"].contains(&shape)),
            "gnf" => is_clean() && all(|shape| shape.is_empty() || shape.rfind('t') == Some(0)),
            "remove-left-recursion" => self.recursive(false).is_empty(),
            "left-factor" => firsts.len() == firsts.iter().collect::<BTreeSet<_>>().len(),
            "expand-ebnf" => self.helpers == 0,
            "tidy" => self.has_form("remove-useless"),
            _ => panic!("no form {name}"),
        }
    }
}
