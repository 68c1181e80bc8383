import type { Exercise } from "../../src/protocol";
import { useHost } from "../host";
import { type Answer, useAnswer } from "./answer";

/** Its value is null for a document whose pins set no task. */
export function useExercise(): Answer<Exercise | null> {
  const { request } = useHost();
  return useAnswer(null, (_, signal) => request("cfgls/exercise", {}, signal) as Promise<Exercise | null>);
}
