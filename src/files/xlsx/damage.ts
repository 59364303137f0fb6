/** Something in a workbook file that Excel would not have written. */
export class Damage extends Error {}
