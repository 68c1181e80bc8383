//! No deletion on a doubt: the symbols that another open reading of the file would keep.

use grammar_syntax::Spelling;
use grammar_theory::{Grammar, Nonterminal};

use crate::diagnostics::Allowances;
use crate::diagnostics::ambiguous_notation::start_that_reaches_little;
use crate::question::{Dispute, Question, Remedy};
use crate::{Analysis, Code, Family, Refusal, Transformation, apply};

/// In a longer file, and past this many doubts, the other reading is not built. The names near the doubt
/// stand in for it.
const MOST_BYTES_REREAD: usize = 64 << 10;
const MOST_REREADINGS: usize = 4;

impl Analysis {
    pub(crate) fn disputes(&self) -> &[Dispute] {
        self.disputes.get_or_init(|| {
            if self.questions().is_empty() {
                return Vec::new();
            }
            let allowances = Allowances::new(self);
            let questions = self.questions().iter().enumerate();
            let open =
                questions.filter(|(_, question)| !allowances.allow(Code::AmbiguousNotation, question.span));
            let disputes = open.map(|(index, question)| Dispute {
                question: index,
                symbols: self.disputed_by(index, question),
            });
            disputes.filter(|dispute| !dispute.symbols.is_empty()).collect()
        })
    }

    pub(crate) fn is_disputed(&self, symbol: Nonterminal) -> bool {
        self.disputes().iter().any(|dispute| dispute.symbols.contains(&symbol))
    }

    /// Why the rules of `symbol` must stay, if they must.
    pub(crate) fn dispute_over(&self, symbol: Nonterminal) -> Option<Refusal> {
        Some(self.refusal_for(self.disputes().iter().find(|dispute| dispute.symbols.contains(&symbol))?))
    }

    /// Why the useless rules of this reading must stay, if some must.
    pub(crate) fn dispute_over_useless_rules(&self) -> Option<Refusal> {
        let is_useless = |&symbol: &Nonterminal| !self.usefulness_as_read().is_useful(symbol);
        let dispute = self.disputes().iter().find(|dispute| dispute.symbols.iter().any(is_useless))?;
        Some(self.refusal_for(dispute))
    }

    /// Refuses a `result` in which a disputed symbol has lost its rules, or one without rules its uses.
    pub(crate) fn require_no_disputed_deletion(&self, result: &Grammar) -> Result<(), Refusal> {
        let is_lost = |&symbol: &Nonterminal| {
            if self.grammar.is_defined(symbol) {
                !result.is_defined(symbol)
            } else {
                result.uses_of(symbol).is_empty()
            }
        };
        match self.disputes().iter().find(|dispute| dispute.symbols.iter().any(is_lost)) {
            Some(dispute) => Err(self.refusal_for(dispute)),
            None => Ok(()),
        }
    }

    /// Why the result of `transformation` should not replace the file. EBNF is often written from its letters
    /// upwards, which is no fault to report, but most of its rules would then go as unreachable from the first.
    pub fn doubt_about_start(&self, transformation: Transformation) -> Option<String> {
        if self.notation().kind() != Family::Ebnf || !transformation.removes_useless() {
            return None;
        }
        Some(self.describe_doubt(&start_that_reaches_little(self)?))
    }

    fn refusal_for(&self, dispute: &Dispute) -> Refusal {
        Refusal::Doubt(self.describe_doubt(&self.questions()[dispute.question]))
    }

    fn describe_doubt(&self, question: &Question) -> String {
        let line = self.line_number(question.span.start);
        format!("on line {line}, {}; {}", question.text, question.help(self))
    }

    fn disputed_by(&self, index: usize, question: &Question) -> Vec<Nonterminal> {
        if let Some(known) = &question.disputed {
            return known.clone();
        }
        let can_reread = index < MOST_REREADINGS && self.document().text().len_bytes() <= MOST_BYTES_REREAD;
        match question.readings.get(1) {
            Some((_, Remedy::Pins(pins))) if can_reread => self.needed_with(pins),
            _ => self.hidden_near(question),
        }
    }

    /// The heads that are useful with `pins`, and either useless or less used without them.
    fn needed_with(&self, pins: &str) -> Vec<Nonterminal> {
        let text = String::from(self.document().text());
        let Ok(other) = self.of_new_text(&apply(&text, &[self.document().lines(&text).set_pin(pins)])) else {
            return Vec::new();
        };
        let is_needed = |&head: &Nonterminal| {
            let Some(twin) = other.head_with_name(self.name(head)) else { return false };
            let is_used_more = other.grammar.uses_of(twin).len() > self.grammar.uses_of(head).len();
            other.usefulness_as_read().is_useful(twin)
                && (is_used_more || !self.usefulness_as_read().is_useful(head))
        };
        self.grammar.nonterminals().take(self.symbols.heads).filter(is_needed).collect()
    }

    /// The heads whose names are inside the doubtful text.
    fn hidden_near(&self, question: &Question) -> Vec<Nonterminal> {
        let text = self.document().slice(question.span);
        let words = text.split(|c: char| !c.is_alphanumeric() && !"_'-".contains(c));
        let is_compact_head = |c: char| self.notation().compact_heads && c.is_uppercase();
        let capitals = text.matches(is_compact_head);
        let stems = words.clone().filter_map(|word| word.strip_suffix("_opt").or(word.strip_suffix("opt")));
        words.chain(capitals).chain(stems).filter_map(|name| self.head_with_name(name)).collect()
    }

    pub(crate) fn head_with_name(&self, name: &str) -> Option<Nonterminal> {
        let find = |spelling| self.document().names().find(name, spelling);
        self.symbols.head_named(self.document(), find(Spelling::Bare).or(find(Spelling::Angled))?)
    }
}
