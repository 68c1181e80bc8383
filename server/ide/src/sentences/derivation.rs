//! A parse tree as a leftmost or rightmost derivation.

use grammar_theory::{Nonterminal, Symbol, Tree, TreeNode};

use crate::wording::escaping::latex_text;
use crate::wording::phrases::{empty_sign, show};
use crate::{Analysis, Refusal};

/// The most symbols that all the steps of a derivation may hold together.
const LONGEST_DERIVATION: usize = 5_000_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Derivation {
    forms: Vec<Form>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Form {
    names: Vec<String>,
    /// The position of the symbol that the next step replaces.
    replaced: Option<usize>,
    /// As the file would write it: what is before that symbol, the symbol, and what is after it.
    text: [String; 3],
}

impl Derivation {
    pub(crate) fn new(analysis: &Analysis, tree: &Tree, is_rightmost: bool) -> Result<Self, Refusal> {
        let children = children(tree);
        let steps = tree.iter().filter(|node| node.symbol.terminal().is_none()).count();
        let too_long =
            || Refusal::TooLarge(format!("the derivation has more than {LONGEST_DERIVATION} symbols"));
        // Most forms are about half as long as the sentence, so this is known long before it is reached.
        if steps.saturating_mul(tree.len() - steps) > 8 * LONGEST_DERIVATION {
            return Err(too_long());
        }
        let (mut nodes, mut forms, mut total) = (vec![0], Vec::new(), 0);
        loop {
            let symbols: Vec<Symbol> = nodes.iter().map(|&index| tree[index].symbol).collect();
            let is_open = |symbol: &Symbol| symbol.terminal().is_none();
            let replaced = if is_rightmost {
                symbols.iter().rposition(is_open)
            } else {
                symbols.iter().position(is_open)
            };
            total += symbols.len();
            if total > LONGEST_DERIVATION {
                return Err(too_long());
            }
            forms.push(Form::new(analysis, &symbols, replaced));
            let Some(at) = replaced else { return Ok(Self { forms }) };
            let parent = nodes[at];
            nodes.splice(at..=at, children[parent].iter().copied());
        }
    }

    /// Each sentential form, as the names of its symbols.
    pub fn names(&self) -> Vec<&[String]> {
        self.forms.iter().map(|form| &form.names[..]).collect()
    }

    /// For each step, the position of the symbol that it replaces.
    pub fn replaced(&self) -> Vec<usize> {
        self.forms.iter().filter_map(|form| form.replaced).collect()
    }

    /// Each form in three parts, of which the middle one is replaced next.
    pub fn parts(&self) -> impl Iterator<Item = &[String; 3]> {
        self.forms.iter().map(|form| &form.text)
    }

    pub fn texts(&self) -> Vec<String> {
        self.parts().map(|parts| parts.concat()).collect()
    }

    pub fn to_latex(&self) -> String {
        forms_as_latex(self.parts())
    }
}

/// Each form comes in three parts, of which the middle one is replaced next.
pub(crate) fn forms_as_latex<'a>(forms: impl Iterator<Item = &'a [String; 3]>) -> String {
    let form = |[before, replaced, after]: &[String; 3]| {
        let marked = if replaced.is_empty() {
            String::new()
        } else {
            format!("\\underline{{{}}}", latex_text(replaced))
        };
        format!("{}{marked}{}", latex_text(before), latex_text(after))
    };
    let lines = forms.map(form).collect::<Vec<_>>().join(" \\\\\n$\\Rightarrow$ & ");
    format!("\\begin{{tabular}}{{rl}}\n& {lines}\n\\end{{tabular}}")
}

impl Form {
    fn new(analysis: &Analysis, symbols: &[Symbol], replaced: Option<usize>) -> Self {
        let shown: Vec<_> = symbols.iter().map(|&symbol| show(analysis, symbol)).collect();
        let joined = |count: usize| analysis.notation().join(shown[..count].iter().map(|it| &**it));
        let whole = if shown.is_empty() { empty_sign(analysis).to_owned() } else { joined(shown.len()) };
        let around = replaced.and_then(|at| {
            let (up_to_it, after) = whole.split_at_checked(joined(at + 1).len())?;
            Some([up_to_it.strip_suffix(&*shown[at])?, &shown[at], after].map(str::to_owned))
        });
        let names = symbols.iter().map(|&symbol| analysis.name(symbol).to_owned()).collect();
        Self { names, replaced, text: around.unwrap_or([whole, String::new(), String::new()]) }
    }
}

/// The indices of the children of each node.
fn children(tree: &Tree) -> Vec<Vec<usize>> {
    let mut children = vec![Vec::new(); tree.len()];
    let mut ancestors: Vec<usize> = Vec::new();
    for (index, node) in tree.iter().enumerate() {
        ancestors.truncate(node.depth);
        if let Some(&parent) = ancestors.last() {
            children[parent].push(index);
        }
        ancestors.push(index);
    }
    children
}

/// The head and the body of each node that is no terminal.
pub(super) fn productions_in(tree: &Tree) -> impl Iterator<Item = (Nonterminal, Vec<Symbol>)> {
    let with_body = |(node, children): (&TreeNode, Vec<usize>)| {
        Some((node.symbol.nonterminal()?, children.into_iter().map(|child| tree[child].symbol).collect()))
    };
    tree.iter().zip(children(tree)).filter_map(with_body)
}
