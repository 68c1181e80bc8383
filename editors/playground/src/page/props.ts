import type { Desk } from "../documents/desk";
import type { Editor } from "../editor/editor";

export interface PageProps {
  desk: Desk;
  editor: Editor;
}
