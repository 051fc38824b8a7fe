import { type LanguageTable, list } from "./table";

export const english: LanguageTable = {
  abbreviations: list(`Messrs Rev Fr Hon Pres Gov Sen Sens Rep Reps Gen Col Maj Capt Lt Sgt Cpl Pvt Adm Cmdr Brig Supt
    Insp Det Atty Amb Msgr Mt Mts Ft Profs esp incl excl`),
  before_numbers: list(`jan feb mar apr jun jul aug sep sept oct nov dec mon tue tues wed thu thur thurs fri sat sun
    est pt rm ste apt rs bk ed pl col ll fol b d r fl`),
  ambiguous: list(`co corp inc ltd bros dept univ assn assoc govt ave blvd rd st mt hwy Esq approx misc ed eds trans
    Jan Feb Aug Sep Sept Oct Nov Dec Mon Tue Tues Thu Thur Thurs Fri Calif Fla Conn Penn Ariz Colo al`),
  starters: list(`A About According Additionally After Again All Also Although An And Another Any Anyway Are As At
    Based Be Because Before Being Besides Both But By Can Consider Could Currently Despite Did Do Does Don During Each
    Either Even Every Finally First For From Further Furthermore Given Had Has Have He Hence Her Here His How However
    I If In Indeed Instead Is It Its Just Later Let Like Many Maybe Meanwhile More Moreover Most Much My Neither
    Nevertheless Next No None Nor Not Note Nothing Now Of Often On Once One Only Or Other Others Otherwise Our Over
    Perhaps Please See Several She Should Similarly Since So Some Sometimes Still Such Suppose Take Thank Thanks That
    The Their Then There Therefore These They This Those Though Thus To Today Try Two Under Unfortunately Unless
    Unlike Until Use Using Was We Were What When Where Whether Which While Who Why With Within Without Would Yes Yet
    You Your`),
  conjunctions: list(`although and because but if nor or since so though unless until when whenever where whereas
    whether which while whilst yet`),
  coordinators: list("and or nor"),
  prepositions: list(`about above across after against among as at before below between by during for from in inside
    instead into like of on onto over rather such than that through to under using via what who whose how why with
    within without`),
  articles: list("a an the its their your our my his every each"),
  ordinals: false,
};
