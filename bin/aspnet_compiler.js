#!/usr/bin/env node
import { main } from "../dist/compiler/aspnet-compiler.js";

process.exitCode = await main(process.argv.slice(2));
