import fc from "fast-check";

/** Seeded values, for a judge that takes them all at once or answers late. */
export function samples(arbitrary, count) {
  const numRuns = count * Number(process.env.GALLEY_RUNS ?? 1);
  return fc.sample(arbitrary, { seed: Number(process.env.GALLEY_SEED ?? 20), numRuns });
}
