import { type LanguageTable, list } from "./table";

export const french: LanguageTable = {
  abbreviations: list("M MM Mmes Mlles Mgr Pr St Ste c.-à-d p.ex ex av apr env éd dir trad coll"),
  before_numbers: list("janv févr avr juil sept oct nov déc t tél réf hab bd"),
  ambiguous: list("J.-C Cie hab bd boul al"),
  starters: list(`À A Afin Ainsi Alors Après Au Aujourd Aussi Aux Avant Avec Bien C Car Ce Cela Celle Celui Cependant
    Ces Cet Cette Chaque Comme D Dans De Depuis Des Dès Donc Du Elle Elles En Enfin Ensuite Entre Et Il Ils J Je L La
    Le Les Leur Leurs Lors Lorsque Mais Malgré Même Mon Nous On Or Par Parmi Pendant Plus Plusieurs Pour Pourquoi Puis
    Quand Que Qui Sa Sans Selon Ses Si Son Sous Sur Tous Tout Toutefois Tu Un Une Voici Voir Vous`),
  conjunctions: list("afin car cependant donc et lorsque mais ni ou parce puis puisque quand quoique si tandis"),
  coordinators: list("et ou ni"),
  prepositions: list("à au aux avec chez comme dans depuis dont en entre par pour que qui sans selon sous sur vers"),
  articles: list("ce ces cette de des du la le les un une"),
  ordinals: false,
};
