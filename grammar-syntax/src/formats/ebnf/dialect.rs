//! A file's choices among the ways to write EBNF, as far as they change how it is read.

use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
}

impl Bracket {
    pub(super) const ALL: [Bracket; 3] = [Bracket::Round, Bracket::Square, Bracket::Curly];

    pub(super) fn opener(self) -> &'static str {
        ["(", "[", "{"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum BracketUse {
    #[default]
    Operator,
    Terminal,
    /// An operator only if the pair has a bar inside or a sign after it, since any other group would be pointless.
    WhereNeeded,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Dialect {
    pub(super) is_gbnf: bool,
    /// The commonest arrow. It is empty until the survey has found it.
    pub(super) arrow: String,
    /// Terminals have no quotes, so a sign is an operator only where it touches its operand.
    pub(super) is_bare: bool,
    pub(super) is_angled: bool,
    pub(super) terminator: Option<char>,
    /// Commas stand between the parts of an alternative.
    pub(super) has_commas: bool,
    /// A head may have several words.
    pub(super) has_spaced_heads: bool,
    /// In a body too, words with only spaces between them are one name.
    pub(super) has_spaced_names: bool,
    /// There are classes and no options in brackets, so `[abc]` is a class too.
    pub(super) has_only_classes: bool,
    /// The file does not show whether `[abc]` is a class or an option.
    pub(super) letters_are_in_doubt: bool,
    /// Some square brackets are surely options, so `[ "a".."z" ]` may be one too.
    pub(super) has_sure_options: bool,
    /// The heads that look like ranges, such as `a-z`.
    pub(super) heads_like_ranges: BTreeSet<String>,
    /// `'\'` occurs, so `'\\'` may be two characters.
    pub(super) has_raw_backslash: bool,
    /// `x *` is a repetition, also before another symbol.
    pub(super) has_spaced_postfix: bool,
    /// Most of `*`, `+` and `?` touch their operands, so `x ? two words ?` holds a description.
    pub(super) has_touching_postfix: bool,
    /// `x∗` is a repetition. This is off while the format is still unknown, since `∗` may be a terminal in a plain
    /// file.
    pub(super) reads_typeset_star: bool,
    /// Some signs stand bare among quoted terminals, so `a - b` may be three symbols.
    pub(super) has_bare_signs: bool,
    pub(super) has_semicolon_comments: bool,
    pub(super) has_bang_comments: bool,
    /// `{ x }*` occurs, so braces may only group.
    pub(super) has_signs_after_braces: bool,
    /// A line that continues a rule without a bar is another alternative.
    pub(super) lines_are_alternatives: bool,
    pub(super) lines_are_in_doubt: bool,
    /// No pin or terminator says where an alternative ends, so a continued line may have lost its bar.
    pub(super) may_lack_bars: bool,
    /// A bar before the first alternative of a rule or bracket is decoration, and does not follow an empty alternative.
    pub(super) leading_bar_decorates: bool,
    pub(super) leading_bar_is_in_doubt: bool,
    /// How each kind of bracket is used, indexed by [`Bracket`].
    pub(super) brackets: [BracketUse; 3],
    pub(super) brackets_in_doubt: [bool; 3],
    /// The signs that a pin calls terminals.
    pub(super) terminals: BTreeSet<String>,
    /// The signs that a pin calls operators.
    pub(super) operators: BTreeSet<String>,
}

impl Dialect {
    pub(crate) fn is_pinned(&self, sign: &str) -> bool {
        self.terminals.contains(sign) || self.operators.contains(sign)
    }
}
