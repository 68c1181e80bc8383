//! Names for new nonterminals: legal in the notation, unused, and recognisable.

use grammar_syntax::internal::{Style, style};
use grammar_syntax::{is_compact_name, is_name};
use grammar_theory::{Nonterminal, Rewrite, Role, Symbol, Terminal, nonterminals_in};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Lexicon, Wishes};
use crate::Analysis;
use crate::formats::gbnf::gbnf_name;
use crate::symbols::helper_names::{invent_names, joint_of_names};
use crate::symbols::new_names::{LONGEST_STEM, identifier};

impl<'a> Lexicon<'a> {
    /// The file's own symbols, and names for those that `rewrite` adds. Those for which `is_construct` holds get none.
    pub(crate) fn for_rewrite(
        analysis: &'a Analysis,
        rewrite: &Rewrite,
        ascii_only: bool,
        is_construct: &dyn Fn(Nonterminal) -> bool,
    ) -> Self {
        Self::with_wishes(analysis, rewrite, ascii_only, is_construct, None)
    }

    pub(crate) fn with_wishes(
        analysis: &'a Analysis,
        rewrite: &Rewrite,
        ascii_only: bool,
        is_construct: &dyn Fn(Nonterminal) -> bool,
        wishes: Option<&Wishes>,
    ) -> Self {
        let mut lexicon = Self::new(analysis);
        if lexicon.notation.empty.is_none() && lexicon.empty == "ε" {
            let spellings = ["\\varepsilon", "ε", "epsilon", "%empty"]
                .into_iter()
                .filter(|word| word.is_ascii() || !ascii_only);
            lexicon.empty = spellings
                .into_iter()
                .find(|word| lexicon.notation.reads_as_empty(word))
                .unwrap_or_default()
                .to_owned();
        }
        lexicon.order = reading_order(rewrite, analysis.named().count());
        lexicon.order.retain(|&symbol| !is_construct(symbol));
        if let Some(wishes) = wishes {
            lexicon.order.sort_by_key(|&symbol| wished_ancestor(analysis, rewrite, wishes, symbol));
        }
        name_helpers(analysis, &mut lexicon);
        name_new_symbols(analysis, rewrite, &mut lexicon, ascii_only, wishes);
        lexicon
    }
}

/// Only the helpers that get a rule are counted, so that their numbers have no gaps.
fn name_helpers(analysis: &Analysis, lexicon: &mut Lexicon) {
    let with_helper = |&symbol: &Nonterminal| Some((symbol, analysis.helper(symbol)?));
    let helpers: Vec<_> = lexicon.order.iter().filter_map(with_helper).collect();
    if helpers.is_empty() {
        return;
    }
    for (&(symbol, _), name) in helpers.iter().zip(invent_names(analysis, helpers.iter().copied())) {
        let written = analysis.written_like(symbol, &name);
        lexicon.set(symbol.into(), name, written);
    }
}

fn name_new_symbols(
    analysis: &Analysis,
    rewrite: &Rewrite,
    lexicon: &mut Lexicon,
    ascii_only: bool,
    wishes: Option<&Wishes>,
) {
    if rewrite.roles.is_empty() {
        return;
    }
    let old = lexicon.nonterminals.len();
    let mut namer = Namer::new(analysis, ascii_only);

    lexicon.nonterminals.resize(old + rewrite.roles.len(), Default::default());
    // Symbols that only the steps mention get the names that are left.
    let mut symbols = lexicon.order.clone();
    if !rewrite.steps.is_empty() {
        symbols.extend(rewrite.grammar.nonterminals().skip(old));
    }
    for symbol in symbols {
        if symbol.index() >= old && lexicon.name(symbol).is_empty() {
            let role = rewrite.roles[symbol.index() - old];
            let ancestor = ancestor(analysis, rewrite, symbol).unwrap_or(analysis.grammar.start());
            let granted =
                wishes.and_then(|wishes| match wished_ancestor(analysis, rewrite, wishes, symbol)? {
                    own if own == symbol => {
                        wishes[&own].iter().find(|wish| is_name(wish) && namer.claim(wish)).cloned()
                    }
                    other => namer.continuation_of(lexicon.name(other)),
                });
            let name = granted.unwrap_or_else(|| namer.name(role, ancestor, lexicon));
            let written = analysis.written_like(ancestor, &name);
            lexicon.set(symbol.into(), name, written);
        }
    }
}

/// The nearest of `symbol` and its new ancestors that has wishes.
fn wished_ancestor(
    analysis: &Analysis,
    rewrite: &Rewrite,
    wishes: &Wishes,
    symbol: Nonterminal,
) -> Option<Nonterminal> {
    let parent = |child: &Nonterminal| {
        rewrite.roles[child.index().checked_sub(analysis.grammar.nonterminal_count())?].parent()
    };
    std::iter::successors(Some(symbol), parent).find(|it| wishes.contains_key(it))
}

/// The named symbol of the file that `symbol` descends from.
pub(super) fn ancestor(analysis: &Analysis, rewrite: &Rewrite, symbol: Nonterminal) -> Option<Nonterminal> {
    Some(analysis.owner(rewrite.ancestor(analysis.grammar.nonterminal_count(), symbol)?))
}

/// The nonterminals from the number `old` on, depth first from each earlier one in turn.
fn reading_order(rewrite: &Rewrite, old: usize) -> Vec<Nonterminal> {
    let grammar = &rewrite.grammar;
    let mut seen = vec![false; grammar.nonterminal_count()];
    let mut order = Vec::new();
    let mut stack: Vec<_> = grammar.roots().iter().copied().chain(grammar.nonterminals().take(old)).collect();
    stack.reverse();
    while let Some(symbol) = stack.pop() {
        if !std::mem::replace(&mut seen[symbol], true) {
            if symbol.index() >= old {
                order.push(symbol);
            }
            let first = stack.len();
            stack.extend(
                grammar
                    .bodies_of(symbol)
                    .flat_map(nonterminals_in)
                    .filter(|used| used.index() >= old && !seen[*used]),
            );
            stack[first..].reverse();
        }
    }
    order
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Index {
    /// As in `A1`.
    Digits,
    /// As in `A_1`.
    Underscore,
    /// As in `a-1`.
    Hyphen,
    /// As in `A₁`.
    Subscript,
    /// As in `A_1` and `A_{10}`.
    Latex,
}

struct Namer<'a> {
    analysis: &'a Analysis,
    taken: FxHashSet<String>,
    /// The last number tried for each stem.
    counters: FxHashMap<String, usize>,
    index: Index,
    allows_primes: bool,
}

impl<'a> Namer<'a> {
    fn new(analysis: &'a Analysis, ascii_only: bool) -> Self {
        let (grammar, notation) = (&analysis.grammar, analysis.notation());
        let heads = || grammar.nonterminals().map(|symbol| analysis.name(symbol));
        let terminals = || (0..grammar.terminal_count()).map(|index| analysis.name(Terminal::new(index)));
        let has = |test: fn(char) -> bool| heads().any(|head| head.contains(test));
        // `A1` would swallow a terminal digit after it.
        let has_digits = terminals().any(|terminal| terminal.starts_with(|c: char| c.is_ascii_digit()));
        let index = if notation.is_latex() {
            Index::Latex
        } else if joint_of_names(analysis) == '-' {
            Index::Hyphen
        } else if !notation.compact || has(|c| c == '_') {
            Index::Underscore
        } else if has(|c| c.is_ascii_digit()) && !has_digits {
            Index::Digits
        } else if has(|c| ('₀'..='₉').contains(&c)) {
            Index::Subscript
        } else if ascii_only && has_digits {
            Index::Underscore
        } else if !ascii_only && (has_digits || !notation.arrow.is_ascii()) {
            Index::Subscript
        } else {
            Index::Digits
        };
        Self {
            analysis,
            taken: heads().chain(terminals()).map(str::to_owned).collect(),
            counters: FxHashMap::default(),
            index,
            allows_primes: has(|c| c == '\'') || matches!(style(notation), Style::Compact | Style::Spaced),
        }
    }

    fn name(&mut self, role: Role, ancestor: Nonterminal, lexicon: &Lexicon) -> String {
        let whole = lexicon.name(ancestor);
        if self.analysis.file_format().has_only_capitals() {
            return self.capital(role, lexicon);
        }
        let is_compact = self.analysis.notation().compact;
        // A head such as `@` or `list+` has signs that a new name must not have.
        let legal = if is_name(whole) || self.analysis.is_angled(ancestor) {
            whole.to_owned()
        } else {
            identifier(whole)
        };
        let legal = if is_compact && !is_compact_name(whole) { legal.to_uppercase() } else { legal };
        let stem: String = legal
            .trim_end_matches(['\'', '’', '′'])
            .chars()
            .take(if is_compact { 1 } else { LONGEST_STEM })
            .collect();
        let has_hyphens =
            self.index == Index::Hyphen || (self.analysis.notation().angled && !whole.contains('_'));
        let joint = if has_hyphens { '-' } else { '_' };
        let suffixed = |word: &str| format!("{stem}{joint}{word}");
        let primed = [
            format!("{stem}'"),
            format!("{}'", if is_compact && !is_compact_name(whole) { &stem } else { &legal }),
            format!("{stem}''"),
        ];
        let is_primed = self.allows_primes
            && matches!(role, Role::Tail(_) | Role::Rest(_))
            && whole.len() <= LONGEST_STEM;
        if is_primed
            && let Some(name) = primed.into_iter().skip(usize::from(is_compact)).find(|name| self.claim(name))
        {
            return name;
        }
        let wish = match role {
            Role::Start(_) if is_compact => self.indexed(&stem, 0),
            Role::Start(_) if stem.ends_with(|c: char| c.is_ascii_digit()) => suffixed("0"),
            Role::Start(_) => format!("{stem}0"),
            Role::StandIn(terminal) => return self.stand_in(lexicon.name(terminal), whole),
            _ if is_compact => return self.numbered(stem),
            Role::Part(_) => return self.numbered(stem),
            Role::Tail(_) => suffixed("tail"),
            Role::Rest(_) => suffixed("rest"),
            Role::NonEmpty(_) => suffixed("nonempty"),
            Role::Base(_) => suffixed("base"),
            Role::After(_, corner) => suffixed(&format!("after{joint}{}", self.corner_word(corner, lexicon))),
        };
        if self.claim(&wish) { wish } else { self.numbered(if is_compact { stem } else { wish }) }
    }

    /// `T'` for a new `T`, if that is free.
    fn continuation_of(&mut self, name: &str) -> Option<String> {
        let wish = if self.allows_primes {
            format!("{name}'")
        } else {
            format!("{name}{}tail", joint_of_names(self.analysis))
        };
        (is_name(name) && (self.allows_primes || !self.analysis.notation().compact) && self.claim(&wish))
            .then_some(wish)
    }

    fn corner_word(&self, corner: Symbol, lexicon: &Lexicon) -> String {
        let is_old = corner
            .nonterminal()
            .is_none_or(|symbol| symbol.index() < self.analysis.grammar.nonterminal_count());
        if is_old { self.word_for(lexicon.name(corner)) } else { "part".to_owned() }
    }

    fn word_for(&self, text: &str) -> String {
        let (word, joint) =
            if self.index == Index::Hyphen { (gbnf_name(text), "-") } else { (identifier(text), "_") };
        if self.analysis.notation().operators().is_none() {
            return word;
        }
        // A class or an exception has many signs in a row.
        let parts: Vec<&str> = word.split(joint).filter(|part| !part.is_empty()).collect();
        if parts.is_empty() { word } else { parts.join(joint) }
    }

    /// An unused capital letter. Once these run out it gives a longer name, which the format then refuses.
    fn capital(&mut self, role: Role, lexicon: &Lexicon) -> String {
        let wish = if let Role::StandIn(terminal) = role {
            lexicon.name(terminal).to_ascii_uppercase()
        } else {
            String::new()
        };
        let mut capitals =
            wish.chars().filter(char::is_ascii_uppercase).chain(('A'..='Z').rev()).map(String::from);
        capitals.find(|capital| self.claim(capital)).unwrap_or_else(|| self.numbered("X".to_owned()))
    }

    /// A name for the nonterminal that replaces `terminal`: `A` or `X₁` in a compact file, else `T_plus` or `t_plus`.
    fn stand_in(&mut self, terminal: &str, start: &str) -> String {
        if self.analysis.notation().compact {
            let capital = terminal.to_ascii_uppercase();
            let is_free = capital.len() == 1 && capital != terminal && self.claim(&capital);
            return if is_free { capital } else { self.numbered("X".to_owned()) };
        }
        let letter = if start.starts_with(char::is_lowercase) { 't' } else { 'T' };
        let (word, joint) = (self.word_for(terminal), if self.index == Index::Hyphen { '-' } else { '_' });
        // A first head in ALL_CAPS would turn the file's ALL_CAPS terminals into undefined symbols.
        let wish = format!(
            "{letter}{joint}{}",
            if self.analysis.notation().all_caps_heads { word } else { word.to_lowercase() }
        );
        if self.claim(&wish) { wish } else { self.numbered(wish) }
    }

    fn indexed(&self, stem: &str, number: usize) -> String {
        let subscript = |digit: u8| char::from_u32('₀' as u32 + u32::from(digit - b'0'));
        match self.index {
            Index::Digits => format!("{stem}{number}"),
            Index::Hyphen => format!("{stem}-{number}"),
            Index::Latex if number > 9 => format!("{stem}_{{{number}}}"),
            Index::Underscore | Index::Latex => format!("{stem}_{number}"),
            Index::Subscript => {
                stem.chars().chain(number.to_string().bytes().filter_map(subscript)).collect()
            }
        }
    }

    fn numbered(&mut self, stem: String) -> String {
        let mut number = self.counters.get(&stem).copied().unwrap_or(0);
        loop {
            number += 1;
            let name = self.indexed(&stem, number);
            if self.claim(&name) {
                self.counters.insert(stem, number);
                return name;
            }
        }
    }

    fn claim(&mut self, name: &str) -> bool {
        !self.analysis.notation().is_listed(name) && self.taken.insert(name.to_owned())
    }
}
