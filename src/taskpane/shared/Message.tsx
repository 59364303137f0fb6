import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import {
  CheckmarkCircle20Filled,
  ErrorCircle20Filled,
  Info20Filled,
  Warning20Filled,
} from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { useLayout } from "./layout";

const ICONS = {
  info: Info20Filled,
  success: CheckmarkCircle20Filled,
  warning: Warning20Filled,
  error: ErrorCircle20Filled,
};

const useStyles = makeStyles({
  box: {
    display: "grid",
    gridTemplateColumns: "20px minmax(0, 1fr)",
    gap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalMNudge}`,
    border: "1px solid transparent",
    borderRadius: tokens.borderRadiusLarge,
    overflowWrap: "anywhere",
  },
  info: { backgroundColor: tokens.colorNeutralBackground3 },
  success: {
    backgroundColor: tokens.colorStatusSuccessBackground1,
    "& > svg": { color: tokens.colorStatusSuccessForeground1 },
  },
  warning: {
    backgroundColor: tokens.colorStatusWarningBackground1,
    "& > svg": { color: tokens.colorStatusWarningForeground1 },
  },
  error: {
    backgroundColor: tokens.colorStatusDangerBackground1,
    "& > svg": { color: tokens.colorStatusDangerForeground1 },
  },
});

interface Props {
  intent: keyof typeof ICONS;
  title?: string;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A boxed message. Unlike Fluent's MessageBar it can hold a list, and it does not reflow as the pane is resized. */
export function Message({ intent, title, actions, children }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const Icon = ICONS[intent];
  return (
    <div className={mergeClasses(styles.box, styles[intent])} role={intent === "error" ? "alert" : undefined}>
      <Icon />
      <div className={layout.tight}>
        {title && <strong className={layout.subheading}>{title}</strong>}
        {children && <div className={layout.tight}>{children}</div>}
        {actions && <div className={layout.row}>{actions}</div>}
      </div>
    </div>
  );
}
