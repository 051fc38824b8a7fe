import { type LanguageTable, list } from "./table";

export const dutch: LanguageTable = {
  abbreviations: list(`dhr mevr mw mej mr dr drs ir ing prof ds mgr st bijv bv bijz o.a o.m d.w.z m.a.w m.b.t m.b.v
    m.u.v i.p.v i.v.m i.s.m t.a.v t.o.v t.g.v t.b.v n.a.v a.d.h.v d.m.v o.l.v c.q zgn z.g.n vgl incl excl evt ca resp
    nl vnl ong fa geb burg weth kol lt kapt afb`),
  before_numbers: list(`blz nr nrs pag hfst hfdst par afl jg jrg dl bijl afd tel jan feb febr mrt apr jun jul aug sep
    sept okt nov dec`),
  ambiguous: list("v.Chr n.Chr Chr Th Ph Joh Jac Alb jr sr jl a.s e.a mln mld red uitg B.V N.V z.g.a.n gen"),
  closing: list("enz e.d e.v"),
  starters: list(`Aan Al Alle Alleen Alles Als Ben Bij Bovendien Daar Daarbij Daardoor Daarna Daarnaast Daarom Dan Dat
    De Deze Die Dit Door Dus Echter Een Eerst Elke En Er Geen Gisteren Haar Heb Het Hier Hierbij Hij Hoe Hoewel Hun
    Iedereen Ik In Inmiddels Is Ja Je Later Maar Men Met Mijn Misschien Na Naast Nadat Natuurlijk Nee Niemand Niet Nog
    Nu Of Om Omdat Ondanks Onder Ons Onze Ook Op Over Pas Sinds Sommige Soms Terwijl Tijdens Toch Toen Tot U Uit Vanaf
    Vandaag Veel Verder Vervolgens Volgens Voor Vooral Waar Waarom Wanneer Want Wat We Wel Wie Wij Ze Zelfs Zie Zij
    Zijn Zo`),
  conjunctions: list(`als doordat dus en hoewel indien maar mits nadat noch of omdat tenzij terwijl toen totdat
    voordat wanneer want zodat zodra`),
  coordinators: list("en noch of"),
  prepositions: list("aan bij dat die door in met naar om onder op over tot tussen uit van voor zonder"),
  articles: list("de een het"),
  ordinals: false,
};
