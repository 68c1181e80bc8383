import type { VNode } from "preact";
import { useState } from "preact/hooks";

import type { Kept } from "../documents/database";
import type { Desk } from "../documents/desk";
import { labelOf } from "../documents/shelf";
import { NameForm } from "./name-form";

const LONGEST_PREVIEW = 200;

interface ListProps {
  desk: Desk;
  onOpen: () => void;
}

/** The newest first. */
export function DocumentList(props: ListProps): VNode {
  return (
    <ul id="shelf">
      {props.desk.shelf.documents.value.toReversed().map((kept) => (
        <li key={kept.id} class="bar">
          <Entry {...props} kept={kept} />
        </li>
      ))}
    </ul>
  );
}

function Entry({ desk, onOpen, kept }: ListProps & { kept: Kept }): VNode {
  const [doing, setDoing] = useState<"nothing" | "renaming" | "deleting">("nothing");
  const label = labelOf(kept, desk.shelf.documents.value);

  function open(): void {
    desk.open(kept.id);
    onOpen();
  }

  if (doing === "renaming") {
    return <NameForm name={kept.name} accept={(name) => desk.rename(kept.id, name).then(() => setDoing("nothing"))} />;
  }
  if (doing === "deleting") {
    // Keep takes the place of Delete, so that a double click deletes nothing.
    return (
      <>
        <span class="entry">Delete {label} for good?</span>
        <button class="bad" onClick={() => void desk.delete(kept.id)}>
          Delete it
        </button>
        <button onClick={() => setDoing("nothing")}>Keep it</button>
      </>
    );
  }
  const changed = new Date(kept.stamp.time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return (
    <>
      <button class="entry" aria-current={kept.id === desk.current.value.id} onClick={open}>
        <b>{label}</b>
        <small>
          {changed} · {kept.text.slice(0, LONGEST_PREVIEW) || "empty"}
        </small>
      </button>
      <button aria-label={`Rename ${label}`} onClick={() => setDoing("renaming")}>
        Rename
      </button>
      <button aria-label={`Delete ${label}`} onClick={() => setDoing("deleting")}>
        Delete
      </button>
    </>
  );
}
