import { makeStyles, mergeClasses, Radio, RadioGroup, tokens } from "@fluentui/react-components";
import { useId, type ReactNode } from "react";
import type { Question } from "../../read/proposal";
import { CellLink } from "../shared/CellLink";
import { useLayout } from "../shared/layout";

const useStyles = makeStyles({
  question: {
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM} ${tokens.spacingVerticalXS}`,
    border: `1px solid ${tokens.colorBrandStroke1}`,
    borderRadius: tokens.borderRadiusLarge,
  },
  answers: { marginLeft: `calc(-1 * ${tokens.spacingHorizontalS})` },
});

interface Props {
  questions: Question[];
  onAnswer(id: string, answer: number): void;
}

/** What the cells leave open. Each comes with an answer chosen, so that agreeing takes no click. */
export function Questions({ questions, onAnswer }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const labelId = useId();
  return questions.map(({ id, text, cell, answers, chosen }, k) => (
    <div key={id} className={mergeClasses(layout.tight, styles.question)}>
      <p id={labelId + k} className={layout.subheading}>
        {text}
      </p>
      {cell && (
        <p className={layout.hint}>
          <CellLink address={cell} />
        </p>
      )}
      <RadioGroup
        className={styles.answers}
        aria-labelledby={labelId + k}
        value={`${chosen}`}
        onChange={(_, { value }) => onAnswer(id, Number(value))}
      >
        {answers.map(({ label }, answer) => (
          <Radio key={answer} value={`${answer}`} label={label} />
        ))}
      </RadioGroup>
    </div>
  ));
}
