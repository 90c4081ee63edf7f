// Practice, homework and the check of a program. The native tests hold every kind of question to a plain model.

import { createHash } from "node:crypto";
import { button, downloaded, textbox } from "./support/controls.js";
import { expect, phone, test } from "./support/fixtures.js";

const verdict = (page) => page.locator("#verdict");

/** Works an owner out from the words of a question, in either language. */
async function ownerByPencil(page) {
  const [, servers, prompt] = await page.locator(".statement p").allInnerTexts();
  const key = Number(prompt.match(/\d+/)[0]);
  const points = [...servers.matchAll(/\b([A-Z]) \S+ (\d+)/g)].map(([, name, position]) => ({ name, position: Number(position) }));
  const index = Math.max(0, points.findIndex(({ position }) => position >= key));
  return { right: points[index], behind: points.at(index - 1) };
}

async function tabTo(page, target) {
  for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
    expect(presses, "Tab reaches it").toBeLessThan(120);
    await page.keyboard.press("Tab");
  }
}

async function press(page, target, key = "Enter") {
  await tabTo(page, target);
  await page.keyboard.press(key);
}

async function type(page, field, text) {
  await press(page, field, "ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

test("the API's exercises are answered by their own scenarios, and bad arguments are named", async ({ user }) => {
  await user.open();
  for (const seed of [0, 1, 2, 2 ** 53 - 1]) {
    for (const kind of ["owner", "replicas", "route"]) {
      const { text, scenario, key, server, answer } = await user.call("exercise", kind, seed);
      expect(text).toContain(key);
      await user.load(scenario);
      const found = kind === "route" ? await user.call("route", key, server) : (await user.locate([key]))[0].owners;
      expect(kind === "owner" ? [answer] : answer).toEqual(found);
    }
  }
  await expect(user.call("exercise", "riddle", 1)).rejects.toThrow(/kind: .*riddle.*owner, join/);
  await expect(user.call("exercise", "owner", 1.5)).rejects.toThrow(/seed: .*1\.5/);
});

test("an unclear answer is asked again, a typical mistake is explained, and progress is kept", async ({ page, user }) => {
  await user.open("#view=practice&topic=owner&question=owner-3");
  await expect(page.locator(".prompt")).toBeVisible();
  const { right, behind } = await ownerByPencil(page);
  await textbox(page, "Your answer").fill(`${right.name} or ${behind.name}`);
  await button(page, "Check").click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("Please try again");
  await textbox(page, "Your answer").fill(behind.name.toLowerCase());
  await page.keyboard.press("Enter");
  await expect(verdict(page)).toContainText(new RegExp(`Not this time.*(clockwise|comes 0).*The answer: ${right.name}`));
  await button(page, "Skip to the end").click();
  await expect(page.locator(".narration .title")).toHaveText(`${right.name} owns it`);

  await button(page, "Next question").click();
  await expect(verdict(page)).toHaveCount(0);
  const asked = await page.locator(".statement").innerText();
  await user.reload();
  await expect(page.locator(".statement")).toHaveText(asked, { useInnerText: true });
  await expect(page.locator(".by-kind li").first()).toContainText("0 of 1");
});

test.describe("on a phone", () => {
  test.use(phone);

  test("a server is answered by tapping it, and its arc gives nothing away", async ({ page, user }) => {
    await user.open("#view=practice&question=owner-6");
    await expect(page.locator(".prompt")).toBeVisible();
    const { right } = await ownerByPencil(page);
    const { x, y, width, height } = await page.locator("#question-ring").boundingBox();
    const angle = (2 * Math.PI * right.position) / 100;
    const inFromEdge = (pixels) => {
      const radius = Math.min(width, height) / 2 - pixels;
      return { x: x + width / 2 + radius * Math.sin(angle), y: y + height / 2 - radius * Math.cos(angle) };
    };
    await user.tap(inFromEdge(54));
    await expect(textbox(page, "Your answer")).toHaveValue("");
    await user.tap(inFromEdge(22));
    await expect(textbox(page, "Your answer")).toHaveValue(right.name);
    await button(page, "Check").tap();
    await expect(verdict(page)).toContainText("Right.");
    await expect(page.locator("#question-ring")).toBeInViewport({ ratio: 1 });
  });
});

const WORDS = {
  en: ["Set homework", "Number of questions", "Link for students", "Your student id", "Your answer", "Your hand-in code", "Change", "Mark hand-ins", "Hand-ins", "bo, question 2: wrong", "Download these figures as CSV"],
  zh: ["布置作业", "题目数量", "给学生的链接", "你的学号", "你的答案", "你的作业代码", "更换", "批改作业", "学生提交的作业", "bo，第 2 题：错误", "把这些数据下载为 CSV"],
};

for (const [language, [set, count, link, id, answer, code, change, mark, handIns, wrongCell, csv]] of Object.entries(WORDS)) {
  test(`homework goes from the teacher through three students to the gradebook, by keyboard, in ${language}`, async ({ page, user, newTab }) => {
    test.setTimeout(180_000);
    await user.open(`?lang=${language}#view=practice`);
    await press(page, button(page, set));
    // Only the first kind and the first level stay ticked.
    for (const box of [1, 2, 3, 4, 14]) await press(page, page.getByRole("checkbox").nth(box), "Space");
    await type(page, textbox(page, count), "2");
    await user.nextFrame();
    const address = await textbox(page, link).inputValue();

    const student = await newTab();
    await student.open(address.replace("#", `?lang=${language}#`));
    const [codes, questions] = [[], new Set()];
    for (const [name, answers] of [["007", ["right", "right"]], ["bo", ["right", "behind"]], ["<b>李雷</b>", ["behind", "behind"]]]) {
      await type(student.page, textbox(student.page, id), name);
      await student.page.keyboard.press("Enter");
      for (const [index, choice] of answers.entries()) {
        await expect(student.page.locator(".places [aria-current]")).toHaveText(String(index + 1));
        questions.add(await student.page.locator(".statement").innerText());
        await type(student.page, textbox(student.page, answer), (await ownerByPencil(student.page))[choice].name);
        await expect(student.page.locator(".recorded")).toBeVisible();
        // A reload goes on at the first question that has no answer.
        await (index === 0 ? student.reload() : student.page.keyboard.press("Enter"));
      }
      codes.push(await textbox(student.page, code).inputValue());
      await press(student.page, button(student.page, change));
    }
    expect(questions.size).toBe(6);

    await page.bringToFront();
    await press(page, button(page, mark));
    await type(page, textbox(page, handIns), ["Code", ...codes, codes[0].slice(0, -3)].join("\n"));
    await expect(page.locator(".gradebook tbody th")).toHaveText(["007", "<b>李雷</b>", "bo"]);
    await expect(page.locator(".remarks li")).toHaveText([/5.*RS1/]);
    const gradebook = await downloaded(page, () => press(page, button(page, csv)));
    expect(gradebook.split("\r\n").slice(1)).toEqual(['"=""007""",2,2,1,1', "<b>李雷</b>,0,2,0,0", "bo,1,2,1,0", ""]);
    await press(page, button(page, wrongCell));
    await expect(verdict(page)).toHaveClass(/is-wrong/);
    await expect(page.locator("#question-ring")).toBeVisible();
  });
}

test("worksheets print without the page around them, and the key prints apart", async ({ page, user }) => {
  await user.open("#view=practice&practice=set");
  await button(page, "Print worksheets").click();
  await expect(page.locator(".paper li")).toHaveCount(20);
  const pages = async () => (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g).length;
  const worksheets = await pages();
  await button(page, "Answer key").click();
  await expect(page.locator(".paper svg")).toHaveCount(0);
  expect(await pages()).toBeGreaterThanOrEqual(2);
  expect(await pages()).toBeLessThan(worksheets);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
});

test("a program that does not wrap is told so, and its first wrong line is played", async ({ page, user }) => {
  const hash = (text) => Number(BigInt(`0x${createHash("md5").update(text).digest("hex")}`) % 2n ** 32n);
  const table = ["a", "b", "c"].map((name) => ({ name, position: hash(`${name}#0`) })).sort((one, other) => one.position - other.position);
  const keys = Array.from({ length: 200 }, (_, index) => `user:${index}`);
  const found = (key) => table.find(({ position }) => position >= hash(key));
  await user.open("#view=practice&practice=check");
  await user.load({ version: 1, hash: "md5-whole", servers: table.map(({ name }) => ({ name })) });
  await textbox(page, "Your program’s output").fill(keys.map((key) => `${key} -> ${found(key)?.name ?? "None"}`).join("\n"));
  const wrapping = keys.filter((key) => !found(key));
  await expect(page.locator(".marked")).toContainText(new RegExp(`${wrapping.length} of 200.*does not wrap round`));
  await button(page, "Skip to the end").click();
  await expect(page.locator(".narration")).toContainText(new RegExp(`${table[0].name} owns it.*${wrapping[0]}`));
});
