import type { ReactNode } from "react";
import { useLayout } from "./layout";

/** A page's heading, where the focus lands when the control that led here has gone. */
export function PageHeading({ children, text }: { children: string; text?: ReactNode }): ReactNode {
  const layout = useLayout();
  return (
    <div className={layout.tight}>
      <h2 className={layout.heading} tabIndex={-1}>
        {children}
      </h2>
      {text && <p className={layout.text}>{text}</p>}
    </div>
  );
}
