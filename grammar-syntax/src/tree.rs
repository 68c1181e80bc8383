//! The parsed file, as flat arrays in the order of the text.

use std::ops::Range;

use crate::parts::Node;
use crate::{FormatNote, Mark, Name, Parts, Problem, Span, Word};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alternative {
    /// The span of the body, or of its `ε`. If nothing is written, it is an empty span just after the arrow or bar.
    pub body: Span,
    /// The end of the weight or the action, or else of the body.
    pub end: u32,
    pub(crate) words: Range<u32>,
}

impl Alternative {
    pub fn span(&self) -> Span {
        Span { start: self.body.start, end: self.end }
    }
}

/// A rule without a syntax error. In EBNF a rule may have broken alternatives, which are left out of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule {
    /// From the line number or head to the terminator or last alternative.
    pub span: Span,
    pub head: Word,
    pub arrow: Span,
    pub(crate) alternatives: Range<u32>,
}

impl Rule {
    /// Indices into [`Tree::alternatives`]. Never empty.
    pub fn alternatives(&self) -> Range<usize> {
        self.alternatives.start as usize..self.alternatives.end as usize
    }
}

/// A statement that writes no production: a directive such as `%start`, a rule with a syntax error, or a stray line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Aside {
    pub span: Span,
    pub kind: AsideKind,
    pub words: Vec<Word>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AsideKind {
    Start,
    /// `%token` or `%nterm`.
    List,
    /// A rule with a syntax error. Its first word is the head.
    BrokenRule,
    /// A line with no head and arrow, which may be meant as a rule or as more of the rule above. Within a rule
    /// of EBNF, an alternative with a syntax error.
    StrayLine,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Comment {
    pub span: Span,
    pub kind: CommentKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CommentKind {
    Plain,
    /// `# cfgls: …`
    Pin,
    /// `# accept: …` or `# reject: …`
    Example,
}

#[derive(Clone, Debug, Default)]
pub struct Tree {
    pub rules: Vec<Rule>,
    /// The alternatives of all rules, in order.
    pub alternatives: Vec<Alternative>,
    /// The words of all alternatives, in order.
    pub words: Vec<Word>,
    /// The statements that write no production.
    pub asides: Vec<Aside>,
    pub comments: Vec<Comment>,
    pub problems: Vec<Problem>,
    pub notes: Vec<FormatNote>,
    /// What a Yacc file holds besides its productions.
    pub marks: Vec<Mark>,
    /// The parts of the alternatives that have operators.
    pub(crate) nodes: Vec<Node>,
    /// Where each block starts.
    pub(crate) blocks: Vec<u32>,
}

impl Tree {
    pub fn words_of(&self, alternative: &Alternative) -> &[Word] {
        &self.words[alternative.words.start as usize..alternative.words.end as usize]
    }

    /// The words of `alternative`, with the operators over them.
    pub fn parts_of(&self, alternative: &Alternative) -> Parts<'_> {
        let rest = &self.nodes[self.nodes.partition_point(|node| node.span.start < alternative.body.start)..];
        let count = rest.iter().take_while(|node| node.span.start < alternative.body.end).count();
        Parts { nodes: &rest[..count], words: self.words_of(alternative) }
    }

    /// The first word of each statement of one kind: the head of a broken rule, or what `%start` names.
    pub fn first_words_of(&self, kind: AsideKind) -> impl DoubleEndedIterator<Item = Word> {
        let statements = self.asides.iter().filter(move |aside| aside.kind == kind);
        statements.filter_map(|aside| aside.words.first().copied())
    }

    /// The index of the rule that holds the alternative with this index.
    pub fn rule_of(&self, alternative: usize) -> usize {
        self.rules.partition_point(|rule| rule.alternatives().end <= alternative)
    }

    /// The indices of the rules that touch `span`.
    pub fn rules_at(&self, span: Span) -> Range<usize> {
        let first = self.rules.partition_point(|rule| rule.span.end < span.start);
        first..first + self.rules[first..].partition_point(|rule| rule.span.start <= span.end)
    }

    pub fn comments_in(&self, span: Span) -> &[Comment] {
        &self.comments[starting_in(&self.comments, &(span.start..span.end), |comment| comment.span.start)]
    }

    pub fn marks_in(&self, span: Span) -> &[Mark] {
        &self.marks[starting_in(&self.marks, &(span.start..span.end), |mark| mark.span.start)]
    }

    /// Replaces the blocks that start in `old` by `patch`, whose offsets count from `old.start`, and moves what follows
    /// by `growth`. This costs a few linear passes over the arrays.
    pub(crate) fn splice(&mut self, old: Range<u32>, mut patch: Tree, growth: u32) {
        let rules = starting_in(&self.rules, &old, |rule| rule.span.start);
        let alternative_at =
            |rule: usize| self.rules.get(rule).map_or(self.alternatives.len(), |r| r.alternatives().start);
        let alternatives = alternative_at(rules.start)..alternative_at(rules.end);
        let word_at =
            |index: usize| self.alternatives.get(index).map_or(self.words.len(), |a| a.words.start as usize);
        let words = word_at(alternatives.start)..word_at(alternatives.end);
        let asides = starting_in(&self.asides, &old, |aside| aside.span.start);
        let comments = starting_in(&self.comments, &old, |comment| comment.span.start);
        let problems = starting_in(&self.problems, &old, |problem| problem.span.start);
        let notes = starting_in(&self.notes, &old, |note| note.span.start);
        let marks = starting_in(&self.marks, &old, |mark| mark.span.start);
        let nodes = starting_in(&self.nodes, &old, |node| node.span.start);
        let blocks = starting_in(&self.blocks, &old, |&start| start);

        let more = |new: usize, old: &Range<usize>| new.wrapping_sub(old.len()) as u32;
        let later = Indices {
            rule: rules.end,
            alternative: alternatives.end,
            word: words.end,
            aside: asides.end,
            comment: comments.end,
            problem: problems.end,
            note: notes.end,
            mark: marks.end,
            node: nodes.end,
            block: blocks.end,
        };
        self.shift(
            later,
            growth,
            more(patch.alternatives.len(), &alternatives),
            more(patch.words.len(), &words),
        );
        patch.shift(Indices::default(), old.start, alternatives.start as u32, words.start as u32);

        self.rules.splice(rules, patch.rules);
        self.alternatives.splice(alternatives, patch.alternatives);
        self.words.splice(words, patch.words);
        self.asides.splice(asides, patch.asides);
        self.comments.splice(comments, patch.comments);
        self.problems.splice(problems, patch.problems);
        self.notes.splice(notes, patch.notes);
        self.marks.splice(marks, patch.marks);
        self.nodes.splice(nodes, patch.nodes);
        self.blocks.splice(blocks, patch.blocks);
    }

    pub(crate) fn renumber(&mut self, numbers: &[Name]) {
        let heads = self.rules.iter_mut().map(|rule| &mut rule.head);
        let others = self.asides.iter_mut().flat_map(|aside| &mut aside.words);
        for word in heads.chain(&mut self.words).chain(others) {
            word.name = numbers[word.name.index()];
        }
    }

    /// Moves everything at or after `from` by so many bytes, alternatives and words.
    fn shift(&mut self, from: Indices, bytes: u32, alternatives: u32, words: u32) {
        let moved = |range: &Range<u32>, by: u32| range.start.wrapping_add(by)..range.end.wrapping_add(by);
        for rule in &mut self.rules[from.rule..] {
            rule.span.shift(bytes);
            rule.head.span.shift(bytes);
            rule.arrow.shift(bytes);
            rule.alternatives = moved(&rule.alternatives, alternatives);
        }
        for alternative in &mut self.alternatives[from.alternative..] {
            alternative.body.shift(bytes);
            alternative.end = alternative.end.wrapping_add(bytes);
            alternative.words = moved(&alternative.words, words);
        }
        for word in &mut self.words[from.word..] {
            word.span.shift(bytes);
        }
        for aside in &mut self.asides[from.aside..] {
            aside.span.shift(bytes);
            for word in &mut aside.words {
                word.span.shift(bytes);
            }
        }
        for comment in &mut self.comments[from.comment..] {
            comment.span.shift(bytes);
        }
        for problem in &mut self.problems[from.problem..] {
            problem.span.shift(bytes);
        }
        for note in &mut self.notes[from.note..] {
            note.span.shift(bytes);
            if let Some(fix) = &mut note.fix {
                fix.span.shift(bytes);
            }
        }
        for mark in &mut self.marks[from.mark..] {
            mark.span.shift(bytes);
        }
        for node in &mut self.nodes[from.node..] {
            node.span.shift(bytes);
        }
        for start in &mut self.blocks[from.block..] {
            *start = start.wrapping_add(bytes);
        }
    }
}

/// One index for each array of a tree.
#[derive(Default)]
struct Indices {
    rule: usize,
    alternative: usize,
    word: usize,
    aside: usize,
    comment: usize,
    problem: usize,
    note: usize,
    mark: usize,
    node: usize,
    block: usize,
}

fn starting_in<T>(items: &[T], offsets: &Range<u32>, start: impl Fn(&T) -> u32) -> Range<usize> {
    items.partition_point(|item| start(item) < offsets.start)
        ..items.partition_point(|item| start(item) < offsets.end)
}
