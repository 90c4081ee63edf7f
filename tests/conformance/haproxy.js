// HAProxy proxies a request for each key to one address of its own, and names the server that it chose.

import { exchange } from "./rig.js";

/** HAProxy may close a connection whose pipelined requests overflow its buffer of 16 KB. */
const REQUESTS_PER_CONNECTION = 100;
const FUNCTIONS = ["", "sdbm", "djb2 avalanche", "wt6", "crc32 avalanche", "sdbm avalanche", "djb2", "wt6 avalanche", "crc32"];

/**
 * @param {import("./draw.js").Draw} draw
 * @param {number} index
 */
const addressKey = (draw, index) =>
  index % 4 === 0 ? `2001:db8:${draw.between(1, 9999)}::${index.toString(16)}` : draw.host();

/**
 * Each way to balance, the request that carries a key, and the keys that it can carry.
 * @type {{balance: string, request: (key: string) => string, key?: (draw: import("./draw.js").Draw, index: number) => string}[]}
 */
const METHODS = [
  { balance: "hdr(X-Key)", request: (key) => `GET / HTTP/1.1\r\nX-Key: ${key}` },
  // The front end takes the client's address from the header. Nothing connects to it.
  { balance: "source", request: (key) => `GET / HTTP/1.1\r\nX-Client: ${key}`, key: addressKey },
  {
    balance: "uri",
    request: (key) => `GET ${key}?ignored=1 HTTP/1.1`,
    key: (draw, index) => `/${draw.between(0, 99)}/${index}.png`,
  },
  { balance: "hash req.fhdr(X-Key)", request: (key) => `GET / HTTP/1.1\r\nX-Key: ${key}` },
  {
    balance: "url_param user",
    request: (key) => `GET /?a=1&user=${key}&b=2 HTTP/1.1`,
    key: (draw, index) => `u${draw.between(0, 999)}-${index}`,
  },
];

/** @type {import("./run.js").System} */
export const haproxy = {
  name: "haproxy",
  version: ["haproxy", "-v"],
  shortTrials: 6,
  fullTrials: 36,

  async trial(index, draw, rig, offered) {
    const [front, back] = [0, 1].map(() => ({ host: draw.host(), port: draw.port() }));
    const address = `${back.host}:${back.port}`;
    const method = METHODS[index % METHODS.length];
    const { key } = method;
    const keys = key ? offered.map((_, place) => key(draw, place)) : offered;
    const type = `${index % 2 === 0 ? "consistent" : "map-based"} ${FUNCTIONS[(index >> 1) % FUNCTIONS.length]}`.trim();
    const onBackups = index % 7 >= 5;
    const allBackups = index % 7 === 6 || index % 7 === 0;
    const [count, heaviest, factor] = [draw.between(6, 16), draw.pick([1, 4, 25]), draw.pick([1, 1, 10])];
    const ids = new Set();
    const lines = Array.from({ length: count }, (_, place) => {
      const id = draw.pick([draw.between(1, count + 2), draw.between(1, 2 ** 31 - 1)]);
      const hasId = draw.between(0, 3) === 0 && !ids.has(id) && ids.add(id);
      const weight = draw.pick(["", ` weight ${factor * draw.between(1, heaviest)}`]);
      const idle = onBackups ? ["disabled", "weight 0", "backup", "backup disabled"] : ["disabled", "weight 0", "backup"];
      const sure = onBackups ? "backup" : "enabled no-backup";
      const role = place === 3 ? sure : draw.pick(onBackups ? idle : [...idle, "", "", "", "cookie backup"]);
      return `server ${draw.pick(["web", "app-"])}${place} ${address}${weight}${hasId ? ` id ${id}` : ""} ${role}`;
    });
    if (!onBackups) {
      lines.splice(2, 0, `server-template slot ${draw.pick(["3", "4-6"])} ${address}`);
      lines.splice(5, 0, `default-server weight ${factor * draw.between(1, heaviest)} # for those below`);
    }
    const common = "mode http\n  timeout connect 5s\n  timeout client 30s\n  timeout server 30s";
    const balancing = `balance ${method.balance}\n  hash-type ${type}${allBackups ? "\n  option allbackups" : ""}`;
    const inherits = index % 3 === 1;
    const configuration = `global
  nbthread 1
  maxconn 200
defaults base
  ${common}
  default-server weight ${factor * 2}
defaults hashing from base
  ${inherits ? balancing : "balance leastconn\n  hash-type consistent djb2 avalanche"}
defaults
  ${common}
  default-server weight 7 backup
frontend door
  bind ${front.host}:${front.port}
  http-request set-src hdr(X-Client) if { hdr(X-Client) -m found }
  default_backend caches
frontend answers
  bind ${address}
  http-request return status 204
backend caches from hashing
  ${inherits ? "" : balancing}
  http-reuse always
  http-response set-header owner %s
  ${lines.join("\n  ")}
`;
    await rig.start("haproxy", ["-db", "-f", rig.file("haproxy.cfg", configuration)], [front, back]);
    const requests = keys.map((each) => `${method.request(each)}\r\nHost: ringside\r\n\r\n`);
    const lastLine = /^owner: /;
    const answers = [];
    for (let sent = 0; sent < requests.length; sent += REQUESTS_PER_CONNECTION) {
      const lines = await exchange(front, requests.slice(sent, sent + REQUESTS_PER_CONNECTION), lastLine);
      answers.push(...lines.filter((line) => lastLine.test(line)));
    }
    const traits = [
      `balance ${method.balance}`,
      type,
      `${ids.size} with an id`,
      inherits && "inherited from defaults",
      onBackups && (allBackups ? "all backups serve" : "the first backup serves"),
    ];
    return { configuration, traits, keys, owners: answers.map((line) => line.replace(lastLine, "")) };
  },
};
