import { FluentProvider } from "@fluentui/react-components";
import { useCallback, useMemo, useState, type ReactNode } from "react";
import { readLocale } from "../excel/locale";
import { Boundary } from "./Boundary";
import { AnnounceContext } from "./shared/announce";
import { useLayout } from "./shared/layout";
import { NumbersContext, numbersFor } from "./shared/numbers";
import { DARK_PALETTE, LIGHT_PALETTE, PaletteContext } from "./shared/palette";
import { DARK_THEME, LIGHT_THEME, useIsContrast, useIsDark } from "./theme";
import { useReading } from "./use-reading";

/** What every part of the pane stands on: the theme, the user's way with numbers, and a voice. */
export function Surface({ children }: { children: ReactNode }): ReactNode {
  const layout = useLayout();
  const dark = useIsDark();
  const contrast = useIsContrast();
  // Office's language serves until Excel has told its regional settings.
  const { value: locale } = useReading(readLocale, 0);
  const numbers = useMemo(() => numbersFor(locale ?? { name: Office.context.displayLanguage }), [locale]);
  // A new palette makes the charts draw again, which they must when contrast alone changes.
  const palette = useMemo(
    () => ({ ...(dark ? DARK_PALETTE : LIGHT_PALETTE), ...(contrast && { grid: "#808080" }) }),
    [dark, contrast],
  );
  const [said, setSaid] = useState({ text: "", turn: 0 });
  const announce = useCallback((text: string) => setSaid(({ turn }) => ({ text, turn: turn + 1 })), []);

  return (
    <FluentProvider
      theme={dark ? DARK_THEME : LIGHT_THEME}
      style={{ height: "100%", colorScheme: dark ? "dark" : "light" }}
    >
      <NumbersContext value={numbers}>
        <PaletteContext value={palette}>
          <AnnounceContext value={announce}>
            <Boundary>{children}</Boundary>
          </AnnounceContext>
        </PaletteContext>
      </NumbersContext>
      <div className={layout.unseen} style={{ top: 0 }} role="log" aria-live="polite">
        <p key={said.turn}>{said.text}</p>
      </div>
    </FluentProvider>
  );
}
