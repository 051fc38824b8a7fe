import { expect, test } from "vitest";
import { run } from "../support/core";

/** "|" stands where a sentence starts. The examples are model-written. */
const EXAMPLES = {
  it: [
    "Lo dice il dott. Rossi, cfr. Fig. 3 e l'avv. Bianchi.|Poi tace.",
    "Si applica ai sensi dell'art. 12 del codice.|La sig.ra Neri lo sa.",
    "Vende mele, pere ecc.|Marco le compra.",
    "Fu fondata nel 753 a.C. Roma era piccola.",
    "Morì nel 44 a.C.|Dopo venne la guerra.",
  ],
  pt: ["O Sr. Silva e a Dra. Costa moram na Av. Paulista.|Veja a pág. 12.", "Trabalha na Lda.|Ele gosta."],
  nl: [
    "Dhr. De Vries sprak o.a. Engels met mevr. Smit.|,,Dat klopt'', zei ze.",
    ",, Ik ben moe. ''|Hij ging weg.",
    "Dat wist hij al.|Jan niet.",
    "Zie blz. 12 en bijv. Amsterdam.|Klaar.",
  ],
  pl: [
    "Kościół św. Anny stoi przy ul. Długiej, m.in. obok szkoły im. Kopernika.|Ma ok. 300 lat.",
    "W 1990 r. Jan wyjechał z kraju na zawsze w 2001 r.|Rodzina została.",
    "Mieszka pod numerem 3.|Sąsiedzi go lubią.",
    "Służył w 1. Armii i strzelił w 68. minucie.",
  ],
  cs: [
    "Přišel MUDr. Novák a např. Ing. Svoboda.|Bylo to 1. 5. 2020 v Brně.",
    "Vládl Karel IV. Lucemburský.|Mluvil na 3. Mezinárodní konferenci.",
    "Výsledek je na straně 3.|Trenér byl rád.",
    'Odešel domů.|" Už nepřijdu. "|Pak zmizel.',
  ],
  ru: [
    "Проф. Иванов живёт в г. Тверь на ул. Ленина, т. е. Пётр прав.|Он дома.",
    "В 1990 г. Иванов переехал сюда и жил тут до 2001 г.|Дом продали.",
    "Там были яблоки, груши и т. д.|Дети радовались.",
    "А. С. Пушкин писал о нем.|Он знал его, см. Приложение 2.",
  ],
  en: ["Smith et al. Found nothing.", "It was made by NASA\\@.|It flew.", "The Hort.\\@ Society met."],
};

test.each(Object.entries(EXAMPLES).flatMap(([code, texts]) => texts.map((text) => [code, text])))(
  "%s: %s",
  (spelllang, marked) => {
    const text = marked.replaceAll("|", " ");
    expect(run(text, "text", "sentences", { settings: { spelllang } })).toBe(marked.replaceAll("|", "\n"));
  },
);

test.each(["text", "markdown", "org", "tex"])(
  "in %s, a CJK sentence may end or start with a curly quote",
  (filetype) => {
    const lines = [
      "他说：“你好。”",
      "她走了。",
      "“再见！”",
      "“好的。”",
      "他问：“你好吗？”",
      "她没回答。",
      "“走吧！”他说。",
    ];
    expect(run(lines.join(""), filetype, "sentences")).toBe(lines.join("\n"));
    expect(run(lines.join("\n"), filetype, "unfill")).toBe(lines.join(""));
  },
);
