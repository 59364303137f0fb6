import { runRead } from "./batch";

export interface Locale {
  /** Such as "de-DE". */
  name: string;
  decimalSeparator: string;
  thousandsSeparator: string;
}

/** The system's culture, with the separators that Excel itself is set to use. */
export function readLocale(): Promise<Locale> {
  return runRead({}, async (context) => {
    const application = context.workbook.application.load("decimalSeparator,thousandsSeparator");
    const culture = application.cultureInfo.load("name");
    await context.sync();
    const { decimalSeparator, thousandsSeparator } = application;
    return { name: culture.name, decimalSeparator, thousandsSeparator };
  });
}
