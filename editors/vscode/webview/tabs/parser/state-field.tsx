import type { VNode } from "preact";

/** It keeps what is being typed, which may be no number yet. */
export function StateField({ state, goTo }: { state: number; goTo: (state: number) => void }): VNode {
  function follow(input: HTMLInputElement | null): void {
    if (input && input !== document.activeElement) {
      input.value = String(state);
    }
  }
  return (
    <label>
      State{" "}
      <input
        type="number"
        min={0}
        ref={follow}
        onInput={(event) => goTo(Math.max(0, Math.min(1e9, Math.floor(Number(event.currentTarget.value)))))}
      />
    </label>
  );
}
