import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";

import { Export, type ExportProps } from "../parts/export";
import { asSvgFile } from "./svg-file";
import { type Point, type Size, useZoom } from "./zoom";

const ZOOM_STEP = 1.5;

interface DrawingProps extends Omit<ExportProps, "svg"> {
  /** For a screen reader. */
  label: string;
  /** `group` if it has links. */
  role: "img" | "group";
  box: Point & Size;
  class?: string;
  children: ComponentChildren;
}

/** An SVG in a frame, with the buttons that zoom and export it. */
export function Drawing({ label, role, box, class: className, children, ...exported }: DrawingProps): VNode {
  const frame = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const { scale, isFitted, zoomBy, fit } = useZoom(frame, box);
  const { x, y, width, height } = box;
  return (
    <div class="drawing">
      <div class="bar tools">
        <button aria-label="Zoom out" aria-disabled={isFitted} onClick={() => zoomBy(1 / ZOOM_STEP)}>
          −
        </button>
        <button aria-label="Zoom in" onClick={() => zoomBy(ZOOM_STEP)}>
          +
        </button>
        <button aria-disabled={isFitted} onClick={fit}>
          Fit
        </button>
        <Export {...exported} svg={() => (svg.current ? asSvgFile(svg.current) : "")} />
      </div>
      <div
        ref={frame}
        class={`frame scrolls ${isFitted ? "fitted" : ""}`}
        tabIndex={isFitted ? undefined : 0}
        style={{ "--height": `${height}px`, "--ratio": `${width} / ${height}` }}
      >
        <svg
          ref={svg}
          class={className}
          role={role}
          aria-label={label}
          width={width}
          height={height}
          viewBox={`${x} ${y} ${width} ${height}`}
          style={{ width: `${Math.floor(width * scale)}px`, height: `${Math.floor(height * scale)}px` }}
        >
          {children}
        </svg>
      </div>
    </div>
  );
}
