import { setTimeout as sleep } from "node:timers/promises";
import { cancel, confirm, isCancel, select } from "@clack/prompts";
import { detectBackground, live } from "cticfc/terminal";
import { Command, Option } from "commander";
import { setLocale, setTheme } from "./cticf.gen.js";
import * as ui from "./ui.gen.js";

const VERSION = "1.4.2";
const SERVERS = { staging: 1, production: 12 };
const SERVICES = { api: 1284, web: 312, worker: 47 };
const STEPS = ["build", "upload", "restart"];

type Target = keyof typeof SERVERS;
interface Flags {
  target?: Target;
  yes?: boolean;
  fail?: boolean;
}

function readFlags(): Flags {
  // The help is translated too, so the locale is read before the other flags.
  const early = new Command().option("--locale <tag>").helpOption(false);
  early.allowUnknownOption().allowExcessArguments().parse();
  setLocale(early.opts<{ locale?: string }>().locale);

  return new Command("shipit")
    .addOption(new Option("-t, --target <name>").choices(Object.keys(SERVERS)))
    .option("-y, --yes")
    .option("--locale <tag>")
    .option("--fail")
    .configureHelp({ formatHelp: ui.help })
    .configureOutput({ outputError: () => console.error(ui.wrongCall()) })
    .parse()
    .opts<Flags>();
}

/** Asks what the flags leave open. Without a terminal there is nobody to ask. */
async function chooseTarget(flags: Flags): Promise<Target | undefined> {
  if (flags.yes || !process.stdin.isTTY || !process.stdout.isTTY) return flags.target ?? "staging";
  const options = (["staging", "production"] as const).map((target) => ({
    value: target,
    label: ui.target({ target }),
    hint: ui.targetHint({ servers: SERVERS[target] }),
  }));
  const target =
    flags.target ??
    (await select({ message: ui.chooseTarget(), options, showInstructions: false }));
  if (isCancel(target)) return undefined;
  const message = ui.confirm({ version: VERSION, target });
  return (await confirm({ message, active: ui.yes(), inactive: ui.no() })) === true
    ? target
    : undefined;
}

async function showProgress(fails: boolean): Promise<void> {
  const progress = live(ui.progress, { step: "build", share: 0, look: "accent" });
  for (let share = 0; share < (fails ? 0.6 : 1); share += 0.01) {
    progress.update({ step: STEPS[Math.floor(STEPS.length * share)]!, share });
    await sleep(process.stdout.isTTY ? 20 : 0);
  }
  progress.update(fails ? { look: "error" } : { step: "done", share: 1, look: "success" });
  await progress.done();
}

function showResult(target: Target): void {
  console.log(
    ui.services({ rows: Object.entries(SERVICES).map(([name, files]) => ({ name, files })) }),
  );
  console.log(
    ui.deployed({ services: Object.keys(SERVICES), servers: SERVERS[target], when: new Date() }),
  );
  console.log(ui.readMore({ version: VERSION }));
}

const flags = readFlags();
if ((await detectBackground()) === "light") setTheme("light");
console.log(ui.banner({ version: VERSION }));
const target = await chooseTarget(flags);
if (!target) cancel(ui.cancelled());
else {
  await showProgress(flags.fail ?? false);
  if (flags.fail) {
    console.error(ui.failure({ host: "web-1.example.com" }));
    process.exitCode = 1;
  } else showResult(target);
}
