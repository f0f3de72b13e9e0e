#!/usr/bin/env node
import { runCommand, type BuildFacts } from './command.js';

/** The build puts the value in. */
declare const BUILD_FACTS: BuildFacts;

const { exitCode, stdout, stderr } = runCommand(process.argv.slice(2), BUILD_FACTS);
if (stdout !== undefined) console.log(stdout);
if (stderr !== undefined) console.error(stderr);
process.exitCode = exitCode;
