import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { copySite, inChromium, servedSite } from "./support/index.js";

const folder = fileURLToPath(new URL("../fixtures/showroom", import.meta.url));
const site = servedSite(folder);

const PAGES = ["/", "/cars/1", "/TestDrive.aspx", "/Inventory.aspx", "/AddCar.aspx", "/Nowhere.aspx"];

const textsOf = (page: Page, selector: string) =>
  expect.poll(() => page.locator(selector).allInnerTexts(), { timeout: 20_000 });
const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });
const rowOf = (page: Page, model: string) => page.getByRole("row").filter({ has: link(page, model) });
const MODELS = ".grid > tbody > tr > td:nth-child(2)";

/** Opens a page, and gives a check that it has not been loaded again since. */
async function open(page: Page, path: string) {
  await page.goto(site.url + path);
  await page.evaluate("window.stayed = true");
  return async () => expect(await page.evaluate("window.stayed")).toBe(true);
}

/** The second Monday of next month. */
function monday() {
  const day = new Date();
  day.setMonth(day.getMonth() + 1, 8);
  while (day.getDay() !== 1) day.setDate(day.getDate() + 1);
  return day;
}

async function pickMonday(page: Page) {
  await page.getByTitle("Go to the next month").click();
  await textsOf(page, ".month").toEqual([
    expect.stringContaining(monday().toLocaleDateString("en-US", { month: "long" })),
  ]);
  await page
    .getByTitle(monday().toLocaleDateString("en-US", { month: "long", day: "numeric" }), { exact: true })
    .click();
  await textsOf(page, ".chosen").toEqual([String(monday().getDate())]);
}

test("has no warning", async () => {
  expect(await site.site.check()).toMatchObject({ code: 0, diagnostics: [] });
});

test(
  "every page loads all it needs from the site, and fits a phone",
  inChromium(async (page) => {
    const failed: string[] = [];
    page.on("request", (request) => request.url().startsWith(site.url) || failed.push(request.url()));
    page.on("response", (response) => response.status() < 400 || failed.push(response.url()));
    await page.setViewportSize({ width: 360, height: 700 });
    for (const path of PAGES) {
      await page.goto(site.url + path);
      expect(await page.title()).toMatch(/^\w.* · Postback Motors$/);
      expect(await page.evaluate("[...document.images].every((image) => image.naturalWidth > 0)"), path).toBe(true);
      expect(await page.evaluate("document.documentElement.scrollWidth"), path).toBe(360);
    }
    expect(failed).toEqual([`${site.url}/Nowhere.aspx`]);
  }),
);

test(
  "the showroom pages, orders and filters in place",
  inChromium(async (page) => {
    const expectToHaveStayed = await open(page, "/");
    await link(page, "3").click();
    await textsOf(page, ".card h2").toEqual(["Scree Summit", "Meridian Base", "Kestrel", "Pipit Base"]);

    await page.getByText("Coupe", { exact: true }).click();
    await textsOf(page, ".card h2").toEqual(["Kestrel GT", "Kestrel S", "Kestrel"]);
    await page.getByLabel("Order").selectOption("Lowest price first");
    await textsOf(page, ".card strong").toEqual(["$36,400", "$52,300", "$68,900"]);
    await expectToHaveStayed();

    await link(page, "Kestrel S").click();
    await textsOf(page, "h1").toEqual(["Kestrel S"]);
    expect(page.url()).toBe(`${site.url}/cars/7`);
  }),
);

test(
  "a car's page works out the payments",
  inChromium(async (page) => {
    const expectToHaveStayed = await open(page, "/cars/1");
    await textsOf(page, ".facts td + td").toEqual(["2025", "Coupe", "Ember", "1,200 miles", "Gasoline"]);
    await textsOf(page, ".payment span").toEqual(["$1,615"]);

    const deposit = page.getByLabel("Down payment");
    await deposit.fill("70000");
    await deposit.press("Tab");
    await textsOf(page, ".error:visible").toEqual(["Enter an amount from 0 to the car's price."]);
    await deposit.fill("58,900");
    await deposit.press("Tab");
    await textsOf(page, ".payment span").toEqual(["$234"]);
    await page.getByLabel("Months").selectOption("24");
    await textsOf(page, ".payment span").toEqual(["$443"]);
    await expectToHaveStayed();
  }),
);

test(
  "a test drive is validated, and a car is booked once a day",
  inChromium(async (page) => {
    await open(page, "/cars/3");
    await link(page, "Drive this car").click();
    await textsOf(page, ".card h2").toEqual(["Halcyon"]);
    const book = page.getByRole("button", { name: "Book the drive" });
    await book.click();
    await textsOf(page, ".error:visible").toEqual(["Tell us your name.", "Tell us your email address."]);
    await page.getByLabel("Your name").fill("A & <B>");
    await page.getByLabel("Email").fill("driver@example.com");
    await book.click();
    await textsOf(page, ".error:visible").toEqual(["Pick one of the days that are free."]);

    await pickMonday(page);
    await book.click();
    const day = monday().toLocaleDateString("en-US", { dateStyle: "full" });
    await textsOf(page, "[role=status] p").toEqual([`Thank you, A & <B>. The Halcyon is yours on ${day}.`]);

    await open(page, "/TestDrive.aspx");
    await pickMonday(page);
    await page.getByLabel("Car", { exact: true }).selectOption("Halcyon");
    await textsOf(page, ".taken").toEqual([String(monday().getDate())]);
    await page.getByLabel("Your name").fill("C");
    await page.getByLabel("Email").fill("late@example.com");
    await book.click();
    await textsOf(page, ".error:visible").toEqual(["That car is booked on that day."]);
  }),
);

test(
  "the inventory sorts, pages and edits in place",
  inChromium(async (page) => {
    const expectToHaveStayed = await open(page, "/Inventory.aspx");
    await link(page, "Price").click();
    await textsOf(page, "th.ascending").toEqual(["PRICE"]);
    await link(page, "Price").click();
    await textsOf(page, "th.descending").toEqual(["PRICE"]);
    await link(page, "2").click();
    await textsOf(page, "td.number:nth-child(7)").toEqual([
      "$34,900",
      "$33,200",
      "$31,900",
      "$27,500",
      "$23,400",
      "$21,900",
      "$16,800",
      "$9,900",
    ]);

    await rowOf(page, "Pipit City").getByText("Edit").click();
    await page.getByLabel("Price").fill("cheap");
    await page.getByRole("button", { name: "Save" }).click();
    await textsOf(page, ".problem li").toEqual(["Enter whole dollars, from 500 to 999999."]);

    await page.getByLabel("Price").fill("15000");
    await page.getByLabel("Model").fill("Pipit <i>'R&R'");
    await page.getByLabel("Paint").selectOption("Forest");
    await page.locator(".editing").getByRole("checkbox").uncheck();
    await page.getByLabel("Miles").press("Enter");
    await textsOf(page, "[role=status]").toEqual(["Saved the Pipit <i>'R&R'."]);

    await rowOf(page, "Scree").getByText("Edit").click();
    await page.getByLabel("Model").fill("");
    await link(page, "Cancel").click();
    await textsOf(page, MODELS).toContain("Scree");
    await expectToHaveStayed();

    await link(page, "Pipit <i>'R&R'").click();
    await textsOf(page, ".price").toEqual(["$15,000"]);
    await textsOf(page, ".facts td + td").toEqual(["2022", "Hatchback", "Forest", "27,600 miles", "Gasoline"]);
  }),
);

test(
  "a car is added, and deleted once that is confirmed",
  inChromium(async (page) => {
    await open(page, "/Inventory.aspx");
    await link(page, "Add a car").click();
    await page.getByRole("button", { name: "Save the car" }).click();
    await textsOf(page, ".error:visible").toHaveLength(4);
    for (const [label, value] of Object.entries({ Model: "Plover", Year: "1999", Mileage: "0", Price: "700" })) {
      await page.getByLabel(label).fill(value);
    }
    await page.getByLabel("Body").selectOption("Wagon");
    await page.getByLabel("Electric").check();
    await page.getByRole("button", { name: "Save the car" }).click();
    await textsOf(page, ".facts td + td").toEqual(["1999", "Wagon", "Cobalt", "0 miles", "Electricity"]);
    const address = page.url();

    await link(page, "Inventory").click();
    page.once("dialog", (dialog) => dialog.dismiss());
    await rowOf(page, "Plover").getByText("Delete").click();
    expect((await fetch(address)).status).toBe(200);
    page.once("dialog", (dialog) => dialog.accept());
    await rowOf(page, "Plover").getByText("Delete").click();
    await textsOf(page, "[role=status]").toEqual(["Deleted the car."]);

    expect((await page.goto(address))?.status()).toBe(404);
    await textsOf(page, "h1").toEqual(["Wrong turn."]);
  }),
);

test("edits outlast a new build and a restart, under a base path too", async () => {
  const copy = copySite(folder);
  const first = await copy.start();
  const visitor = await first.visit("/Inventory.aspx");
  await visitor.postBack("ctl00$Main$Cars$ctl02$Delete");
  await first.stop();

  const second = await copy.start({ build: ["--base", "/motors"] });
  const root = new URL("/motors/", second.url);
  expect((await fetch(`${root}cars/16`)).status).toBe(404);
  expect(await (await fetch(`${root}Inventory.aspx`)).text()).toMatch(/href="[^"]*cars\/15">Kestrel</);
  expect((await fetch(`${root}App_Data/showroom.db`)).status).toBe(404);
});
