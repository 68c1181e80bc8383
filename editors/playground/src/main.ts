import { messageOf } from "../../vscode/src/errors";
import { Client } from "./client";
import { say } from "./menu";
import { Playground } from "./playground";

Client.start().then(
  (client) => new Playground(client),
  (error: unknown) => {
    const isOpenedAsFile = location.protocol === "file:";
    say(
      `The playground cannot start: ${isOpenedAsFile ? "a browser runs it only from a web server, such as `python3 -m http.server`" : messageOf(error)}.`,
    );
  },
);
