//! A parse tree for other programs: as JSON, and in the brackets of treebanks. Neither recurses, since a tree can be as
//! deep as its sentence is long.

use super::ParseTree;
use crate::wording::escaping::json_string;

/// `open` and `leaf` get the name of a node, and whether it is the first child.
fn nested(
    tree: &ParseTree,
    open: impl Fn(&str, bool) -> String,
    leaf: impl Fn(&str, bool) -> String,
    close: &str,
) -> String {
    let (mut text, mut open_nodes, mut is_first) = (String::new(), 0, true);
    for node in &tree.0 {
        let Some(name) = &node.name else { continue };
        is_first &= open_nodes == node.depth;
        text += &close.repeat(open_nodes - node.depth);
        text += &if node.terminal { leaf(name, is_first) } else { open(name, is_first) };
        (open_nodes, is_first) = (node.depth + usize::from(!node.terminal), !node.terminal);
    }
    text + &close.repeat(open_nodes)
}

/// `probability` is a number, as text.
pub fn tree_as_json(tree: &ParseTree, probability: Option<&str>) -> String {
    let comma = |is_first| if is_first { "" } else { "," };
    let mut json = nested(
        tree,
        |name, is_first| format!("{}{{\"nonterminal\":{},\"children\":[", comma(is_first), json_string(name)),
        |name, is_first| format!("{}{{\"terminal\":{}}}", comma(is_first), json_string(name)),
        "]}",
    );
    if let Some(probability) = probability {
        json.insert_str(json.len() - 1, &format!(",\"probability\":{probability}"));
    }
    json
}

/// As in the Penn Treebank, a bracket in a name is `-LRB-` or `-RRB-`. A space, which would part it, is `␠`.
pub fn tree_in_brackets(tree: &ParseTree) -> String {
    let word = |name: &str| {
        let visible = name
            .chars()
            .map(|c| if c.is_whitespace() && c >= ' ' { '␠' } else { super::letters::to_picture(c) });
        visible.collect::<String>().replace('(', "-LRB-").replace(')', "-RRB-")
    };
    nested(tree, |name, _| format!(" ({}", word(name)), |name, _| format!(" {}", word(name)), ")")
        .trim_start()
        .to_owned()
}
