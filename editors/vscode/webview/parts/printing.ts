import { useEffect, useState } from "preact/hooks";

export function useIsPrinting(): boolean {
  const [isPrinting, setIsPrinting] = useState(false);
  useEffect(() => {
    const listeners = new AbortController();
    addEventListener("beforeprint", () => setIsPrinting(true), listeners);
    addEventListener("afterprint", () => setIsPrinting(false), listeners);
    return () => listeners.abort();
  }, []);
  return isPrinting;
}
