// The built-in lessons, and the acts of tests/course/, done as a student would do them.

import { readdirSync, readFileSync } from "node:fs";
import { enter, selectServer, textbox } from "./controls.js";
import { positionAt } from "./dial.js";
import { lookUp, serverRow } from "./panels.js";

/**
 * @typedef {import("./user.js").User} User
 * @typedef {"en" | "zh"} Language
 */

/** @type {(path: string) => any} */
const read = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), "utf8"));

/** Each lesson as it is written, with its `answers`, `mistakes` and `predictions`. */
export const course = readdirSync(new URL("../../course/", import.meta.url)).map((file) => ({
  ...read(`../../../lessons/${file}`),
  ...read(`../../course/${file}`),
}));

/** @type {Record<string, Record<Language, string>>} */
const LABELS = {
  keys: { en: "Keys", zh: "键" },
  vnodes: { en: "Virtual nodes", zh: "虚拟节点" },
  replicas: { en: "Replicas (copies of each key)", zh: "副本数（每个键存几份）" },
  label: { en: "Label hashed for virtual node {i}", zh: "第 {i} 个虚拟节点的标签" },
  weight: { en: "Weight", zh: "权重" },
  hash: { en: "Hash function", zh: "哈希函数" },
  scheme: { en: "Scheme", zh: "方案" },
};

/** @type {Record<string, Record<Language, string>>} */
const SCHEMES = {
  modulo: { en: "hash mod N", zh: "哈希取模" },
  jump: { en: "Jump hash", zh: "跳跃哈希" },
  rendezvous: { en: "Rendezvous", zh: "Rendezvous 哈希" },
  maglev: { en: "Maglev", zh: "Maglev" },
  "multi-probe": { en: "Multi-probe", zh: "多探针哈希" },
  "go-zero": { en: "go-zero", zh: "go-zero" },
};

/**
 * Matches a lesson's text as the page shows it: without markup, and with some value for each figure.
 * @type {(text: string) => RegExp}
 */
export function shown(text) {
  const words = text.split(/(?<!`)\{[^}]*\}/).map((part) => part.replace(/\*\*|`/g, ""));
  const patterns = words.map((part) => part.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replace(/\s+/g, "\\s*"));
  return new RegExp(patterns.join("[^{}–]+"));
}

/**
 * Does acts that are parted by commas, such as "replicas 3, server 2".
 * @type {(user: User, acts: string, language: Language) => Promise<void>}
 */
export async function perform(user, acts, language) {
  for (const act of acts.split(", ").filter(Boolean)) {
    await performOne(user, act.split(" "), language);
    await user.nextFrame();
  }
}

/** @type {(user: User, words: string[], language: Language) => Promise<unknown>} */
async function performOne(user, [verb, value, weight], language) {
  const { page } = user;
  const label = LABELS[verb]?.[language];
  switch (verb) {
    case "server":
    case "key":
      return page.getByTestId(`tray-${verb}`).click({ clickCount: Number(value) });
    case "place":
    case "placeAt":
      await page.getByTestId("tray-server").scrollIntoViewIfNeeded();
      return user.drag(page.getByTestId("tray-server"), await user.screenPoint(verb === "place" ? positionAt(Number(value)) : value));
    case "lookUp":
      return lookUp(page, value);
    case "power":
      return (/^[A-Z]$/.test(value) ? serverRow(page, value) : page.locator("[data-server]", { hasText: value }))
        .locator("xpath=ancestor-or-self::*[@data-server]")
        .getByRole("button")
        .last()
        .click();
    case "weight":
      await selectServer(page, value);
      return enter(textbox(page, label), weight);
    case "hash":
    case "scheme":
      return page.getByRole("combobox", { name: label }).selectOption({ label: SCHEMES[value]?.[language] ?? value });
    default:
      return enter(textbox(page, label), value);
  }
}
