//! Lists of symbols and the start line, recognised by their contents.

use rustc_hash::FxHashSet;

use super::strays::{Place, Stray, Vocabulary};
use crate::characters::is_number;
use crate::formats::plain::listing::{Label, Listing, tuple_parts};
use crate::{Name, Span};

type Item = (Span, Option<Name>);

#[derive(Default)]
pub(super) struct Found {
    /// For each stray line, whether it is part of a list or names the start symbol.
    pub(super) is_understood: Vec<bool>,
    /// The lists, each with `true` if it lists terminals.
    pub(super) lists: Vec<(bool, Vec<Item>)>,
    pub(super) start: Option<(Span, Name)>,
    pub(super) counts: Vec<Span>,
}

/// The items of one line, or of one set in a tuple such as `({S}, {a}, P, S)`.
struct Row {
    line: usize,
    /// The label on its own line, or else on a line such as `Terminals:` above it.
    label: Option<Label>,
    has_own_label: bool,
    is_braced: bool,
    items: Vec<Item>,
    heads: usize,
    others: usize,
}

pub(super) fn find(lines: &[Stray], vocabulary: &Vocabulary) -> Found {
    let mut found = Found { is_understood: vec![false; lines.len()], ..Found::default() };
    let rows = rows(lines, vocabulary);
    let (mut starts, mut rest): (Vec<&Row>, Vec<&Row>) = (Vec::new(), Vec::new());
    let mut listed = listed_with_others(&rows);
    for (index, row) in rows.iter().enumerate() {
        if names_the_start(&rows, index, &mut listed) { starts.push(row) } else { rest.push(row) }
    }
    let is_one_list = |above: &&Row, below: &&Row| {
        let is_next = above.line + 1 == below.line && lines[below.line].follows_stray;
        is_next && !below.has_own_label && above.is_of_heads() == below.is_of_heads()
    };
    for run in rest.chunk_by(is_one_list).filter(|run| is_list(run, &lines[run[0].line], vocabulary)) {
        found
            .lists
            .push((!run[0].is_of_heads(), run.iter().flat_map(|row| row.items.iter().copied()).collect()));
        for row in run {
            found.is_understood[row.line] = true;
        }
    }
    // Below the rules a lone name may be a half-typed rule, unless the file is laid out in lists.
    let is_meant = |row: &&&Row| {
        let line = &lines[row.line];
        line.place == Place::Above
            || row.label == Some(Label::Start)
            || (!found.lists.is_empty() && row.line + 1 == lines.len())
    };
    let rank = |row: &&&Row| (row.label == Some(Label::Start), lines[row.line].place == Place::Above);
    if let Some(row) = starts.iter().filter(is_meant).max_by_key(rank) {
        found.start =
            row.items.iter().find_map(|&(span, name)| Some((span, name.filter(|&n| vocabulary.is_head(n))?)));
        found.is_understood[row.line] = true;
    }
    for (index, line) in lines.iter().enumerate().filter(|(_, line)| line.place == Place::Above) {
        found.start = found.start.or_else(|| start_in_nltks_heading(line, vocabulary));
        if !found.is_understood[index] && line.text.bytes().all(|byte| byte.is_ascii_digit()) {
            found.counts.push(line.span);
        }
    }
    found
}

/// `Grammar with 9 productions (start state = S)`
fn start_in_nltks_heading(line: &Stray, vocabulary: &Vocabulary) -> Option<(Span, Name)> {
    let (_, name) =
        line.text.strip_prefix("Grammar with ")?.strip_suffix(')')?.split_once("(start state = ")?;
    let end = line.span.start as usize + line.text.len() - 1;
    Some((Span::new(end - name.len(), end), vocabulary.find_head(name)?))
}

impl Row {
    fn new(line: usize, stray: &Stray, items: &[Span], vocabulary: &Vocabulary) -> Self {
        let item = |&span: &Span| {
            let name = vocabulary.find(span.of(&stray.text));
            (Span { start: stray.span.start + span.start, end: stray.span.start + span.end }, name)
        };
        let items: Vec<Item> = items.iter().map(item).collect();
        let known = items.iter().filter_map(|&(_, name)| name);
        let heads = known.clone().filter(|&name| vocabulary.is_head(name)).count();
        let others = known.count() - heads;
        Self { line, label: None, has_own_label: false, is_braced: false, items, heads, others }
    }

    /// Whether the row lists nonterminals. Such a list may also hold some that have no rule.
    fn is_of_heads(&self) -> bool {
        self.heads > 0 && (self.heads >= self.others || self.label == Some(Label::Nonterminals))
    }

    /// Whether the row has a label or starts with a head. `S A B` with no rule for `S` is a rule that lacks its arrow.
    fn starts_with_head(&self, vocabulary: &Vocabulary) -> bool {
        self.label.is_some() || self.items[0].1.is_some_and(|name| vocabulary.is_head(name))
    }

    fn names(&self) -> impl Iterator<Item = Name> {
        self.items.iter().filter_map(|&(_, name)| name)
    }
}

/// The rows above and below the rules that name some symbol.
fn rows(lines: &[Stray], vocabulary: &Vocabulary) -> Vec<Row> {
    let mut rows = Vec::new();
    let mut heading = None;
    for (index, line) in lines.iter().enumerate().filter(|(_, line)| line.place != Place::Between) {
        if line.text.contains(['\n', '\r']) {
            continue;
        }
        if let Some(parts) = tuple_parts(&line.text) {
            let is_spelt_out = parts.iter().any(|(is_set, _)| *is_set);
            let last_name = parts.iter().rposition(|(is_set, items)| {
                !is_set && vocabulary.find_head(items_text(line, items)).is_some()
            });
            for (position, (is_set, items)) in parts.iter().enumerate() {
                if *is_set || (is_spelt_out && Some(position) == last_name) {
                    let label = if *is_set { Label::Other } else { Label::Start };
                    let row = Row::new(index, line, items, vocabulary);
                    rows.push(Row { label: Some(label), has_own_label: true, is_braced: *is_set, ..row });
                }
            }
            continue;
        }
        let listing = Listing::new(&line.text);
        let row = Row::new(index, line, &items_of(&listing, &line.text, vocabulary), vocabulary);
        let first_word = listing
            .items
            .first()
            .map(|item| item.of(&line.text))
            .filter(|word| vocabulary.find(word).is_none());
        let is_worded =
            Label::is_spelt_out(&line.text) && first_word.is_some() || is_start_sentence(&line.text, &row);
        let own_label = listing.label.map(Label::of).or_else(|| is_worded.then(|| Label::of(&line.text)));
        if row.heads + row.others == 0 {
            heading = own_label;
            continue;
        }
        if own_label.is_some() || !line.follows_stray {
            heading = None;
        }
        let has_own_label = own_label.is_some();
        rows.push(Row { label: own_label.or(heading), has_own_label, is_braced: listing.is_braced, ..row });
    }
    rows
}

fn items_text<'a>(line: &'a Stray, items: &[Span]) -> &'a str {
    items.first().map_or("", |item| item.of(&line.text))
}

/// `S is the start symbol`
fn is_start_sentence(line: &str, row: &Row) -> bool {
    row.heads == 1 && row.items.len() > 2 && Label::of(line) == Label::Start
}

/// The items of a line. It leaves out the weight of `TOP ; 1.0`, and splits `SAB` into its letters.
fn items_of(listing: &Listing, line: &str, vocabulary: &Vocabulary) -> Vec<Span> {
    match listing.items[..] {
        [name, weight] if is_number(weight.of(line)) && vocabulary.find_head(name.of(line)).is_some() => {
            vec![name]
        }
        [packed] if vocabulary.find(packed.of(line)).is_none() && vocabulary.knows(packed.of(line)) => {
            let letter = |(at, c): (usize, char)| {
                Span::new(packed.start as usize + at, packed.start as usize + at + c.len_utf8())
            };
            packed.of(line).char_indices().map(letter).collect()
        }
        _ => listing.items.clone(),
    }
}

/// The names in the rows that have several heads.
fn listed_with_others(rows: &[Row]) -> FxHashSet<Name> {
    rows.iter().filter(|row| row.heads > 1).flat_map(Row::names).collect()
}

/// Whether the row at `index` names the start symbol. A row with one head does, unless it is a list of one or a line of
/// a longer list.
fn names_the_start(rows: &[Row], index: usize, listed: &mut FxHashSet<Name>) -> bool {
    let row = &rows[index];
    if row.heads != 1 || row.label == Some(Label::Results) {
        return false;
    }
    if row.label == Some(Label::Start) {
        return true;
    }
    if row.items.len() > 1 || row.is_braced {
        return false;
    }
    let Some(name) = row.names().next() else { return false };
    let is_new = listed.insert(name);
    let is_neighbour =
        |other: &Row| other.heads > 0 && !other.has_own_label && other.line.abs_diff(row.line) == 1;
    let is_repeated =
        rows[index + 1..].iter().take(3).any(|later| later.heads == 1 && later.names().eq([name]));
    let is_in_a_list = rows[index.saturating_sub(1)..rows.len().min(index + 2)].iter().any(is_neighbour);
    !(is_new
        && (row.label == Some(Label::Nonterminals) || is_repeated || (is_in_a_list && !row.has_own_label)))
}

/// Whether the rows of `run` list symbols. An example sentence, a FIRST set or a title may mention symbols too.
fn is_list(run: &[&Row], first_line: &Stray, vocabulary: &Vocabulary) -> bool {
    let is_of_heads = run[0].is_of_heads();
    let items: usize = run.iter().map(|row| row.items.len()).sum();
    let known: usize = run.iter().map(|row| row.heads + row.others).sum();
    let distinct = run.iter().flat_map(|row| row.names()).collect::<FxHashSet<_>>().len();
    let expected = if is_of_heads { Label::Nonterminals } else { Label::Terminals };
    if run[0].label == Some(expected) {
        // The label has said what it is, so it is enough that the rules use a quarter of it.
        return known * 4 >= items;
    }
    // A list of terminals may have one head in ten by mistake.
    let is_pure = run
        .iter()
        .all(|row| if is_of_heads { row.starts_with_head(vocabulary) } else { row.heads * 10 <= row.others });
    let all = if is_of_heads { vocabulary.heads } else { vocabulary.others };
    let is_placed = first_line.place == Place::Above || run[0].is_braced;
    let is_half_known = known * 2 >= items;
    // A sentence repeats its symbols, and a list does not.
    let has_few_repeats = distinct * 4 >= known * 3;
    let has_half_of_all = distinct * 2 >= all;
    let is_plain = is_pure && is_half_known && has_few_repeats && has_half_of_all;
    is_placed && is_plain && run[0].label != Some(Label::Results)
}
