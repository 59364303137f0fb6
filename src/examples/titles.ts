/** The examples by name alone, so that a menu of them loads none of their code. */
export const EXAMPLE_TITLES = [
  {
    id: "paper-mills",
    title: "Paper mills",
    description: "Mills, depots and two carriers: cost against CO2, with some figures known only roughly.",
  },
  {
    id: "new-depots",
    title: "New depots",
    description: "Which of five depots to open, for cost against CO2.",
  },
  {
    id: "bakery",
    title: "Bakery",
    description: "A model for Excel's Solver, with fuzzy prices and a second objective.",
  },
  {
    id: "vaccines",
    title: "Vaccines",
    description: "Three fuzzy costs at once, from four depots to four cities. The example of the NCPA paper.",
  },
  {
    id: "seafood",
    title: "Seafood",
    description: "A list of lanes with capacities: profit that spoils on the way, against time on the road.",
  },
  {
    id: "canneries",
    title: "Canneries",
    description: "Dantzig's classic: one cost, two plants and three markets.",
  },
] as const;

export type ExampleId = (typeof EXAMPLE_TITLES)[number]["id"];
