// VitePress and VuePress. Their containers and components are those of the other dialects.
import type { Construct } from "./construct";

export const vitepress: Construct[] = [
  { name: "imported snippet", example: "<<< @/snippets/beds.js{1,2} [beds]", line: /<<</, keeps: "line", word: /<<</ },
];
