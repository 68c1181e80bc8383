/** The one dialog, and the line that says what has happened. */
import { button, byId } from "../../vscode/webview/html";

const dialog = byId<HTMLDialogElement>("menu");
const choices = byId("choices");

byId("close-menu").addEventListener("click", () => dialog.close());
choices.addEventListener("keydown", (event) => {
  const focused = document.activeElement;
  const neighbours: Record<string, Element | null | undefined> = {
    ArrowDown: focused?.nextElementSibling,
    ArrowUp: focused?.previousElementSibling,
  };
  const next = neighbours[event.key];
  if (next instanceof HTMLElement) {
    event.preventDefault();
    next.focus();
  }
});

export function say(message: string): void {
  byId("status").textContent = message;
}

export function showDialog(title: string, ...content: HTMLElement[]): void {
  byId("menu-title").textContent = title;
  choices.replaceChildren(...content);
  dialog.showModal();
}

export function showMenu(title: string, items: [label: string, choose: () => unknown][]): void {
  const buttons = items.map(([label, choose]) =>
    button("", label, () => {
      dialog.close();
      choose();
    }),
  );
  showDialog(title, ...buttons);
}
