import { expect, test } from "@jest/globals";
import { SpanningTree } from "../../src/solver/spanning-tree";
import { seeded } from "../support/problems";

test("after any rehanging, each node's run of the thread is exactly its subtree", () => {
  const random = seeded(1);
  const root = 25;
  const sites = new Int32Array(root).map((_, site) => site);
  const tree = new SpanningTree(root);
  for (const site of sites) tree.parent[site] = site < 2 ? root : Math.floor(random() * site);
  tree.thread(sites);
  const path = (node: number): number[] => (node < 0 ? [] : [node, ...path(tree.parent[node])]);
  const oneOf = (nodes: number[]) => nodes[Math.floor(random() * nodes.length)];
  const nodes = [...sites, root];
  for (let step = 0; step < 300; step++) {
    const hook = oneOf([...sites]);
    const top = oneOf(path(hook).slice(0, -1));
    const anchor = oneOf(nodes.filter((node) => !path(node).includes(top)));
    tree.rehang(
      top,
      hook,
      anchor,
      path(hook).find((node) => path(anchor).includes(node))!,
    );
    expect(tree.parent[hook]).toBe(anchor);
    for (const node of nodes) {
      const run = [node];
      while (run.length < tree.size[node]) run.push(tree.next[run.at(-1)!]);
      expect([tree.last[node], tree.previous[tree.next[node]]]).toEqual([run.at(-1), node]);
      expect(run.sort((a, b) => a - b)).toEqual(nodes.filter((other) => path(other).includes(node)));
    }
  }
});
