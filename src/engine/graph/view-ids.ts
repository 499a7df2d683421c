// The ids of the entries for which a pipeline is repeated. They are the user's text, and they name folders.
import type { Path } from "../json.ts";
import type { Problem } from "../problem.ts";
import type { Locate } from "./yaml-file.ts";

const MAX_BYTES = 100;

/** What Linux, macOS or Windows would refuse, hide or read as another name. */
function faultOf(id: string): string | undefined {
  const [forbidden] = /[<>:"/\\|?*\p{C}]/u.exec(id) ?? [];
  if (forbidden) return `it holds ${JSON.stringify(forbidden)}`;
  if (/^$|^[.\s]|[.\s]$/.test(id)) return "it is empty, or starts or ends with a dot or a space";
  if (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(id)) return "Windows reserves that name";
  return Buffer.byteLength(id) > MAX_BYTES ? `it is longer than ${MAX_BYTES} bytes` : undefined;
}

export function checkViewIds(ids: string[], list: Path, locate: Locate): Problem[] {
  const folded = ids.map((id) => id.normalize("NFC").toLowerCase());
  return ids.flatMap((id, index): Problem[] => {
    const position = locate([...list, index, "id"]);
    const fault = faultOf(id);
    if (fault) {
      const message = `the id ${JSON.stringify(id)} cannot name a folder: ${fault}.`;
      return [{ ...position, message, remedy: 'Use letters, digits, "-" and "_".' }];
    }
    const first = folded.indexOf(folded[index]);
    if (first === index) return [];
    const message =
      ids[first] === id
        ? `the id "${id}" is used twice.`
        : `the ids "${ids[first]}" and "${id}" would share a folder on macOS and Windows.`;
    return [{ ...position, message, remedy: "Give each entry an id that differs in more than case." }];
  });
}
