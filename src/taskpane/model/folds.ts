/** The folds of the Model page that a result's buttons lead to. */
export const FOLDS = { wishes: "Priorities, limits and rules", tables: "Tables" };
