import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";

/** Runs the script of the hc command in a folder. */
export const commandIn = (cwd, script) => ({
  run(...args) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], {
      cwd,
      encoding: "utf8",
      timeout: 30_000,
    });
    return { status, stdout, stderr };
  },

  /** Runs hc serve on a free port for as long as `use` takes. */
  async serve(args, use) {
    const server = spawn(process.execPath, [script, "serve", ...args, "--port", "0"], { cwd });
    try {
      const [said] = await Promise.race([once(server.stdout, "data"), once(server.stderr, "data")]);
      expect(String(said)).toMatch(/^Serving HC/);
      await use(/http\S+/.exec(said)[0]);
    } finally {
      server.kill();
    }
  },
});
