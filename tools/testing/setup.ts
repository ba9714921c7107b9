import fc from "fast-check";

// Every property test is seeded, so a failure repeats on every machine.
fc.configureGlobal({ seed: 20_260_101, numRuns: 100 });
