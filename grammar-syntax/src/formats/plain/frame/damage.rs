//! Telling a damaged rule from a title or from prose.

use super::strays::{Place, Stray, Vocabulary};
use crate::characters::{arrow_at, is_compact_name, is_name, is_weak_arrow};

/// Whether a stray line is a damaged rule. `is_after_the_grammar` says that a line between the last rule and this one
/// was passed over.
pub(super) fn looks_like_a_rule(line: &Stray, vocabulary: &Vocabulary, is_after_the_grammar: bool) -> bool {
    let words: Vec<&str> = line.text.split_whitespace().collect();
    if is_after_the_grammar
        || is_decoration(&line.text)
        || is_prose(&words, vocabulary)
        || is_a_sentence(line, &words, vocabulary)
    {
        return false;
    }
    has_the_signs_of_a_rule(line, &words)
        || lacks_only_its_arrow(line, &words, vocabulary)
        || goes_on_from_the_rule_above(line, &words, vocabulary)
}

/// Whether `line` is `-----`, `== Terms ==`, `}`, a code fence, or a title that ends in a colon.
fn is_decoration(line: &str) -> bool {
    let is_ruler = ["---", "===", "***", "___", "~~~", "```", "\"\"\"", "'''"]
        .iter()
        .any(|ruler| line.starts_with(ruler));
    let is_framed =
        (line.starts_with("==") && line.ends_with("==")) || (line.starts_with("**") && line.ends_with("**"));
    let is_closer = line.starts_with('}') && !line.contains(char::is_alphanumeric);
    let is_markup =
        line.starts_with("\\begin") || line.starts_with("\\end") || matches!(line, "\\[" | "\\]" | "$$");
    let is_title = line.ends_with([':', '：']) && !has_arrow(line) && !line.contains('|');
    (is_ruler && arrow_at(line).is_none_or(is_weak_arrow)) || is_framed || is_closer || is_markup || is_title
}

/// Whether the line has several words, most of which are not symbols of the grammar.
fn is_prose(words: &[&str], vocabulary: &Vocabulary) -> bool {
    const FEWEST_WORDS: usize = 3;
    let is_foreign = |word: &&&str| {
        let word = word.trim_matches(|c: char| c.is_ascii_punctuation() && c != '<');
        word.chars().all(char::is_alphabetic) && word.len() > 1 && !vocabulary.knows(word)
    };
    let foreign = words.iter().filter(is_foreign).count();
    let starts_as_a_rule = words.iter().take(3).any(|word| has_arrow(word)) || words.contains(&"|");
    foreign >= FEWEST_WORDS && foreign * 2 > words.len() && !starts_as_a_rule
}

/// Whether the line is an example sentence: only terminals, below the rules and apart from them.
fn is_a_sentence(line: &Stray, words: &[&str], vocabulary: &Vocabulary) -> bool {
    let is_apart = line.place == Place::Below && !line.touches_rule_above && !line.is_indented;
    let is_terminal = |word: &&str| vocabulary.knows(word) && !vocabulary.is_spelt_like_a_head(word);
    is_apart && words.iter().all(is_terminal) && !line.text.contains('|') && !has_arrow(&line.text)
}

fn has_arrow(text: &str) -> bool {
    ["->", "→", "::="].iter().any(|arrow| text.contains(arrow))
}

/// Whether the line has an arrow, a bar, or a half-typed arrow after its first word.
fn has_the_signs_of_a_rule(line: &Stray, words: &[&str]) -> bool {
    let is_half_an_arrow = |word: &&str| word.chars().all(|c| "-=>:<~⇒".contains(c));
    // `S ⇒ aS ⇒ ab` is a derivation.
    let is_derivation = line.text.matches('⇒').count() > 1 || line.text.matches("=>").count() > 1;
    let follows_head =
        words.get(1).is_some_and(is_half_an_arrow) && (is_name(words[0]) || words[0].starts_with('<'));
    // Set-builder notation has a bar, too.
    let has_bar = line.text.contains('|') && !(line.text.contains('{') && line.text.contains('='));
    has_arrow(&line.text) || has_bar || (follows_head && !is_derivation && line.place != Place::Above)
}

/// Whether the line is like `B a B`: a nonterminal, and then symbols of the grammar.
fn lacks_only_its_arrow(line: &Stray, words: &[&str], vocabulary: &Vocabulary) -> bool {
    let [first, body @ ..] = words else { return false };
    let name = vocabulary.find(first);
    if body.is_empty() {
        // A head's name may be the title of its rules.
        return line.place != Place::Above && name.is_some() && (name != line.next_head || line.is_indented);
    }
    let is_like_a_head = first.starts_with('<') || (vocabulary.has_compact_heads && is_compact_name(first));
    let known = body.iter().filter(|word| vocabulary.knows(word)).count();
    let mentions_head = body.iter().any(|word| vocabulary.find_head(word).is_some());
    if name.is_some() {
        known * 2 >= body.len() || line.place != Place::Above
    } else {
        (is_like_a_head && known > 0)
            || (is_name(first) && mentions_head && known == body.len() && body.len() > 1)
    }
}

/// Whether the line may be more of the rule above. Directly under a rule it always may, unless it is the next rule's
/// head used as a title.
fn goes_on_from_the_rule_above(line: &Stray, words: &[&str], vocabulary: &Vocabulary) -> bool {
    let is_own_title =
        !line.is_indented && line.next_head.is_some() && vocabulary.find(&line.text) == line.next_head;
    let has_symbols = words.iter().filter(|word| vocabulary.knows(word)).count() * 2 > words.len();
    let is_among_rules = line.place == Place::Between || (line.place == Place::Below && line.is_indented);
    !is_own_title && (line.touches_rule_above || (is_among_rules && has_symbols && !line.follows_stray))
}
