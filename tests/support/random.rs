//! Random grammars with ε, cycles, duplicates, and useless and undefined symbols, in every notation.

use std::collections::BTreeSet;

use fastrand::Rng;
use proptest::collection::vec;
use proptest::prelude::{Strategy, any, prop_oneof};
use proptest::sample::Index;

use super::cases::for_cases;
use super::oracle::{Grammar, Symbol};

/// Capitals are nonterminals. `U` never has a rule.
#[derive(Clone, Debug)]
pub(crate) struct Rules(pub(super) Vec<(char, Vec<String>)>);

struct Style {
    arrow: &'static str,
    bar: &'static str,
    joint: &'static str,
    empty: &'static str,
    end: &'static str,
    nonterminal: fn(char) -> String,
    terminal: fn(char) -> String,
    comment: &'static str,
    newline: &'static str,
}

const PLAIN: Style = Style {
    arrow: " -> ",
    bar: " | ",
    joint: " ",
    empty: "ε",
    end: "",
    nonterminal: |c| c.to_string(),
    terminal: |c| c.to_string(),
    comment: "#",
    newline: "\n",
};

const STYLES: [Style; 10] = [
    PLAIN,
    Style { empty: "", terminal: |c| format!("'{c}'"), ..PLAIN },
    Style { arrow: " → ", joint: "", empty: "λ", ..PLAIN },
    Style { arrow: "->", bar: "|", joint: "", newline: "\r\n", ..PLAIN },
    Style {
        arrow: " ::= ",
        bar: "\n    | ",
        empty: "\"\"",
        nonterminal: |c| if c == 'S' { "<start symbol>".to_owned() } else { format!("<{c} x>") },
        terminal: |c| format!("\"{c}\""),
        ..PLAIN
    },
    Style {
        arrow: "\n\t: ",
        bar: "\n\t| ",
        empty: "%empty",
        end: "\n\t;",
        nonterminal: |c| if c == 'S' { "top_level".to_owned() } else { format!("{}_rule", c.to_lowercase()) },
        terminal: |c| format!("'{c}'"),
        comment: "//",
        ..PLAIN
    },
    Style {
        empty: "",
        end: " .",
        nonterminal: |c| if c == 'S' { "Start".to_owned() } else { format!("{c}x") },
        ..PLAIN
    },
    Style { arrow: " → ", joint: "", end: ",", ..PLAIN },
    Style {
        bar: "  // why\n  | ",
        empty: "epsilon",
        nonterminal: |c| if c == 'S' { "Top'".to_owned() } else { format!("{c}x'") },
        newline: "\r",
        ..PLAIN
    },
    Style { bar: " /* or */ | ", end: " ;", terminal: |c| format!("T{c}").to_uppercase(), ..PLAIN },
];

/// Shrinks to fewer rules, fewer alternatives and shorter bodies.
pub(crate) fn rules(most_heads: usize) -> impl Strategy<Value = Rules> {
    let body =
        prop_oneof![vec(any::<Index>(), 0..=2), vec(any::<Index>(), 0..=4), vec(any::<Index>(), 1..=3)];
    let parts =
        (vec(vec(body, 1..=3), 2..=most_heads), any::<Index>(), proptest::bool::weighted(0.2), any::<bool>());
    parts.prop_map(|(shapes, used, has_undefined, is_one_a_line)| {
        let heads: Vec<char> = "SABCDEFGHIJKLMNOPQRT".chars().take(shapes.len()).collect();
        let mut alphabet: Vec<char> =
            "ab".chars().cycle().take(heads.len().max(4)).chain(heads.clone()).collect();
        if has_undefined {
            alphabet.push('U');
        }
        let spell = |body: &Vec<Index>| body.iter().map(|index| index.get(&alphabet)).collect();
        let bodies = shapes.iter().map(|bodies| bodies.iter().map(spell).collect());
        let mut rules: Vec<(char, Vec<String>)> = heads.iter().copied().zip(bodies).collect();
        // Only a body of several symbols shows whether a file is spaced.
        rules[0].1.push(format!("a{}", used.get(&heads)));
        if is_one_a_line {
            rules = rules
                .into_iter()
                .flat_map(|(head, bodies)| bodies.into_iter().map(move |body| (head, vec![body])))
                .collect();
        }
        Rules(rules)
    })
}

/// A text in any of the notations, and the grammar that it is meant as.
pub(crate) fn files(most_heads: usize) -> impl Strategy<Value = (String, Grammar)> {
    (rules(most_heads), 0..STYLES.len(), any::<u8>())
        .prop_map(|(rules, style, comments)| rules.write(style, &mut Rng::with_seed(comments.into())))
}

impl Rules {
    /// The text, and the grammar that it is meant as. Every comment holds the word `note` or `why` or `or`.
    pub(crate) fn write(&self, style: usize, random: &mut Rng) -> (String, Grammar) {
        let style = &STYLES[style];
        let spell = |c: char| if c.is_uppercase() { (style.nonterminal)(c) } else { (style.terminal)(c) };
        let name = |c: char| spell(c).trim_matches(['<', '>', '"']).trim_start_matches('\'').to_owned();
        let symbol = |c: char| {
            if c.is_uppercase() {
                Symbol::Nonterminal(name(c))
            } else {
                Symbol::Terminal(name(c).replace('\'', ""))
            }
        };
        let mut grammar = Grammar { start: name('S'), productions: Default::default(), helpers: 0 };
        // In a long file whose first rule reaches little, the start would be in doubt.
        let heads: BTreeSet<_> = self.0.iter().map(|(head, _)| head).collect();
        let mut text = if heads.len() > 6 { format!("%start {}\n", spell('S')) } else { String::new() };
        for (index, (head, bodies)) in self.0.iter().enumerate() {
            let written = |body: &String| {
                if body.is_empty() {
                    style.empty.to_owned()
                } else {
                    body.chars().map(spell).collect::<Vec<_>>().join(style.joint)
                }
            };
            let above = if random.usize(..4) == 0 {
                format!("{} note above {index}\n", style.comment)
            } else {
                String::new()
            };
            let beside = if random.usize(..4) == 0 {
                format!("  {} note beside {index}", style.comment)
            } else {
                String::new()
            };
            let alternatives = bodies.iter().map(written).collect::<Vec<_>>().join(style.bar);
            text += &format!("{above}{}{}{alternatives}{}{beside}\n", spell(*head), style.arrow, style.end);
            grammar
                .productions
                .extend(bodies.iter().map(|body| (name(*head), body.chars().map(symbol).collect())));
        }
        text.truncate(text.len() - usize::from(random.usize(..4) == 0));
        (text.replace('\n', style.newline), grammar)
    }
}

/// The generator is for choices that need no shrinking, such as where to put the cursor.
#[track_caller]
pub(crate) fn for_random_files(
    seed: u8,
    count: u32,
    most_heads: usize,
    mut check: impl FnMut(&str, &Grammar, &mut Rng),
) {
    for_cases(seed, count, (files(most_heads), any::<u8>()), |((text, grammar), choices)| {
        check(&text, &grammar, &mut Rng::with_seed(choices.into()));
    });
}
