const files = import.meta.glob<string>("../../exercise/*.ts", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The source of "which-outputs/check", by path. No chapter's name has an @, so nothing collides. */
export const checkLibrary: Record<string, string> = Object.fromEntries(
  Object.entries(files).map(([file, code]) => [file.replace("../../exercise", "@checks"), code]),
);
