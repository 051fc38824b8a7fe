import { type LanguageTable, list } from "./table";

/** Holds in every language. A lower-case entry also matches its capitalised form. */
export const shared: LanguageTable = {
  abbreviations: list("Mr Mrs Ms Mx Dr Drs Prof Mme Mlle e.g i.e eg ie cf vs viz w.r.t resp a.k.a P.S PS P.P.S"),
  before_numbers: list(`no nos nr n° nº vol vols p pp pg fig figs eq eqs eqn sec sect ch chap art tab ref refs ca c
    approx ver v op tel ext para thm def lem prop cor alg app ex min max`),
  ambiguous: list("et.al Inc Ltd Co Corp Jr Sr St Ph.D ibid v Pvt PVT LTD INC"),
  closing: ["etc"],
  starters: [],
  conjunctions: [],
  ordinals: false,
};
