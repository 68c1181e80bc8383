/** Zooming and panning in a frame that scrolls, so that the keyboard, the wheel and a finger pan by themselves. */
import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

const LARGEST_SCALE = 4;
/** Pixels that the mouse may move within a click. */
const SLACK = 4;

interface Zoom {
  scale: number;
  isFitted: boolean;
  zoomBy: (factor: number) => void;
  fit: () => void;
}

/** At first the whole drawing fits its frame. */
export function useZoom(frame: RefObject<HTMLElement | null>, drawing: Size): Zoom {
  const room = useSize(frame) ?? drawing;
  const [chosen, setChosen] = useState<number | undefined>(undefined);
  const fitting = Math.min(1, room.width / drawing.width, room.height / drawing.height);
  const scale = chosen ?? fitting;
  /** The point that stays where it is: on the screen, and as a share of the drawing. */
  const anchor = useRef<{ screen: Point; share: Point } | undefined>(undefined);

  function zoomBy(factor: number, around?: Point): void {
    const box = frame.current?.firstElementChild?.getBoundingClientRect();
    if (frame.current && box) {
      const screen = around ?? placeOfInterest(frame.current);
      anchor.current = { screen, share: { x: (screen.x - box.x) / box.width, y: (screen.y - box.y) / box.height } };
    }
    const next = Math.min(LARGEST_SCALE, scale * factor);
    setChosen(next > fitting ? next : undefined);
  }

  useLayoutEffect(() => {
    const box = frame.current?.firstElementChild?.getBoundingClientRect();
    if (box && anchor.current) {
      const { screen, share } = anchor.current;
      frame.current?.scrollBy(box.x + share.x * box.width - screen.x, box.y + share.y * box.height - screen.y);
      anchor.current = undefined;
    }
  }, [scale]);
  useGestures(frame, zoomBy);
  return { scale, isFitted: chosen === undefined, zoomBy, fit: () => setChosen(undefined) };
}

/** The node that the drawing is about, if it is in view, and else the middle of the frame. */
function placeOfInterest(frame: HTMLElement): Point {
  const centreOf = ({ x, y, width, height }: DOMRect): Point => ({ x: x + width / 2, y: y + height / 2 });
  const outer = frame.getBoundingClientRect();
  const focus = centreOf((frame.querySelector(".focus") ?? frame).getBoundingClientRect());
  const isInView = focus.x > outer.left && focus.x < outer.right && focus.y > outer.top && focus.y < outer.bottom;
  return isInView ? focus : centreOf(outer);
}

function useSize(frame: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size | undefined>(undefined);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) {
      return undefined;
    }
    // With its scroll bars, so that the size does not depend on the zoom.
    const measure = (): void => setSize({ width: element.offsetWidth, height: element.offsetHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element, { box: "border-box" });
    measure();
    return () => observer.disconnect();
  }, []);
  return size;
}

/** The wheel with Ctrl and two fingers zoom, and the mouse drags. */
function useGestures(frame: RefObject<HTMLElement | null>, zoomBy: (factor: number, around: Point) => void): void {
  const latest = useRef(zoomBy);
  latest.current = zoomBy;
  useLayoutEffect(() => {
    const element = frame.current;
    const listeners = new AbortController();
    const options = { signal: listeners.signal, passive: false };
    let [spread, dragged] = [0, 0];

    function turnWheel(event: WheelEvent): void {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        latest.current(Math.exp(-event.deltaY / 300), event);
      }
    }

    function pinch(event: TouchEvent): void {
      const [one, other] = event.touches;
      const before = spread;
      spread = one && other ? Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY) : 0;
      if (one && other && before > 0 && event.type === "touchmove") {
        event.preventDefault();
        latest.current(spread / before, { x: (one.clientX + other.clientX) / 2, y: (one.clientY + other.clientY) / 2 });
      }
    }

    function drag(event: PointerEvent): void {
      if (event.pointerType === "mouse" && event.buttons === 1) {
        dragged += Math.hypot(event.movementX, event.movementY);
        element?.scrollBy(-event.movementX, -event.movementY);
      }
    }

    element?.addEventListener("wheel", turnWheel, options);
    element?.addEventListener("touchstart", pinch, options);
    element?.addEventListener("touchmove", pinch, options);
    element?.addEventListener("pointerdown", () => (dragged = 0), options);
    element?.addEventListener("pointermove", drag, options);
    // The end of a drag is no click on the node under the mouse.
    element?.addEventListener("click", (event) => dragged > SLACK && event.stopPropagation(), {
      ...options,
      capture: true,
    });
    return () => listeners.abort();
  }, []);
}
