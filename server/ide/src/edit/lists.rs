//! Keeping a file's lists of symbols true: what an edit removes goes from them, and what it adds is added.

use grammar_syntax::{Edit, Item, Lines, Span, SymbolList, is_newline, like_item, trimmed};
use grammar_theory::{Grammar, Symbol, Terminal};

use super::Lexicon;
use crate::Analysis;

/// The symbols that some production has.
pub(crate) struct Used {
    nonterminals: Vec<bool>,
    terminals: Vec<bool>,
}

impl Used {
    pub(crate) fn in_grammar(grammar: &Grammar) -> Self {
        let mut nonterminals = vec![false; grammar.nonterminal_count()];
        let mut terminals = vec![false; grammar.terminal_count()];
        for production in grammar.productions() {
            nonterminals[grammar.head(production)] = true;
            for &symbol in grammar.body(production) {
                match symbol {
                    Symbol::Nonterminal(nonterminal) => nonterminals[nonterminal] = true,
                    Symbol::Terminal(terminal) => terminals[terminal] = true,
                }
            }
        }
        Self { nonterminals, terminals }
    }

    pub(crate) fn has(&self, symbol: Symbol) -> bool {
        let mark = match symbol {
            Symbol::Nonterminal(nonterminal) => self.nonterminals.get(nonterminal.index()),
            Symbol::Terminal(terminal) => self.terminals.get(terminal.index()),
        };
        mark == Some(&true)
    }
}

/// The edits that make the lists those of `intended`.
pub(crate) fn update(analysis: &Analysis, lines: Lines, intended: &Grammar, lexicon: &Lexicon) -> Vec<Edit> {
    let frame = analysis.document().frame();
    if frame.lists.is_empty() && frame.counts.is_empty() {
        return Vec::new();
    }
    let (before, after) = (Used::in_grammar(&analysis.grammar), Used::in_grammar(intended));
    let is_new = |symbol: &Symbol| after.has(*symbol) && !before.has(*symbol);
    let stays = |item: &Item| {
        let symbol = item.name.and_then(|name| analysis.symbols.of(name));
        symbol.is_none_or(|symbol| after.has(symbol) || !before.has(symbol))
    };
    let mut edits = Vec::new();
    let mut sizes = Vec::new();
    for list in &frame.lists {
        let added: Vec<Symbol> = if list.is_of_terminals {
            (0..intended.terminal_count()).map(|index| Terminal::new(index).into()).filter(is_new).collect()
        } else {
            lexicon.order.iter().map(|&symbol| symbol.into()).filter(is_new).collect()
        };
        let model = list.items[0].span.of(lines.text);
        let added: Vec<&str> =
            added.into_iter().map(|symbol| like_item(model, lexicon.written(symbol))).collect();
        sizes.push((
            list.items[0].span.start,
            list.items.len(),
            list.items.iter().filter(|item| stays(item)).count() + added.len(),
        ));
        edits.extend(update_list(lines, list, analysis.file_format().has_counted_lists(), &stays, &added));
    }
    edits.extend(
        frame
            .counts
            .iter()
            .filter_map(|&count| update_count(analysis, lines, count, &sizes, intended, lexicon)),
    );
    edits
}

fn update_list(
    lines: Lines,
    list: &SymbolList,
    is_counted: bool,
    stays: &impl Fn(&Item) -> bool,
    added: &[&str],
) -> Vec<Edit> {
    let gap = |left: &Item, right: &Item| left.span.gap_to(right.span).of(lines.text);
    let rows: Vec<&[Item]> =
        list.items.chunk_by(|left, right| !gap(left, right).contains(is_newline)).collect();
    let usual_gap = match (rows.iter().find(|row| row.len() > 1), &list.items[..]) {
        (Some(row), _) => gap(&row[0], &row[1]),
        (None, [_, _, ..]) => lines.newline,
        (None, _) if is_counted => lines.newline,
        (None, _) if lines.indentation(list.items[0].span.start).is_some() => " ",
        (None, _) => ", ",
    };
    // `SAB` can hold only single letters.
    let needs_spaces = usual_gap.is_empty() && added.iter().any(|name| name.chars().nth(1).is_some());
    let usual_gap = if needs_spaces { " " } else { usual_gap };

    let mut edits = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let added = if index + 1 == rows.len() { added } else { &[] };
        if row.iter().all(stays) && added.is_empty() {
            continue;
        }
        let mut text = String::new();
        for (position, item) in row.iter().enumerate().filter(|(_, item)| stays(item)) {
            if !text.is_empty() {
                text.push_str(if needs_spaces { " " } else { gap(&row[position - 1], item) });
            }
            text.push_str(item.span.of(lines.text));
        }
        for name in added {
            text.extend([if text.is_empty() { "" } else { usual_gap }, name]);
        }
        let span = row[0].span.to(row[row.len() - 1].span);
        edits.push(Edit { span: if text.is_empty() { lines.with_its_line(span) } else { span }, text });
    }
    trimmed(lines.text, edits)
}

/// A number that counts the list on the next line, or else the productions or the rules.
/// `sizes` has the place of each list, with its old and new length.
fn update_count(
    analysis: &Analysis,
    lines: Lines,
    count: Span,
    sizes: &[(u32, usize, usize)],
    intended: &Grammar,
    lexicon: &Lexicon,
) -> Option<Edit> {
    let old: usize = count.of(lines.text).parse().ok()?;
    let is_on_next_line = |start: u32| analysis.line_number(start) == analysis.line_number(count.start) + 1;
    let (rules, has_one_rule_a_head) = (
        analysis.tree().rules.len(),
        analysis.tree().rules.len() == analysis.symbols.heads && !analysis.file_format().has_counted_lists(),
    );
    let new = match sizes.iter().find(|&&(start, size, _)| size == old && is_on_next_line(start)) {
        Some(&(_, _, new)) => new,
        None if old == rules && has_one_rule_a_head => intended
            .nonterminals()
            .filter(|&head| intended.is_defined(head) && !lexicon.is_anonymous(head))
            .count(),
        None if old == analysis.grammar.production_count() => intended.production_count(),
        None => return None,
    };
    (new != old).then(|| Edit { span: count, text: new.to_string() })
}
