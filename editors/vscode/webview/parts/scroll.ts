/**
 * Brings `element` to the middle of each part of the panel that scrolls, unless it is well inside it already.
 *
 * `scrollIntoView` would scroll the page too, and on a phone take the editor away from someone who types.
 */
export function scrollTo(element: Element | null | undefined): void {
  for (let frame = element?.closest(".scrolls"); element && frame; frame = frame.parentElement?.closest(".scrolls")) {
    const [inner, outer] = [element.getBoundingClientRect(), frame.getBoundingClientRect()];
    frame.scrollBy(
      distance(inner.left - outer.left, inner.width, outer.width),
      distance(inner.top - outer.top, inner.height, outer.height),
    );
  }
}

/** Headings may cover the first half of a frame. */
function distance(start: number, length: number, room: number): number {
  const middle = Math.max(0, (room - length) / 2);
  const isInView = start >= middle && start + length <= room;
  return isInView ? 0 : start - middle;
}
