// nginx proxies a request for each key to backends that answer with their own name.

import { claim, exchange } from "./rig.js";

/** @type {import("./run.js").System} */
export const nginx = {
  name: "nginx",
  version: ["nginx", "-v"],
  shortTrials: 6,
  fullTrials: 24,

  async trial(index, draw, rig, texts) {
    const isPlain = index % 2 === 1;
    const byAddress = index % 5 >= 3;
    const keys = byAddress ? ["::1", ...texts.slice(1).map(() => draw.host())] : texts;
    const front = { host: draw.host(), port: draw.port() };
    const mayUse80 = await claim({ ...front, port: 80 }).then(
      () => true,
      () => false,
    );
    const equal = index % 6 === 0;
    const shape = equal ? { count: 25, heaviest: 1 } : { count: draw.between(8, 20), heaviest: draw.pick([3, 6]) };
    const servers = draw.servers({ ...shape, usualPort: mayUse80 ? 80 : undefined }).map((server) => ({
      ...server,
      name: server.port === 80 ? draw.pick([server.host, server.address]) : server.address,
    }));
    // Few and light: after 21 unusable points in a row, nginx gives up on the ring.
    const down = index % 3 === 1 ? servers.toSorted((a, b) => a.weight - b.weight).slice(1, 3) : [];
    const lines = servers.map((server) => {
      const weight = server.weight > 1 ? ` weight=${server.weight}` : "";
      return `server ${draw.pick([server.name, `"${server.name}"`])}${weight}${down.includes(server) ? " down" : ""};`;
    });
    // Without `consistent`, Ringside gives a repeated server another name.
    const hasSpares = index % 3 === 2;
    if (hasSpares) {
      lines[0] = `server ${servers[0].name} backup;`;
      if (!isPlain) lines.push(`server ${servers[1].name} weight=${draw.between(1, 9)} max_fails=3; # again`);
    }
    const backends = servers.map(({ address, name }) => `server { listen ${address}; return 200 "owner ${name}\\r\\n"; }`);
    const configuration = `daemon off;
master_process off;
pid nginx.pid;
events {}
http {
  access_log off;
  ${["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((use) => `${use}_temp_path ${use};`).join(" ")}
  keepalive_requests 1000000;
  upstream caches {
    ${lines.join("\n    ")}
    hash ${byAddress ? "$binary_remote_addr" : "$http_x_key"}${isPlain ? "" : " consistent"};
    keepalive 64;
  }
  server {
    listen ${front.host}:${front.port};
    # A key that is an address stands for the client's own.
    ${byAddress ? "set_real_ip_from 127.0.0.0/8; real_ip_header X-Key;" : ""}
    location / {
      proxy_pass http://caches;
      proxy_http_version 1.1;
      proxy_set_header Connection "";
      proxy_next_upstream off;
    }
  }
  ${backends.join("\n  ")}
}
`;
    const options = ["-e", "stderr", "-p", rig.folder, "-c", rig.file("nginx.conf", configuration)];
    await rig.start("nginx", options, [front, ...servers]);
    const requests = keys.map((key) => `GET / HTTP/1.1\r\nHost: ringside\r\nX-Key: ${key}\r\n\r\n`);
    const lastLine = /^owner |^<\/html>/;
    const answers = (await exchange(front, requests, lastLine)).filter((line) => lastLine.test(line));
    const traits = [
      `${servers.length} ${equal ? "equal" : "weighted"} servers`,
      mayUse80 ? "some on port 80" : "none on port 80, which is not ours to use",
      down.length > 0 && `${down.length} down`,
      hasSpares && (isPlain ? "a backup" : "a backup and a repeated one"),
      isPlain && "without consistent",
      byAddress && "$binary_remote_addr",
    ];
    return { configuration, traits, keys, owners: answers.map((line) => line.replace("owner ", "")) };
  },
};
