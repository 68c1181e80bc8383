//! A summary of the grammar, for people and for programs.

use std::collections::BTreeMap;
use std::fmt;

use grammar_theory::{Form, Nonterminal, Production, Symbol, Terminal};
use serde::ser::{Serialize, SerializeMap, Serializer};

use super::language_kind::LanguageKind;
use super::lookahead::shown_lookahead;
use super::reasons::reasons;
use crate::transformations::book::book_of;
use crate::weights::written_weights;
use crate::wording::json_list::Sequence;
use crate::wording::phrases::{listed, show, show_production, with_own_letter};
use crate::{Analysis, Transformation, plural};

/// Unless all are asked for, FIRST and FOLLOW are given for this many symbols: each costs a pass.
const MOST_LOOKAHEAD_ROWS: usize = 40;

/// Displays as text, and serialises as the object of `cfgls info --format json`.
pub struct Info<'a> {
    analysis: &'a Analysis,
    lookahead_rows: usize,
}

pub(crate) fn info(analysis: &Analysis, with_all_lookahead: bool) -> Info<'_> {
    Info { analysis, lookahead_rows: if with_all_lookahead { usize::MAX } else { MOST_LOOKAHEAD_ROWS } }
}

pub(crate) fn reading(analysis: &Analysis) -> [String; 3] {
    [
        analysis.notation().family().to_owned(),
        analysis.notation().to_string(),
        show(analysis, analysis.grammar.start()).into_owned(),
    ]
}

impl Info<'_> {
    fn sets(&self) -> [(&'static str, Vec<Nonterminal>); 4] {
        let (analysis, usefulness) = (self.analysis, self.analysis.usefulness_as_read());
        let those =
            |test: &dyn Fn(Nonterminal) -> bool| analysis.named().filter(|&symbol| test(symbol)).collect();
        [
            ("nullable", those(&|symbol| analysis.nullable().contains(symbol))),
            ("non_generating", those(&|symbol| !usefulness.is_generating(symbol))),
            ("undefined", those(&|symbol| analysis.is_undefined(symbol))),
            ("unreachable", those(&|symbol| usefulness.is_unreachable(symbol))),
        ]
    }

    fn breaches(&self) -> impl Iterator<Item = (Transformation, Option<Production>)> {
        Form::ALL.into_iter().map(|form| (Transformation::to(form), self.first_breach(form)))
    }

    fn first_breach(&self, form: Form) -> Option<Production> {
        let (grammar, usefulness) = (&self.analysis.grammar, self.analysis.usefulness_as_read());
        if form != Form::NoUseless || self.analysis.symbols.operands.is_empty() {
            return book_of(self.analysis).first_breach(form, grammar);
        }
        // The operand of an exception is needed, though no production may mention it.
        grammar.productions().find(|&production| {
            !usefulness.is_useful(grammar.head(production))
                || usefulness.blocker(grammar.body(production)).is_some()
        })
    }

    fn line_of(&self, production: Production) -> usize {
        self.analysis.line_number(self.analysis.production_span(production).start)
    }

    fn lookahead_symbols(&self) -> impl Iterator<Item = Nonterminal> + Clone {
        self.analysis.named().take(self.lookahead_rows)
    }
}

impl fmt::Display for Info<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (analysis, grammar) = (self.analysis, &self.analysis.grammar);
        writeln!(f, "notation        {}", analysis.notation())?;
        for (index, reason) in reasons(analysis).iter().enumerate() {
            writeln!(f, "{:<16}{reason}", if index == 0 { "why" } else { "" })?;
        }
        writeln!(f, "start           {}", listed(grammar.roots().iter().map(|&root| show(analysis, root))))?;
        let counts = [
            (grammar.production_count(), "production"),
            (analysis.named().count(), "nonterminal"),
            (grammar.terminal_count(), "terminal"),
        ];
        writeln!(
            f,
            "size            {} ({})",
            grammar.size(),
            counts.map(|(count, noun)| plural(count, noun)).join(", ")
        )?;
        if analysis.has_constructs() {
            writeln!(f, "{:<16}counted with each operator written as productions", "")?;
        }
        writeln!(f, "language        {}", LanguageKind::of(analysis).description.replace('`', ""))?;
        for (key, set) in self.sets() {
            let names = listed(set.iter().map(|&symbol| show(analysis, symbol)));
            writeln!(
                f,
                "{:<16}{}",
                key.replace('_', "-"),
                if set.is_empty() { "none".to_owned() } else { format!("{}: {names}", set.len()) }
            )?;
        }
        writeln!(f)?;
        for (form, breach) in self.breaches() {
            let why = |production| {
                let head = grammar.head(production);
                let shown = if analysis.is_helper(head) {
                    show(analysis, head).into_owned()
                } else {
                    show_production(analysis, production)
                };
                format!("no: {shown} (line {})", self.line_of(production))
            };
            writeln!(
                f,
                "{:<26}{}",
                with_own_letter(analysis, form.result()),
                breach.map_or("yes".to_owned(), why)
            )?;
        }
        writeln!(f)?;
        for symbol in self.lookahead_symbols() {
            let (name, [first, follow]) = (show(analysis, symbol), shown_lookahead(analysis, symbol));
            writeln!(
                f,
                "FIRST({name}) = {{{}}}   FOLLOW({name}) = {{{}}}",
                listed(first.iter()),
                listed(follow.iter())
            )?;
        }
        match analysis.named().count().saturating_sub(self.lookahead_rows) {
            0 => Ok(()),
            rest => writeln!(f, "… and {rest} more, which --lookahead lists"),
        }
    }
}

#[derive(serde::Serialize)]
struct NotationJson<'a> {
    family: &'a str,
    description: String,
    reasons: Vec<String>,
    symbols: &'a str,
    quoted_terminals: bool,
    angle_brackets: bool,
    arrow: &'a str,
    terminator: Option<char>,
    empty: Option<&'a str>,
    weighted: bool,
}

#[derive(serde::Serialize)]
#[serde(rename_all = "lowercase")]
enum SymbolJson<'a> {
    Terminal(&'a str),
    Nonterminal(&'a str),
}

#[derive(serde::Serialize)]
struct ProductionJson<'a, B> {
    head: &'a str,
    body: B,
    /// In a file with weights. It is null where one is missing.
    #[serde(skip_serializing_if = "Option::is_none")]
    weight: Option<Option<f64>>,
}

#[derive(serde::Serialize)]
struct FormJson {
    holds: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    production: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<usize>,
}

#[derive(serde::Serialize)]
struct LookaheadJson<'a> {
    first: Vec<&'a str>,
    follow: Vec<&'a str>,
    ends_input: bool,
}

impl Serialize for Info<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (analysis, grammar, notation) = (self.analysis, &self.analysis.grammar, self.analysis.notation());
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry(
            "notation",
            &NotationJson {
                family: notation.family(),
                description: notation.to_string(),
                reasons: reasons(analysis),
                symbols: if notation.compact { "compact" } else { "spaced" },
                quoted_terminals: notation.quoted,
                angle_brackets: notation.angled,
                arrow: notation.written_arrow(),
                terminator: notation.terminator,
                empty: notation.empty.as_deref(),
                weighted: notation.weighted,
            },
        )?;
        map.serialize_entry("language", &LanguageKind::of(analysis))?;
        map.serialize_entry("start", analysis.name(grammar.start()))?;
        map.serialize_entry("roots", &Sequence(|| grammar.roots().iter().map(|&root| analysis.name(root))))?;
        let symbol = |&symbol: &Symbol| match symbol {
            Symbol::Terminal(_) => SymbolJson::Terminal(analysis.name(symbol)),
            Symbol::Nonterminal(_) => SymbolJson::Nonterminal(analysis.name(symbol)),
        };
        let production = |p| ProductionJson {
            head: analysis.name(grammar.head(p)),
            body: Sequence(move || grammar.body(p).iter().map(symbol)),
            weight: written_weights(analysis).map(|weights| weights.spans[p].and(Some(weights.values[p]))),
        };
        map.serialize_entry("productions", &Sequence(|| grammar.productions().map(production)))?;
        map.serialize_entry(
            "helpers",
            &Sequence(|| analysis.helpers().map(|(symbol, _)| analysis.name(symbol))),
        )?;
        for (key, set) in self.sets() {
            map.serialize_entry(key, &Sequence(|| set.iter().map(|&symbol| analysis.name(symbol))))?;
        }
        let form = |breach: Option<Production>| FormJson {
            holds: breach.is_none(),
            production: breach.map(Production::index),
            line: breach.map(|production| self.line_of(production)),
        };
        map.serialize_entry(
            "forms",
            &self.breaches().map(|(name, breach)| (name.name(), form(breach))).collect::<BTreeMap<_, _>>(),
        )?;
        let names = |terminals: Vec<Terminal>| {
            terminals.into_iter().map(|terminal| analysis.name(terminal)).collect()
        };
        let lookahead = |symbol| {
            let follow = grammar_theory::follow(grammar, analysis.nullable(), analysis.usefulness(), symbol);
            let first = names(grammar_theory::first(grammar, analysis.nullable(), symbol));
            (
                analysis.name(symbol),
                LookaheadJson { first, follow: names(follow.terminals), ends_input: follow.end },
            )
        };
        map.serialize_entry(
            "lookahead",
            &self.lookahead_symbols().map(lookahead).collect::<BTreeMap<_, _>>(),
        )?;
        map.end()
    }
}
