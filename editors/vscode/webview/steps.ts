const CLASSES: Record<string, string> = { "+": "added", "-": "removed", "=": "whole" };

/** A line that is not indented is a heading. */
export function drawSteps(steps: string[]): HTMLElement[] {
  return steps.map((line) => {
    const isHeading = !line.startsWith(" ");
    const drawn = document.createElement(isHeading ? "h3" : "div");
    drawn.textContent = line.trimStart();
    drawn.className = isHeading ? "" : `step ${CLASSES[line.trimStart().charAt(0)] ?? ""}`;
    return drawn;
  });
}
