#!/usr/bin/env node
import { main } from "../dist/compiler/cli.js";

// Setting the code, where `process.exit` would cut piped output short.
process.exitCode = await main(process.argv.slice(2));
