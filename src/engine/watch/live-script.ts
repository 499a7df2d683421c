/// <reference lib="dom" />

export interface LiveStatus {
  /** Changes when the page does. */
  version: string;
  running: string[];
  errors: string[];
  /** Why the report is out of date, or empty. */
  stale: string;
}

/** Runs in the browser. Its source is copied into the page, so it may use nothing from outside itself. */
export function goLive(shownVersion: string): void {
  // Beside the body, which is replaced.
  const bar = document.documentElement.appendChild(document.createElement("div"));
  bar.id = "octocal-live";
  bar.style.cssText =
    "position:fixed;left:0;right:0;bottom:0;max-height:40vh;overflow:auto;padding:.5em 1em;font:13px monospace;white-space:pre-wrap;color:white";
  const show = (lines: string[], colour: string): void => {
    bar.textContent = lines.join("\n");
    bar.hidden = lines.length === 0;
    bar.style.background = colour;
  };
  const refresh = async (): Promise<void> => {
    const fresh = new DOMParser().parseFromString(await (await fetch(location.pathname)).text(), "text/html");
    const { scrollX, scrollY } = window;
    const opened = Array.from(document.querySelectorAll("details"), (details) => details.open);
    const chosen = Array.from(document.querySelectorAll("select"), (select) => select.value);
    fresh.getElementById("octocal-live-script")?.remove();
    for (const [i, details] of Array.from(fresh.querySelectorAll("details")).entries())
      details.open = opened[i] ?? false;
    document.head.replaceWith(fresh.head);
    document.body.replaceWith(fresh.body);
    for (const [i, select] of Array.from(document.querySelectorAll("select")).entries()) {
      if (Array.from(select.options).some(({ value }) => value === chosen[i])) select.value = chosen[i];
    }
    // A parsed script does not run, but a copy of it does.
    for (const script of Array.from(document.body.querySelectorAll("script"))) {
      script.replaceWith(Object.assign(document.createElement("script"), { textContent: script.textContent }));
    }
    scrollTo(scrollX, scrollY);
  };
  let wanted = shownVersion;
  let refreshing = Promise.resolve();
  const events = new EventSource("/.octocal/events");
  events.onerror = (): void => show(["The watcher has stopped, so this report may be out of date."], "#555");
  events.onmessage = ({ data }): void => {
    const { version, running, errors, stale }: LiveStatus = JSON.parse(data);
    show(
      [
        ...(stale && version ? [`This report is out of date: ${stale}.`] : []),
        ...errors,
        ...(running.length > 0 ? [`Running ${running.join(", ")}`] : []),
      ],
      errors.length > 0 ? "#a02c00" : "#005a8e",
    );
    if (version === wanted) return;
    wanted = version;
    refreshing = refreshing.then(refresh).catch(() => {
      wanted = "";
    });
  };
}
