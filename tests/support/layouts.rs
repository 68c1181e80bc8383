//! Dressing a random grammar in the layouts that people write, in combination.

use std::collections::BTreeSet;

use fastrand::Rng;
use proptest::prelude::{Strategy, any};

use super::oracle::{Grammar, Symbol};
use super::random::{Rules, rules};

#[derive(Debug)]
pub(crate) struct Dressed {
    pub(crate) text: String,
    pub(crate) grammar: Grammar,
    /// The lines that no edit may change.
    pub(crate) prose: Vec<&'static str>,
    /// The file has the lines `N = {…}` and `T = {…}`.
    pub(crate) has_sets: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Wrap {
    OneLine,
    BarFirst,
    BarLast,
    ArrowFirst,
    Stacked,
    OneProductionALine,
}

struct Layout {
    is_latex: bool,
    arrow: &'static str,
    wrap: Wrap,
    joint: &'static str,
    empty: &'static str,
    name: fn(char) -> String,
}

const TITLES: [&str; 4] =
    ["Exercise 7 (second try)", "Grammar for the lab:", "Author: Nobody Inparticular", "文法"];
const CLOSINGS: [&str; 3] = ["These rules were checked twice.", "Note: nothing else follows", "=========="];
const COMMENTS: [&str; 4] = ["-- remark -> one", "; remark | two", "(* remark three *)", "# remark four"];

impl Layout {
    fn new(random: &mut Rng) -> Self {
        let names: [fn(char) -> String; 4] = [
            String::from,
            |c| format!("{c}x"),
            |c| format!("<{c} x>"),
            |c| format!("{}.rest", c.to_lowercase()),
        ];
        let spelling = random.usize(..6).saturating_sub(2);
        let (is_compact, is_dotted) = (spelling == 0, spelling == names.len() - 1);
        let is_latex = is_compact && random.usize(..3) == 0;
        let wraps = [
            Wrap::OneLine,
            Wrap::BarFirst,
            Wrap::BarLast,
            Wrap::ArrowFirst,
            Wrap::Stacked,
            Wrap::OneProductionALine,
        ];
        let wrap = if is_latex {
            random.choice([Wrap::OneLine, Wrap::OneProductionALine])
        } else {
            random.choice(wraps)
        };
        let arrow = if is_latex {
            random.choice([" &\\to", " \\rightarrow"])
        } else {
            match wrap.unwrap() {
                Wrap::Stacked if !is_dotted => Some(":"),
                Wrap::OneLine | Wrap::OneProductionALine if !is_dotted => {
                    random.choice([" >", " ⇒", " ->", " :=="])
                }
                _ => random.choice([" ->", " →", " --->", " ::="]),
            }
        };
        let empty = if is_latex {
            Some("\\varepsilon")
        } else {
            random.choice(["ε", "_EPSILON_", "\\L", "epsilon"])
        };
        let joint = if is_compact && random.bool() { "" } else { " " };
        Self {
            is_latex,
            arrow: arrow.unwrap(),
            wrap: wrap.unwrap(),
            joint,
            empty: empty.unwrap(),
            name: names[spelling],
        }
    }

    fn rule(&self, head: char, bodies: &[String]) -> String {
        let symbol = |c: char| if c.is_uppercase() { (self.name)(c) } else { c.to_string() };
        let body = |body: &String| match body.as_str() {
            "" => self.empty.to_owned(),
            _ => body.chars().map(symbol).collect::<Vec<_>>().join(self.joint),
        };
        let opening = format!("{}{}", (self.name)(head), self.arrow);
        let end = if self.is_latex { " \\\\\n" } else { "\n" };
        let (first, between) = match self.wrap {
            Wrap::OneLine if self.is_latex => (" ", " \\mid ".to_owned()),
            Wrap::OneLine => (" ", " | ".to_owned()),
            Wrap::BarFirst => (" ", "\n    | ".to_owned()),
            Wrap::BarLast => (" ", " |\n    ".to_owned()),
            Wrap::ArrowFirst => (" ", format!("\n  {} ", self.arrow)),
            Wrap::Stacked => ("\n    ", "\n    ".to_owned()),
            Wrap::OneProductionALine => (" ", format!("{end}{opening} ")),
        };
        format!("{opening}{first}{}{end}", bodies.iter().map(body).collect::<Vec<_>>().join(&between))
    }
}

pub(crate) fn dressed_files() -> impl Strategy<Value = Dressed> {
    (rules(4), any::<u64>().no_shrink()).prop_map(|(rules, layout)| dress(rules, &mut Rng::with_seed(layout)))
}

/// What stands above the rules.
#[derive(Clone, Copy, PartialEq)]
enum Header {
    Sets,
    LabelledLists,
    BareLists,
    StartOnly,
    None,
}

impl Header {
    const ALL: [Self; 5] = [Self::Sets, Self::LabelledLists, Self::BareLists, Self::StartOnly, Self::None];

    fn text(self, heads: &[String], terminals: &[String]) -> String {
        let start = &heads[0];
        match self {
            Self::Sets => {
                format!("N = {{{}}}\nT = {{{}}}\nS = {start}\nP =\n", heads.join(", "), terminals.join(", "))
            }
            Self::LabelledLists => format!(
                "Variables:\n{}\nTerminals:\n{}\nStart: {start}\n",
                heads.join(" "),
                terminals.join(" ")
            ),
            Self::BareLists => format!("{}\n{}\n{start}\n", heads.join(","), terminals.join(",")),
            Self::StartOnly => format!("{start}\n"),
            Self::None => String::new(),
        }
    }
}

/// The rules as a person would write them, with no body twice.
fn tidied(bare: Rules) -> Vec<(char, Vec<String>)> {
    let mut rules: Vec<(char, Vec<String>)> = Vec::new();
    for (head, bodies) in bare.0 {
        let bodies = bodies.iter().map(|body| body.replace('U', "c"));
        match rules.last_mut().filter(|(last, _)| *last == head) {
            Some((_, known)) => known.extend(bodies),
            None => rules.push((head, bodies.collect())),
        }
    }
    for (_, bodies) in &mut rules {
        let mut seen = BTreeSet::new();
        bodies.retain(|body| seen.insert(body.clone()));
    }
    // People write grammars whose rules hang together, and some layouts show only in that.
    let others: String = rules[1..].iter().map(|(head, _)| head).collect();
    rules[0].1.push(format!("b{others}a"));
    rules
}

fn dress(bare: Rules, random: &mut Rng) -> Dressed {
    let (layout, mut rules) = (Layout::new(random), tidied(bare));
    let name = |c: char| (layout.name)(c).trim_matches(['<', '>']).to_owned();
    let symbol =
        |c: char| if c.is_uppercase() { Symbol::Nonterminal(name(c)) } else { Symbol::Terminal(c.into()) };
    let productions = rules.iter().flat_map(|(head, bodies)| {
        bodies.iter().map(|body| (name(*head), body.chars().map(symbol).collect()))
    });
    let grammar = Grammar { start: name('S'), productions: productions.collect(), helpers: 0 };

    let heads: Vec<_> = rules.iter().map(|&(head, _)| (layout.name)(head)).collect();
    let letters: BTreeSet<_> = rules.iter().flat_map(|(_, bodies)| bodies.concat().into_bytes()).collect();
    let terminals: Vec<_> =
        letters.into_iter().filter(u8::is_ascii_lowercase).map(|c| char::from(c).to_string()).collect();
    let (mut text, mut prose) = (String::new(), Vec::new());
    let mut sometimes = |text: &mut String, lines: &[&'static str], random: &mut Rng, before: &str| {
        if random.usize(..3) == 0 {
            prose.push(*random.choice(lines).unwrap());
            text.extend([before, prose[prose.len() - 1], "\n"]);
        }
    };
    sometimes(&mut text, &TITLES, random, "");
    let has_sure_arrow = ![":", " >", " ⇒"].contains(&layout.arrow);
    let header = if has_sure_arrow && !layout.is_latex {
        Header::ALL[random.usize(..Header::ALL.len())]
    } else {
        Header::None
    };
    text += &header.text(&heads, &terminals);
    if header != Header::None {
        random.shuffle(&mut rules);
    }
    text += if layout.is_latex { "\\begin{align*}\n" } else { "" };
    for (head, bodies) in &rules {
        if !layout.is_latex {
            sometimes(&mut text, &COMMENTS, random, "");
        }
        text += &layout.rule(*head, bodies);
    }
    text += if layout.is_latex { "\\end{align*}\n" } else { "" };
    sometimes(&mut text, &CLOSINGS, random, "\n");
    let newline = random.choice(["\n", "\n", "\r\n"]).unwrap();
    Dressed { text: text.replace('\n', newline), grammar, prose, has_sets: header == Header::Sets }
}
