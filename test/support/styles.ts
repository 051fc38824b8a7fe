// Prose for the tests of `format`, and that prose in each style.
import { run } from "./core";

export const PARAGRAPHS = [
  "The pond lies behind the mill, where the valley narrows and the road gives out. It is fed by two streams that come down from the hills to the north of the village.",
  "Herons come at dawn; they stand so still that the fish take them for posts, and then it is too late. Nobody has ever counted them, and nobody means to start now.",
  "Otters are rare, though the miller swears that a whole family of them lives under the far bank. We saw one in May. It did not stay for long enough to be drawn.",
  "In a dry summer the water sinks by a yard or more, and the old cart that went in during the war shows its wheels again. Children dare each other to touch it.",
  "Ice forms late. When it does, half of the parish turns out with skates, chairs and brooms, and the inn sends down a barrel because no one would come up for it.",
];
export const RAGGED =
  "The sluice is\nnew. It leaks a little when the water is high, and rather more when it is not, which nobody here can explain at\nall.";

export const laidOut = (command, text = PARAGRAPHS.join("\n\n")) => run(text, "markdown", command);
