// The schemas of the fit, the Monte Carlo and the field checks under one name, for studies' own stages.
export * from "./checks.ts";
export * from "./fit.ts";
export * from "./monte-carlo.ts";
