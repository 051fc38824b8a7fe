import { type LanguageTable, list } from "./table";

export const portuguese: LanguageTable = {
  abbreviations: list(`sr sra srs sras srta sr.ª dr dra drs dras dr.ª prof profa profs prof.ª eng enga eng.º arq exmo
    exma exmos ilmo ilma revmo pe fr sto sta gen gal cel maj ten sgt alm dep sen gov pres des adv av trav rod pç p.ex
    por.ex cf cfr obs séc sécs V.Exa trad org coord`),
  before_numbers: list(`pág págs pag n n.º núm arts cap caps inc al fl fls ed tel telef aprox ap apto proc dec port
    jan fev abr mai jun jul ago set out nov dez`),
  ambiguous: list("a.C d.C Lda Ltda Cia S.A q.b hab depto Exa V.Ex.ª ibid id"),
  starters: list(`A À Agora Ainda Além Algumas Alguns Ali Antes Ao Aos Apenas Apesar Após Aqui As Às Assim Até
    Atualmente Cada Com Como Contudo Da De Depois Desde Desta Deste Do Dois Durante E É Ela Elas Ele Eles Em Embora
    Enquanto Então Entre Entretanto Era Essa Essas Esse Esses Esta Está Estas Este Estes Eu Foi Foram Há Hoje Isso
    Isto Já Mais Mas Mesmo Muitas Muitos Na Nada Não Nas Nem Nesse Nesta Neste Ninguém No Nos Nós Num Numa O Onde
    Ontem Os Ou Outra Outro Outros Para Pela Pelo Pode Por Porém Porque Portanto Quando Quanto Que Quem São Se Segundo
    Sem Seu Só Sua Talvez Também Tem Todas Todos Tudo Um Uma Veja Você`),
  conjunctions: list("contudo conquanto e embora enquanto mas nem ou pois porém porque portanto quando todavia"),
  coordinators: list("e nem ou"),
  prepositions: list("ao com como desde em entre na no para pela pelo por que sem sobre"),
  articles: list("a as da de do o os um uma"),
  ordinals: false,
};
