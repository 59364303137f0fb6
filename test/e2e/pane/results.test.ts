import { afterAll, afterEach, expect, test } from "@jest/globals";
import { closeBrowser, closePanes } from "../support/pane";
import { drive, hostFrom, hostWith, SMALL, TABLES } from "./driver";
import { expectSound } from "./inspect-page";
import { TWO_MODES } from "./sample-networks";

afterEach(closePanes);
afterAll(closeBrowser);

test("profits ask whether customers take more than they ordered, and a surplus has its cure", async () => {
  const user = await drive(hostWith([["Profit"], ...SMALL.slice(1)]));
  await user.click(/^Find my tables/);
  const answers = user.page.getByRole("radiogroup", { name: "Do customers take more than they ordered?" });
  expect(await answers.getByRole("radio", { name: /^No: each gets exactly/ }).isChecked()).toBe(true);
  await user.see("Total supply 70");
  await expectSound(user.page, "question");
  await answers.getByRole("radio", { name: /^Yes/ }).check();
  await user.solve();
  await user.see(/25 more than was ordered/);
  await expectSound(user.page, "above-demand");
  await user.solve("Deliver only what was ordered");
  await user.gone(/more than was ordered/);
  await user.expectValues([20 * 5 + 20 * 3 + 5 * 2]);
});

test("a time is an average, and a column that is left out is named until it has a role", async () => {
  const user = await drive(await hostFrom(`${TABLES}service-columns.csv`));
  await user.click(/^Find my tables/);
  await user.see('What does the column "On-time %" hold?');
  expect(
    await Promise.all(["Max transit days", "On-time %"].map((name) => user.chosen(`Role of ${name}`))),
  ).toEqual(["An objective to minimise", "Not used"]);
  await expectSound(user.page, "unused-found");
  await user.solve();
  await user.expectValues([623.225806, 275.241936]);
  // 275.24 days over 105 units.
  await user.see(/^2\.62\d* (days )?on average$/);
  await user.see(/"On-time %"/);
  await expectSound(user.page, "unused-result");

  await user.click("Say what these numbers are");
  await user.choose("Role of On-time %", "An objective to maximise");
  await expectSound(user.page, "unused-role");
  await user.solve();
  await user.gone("Say what these numbers are");
  expect((await user.items("Objectives"))[2]).toMatch(/^On-time % [89]\d(\.\d+)? ?%? on average/);
  await expectSound(user.page, "three-averages");
  await user.solve("Solve in whole units");
  await user.gone(/fractions/);
  await user.unfold("Shipments");
  expect((await user.rows("Largest first")).map(([, , amount]) => amount).join()).toMatch(/^\d+(,\d+)+$/);
});

test("a rate's parts are no objectives", async () => {
  const user = await drive(await hostFrom(`${TABLES}cost-parts.xlsx`));
  await user.click(/^Find my tables/);
  await user.see("open lanes");
  await expectSound(user.page, "parts-found");
  await user.solve();
  await user.expectValues([12975]);
});

test("an importance moves the preview before it is saved, and a limit and a rule say what they cost", async () => {
  const host = hostWith(TWO_MODES);
  const user = await drive(host);
  const preview = (cost, co2) =>
    Promise.all(
      Object.entries({ Cost: cost, CO2: co2 }).map(([name, total]) =>
        user.page.getByRole("group", { name, exact: true }).getByText(total, { exact: true }).waitFor(),
      ),
    );
  await user.findAndSolve();
  await user.expectValues([500, 600]);
  await user.click("Priorities and limits");
  await preview("500", "600");

  // Twice the cost's share of its range equals CO2's: 2x = 1 − x, so a third goes by rail.
  const before = host.toBook();
  await user.page.getByRole("slider", { name: "Importance of Cost" }).fill("2");
  await preview("466.67", "733.33");
  expect(host.toBook()).toEqual(before);
  await user.solve();
  await user.expectValues([400 + 200 / 3, 1000 - 800 / 3]);

  await user.click("Priorities and limits");
  await user.choose("I want", "The cheapest plan, within limits");
  await user.type("CO2 at most", "100");
  await user.see(/limit.*\b200\b/);
  await user.type("CO2 at most", "840");
  await user.see("The cheapest plan with CO2 at most 840");
  await preview("440", "840");
  await expectSound(user.page, "wishes");
  await user.solve();
  await user.expectValues([440, 840]);
  await user.see(/The limit on CO2 \(at most 840\) binds\. It makes Cost 40 higher/);
  await expectSound(user.page, "limit-result");

  // The rule is left unsaved: Solve takes it as meant.
  await user.click("Priorities and limits");
  await user.click("Add a rule");
  await user.choose("By", "Road");
  await user.page.getByLabel("Amount").fill("70");
  await user.solve();
  await user.expectValues([460, 760]);
  expect(await user.page.innerText("main")).not.toContain("Out of date");
  expect(await user.items("Limits and rules")).toEqual([
    expect.stringMatching(/At most 70 by Road.* binds\. It makes Cost 20 higher/),
    expect.stringMatching(/CO2.* does not bind/),
  ]);

  // A demand from 80 to 120 stays under 116 with a chance of 90%.
  await user.click("Priorities and limits");
  await user.choose("Service level", "90% sure to hold at each site");
  await user.solve();
  await user.expectValues([70 * 4 + 46 * 6, 70 * 10 + 46 * 2]);
  await user.click("Priorities and limits");
  await user.click("Remove the rule At most 70 by Road");
  await preview(`${76 * 4 + 40 * 6}`, "840");
  await user.click(/^Result/);
  await user.click("How sure is this?");
  await user.page.getByRole("heading", { name: "Risk" }).waitFor();
});
