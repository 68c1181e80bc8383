//! Everything that an [`Analysis`] can be asked, in one list. Each method calls the function of the same name in the
//! module that implements it.

use grammar_syntax::{Edit, Span};
use grammar_theory::{Cancel, Method};

use crate::{
    Action, AmbiguityAnswer, Analysis, Class, Completions, Definition, Diagnostic, Diagram, Fold, Graph,
    GraphKind, Highlight, Info, Occurrence, Parsed, ParserTable, Probability, Refusal, Scope, Severities,
    SymbolSets, Target, TransformOptions, Transformation, Transformed, Verdict, actions, ambiguity, convert,
    declared, diagnostics, features, reading, sentences, tables, transformations, wording,
};

/// How the file is read.
impl Analysis {
    /// The same file with these start symbols in place of its own. Each must have a rule.
    pub fn starting_at(&self, names: &[String]) -> Result<Self, Refusal> {
        reading::chosen_start::starting_at(self, names)
    }
}

/// Diagnostics and their fixes.
impl Analysis {
    /// Computes facts that the diagnostics will need. Call it on a second thread while [`Analysis::diagnostics`] runs.
    /// Facts are cached, so the two threads do not repeat each other's work.
    pub fn work_ahead(&self, severities: &Severities) {
        diagnostics::ahead::work_ahead(self, severities)
    }

    /// A note for the user if cfgls works with a larger language than the one that is written.
    pub fn approximation(&self) -> Option<String> {
        wording::approximation::approximation(self)
    }

    /// The diagnostic, if any, for a file that is not stored as UTF-8 without a byte-order mark.
    pub fn unusual_encoding(&self, severities: &Severities) -> Option<Diagnostic> {
        diagnostics::unusual_encoding(self, severities)
    }

    /// The `most` most severe diagnostics, and how many more there are. It takes linear time, since examples and
    /// conflicts have methods of their own.
    pub fn diagnostics(&self, severities: &Severities, most: usize) -> (Vec<Diagnostic>, usize) {
        diagnostics::diagnostics(self, severities, most)
    }

    /// The `# accept:` and `# reject:` lines that do not hold. With `is_hurried`, gives up rather than
    /// take longer than a keystroke. Gives up too when cancelled.
    pub fn failed_examples(
        &self,
        severities: &Severities,
        is_hurried: bool,
        cancel: &Cancel,
    ) -> Option<Vec<Diagnostic>> {
        diagnostics::failed_examples(self, severities, is_hurried, cancel)
    }

    /// The conflicts of the parser that the file is meant for. Gives up as [`Analysis::failed_examples`] does, but
    /// an answer that has once been found is kept.
    pub fn conflicts(
        &self,
        severities: &Severities,
        is_hurried: bool,
        cancel: &Cancel,
    ) -> Option<Vec<Diagnostic>> {
        diagnostics::conflicts(self, severities, is_hurried, cancel)
    }

    /// Names a rule that left factoring leaves alone, although its alternatives can start alike.
    pub fn hidden_prefix_note(&self) -> Option<String> {
        actions::factor_through::hidden_prefix_note(self)
    }

    /// The code actions for `scope`, quick fixes first.
    pub fn actions(&self, scope: &Scope, severities: &Severities) -> Vec<Action> {
        actions::actions(self, scope, severities)
    }
}

/// Rewriting.
impl Analysis {
    /// The edits that apply `transformation` to the whole grammar, with its steps if `options` asks for them.
    pub fn transform(
        &self,
        transformation: Transformation,
        options: &TransformOptions,
    ) -> Result<Transformed, Refusal> {
        transformations::transform(self, transformation, options)
    }

    /// Why the grammar lacks the form that `transformation` gives, if it does.
    pub fn lack_of_form(&self, transformation: Transformation) -> Option<String> {
        transformations::lack_of_form(self, transformation)
    }

    /// The edits that write the file in the `target` notation. Nonterminals are renamed where the target does not allow
    /// their names. Terminals never change.
    pub fn convert(&self, target: Target, ascii_only: bool) -> Result<Vec<Edit>, Refusal> {
        convert::convert(self, target, ascii_only)
    }

    /// Whether converting would lose the code, types or precedence of a Yacc file, which no other notation can hold.
    pub fn would_lose_code_by_conversion(&self) -> bool {
        convert::would_lose_code_by_conversion(self)
    }

    /// Why the tool that `target` is for will refuse the converted file, where cfgls cannot help it.
    pub fn conversion_warning(&self, target: Target) -> Option<String> {
        convert::weights::conversion_warning(self, target)
    }
}

/// What an editor shows.
impl Analysis {
    /// What can be typed at `offset`.
    pub fn completions(&self, offset: u32) -> Completions {
        features::completion::completions(self, offset)
    }

    /// The diagram of the last rule that starts by `offset`, or else of the start symbol.
    pub fn diagram_at(&self, offset: u32) -> Option<Diagram> {
        features::diagram::diagram_at(self, offset)
    }

    /// An SVG file of the diagram of the nonterminal called `name`.
    pub fn diagram_svg(&self, name: &str) -> Result<String, Refusal> {
        features::diagram::diagram_svg(self, name)
    }

    /// A self-contained HTML page of all diagrams. Each nonterminal links to its diagram, and each diagram to its
    /// users.
    pub fn diagram_page(&self, title: &str) -> String {
        features::diagram::page::diagram_page(self, title)
    }

    /// Aligns the arrows of each paragraph of rules, and the bars of each rule under its arrow.
    pub fn format(&self) -> Result<Vec<Edit>, Refusal> {
        features::format::format(self)
    }

    /// The graph of which nonterminals use which.
    pub fn graph(&self, kind: GraphKind) -> Graph {
        features::graph::graph(self, kind)
    }

    /// The whole graph if it has at most `most` nodes, and else those nearest the symbol or rule at `offset`.
    pub fn graph_around(&self, kind: GraphKind, offset: u32, most: usize) -> Graph {
        features::graph::graph_around(self, kind, offset, most)
    }

    /// The pieces of text to colour in `range`, in order and without overlaps. A piece may span lines.
    pub fn highlights(&self, range: Span) -> Vec<Highlight> {
        features::highlighting::highlights(self, range)
    }

    /// The span and description of what is at `offset`: Markdown if `is_markdown`, and else plain text.
    pub fn hover(&self, offset: u32, is_markdown: bool) -> Option<(Span, String)> {
        let style = crate::internal::HoverStyle { is_markdown, shows_marks: false };
        crate::internal::hover_in_an_editor(self, offset, style, &Severities::default())
    }

    /// A summary of the grammar. A large one has FIRST and FOLLOW for every nonterminal only with `with_all_lookahead`.
    pub fn info(&self, with_all_lookahead: bool) -> Info<'_> {
        features::info::info(self, with_all_lookahead)
    }

    /// The notation in one word, the notation in full, and the start symbol.
    pub fn reading(&self) -> [String; 3] {
        features::info::reading(self)
    }

    /// Every place that names the symbol at `offset`, in order: heads, bodies, directives and pins.
    pub fn occurrences(&self, offset: u32) -> Vec<Occurrence> {
        features::navigation::occurrences(self, offset)
    }

    /// The definitions whose name contains the letters of `query` in order, ignoring case.
    pub fn definitions(&self, query: &str) -> Vec<Definition> {
        features::outline::definitions(self, query)
    }

    /// The foldable ranges: adjacent rules of one head, and runs of comment lines. Some may be only one line long.
    pub fn folds(&self) -> Vec<Fold> {
        features::outline::folds(self)
    }

    /// From the symbol at `offset` outwards: constructs, alternative, alternatives, rule, neighbouring rules, file.
    pub fn selections(&self, offset: u32) -> Vec<Span> {
        features::outline::selections(self, offset)
    }

    /// The end of each use of a nullable symbol in `range`, with the reason as plain text.
    pub fn nullable_hints(&self, range: Span) -> Vec<(u32, String)> {
        features::outline::nullable_hints(self, range)
    }

    /// Why the file is read as it is: one clause for each choice that could have gone another way.
    pub fn reasons(&self) -> Vec<String> {
        features::reasons::reasons(self)
    }

    /// The name at `offset`, without its angle brackets, if it can be renamed.
    pub fn prepare_rename(&self, offset: u32) -> Result<Span, Refusal> {
        features::rename::prepare_rename(self, offset)
    }

    /// The edits that rename the nonterminal at `offset` everywhere.
    pub fn rename(&self, offset: u32, new_name: &str) -> Result<Vec<Edit>, Refusal> {
        features::rename::rename(self, offset, new_name)
    }

    /// `phrase`, such as a [`Transformation::result`], with `λ` in place of `ε` if the file writes `λ`.
    pub fn with_own_letter(&self, phrase: &str) -> String {
        wording::phrases::with_own_letter(self, phrase)
    }
}

/// Sentences.
impl Analysis {
    /// Looks for a sentence with two parse trees, or a proof that there is none. `progress` gets each length as it is
    /// begun.
    pub fn ambiguity(
        &self,
        max_length: usize,
        cancel: &Cancel,
        progress: &dyn Fn(usize),
    ) -> Result<Verdict, Refusal> {
        ambiguity::ambiguity(self, max_length, cancel, progress)
    }

    /// Like [`Analysis::ambiguity`], with the answer in fields. With a `max_length` below the default, it asks only
    /// about sentences up to that length.
    pub fn ambiguity_answer(
        &self,
        max_length: usize,
        cancel: &Cancel,
        progress: &dyn Fn(usize),
    ) -> Result<AmbiguityAnswer, Refusal> {
        ambiguity::ambiguity_answer(self, max_length, cancel, progress)
    }

    /// At most `count` sentences, shortest first. The list ends in a refusal if the next one is too costly to find.
    pub fn generate(
        &self,
        count: usize,
        cancel: &Cancel,
    ) -> Result<impl Iterator<Item = Result<String, Refusal>>, Refusal> {
        sentences::generate::generate(self, count, cancel)
    }

    /// Parses `sentence`. A rejected sentence is an answer, and not a `Refusal`.
    pub fn parse<'a>(&'a self, sentence: &'a str, cancel: &Cancel) -> Result<Parsed<'a>, Refusal> {
        sentences::parse::parse(self, sentence, cancel)
    }

    /// The probability of `sentence` and its most likely tree, in a file with weights.
    pub fn probability(&self, sentence: &str, cancel: &Cancel) -> Result<Probability, Refusal> {
        sentences::probability::probability(self, sentence, cancel)
    }

    /// Endless random sentences: by weight if the file has weights, and else evenly over the derivations of a length.
    pub fn random_sentences(
        &self,
        length: Option<usize>,
        seed: u64,
        cancel: &Cancel,
    ) -> Result<impl Iterator<Item = Result<String, Refusal>>, Refusal> {
        sentences::random::random_sentences(self, length, seed, cancel)
    }
}

/// Parser tables.
impl Analysis {
    /// For each parsing method, whether the grammar is in its class, such as LL(1).
    pub fn classes(&self, cancel: &Cancel) -> Result<Vec<Class>, Refusal> {
        tables::classes::classes(self, cancel)
    }

    /// FIRST and FOLLOW of the first `most` useful nonterminals, and how many more there are.
    pub fn symbol_sets(&self, most: usize, cancel: &Cancel) -> Result<(Vec<SymbolSets>, usize), Refusal> {
        tables::classes::symbol_sets(self, most, cancel)
    }

    /// The method that a pin names, or that Bison would use.
    pub fn wanted_method(&self) -> Option<Method> {
        declared::wanted_method(self)
    }

    /// Builds the parser table for `method`. `progress` gets the number of states so far. The latest table is cached,
    /// for a view that pages through it.
    pub fn table(
        &self,
        method: Method,
        cancel: &Cancel,
        progress: &dyn Fn(usize),
    ) -> Result<ParserTable<'_>, Refusal> {
        tables::table(self, method, cancel, progress)
    }
}
