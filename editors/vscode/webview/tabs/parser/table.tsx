import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

import type { Grid, GridCell, TablePage } from "../../../src/protocol";
import { Answered, useAnswer } from "../../parts/answer";
import { Export } from "../../parts/export";
import { useIsPrinting } from "../../parts/printing";
import { Note, Placed } from "../../parts/prose";
import { scrollTo } from "../../parts/scroll";
import { StateField } from "./state-field";

/** A row by its position, or one cell of it by the heading of its column. */
export interface Spot {
  row: number;
  column?: string;
}

/** In characters. An LL(1) table that would be wider has numbers in place of productions. */
const WIDEST_IN_FULL = 110;
/** With more, the headings are turned on their side. Paper takes at most so many at a time. */
const FEW_COLUMNS = 16;

interface TableProps {
  method: string;
  spot: Spot | undefined;
  goTo: (spot: Spot) => void;
}

export function TablePart({ method, spot, goTo }: TableProps): VNode {
  const answer = useAnswer(spot, async (ask) => ({
    page: await ask("cfgls/table", { method, row: spot?.row ?? 0 }),
    spot,
  }));
  return (
    <Answered answer={answer}>
      {({ page, spot: shownSpot }) => {
        const isNumbered = method !== "ll1" || widthInFull(page.grid) > WIDEST_IN_FULL;
        return (
          <>
            <div class="bar heading">
              <TableNote page={page} />
              <Export name="table" figure={() => ({ table: method })} formats={["text", "latex", "csv"]} />
            </div>
            {page.total > page.pageSize && <Pager page={page} method={method} spot={spot} goTo={goTo} />}
            <Sheet page={page} spot={shownSpot} isNumbered={isNumbered} />
            {isNumbered && <Productions page={page} />}
          </>
        );
      }}
    </Answered>
  );
}

export function TableNote({ page }: { page: TablePage }): VNode {
  return <Note text={[page.summary, ...page.remarks].join("; ")} mood={page.conflicts.length > 0 ? "bad" : "good"} />;
}

function widthInFull({ columns, rows }: Grid): number {
  const widths = columns.map((name) => name.length);
  for (const { column, text } of rows.flatMap(({ cells }) => cells)) {
    widths[column] = Math.max(widths[column] ?? 0, text.length);
  }
  return widths.reduce((sum, width) => sum + width, 0);
}

function Pager({ page: { first, total, pageSize }, method, spot, goTo }: TableProps & { page: TablePage }): VNode {
  const end = Math.min(first + pageSize, total);
  return (
    <div class="bar">
      <button aria-disabled={first === 0} onClick={() => goTo({ row: Math.max(0, first - pageSize) })}>
        Earlier rows
      </button>
      <button aria-disabled={end === total} onClick={() => goTo({ row: end === total ? first : end })}>
        Later rows
      </button>
      {method !== "ll1" && <StateField state={spot?.row ?? 0} goTo={(row) => goTo({ row })} />}
      <span>
        {first} to {end - 1} of {total}, with the columns that they fill
      </span>
    </div>
  );
}

interface SheetProps {
  page: TablePage;
  spot: Spot | undefined;
  isNumbered: boolean;
}

function Sheet(props: SheetProps): VNode {
  const frame = useRef<HTMLDivElement>(null);
  const isPrinting = useIsPrinting();
  useLayoutEffect(() => {
    const find = (selector: string): Element | null | undefined => frame.current?.querySelector(selector);
    scrollTo(find("td.focus") ?? find("tr.focus th") ?? find("td.conflict"));
  }, [props.spot]);

  const all = props.page.grid.columns.map((_, column) => column);
  const width = isPrinting ? Math.ceil(all.length / Math.ceil(all.length / FEW_COLUMNS)) : all.length;
  const slices = all.filter((column) => column % width === 0).map((start) => all.slice(start, start + width));
  return (
    <div ref={frame} class="sheet grid scrolls" tabIndex={0}>
      {slices.map((columns) => (
        <Columns {...props} columns={columns} />
      ))}
    </div>
  );
}

function Columns({ page: { grid, first }, spot, isNumbered, columns }: SheetProps & { columns: number[] }): VNode {
  const classOf = (column: number): string => (column === grid.lookaheads ? "first-goto" : "");
  const sought = spot?.column === undefined ? -1 : grid.columns.indexOf(spot.column);
  return (
    <table class={grid.columns.length > FEW_COLUMNS ? "wide" : ""} aria-label="Parser table">
      <thead>
        <tr>
          <th />
          {columns.map((column) => (
            <th scope="col" class={classOf(column)}>
              <span>{grid.columns[column]}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {grid.rows.map(({ label, cells }, index) => {
          const isSought = first + index === spot?.row;
          const byColumn = new Map(cells.map((cell) => [cell.column, cell]));
          return (
            <tr class={isSought ? "focus" : ""}>
              <th scope="row">{label}</th>
              {columns.map((column) => (
                <Cell
                  cell={byColumn.get(column)}
                  isNumbered={isNumbered}
                  marks={[classOf(column), isSought && column === sought ? "focus" : ""]}
                />
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Cell({ cell, isNumbered, marks }: { cell?: GridCell; isNumbered: boolean; marks: string[] }): VNode {
  if (!cell) {
    return <td class={marks.join(" ")} />;
  }
  const { text, short = text, meaning, conflict, settled, range } = cell;
  const actions = isNumbered ? short.split("/") : [text];
  // Some conflicts have dozens of actions, and the tooltip has them all.
  const shown = actions.length > 3 ? `${actions.slice(0, 2).join("/")}/…` : actions.join("/");
  return (
    <td
      class={[...marks, conflict ? "conflict" : "", settled ? "settled" : ""].join(" ")}
      title={conflict ? `conflict: ${meaning}` : meaning}
    >
      <Placed text={shown || "error"} range={range} />
    </td>
  );
}

function Productions({ page: { productions = [] } }: { page: TablePage }): VNode {
  return (
    <ul class="code numbered" aria-label="Productions">
      {productions.map(({ number, text, range }) => (
        <li>
          <span>{number}</span> <Placed text={text} range={range} />
        </li>
      ))}
    </ul>
  );
}
