import { type LanguageTable, list } from "./table";

export const italian: LanguageTable = {
  abbreviations: list(`sig sigg sig.ra sig.na dott dott.ssa dr dr.ssa prof proff prof.ssa avv ing arch geom rag on sen
    comm cav gen magg cap ten col serg mons card rev egr gent gent.mo gent.ma spett ill.mo preg.mo chiar.mo sost vd
    cfr es p.es ad.es cit op.cit loc.cit trad S.E S.S SS p.zza c.so v.le loc fraz prov c.d cd n.b N.B rif lat ingl
    distr ediz`),
  before_numbers: list(`artt n nn num pag pagg fig figg tav tavv tabb voll capp par parr sez lett co l d.l d.lgs D.Lgs
    D.L D.P.R D.M R.D lgs reg dir all prot sent ord cod fasc vv ss sec secc tel cell int km kg mq feb febbr mar apr
    mag giu lug ago sett set ott nov dic genn`),
  ambiguous: list(`a.C d.C S.p.A s.p.a S.r.l s.r.l s.n.c c.c c.p c.p.c Cass Cost cod.civ ed segg sgg ibid id mln mld
    F.lli soc Fr Ch`),
  closing: list("ecc"),
  starters: list(`A Ad Adesso Agli Ai Al Alcune Alcuni All Alla Alle Allo Allora Altri Anche Ancora Anzi Bisogna C Che
    Chi Ci Ciò Come Comunque Con Cosa Così Da Dagli Dai Dal Dall Dalla Dopo Dove Due Dunque Durante E È Ecco Ed Egli
    Entrambi Era Erano Essa Essi Esso Fino Forse Fra Fu Già Gli Ha Hanno Ho I Ieri Il In Infatti Infine Inoltre
    Insomma Intanto Invece Io L La Le Lei Lo Loro Lui Ma Mentre Mi Molte Molti Ne Negli Nei Nel Nell Nella Nelle
    Nessuno No Noi Non Nonostante Oggi Ogni Oltre Ora Per Perché Perciò Però Pertanto Più Poi Poiché Prima Può Qual
    Quale Quando Quanto Quella Quello Quest Questa Queste Questi Questo Qui Quindi Se Secondo Sempre Senza Si Solo
    Sono Su Sul Sulla Tale Tali Tra Tutte Tutti Tutto Tuttavia Un Una Uno Vedi Vi`),
  before_letters: list("allegato appendice categoria classe gruppo piano serie tabella tipo vitamina"),
  word_endings: list("a à e è é i ì o ò ù"),
  conjunctions: list(`affinché anziché benché dunque e ed finché ma mentre né o oppure ossia perché perciò però poiché
    purché quando quindi se sebbene siccome`),
  coordinators: list("e ed né o"),
  prepositions: list("a al alla che come con da dal dalla fra in nel nella per senza su sul sulla tra"),
  articles: list("del della di gli i il la le lo un una uno"),
  ordinals: false,
};
