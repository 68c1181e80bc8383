//! The characters that pdflatex refuses as they stand, as formulas between dollars, and back.

const COMMANDS: &str = "α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ϵ\\epsilon ζ\\zeta η\\eta θ\\theta ι\\iota \
    κ\\kappa λ\\lambda μ\\mu ν\\nu ξ\\xi π\\pi ρ\\rho ς\\varsigma σ\\sigma τ\\tau υ\\upsilon φ\\varphi ϕ\\phi χ\\chi \
    ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega \
    →\\to ←\\gets ↔\\leftrightarrow ⇒\\Rightarrow ⇔\\Leftrightarrow ↑\\uparrow ↓\\downarrow •\\bullet ·\\cdot …\\ldots \
    ⊣\\dashv ⊢\\vdash ⊤\\top ⊥\\bot ∧\\land ∨\\lor ¬\\neg ∀\\forall ∃\\exists ∪\\cup ∩\\cap ∈\\in ⊂\\subset ⊆\\subseteq \
    ∅\\emptyset ∞\\infty ≤\\leq ≥\\geq ≠\\neq ≡\\equiv ×\\times ÷\\div ±\\pm ∗\\ast ∘\\circ ⊕\\oplus −- ′' ″'' ‴''' \
    ₀_0 ₁_1 ₂_2 ₃_3 ₄_4 ₅_5 ₆_6 ₇_7 ₈_8 ₉_9 ²^2 ³^3";

fn commands() -> impl Iterator<Item = (char, &'static str)> {
    COMMANDS.split(' ').filter_map(|entry| {
        let mut letters = entry.chars();
        Some((letters.next()?, letters.as_str()))
    })
}

/// The formula for `character`, or `None` if LaTeX's standard fonts have it. One without a command is given by its number.
pub fn latex_formula_for(character: char) -> Option<String> {
    let is_accented_latin = ('À'..='ÿ').contains(&character) && !"ÐðÞþ×÷".contains(character);
    if (' '..='~').contains(&character) || is_accented_latin {
        return None;
    }
    Some(match commands().find(|&(known, _)| known == character) {
        Some((_, command)) => format!("${command}$"),
        None => format!("$[U+{:04X}]$", u32::from(character)),
    })
}

/// The character whose formula `text` starts with, and the text after it.
pub(crate) fn character_of_formula(text: &str) -> Option<(char, &str)> {
    let (formula, rest) = text.strip_prefix('$')?.split_once('$')?;
    let character = match formula.strip_prefix("[U+").and_then(|number| number.strip_suffix(']')) {
        Some(digits) => char::from_u32(u32::from_str_radix(digits, 16).ok()?)?,
        None => commands().find(|&(_, command)| command == formula)?.0,
    };
    Some((character, rest))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_formula_reads_back_as_its_character() {
        for character in commands().map(|(character, _)| character).chain(['中', '\u{1}']) {
            let formula = latex_formula_for(character).unwrap();
            assert!(formula.is_ascii());
            assert_eq!(character_of_formula(&formula), Some((character, "")));
        }
    }
}
