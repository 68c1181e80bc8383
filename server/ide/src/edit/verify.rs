//! Checking an edit before it is handed out: it is applied to a copy, which must read as the intended grammar.

use std::sync::Arc;

use grammar_syntax::{CommentKind, Document, Edit, Lines, MOST_BYTES, Notation, apply, is_stale_pin, merged};
use grammar_theory::{Grammar, Symbol, Terminal};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Lexicon, lists, same_rules, same_weights, stale_derivations, too_many_bytes};
use crate::reading::{gate, open_questions, start};
use crate::symbols::equal_constructs::rewritable;
use crate::wording::phrases::{show, show_production};
use crate::{Analysis, Refusal, formats};

/// With more pins than this, no attempt is made to drop needless ones, since each attempt reads the whole result back.
const MOST_PINS_TO_MINIMISE: usize = 9;
/// How often to add pins and read again. A round fixes one thing: the notation, a mark that looks like the empty body,
/// the kinds of names, or the start symbol.
const MOST_ROUNDS: usize = 10;
/// In a result up to this size, each pin is tried for whether it is needed at all.
const MOST_BYTES_TO_MINIMISE: usize = 100_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Repair {
    /// Add the pins or `%start` that the result needs in order to read as intended.
    WithPins,
    Never,
}

/// What a file is to read as after an edit.
pub(crate) struct Intent<'a> {
    analysis: &'a Analysis,
    grammar: &'a Grammar,
    lexicon: &'a Lexicon<'a>,
    /// For a conversion, a sample file in the new notation. Comments then get that notation's markers.
    pub(crate) sample: Option<&'a Document>,
    /// The grammar has a terminal for each exception that is only approximated.
    pub(super) is_rewrite: bool,
    /// The edit changes the signs of a comment.
    pub(crate) respells_comments: bool,
    /// For each production, where the edit sets them.
    pub(crate) weights: Option<&'a [f64]>,
}

/// How a text reads otherwise than intended, and the lines that may mend it.
struct Misreading {
    complaint: String,
    remedies: Vec<Remedy>,
}

#[derive(Clone, PartialEq, Eq)]
enum Remedy {
    Pin(String),
    Start,
}

impl<'a> Intent<'a> {
    pub(crate) fn new(analysis: &'a Analysis, grammar: &'a Grammar, lexicon: &'a Lexicon<'a>) -> Self {
        Self {
            analysis,
            grammar,
            lexicon,
            sample: None,
            is_rewrite: false,
            respells_comments: false,
            weights: None,
        }
    }

    /// Checks that the edited `text` reads as intended and keeps its comments. Returns `edits`, plus any that are
    /// needed to make it so.
    pub(crate) fn check(&self, text: &str, edits: Vec<Edit>, repair: Repair) -> Result<Vec<Edit>, Refusal> {
        let (edits, model) =
            (self.with_pins(text, edits, repair)?, self.sample.unwrap_or(self.analysis.document()));
        Ok(stale_derivations::with_marks(self.analysis, model, text, edits))
    }

    fn with_pins(&self, text: &str, edits: Vec<Edit>, repair: Repair) -> Result<Vec<Edit>, Refusal> {
        if edits.is_empty()
            && self.grammar.roots() == self.analysis.grammar.roots()
            && (self.grammar.size() == self.analysis.size() || self.analysis.has_constructs())
        {
            return Ok(edits);
        }
        gate::admit(self.analysis, text, &edits, self.grammar)?;
        let lines = self.analysis.document().lines(text);
        let edits = if self.sample.is_some() {
            edits
        } else {
            let lists =
                self.analysis.file_format().update_lists(self.analysis, lines, self.grammar, self.lexicon);
            merged([edits, lists].concat())
        };
        let with = |remedies: &[Remedy]| match self.header(lines, remedies) {
            Some(header) => merged([header].into_iter().chain(edits.iter().cloned()).collect()),
            None => edits.clone(),
        };
        let mut remedies = Vec::new();
        for round in 1.. {
            let result =
                if remedies.is_empty() { apply(text, &edits) } else { apply(text, &with(&remedies)) };
            if result.len() > MOST_BYTES {
                return Err(too_many_bytes(result.len()));
            }
            let misreading = match self.read_back(text, &result, &remedies) {
                Ok(read) => {
                    self.check_as_the_format_does(&read)?;
                    break;
                }
                Err(misreading) => misreading,
            };
            let known = remedies.len();
            for remedy in misreading.remedies {
                if !remedies[..known].contains(&remedy) {
                    remedies.push(remedy);
                }
            }
            if repair == Repair::Never || round == MOST_ROUNDS || remedies.len() == known {
                return Err(Refusal::Misread(misreading.complaint));
            }
        }
        if remedies.is_empty() {
            return Ok(edits);
        }
        let most_bytes = text.len() + edits.iter().map(|edit| edit.text.len()).sum::<usize>();
        if (2..=MOST_PINS_TO_MINIMISE).contains(&remedies.len()) && most_bytes <= MOST_BYTES_TO_MINIMISE {
            for index in (0..remedies.len()).rev() {
                let fewer = [&remedies[..index], &remedies[index + 1..]].concat();
                if self.read_back(text, &apply(text, &with(&fewer)), &fewer).is_ok() {
                    remedies = fewer;
                }
            }
        }
        Ok(with(&remedies))
    }

    /// Renaming and formatting leave the grammar as it is, and need no such check.
    fn check_as_the_format_does(&self, read: &Analysis) -> Result<(), Refusal> {
        let is_other_grammar = !std::ptr::eq(self.grammar, &self.analysis.grammar);
        if is_other_grammar && self.sample.is_none() {
            self.analysis.file_format().check_result(self.analysis, read)?;
        }
        Ok(())
    }

    fn header(&self, lines: Lines, remedies: &[Remedy]) -> Option<Edit> {
        let mut pins: Vec<String> = Vec::new();
        for remedy in remedies {
            let Remedy::Pin(pin) = remedy else { continue };
            let (key, value) = pin.split_once('=')?;
            match pins.last_mut().filter(|last| {
                last.split('=').next() == Some(key) && !pin.contains(',') && !last.ends_with(',')
            }) {
                Some(list) => list.extend([",", value]),
                None => pins.push(pin.clone()),
            }
        }
        let model = self.sample.unwrap_or(self.analysis.document());
        let mut header =
            if pins.is_empty() { String::new() } else { model.pin_comment(&pins.join(" ")) + lines.newline };
        if remedies.contains(&Remedy::Start) {
            for &root in self.grammar.roots() {
                header.extend([&model.start_line(self.lexicon.written(root)), lines.newline]);
            }
        }
        // In a converted file the header goes at the very top, whatever had to come first in the old notation.
        let top = if self.sample.is_some() {
            Edit::insert(if lines.text.starts_with('\u{feff}') { 3 } else { 0 }, header)
        } else {
            lines.insert_at_top(header)
        };
        (!top.text.is_empty()).then_some(top)
    }

    fn read_back(&self, old: &str, new: &str, tried: &[Remedy]) -> Result<Analysis, Misreading> {
        let document = Arc::new(self.sample.unwrap_or(self.analysis.document()).with_text(new));
        let wanted: &Notation = self.lexicon.notation;
        let mut pins = wanted.pins_against(document.notation());
        pins.retain(|pin| {
            !tried.contains(&Remedy::Pin(pin.clone())) && (!pin.starts_with("escapes") || new.contains('\\'))
        });
        let misreading = |complaint: String, pins: Vec<String>| Misreading {
            complaint,
            remedies: pins.into_iter().map(Remedy::Pin).collect(),
        };
        let read = match Analysis::new(document) {
            Ok(read) => read,
            Err(unread) => {
                pins.push(formats::of(wanted.kind()).pin_that_insists(wanted));
                pins.dedup();
                return Err(misreading(unread.diagnostics[0].message.clone(), pins));
            }
        };
        let other_weights = || same_weights::difference(self.grammar, self.weights?, self.lexicon, &read);
        if let Some(complaint) = self.difference(&read).or_else(other_weights) {
            return Err(misreading(complaint, if pins.is_empty() { self.kind_pins(&read) } else { pins }));
        }
        let has_pins = || read.tree().comments.iter().any(|comment| comment.span.of(new).contains("cfgls:"));
        if read.notation().kind() != wanted.kind()
            && (has_pins() || open_questions(&read).len() > open_questions(self.analysis).len())
        {
            return Err(misreading("it would be taken for another format".to_owned(), pins));
        }
        let roots = read.grammar.roots().iter().map(|&root| read.name(root));
        // Name the start symbol if it changed, fell into doubt, or stopped being the first head, where other tools
        // start.
        let is_newly = |holds: fn(&Analysis) -> bool| holds(&read) && !holds(self.analysis);
        if is_newly(start::is_not_the_first_head)
            || is_newly(start::is_in_doubt)
            || !roots.eq(self.grammar.roots().iter().map(|&root| self.lexicon.name(root)))
        {
            let complaint = format!("the start symbol would be `{}`", show(&read, read.grammar.start()));
            return Err(Misreading { complaint, remedies: vec![Remedy::Start] });
        }
        if self.sample.is_some() {
            return Ok(read);
        }
        let has_enough_comments = read.tree().comments.len() >= self.analysis.tree().comments.len();
        if !(keeps_comments(self.analysis, old, &read, new)
            || (self.respells_comments && has_enough_comments))
        {
            return Err(misreading("a comment would be lost".to_owned(), pins));
        }
        match read.file_format().objection(&read) {
            Some(objection) if self.analysis.file_format().objection(self.analysis).is_none() => {
                Err(misreading(objection, Vec::new()))
            }
            _ => Ok(read),
        }
    }

    /// The symbols that the intended grammar has, by kind and name.
    fn by_name(&self) -> FxHashMap<(bool, &str), Symbol> {
        let used = lists::Used::in_grammar(self.grammar);
        symbols(self.grammar)
            .filter(|&symbol| used.has(symbol))
            .map(|symbol| ((symbol.terminal().is_some(), self.lexicon.name(symbol)), symbol))
            .collect()
    }

    fn difference(&self, read: &Analysis) -> Option<String> {
        if read.is_broken() && !self.analysis.is_broken() {
            return Some("it would have a syntax error".to_owned());
        }
        if [self.analysis, read].iter().any(|analysis| analysis.notation().operators().is_some()) {
            let found = if self.is_rewrite { rewritable(read) } else { &read.grammar };
            return same_rules::difference((self.analysis, self.grammar, self.lexicon), (read, found));
        }
        let intended = self.by_name();
        let lookup =
            |symbol: Symbol| intended.get(&(symbol.terminal().is_some(), read.name(symbol))).copied();
        let translation: Vec<_> = symbols(&read.grammar).map(lookup).collect();
        let translate = |symbol: Symbol| match symbol {
            Symbol::Nonterminal(nonterminal) => translation[nonterminal],
            Symbol::Terminal(terminal) => translation[read.grammar.nonterminal_count() + terminal.index()],
        };
        let (mut body, mut unmatched) = (Vec::new(), FxHashMap::<&[Symbol], usize>::default());
        for head in read.grammar.nonterminals() {
            let meant =
                translate(head.into()).and_then(Symbol::nonterminal).map(|head| self.grammar.bodies_of(head));
            let mut meant = meant.into_iter().flatten().peekable();
            let mut is_in_step = true;
            for &production in read.grammar.productions_of(head) {
                body.clear();
                body.extend(read.grammar.body(production).iter().map_while(|&symbol| translate(symbol)));
                let is_whole = body.len() == read.grammar.body(production).len();
                // Most rules come back in the intended order, which spares hashing them.
                if is_whole && is_in_step && meant.next_if(|&next| next == body).is_some() {
                    continue;
                }
                if std::mem::take(&mut is_in_step) {
                    unmatched = FxHashMap::default();
                    for body in meant.by_ref() {
                        *unmatched.entry(body).or_default() += 1;
                    }
                }
                match unmatched.get_mut(&body[..]).filter(|count| is_whole && **count > 0) {
                    Some(count) => *count -= 1,
                    None => {
                        return Some(format!(
                            "it would have the production `{}`",
                            show_production(read, production)
                        ));
                    }
                }
            }
        }
        (read.grammar.production_count() != self.grammar.production_count())
            .then(|| "a production would be lost".to_owned())
    }

    /// Pins for the bare names that `read` takes for the wrong kind of symbol, or for the empty body.
    fn kind_pins(&self, read: &Analysis) -> Vec<String> {
        let found: FxHashSet<_> =
            symbols(&read.grammar).map(|symbol| (symbol.terminal().is_some(), read.name(symbol))).collect();
        let is_misread = |&(key, symbol): &((bool, &str), Symbol)| {
            self.lexicon.written(symbol) == key.1
                && (!found.contains(&key) || read.notation().reads_as_empty(key.1))
        };
        let mut misread: Vec<_> = self.by_name().into_iter().filter(is_misread).map(|(key, _)| key).collect();
        misread.sort_unstable();
        let pin = |(is_terminal, name): (bool, &str)| {
            format!("{}={}", if is_terminal { "terminals" } else { "nonterminals" }, name)
        };
        misread.into_iter().map(pin).collect()
    }
}

fn symbols(grammar: &Grammar) -> impl Iterator<Item = Symbol> {
    grammar
        .nonterminals()
        .map(Symbol::from)
        .chain((0..grammar.terminal_count()).map(|index| Terminal::new(index).into()))
}

/// Pins and the tails of lists are left out, since an edit may change them.
fn keeps_comments(old: &Analysis, old_text: &str, new: &Analysis, new_text: &str) -> bool {
    let sorted = |analysis: &Analysis, text| {
        let comments = analysis.tree().comments.iter().filter(|comment| comment.kind != CommentKind::Pin);
        let comments = comments.filter(|comment| !analysis.document().frame().passes_over(comment.span.end));
        let comments = comments.map(|comment| comment.span.of(text).trim_end());
        let mut comments: Vec<&str> = comments.filter(|comment| !is_stale_pin(comment)).collect();
        comments.sort_unstable();
        comments
    };
    sorted(old, old_text) == sorted(new, new_text)
}
