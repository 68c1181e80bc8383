//! Making a legal name of any text.

use grammar_theory::Terminal;

use crate::Analysis;

/// A longer stem is cut, so that a huge name is not copied for each of its helpers.
pub(crate) const LONGEST_STEM: usize = 120;

/// Letters, digits and underscores that recall `text`.
pub(crate) fn identifier(text: &str) -> String {
    const SIGNS: &str = "+plus -minus *star /slash (lparen )rparen [lbracket ]rbracket {lbrace }rbrace <less >greater \
        =equals ,comma .dot ;semicolon :colon !bang ?question &and |bar ^caret %percent ~tilde #hash $dollar @at";
    if text.contains(char::is_alphanumeric) {
        return text.chars().take(LONGEST_STEM).map(|c| if c.is_alphanumeric() { c } else { '_' }).collect();
    }
    let word = |sign: char| SIGNS.split(' ').find_map(|entry| entry.strip_prefix(sign)).unwrap_or("sign");
    text.chars().take(3).map(word).collect::<Vec<_>>().join("_")
}

/// `terminal` in the same quotes as the file's first quoted terminal.
pub(crate) fn quote_like_the_file(analysis: &Analysis, terminal: &str) -> String {
    let terminals = (0..analysis.grammar.terminal_count()).map(Terminal::new);
    let own = terminals
        .filter_map(|terminal| analysis.written(terminal).chars().next())
        .find(|c| matches!(c, '\'' | '"'));
    analysis.notation().quote(terminal, own.unwrap_or('\''))
}
