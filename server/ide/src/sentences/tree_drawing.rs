//! A parse tree as a picture, in SVG or in LaTeX's own `picture`, which needs no package.

use unicode_width::UnicodeWidthStr;

use super::ParseTree;
use crate::Refusal;
use crate::wording::escaping::{latex_text, xml_text};

const MOST_NODES: usize = 3_000;
/// In pixels, or in half points.
const CHARACTER: usize = 10;
const ROW: usize = 52;
const HALF_A_LABEL: usize = 11;
/// In points. TeX can measure little more.
const LARGEST_PAGE: usize = 8_000;

/// Each subtree has a strip of its own, and each node stands over the middle of its strip.
struct Layout<'a> {
    tree: &'a ParseTree,
    /// The centre of each node.
    centres: Vec<[usize; 2]>,
    parents: Vec<Option<usize>>,
    size: [usize; 2],
}

impl<'a> Layout<'a> {
    fn new(tree: &'a ParseTree) -> Result<Self, Refusal> {
        let nodes = &tree.0;
        if nodes.len() > MOST_NODES {
            return Err(Refusal::TooLarge(format!(
                "the tree has {} nodes, and at most {MOST_NODES} are drawn",
                nodes.len()
            )));
        }
        let (mut parents, mut ancestors) = (Vec::new(), Vec::new());
        for (index, node) in nodes.iter().enumerate() {
            ancestors.truncate(node.depth);
            parents.push(ancestors.last().copied());
            ancestors.push(index);
        }
        let (mut widths, mut of_children) = (vec![0; nodes.len()], vec![0; nodes.len()]);
        for (index, node) in nodes.iter().enumerate().rev() {
            widths[index] = of_children[index].max(CHARACTER * (node.label.width() + 2));
            if let Some(parent) = parents[index] {
                of_children[parent] += widths[index];
            }
        }
        let (mut centres, mut next_left) = (Vec::new(), vec![0; nodes.len()]);
        for (index, node) in nodes.iter().enumerate() {
            let left = parents[index].map_or(0, |parent: usize| next_left[parent]);
            if let Some(parent) = parents[index] {
                next_left[parent] += widths[index];
            }
            next_left[index] = left + (widths[index] - of_children[index]) / 2;
            centres.push([left + widths[index] / 2, node.depth * ROW + ROW / 2]);
        }
        let height = centres.iter().map(|&[_, y]| y + ROW / 2).max().unwrap_or(0);
        Ok(Self { tree, centres, parents, size: [widths.first().copied().unwrap_or(0), height] })
    }

    /// From below the parent to above the child.
    fn branches(&self) -> impl Iterator<Item = [usize; 4]> {
        self.parents.iter().zip(&self.centres).filter_map(|(parent, &[x, y])| {
            let [parent_x, parent_y] = self.centres[(*parent)?];
            Some([parent_x, parent_y + HALF_A_LABEL, x, y - HALF_A_LABEL])
        })
    }
}

/// The trees stand side by side, each over its probability if it has one.
pub fn trees_as_svg(trees: &[(ParseTree, Option<String>)]) -> Result<String, Refusal> {
    let (mut inside, mut width, mut height) = (String::new(), 0, 0);
    for (tree, probability) in trees {
        let layout = Layout::new(tree)?;
        let lines: String =
            layout.branches().map(|[x, y, to_x, to_y]| format!("M{x} {y}L{to_x} {to_y}")).collect();
        inside +=
            &format!("<g transform=\"translate({width})\">\n<path stroke=\"currentColor\" d=\"{lines}\"/>\n");
        for (node, [x, y]) in layout.tree.0.iter().zip(&layout.centres) {
            let weight = if node.terminal { " font-weight=\"bold\"" } else { "" };
            inside += &format!("<text x=\"{x}\" y=\"{}\"{weight}>{}</text>\n", y + 5, xml_text(&node.label));
        }
        let caption = probability.as_ref().map(|probability| format!("p = {probability}"));
        let own_width = layout.size[0].max(caption.as_ref().map_or(0, |caption| CHARACTER * caption.len()));
        if let Some(caption) = &caption {
            inside += &format!(
                "<text x=\"{}\" y=\"{}\">{caption}</text>\n",
                own_width / 2,
                layout.size[1] + HALF_A_LABEL
            );
        }
        inside += "</g>\n";
        (width, height) = (width + own_width + 2 * CHARACTER, height.max(layout.size[1] + ROW / 2));
    }
    let style = "font-family=\"monospace\" font-size=\"15\" text-anchor=\"middle\" fill=\"currentColor\"";
    Ok(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" {style}>\n{inside}</svg>"
    ))
}

pub fn tree_as_latex(tree: &ParseTree, probability: Option<&str>) -> Result<String, Refusal> {
    let layout = Layout::new(tree)?;
    let [width, height] = layout.size;
    if width.max(height) / 2 > LARGEST_PAGE {
        return Err(Refusal::TooLarge(format!("the tree would measure over {LARGEST_PAGE} points")));
    }
    let mut text = format!("{{\\setlength{{\\unitlength}}{{0.5pt}}\n\\begin{{picture}}({width},{height})\n");
    for [x, y, to_x, to_y] in layout.branches() {
        let (y, to_y) = (height - y, height - to_y);
        text += &format!("\\qbezier({x},{y})({},{})({to_x},{to_y})\n", (x + to_x) / 2, (y + to_y) / 2);
    }
    for (node, [x, y]) in tree.0.iter().zip(&layout.centres) {
        text += &format!("\\put({x},{}){{\\makebox(0,0){{{}}}}}\n", height - y, latex_text(&node.label));
    }
    Ok(text
        + "\\end{picture}}"
        + &probability.map_or(String::new(), |probability| format!("\n$p$ = {probability}")))
}
