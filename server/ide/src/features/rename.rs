//! Renaming a nonterminal.

use grammar_syntax::{
    Family, Mark, MarkKind, Span, Spelling, is_compact_name, is_empty_spelling, is_name, is_nltk_name,
    is_yacc_name, merged,
};
use grammar_theory::{Nonterminal, Terminal};

use crate::diagnostics::invalid_gbnf::ROOT;
use crate::edit::{Intent, Lexicon, Repair};
use crate::lowering::BUILT_IN_TOKENS;
use crate::new_names::is_gbnf_name;
use crate::phrases::clipped;
use crate::{Analysis, Edit, Refusal};

impl Analysis {
    /// The name at `offset`, without its angle brackets, if it can be renamed.
    pub fn prepare_rename(&self, offset: u32) -> Result<Span, Refusal> {
        let (symbol, span) = self.nonterminal_at(offset)?;
        Ok(self.without_brackets(symbol, span))
    }

    pub fn rename(&self, offset: u32, new_name: &str) -> Result<Vec<Edit>, Refusal> {
        let (symbol, _) = self.nonterminal_at(offset)?;
        let is_angled = self.is_angled(symbol);
        let name = new_name.trim();
        let inside_angles = name.strip_prefix('<').and_then(|name| name.strip_suffix('>'));
        let name = if is_angled { inside_angles.unwrap_or(name) } else { name };
        if name == self.name(symbol) {
            return Ok(Vec::new());
        }
        if self.notation().kind() == Family::Gbnf && self.name(symbol) == ROOT && !self.has_declared_start() {
            return Err(Refusal::Impossible(format!("llama.cpp starts at `{ROOT}`")));
        }
        if let Some(objection) = self.objection(name, is_angled) {
            return Err(Refusal::Impossible(format!("`{}` {objection}", clipped(name.into()))));
        }
        let places = self
            .occurrences_of(symbol.into())
            .into_iter()
            .map(|occurrence| self.without_brackets(symbol, occurrence.span));
        let edits = merged(places.map(|span| Edit { span, text: self.name_at(span, name) }).collect());
        let mut lexicon = Lexicon::new(self);
        lexicon.set(symbol.into(), name.to_owned(), self.written_like(symbol, name));
        Intent::new(self, &self.grammar, &lexicon).check(
            &String::from(self.document().text()),
            edits,
            Repair::Never,
        )
    }

    /// In an action, a name with a dot or a dash needs brackets: `$[a.b]`.
    fn name_at(&self, span: Span, name: &str) -> String {
        let is_reference =
            self.tree().marks_in(span).iter().any(|mark| matches!(mark.kind, MarkKind::Reference(_)));
        let has_brackets = || self.document().text().byte(span.start as usize - 1) == b'[';
        if is_reference && name.contains(['.', '-']) && !has_brackets() {
            format!("[{name}]")
        } else {
            name.to_owned()
        }
    }

    fn yacc_objection(&self, name: &str) -> Option<&'static str> {
        let known = self.document().names().find(name, Spelling::Bare);
        let is_label = |mark: &Mark| known.is_some_and(|known| mark.kind == MarkKind::Label(known));
        if !is_yacc_name(name) {
            Some("is not a name that Bison reads: use ASCII letters, digits, `_`, `.` and `-`")
        } else if BUILT_IN_TOKENS.contains(&name)
            || known.is_some_and(|known| self.symbols.of(known).is_some())
        {
            Some("is the name of a token")
        } else if self.tree().marks.iter().any(is_label) {
            Some("is a name that an action gives to a value")
        } else {
            None
        }
    }

    fn nonterminal_at(&self, offset: u32) -> Result<(Nonterminal, Span), Refusal> {
        let refusal = |reason: &str| Refusal::Impossible(reason.to_owned());
        let (symbol, span) = self.symbol_at(offset).ok_or_else(|| refusal("there is no symbol here"))?;
        // A cursor just after `S` in `aSb` is more likely meant for it than for `b`.
        let before = self.symbol_at(offset.saturating_sub(1)).filter(|&(_, span)| span.end == offset);
        let found = [(symbol, span)]
            .into_iter()
            .chain(before)
            .find_map(|(symbol, span)| Some((symbol.nonterminal()?, span)));
        found.ok_or_else(|| refusal("renaming a terminal would change the language"))
    }

    fn without_brackets(&self, symbol: Nonterminal, span: Span) -> Span {
        let name = self.name(symbol);
        // A name of several words may have other spaces here.
        let Some(offset) = self.document().slice(span).rfind(name) else { return span };
        Span::new(span.start as usize + offset, span.start as usize + offset + name.len())
    }

    fn objection(&self, name: &str, is_angled: bool) -> Option<&'static str> {
        let (grammar, notation) = (&self.grammar, self.notation());
        let mut terminals = (0..grammar.terminal_count()).map(Terminal::new);
        let is_nltk =
            notation.family() == "nltk" && grammar.nonterminals().all(|other| is_nltk_name(self.name(other)));
        let objection = if self.named().any(|other| self.name(other) == name) {
            "is the name of another nonterminal"
        } else if notation.kind() == Family::Yacc {
            return self.yacc_objection(name);
        } else if is_angled && (name.is_empty() || name.contains(['<', '>', '|', '\n', '\r'])) {
            "cannot stand between `<` and `>`"
        } else if is_angled {
            return None;
        } else if terminals.any(|terminal| self.written(terminal) == name) {
            "is the name of a terminal"
        } else if notation.kind() == Family::Gbnf && !is_gbnf_name(name) {
            "is not a name that llama.cpp reads: use ASCII letters, digits and `-`"
        } else if notation.kind() == Family::Jflap
            && !name.parse().is_ok_and(|c: char| c.is_ascii_uppercase())
        {
            "is not a name that JFLAP reads: use one capital"
        } else if !(is_name(name) || notation.operators().is_some() && name.split(' ').all(is_name)) {
            "is not a name: use letters, digits, `_`, `-` or primes"
        } else if notation.compact && !is_compact_name(name) {
            "would be read as several symbols: use one capital, with digits or primes"
        } else if is_empty_spelling(name) {
            "is a way to write the empty body"
        } else if is_nltk && !is_nltk_name(name) {
            "is not a name that NLTK reads"
        } else {
            return None;
        };
        Some(objection)
    }
}
