// examples/when-it-goes-wrong/fields-too-late.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/fields-too-late
// or, on Node 26: node examples/when-it-goes-wrong/fields-too-late.ts

class Widget {
  constructor() {
    this.draw();
  }
  draw(): void {}
}

class Button extends Widget {
  label = "Save";
  override draw(): void {
    console.log("drawing", this.label);
  }
}

new Button();

// which outputs:
// drawing undefined
