import { createContext, useContext } from "react";

export type Announce = (text: string) => void;

export const AnnounceContext = createContext<Announce>(() => undefined);

/** Says something to a screen reader without moving the focus. */
export function useAnnounce(): Announce {
  return useContext(AnnounceContext);
}
