import { type LanguageTable, list } from "./table";

export const english: LanguageTable = {
  abbreviations: list(`Messrs Rev Fr Hon Pres Gov Sen Sens Rep Reps Gen Col Maj Capt Lt Sgt Cpl Pvt Adm Cmdr Brig Supt
    Insp Det Atty Amb Msgr Mt Mts Ft Profs esp incl excl`),
  before_numbers: list(`jan feb mar apr jun jul aug sep sept oct nov dec mon tue tues wed thu thur thurs fri sat sun
    est pt rm ste apt rs bk ed pl col ll fol b d r fl`),
  ambiguous: list(`co corp inc ltd bros dept univ assn assoc govt ave blvd rd st mt hwy Esq approx misc ed eds trans
    Jan Feb Aug Sep Sept Oct Nov Dec Mon Tue Tues Thu Thur Thurs Fri Calif Fla Conn Penn Ariz Colo al`),
  starters: list(`A About According Add Additionally After Again All Also Alternatively Although An And Another Any
    Anyway Are As At Based Be Because Before Being Besides Both But By Can Check Click Consider Could Create Currently
    Despite Did Do Does Doing Don During Each Either Ensure Even Every Finally First For From Further Furthermore
    Given Had Has Have He Hence Her Here His How However I If In Indeed Install Instead Is It Its Just Keep Later Let
    Like Make Many Maybe Meanwhile More Moreover Most Much My Neither Nevertheless Next No None Nor Not Note Nothing
    Now Of Often On Once One Only Or Other Others Otherwise Our Over Perhaps Please Remember Run See Select Several
    She Should Similarly Since So Some Sometimes Still Such Suppose Take Thank Thanks That The Their Then There
    Therefore These They This Those Though Thus To Today Try Two Typically Under Unfortunately Unless Unlike Until Use
    Using Usually Was We Were What When Where Whether Which While Who Why With Within Without Would Yes Yet You
    Your`),
  before_letters: list(`annex appendix case class column drive figure grade group node option parameter part plan
    point section step table type variant vitamin`),
  short_words: list(`able add ago all also app apps are area ask at away back bad bar base be been best big bit bits
    body book boot both box bug bugs busy by byte call came can car care case cat chat city code come copy core cost
    data date day days dead deal deep demo disk do docs does dog done door down draw drop due each ease easy edge edit
    else end ends even ever exit face fact fail far fast feed feel few file find fine fit fix flag flow food for fork
    form four free from full fun game gem get go goal goes gone good grid had half hand hard has hash have head heap
    help her here high him hit hold home hook host hour how icon idea in info into is it item job jobs just keep key
    keys kind know last late lazy left less life like line link lint list live load lock log logs long look loop lost
    lot love low made mail main make many map mark me mean menu mind mine miss mock mode more most move much must name
    need new next nice node none not note now null of off ok okay old on once one ones only open out over own page
    pair part pass past path pipe plan play pool port post prop pull push read real repo rest risk role room root row
    rows rule run runs safe said same save say see seen send sent set sets show side sign site size slot slow so some
    soon sort span spec step stop such sure swap sync tab tabs tag tags take talk task team tell term test text than
    that them then they this time tip to too tool top town tree trip true try turn two type unit up us use used user
    uses view wait walk want was way ways we web week well were what when who why wide will win wins wish with word
    work wrap year yes yet you zero zone`),
  subjects: list("he i lol my please she thanks they we you"),
  conjunctions: list(`although and because but if nor or since so though unless until when whenever where whereas
    whether which while whilst yet`),
  coordinators: list("and or nor"),
  prepositions: list(`about above across after against among as at before below between by during for from in inside
    instead into like of on onto over rather such than that through to under using via what who whose how why with
    within without`),
  articles: list("a an the its their your our my his every each"),
  ordinals: false,
};
