//! Derivations in messages. `⇒` is one step, and `⇒*` is several.

use grammar_theory::{Nonterminal, Production, Recursion, Symbol};

use crate::Analysis;
use crate::phrases::LONGEST_BODY;

const MOST_STEPS_SHOWN: usize = 8;
/// A step in a larger rule is not looked for further, which keeps explaining every production linear.
const MOST_SEARCHED: usize = 200;

/// What stays beside the symbol that a derivation follows.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Context {
    Nothing,
    Right,
}

impl Analysis {
    /// `A ⇒ B C ⇒ C ⇒ ε`, with the middle left out if it is long.
    pub(crate) fn show_empty_derivation(&self, nullable: Nonterminal) -> String {
        let mut form = vec![Symbol::from(nullable)];
        let mut steps = vec![self.show_body(&form)];
        while let Some(witness) = form.first().and_then(|first| self.nullable().witness(first.nonterminal()?))
        {
            if steps.len() == MOST_STEPS_SHOWN {
                return format!("{} ⇒* {}", steps.join(" ⇒ "), self.empty_sign());
            }
            // Symbols past the first few can come into view, but never to the front, in so few steps.
            let shown = self.grammar.body(witness).iter().take(LONGEST_BODY + MOST_STEPS_SHOWN + 1);
            form.splice(..1, shown.copied());
            steps.push(self.show_body(&form));
        }
        steps.join(" ⇒ ")
    }

    /// `S ⇒ N A ⇒ A ⇒ S`, starting with `production`.
    pub(crate) fn show_cycle(&self, production: Production) -> String {
        self.show_way_back(self.cycles(), production, Context::Nothing)
    }

    /// `S ⇒ A a ⇒ S d a`, starting with `production`.
    pub(crate) fn show_left_recursion(&self, production: Production) -> String {
        self.show_way_back(self.left_recursion(), production, Context::Right)
    }

    fn show_way_back(&self, recursion: &Recursion, production: Production, context: Context) -> String {
        let head = self.grammar.head(production);
        let next = recursion.next_symbol(production).unwrap_or(head);
        let path = recursion.path(next, head).unwrap_or_else(|| vec![next]);
        let (mut shown, mut right) = (self.show(head).into_owned(), Vec::new());
        let mut reached = head;
        for (count, &next) in path.iter().enumerate().take(MOST_STEPS_SHOWN) {
            let choices = if count == 0 { &[production] } else { self.grammar.productions_of(reached) };
            let step = |&choice: &Production| Some((choice, self.position_of(next, choice, context)?));
            let Some((step, position)) = choices.iter().take(MOST_SEARCHED).find_map(step) else { break };
            shown += &self.show_step(self.grammar.body(step), position, context, &mut right);
            reached = next;
            if reached == head {
                return shown;
            }
        }
        format!("{shown} ⇒* {}{}", self.show(head), if context == Context::Right { " …" } else { "" })
    }

    /// Where `next` stands in the body, if all that `context` does not keep can vanish.
    fn position_of(&self, next: Nonterminal, production: Production, context: Context) -> Option<usize> {
        let body = self.grammar.body(production);
        let is_nullable =
            |symbol: &Symbol| symbol.nonterminal().is_some_and(|symbol| self.nullable().contains(symbol));
        let first_staying = body.iter().position(|symbol| !is_nullable(symbol));
        match (context, first_staying) {
            (Context::Nothing, Some(staying)) => (body[staying] == next.into()
                && body[staying + 1..].iter().all(is_nullable))
            .then_some(staying),
            _ => body
                .iter()
                .take(first_staying.map_or(body.len(), |staying| staying + 1))
                .position(|&s| s == next.into()),
        }
    }

    /// The step to `body`, and then the vanishing of what is around `position`. `right` follows it all.
    fn show_step(
        &self,
        body: &[Symbol],
        position: usize,
        context: Context,
        right: &mut Vec<Symbol>,
    ) -> String {
        let in_view = |symbols: &[Symbol]| -> Vec<Symbol> {
            symbols.iter().chain(&*right).take(LONGEST_BODY + 1).copied().collect()
        };
        let kept = if context == Context::Right { &body[position..] } else { &body[position..=position] };
        let (before, after) = (in_view(body), in_view(kept));
        let mut shown = format!(" ⇒ {}", self.show_body(&before));
        if kept.len() < body.len() {
            let vanishing = body[if position == 0 { 1 } else { 0 }].nonterminal();
            let witness = vanishing.and_then(|symbol| self.nullable().witness(symbol));
            let is_one_step =
                body.len() - kept.len() == 1 && witness.is_some_and(|p| self.grammar.body(p).is_empty());
            shown += &format!(" {} {}", if is_one_step { "⇒" } else { "⇒*" }, self.show_body(&after));
        }
        // One more than is shown must stay, so that a cut form still ends in `…`.
        *right = kept[1..].iter().chain(&*right).take(LONGEST_BODY).copied().collect();
        shown
    }
}
