//! Quick fixes for what llama.cpp rejects. Left recursion has the same fixes as in any other format.

use grammar_syntax::{GbnfFault, NewBody, Revision, Span};
use grammar_theory::Nonterminal;

use super::invalid_gbnf::{Fault, faults};
use super::{ROOT, gbnf_name, unknown_escape};
use crate::actions::{Cursor, Offers};
use crate::edit::intended::{with_rule_added, with_symbol_replaced};
use crate::edit::{Intent, Lexicon, Repair};
use crate::features::navigation::symbol_at;
use crate::features::rename::rename;
use crate::refusal::require_whole;
use crate::wording::phrases::{clipped, show};
use crate::{Analysis, Code, Edit, Refusal};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    for (span, fault) in faults(analysis).into_iter().filter(|(span, _)| span.touches(cursor.range)) {
        let diagnostic = (Code::InvalidGbnf, span);
        offers.notice(diagnostic.0, diagnostic.1);
        let action = match fault {
            Fault::Written(_, GbnfFault::UnknownEscape) => {
                unknown_escape::offer(analysis, span, offers);
                continue;
            }
            Fault::Written(note, fault) => {
                let Some(fix) = note.fix.clone() else { continue };
                offers.mend(diagnostic, title(fault, &fix), move |analysis| {
                    respell(analysis, fault, fix.clone())
                })
            }
            Fault::NoRoot => {
                let start = analysis.grammar.start();
                offers.mend(
                    diagnostic,
                    format!("Add `{ROOT} ::= {}`", show(analysis, start)),
                    move |analysis| add_root(analysis, start),
                )
            }
            Fault::Name(symbol) => {
                let name = free_name(analysis, symbol);
                let title =
                    format!("Rename `{}` to `{}`", show(analysis, symbol), clipped(name.as_str().into()));
                offers.mend(diagnostic, title, move |analysis| rename(analysis, span.start, &name))
            }
            Fault::SecondRule(index) => {
                let title = format!(
                    "Join the rules for `{}`",
                    show(analysis, analysis.head_of(&analysis.tree().rules[index]))
                );
                offers.mend(diagnostic, title, move |analysis| join_rules(analysis, index))
            }
            Fault::Angled(head) => offers.mend(
                diagnostic,
                format!("Write `{}` without angle brackets", show(analysis, head)),
                move |analysis| unangle(analysis, span, head),
            ),
            Fault::LeftRecursion(_) | Fault::LongChain(_) => continue,
        };
        action.identity = format!("{} at {span:?}", action.title);
        action.preferred();
    }
}

fn title(fault: GbnfFault, fix: &Edit) -> String {
    match fault {
        GbnfFault::LeadingBar => "Move the bar to the end of the line above".to_owned(),
        GbnfFault::WrappedLine => "Join the lines".to_owned(),
        GbnfFault::Comment => "Start the comment with `#`".to_owned(),
        GbnfFault::Space => "Write plain spaces".to_owned(),
        _ if fix.text.is_empty() => "Remove it".to_owned(),
        _ => format!("Write `{}`", clipped(fix.text.trim().into())),
    }
}

fn respell(analysis: &Analysis, fault: GbnfFault, fix: Edit) -> Result<Vec<Edit>, Refusal> {
    let lexicon = Lexicon::new(analysis);
    let mut intent = Intent::new(analysis, &analysis.grammar, &lexicon);
    intent.respells_comments = fault == GbnfFault::Comment;
    intent.check(&String::from(analysis.document().text()), vec![fix], Repair::Never)
}

fn add_root(analysis: &Analysis, start: Nonterminal) -> Result<Vec<Edit>, Refusal> {
    let root = analysis
        .named()
        .find(|&symbol| analysis.name(symbol) == ROOT)
        .unwrap_or(Nonterminal::new(analysis.grammar.nonterminal_count()));
    let mut lexicon = Lexicon::new(analysis);
    lexicon.set(root.into(), ROOT.to_owned(), ROOT.to_owned());
    let text = String::from(analysis.document().text());
    let edits = analysis.document().append_rule(&text, ROOT, &analysis.written(start));
    let intended = with_rule_added(&analysis.grammar, root, start.into()).with_roots(&[root]);
    Intent::new(analysis, &intended, &lexicon).check(&text, edits, Repair::Never)
}

fn free_name(analysis: &Analysis, symbol: Nonterminal) -> String {
    let wish = gbnf_name(analysis.name(symbol));
    let mut names = [wish.clone()].into_iter().chain((2..).map(|number| format!("{wish}-{number}")));
    names.find(|name| analysis.named().all(|other| analysis.name(other) != name)).unwrap_or_default()
}

/// The alternatives of the rule with this index go to the end of the first rule for its head.
fn join_rules(analysis: &Analysis, index: usize) -> Result<Vec<Edit>, Refusal> {
    require_whole(analysis)?;
    let (tree, lexicon) = (analysis.tree(), Lexicon::new(analysis));
    let first = analysis.rules_of(analysis.head_of(&tree.rules[index])).next().unwrap_or(&tree.rules[index]);
    let mut revision = Revision::new(tree);
    revision.is_kept.fill(true);
    for alternative in tree.rules[index].alternatives() {
        let body = lexicon.body(analysis.grammar.body(analysis.sources.production_of(alternative)));
        revision.is_kept[alternative] = false;
        revision.followers[first.alternatives().end - 1].push(NewBody::new(body, Some(alternative)));
    }
    let text = String::from(analysis.document().text());
    Intent::new(analysis, &analysis.grammar, &lexicon).check(
        &text,
        analysis.document().revise(&text, &revision),
        Repair::Never,
    )
}

fn unangle(analysis: &Analysis, span: Span, head: Nonterminal) -> Result<Vec<Edit>, Refusal> {
    let Some(token) = symbol_at(analysis, span.start).and_then(|(symbol, _)| symbol.terminal()) else {
        return Ok(Vec::new());
    };
    let edits =
        analysis.token_uses(token).map(|span| Edit { span, text: format!(" {} ", analysis.name(head)) });
    let text = String::from(analysis.document().text());
    let tidy = |mut edit: Edit| {
        if text[..edit.span.start as usize].ends_with([' ', '(']) {
            edit.text.remove(0);
        }
        if !text[edit.span.end as usize..].starts_with(|c: char| c.is_alphanumeric() || c == '-') {
            edit.text.pop();
        }
        edit
    };
    let intended = with_symbol_replaced(&analysis.grammar, token.into(), head.into());
    Intent::new(analysis, &intended, &Lexicon::new(analysis)).check(
        &text,
        grammar_syntax::merged(edits.map(tidy).collect()),
        Repair::Never,
    )
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn a_missing_root_is_added() {
        applied(
            "Add `root",
            "# cfgls: format=gbnf\n$0top ::= \"a\"\n",
            expect![[r##"
            # cfgls: format=gbnf
            top ::= "a"
            root ::= top
        "##]],
        );
        not_offered("Add `root", "# cfgls: format=gbnf\n$0root ::= \"a\"\n");
    }
}
