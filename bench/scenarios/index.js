// Every scenario, by the name that scripts/bench takes.

import { compare, compareAtLimits } from "./compare.js";
import { copies, edit, load, tenfold } from "./counting.js";
import { experiments } from "./experiments.js";
import { drag, dragCopies, dragPoints, dragSlowed, idle, reassignment } from "./frames.js";
import { homework } from "./homework.js";
import { importKeys } from "./import.js";
import { memory } from "./memory.js";
import { visit } from "./visit.js";

/** @typedef {(lab: import("../lab.js").Lab) => Promise<import("../figures.js").Row[]>} Scenario */

/** @type {Record<string, Scenario>} */
export const scenarios = {
  load, edit, copies, drag, dragPoints, dragSlowed, dragCopies, reassignment, memory, tenfold, idle, visit,
  compare, compareAtLimits, experiments, homework, import: importKeys,
};
