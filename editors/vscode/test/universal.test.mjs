// Every test of the native package, on the one that has only WebAssembly.
process.env.CFGLS_VSIX = "cfgls-universal.vsix";
await import("./editor.test.mjs");
