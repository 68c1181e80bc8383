//! What the characters of a grammar file stand for.

/// The fewest letters that are taken for a word. A shorter run, such as `abc`, is more often a row of terminals.
pub(crate) const SHORTEST_WORD: usize = 4;
/// Longer arrows come before their prefixes.
pub(crate) const ARROWS: [&str; 14] =
    ["->", "→", "-->", "−>", "–>", "—>", "⟶", "➔", "==>", "=>", "::=", ":=", ":", "="];

/// What `*` becomes in text that is copied from a typeset page.
pub const TYPESET_STAR: &str = "∗";

/// Mistyped arrows. They count only before a space, since their last sign could otherwise be the start of the body.
const SLIPS: [&str; 6] = ["::==", ":==", "::", ":: =", "- >", "->>"];

/// The arrow that `text` starts with.
pub(crate) fn arrow_at(text: &str) -> Option<&str> {
    if text.starts_with("-> ") {
        return Some("->");
    }
    // `::` at the end of a line is an arrow, and not the arrow `:` followed by the terminal `:`.
    if text.strip_prefix("::").is_some_and(|body| body.chars().next().is_none_or(is_newline)) {
        return Some("::");
    }
    let is_slip = |slip: &&str| text.strip_prefix(slip).is_some_and(|body| body.starts_with(is_space));
    let slip = SLIPS.into_iter().filter(is_slip).max_by_key(|slip| slip.len());
    slip.or_else(|| ARROWS.into_iter().find(|arrow| text.starts_with(arrow))).or_else(|| long_arrow_at(text))
}

/// The arrow that `text` starts with, if it is up to 20 dashes and then `>`, as in `---->`.
fn long_arrow_at(text: &str) -> Option<&str> {
    const MOST_DASHES: usize = 20;
    let is_dash = |c: &char| matches!(c, '-' | '−' | '–' | '—');
    let dashes: usize = text.chars().take(MOST_DASHES).take_while(is_dash).map(char::len_utf8).sum();
    (dashes > 0 && text[dashes..].starts_with('>')).then(|| &text[..=dashes])
}

/// Whether an arrow is *weak*: prose and settings use it too (`:`, `=`), so it does not prove that a line is a rule.
pub(crate) fn is_weak_arrow(arrow: &str) -> bool {
    let is_drawn = arrow.ends_with('>') && arrow.starts_with(['-', '−', '–', '—']);
    let is_strong = matches!(arrow, "→" | "⟶" | "➔" | "==>" | "::=" | "::==" | ":==" | ":: =");
    !(is_drawn || is_strong || arrow.starts_with('\\'))
}

/// Whether `c` is white space within a line. The invisible characters that come with pasted text count too.
pub(crate) fn is_space(c: char) -> bool {
    (c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')) && !matches!(c, '\n' | '\r')
}

/// White space that an edit may add or remove. Unlike [`is_space`], it leaves a byte-order mark alone.
pub(crate) fn is_blank(c: char) -> bool {
    c.is_whitespace() && !is_newline(c)
}

/// Whether only space stands before `offset` on its line.
pub(crate) fn starts_line(text: &str, offset: u32) -> bool {
    text[..offset as usize].trim_end_matches(is_space).chars().next_back().is_none_or(is_newline)
}

/// Whether only space stands after `offset` on its line.
pub(crate) fn ends_line(text: &str, offset: u32) -> bool {
    text[offset as usize..].trim_start_matches(is_blank).chars().next().is_none_or(is_newline)
}

/// The longest prefix of `text` that has at most `most_bytes` and does not split a character.
pub(crate) fn up_to(text: &str, most_bytes: usize) -> &str {
    let end = (0..=text.len().min(most_bytes)).rfind(|&end| text.is_char_boundary(end));
    &text[..end.unwrap_or(0)]
}

pub fn is_newline(c: char) -> bool {
    matches!(c, '\n' | '\r')
}

pub(crate) fn is_prime(c: char) -> bool {
    matches!(c, '\'' | '’' | '′' | '″')
}

fn is_subscript(c: char) -> bool {
    matches!(c, '₀'..='₉' | 'ₐ'..='ₜ' | 'ᵢ'..='ᵥ')
}

pub(crate) fn is_bracket(c: char) -> bool {
    matches!(c, '(' | ')' | '[' | ']' | '{' | '}')
}

pub(crate) fn is_name_character(c: char) -> bool {
    if c.is_ascii() {
        c.is_ascii_alphanumeric() || matches!(c, '_' | '-' | '/' | '^' | '<' | '>' | '\'')
    } else {
        !is_space(c) && !matches!(c, '→' | '⟶' | '➔' | '−' | '‘' | '“' | '”' | '⇒')
    }
}

/// Whether `text` can be a head, without angle brackets.
pub fn is_name(text: &str) -> bool {
    !text.is_empty() && !text.starts_with('<') && name_length(text) == text.len()
}

pub fn is_nltk_name(text: &str) -> bool {
    let opens = |c: char| c.is_alphanumeric() || matches!(c, '_' | '/');
    text.starts_with(opens) && text.chars().all(|c| opens(c) || matches!(c, '^' | '<' | '>' | '-'))
}

pub(crate) fn is_capitalised(text: &str) -> bool {
    text.chars().find(|&c| c != '_').is_some_and(char::is_uppercase)
}

pub(crate) fn is_all_caps(text: &str) -> bool {
    // A fast path for ASCII, since this runs on every head and heads can be long.
    if text
        .bytes()
        .fold(true, |all, byte| all & (byte.is_ascii_uppercase() | byte.is_ascii_digit() | (byte == b'_')))
    {
        return text.bytes().filter(u8::is_ascii_uppercase).nth(1).is_some();
    }
    let is_caps = |c: char| !c.is_lowercase() && is_name_character(c);
    text.chars().all(is_caps) && text.chars().filter(|c| c.is_uppercase()).nth(1).is_some()
}

/// The length of a leading capital with its primes and subscript, and with its digits if asked.
pub(crate) fn capital_length(text: &str, with_digits: bool) -> Option<usize> {
    let mut rest = text.strip_prefix(char::is_uppercase)?;
    loop {
        let is_decoration = |c: char| is_prime(c) || is_subscript(c) || (with_digits && c.is_ascii_digit());
        let mut after = rest.trim_start_matches(is_decoration);
        if let Some(index) = after.strip_prefix('_') {
            let digits = index.trim_start_matches(|c: char| c.is_ascii_digit());
            let braced =
                index.strip_prefix('{').map(|inside| inside.trim_start_matches(char::is_alphanumeric));
            after = if digits.len() < index.len() {
                digits
            } else if let Some(closed) = braced.and_then(|rest| rest.strip_prefix('}')) {
                closed
            } else {
                index.strip_prefix(char::is_lowercase).unwrap_or(after)
            };
        }
        if after.len() == rest.len() {
            return Some(text.len() - rest.len());
        }
        rest = after;
    }
}

/// Whether `text` is one capital with optional primes, digits or a subscript, such as `S`, `E'` or `A1`.
pub fn is_compact_name(text: &str) -> bool {
    capital_length(text, true) == Some(text.len())
}

pub(crate) fn is_number(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit() || c == '.') && text.parse::<f64>().is_ok()
}

pub(crate) fn is_decimal(text: &str) -> bool {
    is_number(text) && text.contains('.') && !text.ends_with('.')
}

/// The `[0.5]` or `(0.5)` that ends `word`.
pub(crate) fn weight_suffix(word: &str) -> Option<&str> {
    let open = match word.as_bytes().last()? {
        b']' => '[',
        b')' => '(',
        _ => return None,
    };
    let weight = &word[word.rfind(open)?..];
    is_number(&weight[1..weight.len() - 1]).then_some(weight)
}

pub(crate) fn skip_spaces(text: &str, mut at: usize) -> usize {
    let bytes = text.as_bytes();
    while bytes.get(at) == Some(&b' ') {
        at += 1;
    }
    if bytes.get(at).is_some_and(u8::is_ascii_graphic) {
        return at;
    }
    text.len() - text[at..].trim_start_matches(is_space).len()
}

pub(crate) fn line_end(text: &str, at: usize) -> usize {
    memchr::memchr2(b'\n', b'\r', &text.as_bytes()[at..]).map_or(text.len(), |length| at + length)
}

/// The length of the name that `text` starts with, or 0.
pub(crate) fn name_length(text: &str) -> usize {
    if text.starts_with('<') {
        return angled_length(text).unwrap_or(0);
    }
    let is_other_syntax = |c: char| is_prime(c) || matches!(c, '>' | '^');
    if text.starts_with(is_other_syntax) || text.starts_with("//") || text.starts_with("--") {
        return 0;
    }
    let mut length = 0;
    loop {
        length += text.as_bytes()[length..].iter().take_while(|&&byte| IS_PLAIN[usize::from(byte)]).count();
        let rest = &text[length..];
        match rest.chars().next() {
            Some('-' | '–' | '—') if arrow_at(rest).is_some() => return length,
            Some('/') if rest.starts_with("/*") || rest.starts_with("// ") => return length,
            Some(c) if is_name_character(c) => length += c.len_utf8(),
            _ => return length,
        }
    }
}

const IS_PLAIN: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0u8;
    while byte < 128 {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
        byte += 1;
    }
    table
};

/// What is between the angle brackets that `text` starts with.
pub(crate) fn between_angles(text: &str) -> Option<&str> {
    let inside = &text[1..text[1..].find(['>', '<', '|', '\n', '\r'])? + 1];
    text[inside.len() + 1..].starts_with('>').then_some(inside)
}

/// The length of the `<any text>` that `text` starts with.
pub(crate) fn angled_length(text: &str) -> Option<usize> {
    let inside = between_angles(text)?;
    (starts_as_a_name(inside) && !inside.ends_with(is_space)).then_some(inside.len() + 2)
}

/// The length of the `< name>` or `<name >` that `text` starts with.
pub(crate) fn padded_angled_length(text: &str) -> Option<usize> {
    let inside = between_angles(text)?;
    starts_as_a_name(inside.trim_start_matches(is_space)).then_some(inside.len() + 2)
}

pub(crate) fn starts_as_a_name(text: &str) -> bool {
    text.starts_with(|c: char| c.is_alphanumeric() || c == '_')
}

/// Whether lines that start with `!` are comments, as in GOLD. A body may start with `!` too, so only a line above the
/// first `::=` is evidence.
pub(crate) fn has_bang_comments(text: &str) -> bool {
    let Some((above, _)) = text.split_once("::=") else { return false };
    let whole_lines = &above[..above.rfind(is_newline).unwrap_or(0)];
    whole_lines.split(is_newline).any(|line| line.starts_with('!'))
}

/// Whether `rest` starts with a `!` that is the very first character of its line.
pub(crate) fn starts_with_bang(before: &str, rest: &str) -> bool {
    rest.starts_with('!') && (before.is_empty() || before.ends_with(is_newline))
}

/// The length of the `/* */` or `(* *)` comment that `text` starts with, up to its first closer, if it has one.
pub(crate) fn block_comment_length(text: &str) -> Option<usize> {
    let closer = if text.starts_with("(*") { "*)" } else { "*/" };
    text[2..].find(closer).map(|length| length + 4)
}

/// The `; 0.5` or `:0.5` that ends `body`.
pub(crate) fn weight_after_sign(body: &str) -> Option<&str> {
    let before =
        body.trim_end_matches(|c: char| c.is_ascii_digit() || matches!(c, '.' | 'e' | 'E' | '-' | '+'));
    let symbols = before.trim_end_matches(is_space).strip_suffix([';', ':'])?;
    is_number(&body[before.len()..]).then(|| &body[symbols.len()..])
}

/// Words that more likely stand for one token than for one terminal a letter.
const COMMON_TOKENS: [&str; 14] =
    ["id", "num", "int", "if", "then", "else", "do", "or", "and", "not", "true", "false", "op", "var"];

pub(crate) fn is_common_token(letters: &str) -> bool {
    COMMON_TOKENS.contains(&letters) || matches!(letters, "while" | "begin" | "end" | "print" | "return")
}

/// Whether `word` is long enough and in small letters after its first: `Expr`, but not `Aab`, which is more often three
/// symbols.
pub(crate) fn looks_like_a_name(word: &str) -> bool {
    word.len() >= SHORTEST_WORD && word.chars().skip(1).all(char::is_lowercase)
}

/// Whether `letters` are more likely an English word than a row of terminals. Textbooks take their terminals from
/// `a b c …` or `… x y z`, so a long run with a vowel and one of `lmnrst` is a word.
pub(crate) fn looks_like_a_word(letters: &str) -> bool {
    let has = |set: &str| letters.contains(|c| set.contains(c));
    COMMON_TOKENS.contains(&letters) || (letters.len() >= SHORTEST_WORD && has("aeiou") && has("lmnrst"))
}
