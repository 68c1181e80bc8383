//! The kinds of semantic token, which the client is told once and then gets as numbers.

use grammar_ide::HighlightKind;
use tower_lsp::lsp_types::{SemanticTokenModifier, SemanticTokenType, SemanticTokensLegend};

/// Standard types, so that every theme colours them.
pub(super) const TYPES: [(HighlightKind, &str); 6] = [
    (HighlightKind::Nonterminal, "type"),
    (HighlightKind::Terminal, "string"),
    (HighlightKind::Empty, "keyword"),
    (HighlightKind::Arrow, "operator"),
    (HighlightKind::Weight, "number"),
    (HighlightKind::Comment, "comment"),
];
const MODIFIERS: [&str; 4] = ["definition", "nullable", "useless", "start"];

pub(super) fn legend() -> SemanticTokensLegend {
    SemanticTokensLegend {
        token_types: TYPES.map(|(_, name)| SemanticTokenType::new(name)).into(),
        token_modifiers: MODIFIERS.map(SemanticTokenModifier::new).into(),
    }
}
