// The buttons, the menu and the slider. Each tells of a choice by its number, and can be told to show one.
import { element } from "./dom.js";

/** @typedef {{ element: HTMLElement, show(chosen: number, label: string): void }} Control */

/**
 * @param {string} text
 * @param {() => void} action
 */
export function button(text, action) {
  const made = element("button", { type: "button" }, text);
  made.addEventListener("click", action);
  return made;
}

/**
 * @param {string} name
 * @param {string[]} labels
 * @param {(chosen: number) => void} choose
 * @returns {Control}
 */
export function segments(name, labels, choose) {
  const buttons = labels.map((label, k) => button(label, () => choose(k)));
  return {
    element: element("div", { role: "group", "aria-label": name }, ...buttons),
    show(chosen) {
      for (const [k, made] of buttons.entries()) {
        made.setAttribute("aria-pressed", String(k === chosen));
      }
    },
  };
}

/**
 * @param {string} name
 * @param {string[]} labels
 * @param {(chosen: number) => void} choose
 * @returns {Control}
 */
export function menu(name, labels, choose) {
  const select = element("select", { "aria-label": name }, ...labels.map((label) => element("option", {}, label)));
  select.addEventListener("change", () => choose(select.selectedIndex));
  return {
    element: element("div", {}, select),
    show(chosen) {
      select.selectedIndex = chosen;
    },
  };
}

/**
 * @param {number} count
 * @param {(chosen: number) => void} choose
 * @returns {Control}
 */
export function slider(count, choose) {
  const input = element("input", { type: "range", min: "0", max: String(count - 1), "aria-label": "Frame" });
  const output = element("output", { "aria-hidden": "true" });
  input.addEventListener("input", () => choose(input.valueAsNumber));
  return {
    element: element("div", { class: "wide" }, input, output),
    show(chosen, label) {
      input.valueAsNumber = chosen;
      input.setAttribute("aria-valuetext", label);
      output.value = label;
    },
  };
}

/**
 * Back and Next, which Page Up and Page Down press too.
 *
 * @param {number} count
 * @param {(chosen: number) => void} choose
 * @returns {Control}
 */
export function pager(count, choose) {
  let page = 0;
  const turn = (/** @type {number} */ pages) => page + pages >= 0 && page + pages < count && choose(page + pages);
  const [back, next] = [button("Back", () => turn(-1)), button("Next", () => turn(1))];
  const counter = element("output", {});
  next.classList.add("lead");
  document.addEventListener("keydown", (event) => {
    if (event.key === "PageUp" || event.key === "PageDown") {
      event.preventDefault();
      turn(event.key === "PageUp" ? -1 : 1);
    }
  });
  return {
    element: element("div", {}, back, counter, next),
    show(chosen) {
      page = chosen;
      counter.value = `${page + 1} of ${count}`;
      // A button that was truly disabled would lose the keyboard's focus.
      back.setAttribute("aria-disabled", String(page === 0));
      next.setAttribute("aria-disabled", String(page === count - 1));
    },
  };
}
