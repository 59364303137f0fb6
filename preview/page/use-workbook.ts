import { useCallback, useEffect, useRef, useState, type RefObject } from "react";
import type { Answer, Command, Order, View } from "../view-types";
import { CHANGED, post } from "./post";

export type Send = (command: Command) => void;

interface Workbook {
  view?: View;
  /** Why the last command failed. */
  refusal: string;
  setRefusal(refusal: string): void;
  send: Send;
}

/** The server's view of what the scroller shows. Commands go one at a time, in order. */
export function useWorkbook(scroller: RefObject<HTMLElement | null>): Workbook {
  const [view, setView] = useState<View>();
  const [refusal, setRefusal] = useState("");
  const queue = useRef<Command[]>([]);

  const send = useCallback<Send>(
    async (command) => {
      const waiting = queue.current;
      // Any command still to be sent brings a fresh view.
      if (command.type === "look" && waiting.length > 1) return;
      if (waiting.push(command) > 1) return;
      for (; waiting.length > 0; waiting.shift()) {
        const { scrollTop: top = 0, scrollLeft: left = 0 } = scroller.current ?? {};
        const order: Order = {
          command: waiting[0],
          window: { top, left, height: innerHeight, width: innerWidth },
        };
        const answer = await post<Partial<Answer>>("/order", JSON.stringify(order)).catch(
          (error: Error): Partial<Answer> => ({ refusal: error.message }),
        );
        if (answer.view) setView(answer.view);
        if (answer.refusal || !["look", "step"].includes(order.command.type))
          setRefusal(answer.refusal ?? "");
      }
    },
    [scroller],
  );

  useEffect(() => {
    const look = (): void => send({ type: "look" });
    const listening = new AbortController();
    for (const name of [CHANGED, "resize"]) addEventListener(name, look, listening);
    look();
    return () => listening.abort();
  }, [send]);

  return { view, refusal, setRefusal, send };
}
