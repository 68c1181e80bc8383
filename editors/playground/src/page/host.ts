import type { Host } from "../../../vscode/webview/host";
import { copy } from "../clipboard";
import type { Desk } from "../documents/desk";
import { download } from "../documents/files";
import { labelOf } from "../documents/shelf";
import type { Editor } from "../editor/editor";
import { applyEdits, moveTo } from "../editor/positions";
import { warn } from "../screen";

const MAX_LENGTH = 12;

/** The page as the host of the extension's panel. */
export function hostOf({ shelf, current }: Desk, { client, view, facts }: Editor): Host {
  const { id } = current.value;
  const all = shelf.documents.value;
  const others = all
    .filter((kept) => kept.id !== id)
    .map((kept) => ({ id: kept.id, label: labelOf(kept, all), revision: String(kept.stamp.time) }));
  return {
    subject: { id, revision: String(facts.value.version), cursor: facts.value.cursor, maxLength: MAX_LENGTH, others },
    request: (method, params, signal) => client.request(method, params, signal),
    read(id) {
      const other = shelf.find(id);
      return other
        ? Promise.resolve({ name: other.name, text: other.text })
        : Promise.reject(new Error("that document is gone"));
    },
    reveal: (range) => moveTo(view, range),
    apply({ version, edits }) {
      if (version === client.version) {
        applyEdits(view, edits);
      } else {
        warn("The edit was not applied, because the text has changed since.");
      }
    },
    copy,
    save: download,
  };
}
