export const idSchema = {
  type: ["string", "integer"],
  pattern: "^\\S(.*\\S)?$",
  description: "A name of its own, on one line.",
} as const;
