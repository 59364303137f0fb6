import { Button, Spinner } from "@fluentui/react-components";
import { useEffect, useState, type ComponentType, type ReactNode } from "react";
import { Message } from "./Message";

/**
 * A component whose code is fetched when it is first shown. React's own `lazy` keeps a failure for good;
 * this one can try again once the connection is back. A whole page gives the `Frame` to wait in.
 */
export function onDemand<Props extends object>(
  what: string,
  load: () => Promise<{ default: ComponentType<Props> }>,
  Frame?: ComponentType<{ page: string; children: ReactNode }>,
): ComponentType<Props> {
  let Loaded: ComponentType<Props> | undefined;

  return function OnDemand(props: Props): ReactNode {
    const [state, setState] = useState<"loading" | "failed" | "ready">(Loaded ? "ready" : "loading");
    useEffect(() => {
      if (state !== "loading") return;
      load().then(
        (module) => {
          Loaded = module.default;
          setState("ready");
        },
        () => setState("failed"),
      );
    }, [state]);

    if (state === "ready" && Loaded) return <Loaded {...props} />;
    const retry = (
      <Button size="small" onClick={() => setState("loading")}>
        Try again
      </Button>
    );
    const meanwhile =
      state === "loading" ? (
        <Spinner size="tiny" delay={300} label={`Loading ${what}…`} />
      ) : (
        <Message intent="error" title={`Could not load ${what}`} actions={retry}>
          Check your connection, then try again.
        </Message>
      );
    return Frame ? <Frame page={state}>{meanwhile}</Frame> : meanwhile;
  };
}
