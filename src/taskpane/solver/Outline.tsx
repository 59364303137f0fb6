import { makeStyles, tokens } from "@fluentui/react-components";
import { useCallback, type ReactNode } from "react";
import { readWorkbook } from "../../excel/read-book";
import { InputError } from "../../model/notice";
import { quote } from "../../model/wording";
import type { Labelled, SolverOutline } from "../../read/solver/outline";
import { SENSES } from "../../report/wording";
import { paneWorker } from "../../worker/client";
import { CellLink } from "../shared/CellLink";
import { FaultMessage } from "../shared/FaultMessage";
import { useLayout } from "../shared/layout";
import { useNumbers } from "../shared/numbers";
import { useReading } from "../use-reading";
import { RELATIONS } from "./relations";

const useStyles = makeStyles({
  line: { padding: `${tokens.spacingVerticalXS} 0`, borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
});

function Links({ parts }: { parts: Labelled[] }): ReactNode {
  return parts.map(({ cells }, k) => (
    <span key={k}>
      {k > 0 && ", "}
      <CellLink address={cells} />
    </span>
  ));
}

/** Words above, and the cells that they speak of below. */
function Line({ words, children }: { words: string; children: ReactNode }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  return (
    <li className={styles.line}>
      {words && <p className={layout.text}>{words}</p>}
      <p className={layout.hint}>{children}</p>
    </li>
  );
}

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const layout = useLayout();
  return (
    <div>
      <h3 className={layout.subheading}>{title}</h3>
      <ul className={layout.list} aria-label={title}>
        {children}
      </ul>
    </div>
  );
}

function Constraint({ left, relation, right }: SolverOutline["constraints"][number]): ReactNode {
  const subject = left
    .map(({ label }) => label)
    .filter(Boolean)
    .join(", ");
  const sign = RELATIONS[relation];
  const bound = typeof right === "string" ? right : (right.label !== subject && right.label) || right.value;
  return (
    <Line words={subject && `${subject} ${sign} ${bound ?? "its limit"}`.trim()}>
      <Links parts={left} /> {sign} {typeof right === "string" ? right : <Links parts={[right]} />}
    </Line>
  );
}

/** A sheet's Solver model as Solver's dialog lists it, by the labels beside its cells. */
export default function Outline({ sheet, revision }: { sheet: string; revision: number }): ReactNode {
  const layout = useLayout();
  const { number } = useNumbers();
  const read = useCallback(
    async () => paneWorker.run("solverOutline", (await readWorkbook({}, false)).book, { sheet }),
    [sheet],
  );
  const { value: outline, fault } = useReading(read, revision);
  // What is wrong with the model itself is said where the model is checked.
  if (fault) return !(fault.error instanceof InputError) && <FaultMessage {...fault} />;
  if (!outline) return null;
  const { target, changing, constraints, nonNegative } = outline;
  const aim = ({ label, aim }: NonNullable<typeof target>): string =>
    typeof aim === "number" ? `Make ${label || "it"} equal ${number(aim)}` : `${SENSES[aim]} ${label}`;
  return (
    <>
      <p className={layout.text}>
        The sheet {quote(sheet)} has a Solver model. It is solved as it stands; to change it, use Solver.
      </p>
      <Part title="Target">
        <Line words={target ? aim(target) : "None: any plan that meets the constraints"}>
          {target && <Links parts={[target]} />}
        </Line>
      </Part>
      <Part title="Changing cells">
        {changing.map((part, k) => (
          <Line key={k} words={part.label}>
            <Links parts={[part]} />
            {!nonNegative && ", which may be negative"}
          </Line>
        ))}
      </Part>
      {constraints.length > 0 && (
        <Part title="Constraints">
          {constraints.map((constraint, k) => (
            <Constraint key={k} {...constraint} />
          ))}
        </Part>
      )}
    </>
  );
}
