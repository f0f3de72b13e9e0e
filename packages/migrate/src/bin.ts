#!/usr/bin/env node
import { runCommand } from './command.js';
import type { BuildFacts } from './facts.js';

/** The build puts the value in. */
declare const BUILD_FACTS: BuildFacts;

const { exitCode, stdout, stderr } = runCommand(
  process.argv.slice(2),
  BUILD_FACTS,
  process.env.npm_config_user_agent,
);
if (stdout !== undefined) console.log(stdout);
if (stderr !== undefined) console.error(stderr);
process.exitCode = exitCode;
