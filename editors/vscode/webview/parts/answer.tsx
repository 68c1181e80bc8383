/** Asking the server, and never showing an old answer as if it were true now. */
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

import { messageOf } from "../../src/errors";
import type { Requests } from "../../src/protocol";
import { type Host, useHost } from "../host";
import { Note } from "./prose";
import { Working } from "./working";

/** It throws the reason where there is no reply. */
export type Ask = <Method extends keyof Requests>(
  method: Method,
  params: Requests[Method][0],
) => Promise<Requests[Method][1]>;

export interface Answer<Value> {
  /** The latest that was found. Both are missing before the first. */
  value?: Value;
  problem?: string;
  /** The text or the question has changed since. */
  isOld: boolean;
  cancel: () => void;
  /** Only after `cancel`. */
  tryAgain?: () => void;
}

interface Found<Value> {
  key: string;
  value?: Value;
  problem?: string;
  isCancelled?: boolean;
}

/** Runs `find` again, and cancels the run before, whenever the text or `question` changes. */
export function useAnswer<Value>(
  question: unknown,
  find: (ask: Ask, signal: AbortSignal) => Promise<Value>,
): Answer<Value> {
  const host = useHost();
  const [attempt, setAttempt] = useState(0);
  const [found, setFound] = useState<Found<Value>>({ key: "" });
  const underWay = useRef<AbortController | undefined>(undefined);
  const key = JSON.stringify([host.subject.revision, question, attempt]);

  useLayoutEffect(() => {
    const controller = (underWay.current = new AbortController());
    const { signal } = controller;
    find(askWith(host, signal), signal).then(
      (value) => signal.aborted || setFound({ key, value }),
      (error: unknown) => signal.aborted || setFound({ key, problem: messageOf(error) }),
    );
    return () => controller.abort();
  }, [key]);

  function cancel(): void {
    underWay.current?.abort();
    setFound({ key, problem: "cancelled", isCancelled: true });
  }

  const tryAgain = found.isCancelled ? () => setAttempt(attempt + 1) : undefined;
  return { value: found.value, problem: found.problem, isOld: found.key !== key, cancel, tryAgain };
}

function askWith(host: Host, signal: AbortSignal): Ask {
  return async <Method extends keyof Requests>(method: Method, params: object) => {
    signal.throwIfAborted();
    const reply = await host.request(method, params, signal);
    if (reply === null) {
      const reason = (await host.request("cfgls/whyUnread", {}, signal)) as string | null;
      throw new Error(reason ?? "there is nothing to show here");
    }
    return reply as Requests[Method][1];
  };
}

interface AnsweredProps<Value> {
  answer: Answer<Value>;
  children: (value: Value) => ComponentChildren;
}

/** An old answer fades until the new one takes its place. A problem takes the place of all of it. */
export function Answered<Value>({ answer, children }: AnsweredProps<Value>): VNode {
  const { value, problem, isOld, cancel, tryAgain } = answer;
  return (
    <>
      {isOld && <Working title="Working" cancel={cancel} />}
      <div class="answer scrolls" aria-busy={isOld}>
        {problem !== undefined && <Note text={problem} />}
        {tryAgain && (
          <div class="bar">
            <button onClick={tryAgain}>Try again</button>
          </div>
        )}
        {value !== undefined && children(value)}
      </div>
    </>
  );
}
