//! One version of a file, with what is known about its grammar.

mod declined;
mod helpers;
pub(crate) mod open;
mod spellings;

use std::sync::atomic::AtomicU8;
use std::sync::{Arc, Mutex, OnceLock};

use grammar_syntax::{AsideKind, Document, FormatNote, FormatNoteKind, GbnfFault, Notation, Tree};
use grammar_theory::{
    Derivable, Grammar, Groups, Halt, Nonterminal, Parser, Production, Recursion, Shortest, Usefulness,
    WeightedParser,
};
use rustc_hash::FxHashMap;

use self::open::open;
use crate::findings::Finding;
use crate::formats::FileFormat;
use crate::marking::task::{Outcome, Task};
use crate::reading::start::Inferred;
use crate::reading::{OpenQuestion, shown_questions, unreadable};
use crate::symbols::characters::Lettered;
use crate::symbols::equal_constructs::{may_have_equal_bodies, rewritable, with_equal_constructs_merged};
use crate::symbols::lowering::{Lowered, SourceMap, Symbols};
use crate::symbols::near_names::MOST_SUGGESTIONS;
use crate::tables::Built;
use crate::transformations::book::{Book, book_of};
use crate::weights::written::Weights;
use crate::{Refusal, Unread, formats};

/// Facts are computed when first asked for, and then kept.
pub struct Analysis {
    pub(crate) document: Arc<Document>,
    pub(crate) grammar: Grammar,
    pub(crate) symbols: Symbols,
    pub(crate) sources: SourceMap,
    /// The start symbols are the caller's, and not the file's.
    pub(crate) has_chosen_start: bool,
    /// None if the start is named, or is the first head and reaches every rule.
    pub(crate) inferred_start: Option<Inferred>,
    /// The user is still typing this version, so slow checks may be put off.
    pub(crate) is_hurried: bool,
    /// Edits are only printed, and will not overwrite the file.
    pub(crate) only_prints: bool,
    pub(crate) open_questions: OnceLock<Vec<OpenQuestion>>,
    pub(crate) unaudited_questions: OnceLock<Vec<OpenQuestion>>,
    /// For each action that has been tried on this version, a hash of its result or why it fails.
    pub(crate) dry_runs: Mutex<FxHashMap<String, Result<Option<u64>, String>>>,
    /// The grammar with a terminal for each exception that is only approximated, if there is one.
    pub(crate) guarded: OnceLock<Option<Grammar>>,
    /// The grammar over characters, cached for each [`Grain`](crate::symbols::characters::Grain).
    pub(crate) lettered: [OnceLock<Result<Arc<Lettered>, Halt>>; 4],
    pub(crate) latest_table: Mutex<Option<Arc<Built>>>,
    /// The conflicts, cached once a check of the table has finished.
    pub(crate) conflicts: OnceLock<Vec<Finding>>,
    pub(crate) weights: OnceLock<Weights>,
    pub(crate) weighted_parser: OnceLock<Result<WeightedParser, Refusal>>,
    pub(crate) heads_by_length: OnceLock<Groups<Nonterminal>>,
    /// For the first few names without a rule, the head that each may be a typo of.
    pub(crate) suggestions: [OnceLock<Option<Nonterminal>>; MOST_SUGGESTIONS],
    /// The length of the longest terminal, in bytes.
    pub(crate) longest_terminal: OnceLock<usize>,
    /// How the grammar measures up to its pins `language` and `form`, by each book.
    outcomes: [OnceLock<Outcome>; Book::ALL.len()],
    pub(crate) chosen_book: Option<Book>,
    /// Its index in [`Book::ALL`].
    pub(crate) preferred_book: AtomicU8,
    task: OnceLock<Task>,
    helper_names: OnceLock<Vec<String>>,
    nullable: OnceLock<Derivable>,
    usefulness_as_read: OnceLock<Usefulness>,
    usefulness: OnceLock<Option<Usefulness>>,
    shortest: OnceLock<Shortest>,
    cycles: OnceLock<Recursion>,
    left_recursion: OnceLock<Recursion>,
    duplicates: OnceLock<Vec<(Production, Production)>>,
    root_causes: OnceLock<Vec<Option<Nonterminal>>>,
    obscured: OnceLock<Vec<bool>>,
    parser: OnceLock<Parser>,
}

impl Analysis {
    pub fn new(document: Arc<Document>) -> Result<Self, Unread> {
        open(document)
    }

    pub(crate) fn of_lowered(
        document: Arc<Document>,
        Lowered { grammar, symbols, sources, .. }: Lowered,
    ) -> Self {
        Self {
            sources,
            document,
            grammar,
            symbols,
            has_chosen_start: false,
            inferred_start: None,
            is_hurried: false,
            only_prints: false,
            open_questions: OnceLock::new(),
            unaudited_questions: OnceLock::new(),
            dry_runs: Mutex::default(),
            guarded: OnceLock::new(),
            lettered: Default::default(),
            latest_table: Mutex::default(),
            conflicts: OnceLock::new(),
            weights: OnceLock::new(),
            weighted_parser: OnceLock::new(),
            heads_by_length: OnceLock::new(),
            suggestions: Default::default(),
            longest_terminal: OnceLock::new(),
            outcomes: Default::default(),
            chosen_book: None,
            preferred_book: AtomicU8::default(),
            task: OnceLock::new(),
            helper_names: OnceLock::new(),
            nullable: OnceLock::new(),
            usefulness_as_read: OnceLock::new(),
            usefulness: OnceLock::new(),
            shortest: OnceLock::new(),
            cycles: OnceLock::new(),
            left_recursion: OnceLock::new(),
            duplicates: OnceLock::new(),
            root_causes: OnceLock::new(),
            obscured: OnceLock::new(),
            parser: OnceLock::new(),
        }
    }

    pub fn of_text(text: &str) -> Result<Self, Unread> {
        Self::new(Arc::new(Document::new(text)))
    }

    /// `text` as a new version of this file, under the same name.
    pub fn of_new_text(&self, text: &str) -> Result<Self, Unread> {
        Self::new(Arc::new(self.document.with_text(text)))
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    /// The size of the grammar: each production counts 1 for its head and 1 for each symbol of its body.
    pub fn size(&self) -> usize {
        self.grammar.size()
    }

    /// Whether some of the text could not be read as rules.
    pub fn is_broken(&self) -> bool {
        let is_unread =
            |note: &FormatNote| note.kind == FormatNoteKind::NotGbnf(GbnfFault::Syntax) && note.fix.is_none();
        unreadable::spans(&self.document).next().is_some() || self.tree().notes.iter().any(is_unread)
    }

    pub(crate) fn tree(&self) -> &Tree {
        self.document.tree()
    }

    pub(crate) fn notation(&self) -> &Notation {
        self.document.notation()
    }

    pub(crate) fn file_format(&self) -> &'static dyn FileFormat {
        formats::of(self.notation().kind())
    }

    /// The line of `offset`, counted from 1.
    pub(crate) fn line_number(&self, offset: u32) -> usize {
        self.document().text().byte_to_line(offset as usize) + 1
    }

    pub(crate) fn outcome(&self) -> &OnceLock<Outcome> {
        &self.outcomes[book_of(self) as usize]
    }

    pub(crate) fn task(&self) -> &Task {
        self.task.get_or_init(|| Task::of(&self.document))
    }

    pub(crate) fn nullable(&self) -> &Derivable {
        self.nullable.get_or_init(|| Derivable::nullable(&self.grammar))
    }

    /// Whether the caller, a directive or a line above the rules names the start.
    pub(crate) fn has_declared_start(&self) -> bool {
        self.has_chosen_start
            || self.document.frame().start.is_some()
            || self.tree().asides.iter().any(|aside| aside.kind == AsideKind::Start)
    }

    /// Which symbols are useful. A symbol gets the benefit of the doubt if a broken line, or another answer to an open
    /// question, could make it useful.
    pub(crate) fn usefulness(&self) -> &Usefulness {
        let with_questions = self.usefulness.get_or_init(|| {
            let questions = shown_questions(self);
            let mut useful: Vec<_> = questions.iter().flat_map(|open| &open.needs).copied().collect();
            let is_start_in_doubt = questions.iter().any(OpenQuestion::is_about_the_start);
            if useful.is_empty() && !is_start_in_doubt {
                return None;
            }
            useful.extend(self.obscured_symbols());
            let reached = if is_start_in_doubt { self.named().collect() } else { useful.clone() };
            Some(self.usefulness_assuming(&useful, &reached))
        });
        with_questions.as_ref().unwrap_or_else(|| self.usefulness_as_read())
    }

    /// Which symbols are useful as the file is read, ignoring broken lines and open questions.
    pub(crate) fn usefulness_as_read(&self) -> &Usefulness {
        self.usefulness_as_read.get_or_init(|| {
            let obscured: Vec<_> = self.obscured_symbols().collect();
            self.usefulness_assuming(&obscured, &obscured)
        })
    }

    /// Usefulness if the given symbols count as generating or reached. The operands of an exception `a - b` count as
    /// reached too, even if no production mentions them.
    fn usefulness_assuming(&self, generating: &[Nonterminal], reached: &[Nonterminal]) -> Usefulness {
        let operands = self.symbols.operands.iter().map(|&(_, operand, _)| operand);
        Usefulness::assuming(
            &self.grammar,
            generating,
            &reached.iter().copied().chain(operands).collect::<Vec<_>>(),
        )
    }

    fn obscured_symbols(&self) -> impl Iterator<Item = Nonterminal> {
        let is_obscured =
            self.obscured.get_or_init(|| unreadable::obscured_symbols(&self.document, &self.symbols));
        self.named().filter(|&symbol| is_obscured[symbol])
    }

    pub(crate) fn shortest(&self) -> &Shortest {
        self.shortest.get_or_init(|| Shortest::new(&self.grammar))
    }

    pub(crate) fn cycles(&self) -> &Recursion {
        self.cycles.get_or_init(|| Recursion::cycles(&self.grammar, self.nullable()))
    }

    pub(crate) fn left_recursion(&self) -> &Recursion {
        self.left_recursion.get_or_init(|| Recursion::left(&self.grammar, self.nullable()))
    }

    /// In order: each repeated production, with the first one that it repeats.
    pub(crate) fn duplicates(&self) -> &[(Production, Production)] {
        self.duplicates.get_or_init(|| {
            let mut duplicates = if may_have_equal_bodies(self) {
                grammar_theory::duplicates(&with_equal_constructs_merged(self))
            } else {
                grammar_theory::duplicates(rewritable(self))
            };
            duplicates
                .retain(|&(repeat, first)| self.sources.is_written(repeat) && self.sources.is_written(first));
            duplicates.sort_unstable();
            duplicates
        })
    }

    /// The symbol to mend first, so that the non-generating `symbol` can derive a sentence.
    pub(crate) fn root_cause(&self, symbol: Nonterminal) -> Nonterminal {
        let causes = self.root_causes.get_or_init(|| self.usefulness().root_causes(&self.grammar));
        self.owner(causes[symbol].unwrap_or(symbol))
    }

    pub(crate) fn parser(&self) -> &Parser {
        self.parser.get_or_init(|| Parser::new(&self.grammar))
    }

    pub(crate) fn is_undefined(&self, nonterminal: Nonterminal) -> bool {
        (self.symbols.heads..self.symbols.nonterminals.len()).contains(&nonterminal.index())
            && !self.usefulness_as_read().is_generating(nonterminal)
    }
}
