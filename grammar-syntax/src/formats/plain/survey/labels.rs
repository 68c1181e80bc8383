//! Finding *labels*: lines that look like rules but are not, such as `Terminals: a b`, `N = {S, A}` or
//! `Note: see below`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::line::{Line, Opened};
use crate::characters::{SHORTEST_WORD, is_compact_name, is_weak_arrow, looks_like_a_name};
use crate::formats::plain::listing::{Label, Listing, bare, tuple_parts};
use crate::other_format::is_set_builder;

/// The indices of the labels among `lines`.
pub(super) fn labels(lines: &[Line], own_arrow: Option<&str>) -> Vec<usize> {
    let is_weak = |line: &Line| {
        line.rule.is_some_and(|rule| is_weak_arrow(rule.arrow) && own_arrow != Some(rule.arrow))
    };
    let starts_with_section = lines.first().is_some_and(|line| line.content.starts_with('['));
    if !lines.iter().any(is_weak) || starts_with_section {
        return Vec::new();
    }
    // A line with a weak arrow is *suspect* if the file has a strong arrow, or if most lines have another arrow.
    let has_sure_rule = lines.iter().any(|line| line.rule.is_some() && !is_weak(line));
    let main_arrow = commonest_arrow(lines);
    let is_suspect = |line: &Line| {
        is_weak(line) && (has_sure_rule || line.rule.is_some_and(|rule| rule.arrow != main_arrow))
    };
    let rules = Rules::new(lines, &is_suspect);
    let first_rule = lines.iter().position(|line| line.rule.is_some() && !is_suspect(line)).unwrap_or(0);

    let mut labels = labels_above(&lines[..first_rule], &rules);
    labels.extend(labels_with_the_rules_arrow(lines, first_rule, &rules));
    if has_sure_rule {
        let later = lines.iter().enumerate().skip(first_rule);
        labels.extend(
            later
                .filter(|(_, line)| is_suspect(line) && is_label_among_rules(line, &rules))
                .map(|(index, _)| index),
        );
    }
    labels
}

fn commonest_arrow<'a>(lines: &[Line<'a>]) -> &'a str {
    let arrows = || lines.iter().filter_map(|line| Some(line.rule?.arrow));
    let distinct: std::collections::BTreeSet<_> = arrows().collect();
    let last = arrows().next_back();
    let rank = |&arrow: &&str| (arrows().filter(|&other| other == arrow).count(), Some(arrow) == last);
    distinct.into_iter().max_by_key(rank).unwrap_or_default()
}

/// The names in the lines that are surely rules.
struct Rules<'a> {
    heads: FxHashSet<&'a str>,
    /// The heads of suspect lines that may be rules, with their arrows.
    suspect_heads: FxHashSet<(&'a str, &'a str)>,
    /// How often each word occurs in a body. Continued lines count, and so do suspect lines that are probably rules.
    used: FxHashMap<&'a str, usize>,
}

impl<'a> Rules<'a> {
    fn new(lines: &'a [Line<'a>], is_suspect: &impl Fn(&Line) -> bool) -> Self {
        let mut rules = Self {
            heads: FxHashSet::default(),
            suspect_heads: FxHashSet::default(),
            used: FxHashMap::default(),
        };
        let mut is_in_rule = false;
        for rule in lines.iter().filter(|line| is_suspect(line)).filter_map(|line| line.rule) {
            if !rule.body.is_empty() {
                rules.suspect_heads.insert((rule.arrow, bare(rule.head)));
            }
        }
        for line in lines {
            match line.rule {
                Some(rule) => {
                    // A suspect line is probably a rule if it has a bar, its head is used above, or it mentions another
                    // such line.
                    is_in_rule = !is_suspect(line)
                        || rule.body.contains('|')
                        || rules.uses(rule.head)
                        || rules.leads_to_its_like(rule);
                    if !is_suspect(line) {
                        rules.heads.insert(bare(rule.head));
                    }
                }
                None => is_in_rule &= line.starts_with_bar || line.is_indented,
            }
            if is_in_rule && !line.body().starts_with('{') {
                for word in words(line.body()) {
                    *rules.used.entry(word).or_default() += 1;
                }
            }
        }
        rules
    }

    /// Whether the body mentions the head of another suspect line with the same arrow, or the line may be the start
    /// rule.
    fn leads_to_its_like(&self, rule: Opened) -> bool {
        let is_its_like = |word: &str| word != rule.head && self.suspect_heads.contains(&(rule.arrow, word));
        let is_start_rule = self.heads.is_empty() && rule.arrow != ":" && self.used.is_empty();
        !Label::is_spelt_out(rule.head) && (is_start_rule || words(rule.body).any(is_its_like))
    }

    fn uses(&self, head: &str) -> bool {
        let head = bare(head);
        self.used.contains_key(head)
            || (is_compact_name(head) && self.used.keys().any(|word| is_packed_in(word, head)))
    }

    fn knows(&self, word: &str) -> bool {
        self.heads.contains(word) || self.used.contains_key(word)
    }
}

fn words(body: &str) -> impl Iterator<Item = &str> {
    let parts = body.split(|c: char| c.is_whitespace() || "|,;(){}[]".contains(c));
    let angled = body.split('<').skip(1).filter_map(|rest| Some(rest.split_once('>')?.0));
    parts.filter(|word| !word.is_empty()).map(bare).chain(angled)
}

/// Whether `capital` is a symbol inside `word`: `A` in `aAb`, but not in `Alpha`.
fn is_packed_in(word: &str, capital: &str) -> bool {
    word.contains(capital) && !looks_like_a_name(word)
}

/// The labels among the lines above the first rule. If one is surely a label, all that have an arrow are.
fn labels_above(above: &[Line], rules: &Rules) -> Vec<usize> {
    let is_sure = |line: &Line| {
        line.rule.is_some_and(|rule| lists_the_heads(line, rules) || is_heading(line, rule, rules))
    };
    let has_sure_label = above.iter().any(is_sure);
    let is_label = |line: &Line| {
        line.rule
            .is_some_and(|rule| has_sure_label || !(rules.uses(rule.head) || refers_to_rules(rule, rules)))
    };
    (0..above.len()).filter(|&index| is_label(&above[index])).collect()
}

/// Whether `line` lists the nonterminals: `N = {S, A}` or `Variables: S A`, but not `S = A B`.
fn lists_the_heads(line: &Line, rules: &Rules) -> bool {
    let listing = Listing::new(line.content);
    let heads = listing.items.iter().filter(|item| rules.heads.contains(bare(item.of(line.content)))).count();
    // The `;` that ends `a : b c ;` does not make the line a list.
    let before_terminator = line.body().trim_end().trim_end_matches(';');
    let is_parted = listing.is_punctuated && before_terminator.contains([',', ';', '，', '、', '(', '[']);
    let is_labelled = listing.label.is_some_and(|label| Label::of(label) == Label::Nonterminals);
    // A word that bodies use is a symbol. `N` and `V` may be both symbols and labels.
    let is_symbol = line.rule.is_some_and(|rule| !is_compact_name(rule.head) && rules.uses(rule.head));
    let is_marked = listing.is_braced || ((is_parted || is_labelled) && !is_symbol);
    is_marked && heads * 2 > listing.items.len() && !line.body().contains('|')
}

/// `Productions:`, `Start: S`, `P = {` or `G = (V, T, P, S)`.
fn is_heading(line: &Line, rule: Opened, rules: &Rules) -> bool {
    let is_bare = matches!(rule.body, "" | "{");
    let is_announced = is_bare || (Label::is_spelt_out(rule.head) && !is_start_rule(rule));
    let is_set = Listing::new(line.content).is_braced && rule.body.contains(',') && !rule.body.contains('|');
    (is_announced && !rules.uses(rule.head))
        || is_set
        || is_set_builder(line.content)
        || tuple_parts(line.content).is_some()
}

/// Whether `rule` is a real rule like `start = a S | b`, though its head is also the word for a label.
fn is_start_rule(rule: Opened) -> bool {
    Label::of(rule.head) != Label::Terminals
        && rule.arrow != ":"
        && rule.body.contains(' ')
        && !rule.body.contains(',')
}

/// Whether the body has a bar or mentions a head: `S = A b` does, and `Author: A. Student` does not.
fn refers_to_rules(rule: Opened, rules: &Rules) -> bool {
    let mentions_head = |word: &str| {
        rules.heads.contains(word)
            || rules.heads.iter().any(|head| is_compact_name(head) && is_packed_in(word, head))
    };
    let is_prose = rule.arrow == ":" && unknown_words(rule.body, rules) >= 2;
    rule.body.contains('|') || (words(rule.body).any(mentions_head) && !is_prose)
}

fn unknown_words(body: &str, rules: &Rules) -> usize {
    words(body)
        .filter(|word| word.len() > 2 && word.starts_with(char::is_alphabetic) && !rules.knows(word))
        .count()
}

/// The labels that have the same arrow as the rules. Only a list of the heads or an unused title proves that there are
/// any.
fn labels_with_the_rules_arrow(lines: &[Line], first_rule: usize, rules: &Rules) -> Vec<usize> {
    let is_unused = |rule: Opened| !rules.uses(rule.head);
    let may_be_label = |index: &usize| {
        let line = &lines[*index];
        line.rule.is_none_or(|rule| {
            let is_marked = Label::is_spelt_out(rule.head) || rule.body.starts_with('{');
            let is_start = Label::of(rule.head) == Label::Start && rules.heads.contains(rule.body);
            is_weak_arrow(rule.arrow)
                && !rule.body.contains('|')
                && (is_marked || is_start || rule.body.is_empty())
        })
    };
    let leading: Vec<usize> = (first_rule..lines.len()).take_while(may_be_label).collect();
    let lists_most_heads = |&index: &usize| {
        let line = &lines[index];
        let names = Listing::new(line.content).items.len();
        line.rule.is_some() && names > 1 && names * 2 >= rules.heads.len() && lists_the_heads(line, rules)
    };
    if leading.len() < lines.len() - first_rule && leading.iter().any(lists_most_heads) {
        return leading.into_iter().filter(|&index| lines[index].rule.is_some()).collect();
    }
    let is_title = |&index: &usize| {
        let opens_nothing =
            lines.get(index + 1).is_none_or(|next| !next.is_indented && !next.starts_with_bar);
        lines[index].rule.is_some_and(|rule| {
            let is_text = rule.body.is_empty() || is_signature(rule, rules);
            rule.arrow == ":" && is_unused(rule) && is_text && opens_nothing
        })
    };
    let with_arrows = || (first_rule..lines.len()).filter(|&index| lines[index].rule.is_some());
    let above: Vec<usize> = with_arrows().take_while(is_title).collect();
    let below = with_arrows().rev().take_while(|index| is_title(index) && !lines[*index].body().is_empty());
    // If every line looks like a title, the file holds settings, and none is a label.
    if above.len() == with_arrows().count() { Vec::new() } else { above.into_iter().chain(below).collect() }
}

/// Whether the line is like `Author: Some One` or `Note: see the sheet`: a capitalised word, and then plain words that
/// no other rule has.
fn is_signature(rule: Opened, rules: &Rules) -> bool {
    let is_plain = rule.body.chars().all(|c| c.is_alphanumeric() || " .,-".contains(c));
    let is_foreign = |word: &str| !rules.heads.contains(word) && rules.used.get(word) == Some(&1);
    let is_worded = rule.head.len() >= SHORTEST_WORD
        && rule.head.starts_with(char::is_uppercase)
        && rule.body.contains(char::is_lowercase);
    is_plain && is_worded && words(rule.body).count() > 1 && words(rule.body).all(is_foreign)
}

/// Whether a line with a weak arrow, between or below rules that have a strong one, is a label.
fn is_label_among_rules(line: &Line, rules: &Rules) -> bool {
    let Some(rule) = line.rule else { return false };
    let is_derivation = rule.body.contains(rule.arrow) && rule.arrow == "=>";
    let is_set = Listing::new(line.content).is_braced && rule.body.contains(',');
    if is_derivation
        || is_set
        || is_set_builder(line.content)
        || rule.body == rule.head
        || tuple_parts(line.content).is_some()
    {
        return true;
    }
    if rule.body.contains('|') || (rule.head.len() > 1 && rules.leads_to_its_like(rule)) {
        return false;
    }
    let is_prose =
        unknown_words(rule.body, rules) > 0 && !words(rule.body).any(|word| rules.heads.contains(word));
    if rules.heads.contains(bare(rule.head)) {
        // A legend, such as `E: expression`, or the title of the rules for `E`.
        return line.follows_blank_line && (is_prose || (rule.body.is_empty() && rule.arrow == ":"));
    }
    !rules.uses(rule.head)
        && (rule.arrow == ":" || rule.body.is_empty() || is_prose || Label::is_spelt_out(rule.head))
}

#[cfg(test)]
mod tests {
    use super::super::line::lines;
    use super::*;

    fn labels_of(text: &str) -> Vec<usize> {
        labels(&lines(text, &Default::default()), None)
    }

    #[test]
    fn a_list_of_the_heads_makes_labels_of_its_neighbours() {
        assert_eq!(labels_of("N = E T\nT = a b\nS = E\nE -> T a\nT -> b"), [0, 1, 2]);
        assert_eq!(labels_of("V = {S, A}\nT = {a}\nS = a A\nA = a"), [0, 1]);
    }

    #[test]
    fn notes_around_the_rules_are_labels() {
        assert_eq!(labels_of("Author: someone else\nS -> a S | b\n\nInput: a b\nS => aS => ab"), [0, 2, 3]);
    }

    #[test]
    fn rules_with_another_arrow_are_not() {
        assert_eq!(labels_of("S = A B\nA -> a C\nB : b\nC = c D\nD : d\nX = a"), [1; 0]);
    }
}
