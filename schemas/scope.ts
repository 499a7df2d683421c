import { type Infer, list, object, STRING, titled } from "../src/common/schema.ts";

const lackSchema = object({ lack: STRING, needs: STRING });

/** What the campaign does not give, each with the input that would bring it. */
export const scopeSchema = titled("Scope", object({ leftOut: list(lackSchema), assumed: list(lackSchema) }));

export type Lack = Infer<typeof lackSchema>;
export type Scope = Infer<typeof scopeSchema>;
