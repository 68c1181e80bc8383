//! The terminals of a Yacc file: a declared name with its alias, a character, or a string.

use grammar_syntax::{Document, MarkKind, Name, Spelling, Unruled, Word, without_c_escapes};
use grammar_theory::Terminal;
use rustc_hash::FxHashMap;

use crate::symbols::lowering::symbols::Symbols;

/// The tokens that Bison declares itself.
pub(crate) const BUILT_IN_TOKENS: [&str; 4] = ["error", "YYerror", "YYEOF", "YYUNDEF"];

impl Symbols {
    /// Gives a symbol to each word of the rules, and then to each token that is only declared.
    pub(super) fn resolve_yacc(&mut self, document: &Document) {
        let (tree, names) = (document.tree(), document.names());
        let bare = |text| names.find(text, Spelling::Bare);
        let mut token_of_alias = FxHashMap::from_iter(bare("YYerror").zip(bare("error")));
        let mut is_declared = vec![false; names.count()];
        let mut is_a_nonterminal = vec![false; names.count()];
        let (mut declared, mut aliases) = (Vec::new(), Vec::new());
        for mark in &tree.marks {
            match mark.kind {
                MarkKind::Token(name) | MarkKind::Prec(name) => {
                    is_declared[name.index()] = true;
                    declared.push(Word { span: mark.span, name });
                }
                MarkKind::Nonterminal(name) => is_a_nonterminal[name.index()] = true,
                MarkKind::Alias { string, token } => {
                    token_of_alias.entry(string).or_insert(token);
                    aliases.push(Word { span: mark.span, name: string });
                }
                _ => {}
            }
        }
        let is_token = |name: Name| {
            let text = names.text(name);
            names.spelling(name) != Spelling::Bare
                || is_declared[name.index()]
                || BUILT_IN_TOKENS.contains(&text)
                || (document.notation().unruled(text) == Unruled::Terminal && !is_a_nonterminal[name.index()])
        };
        let mut own_names = Vec::new();
        for &word in tree.words.iter().chain(&declared).chain(&aliases) {
            let own_name = token_of_alias.get(&word.name).copied().unwrap_or(word.name);
            let symbol = match self.of(own_name) {
                Some(known) => known,
                None if is_token(own_name) => {
                    self.terminals.push(word);
                    own_names.push(own_name);
                    Terminal::new(self.terminals.len() - 1).into()
                }
                None => self.nonterminal(document, word).into(),
            };
            self.by_name[own_name.index()] = Some(symbol);
            self.by_name[word.name.index()] = Some(symbol);
        }
        for (index, own_name) in own_names.into_iter().enumerate() {
            self.name_token(document, Terminal::new(index), own_name);
        }
    }

    /// A token is called by its name, not by its alias. Where `x`, `'x'` and `"x"` differ, quotes tell them apart.
    fn name_token(&mut self, document: &Document, token: Terminal, own_name: Name) {
        let (text, spelling) = (document.names().text(own_name), document.names().spelling(own_name));
        let is_taken_as = |other| {
            self.in_spelling(document, own_name, other)
                .is_some_and(|found| found.terminal().is_some_and(|found| found != token))
        };
        let name = match spelling {
            Spelling::Quoted if is_taken_as(Spelling::Bare) => format!("'{text}'"),
            Spelling::YACC_STRING if is_taken_as(Spelling::Bare) || is_taken_as(Spelling::Quoted) => {
                format!("\"{text}\"")
            }
            _ if self.terminals[token].name != own_name => text.to_owned(),
            _ => return,
        };
        self.aliases.insert(token, name);
    }

    /// The terminal that is called `text`, or has that alias.
    pub(crate) fn find_yacc_token(&self, document: &Document, text: &str) -> Option<Terminal> {
        let find = |text: &str, spelling| self.of(document.names().find(text, spelling)?)?.terminal();
        let as_it_is = [Spelling::Bare, Spelling::Quoted, Spelling::YACC_STRING]
            .into_iter()
            .find_map(|spelling| find(text, spelling));
        let within = |quote: char, spelling| {
            find(&without_c_escapes(text.strip_prefix(quote)?.strip_suffix(quote)?), spelling)
        };
        as_it_is
            .or_else(|| within('\'', Spelling::Quoted))
            .or_else(|| within('"', Spelling::YACC_STRING))
            .or_else(|| find(&without_c_escapes(text), Spelling::Quoted))
    }
}
