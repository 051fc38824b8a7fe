/** What the sentence rules need to know of a language. Entries have no final full stop. */
export interface LanguageTable {
  /** Never end a sentence: a name or an example always follows. */
  abbreviations: string[];
  /** End no sentence when a number or a reference follows; otherwise they are ordinary words. */
  before_numbers: string[];
  /** May end a sentence, and do when one of `starters` follows. */
  ambiguous: string[];
  /** Words that are capitalised only at the start of a sentence. */
  starters: string[];
  /** Whether a number with a full stop is an ordinal, as in "3. Mai". */
  ordinals: boolean;
}

const list = (words: string): string[] => words.trim().split(/\s+/);

/** Holds in every language. A lower-case entry also matches its capitalised form. */
const SHARED: LanguageTable = {
  abbreviations: list("Mr Mrs Ms Mx Dr Drs Prof Mme Mlle e.g i.e eg ie cf vs viz w.r.t resp a.k.a P.S PS P.P.S"),
  before_numbers: list(`no nos nr n° nº vol vols p pp pg fig figs eq eqs eqn sec sect ch chap art tab ref refs ca c
    approx ver v op tel ext para thm def lem prop cor alg app ex min max`),
  ambiguous: list("al Inc Ltd Co Corp Jr Sr St Ph.D ibid v Pvt PVT LTD INC"),
  starters: [],
  ordinals: false,
};

const LANGUAGES: Readonly<Record<string, LanguageTable>> = {
  en: {
    abbreviations: list(`Messrs Rev Fr Hon Pres Gov Sen Sens Rep Reps Gen Col Maj Capt Lt Sgt Cpl Pvt Adm Cmdr Brig
      Supt Insp Det Atty Amb Msgr Mt Mts Ft Profs esp incl excl`),
    before_numbers: list(`jan feb mar apr jun jul aug sep sept oct nov dec mon tue tues wed thu thur thurs fri sat sun
      est pt rm ste apt rs bk ed pl col ll fol b d r fl`),
    ambiguous: list(`co corp inc ltd bros dept univ assn assoc govt ave blvd rd st mt hwy Esq approx misc ed eds trans
      Jan Feb Aug Sep Sept Oct Nov Dec Mon Tue Tues Thu Thur Thurs Fri Calif Fla Conn Penn Ariz Colo`),
    starters: list(`A About According Additionally After Again All Also Although An And Another Any Anyway Are As At
      Based Be Because Before Being Besides Both But By Can Consider Could Currently Despite Did Do Does Don During
      Each Either Even Every Finally First For From Further Furthermore Given Had Has Have He Hence Her Here His How
      However I If In Indeed Instead Is It Its Just Later Let Like Many Maybe Meanwhile More Moreover Most Much My
      Neither Nevertheless Next No None Nor Not Note Nothing Now Of Often On Once One Only Or Other Others Otherwise Our
      Over Perhaps Please See Several She Should Similarly Since So Some Sometimes Still Such Suppose Take Thank Thanks
      That The Their Then There Therefore These They This Those Though Thus To Today Try Two Under Unfortunately Unless
      Unlike Until Use Using Was We Were What When Where Whether Which While Who Why With Within Without Would Yes Yet
      You Your`),
    ordinals: false,
  },
  de: {
    abbreviations: list(`bzw z.B d.h u.a vgl sog ggf evtl inkl exkl zzgl bzgl bspw insb ca Hr Hrn Fr Frl Dipl Ing Hl hl
      geb gest gem lt ehem engl lat griech frz franz ital span russ dt ev kath allg eigtl mind zw med phil rer nat jur`),
    before_numbers: list("Abb Abs Anm Aufl Bd Bde Kap Nr S Tab Ziff Jan Feb Apr Aug Sep Sept Okt Nov Dez rd"),
    ambiguous: list("usw usf etc Chr Jh Jhd Mio Mrd Std Min Sek Str Hrsg Tsd ff Gebr Fa Bd Nr jun sen Abt"),
    starters: list(`Aber Alle Allerdings Alles Als Also Am An Anschließend Auch Auf Aus Außerdem Bei Beide Beim Bereits
      Bis Da Dabei Dadurch Dafür Daher Damit Danach Dann Daneben Darauf Darüber Das Dazu Dem Den Denn Dennoch Der Des
      Deshalb Die Dies Diese Diesem Diesen Dieser Dieses Doch Dort Du Durch Ein Eine Einem Einen Einer Einige Er Erst Es
      Für Heute Hier Ich Ihr Ihre Im In Insgesamt Ist Jede Jeder Jedoch Jetzt Kein Keine Leider Man Mein Meine Mit Nach
      Nachdem Neben Nicht Noch Nun Nur Ob Obwohl Oder Ohne Schon Sehr Sein Seine Seit Sie So Später Trotz Trotzdem Über
      Um Und Unter Viele Vom Von Vor Während Warum Was Wegen Weil Weitere Wenn Wer Wie Wir Wo Zu Zudem Zum Zunächst Zur
      Zwischen`),
    ordinals: true,
  },
  fr: {
    abbreviations: list("M MM Mmes Mlles Mgr Pr St Ste c.-à-d p.ex ex av apr env éd dir trad coll"),
    before_numbers: list("janv févr avr juil sept oct nov déc t tél réf hab bd"),
    ambiguous: list("J.-C Cie hab bd boul"),
    starters: list(`À A Afin Ainsi Alors Après Au Aujourd Aussi Aux Avant Avec Bien C Car Ce Cela Celle Celui Cependant
      Ces Cet Cette Chaque Comme D Dans De Depuis Des Dès Donc Du Elle Elles En Enfin Ensuite Entre Et Il Ils J Je L La
      Le Les Leur Leurs Lors Lorsque Mais Malgré Même Mon Nous On Or Par Parmi Pendant Plus Plusieurs Pour Pourquoi Puis
      Quand Que Qui Sa Sans Selon Ses Si Son Sous Sur Tous Tout Toutefois Tu Un Une Voici Voir Vous`),
    ordinals: false,
  },
  es: {
    abbreviations: list(
      "Sr Sra Sres Sras Srta Dra Dña Lic Ing Arq Gral Cnel Sto Sta Mons Excmo Pdte Av Avda ej p.ej EE",
    ),
    before_numbers: list("pág págs núm cap aprox ene feb abr ago sept oct nov dic t tfno"),
    ambiguous: list("Ud Uds Vd Vds UU EE.UU Cía hab dpto depto Hnos"),
    starters:
      list(`A Actualmente Además Ahora Al Algunas Algunos Allí Antes Aquí Así Aunque Cada Como Con Cuando De Debido Del
      Desde Después Durante El Él Ella Ellos En Entonces Entre Era Es Esa Ese Eso Esta Está Estas Este Esto Estos
      Finalmente Fue Ha Hasta Hay Hoy La Las Le Lo Los Luego Más Me Mi Mientras Muchos No Nos Otra Otro Otros Para Pero
      Por Posteriormente Que Se Según Si Sin Sobre Son Su Sus También Tiene Todo Todos Tras Un Una Uno Y Ya Yo`),
    ordinals: false,
  },
};

export interface Language {
  abbreviations: ReadonlySet<string>;
  beforeNumbers: ReadonlySet<string>;
  ambiguous: ReadonlySet<string>;
  starters: ReadonlySet<string>;
  ordinals: boolean;
}

export interface LanguageOptions {
  abbreviations: string[];
  languages: Record<string, Partial<LanguageTable>>;
}

/** The rules for a 'spelllang' value such as "en_gb,de". Chinese and Japanese text borrows English for Latin words. */
export function languageFor(spelllang: string, user: LanguageOptions): Language {
  const codes = spelllang.split(",").map((name) => name.toLowerCase().replace(/[_.-].*/, ""));
  const builtIn = codes.flatMap((code) => (Object.hasOwn(LANGUAGES, code) ? (LANGUAGES[code] ?? []) : []));
  const fallback = { ...LANGUAGES.en, ordinals: /^(cs|da|et|fi|hr|hu|is|lv|nb|nn|no|pl|sk|sl|sr|tr)/.test(spelllang) };
  const tables: Partial<LanguageTable>[] = [
    SHARED,
    ...(builtIn.length > 0 ? builtIn : [fallback]),
    ...codes.map((code) => user.languages[code] ?? {}),
    { abbreviations: user.abbreviations },
  ];
  const gather = (key: Exclude<keyof LanguageTable, "ordinals">): Set<string> => {
    const words = tables.flatMap((table) => table[key] ?? []).map((word) => word.replace(/\.$/, ""));
    return new Set(words.flatMap((word) => [word, word.charAt(0).toUpperCase() + word.slice(1)]));
  };
  return {
    abbreviations: gather("abbreviations"),
    beforeNumbers: gather("before_numbers"),
    ambiguous: gather("ambiguous"),
    starters: gather("starters"),
    ordinals: user.languages[codes[0] ?? ""]?.ordinals ?? tables.some((table) => table.ordinals),
  };
}
