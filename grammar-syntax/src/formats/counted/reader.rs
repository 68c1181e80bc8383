//! Lines to lists and rules.

use rustc_hash::FxHashSet;

use crate::characters::{arrow_at, is_newline};
use crate::empty::{EMPTY_IN_A_COUNTED_LIST, is_empty_spelling};
use crate::parsed::Parsed;
use crate::pins::comment_kind;
use crate::{
    Alternative, Aside, AsideKind, Comment, Expected, Family, FormatNote, FormatNoteKind, Frame, Item,
    Mistake, Names, Notation, Problem, ProblemKind, Rope, Rule, Span, Spelling, SymbolList, Tree, Word,
};

/// Everything above the productions.
struct Lists {
    /// Pins may stand at the top.
    comments: Vec<Span>,
    /// The numbers of terminals, nonterminals and productions.
    counts: [Span; 3],
    terminals: Vec<Span>,
    nonterminals: Vec<Span>,
    start: Span,
}

/// `part` must be a slice of `text`.
fn span_in(text: &str, part: &str) -> Span {
    let start = part.as_ptr().addr() - text.as_ptr().addr();
    Span::new(start, start + part.len())
}

fn lines(text: &str) -> impl Iterator<Item = Span> {
    let lines = text.trim_start_matches('\u{feff}').split(is_newline).map(str::trim);
    lines.filter(|line| !line.is_empty()).map(|line| span_in(text, line))
}

/// Reads the lists at the top of the file, and leaves `lines` at the first production.
fn lists(text: &str, lines: &mut impl Iterator<Item = Span>) -> Option<Lists> {
    let mut comments = Vec::new();
    let mut first = lines.next()?;
    while first.of(text).starts_with('#') {
        comments.push(std::mem::replace(&mut first, lines.next()?));
    }
    let mut word = || lines.next().filter(|line| !line.of(text).contains(char::is_whitespace));
    let number = |count: Span| count.of(text).parse::<usize>().ok();
    let terminals: Vec<Span> = (0..number(first)?).map(|_| word()).collect::<Option<_>>()?;
    let second = word()?;
    let nonterminals: Vec<Span> = (0..number(second)?).map(|_| word()).collect::<Option<_>>()?;
    let (start, third) = (word()?, word()?);
    let is_listed = nonterminals.iter().any(|listed| listed.of(text) == start.of(text));
    (is_listed && number(third).is_some()).then_some(Lists {
        comments,
        counts: [first, second, third],
        terminals,
        nonterminals,
        start,
    })
}

/// Whether `head` starts with counted lists and then a production with no arrow. With an arrow, the file is in the
/// plain format.
pub(super) fn has_lists(head: &str) -> bool {
    let mut lines = lines(head);
    let Some(lists) = lists(head, &mut lines) else { return false };
    lines.next().is_some_and(|production| {
        let mut words = production.of(head).split_whitespace();
        let is_among = |list: &[Span], word: &str| list.iter().any(|item| item.of(head) == word);
        words.next().is_some_and(|word| is_among(&lists.nonterminals, word))
            && words.next().is_none_or(|word| arrow_at(word).is_none() || is_among(&lists.terminals, word))
    })
}

pub(super) fn read(text: &str, claim: Option<Family>, rope: Rope) -> Parsed {
    let notation = Notation { kind: Family::Counted, arrow: "->", ..Notation::default() };
    let mut parsed =
        Parsed::new(rope, Tree { blocks: vec![0], ..Tree::default() }, Names::default(), notation, claim);
    let mut lines = lines(text);
    let Some(lists) = lists(text, &mut lines) else { return parsed };
    let heads: FxHashSet<&str> = lists.nonterminals.iter().map(|item| item.of(text)).collect();
    let promised: usize = lists.counts[2].of(text).parse().unwrap_or(0);
    let mut after_productions = None;
    for line in lines.by_ref() {
        let words: Vec<Word> = line
            .of(text)
            .split_whitespace()
            .map(|word| intern(text, span_in(text, word), &mut parsed.names))
            .collect();
        if heads.contains(words[0].span.of(text)) {
            add_rule(text, line, &words, &lists, &mut parsed);
        } else if parsed.tree.rules.len() + parsed.tree.asides.len() >= promised {
            // The rest is passed over, since a parsing table may follow the productions.
            after_productions = Some(Span::new(line.start as usize, text.trim_end().len()));
            break;
        } else {
            parsed
                .tree
                .problems
                .push(Problem { span: words[0].span, kind: ProblemKind::Expected(vec![Expected::Head]) });
            parsed.tree.asides.push(Aside { span: line, kind: AsideKind::StrayLine, words });
        }
    }
    if parsed.tree.rules.len() + parsed.tree.asides.len() != promised {
        parsed.tree.notes.push(FormatNote::new(lists.counts[2], FormatNoteKind::Error(Mistake::WrongCount)));
    }
    parsed.tree.comments =
        lists.comments.iter().map(|&span| Comment { span, kind: comment_kind(span.of(text)) }).collect();
    parsed.frame = frame(text, &lists, after_productions, &mut parsed.names);
    parsed
}

fn intern(text: &str, span: Span, names: &mut Names) -> Word {
    Word { span, name: names.intern(span.of(text), Spelling::Bare) }
}

fn add_rule(text: &str, line: Span, words: &[Word], lists: &Lists, parsed: &mut Parsed) {
    let (head, mut body) = (words[0], &words[1..]);
    let written = body.first().map_or(Span::at(line.end), |first| first.span.to(line));
    let is_listed =
        || lists.terminals.iter().chain(&lists.nonterminals).any(|item| item.of(text) == written.of(text));
    if (is_empty_spelling(written.of(text)) || written.of(text) == EMPTY_IN_A_COUNTED_LIST) && !is_listed() {
        parsed.notation.empty = Some(written.of(text).to_owned());
        body = &[];
    }
    let tree = &mut parsed.tree;
    let (first_word, index) = (tree.words.len() as u32, tree.rules.len() as u32);
    tree.words.extend(body);
    tree.alternatives.push(Alternative {
        body: written,
        end: line.end,
        words: first_word..tree.words.len() as u32,
    });
    tree.rules.push(Rule {
        span: line,
        head,
        arrow: Span::at(head.span.end),
        alternatives: index..index + 1,
    });
}

fn frame(text: &str, lists: &Lists, after_productions: Option<Span>, names: &mut Names) -> Frame {
    let mut frame = Frame {
        passed_over: [lists.counts[0].to(lists.counts[2])].into_iter().chain(after_productions).collect(),
        with_words: Vec::from_iter(after_productions),
        start: Some(intern(text, lists.start, names)),
        counts: lists.counts.to_vec(),
        lists: Vec::new(),
    };
    for (is_of_terminals, items) in [(true, &lists.terminals), (false, &lists.nonterminals)] {
        let items: Vec<_> =
            items.iter().map(|&span| Item { span, name: Some(intern(text, span, names).name) }).collect();
        if !items.is_empty() {
            frame.lists.push(SymbolList { is_of_terminals, items });
        }
    }
    frame
}
