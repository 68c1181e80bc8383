import { transformations } from "../transformations";

/** The panel's tabs and controls. It holds no text of the user's. That arrives in messages, and is set as text or comes escaped. */
export function panelMarkup(): string {
  const options = transformations.map(
    ({ name, title }) => `<option value="${name}"${name === "simplify" ? " selected" : ""}>${title}</option>`,
  );
  return `
  <div role="tablist" aria-label="Views">
    <button role="tab" id="graph" aria-controls="view">Graph</button>
    <button role="tab" id="diagram" aria-controls="view">Diagram</button>
    <button role="tab" id="sentence" aria-controls="view">Sentence</button>
    <button role="tab" id="steps" aria-controls="view">Steps</button>
    <button role="tab" id="ambiguity" aria-controls="view">Ambiguity</button>
    <button role="tab" id="parser" aria-controls="view">Parser</button>
  </div>
  <main id="view" role="tabpanel">
    <div data-view="graph">
      <label><input type="checkbox" id="units"> Unit productions only</label>
      <span class="legend"><span class="start">start</span><span class="nullable">nullable</span><span class="useless">useless</span></span>
    </div>
    <div data-view="sentence">
      <input type="text" id="words" aria-label="Sentence" placeholder="Type a sentence" spellcheck="false">
      <select id="show" aria-label="Show the sentence as">
        <option value="tree">Tree</option>
        <option value="leftmost">Leftmost derivation</option>
        <option value="rightmost">Rightmost derivation</option>
        <option value="cyk">CYK table</option>
      </select>
    </div>
    <div data-view="steps">
      <select id="transformation" aria-label="Transformation">${options.join("")}</select>
      <button id="apply" disabled>Apply</button>
    </div>
    <div data-view="parser">
      <div id="classes" role="group" aria-label="Classes"></div>
      <select id="part" aria-label="What to show">
        <option value="table">Table</option>
        <option value="conflicts">Conflicts</option>
        <option value="automaton">Automaton</option>
        <option value="sets">FIRST and FOLLOW</option>
        <option value="trace">Step through a sentence</option>
      </select>
      <input type="number" id="row" min="0" value="0" aria-label="State" title="Go to this state">
      <input type="text" id="input" aria-label="Sentence to step through" placeholder="Type a sentence" spellcheck="false">
    </div>
    <p id="note" role="status"></p>
    <div id="content"></div>
  </main>`;
}
