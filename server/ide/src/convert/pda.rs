//! A pushdown automaton for JFLAP, by the textbook's construction (Sipser, 2012, lemma 2.21).
//!
//! The first state puts the start symbol on the stack. The second replaces a nonterminal on top by one of its bodies,
//! or takes a terminal off as it reads it. When only the bottom is left, it may go to the third, which accepts.

use grammar_theory::Symbol;

use super::require_an_exact_language;
use crate::wording::escaping::xml_text;
use crate::wording::phrases::show;
use crate::{Analysis, Refusal};

/// What JFLAP starts the stack with.
const BOTTOM: char = 'Z';
/// For nonterminals whose own name will not do, since a symbol of the stack is one character.
const SPARE_LETTERS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYΓΔΘΛΞΠΣΦΨΩБГДЖИЛПФЦЧШЩЭЮЯ";

pub fn to_pda(analysis: &Analysis) -> Result<String, Refusal> {
    require_an_exact_language(analysis)?;
    let (grammar, (terminals, nonterminals)) = (&analysis.grammar, letters(analysis)?);
    let letter = |&symbol: &Symbol| match symbol {
        Symbol::Terminal(terminal) => terminals[terminal],
        Symbol::Nonterminal(nonterminal) => nonterminals[nonterminal],
    };
    let bottom =
        [BOTTOM, '$', '⊥', '⊣'].into_iter().find(|sign| !terminals.contains(sign)).unwrap_or('⊤').to_string();
    let mut moves =
        vec![(0, 1, String::new(), BOTTOM.to_string(), format!("{}{bottom}", nonterminals[grammar.start()]))];
    for production in grammar.productions() {
        let (head, body) =
            (nonterminals[grammar.head(production)], grammar.body(production).iter().map(letter));
        moves.push((1, 1, String::new(), head.to_string(), body.collect()));
    }
    moves.extend(
        terminals.iter().map(|terminal| (1, 1, terminal.to_string(), terminal.to_string(), String::new())),
    );
    moves.push((1, 2, String::new(), bottom, String::new()));

    let mut text = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>pda</type>\n\t<automaton>\n".to_owned();
    // JFLAP stacks the labels of a loop above its state.
    let y = 80 + 18 * moves.len();
    for (id, mark) in ["<initial/>", "", "<final/>"].into_iter().enumerate() {
        text += &format!(
            "\t\t<state id=\"{id}\" name=\"q{id}\"><x>{}.0</x><y>{y}.0</y>{mark}</state>\n",
            80 + 200 * id
        );
    }
    for (from, to, read, pop, push) in moves {
        let element = |(name, value): (&str, String)| {
            if value.is_empty() {
                format!("<{name}/>")
            } else {
                format!("<{name}>{}</{name}>", xml_text(&value))
            }
        };
        let parts = [("read", read), ("pop", pop), ("push", push)].map(element).concat();
        text += &format!("\t\t<transition><from>{from}</from><to>{to}</to>{parts}</transition>\n");
    }
    let renamed = grammar.nonterminals().filter(|&it| analysis.name(it) != nonterminals[it].to_string());
    let legend: Vec<_> =
        renamed.map(|it| xml_text(&format!("{} is {}", nonterminals[it], show(analysis, it)))).collect();
    if !legend.is_empty() {
        text += &format!("\t\t<note><text>{}</text><x>600.0</x><y>20.0</y></note>\n", legend.join("&#10;"));
    }
    Ok(text + "\t</automaton>\n</structure>\n")
}

/// The character of each terminal and of each nonterminal.
fn letters(analysis: &Analysis) -> Result<(Vec<char>, Vec<char>), Refusal> {
    let of_terminal = |terminal| {
        let only = analysis
            .name(terminal)
            .parse()
            .ok()
            .filter(|c: &char| !c.is_control() && analysis.class(terminal).is_none());
        only.ok_or_else(|| {
            Refusal::Impossible(format!(
                "JFLAP reads one character at a time, and `{}` is not one",
                show(analysis, terminal)
            ))
        })
    };
    let terminals: Vec<char> = analysis.terminals().map(of_terminal).collect::<Result<_, _>>()?;
    let own_letter = |symbol| {
        analysis
            .name(symbol)
            .parse()
            .ok()
            .filter(|c: &char| SPARE_LETTERS.contains(*c) && !terminals.contains(c))
    };
    let own: Vec<Option<char>> = analysis.grammar.nonterminals().map(own_letter).collect();
    let mut spare = SPARE_LETTERS.chars().filter(|c| !terminals.contains(c) && !own.contains(&Some(*c)));
    let nonterminals = own.iter().map(|letter| letter.or_else(|| spare.next())).collect::<Option<_>>();
    let too_many = || {
        Refusal::Impossible(format!(
            "JFLAP's stack takes single characters, and there are at most {} for nonterminals",
            SPARE_LETTERS.chars().count()
        ))
    };
    nonterminals.map(|nonterminals| (terminals.clone(), nonterminals)).ok_or_else(too_many)
}
