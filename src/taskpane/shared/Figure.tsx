import { mergeClasses } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useLayout } from "./layout";

export function Figure({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const layout = useLayout();
  return (
    <figure className={mergeClasses(layout.tight, layout.text)}>
      <figcaption className={layout.subheading}>{title}</figcaption>
      {children}
    </figure>
  );
}
