import { spawn } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { $ } from "zx/core";
import { SHARED } from "./files.ts";
import { eventually } from "./gate.ts";

/** Lets jobs start at once, and has Slurm enforce memory without control groups. */
const EXTRA = `
SchedulerParameters=batch_sched_delay=0,sched_min_interval=0,sched_interval=1
JobAcctGatherType=jobacct_gather/linux
JobAcctGatherFrequency=task=1
JobAcctGatherParams=OverMemoryKill
DefMemPerCPU=1500
KillWait=2
PartitionName=hidden Nodes=localhost Hidden=YES MaxTime=60 State=UP
`;

/** A one-node Slurm on loopback, in `folder`. Its daemons are children of this process. */
export async function startSlurm(folder) {
  for (const name of ["state", "spool"]) mkdirSync(join(folder, name));
  const example = readFileSync(join(SHARED, "slurm.conf.example"), "utf8");
  const env = { SLURM_CONF: join(folder, "slurm.conf") };
  writeFileSync(
    env.SLURM_CONF,
    example.replaceAll("@DIR@", folder).replace("CR_CPU", "CR_CPU_Memory").replace("CPUs=2", "CPUs=2 RealMemory=4000") +
      EXTRA,
  );
  const options = { env: { ...process.env, ...env, PATH: `${process.env.PATH}:/usr/sbin` } };
  const daemons = [["slurmctld"], ["slurmd", "-N", "localhost"]].map(([program, ...args]) =>
    spawn(program, ["-D", ...args], { ...options, stdio: "ignore" }),
  );
  const ended = daemons.map((daemon) => new Promise((resolve) => daemon.on("close", resolve)));
  const run = $({ ...options, quiet: true });
  const stop = async () => {
    await run({ nothrow: true })`scancel --me`;
    for (const daemon of daemons) daemon.kill();
    await Promise.all(ended);
  };
  await eventually(async () => expect((await run`sinfo --noheader --format=%T`).stdout).toContain("idle")).catch(
    async (error) => {
      await stop();
      throw error;
    },
  );
  return { env, run, stop };
}
