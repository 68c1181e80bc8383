import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";

/** Milliseconds. Most work ends before the first beat, and shows nothing. */
const BEAT = 500;

/** How long some work has taken, and the button that ends it. */
export function Working({ title, cancel }: { title: VNode | string; cancel: () => void }): VNode | null {
  const [milliseconds, setMilliseconds] = useState(0);
  useEffect(() => {
    const started = performance.now();
    const timer = setInterval(() => setMilliseconds(performance.now() - started), BEAT);
    return () => clearInterval(timer);
  }, []);
  if (milliseconds === 0) {
    return null;
  }
  return (
    <div class="bar working">
      <progress aria-label="Working" />
      <span>
        {title}… {Math.round(milliseconds / 1000)} s
      </span>
      <button onClick={cancel}>Cancel</button>
    </div>
  );
}
