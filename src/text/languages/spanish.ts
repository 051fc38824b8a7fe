import { type LanguageTable, list } from "./table";

export const spanish: LanguageTable = {
  abbreviations: list("Sr Sra Sres Sras Srta Dra Dña Lic Ing Arq Gral Cnel Sto Sta Mons Excmo Pdte Av Avda ej p.ej EE"),
  before_numbers: list("pág págs núm cap aprox ene feb abr ago sept oct nov dic t tfno"),
  ambiguous: list("Ud Uds Vd Vds UU EE.UU Cía hab dpto depto Hnos al"),
  starters: list(`A Actualmente Además Ahora Al Algunas Algunos Allí Antes Aquí Así Aunque Cada Como Con Cuando De
    Debido Del Desde Después Durante El Él Ella Ellos En Entonces Entre Era Es Esa Ese Eso Esta Está Estas Este Esto
    Estos Finalmente Fue Ha Hasta Hay Hoy La Las Le Lo Los Luego Más Me Mi Mientras Muchos No Nos Otra Otro Otros Para
    Pero Por Posteriormente Que Se Según Si Sin Sobre Son Su Sus También Tiene Todo Todos Tras Un Una Uno Y Ya Yo`),
  conjunctions: list("aunque cuando e mientras ni o pero porque pues si sino u y"),
  coordinators: list("e ni o u y"),
  prepositions: list("a al como con desde durante en entre hacia hasta para por que según sin sobre"),
  articles: list("de del el la las los su sus un una"),
  ordinals: false,
};
