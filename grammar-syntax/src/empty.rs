//! Every spelling of the empty body that cfgls knows, from the sure ones to the possible ones.

/// The spellings that always mean the empty body when they are a whole alternative.
pub(crate) const EMPTY_SIGNS: [&str; 9] = ["ε", "ϵ", "Ɛ", "λ", "∈", "€", "''", "\"\"", "%empty"];
/// The spellings that are ignored between other symbols too. `λ` and words such as `eps` may be terminals there.
pub(crate) const EMPTY_AMONG_SYMBOLS: [&str; 5] = ["ε", "ϵ", "''", "\"\"", "%empty"];
pub(crate) const EMPTY_IN_LATEX: [&str; 4] = ["\\varepsilon", "\\epsilon", "\\lambda", "\\Lambda"];
pub(crate) const EMPTY_IN_A_COUNTED_LIST: &str = ".EMPTY";

/// `ε` and `λ` from other alphabets and from mathematical fonts.
const LOOK_ALIKES: &str = "ɛєЄΛ𝛆𝜀𝜺𝝴𝞮𝛜𝜖𝝐𝞊𝟄𝛌𝜆𝝀𝝺𝞴";
const MISSPELT_STARTS: [&str; 7] = ["epsil", "epsyl", "epslo", "ipsil", "épsil", "lamda", "lamba"];
/// The length of `epsilon` with two letters typed by mistake.
const LONGEST_MISSPELLING: usize = 9;
/// "Empty", in English, Portuguese, Spanish, French, German, Italian, Dutch, Polish, Romanian, Turkish,
/// Indonesian, Vietnamese, Russian, Chinese and its Pinyin, Japanese and Korean.
const WORDS_FOR_EMPTY: &str = "empty emptystring vazio vazia vacio vacío vacia vacía vide leer vuoto vuota leeg pusty \
    puste vid boş kosong rỗng пусто пустой пустая 空 空串 空字 kong 空列 공백";
/// Words that may mean the empty body, but are also keywords of programming languages.
const WORDS_FOR_NOTHING: [&str; 6] = ["null", "nil", "none", "nothing", "nulo", "nada"];

/// Signs that some authors use for the empty body, and others as terminals. The plain reader counts their uses.
pub(crate) const MARKS: [&str; 5] = ["#", "$", "&", "_", "@"];
/// More such signs, which count only in compact files and are more often terminals.
pub(crate) const COMPACT_MARKS: [&str; 4] = ["e", ".", "*", "^"];
const OTHER_MARKS: [&str; 7] = ["e", "~", "?", "^", "∅", "Ø", "\\0"];
/// Common terminals, which suggest the empty body only if they are a whole alternative more than once.
pub(crate) const MARKS_IF_REPEATED: [&str; 2] = ["!", "%"];

/// How much a word that only ever stands alone looks like the empty body. The surest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Likeness {
    /// `_EPSILON_` or `\L`, which can hardly mean anything else.
    Epsilon,
    /// `empty` or `vazio`
    Empty,
    /// `null`, `~` or `e`
    Possible,
}

impl Likeness {
    pub(crate) fn of(written: &str) -> Option<Self> {
        let core = without_decoration(written);
        let is_misspelt =
            core.len() <= LONGEST_MISSPELLING && MISSPELT_STARTS.iter().any(|start| core.starts_with(start));
        let is_epsilon = matches!(core.as_str(), "eps" | "lambda" | "varepsilon" | "ε" | "ξ" | "∊");
        let is_mark = OTHER_MARKS.contains(&written) || MARKS_IF_REPEATED.contains(&written);
        if is_epsilon || is_misspelt || (resembles_empty(written) && core != "empty") {
            Some(Likeness::Epsilon)
        } else if WORDS_FOR_EMPTY.split_whitespace().any(|known| known == core) {
            Some(Likeness::Empty)
        } else if WORDS_FOR_NOTHING.contains(&core.as_str()) || is_mark {
            Some(Likeness::Possible)
        } else {
            None
        }
    }
}

/// `epsilon` for `_EPSILON_`, and `emptystring` for `<empty-string>`.
pub(crate) fn without_decoration(written: &str) -> String {
    let inside = written.trim_matches(|c: char| "_\\$%@#<>&;'\"‘’".contains(c));
    inside.to_lowercase().replace(['_', '-'], "")
}

pub(crate) fn is_empty_word(text: &str) -> bool {
    ["eps", "epsilon", "lambda"].iter().any(|word| text.eq_ignore_ascii_case(word))
}

/// Whether `text`, alone in an alternative, is the empty body in a file that does not say otherwise.
pub fn is_empty_spelling(text: &str) -> bool {
    text.len() <= "epsilon".len()
        && (EMPTY_SIGNS.contains(&text) || is_empty_word(text) || matches!(text, "“”" | "‘’"))
}

/// Words and letters that may be meant as the empty body, but are symbols in some grammars.
pub fn resembles_empty(text: &str) -> bool {
    let is_word = |word: &str| is_empty_word(word) || word.eq_ignore_ascii_case("empty");
    match text.as_bytes() {
        [b'\\', ..] => matches!(&text[1..], "e" | "E" | "L" | "varepsilon") || is_word(&text[1..]),
        [b'<', .., b'>'] => is_word(&text[1..text.len() - 1]),
        _ => {
            matches!(text, "empty" | "Empty" | "EMPTY")
                || (text.chars().count() == 1 && LOOK_ALIKES.contains(text))
        }
    }
}

/// Whether a comment says that its alternative is empty: `/* empty */`, `// nothing` or `(* no arguments *)`.
pub(crate) fn names_the_empty_body(comment: &str) -> bool {
    let mut words = comment.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let first = words.next().unwrap_or_default().to_lowercase();
    is_empty_spelling(&first)
        || resembles_empty(&first)
        || matches!(first.as_str(), "no" | "none" | "nothing" | "null")
}
