interface Frame {
  headline: string;
  line?: number;
  code: string;
  stack: string[];
  printed: number;
  /** Indexes into the film's pieces. */
  picture: number[];
}

/** What "Step through" fetches. Only the pieces are markup, and the build has escaped their text. */
export interface Film {
  frames: Frame[];
  pieces: string[];
  output: string;
}

const template = `
<div class="wo-controls">
  <button type="button" data-by="-1" aria-label="Previous step">Previous<span> step</span></button>
  <input type="range" min="1" value="1" aria-label="Step">
  <button type="button" data-by="1" aria-label="Next step">Next<span> step</span></button>
  <p role="status"><span class="wo-count"></span> <span class="wo-headline"></span> <code></code></p>
</div>
<div class="wo-picture"></div>
<dl>
  <dt>call stack</dt><dd class="wo-stack"></dd>
  <dt>output so far</dt><dd><samp></samp></dd>
</dl>`;

const keys: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** Opens the steps of the button's diagram, or goes back to its still picture. */
export async function toggle(button: HTMLButtonElement): Promise<void> {
  const diagram = button.closest(".wo-diagram") as HTMLElement;
  const open = diagram.querySelector(".wo-stepper");
  if (open) {
    open.remove();
    markLine(diagram);
    button.textContent = "Step through";
    return;
  }
  const response = await fetch(button.dataset.recording ?? "");
  const film = (await response.json()) as Film;
  // An impatient second click has nothing to add.
  if (diagram.querySelector(".wo-stepper")) return;
  const stepper = createStepper(film, diagram);
  diagram.querySelector(".wo-picture")?.after(stepper);
  button.textContent = "Stop stepping";
  stepper.querySelector<HTMLElement>("[data-by='1']")?.focus({ preventScroll: true });
}

export function createStepper({ frames, pieces, output }: Film, diagram: HTMLElement): HTMLElement {
  const stepper = document.createElement("div");
  stepper.className = "wo-stepper";
  stepper.innerHTML = template;
  const part = (selector: string): HTMLElement => stepper.querySelector(selector) as HTMLElement;
  const slider = part("input") as HTMLInputElement;
  slider.max = `${frames.length}`;

  function show(): void {
    const step = slider.valueAsNumber;
    const { headline, line, code, stack, printed, picture } = frames[step - 1] as Frame;
    slider.ariaValueText = part(".wo-count").textContent = `Step ${step} of ${frames.length}`;
    part(".wo-headline").textContent = headline;
    part("code").textContent = code;
    part(".wo-picture").innerHTML = picture.map((index) => pieces[index]).join("");
    part(".wo-stack").textContent = stack.join(" › ");
    part("samp").textContent = output.slice(0, printed);
    // A button that was really disabled would drop the focus, and the arrow keys with it.
    part("[data-by='-1']").ariaDisabled = `${step === 1}`;
    part("[data-by='1']").ariaDisabled = `${step === frames.length}`;
    markLine(diagram, line);
  }
  function move(by: number): void {
    slider.valueAsNumber += by;
    show();
  }

  slider.addEventListener("input", show);
  for (const button of stepper.querySelectorAll("button")) {
    button.addEventListener("click", () => move(Number(button.dataset.by)));
  }
  // So that the arrow keys still work after a click on the picture.
  stepper.tabIndex = -1;
  stepper.addEventListener("keydown", (event) => {
    const by = keys[event.key];
    if (!by || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    move(by);
  });
  show();
  return stepper;
}

/** The listing is Expressive Code's or Shiki's, as the site prefers. */
function markLine(diagram: HTMLElement, line?: number): void {
  const listing = diagram.closest(".wo-figure")?.querySelector("pre");
  listing?.querySelectorAll(".ec-line, .line").forEach((element, index) => {
    element.classList.toggle("wo-current", index + 1 === line);
  });
}
