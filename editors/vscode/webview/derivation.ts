import { html } from "./html";

/** The middle part of each form is what the next step replaces. */
export function drawDerivation(forms: [string, string, string][]): HTMLElement {
  const line = ([before, replaced, after]: [string, string, string], index: number): HTMLElement =>
    html("div", "", index === 0 ? "\u00a0 " : "⇒ ", before, html("u", "", replaced), after);
  return html("div", "code derivation", ...forms.map(line));
}
