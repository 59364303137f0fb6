import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ArrowDownload20Regular, Copy20Regular } from "@fluentui/react-icons";
import { useEffect, useState, type ReactNode } from "react";
import { Figure } from "../shared/Figure";
import { useLayout } from "../shared/layout";
import { useNumbers } from "../shared/numbers";
import { counted } from "../shared/words";
import type { Exported } from "./study";
import type { ViewProps } from "./view";

const useStyles = makeStyles({
  text: {
    margin: 0,
    maxHeight: "200px",
    overflow: "auto",
    padding: tokens.spacingHorizontalS,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
  },
});

/** Excel on the web may frame the pane without the right to the newer clipboard call; the older needs none. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return copied;
  }
}

/** A web view that blocks a download does not say so, and so the other ways out are always on offer. */
export function ExportView({ study: { found, inputs } }: ViewProps<Exported>): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const numbers = useNumbers();
  const { file, lines, opening } = found;
  const name = `${inputs.model.setup.name.replace(/[\\/:*?"<>|]/g, "_") || "model"}.lp`;
  const [href, setHref] = useState<string>();
  const [copied, setCopied] = useState<boolean>();
  useEffect(() => {
    const address = URL.createObjectURL(file);
    setHref(address);
    return () => URL.revokeObjectURL(address);
  }, [file]);

  return (
    <>
      <div className={layout.columns}>
        <Button as="a" href={href} download={name} icon={<ArrowDownload20Regular />}>
          Download
        </Button>
        <Button icon={<Copy20Regular />} onClick={() => void file.text().then(copy).then(setCopied)}>
          Copy the text
        </Button>
      </div>
      <p className={layout.hint} role="status">
        {copied === undefined && "If no download starts, copy the text or write it to a sheet."}
        {copied === true && `Copied. Paste it into a text editor and save it as ${name}.`}
        {copied === false && "Copying is blocked here. Write the text to a sheet, and copy it from there."}
      </p>
      <Figure
        title={`${name}: ${counted(lines, "line", numbers)}, ${numbers.count(Math.ceil(file.size / 1000))} kB`}
      >
        <pre className={styles.text} role="group" aria-label="The start of the file" tabIndex={0}>
          {opening}
        </pre>
      </Figure>
    </>
  );
}
