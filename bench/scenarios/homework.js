// Marking a large class.

import { crc32 } from "node:zlib";
import { figure, inTurns } from "../figures.js";

const STUDENTS = 500;
/** Every kind at every level, in 13 questions. docs/practice.md has the format. */
const ASSIGNMENT = [0, 0, 0, 1, 0x1f, 0xff, 7, 13];

/**
 * Every question is answered, because a blank one costs nothing to mark.
 * @param {string} student
 */
function handIn(student) {
  const answers = Array.from({ length: 13 }, (_, index) => ([4, 5, 6].includes(index) ? [1, 0, 42] : [4, 0]));
  const bytes = Buffer.from([...ASSIGNMENT, student.length, ...Buffer.from(student), ...answers.flat()]);
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32BE(crc32(bytes));
  const bits = [...bytes, ...checksum].map((byte) => byte.toString(2).padStart(8, "0")).join("");
  const digits = (bits.match(/.{1,5}/g) ?? []).map((five) => "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567"[parseInt(five.padEnd(5, "0"), 2)]);
  return `RS1${digits.join("")}`;
}

/** @type {import("./index.js").Scenario} */
export async function homework(lab) {
  const { page } = await lab.open();
  await page.getByRole("button", { name: "Practice" }).click();
  await page.getByRole("button", { name: "Mark hand-ins" }).click();
  const codes = Array.from({ length: STUDENTS }, (_, index) => handIn(`s${2026_000 + index}`)).join("\n");
  const field = page.getByRole("textbox", { name: "Hand-ins" });
  const times = await inTurns(5, {
    async marking() {
      await field.fill("");
      return field.evaluate((/** @type {HTMLTextAreaElement} */ field, codes) => {
        const start = performance.now();
        field.value = codes;
        field.dispatchEvent(new InputEvent("input", { bubbles: true }));
        return new Promise((resolve) => {
          new MutationObserver((_, observer) => {
            if (!document.querySelector("[aria-busy=false] .gradebook")) return;
            observer.disconnect();
            resolve(performance.now() - start);
          }).observe(document.body, { childList: true, subtree: true, attributes: true });
        });
      }, codes);
    },
  });
  await page.getByText(`Hand-ins marked: ${STUDENTS}.`).waitFor();
  return [{ ...figure(`${STUDENTS} hand-ins of 13 questions`, times.marking, "ms"), target: "about 1 s", met: times.marking < 1500 }];
}
