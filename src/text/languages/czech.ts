import { type LanguageTable, list } from "./table";

export const czech: LanguageTable = {
  abbreviations: list(`p pí sl prof doc dr ing mgr bc MUDr MVDr MDDr JUDr PhDr RNDr PaedDr PharmDr ThDr RSDr MgA BcA
    arch akad plk pplk mjr kpt npor por ppor sv bl např kupř mj tj tzn tzv resp popř příp event srov zejm vč ul nám tř
    nábř okr angl něm lat řec franc fr pozn red zn nar roz pův zvl př`),
  before_numbers: list("č čj č.j čp č.p čl odst písm str s obr tab kap roč r zák vyhl tel cca sp stř"),
  ambiguous: list("tis mil mld hod Sb spol s.r.o a.s Ph.D CSc DrSc DiS ml st kol vyd Kr Ch Vl Zd gen"),
  closing: list("atd apod aj atp n.l stol"),
  before_ordinals: list(`v ve na do od z ze k ke po při pro o u za se a Karel Karla Karlem Karlu Václav Václava Otakar
    Otakara Rudolf Rudolfa Josef Josefa Ferdinand Ferdinanda Jindřich Ludvík Pavel Pavla`),
  starters: list(`A Aby Ale Ani Ano Až Bez Během Bude Byl Byla Byli Bylo Byly Co Což Dále Další Díky Dnes Do I Já Jak
    Jako Je Jeden Jedná Jeho Jejich Její Jen Jestliže Ještě Již Jsem Jsou K Každý Kde Kdo Kdy Když Ke Kromě Má Mezi
    Může My Na Naopak Například Navíc Ne Nebo Není Nyní O Od On Ona Oni Pak Po Pod Podle Pokud Poté Potom Pouze
    Později Pro Proč Proto Protože Před Přesto Při Přitom S Se Stejně Ta Tak Také Tam Tato Teď Tehdy Ten Tento Tím To
    Toto Tu Ty Tyto U Už V Ve Vše Všechny Všichni Z Za Zatím Zde Ze`),
  conjunctions: list("a aby ačkoli ale anebo ani avšak i jestliže když neboť nebo pokud protože takže zatímco že"),
  coordinators: list("a ani i nebo"),
  prepositions: list("bez do k na nad o od po pod pro při s u v ve z za ze"),
  ordinals: true,
};
