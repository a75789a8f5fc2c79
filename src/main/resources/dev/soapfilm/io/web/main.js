// Brings the page to life. Where it cannot, the still pictures stay.
/** @import { Choice, Figure } from "./shapes" */
/** @import { Control } from "./controls.js" */
import { button, menu, pager, segments, slider } from "./controls.js";
import { data } from "./data.js";
import { element, find } from "./dom.js";
import { Viewer } from "./viewer.js";

/** @param {Figure} figure */
function showWords({ theme, area, notes }) {
  for (const [name, colour] of Object.entries(theme)) {
    document.documentElement.style.setProperty(`--${name}`, String(colour));
  }
  find("#area").textContent = area;
  find("#notes").textContent = notes.join(" · ");
}

/** @param {WebGL2RenderingContext} context */
function start(context) {
  let page = data.pages[0];
  let choice = page.start;
  let lookIsChosen = false;
  const home = () => page.views[choice.view].camera;
  const viewer = new Viewer(context, home());
  const choose = (/** @type {keyof Choice} */ key) => (/** @type {number} */ chosen) => {
    choice = { ...choice, [key]: chosen };
    lookIsChosen ||= key === "look";
    choice.look = lookIsChosen ? choice.look : page.usualLooks[choice.film];
    show();
  };
  const frames = page.figures[0].length;
  /** @type {Record<keyof Choice, Control>} */
  const controls = {
    frame: slider(frames, choose("frame")),
    film: segments("Films on this wire, by area", page.films, choose("film")),
    view: menu(
      "View",
      page.views.map((view) => view.label),
      choose("view"),
    ),
    look: segments("Look", page.looks, choose("look")),
  };
  const counts = { frame: frames, film: page.films.length, view: page.views.length, look: page.looks.length };
  const keys = /** @type {(keyof Choice)[]} */ (Object.keys(controls)).filter((key) => counts[key] > 1);
  controls.film.element.classList.add("wide", "films");
  controls.film.element.prepend(element("span", {}, "Films"));

  function show() {
    const views = page.figures[choice.film][choice.frame];
    const offered = views.map((looks) => looks.length > 0);
    choice = { ...choice, view: offered[choice.view] ? choice.view : offered.indexOf(true) };
    for (const [k, option] of controls.view.element.querySelectorAll("option").entries()) {
      option.disabled = !offered[k];
    }
    const figure = data.figures[views[choice.view][choice.look]];
    // A heat map is the same in every look.
    controls.look.element.style.visibility = new Set(views[choice.view]).size < page.looks.length ? "hidden" : "";
    viewer.show(figure);
    showWords(figure);
    for (const key of keys) {
      controls[key].show(choice[key], figure.frame);
    }
    if (viewer.orbit.moved) {
      viewer.orbit.home = home();
    } else {
      viewer.orbit.reset(home());
    }
  }

  const steps = pager(data.pages.length, turnTo);
  const isLesson = document.querySelector("#soapfilm-lesson") !== null;

  /** @param {number} index */
  function turnTo(index) {
    const camera = JSON.stringify(home());
    page = data.pages[index];
    choice = page.start;
    // The reader's own camera stays until the lesson moves it.
    viewer.orbit.moved &&= camera === JSON.stringify(home());
    for (const [k, section] of document.querySelectorAll("section").entries()) {
      section.hidden = k !== index;
    }
    find("article").scrollTop = 0;
    steps.show(index, "");
    show();
  }

  find("#controls").append(
    ...(isLesson ? [steps.element] : keys.map((key) => controls[key].element)),
    button("Reset", () => viewer.orbit.reset()),
  );
  find("article").setAttribute("aria-live", "polite");
  turnTo(0);
  document.body.classList.toggle("lesson", isLesson);
  document.body.classList.add("live");
}

const context = document.querySelector("canvas")?.getContext("webgl2", { alpha: false, antialias: true });
if (context) {
  start(context);
}
