/** Each analysis by the question that it answers. */
export const TOPICS = {
  compare: { title: "Compare methods", question: "Would another method give another plan?" },
  sensitivity: { title: "Sensitivity", question: "Which figures move the result most?" },
  memberships: { title: "Strictness curves", question: "What if I am stricter on one objective?" },
  front: { title: "Trade-offs", question: "What does a gain in one objective cost in another?" },
  totals: { title: "Low and high totals", question: "How good or bad could this plan turn out?" },
  prices: { title: "Prices", question: "What is one more unit worth, and where?" },
  check: { title: "Check my plan", question: "Does my own plan keep the rules, and can it be beaten?" },
  export: { title: "Export the model", question: "Can I solve it elsewhere, from an LP file?" },
};

export type Topic = keyof typeof TOPICS;
