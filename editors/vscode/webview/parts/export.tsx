/** Taking a figure away: to the clipboard or a file, in a format that suits it. */
import type { VNode } from "preact";
import { useState } from "preact/hooks";

import { messageOf } from "../../src/errors";
import type { Figure, FigureFormat } from "../../src/protocol";
import { useHost } from "../host";
import { Answered, useAnswer } from "./answer";
import { Toggles } from "./controls";
import { Dialog } from "./dialog";

type Format = FigureFormat | "svg";

const LABELS: Record<Format, string> = { svg: "SVG", text: "Text", latex: "LaTeX", csv: "CSV" };
const ENDINGS: Record<Format, string> = { svg: "svg", text: "txt", latex: "tex", csv: "csv" };
const MOST_CHARACTERS_SHOWN = 20_000;

export interface ExportProps {
  /** What it is, such as `parse tree`. */
  name: string;
  /** What the server writes, in each of `formats`. */
  figure?: () => Figure;
  formats?: FigureFormat[];
  svg?: () => string;
}

export function Export(props: ExportProps): VNode {
  const { revision } = useHost().subject;
  // An edit closes it, since the figure is of the text before.
  const [openFor, setOpenFor] = useState<string | undefined>(undefined);
  return (
    <>
      <button class="export" aria-label={`Export the ${props.name}`} onClick={() => setOpenFor(revision)}>
        Export
      </button>
      {openFor === revision && (
        <Dialog title={`Export the ${props.name}`} onClose={() => setOpenFor(undefined)}>
          <Exporter {...props} />
        </Dialog>
      )}
    </>
  );
}

function Exporter({ name, figure, formats = ["text", "latex"], svg }: ExportProps): VNode {
  const host = useHost();
  const offered: Format[] = [...(svg ? ["svg" as const] : []), ...(figure ? formats : [])];
  const [format, setFormat] = useState(offered[0] ?? "text");
  const [outcome, setOutcome] = useState("");
  const answer = useAnswer(format, async (ask) => {
    const text = format !== "svg" && figure ? await ask("cfgls/export", { figure: figure(), format }) : (svg?.() ?? "");
    setOutcome("");
    return { text: `${text.trimEnd()}\n`, isPicture: format === "svg" };
  });

  function copy(text: string): void {
    host.copy(text).then(
      () => setOutcome("Copied."),
      (error: unknown) => setOutcome(`Not copied: ${messageOf(error)}.`),
    );
  }

  const options = Object.fromEntries(offered.map((one) => [one, LABELS[one]]));
  return (
    <>
      <Toggles<Format> label="Format" options={options} value={format} onChange={setFormat} />
      <Answered answer={answer}>
        {({ text, isPicture }) => (
          <>
            <Preview text={text} isPicture={isPicture} />
            <div class="bar">
              <button disabled={answer.isOld} onClick={() => copy(text)}>
                Copy
              </button>
              <button
                disabled={answer.isOld}
                onClick={() => host.save(`${name.replaceAll(" ", "-")}.${ENDINGS[format]}`, text)}
              >
                Save
              </button>
              <span role="status">{outcome}</span>
            </div>
          </>
        )}
      </Answered>
    </>
  );
}

function Preview({ text, isPicture }: { text: string; isPicture: boolean }): VNode {
  if (isPicture) {
    return <img class="exported" alt="The drawing" src={`data:image/svg+xml,${encodeURIComponent(text)}`} />;
  }
  return (
    <pre class="exported" tabIndex={0}>
      {text.length > MOST_CHARACTERS_SHOWN ? `${text.slice(0, MOST_CHARACTERS_SHOWN)}…` : text}
    </pre>
  );
}
