/** In session storage, while this tab has left the page with an editor open. */
export const openEditorsKey = `which-outputs-open:${location.pathname}`;

/** The parts of a built figure that the playground works with. */
export class Figure {
  readonly element: HTMLElement;
  readonly button: HTMLButtonElement;
  readonly address: string;
  readonly revision: string;
  readonly isExercise: boolean;
  isEdited = false;

  constructor(button: HTMLButtonElement) {
    this.button = button;
    this.element = button.closest("figure") as HTMLElement;
    const { example, exercise } = this.element.dataset;
    this.address = example ?? exercise ?? "";
    this.revision = button.dataset.revision ?? "";
    this.isExercise = exercise !== undefined;
  }

  get isOpen(): boolean {
    return this.element.classList.contains("wo-editing");
  }

  set isOpen(isOpen: boolean) {
    this.element.classList.toggle("wo-editing", isOpen);
    this.label();
  }

  markEdited(isEdited: boolean): void {
    if (isEdited === this.isEdited) return;
    this.isEdited = isEdited;
    this.label();
  }

  markSolved(): void {
    this.element.classList.add("wo-is-solved");
  }

  /** Sets the button's text: by default, to what a press would do. */
  label(text?: string): void {
    const resumes = this.isEdited && !this.isOpen;
    this.button.textContent = text ?? (this.isOpen ? "Close" : resumes ? "Your edit" : "Edit");
    this.button.classList.toggle("wo-resumes", resumes);
  }
}
