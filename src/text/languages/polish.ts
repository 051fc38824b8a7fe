import { type LanguageTable, list } from "./table";

export const polish: LanguageTable = {
  abbreviations: list(`prof dr hab doc mgr inż med mec red dyr prez ks bp abp kard o św bł śp płk ppłk mjr kpt por
    ppor sierż kpr szer marsz adm pos sen p ul al pl os woj pow gm m.st np m.in tzw tzn tj zob wg ds ang niem franc
    łac ros gr właśc ps pt paraf płn płd wsch zach ur zm tłum oprac przyp fot reż wł dot ww zw wyd przew nadkom
    podinsp insp asp`),
  before_numbers: list("ok godz ust pkt poz lit str s ss rys ryc rozdz par zał t cz nr z tel kl lok sygn maks Dz Dz.U"),
  ambiguous: list(`im tys mln mld proc zł dol ub br ub.r mies egz szt kw sp z.o.o S.A jw cdn Sz Cz Wł St Zb Rz gen
    lek`),
  closing: list("itd itp p.n.e n.e i.in"),
  after_numbers: list("r w zł gr s"),
  before_ordinals: list("w we na do od z ze po przy dla o i oraz ul al pl"),
  starters: list(`A Aby Ale Ani Bardzo Bez Bo By Był Była Byli Było Były Chociaż Choć Ci Co Czy Dla Dlaczego Dlatego
    Do Dopiero Dzięki Dziś Gdy Gdyby Gdzie I Ich Inne Ja Jak Jako Jeden Jednak Jednocześnie Jego Jej Jest Jestem
    Jeszcze Jeśli Jeżeli Już Każdy Kiedy Kto Ma Mam Mimo Może Można My Na Nadal Najpierw Należy Następnie Natomiast
    Nawet Nic Nie Niestety Nigdy Nikt No O Obecnie Od On Ona Oni Oprócz Po Pod Podczas Ponadto Ponieważ Potem Poza
    Później Przed Przez Przy Również Są Ta Tak Także Tam Te Tego Ten Teraz To Trzeba Tu Tylko Tym Tymczasem U W We
    Według Wiele Więc Wszyscy Wszystkie Wszystko Wśród Wtedy Z Za Zatem Ze`),
  conjunctions: list(`a aby albo ale ani bo chociaż choć czyli gdy gdyż i jednak jeśli jeżeli kiedy lecz lub oraz
    ponieważ więc zanim że żeby`),
  coordinators: list("albo ani i lub oraz"),
  prepositions: list("bez dla do na nad o od po pod przez przy w z za ze"),
  ordinals: true,
};
