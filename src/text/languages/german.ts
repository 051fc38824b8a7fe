import { type LanguageTable, list } from "./table";

export const german: LanguageTable = {
  abbreviations: list(`bzw z.B d.h u.a vgl sog ggf evtl inkl exkl zzgl bzgl bspw insb ca Hr Hrn Fr Frl Dipl Ing Hl hl
    geb gest gem lt ehem engl lat griech frz franz ital span russ dt ev kath allg eigtl mind zw med phil rer nat
    jur`),
  before_numbers: list("Abb Abs Anm Aufl Bd Bde Kap Nr S Tab Ziff Jan Feb Apr Aug Sep Sept Okt Nov Dez rd"),
  ambiguous: list("usw usf etc Chr Jh Jhd Mio Mrd Std Min Sek Str Hrsg Tsd ff Gebr Fa Bd Nr jun sen Abt al"),
  starters: list(`Aber Alle Allerdings Alles Als Also Am An Anschließend Auch Auf Aus Außerdem Bei Beide Beim Bereits
    Bis Da Dabei Dadurch Dafür Daher Damit Danach Dann Daneben Darauf Darüber Das Dazu Dem Den Denn Dennoch Der Des
    Deshalb Die Dies Diese Diesem Diesen Dieser Dieses Doch Dort Du Durch Ein Eine Einem Einen Einer Einige Er Erst Es
    Für Heute Hier Ich Ihr Ihre Im In Insgesamt Ist Jede Jeder Jedoch Jetzt Kein Keine Leider Man Mein Meine Mit Nach
    Nachdem Neben Nicht Noch Nun Nur Ob Obwohl Oder Ohne Schon Sehr Sein Seine Seit Sie So Später Trotz Trotzdem Über
    Um Und Unter Viele Vom Von Vor Während Warum Was Wegen Weil Weitere Wenn Wer Wie Wir Wo Zu Zudem Zum Zunächst Zur
    Zwischen`),
  conjunctions: list(`aber bevor da dass denn falls indem nachdem ob obwohl oder sobald sodass sofern sondern sowie
    und während weil wenn`),
  coordinators: list("und oder sowie"),
  prepositions: list(`als am an auf aus bei beim bis durch für gegen im in mit nach ohne seit um unter vom von vor wie
    zu zum zur zwischen über`),
  articles: list("das dem den der des die ein eine einem einen einer eines"),
  ordinals: true,
};
